package org.dmin.ui.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** A code by family and numbers. Lists hold only the values for which the code exists. */
final class FamilyForm extends VBox {
  private static final String NO_FAMILY = "Pick a family…";

  private final ComboBox<Family> family =
      Widgets.named(
          new ComboBox<>(FXCollections.observableArrayList(Family.values())),
          "family",
          "Code family");
  private final HBox fields = Widgets.row();
  private final CheckBox extended =
      Widgets.named(new CheckBox("Extended"), "extended", "Extend by a parity bit");
  private final CheckBox dual = Widgets.named(new CheckBox("Dual"), "dual", "Take the dual code");
  private final List<Consumer<FamilySpec>> refreshers = new ArrayList<>();
  private final Consumer<String> onSpec;
  private final Debouncer typing = new Debouncer(350, this::publish);
  private Optional<FamilySpec> spec = Optional.empty();
  private boolean showing;

  FamilyForm(Consumer<String> onSpec) {
    super(6);
    this.onSpec = onSpec;
    family.setConverter(Widgets.shownAs(Family::title));
    family.setButtonCell(new FamilyCell());
    family.setPromptText(NO_FAMILY);
    family.setMinWidth(0);
    family.setPrefWidth(0);
    family
        .valueProperty()
        .subscribe(
            (_, picked) -> {
              if (!showing && picked != null) {
                show(Optional.of(FamilySpec.exampleOf(picked)));
                publish();
              }
            });
    for (CheckBox box : List.of(extended, dual)) {
      box.setMinWidth(USE_PREF_SIZE);
      box.setTooltip(Widgets.tooltip(box.getAccessibleText()));
      box.setOnAction(
          _ ->
              change(
                  old ->
                      new FamilySpec(
                          old.family(), old.values(), extended.isSelected(), dual.isSelected())));
      Widgets.shownWhen(box, family.valueProperty().isNotNull());
    }
    getChildren()
        .addAll(
            Widgets.row(Widgets.growing(family), extended, dual),
            Widgets.shownWhen(fields, family.valueProperty().isNotNull()));
  }

  /** Shows a spec's parts, or no family for a matrix. */
  void show(Optional<FamilySpec> next) {
    showing = true;
    if (!next.map(FamilySpec::family).equals(spec.map(FamilySpec::family))) {
      fields.getChildren().clear();
      refreshers.clear();
      next.ifPresent(this::addFields);
    }
    spec = next;
    family.setValue(next.map(FamilySpec::family).orElse(null));
    next.ifPresent(
        shown -> {
          extended.setSelected(shown.extended());
          dual.setSelected(shown.dual());
          refreshers.forEach(refresher -> refresher.accept(shown));
        });
    showing = false;
  }

  void flush() {
    typing.flush();
  }

  private void addFields(FamilySpec first) {
    List<String> names = first.family().fields();
    for (int i = 0; i < names.size(); i++) {
      Region input =
          first.family().choices(i, first.values()).isEmpty() ? textField(i) : choiceBox(i);
      Label label = new Label(names.get(i));
      label.setLabelFor(input);
      label.setMinWidth(USE_PREF_SIZE);
      input.setMinWidth(0);
      input.setPrefWidth(first.family().example().get(i).length() > 5 ? 190 : 50);
      fields
          .getChildren()
          .addAll(
              label,
              Widgets.growing(
                  Widgets.named(
                      input,
                      "family-" + names.get(i),
                      first.family().title() + " " + names.get(i))));
    }
  }

  private Region choiceBox(int field) {
    ComboBox<Integer> box = new ComboBox<>();
    box.setVisibleRowCount(14);
    box.valueProperty()
        .subscribe(
            (_, value) -> {
              if (!showing && value != null) {
                change(old -> old.with(field, value.toString()));
              }
            });
    refreshers.add(
        shown -> {
          List<Integer> choices = shown.family().choices(field, shown.values());
          if (!choices.equals(box.getItems())) {
            box.getItems().setAll(choices);
          }
          box.setValue(Integer.valueOf(shown.values().get(field)));
        });
    return box;
  }

  private Region textField(int field) {
    TextField box = new TextField();
    box.setOnAction(_ -> flush());
    box.textProperty()
        .subscribe(
            (_, text) -> {
              if (!showing) {
                spec = spec.map(old -> old.with(field, text));
                typing.trigger();
              }
            });
    refreshers.add(
        shown -> {
          if (!box.isFocused()) {
            box.setText(shown.values().get(field));
          }
        });
    return box;
  }

  private void change(UnaryOperator<FamilySpec> change) {
    show(spec.map(change));
    publish();
  }

  private void publish() {
    spec.map(FamilySpec::text).ifPresent(onSpec);
  }

  /** A combo box forgets its prompt once it has had a value. */
  private static final class FamilyCell extends ListCell<Family> {
    @Override
    protected void updateItem(@Nullable Family item, boolean empty) {
      super.updateItem(item, empty);
      setText(empty || item == null ? NO_FAMILY : item.title());
    }
  }
}
