package org.dmin.ui.charts;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.ToIntFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.chart.TimeAxis;
import org.dmin.run.Curves;
import org.dmin.search.Result;
import org.dmin.search.Times;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.running.RunSnapshot;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.util.ShapeUtils;

/** Both bounds closing over time, with a mark for the stage that made each step. */
final class BoundsChart {
  private static final List<Shape> MARKS =
      List.of(
          new Rectangle2D.Double(-4, -4, 8, 8),
          StepCharts.disc(4.5),
          ShapeUtils.createDiamond(5.5f),
          ShapeUtils.createUpTriangle(5),
          ShapeUtils.createDownTriangle(5));

  private BoundsChart() {}

  static ChartPane.Content of(Overlay overlay) {
    return new ChartPane.Content(
        overlay.fileName("bounds"),
        style -> draw(overlay, style),
        overlay.csv(
            List.of("seconds", "lower", "upper", "stage"),
            Curves::bounds,
            b -> List.of(b.seconds(), b.lower(), StepCharts.orEmpty(b.upper()), b.stage())));
  }

  private static JFreeChart draw(Overlay overlay, ChartStyle style) {
    Sketch sketch = new Sketch(style, new TimeAxis(), ChartStyle.integerAxis("weight"));
    sketch.band(
        "",
        toTheEnd(overlay.main()).stream()
            .filter(b -> b.upper() > 0)
            .map(b -> new Sketch.Span(time(b), b.lower(), b.upper()))
            .toList(),
        ChartStyle.faded(overlay.color(style, 0), 0.1),
        true);
    IntConsumer lower =
        i ->
            sketch.steps(
                overlay.single() ? "lower bound" : "",
                dots(overlay, i, toTheEnd(overlay.runs().get(i)), Curves.Bound::lower),
                overlay.single() ? style.muted() : overlay.color(style, i),
                overlay.single() ? overlay.stroke(i) : ChartStyle.solid(1));
    if (overlay.single()) {
      lower.accept(0);
    } else {
      overlay.backToFront(sketch, lower);
      sketch.note("lower bound (thin)", style.muted(), ChartStyle.solid(1));
    }
    overlay.backToFront(
        sketch,
        i ->
            overlay.drawCurve(
                sketch,
                i,
                "lightest word",
                true,
                run -> dots(overlay, i, toTheEnd(run), Curves.Bound::upper),
                Times::describe));
    if (overlay.single() && overlay.isOneRun(0)) {
      drawStages(sketch, overlay);
    }
    overlay.drawLevels(sketch);
    return sketch.finish();
  }

  private static void drawStages(Sketch sketch, Overlay overlay) {
    Map<String, List<Sketch.Dot>> byStage = new LinkedHashMap<>();
    int lower = 0;
    for (Curves.Bound bound : overlay.main().curves().bounds()) {
      ToIntFunction<Curves.Bound> moved =
          bound.lower() > lower ? Curves.Bound::lower : Curves.Bound::upper;
      byStage
          .computeIfAbsent(bound.stage(), _ -> new ArrayList<>())
          .addAll(dots(overlay, 0, List.of(bound), moved));
      lower = bound.lower();
    }
    int index = 0;
    for (Map.Entry<String, List<Sketch.Dot>> stage : byStage.entrySet()) {
      Shape mark = MARKS.get(index % MARKS.size());
      sketch.marks(stage.getKey(), stage.getValue(), sketch.style().text(), _ -> mark);
      index++;
    }
  }

  /** The steps, and a last point that carries them on to the run's present or end. */
  private static List<Curves.Bound> toTheEnd(RunSnapshot run) {
    List<Curves.Bound> bounds = new ArrayList<>(run.curves().bounds());
    if (!bounds.isEmpty()) {
      Curves.Bound last = bounds.getLast();
      bounds.add(
          new Curves.Bound(
              Math.max(run.seconds(), last.seconds()), last.lower(), last.upper(), ""));
    }
    return bounds;
  }

  private static List<Sketch.Dot> dots(
      Overlay overlay, int run, List<Curves.Bound> bounds, ToIntFunction<Curves.Bound> weight) {
    return bounds.stream()
        .filter(b -> weight.applyAsInt(b) > 0)
        .map(
            b ->
                new Sketch.Dot(
                    time(b), weight.applyAsInt(b), () -> overlay.hover(run, describe(b))))
        .toList();
  }

  private static String describe(Curves.Bound bound) {
    return (bound.upper() == 0
            ? "d ≥ " + bound.lower()
            : Result.interval(bound.lower(), bound.upper()))
        + " after "
        + Times.describe(bound.seconds())
        + (bound.stage().isEmpty() ? "" : ", by " + bound.stage());
  }

  private static double time(Curves.Bound bound) {
    return Math.max(TimeAxis.EARLIEST, bound.seconds());
  }
}
