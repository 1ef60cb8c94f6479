package org.dmin.ui.replay;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.dmin.chart.ChartStyle;
import org.dmin.gf2.BitVector;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;

/** Strings of bits on a plot: the one at position x of row y is a cell around (x, y). */
final class BitRows extends AbstractXYAnnotation {
  /** Cells of this many pixels or more are set apart by one. */
  private static final int ROOMY = 6;

  private static final double AXIS_WIDTH = 84;

  private record Ones(int row, BitVector bits, Color color) {}

  private final double height;
  private final List<Ones> layers = new ArrayList<>();
  private final Map<Integer, Color> shades = new TreeMap<>();
  private final List<String> texts = new ArrayList<>();

  /** A cell takes this share of its row's height. */
  BitRows(double height) {
    this.height = height;
  }

  /** Later ones lie on top. */
  void add(int row, BitVector bits, Color color) {
    layers.add(new Ones(row, bits, color));
  }

  /** A background for the whole row. */
  void shade(int row, Color color) {
    shades.put(row, color);
  }

  /**
   * Gives the y-axis a fixed width, so that its labels do not shift the plot from frame to frame.
   */
  static JFreeChart steady(JFreeChart chart) {
    AxisSpace space = new AxisSpace();
    space.setLeft(AXIS_WIDTH);
    chart.getXYPlot().setFixedRangeAxisSpace(space);
    return chart;
  }

  /** The hover's words for the next row. */
  void describeRow(String text) {
    texts.add(text);
  }

  JFreeChart chart(ChartStyle style, String gene, int bits, NumberAxis y, List<LegendItem> legend) {
    NumberAxis x = ChartStyle.integerAxis(gene);
    x.setRange(-0.5, bits - 0.5);
    x.setTickLabelInsets(new RectangleInsets(4, 14, 1, 14));
    // Markers are drawn by a dataset's renderer.
    XYPlot plot = new XYPlot(new DefaultXYDataset(), x, y, new XYLineAndShapeRenderer());
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.addAnnotation(this);
    LegendItemCollection items = new LegendItemCollection();
    legend.forEach(items::add);
    plot.setFixedLegendItems(items);
    return steady(style.apply(new JFreeChart(null, null, plot, true)));
  }

  /** Row 0 on top, and a label at every so many rows. */
  static NumberAxis axis(@Nullable String name, int rows, int every, IntFunction<String> label) {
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

  @Override
  public void draw(
      Graphics2D pen,
      XYPlot plot,
      Rectangle2D area,
      ValueAxis x,
      ValueAxis y,
      int renderer,
      PlotRenderingInfo info) {
    if (pen instanceof FXGraphics2D) {
      // The window takes one image much faster than thousands of cells; a file gets the cells.
      Rectangle pixels = area.getBounds();
      if (!pixels.isEmpty()) {
        BufferedImage image =
            new BufferedImage(pixels.width, pixels.height, BufferedImage.TYPE_INT_ARGB_PRE);
        fillCells((color, cell) -> blend(image, pixels, color, cell), area, x, y);
        pen.drawImage(image, pixels.x, pixels.y, null);
      }
    } else {
      fillCells(
          (color, cell) -> {
            pen.setColor(color);
            pen.fillRect(cell.x, cell.y, cell.width, cell.height);
          },
          area,
          x,
          y);
    }
    for (int row = 0; row < texts.size(); row++) {
      double top = y.valueToJava2D(row - 0.5, area, RectangleEdge.LEFT);
      double bottom = y.valueToJava2D(row + 0.5, area, RectangleEdge.LEFT);
      addEntity(
          info,
          new Rectangle2D.Double(area.getX(), top, area.getWidth(), bottom - top)
              .createIntersection(area),
          renderer,
          texts.get(row),
          null);
    }
  }

  /** Java2D takes several times as long for a small translucent rectangle. */
  private static void blend(BufferedImage image, Rectangle bounds, Color color, Rectangle cell) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Rectangle shown = cell.intersection(bounds);
    int added = scaled(color.getRGB() | 0xFF000000, color.getAlpha());
    for (int row = 0; row < shown.height; row++) {
      int first = (shown.y - bounds.y + row) * bounds.width + shown.x - bounds.x;
      for (int at = first; at < first + shown.width; at++) {
        pixels[at] = added + scaled(pixels[at], 255 - color.getAlpha());
      }
    }
  }

  /** Each of the four channels times a share of 255. */
  private static int scaled(int argb, int share) {
    int factor = share + (share >> 7);
    return ((((argb & 0xFF00FF) * factor) >>> 8) & 0xFF00FF)
        | ((((argb >>> 8) & 0xFF00FF) * factor) & 0xFF00FF00);
  }

  private void fillCells(
      BiConsumer<Color, Rectangle> fill, Rectangle2D area, ValueAxis x, ValueAxis y) {
    double origin = x.valueToJava2D(-0.5, area, RectangleEdge.BOTTOM);
    double width = x.valueToJava2D(0.5, area, RectangleEdge.BOTTOM) - origin;
    int gap = width >= ROOMY ? 1 : 0;
    shades.forEach(
        (row, color) -> {
          int top = pixel(y.valueToJava2D(row - 0.5, area, RectangleEdge.LEFT));
          int bottom = pixel(y.valueToJava2D(row + 0.5, area, RectangleEdge.LEFT));
          fill.accept(
              color, new Rectangle(pixel(area.getX()), top, pixel(area.getWidth()), bottom - top));
        });
    for (Ones ones : layers) {
      int top = pixel(y.valueToJava2D(ones.row() - height / 2, area, RectangleEdge.LEFT));
      int tall = pixel(y.valueToJava2D(ones.row() + height / 2, area, RectangleEdge.LEFT)) - top;
      int filled = (int) area.getMinX();
      for (int position : ones.bits().positions()) {
        int left = pixel(origin + position * width);
        int right = Math.max(left + 1, pixel(origin + (position + 1) * width) - gap);
        if (right > filled && left <= area.getMaxX()) {
          fill.accept(
              ones.color(),
              new Rectangle(left, top, right - left, Math.max(1, tall >= ROOMY ? tall - 1 : tall)));
          filled = right;
        }
      }
    }
  }

  private static int pixel(double place) {
    return (int) Math.rint(place);
  }
}
