package org.dmin.ui.window;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.dmin.run.cluster.Outcome;
import org.dmin.run.study.StudyResults;
import org.dmin.ui.charts.ConvergenceView;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.design.DesignTab;
import org.dmin.ui.matrix.MatrixView;
import org.dmin.ui.proof.ForecastView;
import org.dmin.ui.proof.NextStepBar;
import org.dmin.ui.replay.AutoPlay;
import org.dmin.ui.replay.ReplayTab;
import org.dmin.ui.results.ResultsView;
import org.dmin.ui.study.StudyPane;
import org.dmin.ui.tuning.Example;
import org.dmin.ui.word.CodewordView;
import org.jspecify.annotations.Nullable;

/**
 * The tabs over the results table. A study, a design and a replay need the whole height, and get
 * it.
 */
final class WorkArea extends SplitPane {
  private static final int CODEWORD_TAB = 2;

  private final TabPane tabs = new TabPane();
  private final ResultsView results;
  private final ConvergenceView convergence;
  private final Tab studyTab = new Tab("Study");
  private final DesignTab designTab;
  private final ReplayTab replayTab;
  private final AutoPlay autoPlay;
  private final Workbench bench;
  private final ReadOnlyBooleanWrapper studyRunning = new ReadOnlyBooleanWrapper();
  private @Nullable StudyPane study;
  private double split = Layout.FIRST.split();

  WorkArea(Workbench bench, Runnable exportMatrix) {
    this.bench = bench;
    Tab first = new Tab("Convergence");
    convergence =
        new ConvergenceView(bench.ui, bench.shown, first.selectedProperty(), bench::foundWeight);
    convergence.setRight(new ForecastView(bench.proofs));
    convergence.addBelow(new NextStepBar(bench.ui, bench.shown, bench.knowledge, bench.runs));
    first.setContent(convergence);
    autoPlay = new AutoPlay(bench.storage, bench.runs);
    replayTab = new ReplayTab(bench.ui, bench.shown, bench.setup, autoPlay);
    convergence.onStep(replayTab::open);
    convergence.onSweep(() -> tabs.getSelectionModel().select(replayTab));
    autoPlay.onQuickRun(
        _ -> {
          // Under Live the point is to compare at once.
          if (first.isSelected() && !bench.runs.live().get()) {
            mainChart().unveil();
          }
        });
    designTab =
        new DesignTab(
            bench.ui,
            bench.storage,
            bench.results::add,
            code -> {
              bench.codes.open(code);
              select(CODEWORD_TAB);
            });
    tabs.getTabs()
        .addAll(
            first,
            replayTab,
            lazyTab("Codeword", visible -> new CodewordView(bench.ui, bench.shown, visible)),
            lazyTab(
                "Matrix",
                visible ->
                    new MatrixView(bench.ui, bench.codes, bench.shown, visible, exportMatrix)),
            studyTab,
            designTab);
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setMinHeight(220);
    Widgets.named(Widgets.styled(tabs, "main-tabs"), "tabs", "Views");
    results = new ResultsView(bench.ui, bench.results, bench.resultActions, bench.shown);
    bench.resultActions.onOpenStudy(this::reopenStudy);
    bench
        .setup
        .sweeps()
        .onSweep((request, title, methods) -> openStudy().sweep(request, title, methods));
    setOrientation(Orientation.VERTICAL);
    getItems().addAll(tabs, results);
    studyTab.selectedProperty().subscribe((_, _) -> buildStudy());
    tabs.getSelectionModel().selectedItemProperty().subscribe((_, _) -> placeResults());
    bench.runs.onSubmitted(
        () -> {
          if ((studyTab.isSelected() || designTab.isSelected()) && !bench.runs.live().get()) {
            select(0);
          }
        });
    bench
        .runs
        .current()
        .map(run -> run.filter(now -> !ReplayTab.suits(now.method())).isPresent())
        .subscribe(
            (_, noReplay) -> {
              if (noReplay && replayTab.isSelected()) {
                select(0);
              }
            });
  }

  List<Tab> tabs() {
    return tabs.getTabs();
  }

  int selectedTab() {
    return tabs.getSelectionModel().getSelectedIndex();
  }

  void select(int tab) {
    tabs.getSelectionModel().select(tab);
  }

  double split() {
    return getDividers().isEmpty() ? split : getDividerPositions()[0];
  }

  void setSplit(double share) {
    split = share;
    setDividerPositions(share);
  }

  ChartPane mainChart() {
    return convergence.mainChart();
  }

  /** Sets up an example, runs it and shows its replay. */
  void play(Example example) {
    bench.ui.compute(
        "The example could not be set up",
        example::request,
        request ->
            bench.setup.restore(
                request,
                () -> {
                  tabs.getSelectionModel().select(replayTab);
                  bench.runs.run();
                }));
  }

  BooleanProperty autoPlay() {
    return autoPlay.on();
  }

  void focusFilter() {
    if (!getItems().contains(results)) {
      select(0);
    }
    results.focusFilter();
  }

  ReadOnlyBooleanProperty studyRunning() {
    return studyRunning.getReadOnlyProperty();
  }

  /** Brings the Study tab to the front. */
  StudyPane openStudy() {
    tabs.getSelectionModel().select(studyTab);
    return Objects.requireNonNull(study);
  }

  void reopenStudy(long id) {
    openStudy().reopen(id, () -> bench.storage.history().studies().load(id));
  }

  DesignTab design() {
    return designTab;
  }

  boolean showsStudy() {
    return studyTab.isSelected();
  }

  /** Shows what a cluster has found: a study in its tab, else the run with its codeword. */
  void show(Outcome outcome) {
    switch (outcome) {
      case Outcome.OfStudy(StudyResults runs) -> openStudy().show(runs);
      case Outcome.OfCode code -> {
        bench.adopt(code.request(), code.result(), "cluster");
        select(CODEWORD_TAB);
      }
    }
  }

  /** Empty until the Study tab has been opened. */
  Optional<StudyPane> study() {
    return Optional.ofNullable(study);
  }

  private void buildStudy() {
    if (study == null) {
      study = new StudyPane(bench.ui, bench.setup.request(), bench::studySaver);
      study.offerSaved(bench.storage, this::reopenStudy);
      studyRunning.bind(study.runningProperty());
      studyTab.setContent(study);
    }
  }

  private void placeResults() {
    Tab tab = tabs.getSelectionModel().getSelectedItem();
    if (List.of(replayTab, studyTab, designTab).contains(tab)) {
      split = split();
      getItems().remove(results);
    } else if (!getItems().contains(results)) {
      getItems().add(results);
      setDividerPositions(split);
    }
  }

  /** A tab that is built when first opened, which keeps the start short. */
  private static Tab lazyTab(String title, Function<ObservableValue<Boolean>, Node> content) {
    Tab tab = new Tab(title);
    tab.selectedProperty()
        .subscribe(
            (_, _) -> {
              if (tab.getContent() == null) {
                tab.setContent(content.apply(tab.selectedProperty()));
              }
            });
    return tab;
  }
}
