package org.dmin.ui.impulse;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.Csv;
import org.dmin.run.study.Quartiles;
import org.dmin.search.impulse.AmplitudeSweep.Probe;
import org.dmin.search.impulse.AmplitudeSweep.Rung;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;

/** The two charts of an amplitude sweep, with the range d0…d1 shaded where there is one. */
record SweepCharts(String code, List<Rung> rungs, Optional<AmplitudeRange.Ends> range) {
  ChartPane.Content failures() {
    return new ChartPane.Content(
        code + "-failures",
        style -> {
          Sketch sketch = sketch(style, "failures, %");
          int most = rungs.getFirst().probes().stream().mapToInt(Probe::impulses).max().orElse(1);
          if (most > 1) {
            sketch.line(
                most + " impulses",
                rates(probe -> probe.impulses() == most),
                style.series(2),
                ChartStyle.dashed(1.5));
            sketch.line(
                "1 impulse",
                rates(probe -> probe.impulses() == 1),
                style.series(3),
                ChartStyle.dashed(1.5));
          }
          sketch.line(
              most > 1 ? "all" : "1 impulse",
              rates(_ -> true),
              style.series(0),
              ChartStyle.solid(2.4));
          sketch.includeY(0);
          sketch.includeY(100);
          return finish(sketch);
        },
        this::writeCsv);
  }

  ChartPane.Content weights() {
    return new ChartPane.Content(
        code + "-weights",
        style -> {
          Sketch sketch = sketch(style, "weight");
          drawWeights(sketch, "lightest candidate", Probe::lightest, style.series(1));
          drawWeights(sketch, "decoder's choice", Probe::chosen, style.series(0));
          return finish(sketch);
        },
        this::writeCsv);
  }

  private Sketch sketch(ChartStyle style, String y) {
    Sketch sketch =
        new Sketch(style, ChartStyle.integerAxis("amplitude"), ChartStyle.integerAxis(y));
    sketch.includeX(0);
    sketch.includeX(rungs.getLast().amplitude());
    return sketch;
  }

  private JFreeChart finish(Sketch sketch) {
    range.ifPresent(
        ends ->
            sketch.stretch(
                "d0…d1", ends.d0(), ends.d1() + 1, ChartStyle.faded(sketch.style().muted(), 0.2)));
    return sketch.finish();
  }

  private List<Sketch.Dot> rates(Predicate<Probe> which) {
    List<Sketch.Dot> dots = new ArrayList<>();
    for (Rung rung : rungs) {
      long all = rung.probes().stream().filter(which).count();
      long failed = rung.probes().stream().filter(which.and(probe -> probe.chosen() > 0)).count();
      if (all > 0) {
        dots.add(
            new Sketch.Dot(
                rung.amplitude(),
                100.0 * failed / all,
                () -> at(rung) + failed + " of " + Wording.count(all, "decoding") + " failed"));
      }
    }
    return dots;
  }

  private void drawWeights(Sketch sketch, String name, ToIntFunction<Probe> weight, Color color) {
    List<Sketch.Dot> medians = new ArrayList<>();
    List<Sketch.Span> spans = new ArrayList<>();
    for (Rung rung : rungs) {
      quartiles(rung, weight)
          .ifPresent(
              q -> {
                medians.add(
                    new Sketch.Dot(
                        rung.amplitude(),
                        q.median(),
                        () ->
                            "%smedian %s, least %s"
                                .formatted(
                                    at(rung),
                                    Parameter.text(q.median()),
                                    Parameter.text(q.min()))));
                spans.add(new Sketch.Span(rung.amplitude(), q.lower(), q.upper()));
                sketch.includeY(q.lower());
                sketch.includeY(q.upper());
              });
    }
    sketch.group(
        name,
        "The median, between the quartiles",
        () -> {
          sketch.band("", spans, ChartStyle.faded(color, 0.18), false);
          sketch.line(name, medians, color, ChartStyle.solid(2.2));
        });
  }

  /** Of the weights that are not 0. */
  private static Optional<Quartiles> quartiles(Rung rung, ToIntFunction<Probe> weight) {
    double[] weights =
        rung.probes().stream().mapToInt(weight).filter(w -> w > 0).asDoubleStream().toArray();
    return weights.length == 0 ? Optional.empty() : Optional.of(Quartiles.of(weights));
  }

  private static String at(Rung rung) {
    return "amplitude " + Parameter.text(rung.amplitude()) + ": ";
  }

  /** A row for each decoding. */
  private void writeCsv(Writer out) throws IOException {
    Csv.writeRow(out, List.of("amplitude", "impulses", "chosen", "lightest"));
    for (Rung rung : rungs) {
      for (Probe probe : rung.probes()) {
        Csv.writeRow(
            out,
            List.of(
                rung.amplitude(),
                probe.impulses(),
                probe.chosen(),
                probe.lightest() == 0 ? "" : probe.lightest()));
      }
    }
  }
}
