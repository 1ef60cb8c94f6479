package org.dmin.ui.charts;

import java.awt.Color;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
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
  static ChartPane.Content convergence(Overlay overlay, boolean spread) {
    return new ChartPane.Content(
        overlay.fileName("convergence"),
        style -> {
          Sketch sketch = Sketch.ofWeights(style, "generation");
          if (spread && overlay.single()) {
            drawBand(sketch, overlay.main());
          }
          if (spread) {
            overlay.backToFront(
                i ->
                    sketch.line(
                        i > 0 ? "" : overlay.single() ? "mean" : "mean (thin)",
                        dots(overlay, i, Event.Generation::mean, GeneticCharts::weights),
                        ChartStyle.faded(style.series(i), 0.55),
                        ChartStyle.solid(1)));
          }
          overlay.backToFront(
              i ->
                  sketch.line(
                      overlay.name(i, "best"),
                      dots(overlay, i, Event.Generation::best, GeneticCharts::weights),
                      overlay.color(style, i),
                      overlay.stroke(i)));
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

  /** The weights in the latest generation; those of several runs show through each other. */
  static ChartPane.Content histogram(Overlay overlay) {
    return new ChartPane.Content(
        overlay.fileName("population"),
        style -> {
          Sketch sketch =
              new Sketch(
                  style, ChartStyle.integerAxis("weight"), ChartStyle.integerAxis("individuals"));
          sketch.includeY(0);
          overlay.backToFront(
              i ->
                  sketch.bars(
                      overlay.name(i, ""),
                      counts(overlay, i),
                      ChartStyle.faded(style.series(i), overlay.single() ? 1 : 0.6)));
          return sketch.finish();
        },
        overlay.csv(
            List.of("weight", "individuals"),
            curves -> curves.histogram().entrySet(),
            e -> List.of(e.getKey(), e.getValue())));
  }

  /**
   * A stray zero word, which counts as weight n, is too few to see and would only stretch the axis.
   */
  private static List<Sketch.Dot> counts(Overlay overlay, int index) {
    RunSnapshot run = overlay.runs().get(index);
    int visible = run.curves().histogram().values().stream().max(Integer::compare).orElse(0) / 100;
    return run.curves().histogram().entrySet().stream()
        .filter(e -> e.getKey() < run.code().n() || e.getValue() > visible)
        .map(
            e ->
                new Sketch.Dot(
                    e.getKey(),
                    e.getValue(),
                    () ->
                        overlay.hover(
                            index, Wording.grouped(e.getValue()) + " of weight " + e.getKey())))
        .toList();
  }

  private static void drawBand(Sketch sketch, RunSnapshot run) {
    List<Event.Generation> generations = run.curves().generations();
    Color color = sketch.style().series(0);
    sketch.band(
        "best to worst",
        generations.stream()
            .map(g -> new Sketch.Span(g.generation(), g.best(), g.worst()))
            .toList(),
        ChartStyle.faded(color, 0.12),
        false);
    generations.forEach(g -> sketch.includeY(g.worst()));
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
    return overlay.csv(
        List.of("generation", "best", "mean", "worst", "diversity"),
        Curves::generations,
        g -> List.of(g.generation(), g.best(), g.mean(), g.worst(), g.diversity()));
  }
}
