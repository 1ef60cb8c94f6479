package org.dmin.ui.impulse;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.search.impulse.TrialReplay;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.SymbolAxis;

/**
 * A decoding as lanes over the positions, from the impulses down to the words that came of them.
 */
final class TrialChart {
  /** From the bottom. */
  private static final List<String> LANES =
      List.of("lightest candidate", "decoded word", "information set", "reliability", "impulses");

  /** A lane with more strokes than this draws one at most in each of so many columns. */
  private static final int COLUMNS = 700;

  private static final double HEIGHT = 0.76;

  private final TrialReplay.Scene scene;
  private final boolean sorted;
  private final double[] reliabilities;
  private final double[] noise;
  private final BitVector informationSet;
  private final BitVector decision;
  private final BitVector lightest;

  /** The coordinates from left to right. */
  private final int[] order;

  TrialChart(TrialReplay.Scene scene, boolean sorted) {
    this.scene = scene;
    this.sorted = sorted;
    reliabilities = scene.insight().reliabilities();
    informationSet = scene.insight().informationSet();
    decision = scene.insight().decision();
    int n = reliabilities.length;
    lightest = scene.lightest().orElse(BitVector.ofPositions(n));
    noise = new double[n];
    scene.impulses().forEach(impulse -> noise[impulse.coordinate()] = impulse.amplitude());
    // Of positions that tie, the decoder has taken those of the information set first.
    Comparator<Integer> reliableFirst =
        Comparator.<Integer>comparingDouble(c -> -reliabilities[c])
            .thenComparing(c -> !informationSet.get(c));
    order =
        IntStream.range(0, n)
            .boxed()
            .sorted(sorted ? reliableFirst : Comparator.naturalOrder())
            .mapToInt(c -> c)
            .toArray();
  }

  String title() {
    return Wording.count(scene.impulses().size(), "impulse")
        + " at amplitude "
        + Parameter.text(scene.amplitude())
        + scene.side().map(side -> ", " + side + " side").orElse("");
  }

  String sentence() {
    String choice =
        decision.weight() == 0
            ? "The decoder corrected the noise and returned the zero word"
            : "The decoder failed, and returned a word of weight "
                + decision.weight()
                + " that covers "
                + (scene.impulses().size() == 1
                    ? covered(decision) == 1 ? "the impulse" : "no impulse"
                    : covered(decision) + " of the impulses");
    if (lightest.weight() == 0) {
      return choice + ". It met no other candidate.";
    }
    if (lightest.weight() == decision.weight()) {
      return choice + ". No candidate was lighter.";
    }
    return "%s. On the way it met weight %d, with %s on the information set; that word was further from what it received, but bounds d all the same."
        .formatted(
            choice,
            lightest.weight(),
            Wording.count(
                Arrays.stream(lightest.positions()).filter(informationSet::get).count(), "one"));
  }

  private long covered(BitVector word) {
    return scene.impulses().stream().filter(impulse -> word.get(impulse.coordinate())).count();
  }

  ChartPane.Content content(String code) {
    return new ChartPane.Content(code + "-trial-" + scene.trial(), this::draw, this::writeCsv);
  }

  private JFreeChart draw(ChartStyle style) {
    SymbolAxis lanes = new SymbolAxis(null, LANES.toArray(String[]::new));
    lanes.setGridBandsVisible(false);
    Sketch sketch =
        new Sketch(
            style,
            ChartStyle.integerAxis(sorted ? "positions, from the most reliable on" : "position"),
            lanes);
    double loudest = Arrays.stream(noise).max().orElseThrow();
    // Reliabilities differ by orders of magnitude.
    double low = Math.min(0, compressed(Arrays.stream(reliabilities).min().orElseThrow()));
    double high = compressed(Arrays.stream(reliabilities).max().orElseThrow());
    lane(sketch, 4, style.series(3), c -> noise[c] > 0, c -> noise[c] / loudest);
    lane(
        sketch,
        3,
        style.muted(),
        _ -> true,
        c -> (compressed(reliabilities[c]) - low) / Math.max(1e-9, high - low));
    lane(sketch, 2, style.series(2), informationSet::get, _ -> 1);
    lane(sketch, 1, style.series(0), decision::get, _ -> 1);
    lane(sketch, 0, style.series(1), lightest::get, _ -> 1);
    JFreeChart chart = sketch.finish();
    double margin = 0.5 + 0.005 * order.length;
    chart.getXYPlot().getDomainAxis().setRange(-margin, order.length - 1 + margin);
    chart.getXYPlot().setRangeGridlinesVisible(false);
    lanes.setRange(-0.5, LANES.size() - 0.5);
    return chart;
  }

  private static double compressed(double reliability) {
    return Math.copySign(Math.log1p(Math.abs(reliability)), reliability);
  }

  /** An upright stroke for each coordinate that is there, its height a share of the lane's. */
  private void lane(
      Sketch sketch, int lane, Color color, IntPredicate there, IntToDoubleFunction height) {
    List<Sketch.Dot> ends = new ArrayList<>();
    boolean crowded = Arrays.stream(order).filter(there).count() > COLUMNS;
    long lastColumn = -1;
    for (int x = 0; x < order.length; x++) {
      int c = order[x];
      long column = (long) x * COLUMNS / order.length;
      if (there.test(c) && (!crowded || column != lastColumn)) {
        lastColumn = column;
        double foot = lane - HEIGHT / 2;
        ends.add(new Sketch.Dot(x, foot, () -> describe(c)));
        ends.add(
            new Sketch.Dot(
                x, foot + HEIGHT * Math.max(0.06, height.applyAsDouble(c)), () -> describe(c)));
      }
    }
    float width = Math.clamp(550f / order.length, 1.5f, 10f);
    sketch.segments(
        "", ends, color, new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
  }

  private String describe(int c) {
    return "position "
        + c
        + (noise[c] > 0 ? ": impulse " + Wording.rounded(noise[c], 3) + ", " : ": ")
        + "reliability "
        + Wording.rounded(reliabilities[c], 3)
        + (informationSet.get(c) ? "\nin the information set" : "")
        + (decision.get(c) ? "\n1 in the decoded word" : "")
        + (lightest.get(c) ? "\n1 in the lightest candidate" : "");
  }

  private void writeCsv(Writer out) throws IOException {
    Csv.writeRow(
        out, List.of("position", "impulse", "reliability", "information", "decoded", "lightest"));
    for (int c : order) {
      Csv.writeRow(
          out,
          List.of(
              c,
              noise[c],
              reliabilities[c],
              bit(informationSet, c),
              bit(decision, c),
              bit(lightest, c)));
    }
  }

  private static int bit(BitVector word, int c) {
    return word.get(c) ? 1 : 0;
  }
}
