package org.dmin.ui.charts;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.TimeAxis;
import org.dmin.run.Curves;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Result;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.jfree.chart.axis.ValueAxis;

/** What a run's curve is set against. */
enum XAxis {
  /** The method's own count: generations, trials or evaluations. */
  STEPS,
  EVALUATIONS,
  TIME;

  /** An axis for the chart, where the method counts in {@code unit}s. */
  ValueAxis axis(String unit) {
    return switch (this) {
      case STEPS -> ChartStyle.integerAxis(unit);
      case EVALUATIONS -> ChartStyle.integerAxis("evaluations");
      case TIME -> new TimeAxis();
    };
  }

  /** From a run's generation or step to its place on this axis. */
  DoubleUnaryOperator placeIn(RunSnapshot run) {
    return this == TIME
        ? valueIn(run).andThen(seconds -> Math.max(TimeAxis.EARLIEST, seconds))
        : valueIn(run);
  }

  /**
   * From a run's generation or step to the evaluations or the seconds that it had taken by then.
   */
  DoubleUnaryOperator valueIn(RunSnapshot run) {
    if (this == STEPS || (this == EVALUATIONS && run.method().plot() == Method.Plot.STEPS)) {
      return step -> step;
    }
    // Between the points recorded, and where there are none, the run is taken to be steady.
    NavigableMap<Double, Double> known = new TreeMap<>(Map.of(0.0, 0.0));
    for (Event.Pace pace : paceOf(run)) {
      known.put((double) pace.step(), this == TIME ? pace.seconds() : (double) pace.evaluations());
    }
    return step -> {
      Map.Entry<Double, Double> before = Objects.requireNonNull(known.floorEntry(step));
      Map.Entry<Double, Double> after = known.higherEntry(step);
      return after == null
          ? before.getValue()
          : before.getValue()
              + (after.getValue() - before.getValue())
                  * (step - before.getKey())
                  / (after.getKey() - before.getKey());
    };
  }

  /** A place on this axis in words. */
  String describe(String unit, double x) {
    return switch (this) {
      case STEPS -> unit + " " + Wording.grouped(Math.round(x));
      case EVALUATIONS -> Wording.count(Math.round(x), "evaluation");
      case TIME -> Times.describe(x);
    };
  }

  /** A step in words, with its place where that is another number. */
  String describeStep(String unit, long step, DoubleUnaryOperator place) {
    double x = place.applyAsDouble((double) step);
    return STEPS.describe(unit, (double) step) + (x == step ? "" : ", " + describe(unit, x));
  }

  /** For a file's name. */
  String chartName() {
    return this == STEPS ? "convergence" : "convergence-by-" + Parameter.text(this);
  }

  private static List<Event.Pace> paceOf(RunSnapshot run) {
    Curves curves = run.curves();
    if (!curves.pace().isEmpty()) {
      return curves.pace();
    }
    long last =
        !curves.generations().isEmpty()
            ? curves.generations().getLast().generation()
            : curves.steps().isEmpty() ? 0 : curves.steps().getLast().step();
    return List.of(
        new Event.Pace(last, run.result().map(Result::evaluations).orElse(0L), run.seconds()));
  }
}
