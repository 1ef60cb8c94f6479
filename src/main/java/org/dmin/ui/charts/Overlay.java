package org.dmin.ui.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Stroke;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.AtomicFile;
import org.dmin.run.Csv;
import org.dmin.run.Curves;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;

/**
 * The runs that share a chart, the main one first, each with a name and a colour.
 *
 * @param equals whether all are drawn alike; otherwise those after the first are earlier, and
 *     fainter
 */
record Overlay(List<RunSnapshot> runs, boolean equals, List<Level> levels) {
  private static final int LONGEST_NAME = 60;

  /** A weight to compare with. */
  record Level(Kind kind, int weight) {
    enum Kind {
      LOWER("lower bound"),
      PUBLISHED("published"),
      FOUND("Find d");

      private final String text;

      Kind(String text) {
        this.text = text;
      }
    }
  }

  RunSnapshot main() {
    return runs.getFirst();
  }

  Overlay mainOnly() {
    return new Overlay(List.of(main()), false, List.of());
  }

  boolean single() {
    return runs.size() == 1;
  }

  /** The stem of a file's name; it also tells when a zoom no longer applies. */
  String fileName(String chart) {
    return Wording.codeName(main().code().name()) + "-" + main().method().name() + "-" + chart;
  }

  /** Calls back with each index, the main run last so that it lies on top. */
  void backToFront(IntConsumer draw) {
    for (int i = runs.size() - 1; i >= 0; i--) {
      draw.accept(i);
    }
  }

  Color color(ChartStyle style, int run) {
    return run == 0 || equals
        ? style.series(run)
        : ChartStyle.faded(style.series(run), 0.8 - 0.08 * run);
  }

  Stroke stroke(int run) {
    return ChartStyle.solid(run == 0 || equals ? 2.6 : 1.9);
  }

  /** What sets a run apart from the others; {@code alone} where there are none. */
  String name(int index, String alone) {
    RunSnapshot run = runs.get(index);
    if (single()) {
      return alone;
    }
    List<String> parts = new ArrayList<>();
    if (!run.label().isEmpty()) {
      parts.add(run.label());
    }
    if (differ(runs, other -> other.code().name())) {
      parts.add(Wording.codeName(run.code().name()));
    }
    if (differ(runs, RunSnapshot::method)) {
      parts.add(run.method().name());
    }
    List<RunSnapshot> alike =
        runs.stream().filter(other -> other.method().equals(run.method())).toList();
    run.request()
        .settings()
        .texts()
        .forEach(
            (parameter, value) -> {
              if (differ(alike, other -> other.request().settings().text(parameter))) {
                parts.add(parameter + "=" + value);
              }
            });
    if (differ(runs, other -> other.request().seed())) {
      parts.add("seed " + run.request().seed());
    }
    return parts.isEmpty()
        ? "run " + run.id()
        : Wording.abridged(String.join(" ", parts), LONGEST_NAME);
  }

  /** The words for a point: the run's name where there are several, then the text. */
  String hover(int index, String text) {
    return single() ? text : name(index, "") + "\n" + text;
  }

  /** The first cell of a run's rows in a CSV file. */
  String csvName(int index) {
    return name(index, main().method().name());
  }

  /** Reference lines are grey and differ by their dashes, which leaves the colours to the runs. */
  void drawLevels(Sketch sketch) {
    ChartStyle style = sketch.style();
    for (Level level : levels) {
      Stroke stroke =
          switch (level.kind()) {
            case LOWER -> ChartStyle.solid(1.2);
            case PUBLISHED -> ChartStyle.dashed(1.4);
            case FOUND ->
                new BasicStroke(
                    2.6f,
                    BasicStroke.CAP_BUTT,
                    BasicStroke.JOIN_ROUND,
                    1,
                    new float[] {2.5f, 4},
                    0);
          };
      sketch.level(
          level.kind().text + " " + level.weight(),
          level.weight(),
          level.kind() == Level.Kind.LOWER ? style.muted() : style.text(),
          stroke);
    }
  }

  /** A table with a row for each item of each run, which starts with the run's name. */
  <T> AtomicFile.Content<Writer> csv(
      List<String> header, Function<Curves, Collection<T>> items, Function<T, List<?>> cells) {
    return out -> {
      Csv.writeRow(out, Stream.concat(Stream.of("run"), header.stream()).toList());
      for (int i = 0; i < runs.size(); i++) {
        for (T item : items.apply(runs.get(i).curves())) {
          Csv.writeRow(
              out,
              Stream.<Object>concat(Stream.of(csvName(i)), cells.apply(item).stream()).toList());
        }
      }
    };
  }

  private static boolean differ(List<RunSnapshot> runs, Function<RunSnapshot, Object> fact) {
    return runs.stream().map(fact).distinct().count() > 1;
  }
}
