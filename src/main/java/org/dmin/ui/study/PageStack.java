package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.dmin.chart.StudyChart;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRunner;
import org.dmin.run.study.table.Pivot;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * The design form and the views of the results, one at a time. Only the view on show is kept up to
 * date.
 */
final class PageStack extends BorderPane {
  private final Session session;
  private final Node form;
  private final Label empty =
      Widgets.emptyState(
          Feather.GRID,
          "No study has run yet. Describe one under Setup, or choose a preset, and press Run"
              + " study.");
  private final ToggleGroup group = new ToggleGroup();
  private final HBox switcher = new HBox();
  private final Map<Toggle, Page> pages = new HashMap<>();
  private final Refresher refresher;
  private final PivotPage table;

  PageStack(Ui ui, Session session, Node form) {
    this.session = session;
    this.form = form;
    refresher = new Refresher(ui, this::job);
    Focus focus = new Focus(refresher::request);
    button("Setup").getStyleClass().add(Styles.LEFT_PILL);
    table = new PivotPage(refresher::request);
    add("Table", table, Styles.CENTER_PILL);
    add("Box plots", new ChartPage(ui, StudyChart.BOX, focus), Styles.CENTER_PILL);
    add("Convergence", new ChartPage(ui, StudyChart.CONVERGENCE, focus), Styles.CENTER_PILL);
    add("Heat map", new ChartPage(ui, StudyChart.HEAT_MAP, focus), Styles.CENTER_PILL);
    add("Significance", new VerdictPage(ui, focus), Styles.CENTER_PILL);
    add("Runs", new RunsPage(), Styles.RIGHT_PILL);
    group
        .selectedToggleProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                group.selectToggle(before);
              } else {
                showSelected();
              }
            });
    session.runner.subscribe(
        (_, runner) -> {
          focus.offer(Objects.requireNonNull(runner).plan().study());
          table.offer(runner.plan());
          if (!pages.containsKey(group.getSelectedToggle())) {
            group.selectToggle(group.getToggles().get(1));
          }
          showSelected();
        });
    session.progress.subscribe(_ -> refresher.request());
    showDesign();
  }

  /** The row of buttons that chooses the page. */
  Node switcher() {
    return switcher;
  }

  /** The table's rows and columns as the user has chosen them. */
  Pivot.Layout tableLayout() {
    return table.layout();
  }

  void showDesign() {
    group.selectToggle(group.getToggles().getFirst());
  }

  private void add(String name, Page page, String shape) {
    pages.put(Widgets.styled(button(name), shape), page);
  }

  private ToggleButton button(String name) {
    ToggleButton button = Widgets.styled(new ToggleButton(name), Styles.SMALL);
    button.setId("study-page-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'));
    button.setToggleGroup(group);
    button.setMinWidth(USE_PREF_SIZE);
    switcher.getChildren().add(button);
    return button;
  }

  private void showSelected() {
    Page page = pages.get(group.getSelectedToggle());
    setCenter(page == null ? form : session.runner.get() == null ? empty : page.node());
    refresher.request();
  }

  private Optional<Supplier<Runnable>> job() {
    Page page = pages.get(group.getSelectedToggle());
    StudyRunner runner = session.runner.get();
    if (page == null || runner == null) {
      return Optional.empty();
    }
    Function<StudyResults, Runnable> update = page.update();
    return Optional.of(() -> update.apply(runner.results()));
  }
}
