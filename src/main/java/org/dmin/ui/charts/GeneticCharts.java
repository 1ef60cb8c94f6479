package org.dmin.ui.charts;

import java.io.Writer;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.AtomicFile;
import org.dmin.run.Curves;
import org.dmin.search.Event;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.jfree.chart.axis.NumberAxis;

/** The charts of a genetic algorithm. */
final class GeneticCharts {
  private GeneticCharts() {}

  /**
   * Best weight by generation and, if asked, the mean; a run on its own lies in a band from best to
   * worst.
   */
  static ChartPane.Content convergence(Overlay overlay, boolean spread, XAxis axis) {
    return new ChartPane.Content(
        overlay.fileName(axis.chartName()),
        style -> {
          Sketch sketch =
              new Sketch(style, axis.axis("generation"), ChartStyle.integerAxis("weight"));
          if (spread && overlay.single() && overlay.isOneRun(0)) {
            drawBand(sketch, overlay, axis);
          }
          IntConsumer mean =
              i -> {
                if (spread && overlay.isOneRun(i)) {
                  sketch.line(
                      overlay.single() ? "mean" : "",
                      curve(overlay, i, overlay.runs().get(i), axis, Event.Generation::mean),
                      ChartStyle.faded(overlay.color(style, i), 0.5),
                      ChartStyle.solid(1));
                }
              };
          if (overlay.single()) {
            mean.accept(0);
          } else {
            overlay.backToFront(sketch, mean);
            if (spread && overlay.isOneRun(0)) {
              sketch.note("mean (thin)", style.muted(), ChartStyle.solid(1));
            }
          }
          overlay.backToFront(
              sketch,
              i ->
                  overlay.drawCurve(
                      sketch,
                      i,
                      "best",
                      false,
                      run -> curve(overlay, i, run, axis, Event.Generation::best),
                      x -> axis.describe("generation", x)));
          overlay.drawLevels(sketch);
          return sketch.finish();
        },
        generationsCsv(overlay));
  }

  static ChartPane.Content diversity(Overlay overlay) {
    return new ChartPane.Content(
        overlay.fileName("diversity"),
        style -> {
          Sketch sketch =
              new Sketch(
                  style,
                  ChartStyle.integerAxis("generation"),
                  new NumberAxis("bits that differ, %"));
          sketch.includeY(0);
          overlay.backToFront(
              i ->
                  sketch.line(
                      overlay.name(i, ""),
                      dots(
                          overlay,
                          i,
                          g -> 100 * g.diversity(),
                          g ->
                              "two individuals differ in "
                                  + Wording.rounded(100 * g.diversity(), 3)
                                  + " % of their bits"),
                      overlay.color(style, i),
                      overlay.stroke(i)));
          return sketch.finish();
        },
        generationsCsv(overlay));
  }

  private static void drawBand(Sketch sketch, Overlay overlay, XAxis axis) {
    List<Event.Generation> generations = overlay.main().curves().generations();
    DoubleUnaryOperator x = axis.placeIn(overlay.main());
    sketch.band(
        "best to worst",
        generations.stream()
            .map(g -> new Sketch.Span(x.applyAsDouble(g.generation()), g.best(), g.worst()))
            .toList(),
        ChartStyle.faded(overlay.color(sketch.style(), 0), 0.12),
        false);
    // The worst of a few generations would flatten the best curve.
    sketch.includeY(
        generations.stream()
            .mapToInt(Event.Generation::worst)
            .sorted()
            .skip(generations.size() * 4L / 5)
            .findFirst()
            .orElse(overlay.main().lower().value()));
  }

  private static List<Sketch.Dot> curve(
      Overlay overlay,
      int index,
      RunSnapshot run,
      XAxis axis,
      ToDoubleFunction<Event.Generation> y) {
    DoubleUnaryOperator x = axis.placeIn(run);
    return run.curves().generations().stream()
        .map(
            g ->
                new Sketch.Dot(
                    x.applyAsDouble(g.generation()),
                    y.applyAsDouble(g),
                    () ->
                        overlay.hover(
                            index,
                            axis.describeStep("generation", g.generation(), x)
                                + ": "
                                + weights(g))))
        .toList();
  }

  private static String weights(Event.Generation g) {
    return "best " + g.best() + ", mean " + Wording.rounded(g.mean(), 4) + ", worst " + g.worst();
  }

  private static List<Sketch.Dot> dots(
      Overlay overlay,
      int run,
      ToDoubleFunction<Event.Generation> y,
      Function<Event.Generation, String> text) {
    return overlay.runs().get(run).curves().generations().stream()
        .map(
            g ->
                new Sketch.Dot(
                    g.generation(),
                    y.applyAsDouble(g),
                    () ->
                        overlay.hover(run, "generation " + g.generation() + ": " + text.apply(g))))
        .toList();
  }

  private static AtomicFile.Content<Writer> generationsCsv(Overlay overlay) {
    return overlay.pacedCsv(
        List.of("generation", "best", "mean", "worst", "diversity"),
        Curves::generations,
        g -> List.of(g.generation(), g.best(), g.mean(), g.worst(), g.diversity()),
        Event.Generation::generation);
  }
}
