package org.dmin.ui.charts;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.Curves;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.running.RunSnapshot;

/** The charts of methods that go trial by trial, or step by step. */
final class StepCharts {
  private StepCharts() {}

  /** The best weight so far and, if asked, what each of the main run's steps reached. */
  static ChartPane.Content convergence(Overlay overlay, boolean spread, XAxis axis) {
    Method.Plot plot = overlay.main().method().plot();
    boolean alike = overlay.runs().stream().allMatch(run -> run.method().plot() == plot);
    String unit = !alike ? "step" : plot == Method.Plot.TRIALS ? "trial" : "evaluation";
    return new ChartPane.Content(
        overlay.fileName(axis.chartName()),
        style -> {
          Sketch sketch =
              new Sketch(style, axis.axis(unit + "s"), ChartStyle.integerAxis("weight"));
          if (spread && overlay.isOneRun(0)) {
            sketch.marks(
                plot == Method.Plot.TRIALS ? ImpulseCharts.CHOICE : "current",
                dots(overlay, 0, overlay.main(), unit, axis, Event.Step::current),
                ChartStyle.faded(overlay.color(style, 0), 0.35),
                _ -> disc(1.8));
          }
          overlay.backToFront(
              sketch,
              i ->
                  overlay.drawCurve(
                      sketch,
                      i,
                      "best",
                      true,
                      run -> corners(dots(overlay, i, run, unit, axis, Event.Step::best)),
                      x -> axis.describe(unit, x)));
          if (overlay.isOneRun(0)) {
            DoubleUnaryOperator place = axis.placeIn(overlay.main());
            ImpulseCharts.drawRecords(
                sketch, overlay, true, mark -> place.applyAsDouble((double) mark.trial()));
          }
          overlay.drawLevels(sketch);
          return sketch.finish();
        },
        overlay.pacedCsv(
            List.of(unit, "current", "best"),
            StepCharts::steps,
            s -> List.of(s.step(), orEmpty(s.current()), orEmpty(s.best())),
            Event.Step::step));
  }

  /** A weight of 0 means that there is none. */
  static Object orEmpty(int weight) {
    return weight == 0 ? "" : weight;
  }

  static Ellipse2D disc(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  /** A GA's generations count as steps, so that it can stand beside other methods. */
  private static List<Event.Step> steps(Curves curves) {
    List<Event.Step> steps = new ArrayList<>(curves.steps());
    int best = Integer.MAX_VALUE;
    for (Event.Generation generation : curves.generations()) {
      best = Math.min(best, generation.best());
      steps.add(new Event.Step(generation.generation(), generation.best(), best));
    }
    return steps;
  }

  private static List<Sketch.Dot> dots(
      Overlay overlay,
      int index,
      RunSnapshot run,
      String unit,
      XAxis axis,
      ToIntFunction<Event.Step> weight) {
    DoubleUnaryOperator x = axis.placeIn(run);
    return steps(run.curves()).stream()
        .filter(step -> weight.applyAsInt(step) > 0)
        .map(
            step ->
                new Sketch.Dot(
                    x.applyAsDouble((double) step.step()),
                    weight.applyAsInt(step),
                    () ->
                        overlay.hover(
                            index,
                            axis.describeStep(unit, step.step(), x)
                                + ": "
                                + (step.current() > 0 ? "weight " + step.current() + ", " : "")
                                + "best "
                                + step.best())))
        .toList();
  }

  /** A staircase needs only its ends and the points where it falls. */
  private static List<Sketch.Dot> corners(List<Sketch.Dot> dots) {
    return IntStream.range(0, dots.size())
        .filter(i -> i == 0 || i == dots.size() - 1 || dots.get(i).y() != dots.get(i - 1).y())
        .mapToObj(dots::get)
        .toList();
  }
}
