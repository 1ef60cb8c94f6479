package org.dmin.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Stroke;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/**
 * The look of a chart in the light or the dark theme. The first series colours follow Okabe and
 * Ito's palette, which colour-blind readers can tell apart.
 */
public enum ChartStyle {
  LIGHT(
      0xffffff, 0x24292f, 0x57606a, 0xe6e9ed, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00,
      0x56b4e9, 0x6f4aa8, 0x6e7781, 0x8a5a2b, 0x8a9a00),
  DARK(
      0x0d1117, 0xc9d1d9, 0x8b949e, 0x21262d, 0x56b4e9, 0xf0883e, 0x2fc79b, 0xe094c0, 0xf0e442,
      0x3d8bd4, 0xb392f0, 0xa5adb6, 0xc99a6b, 0x9ccc3c);

  /** The font of tick labels, legends and annotations. */
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** How many colours {@link #series} has. */
  public static final int COLORS = 10;

  private final int background;
  private final int text;
  private final int muted;
  private final int grid;

  @SuppressWarnings("ImmutableEnumChecker") // never written after construction
  private final int[] palette;

  ChartStyle(int background, int text, int muted, int grid, int... palette) {
    this.background = background;
    this.text = text;
    this.muted = muted;
    this.grid = grid;
    this.palette = palette;
  }

  public Color background() {
    return new Color(background);
  }

  public Color text() {
    return new Color(text);
  }

  /** For axes and secondary text. */
  public Color muted() {
    return new Color(muted);
  }

  /** The colour of a series; the palette then repeats. */
  public Color series(int index) {
    return new Color(palette[Math.floorMod(index, palette.length)]);
  }

  /** The colour with an opacity from 0 to 1. */
  public static Color faded(Color color, double opacity) {
    return new Color(
        color.getRed(), color.getGreen(), color.getBlue(), (int) Math.round(255 * opacity));
  }

  public static Stroke solid(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
  }

  public static Stroke dashed(double width) {
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {7, 5}, 0);
  }

  /** An axis with whole-number ticks that need not start at zero, as weights want. */
  public static NumberAxis integerAxis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeMinimumSize(4);
    return axis;
  }

  /**
   * Styles background, titles, legend, axes and grid, and returns the chart. Series keep their
   * paint.
   */
  public JFreeChart apply(JFreeChart chart) {
    chart.setBackgroundPaint(background());
    chart.setPadding(new RectangleInsets(6, 2, 2, 8));
    if (chart.getTitle() != null) {
      chart.getTitle().setFont(FONT.deriveFont(Font.BOLD, 13));
      chart.getTitle().setPaint(text());
    }
    for (int i = 0; i < chart.getSubtitleCount(); i++) {
      style(chart.getSubtitle(i));
    }
    style(chart.getPlot());
    return chart;
  }

  private void style(Title title) {
    switch (title) {
      case LegendTitle legend -> {
        legend.setFrame(BlockBorder.NONE);
        legend.setBackgroundPaint(background());
        legend.setItemPaint(text());
        legend.setItemFont(FONT);
        legend.setItemLabelPadding(new RectangleInsets(1, 4, 1, 14));
      }
      case PaintScaleLegend scale -> {
        scale.setBackgroundPaint(background());
        style(scale.getAxis());
      }
      case TextTitle note -> {
        note.setPaint(muted());
        note.setFont(FONT);
      }
      default -> {}
    }
  }

  private void style(Plot plot) {
    plot.setBackgroundPaint(background());
    plot.setOutlineVisible(false);
    plot.setNoDataMessagePaint(muted());
    plot.setNoDataMessageFont(FONT);
    // Solid gridlines draw several times faster than JFreeChart's dashed ones.
    if (plot instanceof XYPlot xy) {
      xy.setAxisOffset(RectangleInsets.ZERO_INSETS);
      xy.setDomainGridlinePaint(new Color(grid));
      xy.setDomainGridlineStroke(solid(1));
      xy.setRangeGridlinePaint(new Color(grid));
      xy.setRangeGridlineStroke(solid(1));
      IntStream.range(0, xy.getDomainAxisCount()).forEach(i -> style(xy.getDomainAxis(i)));
      IntStream.range(0, xy.getRangeAxisCount()).forEach(i -> style(xy.getRangeAxis(i)));
    } else if (plot instanceof CategoryPlot categories) {
      categories.setAxisOffset(RectangleInsets.ZERO_INSETS);
      categories.setRangeGridlinePaint(new Color(grid));
      categories.setRangeGridlineStroke(solid(1));
      style(categories.getDomainAxis());
      style(categories.getRangeAxis());
    }
  }

  private void style(@Nullable Axis axis) {
    if (axis != null) {
      axis.setLabelFont(FONT);
      axis.setLabelPaint(text());
      axis.setTickLabelFont(FONT);
      axis.setTickLabelPaint(muted());
      axis.setAxisLinePaint(muted());
      axis.setTickMarkPaint(muted());
    }
  }
}
