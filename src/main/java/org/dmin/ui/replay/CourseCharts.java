package org.dmin.ui.replay;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.AtomicFile;
import org.dmin.run.Csv;
import org.dmin.search.Event;
import org.dmin.search.genetic.Successes;
import org.dmin.search.replay.Frame;
import org.dmin.search.replay.Takeover;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/**
 * The charts of a whole run. Their axes of generations line up, and each marks the takeover.
 *
 * @param last where those axes end
 */
record CourseCharts(
    String name,
    Terms terms,
    List<Event.Generation> generations,
    int last,
    Optional<Takeover> takeover) {
  /** A share of a few children is mostly noise, so generations are pooled to have so many. */
  private static final int LEAST_CHILDREN = 80;

  private static final int MOST_SHARES = 80;
  private static final int LEAST_SHARES = 10;

  private static final int MOST_POINTS = 250;
  private static final double AXIS_WIDTH = 56;

  ChartPane.Content fitness() {
    return new ChartPane.Content(
        name + "-fitness",
        style -> {
          Sketch sketch = sketch(style, ChartStyle.integerAxis(terms.measure()));
          List<Sketch.Span> spans = new ArrayList<>();
          for (Event.Generation g : drawn()) {
            double best = terms.of(g.best());
            double worst = terms.of(g.worst());
            spans.add(
                new Sketch.Span(g.generation(), Math.min(best, worst), Math.max(best, worst)));
          }
          // The worst of a few generations would flatten the best curve.
          int[] worsts = generations.stream().mapToInt(Event.Generation::worst).sorted().toArray();
          sketch.includeY(terms.of(worsts[worsts.length * 4 / 5]));
          sketch.band("range", spans, ChartStyle.faded(style.series(0), 0.12), false);
          sketch.line(
              "mean",
              dots(g -> terms.value().applyAsDouble(g.mean()), this::weights),
              ChartStyle.faded(style.series(0), 0.55),
              ChartStyle.solid(1));
          sketch.line(
              "best",
              dots(g -> terms.of(g.best()), this::weights),
              style.series(0),
              ChartStyle.solid(2.4));
          return finish(sketch, "takeover");
        },
        csv());
  }

  ChartPane.Content diversity() {
    return new ChartPane.Content(
        name + "-diversity",
        style -> {
          Sketch sketch = sketch(style, new NumberAxis("differ, %"));
          sketch.includeY(0);
          sketch.line(
              "",
              dots(
                  g -> 100 * g.diversity(),
                  g -> "two individuals differ in " + percent(g.diversity()) + " of their bits"),
              style.series(0),
              ChartStyle.solid(1.8));
          return finish(sketch, "");
        },
        csv());
  }

  ChartPane.Content operators(List<Frame> frames) {
    List<Frame> bred = frames.subList(1, frames.size());
    return new ChartPane.Content(
        name + "-operators",
        style -> {
          Sketch sketch = sketch(style, new NumberAxis("share, %"));
          sketch.includeY(0);
          sketch.includeY(1);
          sketch.line(
              "mutation",
              shares(bred, Frame::mutation, "mutated children beat what they were"),
              style.series(1),
              ChartStyle.solid(1.8));
          sketch.line(
              "crossover",
              shares(bred, Frame::crossover, "crossed children beat both parents"),
              style.series(2),
              ChartStyle.solid(1.8));
          return finish(sketch, "");
        },
        out -> {
          Csv.writeRow(
              out, List.of("generation", "crossed", "crossedBetter", "mutated", "mutatedBetter"));
          for (Frame f : bred) {
            Csv.writeRow(
                out,
                List.of(
                    f.generation(),
                    f.crossover().tries(),
                    f.crossover().wins(),
                    f.mutation().tries(),
                    f.mutation().wins()));
          }
        });
  }

  private List<Sketch.Dot> shares(
      List<Frame> frames, Function<Frame, Successes> operator, String what) {
    long children = frames.stream().map(operator).mapToLong(Successes::tries).sum();
    long points = Math.clamp(children / LEAST_CHILDREN, LEAST_SHARES, MOST_SHARES);
    int pooled = (int) Math.max(1, Math.ceilDiv(frames.size(), points));
    List<Sketch.Dot> dots = new ArrayList<>();
    for (int i = 0; i < frames.size(); i += pooled) {
      List<Frame> pool = frames.subList(i, Math.min(i + pooled, frames.size()));
      Successes all = pool.stream().map(operator).reduce(Successes.NONE, Successes::plus);
      int from = pool.getFirst().generation();
      int to = pool.getLast().generation();
      if (all.tries() > 0) {
        dots.add(
            new Sketch.Dot(
                from / 2.0 + to / 2.0,
                100 * all.share(),
                () ->
                    (from == to ? "generation " + from : "generations " + from + " to " + to)
                        + ": "
                        + Wording.grouped(all.wins())
                        + " of "
                        + Wording.grouped(all.tries())
                        + " "
                        + what));
      }
    }
    return dots;
  }

  private Sketch sketch(ChartStyle style, NumberAxis y) {
    Sketch sketch = new Sketch(style, ChartStyle.integerAxis("generation"), y);
    sketch.includeX(0);
    sketch.includeX(last);
    return sketch;
  }

  private JFreeChart finish(Sketch sketch, String takeoverLabel) {
    JFreeChart chart = sketch.finish();
    AxisSpace space = new AxisSpace();
    space.setLeft(AXIS_WIDTH);
    chart.getXYPlot().setFixedRangeAxisSpace(space);
    takeover.ifPresent(
        taken -> {
          ChartStyle style = sketch.style();
          ValueMarker marker =
              new ValueMarker(
                  taken.generation(), style.muted(), ChartStyle.dashed(1.2), null, null, 1);
          boolean late = taken.generation() > 0.75 * last;
          marker.setLabel(takeoverLabel.isEmpty() ? null : takeoverLabel);
          marker.setLabelFont(ChartStyle.FONT);
          marker.setLabelPaint(style.text());
          marker.setLabelBackgroundColor(ChartStyle.faded(style.background(), 0));
          marker.setLabelOffset(new RectangleInsets(1, 5, 1, 5));
          marker.setLabelAnchor(late ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
          marker.setLabelTextAnchor(late ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
          chart.getXYPlot().addDomainMarker(marker, Layer.FOREGROUND);
        });
    return chart;
  }

  private List<Sketch.Dot> dots(
      ToDoubleFunction<Event.Generation> y, Function<Event.Generation, String> text) {
    return drawn().stream()
        .map(
            g ->
                new Sketch.Dot(
                    g.generation(),
                    y.applyAsDouble(g),
                    () -> "generation " + g.generation() + ": " + text.apply(g)))
        .toList();
  }

  /** Evenly thinned, since a jagged curve is slow to paint, but with each new best and the last. */
  private List<Event.Generation> drawn() {
    int every = Math.ceilDiv(generations.size(), MOST_POINTS);
    List<Event.Generation> drawn = new ArrayList<>();
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < generations.size(); i++) {
      Event.Generation g = generations.get(i);
      if (i % every == 0 || g.best() < least || i == generations.size() - 1) {
        drawn.add(g);
      }
      least = Math.min(least, g.best());
    }
    return drawn;
  }

  private String weights(Event.Generation g) {
    return "best "
        + terms.of(g.best())
        + ", mean "
        + Wording.rounded(terms.value().applyAsDouble(g.mean()), 4)
        + ", worst "
        + terms.of(g.worst());
  }

  private static String percent(double share) {
    return Wording.rounded(100 * share, 3) + " %";
  }

  private AtomicFile.Content<Writer> csv() {
    return out -> {
      Csv.writeRow(out, List.of("generation", "best", "mean", "worst", "diversity"));
      for (Event.Generation g : generations) {
        Csv.writeRow(
            out,
            List.of(
                g.generation(),
                terms.of(g.best()),
                terms.value().applyAsDouble(g.mean()),
                terms.of(g.worst()),
                g.diversity()));
      }
    };
  }
}
