package org.dmin.ui.impulse;

import atlantafx.base.theme.Styles;
import java.util.function.LongConsumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.dmin.search.parameter.Domain;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.kordamp.ikonli.feather.Feather;

/** "Trial ‹ 12 › of 4,000": a number from 1 to a last one, typed or stepped. */
final class TrialPicker extends HBox {
  private final TextField field = new TextField();
  private final Label total = Widgets.styled(new Label(), "hint");
  private final LongConsumer listener;
  private long value = 1;
  private long last = 1;

  /** The listener hears of the user's changes only. */
  TrialPicker(String name, String id, LongConsumer listener) {
    super(2);
    this.listener = listener;
    setAlignment(Pos.CENTER_LEFT);
    setMinWidth(USE_PREF_SIZE);
    Widgets.named(Widgets.styled(field, Styles.SMALL), id, name);
    field.setAlignment(Pos.CENTER);
    field.setOnAction(_ -> takeText());
    field.focusedProperty().subscribe(this::takeText);
    getChildren()
        .addAll(
            new Label(name),
            step("Previous " + id, Feather.CHEVRON_LEFT, id + "-back", -1),
            field,
            step("Next " + id, Feather.CHEVRON_RIGHT, id + "-next", 1),
            total);
    show(1, 1);
  }

  long value() {
    return value;
  }

  void show(long number, long newLast) {
    last = newLast;
    total.setText("of " + Wording.grouped(last));
    field.setPrefColumnCount(Math.max(2, Long.toString(last).length()));
    show(number);
  }

  void show(long number) {
    value = Math.clamp(number, 1, last);
    field.setText(Long.toString(value));
  }

  private Button step(String name, Feather icon, String id, int by) {
    Button button = Widgets.iconButton(name, icon, () -> choose(value + by));
    button.setId(id);
    return button;
  }

  /** Text that is no number gives way to the present one. */
  private void takeText() {
    choose(
        (Long)
            new Domain.Whole(Long.MIN_VALUE, Long.MAX_VALUE)
                .parse(field.getText().strip().replace(",", ""))
                .orElse(value));
  }

  private void choose(long number) {
    long before = value;
    show(number);
    if (value != before) {
      listener.accept(value);
    }
  }
}
