package org.dmin.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;

/** A slider with a box for the exact value, in which the arrow keys step. */
class NumberField implements Field {
  /** What an empty box says, for the parameters whose 0 is no amount. */
  private static final Map<String, String> ZERO_MEANS =
      Map.of("trials", "auto", "effort", "no limit", "at-least", "off");

  private final Parameter parameter;
  private final Slider slider = Widgets.styled(Widgets.growing(new Slider(0, 1, 0)), Styles.SMALL);
  private final TextField box = Widgets.styled(new TextField(), "number-box");
  private final HBox editor = Widgets.row(slider, box);
  private Scale scale;
  private double value;

  NumberField(Parameter parameter, Consumer<String> set) {
    this.parameter = parameter;
    scale = Scale.of(parameter.domain(), 0);
    Widgets.named(slider, "slider-" + parameter.name(), parameter.label());
    slider.setSkin(new atlantafx.base.controls.ProgressSliderSkin(slider));
    slider.setFocusTraversable(false);
    slider.setBlockIncrement(0.02);
    slider.setMinWidth(0);
    slider.setPrefWidth(0);
    slider
        .valueProperty()
        .subscribe((_, position) -> set.accept(scale.valueAt(position.doubleValue())));
    box.setPromptText(ZERO_MEANS.getOrDefault(parameter.name(), ""));
    box.textProperty().subscribe((_, _) -> set.accept(typed()));
    box.focusedProperty().subscribe(() -> type(typed()));
    box.addEventFilter(
        KeyEvent.KEY_PRESSED,
        key -> {
          if (key.getCode() == KeyCode.UP || key.getCode() == KeyCode.DOWN) {
            set.accept(scale.step(value, key.getCode() == KeyCode.UP ? 1 : -1));
            key.consume();
          }
        });
  }

  @Override
  public HBox editor() {
    return editor;
  }

  @Override
  public Node input() {
    return box;
  }

  @Override
  public void show(Tuning tuning) {
    scale = Scale.of(parameter.domain(), tuning.defaultNumber(parameter));
    value = tuning.number(parameter);
    if (!slider.isValueChanging()
        && !scale.valueAt(slider.getValue()).equals(Parameter.text(value))) {
      slider.setValue(scale.position(value));
    }
    if (!typed().equals(tuning.text(parameter))) {
      type(tuning.text(parameter));
    }
  }

  private String typed() {
    return box.getText().isBlank() && !box.getPromptText().isEmpty()
        ? "0"
        : scale.meant(box.getText());
  }

  private void type(String text) {
    box.setText(text.equals("0") && !box.getPromptText().isEmpty() ? "" : text);
  }
}
