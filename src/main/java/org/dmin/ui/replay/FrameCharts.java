package org.dmin.ui.replay;

import java.awt.Color;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.search.Event;
import org.dmin.search.replay.Frame;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Wording;
import org.jfree.chart.LegendItem;
import org.jfree.chart.axis.NumberAxis;

/** The charts of one generation. */
record FrameCharts(String name, Terms terms) {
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
          return BitRows.steady(sketch.finish());
        },
        out -> {
          Csv.writeRow(out, List.of(terms.measure(), "individuals"));
          for (Map.Entry<Integer, Integer> bar : counts.entrySet()) {
            Csv.writeRow(out, List.of(terms.of(bar.getKey()), bar.getValue()));
          }
        });
  }

  /** The best is on top, and its kin are in colour, so that a takeover floods the picture. */
  ChartPane.Content population(Frame frame) {
    List<Frame.Row> rows = frame.rows();
    BitVector best = frame.best().child().genes();
    return new ChartPane.Content(
        name + "-population",
        style -> {
          Color other = ChartStyle.faded(style.muted(), 0.7);
          BitRows cells = new BitRows(1);
          for (int i = 0; i < rows.size(); i++) {
            Frame.Row row = rows.get(i);
            if (row.close()) {
              cells.shade(i, ChartStyle.faded(style.series(0), 0.14));
            }
            cells.add(i, row.genes(), row.close() ? style.series(0) : other);
            cells.describeRow(
                "rank "
                    + (row.rank() + 1)
                    + ": "
                    + terms.name(row.weight())
                    + ", differs from the best in "
                    + row.genes().plus(best).weight());
          }
          NumberAxis y =
              BitRows.axis(
                  terms.measure(),
                  rows.size(),
                  Math.max(1, (rows.size() - 1) / LABELLED_ROWS),
                  i -> String.valueOf(terms.of(rows.get(i).weight())));
          return cells.chart(
              style,
              terms.gene(),
              best.length(),
              y,
              List.of(
                  new LegendItem("close to the best", style.series(0)),
                  new LegendItem("others", other)));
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
}
