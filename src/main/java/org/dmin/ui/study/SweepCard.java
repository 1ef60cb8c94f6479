package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * One method of the form: buttons to switch its choices on and off, and a list of values for each
 * number.
 */
final class SweepCard extends VBox {
  private static final double LABEL_WIDTH = 112;
  private static final double FIELD_WIDTH = 206;

  SweepCard(SweepModel model, Runnable remove) {
    super(6);
    getStyleClass().add("sweep");
    Label title = Widgets.styled(new Label(model.method.title()), Styles.TEXT_BOLD);
    title.setTooltip(Widgets.tooltip(model.method.help()));
    FlowPane fields = new FlowPane(12, 4);
    model.fields.forEach(field -> fields.getChildren().add(row(model.method, field)));
    getChildren()
        .addAll(
            Widgets.row(
                title,
                Widgets.spacer(),
                Widgets.flatButton(
                    "Remove", Feather.X, "Take this method out of the study", remove)),
            fields);
  }

  private static Node row(Method method, ValuesModel field) {
    Parameter parameter = field.parameter;
    String id = "study-" + method.name() + "-" + parameter.name();
    Node control = field.options().isEmpty() ? numbers(field, id) : choices(field, id);
    Label label = new Label(parameter.label());
    label.setLabelFor(control);
    label.setPrefWidth(LABEL_WIDTH);
    label.setTooltip(Widgets.tooltip(parameter.name() + ": " + parameter.help()));
    Label problem = Widgets.note(field.problem(), "problem");
    problem.setPrefWidth(LABEL_WIDTH + FIELD_WIDTH);
    return new VBox(2, Widgets.row(label, control), problem);
  }

  private static Node numbers(ValuesModel field, String id) {
    TextField text =
        Widgets.named(
            Widgets.styled(new TextField(), Styles.SMALL), id, field.parameter.label() + " values");
    text.setPrefWidth(FIELD_WIDTH);
    text.setPromptText(field.parameter.defaultText());
    text.setTooltip(
        Widgets.tooltip(
            "One value, a list like 2, 4, 8, or a range like 0.1..0.5 step 0.1. Each must be "
                + field.parameter.domain().describe()
                + "."));
    text.textProperty().bindBidirectional(field.text);
    return text;
  }

  private static Node choices(ValuesModel field, String id) {
    HBox buttons = new HBox(3);
    buttons.setMinWidth(FIELD_WIDTH);
    for (String option : field.options()) {
      ToggleButton button =
          Widgets.named(
              Widgets.styled(new ToggleButton(option), Styles.SMALL, "option"),
              id + "-" + option,
              field.parameter.label() + " " + option);
      button.setSelected(field.has(option));
      button.setOnAction(
          _ -> {
            field.toggle(option);
            button.setSelected(field.has(option));
          });
      buttons.getChildren().add(button);
    }
    return buttons;
  }
}
