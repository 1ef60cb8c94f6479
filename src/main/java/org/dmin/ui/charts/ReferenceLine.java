package org.dmin.ui.charts;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.Optional;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.run.Published;
import org.dmin.search.Request;

/**
 * A weight to compare with. Such lines are grey and differ by their dashes, which leaves the
 * colours to the runs.
 */
record ReferenceLine(Kind kind, int weight, String name) {
  enum Kind {
    LOWER,
    PUBLISHED,
    FOUND
  }

  static ReferenceLine lower(int weight) {
    return new ReferenceLine(Kind.LOWER, weight, "lower bound " + weight);
  }

  static ReferenceLine found(int weight) {
    return new ReferenceLine(Kind.FOUND, weight, "Find d " + weight);
  }

  /** The paper's weight for the run's settings, else its method, else its code, and says which. */
  static Optional<ReferenceLine> published(Request request) {
    String code = request.code().name();
    return Published.matching(request)
        .map(entry -> published(entry, ""))
        .or(
            () ->
                Published.lightest(code, request.method().name())
                    .map(entry -> published(entry, ", other settings")))
        .or(() -> Published.lightest(code).map(entry -> published(entry, ", " + entry.method())));
  }

  void draw(Sketch sketch) {
    Stroke stroke =
        switch (kind) {
          case LOWER -> ChartStyle.solid(1.2);
          case PUBLISHED -> ChartStyle.dashed(1.4);
          case FOUND ->
              new BasicStroke(
                  2.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {2.5f, 4}, 0);
        };
    sketch.level(
        name, weight, kind == Kind.LOWER ? sketch.style().muted() : sketch.style().text(), stroke);
  }

  private static ReferenceLine published(Published.Entry entry, String remark) {
    return new ReferenceLine(
        Kind.PUBLISHED,
        entry.weight(),
        "published " + entry.weight() + " (table " + entry.table() + remark + ")");
  }
}
