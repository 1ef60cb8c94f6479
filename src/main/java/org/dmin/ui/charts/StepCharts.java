package org.dmin.ui.charts;

import java.awt.geom.Ellipse2D;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.Curves;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.axis.NumberAxis;

/** The charts of methods that go trial by trial, or step by step. */
final class StepCharts {
  private StepCharts() {}

  /** The best weight so far and, if asked, what each of the main run's steps reached. */
  static ChartPane.Content convergence(Overlay overlay, boolean spread) {
    boolean trials = overlay.main().method().plot() == Method.Plot.TRIALS;
    String unit = trials ? "trial" : "evaluation";
    return new ChartPane.Content(
        overlay.fileName("convergence"),
        style -> {
          Sketch sketch = Sketch.ofWeights(style, unit + "s");
          if (spread) {
            sketch.marks(
                trials ? "each trial" : "current",
                dots(overlay, 0, unit, Event.Step::current),
                ChartStyle.faded(style.series(0), 0.35),
                _ -> disc(1.8));
          }
          overlay.backToFront(
              i ->
                  sketch.steps(
                      overlay.name(i, "best"),
                      corners(dots(overlay, i, unit, Event.Step::best)),
                      overlay.color(style, i),
                      overlay.stroke(i)));
          overlay.drawLevels(sketch);
          return sketch.finish();
        },
        overlay.csv(
            List.of(unit, "current", "best"),
            Curves::steps,
            s -> List.of(s.step(), orEmpty(s.current()), orEmpty(s.best()))));
  }

  /** What the decoder returned at each amplitude; a disc grows with how often it did. */
  static ChartPane.Content decodings(Overlay overlay) {
    return new ChartPane.Content(
        overlay.fileName("decodings"),
        style -> {
          NumberAxis amplitude = new NumberAxis("amplitude");
          amplitude.setAutoRangeMinimumSize(4);
          Sketch sketch = new Sketch(style, amplitude, ChartStyle.integerAxis("decoded weight"));
          overlay.backToFront(
              i -> {
                List<Curves.Decoding> decodings = overlay.runs().get(i).curves().decodings();
                sketch.marks(
                    "",
                    decodings.stream()
                        .map(
                            d ->
                                new Sketch.Dot(
                                    d.amplitude(),
                                    d.weight(),
                                    () ->
                                        overlay.hover(
                                            i,
                                            "amplitude "
                                                + Parameter.text(d.amplitude())
                                                + ": weight "
                                                + d.weight()
                                                + ", "
                                                + Wording.count(d.count(), "time"))))
                        .toList(),
                    ChartStyle.faded(style.series(i), i == 0 ? 0.75 : 0.45),
                    item ->
                        disc(
                            Math.min(8, 2.5 + Math.log((double) decodings.get(item).count()) / 2)));
                decodings.forEach(
                    d -> {
                      sketch.includeX(d.amplitude() - 0.5);
                      sketch.includeX(d.amplitude() + 0.5);
                    });
              });
          return sketch.finish();
        },
        overlay.csv(
            List.of("amplitude", "weight", "count"),
            Curves::decodings,
            d -> List.of(d.amplitude(), d.weight(), d.count())));
  }

  /** A weight of 0 means that there is none. */
  static Object orEmpty(int weight) {
    return weight == 0 ? "" : weight;
  }

  static Ellipse2D disc(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }

  private static List<Sketch.Dot> dots(
      Overlay overlay, int run, String unit, ToIntFunction<Event.Step> weight) {
    return overlay.runs().get(run).curves().steps().stream()
        .filter(step -> weight.applyAsInt(step) > 0)
        .map(
            step ->
                new Sketch.Dot(
                    (double) step.step(),
                    weight.applyAsInt(step),
                    () ->
                        overlay.hover(
                            run,
                            unit
                                + " "
                                + Wording.grouped(step.step())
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
