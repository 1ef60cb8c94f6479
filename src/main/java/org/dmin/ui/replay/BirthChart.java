package org.dmin.ui.replay;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.search.genetic.Birth;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.plot.ValueMarker;

/** The parents over the flips and the child, whose ones have the colour of where they came from. */
record BirthChart(Birth birth, Terms terms) {
  /** Uniform crossover has too many cuts to draw. */
  private static final int MOST_CUTS = 2;

  /** A row; its measure is empty for the flips. */
  private record Line(String role, String measure, BitVector bits) {}

  String title() {
    return birth.parents().isEmpty()
        ? "The best was drawn at random"
        : "Birth of the best, generation " + Wording.grouped(birth.generation());
  }

  ChartPane.Content content(String name) {
    return new ChartPane.Content(
        name + "-birth",
        this::chart,
        out -> {
          Csv.writeRow(out, List.of("row", terms.measure(), "ones"));
          for (Line line : lines()) {
            Csv.writeRow(out, List.of(line.role(), line.measure(), line.bits().positionsText()));
          }
          Csv.writeRow(out, List.of("exchanged", "", birth.fromSecond().positionsText()));
        });
  }

  private List<Line> lines() {
    List<Birth.Member> parents = birth.parents();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < parents.size(); i++) {
      lines.add(line(parents.size() == 1 ? "parent" : "parent " + (i + 1), parents.get(i)));
    }
    if (!parents.isEmpty()) {
      lines.add(new Line("flips", "", birth.flipped()));
    }
    lines.add(line(parents.isEmpty() ? "best" : "child", birth.child()));
    return lines;
  }

  private Line line(String role, Birth.Member member) {
    return new Line(role, String.valueOf(terms.of(member.weight())), member.genes());
  }

  private JFreeChart chart(ChartStyle style) {
    List<Line> lines = lines();
    BitVector child = birth.child().genes();
    BitVector mask = birth.fromSecond();
    int bits = child.length();
    int last = lines.size() - 1;
    Color first = style.series(0);
    Color second = style.series(2);
    Color on = style.series(1);
    Color off = style.series(3);

    BitRows cells = new BitRows(0.85);
    BitVector kept = BitVector.ofPositions(bits, IntStream.range(0, bits).toArray()).plus(mask);
    for (int row : IntStream.of(0, last).distinct().toArray()) {
      cells.add(row, kept, ChartStyle.faded(first, 0.16));
      cells.add(row, lines.get(row).bits(), first);
    }
    if (birth.parents().size() == 2) {
      BitVector other = lines.get(1).bits();
      cells.add(1, mask, ChartStyle.faded(second, 0.16));
      cells.add(1, other, second);
      cells.add(last, mask, ChartStyle.faded(second, 0.16));
      cells.add(last, both(both(child, mask), other), second);
    }
    if (last > 0) {
      BitVector set = both(birth.flipped(), child);
      cells.add(last - 1, set, on);
      cells.add(last - 1, birth.flipped().plus(set), off);
      cells.add(last, set, on);
    }
    lines.forEach(line -> cells.describeRow(describe(line)));

    JFreeChart chart =
        cells.chart(
            style,
            terms.gene(),
            bits,
            BitRows.axis(null, lines.size(), 1, row -> label(lines.get(row))),
            List.of(new LegendItem("flip to 1", on), new LegendItem("flip to 0", off)));
    int[] cuts = IntStream.range(1, bits).filter(i -> mask.get(i) != mask.get(i - 1)).toArray();
    for (int i = 0; cuts.length <= MOST_CUTS && i < cuts.length; i++) {
      chart
          .getXYPlot()
          .addDomainMarker(new ValueMarker(cuts[i] - 0.5, style.text(), ChartStyle.solid(1.4)));
    }
    return chart;
  }

  private static BitVector both(BitVector one, BitVector other) {
    long[] words = one.toWords();
    long[] others = other.toWords();
    for (int w = 0; w < words.length; w++) {
      words[w] &= others[w];
    }
    return BitVector.ofWords(one.length(), words);
  }

  private static String label(Line line) {
    return line.measure().isEmpty()
        ? Wording.count(line.bits().weight(), "flip")
        : line.role() + ": " + line.measure();
  }

  private String describe(Line line) {
    String places = Wording.abridged(line.bits().positionsText(), 40);
    return line.measure().isEmpty()
        ? "mutation flipped " + (line.bits().weight() == 0 ? "nothing" : places)
        : line.role() + ": " + terms.measure() + " " + line.measure() + ", ones at " + places;
  }
}
