package org.dmin.ui.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** What the tab's pages share: a row of fields on top, and a bar below that starts and stops. */
abstract class PursuitPage extends BorderPane {
  private static final Duration POLL = Duration.millis(200);

  /** The top row. The tab puts its switch at the start. */
  final HBox fields = Widgets.styled(Widgets.row(), "fields");

  private final String id;
  private final Pursuit<?> pursuit;
  private final Runnable run;

  PursuitPage(String id, Pursuit<?> pursuit, Runnable run) {
    this.id = id;
    this.pursuit = pursuit;
    this.run = run;
    setTop(fields);
    setMinSize(0, 0);
    Timeline clock = new Timeline(new KeyFrame(POLL, _ -> pursuit.poll()));
    clock.setCycleCount(Animation.INDEFINITE);
    pursuit.running.subscribe(
        on -> {
          if (on) {
            clock.play();
          } else {
            clock.stop();
          }
        });
  }

  final void setRunBar(String verb, String help, Node... more) {
    Button start = button("run", Widgets.button(verb, Feather.PLAY, help, run));
    start.getStyleClass().add(Styles.ACCENT);
    start.disableProperty().bind(pursuit.running);
    Button pause =
        button("pause", Widgets.button("", Feather.PAUSE, "Pause or resume", pursuit::togglePause));
    pause.textProperty().bind(pursuit.paused.map(paused -> paused ? "Resume" : "Pause"));
    Button stop =
        button(
            "stop",
            Widgets.button("Stop", Feather.SQUARE, "Stop, and keep what is found", pursuit::stop));
    pause.disableProperty().bind(pursuit.running.not());
    stop.disableProperty().bind(pursuit.running.not());
    HBox bar = Widgets.row(start, pause, stop);
    bar.getChildren().addAll(more);
    Label problem = Widgets.note(pursuit.problem, "problem");
    problem.setId(id + "-problem");
    setBottom(Widgets.styled(new VBox(4, problem, bar), "run-bar"));
  }

  /** A labelled field in which Enter starts the run. */
  final Node field(
      String name, String label, StringProperty text, String prompt, double width, String help) {
    TextField field = new TextField();
    field.textProperty().bindBidirectional(text);
    field.setPromptText(prompt);
    field.setPrefWidth(width);
    field.setMinWidth(Math.min(width, 50));
    field.setOnAction(_ -> run.run());
    return labelled(name, label, field, help);
  }

  final Node labelled(String name, String text, Control control, String help) {
    Label label = new Label(text);
    label.setLabelFor(control);
    label.setMinWidth(USE_PREF_SIZE);
    control.setTooltip(Widgets.tooltip(help));
    Widgets.named(Widgets.styled(control, Styles.SMALL), id + "-" + name, text)
        .setAccessibleHelp(help);
    return Widgets.styled(Widgets.row(label, control), "labelled");
  }

  /** Gives a table its columns, in a fixed order of rows. The last column takes the spare width. */
  static <T> void fill(TableView<T> table, List<TableColumn<T, String>> columns) {
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
    columns.forEach(column -> column.setSortable(false));
    columns.subList(0, columns.size() - 1).forEach(c -> c.setMaxWidth(c.getPrefWidth() + 20));
    table.getColumns().setAll(columns);
  }

  final Button button(String name, Button button) {
    button.setId(id + "-" + name);
    return Widgets.styled(button, Styles.SMALL);
  }
}
