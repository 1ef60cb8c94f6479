package org.dmin.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dmin.search.Method;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Action;
import org.dmin.ui.common.Widgets;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * A form made from a method's declarations: a fitting control for each parameter, and its fault
 * below it.
 */
final class ParameterForm extends VBox {
  private static final String RANGE_LOW = "d0";
  private static final String RANGE_HIGH = "d1";
  private static final String SWITCHED = "elite";

  private final BiConsumer<Parameter, String> edit;
  private final Predicate<Parameter> shown;
  private final @Nullable Sweeps sweeps;
  private final List<Consumer<Tuning>> rows = new ArrayList<>();
  private @Nullable Method built;
  private boolean showing;

  ParameterForm(MethodModel model, Sweeps sweeps) {
    this(model.tuning(), model::set, _ -> true, sweeps);
  }

  ParameterForm(
      ObservableValue<Optional<Tuning>> tuning,
      BiConsumer<Parameter, String> edit,
      Predicate<Parameter> shown,
      @Nullable Sweeps sweeps) {
    super(4);
    this.edit = edit;
    this.shown = shown;
    this.sweeps = sweeps;
    tuning.subscribe(now -> now.ifPresent(this::show));
  }

  static Tooltip tooltip(Parameter parameter) {
    return Widgets.tooltip(
        parameter.help()
            + "\n\nOn the command line: -p "
            + parameter.name()
            + "=…, by default "
            + parameter.defaultText());
  }

  private void show(Tuning tuning) {
    showing = true;
    if (!tuning.method().equals(built)) {
      build(tuning.method());
    }
    rows.forEach(row -> row.accept(tuning));
    showing = false;
  }

  private void build(Method method) {
    built = method;
    rows.clear();
    getChildren().clear();
    Map<String, Parameter> byName =
        method.parameters().stream().collect(Collectors.toMap(Parameter::name, p -> p));
    Parameter low = byName.get(RANGE_LOW);
    Parameter high = byName.get(RANGE_HIGH);
    for (Parameter parameter : method.parameters().stream().filter(shown).toList()) {
      if (low == null || high == null || !(parameter.equals(low) || parameter.equals(high))) {
        addRow(parameter.label(), List.of(parameter), field(parameter));
        addFault(parameter.name(), "");
      } else if (parameter.equals(low)) {
        addRow("Range d0…d1", List.of(low, high), new RangeField(low, high, this::set));
        addFault(RANGE_LOW, "d0: ");
        addFault(RANGE_HIGH, "d1: ");
      }
    }
    addFault(Tuning.TOGETHER, "");
  }

  private Field field(Parameter parameter) {
    Consumer<String> set = text -> set(parameter, text);
    return switch (parameter.domain()) {
      case Domain.Choice choice -> new ChoiceField(parameter, choice, set);
      case Domain.Flag _ -> new FlagField(parameter, set);
      case Domain.Real _ when parameter.name().equals(SWITCHED) ->
          new SwitchedField(parameter, set);
      case Domain.Real _, Domain.Whole _ -> new NumberField(parameter, set);
    };
  }

  private void addRow(String title, List<Parameter> parameters, Field field) {
    Parameter parameter = parameters.getFirst();
    Label label = Widgets.styled(new Label(title), "field-label");
    label.setLabelFor(field.input());
    label.setWrapText(true);
    Widgets.named(field.input(), "parameter-" + parameter.name(), parameter.label())
        .setAccessibleHelp(parameter.help());
    Pane row =
        field instanceof RangeField
            ? new VBox(2, label, field.editor())
            : Widgets.row(label, Widgets.growing(field.editor()));
    row.setMinHeight(USE_PREF_SIZE);
    // The wrapper stays enabled, so that a disabled parameter still says what it does.
    StackPane wrapper = new StackPane(row);
    if (sweeps != null) {
      List<Action> actions = parameters.stream().map(sweeps::of).toList();
      Node sweep = sweepButton(actions.getLast(), parameter, row);
      wrapper.getChildren().add(sweep);
      // Not in the style sheet: under a rule for a hovered row, JavaFX draws the boxes' text black.
      sweep.visibleProperty().bind(wrapper.hoverProperty().and(row.disableProperty().not()));
      Sweeps.offer(row, actions);
    }
    Tooltip.install(wrapper, tooltip(parameter));
    getChildren().add(wrapper);
    rows.add(
        tuning -> {
          field.show(tuning);
          row.setDisable(!parameter.applies().test(tuning.settings()));
          field
              .input()
              .pseudoClassStateChanged(
                  Styles.STATE_DANGER, !tuning.fault(parameter.name()).isEmpty());
        });
  }

  /** It shows at the end of the label while the pointer is on the row. */
  private static Node sweepButton(Action sweep, Parameter parameter, Pane row) {
    Button button =
        Widgets.styled(
            sweep.iconButton(Feather.BAR_CHART_2), Styles.FLAT, Styles.SMALL, "sweep-this");
    button.setId("sweep-" + parameter.name());
    button.setFocusTraversable(false);

    StackPane.setAlignment(button, row instanceof VBox ? Pos.TOP_LEFT : Pos.CENTER_LEFT);
    return button;
  }

  private void addFault(String name, String prefix) {
    StringProperty fault = new SimpleStringProperty("");
    getChildren().add(Widgets.note(fault, "problem"));
    rows.add(tuning -> fault.set(tuning.fault(name).isEmpty() ? "" : prefix + tuning.fault(name)));
  }

  private void set(Parameter parameter, String text) {
    if (!showing) {
      edit.accept(parameter, text);
    }
  }
}
