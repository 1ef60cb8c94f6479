package org.dmin.ui.charts;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.gf2.BitVector;
import org.dmin.run.study.Quartiles;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.kordamp.ikonli.feather.Feather;

/**
 * The main chart of the runs on show, chosen by their method, with a second one beside it where
 * that says more.
 */
public final class ConvergenceView extends BorderPane {
  private final ShownRuns shown;
  private final ChartOptions options;
  private final ChartPane main;
  private final ChartPane side;
  private final VBox below = new VBox();
  private final StringProperty notes = new SimpleStringProperty("");
  private final StringProperty steps = new SimpleStringProperty("");
  private final BooleanProperty hasSide = new SimpleBooleanProperty();

  /**
   * Draws only while {@code visible}. {@code foundWeight} is what Find d reached on a run's code.
   */
  public ConvergenceView(
      Ui ui,
      ShownRuns shown,
      ObservableValue<Boolean> visible,
      Function<RunSnapshot, OptionalInt> foundWeight) {
    this.shown = shown;
    options = new ChartOptions(foundWeight);
    main =
        new ChartPane(
            ui,
            "Press Find d for the best answer without tuning,\n"
                + "or Run to watch the method on the left converge.");
    main.setId("convergence");
    main.addTools(options.axisMenu(steps), options.menu(shown::clearEarlier));
    main.offerPins(
        shown.pins(),
        key -> shown.shown().get().series().stream().anyMatch(curve -> curve.key().equals(key)),
        "Pin: keep this curve on the chart as further runs come");
    main.setPrefWidth(600);
    side = Widgets.shownWhen(new ChartPane(ui, ""), hasSide);
    side.setId("side-chart");
    side.setPrefWidth(300);
    setCenter(new HBox(4, Widgets.growing(main), Widgets.growing(side)));
    below.getChildren().add(Widgets.styled(Widgets.note(notes, "hint"), "run-notes"));
    setBottom(below);
    Widgets.whileVisible(visible, shown.shown(), _ -> draw());
    options.onChange(this::draw);
  }

  /** Puts a bar under the chart and its notes. */
  public void addBelow(Node bar) {
    below.getChildren().add(bar);
  }

  public ChartPane mainChart() {
    return main;
  }

  /** Tells of the generation or the trial under a click on the chart, as the main run counts it. */
  public void onStep(LongConsumer listener) {
    main.onPick(
        x ->
            shown
                .shown()
                .get()
                .main()
                .ifPresent(
                    run -> {
                      DoubleUnaryOperator place = axis().placeIn(run);
                      pickable(run)
                          .min(
                              Comparator.comparingDouble(
                                  step -> Math.abs(place.applyAsDouble(step) - x)))
                          .ifPresent(listener::accept);
                    }));
  }

  /** Of the trials, which are many, only those that set a record. */
  private static Stream<Long> pickable(RunSnapshot run) {
    return Stream.concat(
        run.curves().generations().stream().map(generation -> (long) generation.generation()),
        run.curves().landmarks().stream()
            .filter(Event.Landmark::isLightest)
            .map(Event.Landmark::trial));
  }

  /** Offers to look further into the main run, beside an impulse method's amplitudes. */
  public void onSweep(Runnable listener) {
    side.addTools(
        Widgets.shownWhen(
            Widgets.named(
                Widgets.flatButton(
                    "Sweep",
                    Feather.SLIDERS,
                    "Try all amplitudes, set d0…d1, and look into a trial",
                    listener),
                "open-sweep",
                "Amplitude sweep"),
            steps.isEqualTo("trials")));
  }

  private void draw() {
    ShownRuns.Shown runs = shown.shown().get();
    notes.set(runs.main().map(ConvergenceView::notes).orElse(""));
    if (runs.runs().isEmpty()) {
      hasSide.set(false);
      main.clear();
      return;
    }
    List<Method.Plot> plots = plots();
    Method.Plot plot =
        plots.size() == 1
            ? plots.getFirst()
            : plots.contains(Method.Plot.BOUNDS) ? Method.Plot.BOUNDS : Method.Plot.STEPS;
    steps.set(
        switch (plot) {
          case GENERATIONS -> "generations";
          case TRIALS -> "trials";
          case STEPS -> "evaluations";
          case BOUNDS -> "";
        });
    Overlay overlay = options.overlay(runs, plot);
    boolean diversity = plot == Method.Plot.GENERATIONS && options.diversity();
    hasSide.set(
        plots.size() == 1
            && (diversity || plot == Method.Plot.TRIALS || plot == Method.Plot.STEPS));
    main.setTitle(title(runs));
    main.show(
        switch (plot) {
          case GENERATIONS -> GeneticCharts.convergence(overlay, options.spread(), axis());
          case TRIALS, STEPS ->
              StepCharts.convergence(overlay, options.spread() && overlay.single(), axis());
          case BOUNDS -> BoundsChart.of(overlay);
        });
    if (diversity) {
      side.setTitle("Diversity");
      side.show(GeneticCharts.diversity(overlay));
    } else if (hasSide.get()) {
      side.setTitle(plot == Method.Plot.TRIALS ? "Decoded words" : "Bounds over time");
      side.show(
          plot == Method.Plot.TRIALS
              ? ImpulseCharts.decodings(overlay)
              : BoundsChart.of(overlay.mainOnly()));
    }
  }

  private static String notes(RunSnapshot run) {
    return Stream.concat(
            run.result().stream().flatMap(result -> result.details().notes().stream()),
            run.figures().stream().map(figure -> Wording.capitalized(figure) + "."))
        .collect(Collectors.joining(" "));
  }

  private static String title(ShownRuns.Shown shown) {
    RunSeries main = shown.series().getFirst();
    if (shown.selected() && shown.series().size() > 1) {
      int count = shown.series().stream().mapToInt(curve -> curve.seeds().size()).sum();
      return (shown.leftOut() > 0 ? Wording.grouped(count) + " of " : "")
          + Wording.count(count + shown.leftOut(), "run")
          + (count > shown.series().size() ? ": median and quartiles over seeds" : "");
    }
    if (!main.hasSeveral()) {
      return main.first().summary();
    }
    Quartiles weights =
        Quartiles.of(
            main.seeds().stream()
                .flatMap(run -> run.word().stream())
                .mapToDouble(BitVector::weight)
                .toArray());
    return main.first().method().title()
        + ", "
        + Wording.count(main.seeds().size(), "seed")
        + ": weights "
        + Parameter.text(weights.min())
        + " to "
        + Parameter.text(weights.max())
        + ", median "
        + Parameter.text(weights.median());
  }

  private List<Method.Plot> plots() {
    return shown.shown().get().runs().stream().map(run -> run.method().plot()).distinct().toList();
  }

  /** Unlike methods count unlike steps, so they meet on evaluations or on time. */
  private XAxis axis() {
    return options.axis() == XAxis.STEPS && plots().size() > 1 ? XAxis.EVALUATIONS : options.axis();
  }
}
