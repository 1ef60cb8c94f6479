package org.dmin.ui.design;

import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.chart.TimeAxis;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.design.Standing;
import org.dmin.design.hunt.Hunt;
import org.dmin.run.Csv;
import org.dmin.search.Event;
import org.dmin.search.Times;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;

/** The charts of a design. */
final class DesignCharts {
  /** What a design's genetic algorithm minimises. */
  private static final String FITNESS = "light words";

  private DesignCharts() {}

  /** The proven distance over time, between the bounds for its size. */
  static ChartPane.Content climb(String stem, Standing standing) {
    return new ChartPane.Content(
        stem,
        style -> climb(standing, style),
        out -> {
          Csv.writeRow(out, List.of("seconds", "d", "code"));
          for (Standing.Rise rise : standing.climb()) {
            Csv.writeRow(out, List.of(rise.seconds(), rise.d(), rise.spec()));
          }
        });
  }

  private static JFreeChart climb(Standing standing, ChartStyle style) {
    Sketch sketch = new Sketch(style, new TimeAxis(), ChartStyle.integerAxis("distance d"));
    List<Sketch.Dot> rises =
        standing.climb().stream().map(rise -> dot(rise, rise.seconds())).toList();
    List<Sketch.Dot> line = new ArrayList<>(rises);
    line.add(dot(standing.climb().getLast(), standing.seconds()));
    sketch.steps("proven", line, style.series(0), ChartStyle.solid(2));
    sketch.marks("", rises, style.series(0), _ -> new Ellipse2D.Double(-3.5, -3.5, 7, 7));
    SizeBounds bounds = standing.bounds();
    sketch.level(
        bounds.upperName() + " bound", bounds.upper(), style.series(1), ChartStyle.dashed(1.2));
    sketch.level(
        "Gilbert–Varshamov", bounds.gilbertVarshamov(), style.muted(), ChartStyle.dashed(1.2));
    return sketch.finish();
  }

  private static Sketch.Dot dot(Standing.Rise rise, double seconds) {
    return new Sketch.Dot(
        Math.max(TimeAxis.EARLIEST, seconds),
        rise.d(),
        () ->
            "d ≥ %d after %s\n%s"
                .formatted(
                    rise.d(), Times.describe(rise.seconds()), Wording.abridged(rise.spec(), 60)));
  }

  /** One run of the genetic algorithm. */
  static ChartPane.Content generations(String stem, Hunt.Breeding breeding) {
    List<Event.Generation> generations = breeding.generations();
    return new ChartPane.Content(
        stem + "-generations",
        style -> {
          Sketch sketch =
              new Sketch(
                  style, ChartStyle.integerAxis("generation"), ChartStyle.integerAxis(FITNESS));
          sketch.line(
              "mean",
              dots(generations, Event.Generation::mean),
              style.series(0),
              ChartStyle.dashed(1.2));
          sketch.line(
              "best",
              dots(generations, Event.Generation::best),
              style.series(0),
              ChartStyle.solid(2));
          sketch.includeY(0);
          return sketch.finish();
        },
        out -> {
          Csv.writeRow(out, List.of("generation", "best", "mean", "worst", "diversity"));
          for (Event.Generation g : generations) {
            Csv.writeRow(
                out, List.of(g.generation(), g.best(), g.mean(), g.worst(), g.diversity()));
          }
        });
  }

  private static List<Sketch.Dot> dots(
      List<Event.Generation> generations, ToDoubleFunction<Event.Generation> value) {
    return generations.stream()
        .map(
            g ->
                new Sketch.Dot(
                    g.generation(),
                    value.applyAsDouble(g),
                    () ->
                        "generation %d\nbest %d, mean %s"
                            .formatted(g.generation(), g.best(), Wording.rounded(g.mean(), 3))))
        .toList();
  }
}
