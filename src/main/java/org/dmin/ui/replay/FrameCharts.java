package org.dmin.ui.replay;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.search.Event;
import org.dmin.search.genetic.Birth;
import org.dmin.search.replay.Frame;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** The charts of one generation. */
record FrameCharts(String name, Terms terms) {
  /** Uniform crossover has too many cuts to draw. */
  private static final int MOST_CUTS = 2;

  private static final int LABELLED_ROWS = 6;

  /**
   * The axis holds the weights of all generations, so that the bars can be seen to move. A void
   * individual, which lies beyond the worst, would only stretch it.
   */
  ChartPane.Content histogram(SortedMap<Integer, Integer> counts, List<Event.Generation> all) {
    int best = all.stream().mapToInt(Event.Generation::best).min().orElse(0);
    int worst = all.stream().mapToInt(Event.Generation::worst).max().orElse(0);
    return new ChartPane.Content(
        name + "-histogram",
        style -> {
          Sketch sketch =
              new Sketch(
                  style, ChartStyle.integerAxis(terms.measure()), ChartStyle.integerAxis("count"));
          sketch.includeY(0);
          for (int end : List.of(best, worst)) {
            sketch.includeX(terms.of(end) - 1);
            sketch.includeX(terms.of(end) + 1);
          }
          sketch.bars(
              "",
              counts.headMap(worst + 1).entrySet().stream()
                  .map(
                      bar ->
                          new Sketch.Dot(
                              terms.of(bar.getKey()),
                              bar.getValue(),
                              () ->
                                  Wording.grouped(bar.getValue())
                                      + " of "
                                      + terms.name(bar.getKey())))
                  .toList(),
              style.series(0));
          return sketch.finish();
        },
        out -> {
          Csv.writeRow(out, List.of(terms.measure(), "individuals"));
          for (Map.Entry<Integer, Integer> bar : counts.entrySet()) {
            Csv.writeRow(out, List.of(terms.of(bar.getKey()), bar.getValue()));
          }
        });
  }

  /**
   * The best is on top. The ones that a row shares with it stand out, so stripes are a takeover.
   */
  ChartPane.Content population(Frame frame) {
    List<Frame.Row> rows = frame.rows();
    BitVector best = frame.best().child().genes();
    return new ChartPane.Content(
        name + "-population",
        style -> {
          Color other = ChartStyle.faded(style.muted(), 0.5);
          BitRows cells = new BitRows(1);
          for (int i = 0; i < rows.size(); i++) {
            Frame.Row row = rows.get(i);
            BitVector shared = both(row.genes(), best);
            cells.add(i, row.genes().plus(shared), other);
            cells.add(i, shared, style.series(0));
            cells.describeRow(
                "rank "
                    + (row.rank() + 1)
                    + ": "
                    + terms.name(row.weight())
                    + ", differs from the best in "
                    + row.genes().plus(best).weight());
          }
          NumberAxis y =
              rowAxis(
                  terms.measure(),
                  rows.size(),
                  Math.max(1, (rows.size() - 1) / LABELLED_ROWS),
                  i -> String.valueOf(terms.of(rows.get(i).weight())));
          return chart(
              style,
              cells,
              best.length(),
              y,
              List.of(
                  new LegendItem("shared with the best", style.series(0)),
                  new LegendItem("other ones", other)));
        },
        out -> {
          Csv.writeRow(out, List.of("generation", "rank", terms.measure(), "ones"));
          for (Frame.Row row : rows) {
            Csv.writeRow(
                out,
                List.of(
                    frame.generation(),
                    row.rank() + 1,
                    terms.of(row.weight()),
                    row.genes().positionsText()));
          }
        });
  }

  /** "The best: generation 4, crossover and 2 flips". */
  static String title(Birth birth) {
    int flips = birth.flipped().weight();
    String mutated = Wording.count(flips, "flip");
    String born = "The best: generation " + Wording.grouped(birth.generation());
    return switch (birth.parents().size()) {
      case 0 -> "The best: generation 0, drawn at random";
      case 1 -> born + (flips == 0 ? ", a copy" : ", " + mutated);
      default -> born + ", crossover" + (flips == 0 ? "" : " and " + mutated);
    };
  }

  /** The parents over their child, whose ones have the colour of where they came from. */
  ChartPane.Content birth(Birth birth) {
    List<Birth.Member> parents = birth.parents();
    List<Birth.Member> members =
        IntStream.rangeClosed(0, parents.size())
            .mapToObj(i -> i < parents.size() ? parents.get(i) : birth.child())
            .toList();
    List<String> roles =
        switch (parents.size()) {
          case 0 -> List.of("best");
          case 1 -> List.of("parent", "child");
          default -> List.of("parent 1", "parent 2", "child");
        };
    return new ChartPane.Content(
        name + "-birth",
        style -> birthChart(style, birth, members, roles),
        out -> {
          Csv.writeRow(out, List.of("row", terms.measure(), "ones"));
          for (int i = 0; i < members.size(); i++) {
            Birth.Member member = members.get(i);
            Csv.writeRow(
                out,
                List.of(roles.get(i), terms.of(member.weight()), member.genes().positionsText()));
          }
          Csv.writeRow(out, List.of("exchanged", "", birth.fromSecond().positionsText()));
          Csv.writeRow(out, List.of("flipped", "", birth.flipped().positionsText()));
        });
  }

  private JFreeChart birthChart(
      ChartStyle style, Birth birth, List<Birth.Member> members, List<String> roles) {
    BitVector child = birth.child().genes();
    int last = members.size() - 1;
    Color first = style.series(0);
    Color second = style.series(2);
    Color on = style.series(1);
    Color off = style.series(3);
    BitRows cells = new BitRows(0.8);
    if (last == 2) {
      BitVector mask = birth.fromSecond();
      BitVector all =
          BitVector.ofPositions(child.length(), IntStream.range(0, child.length()).toArray());
      for (int row : List.of(0, 2)) {
        cells.add(row, all.plus(mask), ChartStyle.faded(first, 0.16));
      }
      for (int row : List.of(1, 2)) {
        cells.add(row, mask, ChartStyle.faded(second, 0.16));
      }
    }
    for (int row = 0; row <= last; row++) {
      cells.add(row, members.get(row).genes(), row == 1 && last == 2 ? second : first);
      cells.describeRow(
          roles.get(row)
              + ": "
              + terms.name(members.get(row).weight())
              + ", ones at "
              + Wording.abridged(members.get(row).genes().positionsText(), 40));
    }
    if (last == 2) {
      cells.add(last, both(both(child, birth.fromSecond()), members.get(1).genes()), second);
    }
    BitVector set = both(birth.flipped(), child);
    cells.add(last, set, on);
    cells.add(last, birth.flipped().plus(set), ChartStyle.faded(off, 0.6));

    NumberAxis y =
        rowAxis(
            null, members.size(), 1, i -> roles.get(i) + ": " + terms.of(members.get(i).weight()));
    Color cut = style.text();
    JFreeChart chart =
        chart(
            style,
            cells,
            child.length(),
            y,
            List.of(
                new LegendItem("set", on), new LegendItem("cleared", ChartStyle.faded(off, 0.6))));
    int[] cuts =
        IntStream.range(1, child.length())
            .filter(i -> birth.fromSecond().get(i) != birth.fromSecond().get(i - 1))
            .toArray();
    for (int i = 0; cuts.length <= MOST_CUTS && i < cuts.length; i++) {
      chart.getXYPlot().addDomainMarker(new ValueMarker(cuts[i] - 0.5, cut, ChartStyle.solid(1.4)));
    }
    return chart;
  }

  private JFreeChart chart(
      ChartStyle style, BitRows cells, int bits, NumberAxis y, List<LegendItem> legend) {
    NumberAxis x = ChartStyle.integerAxis(terms.gene());
    x.setRange(-0.5, bits - 0.5);
    x.setTickLabelInsets(new RectangleInsets(4, 14, 1, 14));
    // Markers are drawn by a dataset's renderer.
    XYPlot plot = new XYPlot(new DefaultXYDataset(), x, y, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.addAnnotation(cells);
    LegendItemCollection items = new LegendItemCollection();
    legend.forEach(items::add);
    plot.setFixedLegendItems(items);
    return style.apply(new JFreeChart(null, null, plot, true));
  }

  private static BitVector both(BitVector one, BitVector other) {
    long[] words = one.toWords();
    long[] others = other.toWords();
    for (int w = 0; w < words.length; w++) {
      words[w] &= others[w];
    }
    return BitVector.ofWords(one.length(), words);
  }

  /** Row 0 on top, and a label at every so many rows. */
  private static NumberAxis rowAxis(
      @Nullable String name, int rows, int every, IntFunction<String> label) {
    NumberAxis axis = new NumberAxis(name);
    axis.setRange(-0.5, rows - 0.5);
    axis.setInverted(true);
    axis.setTickLabelInsets(new RectangleInsets(0, 2, 0, 6));
    axis.setTickUnit(
        new NumberTickUnit(every) {
          @Override
          public String valueToString(double row) {
            return row < 0 || row >= rows ? "" : label.apply((int) row);
          }
        });
    return axis;
  }
}
