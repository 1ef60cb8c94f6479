package org.dmin.ui.charts;

import java.awt.Color;
import java.awt.Stroke;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Pen;
import org.dmin.chart.Sketch;
import org.dmin.chart.Spread;
import org.dmin.run.AtomicFile;
import org.dmin.run.Csv;
import org.dmin.run.Curves;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;

/** The curves that share a chart, the main one first, each with a name and a colour. */
public final class Overlay {
  /** More bands than this would hide each other. */
  private static final int MOST_BANDS = 3;

  private static final int MOST_MEDIAN_POINTS = 300;

  private final List<RunSeries> series;
  private final List<RunSnapshot> runs;
  private final List<String> names;
  private final List<ReferenceLine> levels;

  /** Whether all are drawn alike; otherwise those after the first are earlier, and fainter. */
  private final boolean peers;

  Overlay(List<RunSeries> series, boolean peers, List<ReferenceLine> levels) {
    this.series = series;
    this.peers = peers;
    this.levels = levels;
    runs = series.stream().map(RunSeries::first).toList();
    names = RunNames.of(series);
  }

  /** All the curves on show, which must not be none. */
  public static Overlay of(ShownRuns.Shown shown) {
    return new Overlay(shown.series(), shown.selected(), List.of());
  }

  /** A run for each curve. */
  public List<RunSnapshot> runs() {
    return runs;
  }

  public RunSnapshot main() {
    return runs.getFirst();
  }

  public Overlay mainOnly() {
    return new Overlay(series.subList(0, 1), false, List.of());
  }

  public boolean single() {
    return runs.size() == 1;
  }

  /** The stem of a file's name; it also tells when a zoom no longer applies. */
  public String fileName(String chart) {
    return Wording.codeName(main().code().name()) + "-" + main().method().name() + "-" + chart;
  }

  /** Calls back with each index, the main run last so that it lies on top. */
  public void backToFront(IntConsumer draw) {
    for (int i = runs.size() - 1; i >= 0; i--) {
      draw.accept(i);
    }
  }

  /** The same, and the legend hides and highlights all the layers of a curve together. */
  public void backToFront(Sketch sketch, IntConsumer draw) {
    backToFront(
        i ->
            sketch.group(
                series.get(i).key(), RunNames.describe(series.get(i)), () -> draw.accept(i)));
  }

  public Color color(ChartStyle style, int run) {
    return ChartStyle.faded(style.series(series.get(run).color()), isEarlier(run) ? 0.75 : 1);
  }

  public Stroke stroke(int run) {
    return ChartStyle.solid(isEarlier(run) ? 1.5 : 2.4);
  }

  /** What sets a run apart from the others; {@code alone} where there are none. */
  public String name(int index, String alone) {
    return single() ? alone : names.get(index);
  }

  /** The words for a point: the run's name where there are several, then the text. */
  public String hover(int index, String text) {
    return single() ? text : names.get(index) + "\n" + text;
  }

  /**
   * A table with a row for each item of each run. A row starts with the run's name, and ends with
   * its id, seed, code, method and parameters.
   */
  public <T> AtomicFile.Content<Writer> csv(
      List<String> header, Function<Curves, Collection<T>> items, Function<T, List<?>> cells) {
    return csvOfRuns(header, run -> items.apply(run.curves()).stream().map(cells));
  }

  /** The same with each item's evaluations and seconds, for items that have a step. */
  <T> AtomicFile.Content<Writer> pacedCsv(
      List<String> header,
      Function<Curves, Collection<T>> items,
      Function<T, List<?>> cells,
      ToLongFunction<T> step) {
    return csvOfRuns(
        joined(header, List.of("evaluations", "seconds")),
        run -> {
          DoubleUnaryOperator work = XAxis.EVALUATIONS.valueIn(run);
          DoubleUnaryOperator time = XAxis.TIME.valueIn(run);
          return items.apply(run.curves()).stream()
              .map(
                  item -> {
                    double at = (double) step.applyAsLong(item);
                    return joined(
                        cells.apply(item),
                        List.of(
                            Math.round(work.applyAsDouble(at)),
                            Math.rint(1e6 * time.applyAsDouble(at)) / 1e6));
                  });
        });
  }

  /** Whether a curve is one run, rather than the median of several. */
  boolean isOneRun(int index) {
    return !series.get(index).hasSeveral();
  }

  /**
   * Draws a curve from the points of its run, or the median and quartiles of its runs. A run that
   * has ended stays at its last weight.
   *
   * @param place words an x for the hover
   */
  void drawCurve(
      Sketch sketch,
      int index,
      String alone,
      boolean stepped,
      Function<RunSnapshot, List<Sketch.Dot>> dots,
      DoubleFunction<String> place) {
    RunSeries curve = series.get(index);
    Pen pen =
        new Pen(
            color(sketch.style(), index),
            stroke(index),
            Optional.of(Pen.markOf(curve.color())).filter(_ -> !single()),
            stepped);
    if (isOneRun(index)) {
      sketch.curve(name(index, alone), dots.apply(curve.first()), pen);
      return;
    }
    List<List<Sketch.Dot>> all = curve.seeds().stream().map(dots).toList();
    String seeds = " of " + Wording.count(all.size(), "seed");
    sketch.median(
        name(index, alone + ": median and quartiles" + seeds),
        Spread.along(grid(all), all.stream().map(Overlay::heldAt).toList()),
        pen,
        series.size() <= MOST_BANDS || (index == 0 && !peers)
            ? Sketch.Band.SHADED
            : peers ? Sketch.Band.BARS : Sketch.Band.ON_DEMAND,
        point -> hover(index, place.apply(point.x()) + ": " + point.describe() + "," + seeds));
  }

  void drawLevels(Sketch sketch) {
    levels.forEach(level -> level.draw(sketch));
  }

  private boolean isEarlier(int run) {
    return run > 0 && !peers && !series.get(run).pinned();
  }

  private static double[] grid(List<List<Sketch.Dot>> curves) {
    double[] xs =
        curves.stream()
            .flatMap(List::stream)
            .mapToDouble(Sketch.Dot::x)
            .sorted()
            .distinct()
            .toArray();
    int stride = Math.ceilDiv(xs.length, MOST_MEDIAN_POINTS);
    return IntStream.range(0, xs.length)
        .filter(i -> i % stride == 0 || i == xs.length - 1)
        .mapToDouble(i -> xs[i])
        .toArray();
  }

  private static DoubleUnaryOperator heldAt(List<Sketch.Dot> dots) {
    NavigableMap<Double, Double> points =
        new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    dots.forEach(dot -> points.put(dot.x(), dot.y()));
    return x -> Objects.requireNonNull(points.floorEntry(x)).getValue();
  }

  private AtomicFile.Content<Writer> csvOfRuns(
      List<String> header, Function<RunSnapshot, Stream<List<?>>> rows) {
    List<String> parameters =
        runs.stream()
            .flatMap(run -> run.method().parameters().stream())
            .map(Parameter::name)
            .distinct()
            .toList();
    return out -> {
      Csv.writeRow(
          out,
          joined(
              List.of("run"),
              header,
              List.of("id", "seed", "code", "method"),
              parameters.stream()
                  .map(name -> header.contains(name) ? name + " (parameter)" : name)
                  .toList()));
      for (int i = 0; i < series.size(); i++) {
        for (RunSnapshot run : series.get(i).seeds()) {
          String name =
              name(i, run.method().name())
                  + (isOneRun(i) ? "" : " (seed " + run.request().seed() + ")");
          List<Object> keys =
              joined(
                  List.of(
                      run.id() == 0 ? "" : run.id(),
                      run.request().seed(),
                      run.code().name(),
                      run.method().name()),
                  parameters.stream()
                      .map(each -> run.request().settings().values().getOrDefault(each, ""))
                      .toList());
          for (List<?> cells : rows.apply(run).toList()) {
            Csv.writeRow(out, joined(List.of(Csv.ascii(name)), cells, keys));
          }
        }
      }
    };
  }

  @SafeVarargs
  private static <T> List<T> joined(List<? extends T>... parts) {
    List<T> all = new ArrayList<>();
    for (List<? extends T> part : parts) {
      all.addAll(part);
    }
    return all;
  }
}
