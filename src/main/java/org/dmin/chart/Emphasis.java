package org.dmin.chart;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.XYDataset;

/**
 * What the reader has done with a chart's legend, by the keys of its series. A series that was
 * drawn invisible shows while its key is pinned or highlighted.
 */
public record Emphasis(Set<String> hidden, Set<String> pinned, Optional<String> highlighted) {
  private static final double DIMMED = 0.16;

  /** The entries of a plot's legend. */
  public static List<LegendItem> legend(Plot plot) {
    LegendItemCollection items = plot.getLegendItems();
    return items == null
        ? List.of()
        : IntStream.range(0, items.getItemCount()).mapToObj(items::get).toList();
  }

  /** Hides series with their entries in the legend, and dims all but the highlighted one. */
  public JFreeChart applyTo(JFreeChart chart) {
    if (chart.getPlot() instanceof XYPlot plot) {
      LegendItemCollection listed = new LegendItemCollection();
      legend(plot).stream()
          .filter(item -> !hidden.contains(String.valueOf(item.getSeriesKey())))
          .forEach(listed::add);
      plot.setFixedLegendItems(listed);
      for (XYDataset data : plot.getDatasets().values()) {
        for (int series = 0; data != null && series < data.getSeriesCount(); series++) {
          apply(data.getSeriesKey(series).toString(), plot.getRendererForDataset(data), series);
        }
      }
    }
    return chart;
  }

  private void apply(String key, XYItemRenderer renderer, int series) {
    boolean lit = highlighted.filter(key::equals).isPresent();
    if (hidden.contains(key) || lit || pinned.contains(key)) {
      renderer.setSeriesVisible(series, !hidden.contains(key));
    }
    if (!lit && highlighted.filter(other -> !hidden.contains(other)).isPresent()) {
      if (renderer.getSeriesPaint(series) instanceof Color color) {
        renderer.setSeriesPaint(series, dimmed(color));
      }
      if (renderer.getSeriesFillPaint(series) instanceof Color color) {
        renderer.setSeriesFillPaint(series, dimmed(color));
      }
    }
  }

  private static Color dimmed(Color color) {
    return ChartStyle.faded(color, DIMMED * color.getAlpha() / 255);
  }
}
