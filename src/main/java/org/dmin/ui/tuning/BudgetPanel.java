package org.dmin.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The foot of the sidebar: what holds for a run of any method. */
public final class BudgetPanel extends VBox {
  private static final double TIME_EXTRA = 26;

  public BudgetPanel(Setup setup) {
    super(4);
    getStyleClass().add("budget");
    Budget budget = setup.budget();
    TextField seed =
        field(
            "seed",
            budget.seed,
            "1",
            "The same seed gives the same run, on any number of threads.");
    TextField time =
        field(
            "time",
            budget.time,
            "",
            "Stop after this long: 500ms, 10s, 2m, 3h. While this is empty, Find d stops after 10"
                + " s. Run goes on to the method's own end, or for 10 s where it has none.");
    time.promptTextProperty()
        .bind(
            setup
                .methods()
                .method()
                .map(
                    method ->
                        method.endsByItself()
                            ? "Find d: " + Times.text(Limits.DEFAULT_TIME)
                            : Times.text(Limits.DEFAULT_TIME)));
    Button shuffle =
        Widgets.styled(
            Widgets.iconButton("Draw a new seed", Feather.SHUFFLE, budget::newSeed),
            Styles.FLAT,
            Styles.SMALL);
    Sweeps.offer(seed, List.of(setup.sweeps().ofSeed()));
    GridPane grid = new GridPane(6, 4);
    add(grid, 0, "Seed", seed, Widgets.row(seed, shuffle));
    add(grid, 1, "Time", time, time);
    TextField target =
        field("target", budget.target, "none", "Stop at the first word of this weight or less.");
    add(grid, 2, "Target", target, target);
    TextField threads =
        field(
            "threads",
            budget.threads,
            "all " + Request.allCores(),
            "How many threads to search on.");
    add(grid, 3, "Threads", threads, threads);
    getChildren().addAll(grid, Widgets.note(setup.budgetProblem(), "problem"));
  }

  private static TextField field(String id, StringProperty text, String prompt, String help) {
    TextField field = Widgets.growing(new TextField());
    field.setId(id);
    field.textProperty().bindBidirectional(text);
    field.setPromptText(prompt);
    field.setPrefWidth(0);
    field.setTooltip(Widgets.tooltip(help));
    field.setAccessibleHelp(help);
    return field;
  }

  private static void add(GridPane grid, int place, String name, TextField field, Region editor) {
    Label label = new Label(name);
    label.setLabelFor(field);
    label.setMinWidth(USE_PREF_SIZE);
    field.setAccessibleText(name);
    // The time has the longest prompt.
    editor.setPrefWidth(place % 2 == 0 ? 0 : TIME_EXTRA);
    GridPane.setHgrow(editor, Priority.ALWAYS);
    grid.addRow(place / 2, label, editor);
  }
}
