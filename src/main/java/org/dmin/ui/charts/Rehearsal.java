package org.dmin.ui.charts;

import java.util.List;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.chart.TimeAxis;
import org.dmin.run.Published;

/** Loads what the first chart needs, fonts above all, which would freeze the first run. */
public final class Rehearsal {
  private Rehearsal() {}

  /** Draws a chart for no one. Call it in the background. */
  public static void run() {
    ChartStyle style = ChartStyle.LIGHT;
    List<Sketch.Dot> dots = List.of(new Sketch.Dot(1, 2, () -> ""), new Sketch.Dot(2, 1, () -> ""));
    Sketch sketch = new Sketch(style, new TimeAxis(), ChartStyle.integerAxis("weight"));
    sketch.band("band", List.of(new Sketch.Span(1, 1, 2)), style.muted(), false);
    sketch.line("line", dots, style.text(), ChartStyle.solid(1));
    sketch.steps("steps", dots, style.text(), ChartStyle.solid(1));
    sketch.level("level", 1, style.text(), ChartStyle.solid(1));
    sketch.finish().createBufferedImage(200, 150);
    var _ = Published.lightest("");
  }
}
