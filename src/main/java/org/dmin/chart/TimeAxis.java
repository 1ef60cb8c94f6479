package org.dmin.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * A logarithmic axis of seconds, since a run's steps come in its first milliseconds and its last
 * minutes.
 */
public final class TimeAxis extends LogAxis {
  /** Earlier times are drawn here. */
  public static final double EARLIEST = 1e-3;

  private static final long serialVersionUID = 1;

  public TimeAxis() {
    super("search time");
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    double pixelsPerDecade = area.getWidth() / Math.log10(getUpperBound() / getLowerBound());
    int[] steps =
        pixelsPerDecade > 1200
            ? new int[] {1, 2, 3, 4, 5, 6, 7, 8, 9}
            : pixelsPerDecade > 220 ? new int[] {1, 2, 5} : new int[] {1};
    List<NumberTick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(getLowerBound()));
        Math.pow(10, power) <= getUpperBound();
        power++) {
      for (int step : steps) {
        double seconds = step * Math.pow(10, power);
        if (getRange().contains(seconds)) {
          String text =
              seconds < 1
                  ? StudyView.number(1000 * seconds) + " ms"
                  : StudyView.number(seconds) + " s";
          ticks.add(new NumberTick(seconds, text, TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
        }
      }
    }
    return ticks;
  }
}
