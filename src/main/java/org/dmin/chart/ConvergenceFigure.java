package org.dmin.chart;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.run.study.Descent;
import org.dmin.search.Method;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;

/**
 * For each setting, the median of the best weight so far, with its quartiles. A run that has ended
 * stays at its last weight.
 */
final class ConvergenceFigure extends Figure {
  private static final int MOST_CURVES = 12;

  /** More bands than this would hide each other. */
  private static final int MOST_BANDS = 3;

  private static final int POINTS = 120;
  private static final double SHORTEST_TIME = 1e-4;

  private record Curve(int color, String label, List<Spread> points) {}

  private final StudyView view;

  /** What the x-axis counts, as the kind of method that counts the same. */
  private final Method.Plot steps;

  private final List<Curve> curves = new ArrayList<>();
  private final String leftOut;

  ConvergenceFigure(StudyView view, StudyChart.By by) {
    this.view = view;
    List<List<StudyView.Sample>> samples = view.samples();
    List<Integer> shown = view.leading(samples, MOST_CURVES);
    List<Method.Plot> plots =
        shown.stream().map(i -> view.settings().get(i).method().plot()).distinct().toList();
    steps =
        switch (by) {
          case STEPS -> plots.size() == 1 ? plots.getFirst() : Method.Plot.BOUNDS;
          case EVALUATIONS ->
              plots.contains(Method.Plot.BOUNDS) ? Method.Plot.BOUNDS : Method.Plot.STEPS;
          case TIME -> Method.Plot.BOUNDS;
        };
    for (int setting : shown) {
      curves.add(
          new Curve(
              samples.size() > MOST_CURVES ? curves.size() : setting,
              view.settings().get(setting).label(),
              points(samples.get(setting))));
    }
    leftOut = StudyView.leftOut(samples, curves.size());
  }

  @Override
  String caption() {
    return view.subject() + ": best weight so far, median and quartiles over seeds" + leftOut;
  }

  @Override
  boolean hasLegend() {
    return true;
  }

  @Override
  List<List<?>> table() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("setting", unit(), "lowerQuartile", "median", "upperQuartile"));
    curves.forEach(
        curve ->
            curve
                .points()
                .forEach(
                    p ->
                        rows.add(
                            List.of(
                                curve.label(),
                                p.x(),
                                p.of().lower(),
                                p.of().median(),
                                p.of().upper()))));
    return rows;
  }

  @Override
  Plot plot(ChartStyle style) {
    Sketch sketch = new Sketch(style, stepAxis(), ChartStyle.integerAxis(view.axisLabel()));
    for (Curve curve : curves.reversed()) {
      Pen pen =
          new Pen(
              style.series(curve.color()),
              ChartStyle.solid(1.8),
              Optional.of(Pen.markOf(curve.color())).filter(_ -> curves.size() > 1),
              false);
      sketch.group(
          curve.label(),
          "",
          () ->
              sketch.median(
                  curve.label(),
                  curve.points(),
                  pen,
                  curves.size() > MOST_BANDS ? Sketch.Band.BARS : Sketch.Band.SHADED,
                  point ->
                      curve.label()
                          + "\n"
                          + unit()
                          + " "
                          + StudyView.number(point.x())
                          + ": "
                          + point.describe()));
    }
    return sketch.finishPlot();
  }

  private String unit() {
    return switch (steps) {
      case GENERATIONS -> "generation";
      case TRIALS -> "trial";
      case STEPS -> "evaluations";
      case BOUNDS -> "seconds";
    };
  }

  /** Apart from a GA, a search gains most in its first moments, which only a log axis shows. */
  private ValueAxis stepAxis() {
    if (steps == Method.Plot.GENERATIONS) {
      return ChartStyle.integerAxis(unit());
    }
    if (steps == Method.Plot.BOUNDS) {
      return new TimeAxis();
    }
    LogAxis axis = new LogAxis(unit());
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    return axis;
  }

  private List<Spread> points(List<StudyView.Sample> samples) {
    double end = samples.stream().mapToDouble(sample -> descent(sample).end()).max().orElse(0);
    return Spread.along(grid(end), samples.stream().map(this::curve).toList());
  }

  private DoubleUnaryOperator curve(StudyView.Sample sample) {
    Descent descent = descent(sample);
    return x -> descent.at(x) - sample.base();
  }

  private double[] grid(double end) {
    double start = Math.min(end, steps == Method.Plot.BOUNDS ? SHORTEST_TIME : 1);
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(
            i ->
                i == POINTS
                    ? end
                    : steps == Method.Plot.GENERATIONS
                        ? end * i / POINTS
                        : start * Math.pow(end / start, (double) i / POINTS))
        .map(x -> steps == Method.Plot.BOUNDS ? x : Math.rint(x))
        .filter(x -> x > 0 || steps == Method.Plot.GENERATIONS)
        .distinct()
        .toArray();
  }

  private Descent descent(StudyView.Sample sample) {
    return switch (steps) {
      case BOUNDS -> sample.run().bySeconds();
      case STEPS -> sample.run().byEvaluations();
      case GENERATIONS, TRIALS -> sample.run().bySteps();
    };
  }
}
