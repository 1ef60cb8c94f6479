package org.dmin.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Action;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.ShownRuns;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The results table under its toolbar. */
public final class ResultsView extends VBox {
  private static final Map<ResultColumn, Double> SHARES =
      Map.of(
          ResultColumn.CODE,
          0.15,
          ResultColumn.METHOD,
          0.05,
          ResultColumn.DIFFERS,
          0.65,
          ResultColumn.LABEL,
          0.15);
  private static final double SCROLL_BAR_WIDTH = 12;

  private final ResultsModel model;
  private final ResultActions actions;
  private final TableView<ResultLine> table =
      Widgets.named(
          Widgets.styled(new TableView<>(), Styles.DENSE, "edge-to-edge"), "results", "Results");
  private final Label count = Widgets.styled(new Label(), "hint");
  private final TextField filter = Widgets.named(new TextField(), "filter", "Filter the results");
  private final Label placeholder = Widgets.styled(new Label(), "hint");
  private final Map<ResultColumn, TableColumn<ResultLine, String>> columns =
      new EnumMap<>(ResultColumn.class);
  private final ObservableValue<List<ResultColumn>> shownColumns;
  private boolean syncing;

  public ResultsView(Ui ui, ResultsModel model, ResultActions actions, ShownRuns shown) {
    this.model = model;
    this.actions = actions;
    shownColumns = actions.shownColumns();
    table.getColumns().add(new SwatchColumn(ui, shown));
    setUpTable();
    getChildren().addAll(toolbar(), Widgets.growing(table));
    model.lines().subscribe(this::show);
    model.loading().subscribe(_ -> showCount());
    model
        .selected()
        .subscribe(
            rows -> {
              if (rows.isEmpty() && !syncing) {
                table.getSelectionModel().clearSelection();
              }
            });
  }

  public void focusFilter() {
    filter.requestFocus();
  }

  private HBox toolbar() {
    filter.setPromptText("Filter");
    filter.setTooltip(
        Widgets.tooltip(
            "Show only runs with all these words in their code, method, settings, ending or"
                + " label"));
    filter.setPrefWidth(170);
    filter.textProperty().bindBidirectional(model.filter());
    count.setMinWidth(USE_PREF_SIZE);
    Action undo = actions.undo();
    Action study = actions.openStudy();
    return Widgets.styled(
        Widgets.row(
            Widgets.heading("Results"),
            count,
            filter,
            Widgets.spacer(),
            Widgets.shownWhen(
                flat(
                    study
                        .titled("Open study")
                        .button(Feather.GRID, "Its design, table, plots and tests"),
                    "open-study"),
                study.enabled()),
            Widgets.shownWhen(
                flat(
                    undo.button(Feather.CORNER_UP_LEFT, "Bring back the runs last deleted"),
                    "undo"),
                undo.enabled()),
            flat(actions.restore().iconButton(Feather.SLIDERS), "restore"),
            flat(actions.copyCommand().iconButton(Feather.TERMINAL), "copy-command"),
            flat(actions.label().iconButton(Feather.TAG), "label"),
            flat(actions.delete().iconButton(Feather.TRASH_2), "delete"),
            flat(actions.chooseColumns().iconButton(Feather.COLUMNS), "columns"),
            flat(
                actions
                    .exportCsv()
                    .button(
                        Feather.DOWNLOAD,
                        "Export the runs that the table lists, with all their settings and"
                            + " codewords"),
                "export-results"),
            flat(
                actions
                    .exportLatex()
                    .titled("LaTeX…")
                    .button(
                        Feather.FILE_TEXT,
                        "Export the runs that the table lists as a table for a paper"),
                "export-latex")),
        "results-tools");
  }

  private static Button flat(Button button, String id) {
    button.setId(id);
    return Widgets.styled(button, Styles.FLAT, Styles.SMALL);
  }

  private void setUpTable() {
    Arrays.stream(ResultColumn.values()).forEach(kind -> columns.put(kind, kind.column()));
    table.getColumns().addAll(columns.values());
    shownColumns.subscribe(
        kinds -> {
          columns.forEach((kind, column) -> column.setVisible(kinds.contains(kind)));
          shareWidth();
        });
    table.widthProperty().subscribe(this::shareWidth);
    table.setFixedCellSize(25);
    table.setMinHeight(0);
    table.setPlaceholder(placeholder);
    table.setContextMenu(new ContextMenu(actions.selectionItems().toArray(MenuItem[]::new)));
    table.setRowFactory(_ -> new Row());
    table.setSortPolicy(
        _ -> {
          model.sorts().set(sorts());
          return true;
        });
    table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    table.getSelectionModel().getSelectedIndices().subscribe(this::publishSelection);
    table.setOnKeyPressed(this::keyPressed);
  }

  /** The columns of free text share whatever width the others leave. */
  private void shareWidth() {
    List<ResultColumn> kinds = shownColumns.getValue();
    double spare =
        Math.max(
            0,
            table.getWidth()
                - SCROLL_BAR_WIDTH
                - SwatchColumn.WIDTH
                - kinds.stream().mapToInt(ResultColumn::width).sum());
    columns.forEach(
        (kind, column) ->
            column.setPrefWidth(kind.width() + Math.floor(spare * SHARES.getOrDefault(kind, 0.0))));
  }

  private List<ResultsModel.Sort> sorts() {
    return table.getSortOrder().stream()
        .map(
            column ->
                new ResultsModel.Sort(
                    (ResultColumn) column.getUserData(),
                    column.getSortType() == TableColumn.SortType.ASCENDING))
        .toList();
  }

  private void keyPressed(KeyEvent key) {
    switch (key.getCode()) {
      case DELETE, BACK_SPACE -> actions.delete().work().run();
      case F2 -> actions.label().work().run();
      case ENTER -> open(table.getSelectionModel().getSelectedItem());
      case ESCAPE -> table.getSelectionModel().clearSelection();
      case C -> {
        if (key.isShortcutDown()) {
          actions.copy().work().run();
        }
      }
      default -> {}
    }
  }

  private void open(@Nullable ResultLine line) {
    Action action = line instanceof ResultLine.OfStudy ? actions.openStudy() : actions.restore();
    if (action.enabled().getValue()) {
      action.work().run();
    }
  }

  /** Replaces the rows, and selects again those that were selected. */
  private void show(List<ResultLine> rows) {
    Set<Long> selected =
        model.selected().get().stream().map(RunRow::id).collect(Collectors.toSet());
    int[] again =
        IntStream.range(0, rows.size())
            .filter(i -> selected.contains(rows.get(i).runs().getLast().id()))
            .toArray();
    syncing = true;
    table.getSelectionModel().clearSelection();
    table.getItems().setAll(rows);
    if (again.length == rows.size()) {
      table.getSelectionModel().selectAll();
    } else if (again.length > 0) {
      table.getSelectionModel().selectIndices(again[0], again);
    }
    syncing = false;
    publishSelection();
    showCount();
  }

  private void showCount() {
    int listed = model.visible().get().size();
    boolean loading = model.loading().get();
    count.setText(
        loading
            ? ""
            : (listed < model.total() ? Wording.grouped(listed) + " of " : "")
                + Wording.count(model.total(), "run"));
    placeholder.setText(
        loading
            ? "Reading the history…"
            : model.total() > 0
                ? "No run matches the filter."
                : "Each run is saved here as it ends. Select several to compare their curves.");
  }

  private void publishSelection() {
    if (!syncing) {
      syncing = true;
      model
          .selected()
          .set(
              table.getSelectionModel().getSelectedIndices().stream()
                  .filter(i -> i >= 0 && i < table.getItems().size())
                  .flatMap(i -> table.getItems().get(i).runs().stream())
                  .toList());
      syncing = false;
    }
  }

  private final class Row extends TableRow<ResultLine> {
    private static final PseudoClass PROVEN = PseudoClass.getPseudoClass("proven");
    private static final PseudoClass STUDY = PseudoClass.getPseudoClass("study");

    Row() {
      setOnMouseClicked(
          click -> {
            if (isEmpty()) {
              table.getSelectionModel().clearSelection();
            } else if (click.getClickCount() == 2) {
              open(getItem());
            }
          });
    }

    @Override
    protected void updateItem(@Nullable ResultLine line, boolean empty) {
      super.updateItem(line, empty);
      pseudoClassStateChanged(
          PROVEN, line instanceof ResultLine.OfRun(RunRow row, _) && row.exact());
      pseudoClassStateChanged(STUDY, line instanceof ResultLine.OfStudy);
    }
  }
}
