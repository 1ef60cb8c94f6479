package org.dmin.ui.results;

import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.dmin.store.RunRow;
import org.dmin.ui.code.CodeOrigin;
import org.dmin.ui.common.Action;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunModel;
import org.dmin.ui.tuning.Setup;

/** What can be done with the table's rows, for its buttons, its context menu and the menu bar. */
public final class ResultActions {
  private final Ui ui;
  private final Storage storage;
  private final ResultsModel model;
  private final Setup setup;
  private final RunModel runs;
  private final ObservableValue<Boolean> some;
  private final ObservableValue<Boolean> one;
  private final ObservableValue<Boolean> any;
  private final ColumnChoice tableColumns;
  private final ColumnChoice latexColumns;
  private final ColumnChoice csvColumns;
  private LongConsumer studyOpener = _ -> {};

  public ResultActions(Ui ui, Storage storage, ResultsModel model, Setup setup, RunModel runs) {
    this.ui = ui;
    this.storage = storage;
    this.model = model;
    this.setup = setup;
    this.runs = runs;
    some = model.selected().map(rows -> !rows.isEmpty());
    one = model.selected().map(rows -> rows.size() == 1);
    any = model.visible().map(rows -> !rows.isEmpty());
    tableColumns =
        new ColumnChoice(
            ui,
            storage,
            "table",
            Set.copyOf(
                ResultColumn.titles(
                    ResultColumn.ID,
                    ResultColumn.N,
                    ResultColumn.K,
                    ResultColumn.DISTANCE,
                    ResultColumn.TIME_TO_BEST,
                    ResultColumn.EVALUATIONS)));
    latexColumns =
        new ColumnChoice(
            ui,
            storage,
            "latex",
            Set.copyOf(
                ResultColumn.titles(
                    ResultColumn.ID,
                    ResultColumn.SAVED,
                    ResultColumn.LOWER,
                    ResultColumn.UPPER,
                    ResultColumn.TIME_TO_BEST,
                    ResultColumn.EVALUATIONS,
                    ResultColumn.SEED,
                    ResultColumn.ENDING,
                    ResultColumn.LABEL)));
    csvColumns = new ColumnChoice(ui, storage, "csv", Set.of());
  }

  /** Says who opens a study, by its id in the history. */
  public void onOpenStudy(LongConsumer opener) {
    studyOpener = opener;
  }

  public Action chooseColumns() {
    return Action.of(
        "Columns…",
        () ->
            tableColumns.ask(
                "The table's columns", "Show", ResultColumn.titles(ResultColumn.values())));
  }

  public MenuItem foldStudies() {
    return Widgets.checkItem("One row for each study", model.folded());
  }

  public Action exportChosenCsv() {
    return Action.of(
            "Export chosen columns as CSV…",
            () -> {
              List<RunRow> rows = model.visible().get();
              csvColumns
                  .ask("The columns to export", "Export…", ResultTexts.csvHeader(rows))
                  .ifPresent(chosen -> exportCsv(rows, chosen::contains));
            })
        .when(any);
  }

  public Action exportCsv() {
    return Action.of("Export CSV…", () -> exportCsv(model.visible().get(), _ -> true))
        .on("Shortcut+E")
        .when(any);
  }

  public Action exportLatex() {
    return Action.of("Export LaTeX…", () -> exportLatex(model.visible().get())).when(any);
  }

  public Action undo() {
    return Action.of("Undo delete", model::undoDelete).on("Shortcut+Z").when(model.canUndo());
  }

  /** A new menu of the commands for the selected rows. */
  public List<MenuItem> selectionItems() {
    return List.of(
        openStudy().item(),
        restore().item(),
        Action.of("Run again", () -> restore(runs::run)).when(one).item(),
        copyCommand().item(),
        new SeparatorMenuItem(),
        copy().item(),
        Action.of("Export selected as CSV…", () -> exportCsv(model.selected().get(), _ -> true))
            .when(some)
            .item(),
        Action.of("Export selected as LaTeX…", () -> exportLatex(model.selected().get()))
            .when(some)
            .item(),
        new SeparatorMenuItem(),
        label().item(),
        delete().item());
  }

  ObservableValue<List<ResultColumn>> shownColumns() {
    return tableColumns.leftOut().map(ResultColumn::without);
  }

  Action openStudy() {
    return Action.of("Open its study", () -> studyOpener.accept(studyOf(model.selected().get())))
        .when(model.selected().map(rows -> studyOf(rows) != 0));
  }

  Action restore() {
    return Action.of(
            "Restore settings",
            () -> restore(() -> ui.dialogs().inform("Restored the run's code and settings")))
        .when(one);
  }

  Action copyCommand() {
    return Action.of("Copy command line", this::copyCommandLine).when(one);
  }

  Action copy() {
    return Action.of(
            "Copy rows",
            () -> {
              List<RunRow> rows = model.selected().get();
              List<ResultColumn> columns = shownColumns().getValue();
              ui.compute(
                  "The rows were not copied",
                  () -> ResultTexts.tabbed(rows, columns),
                  text -> ui.copy(Wording.count(rows.size(), "row"), text));
            })
        .when(some);
  }

  Action label() {
    return Action.of("Label…", model::labelSelected).when(some);
  }

  Action delete() {
    return Action.of("Delete", model::deleteSelected).when(some);
  }

  /** The study that all the rows belong to, or 0. */
  private static long studyOf(List<RunRow> rows) {
    return rows.isEmpty() || rows.stream().anyMatch(row -> row.study() != rows.getFirst().study())
        ? 0
        : rows.getFirst().study();
  }

  private void exportCsv(List<RunRow> rows, Predicate<String> columns) {
    ui.exportText(
        "Export " + Wording.count(rows.size(), "run"),
        "results.csv",
        out -> ResultTexts.writeCsv(out, rows, storage.history(), columns));
  }

  private void exportLatex(List<RunRow> rows) {
    latexColumns
        .ask(
            "The columns of the LaTeX table", "Export…", ResultColumn.titles(ResultColumn.values()))
        .map(_ -> ResultColumn.without(latexColumns.leftOut().getValue()))
        .ifPresent(
            columns ->
                ui.exportText(
                    "Export " + Wording.count(rows.size(), "run"),
                    "results.tex",
                    out -> out.write(ResultTexts.latex(rows, columns))));
  }

  private void restore(Runnable next) {
    model.selected().get().stream()
        .findFirst()
        .ifPresent(
            row ->
                ui.compute(
                    "The run could not be restored",
                    () -> storage.history().load(row.id()).request(),
                    request -> setup.restore(request, next)));
  }

  private void copyCommandLine() {
    model.selected().get().stream()
        .findFirst()
        .ifPresent(
            row ->
                storage.ask(
                    history -> CodeOrigin.arguments(history, row),
                    code -> {
                      String command = ResultTexts.command(row, code.orElse(List.of(row.code())));
                      ui.copy(
                          code.isPresent()
                              ? command
                              : command
                                  + "\n"
                                  + "It needs the matrix in a file of that name: use File > Export"
                                  + " matrix.",
                          command);
                    }));
  }
}
