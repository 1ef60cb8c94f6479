package org.dmin.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.DeviationStepRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Builds an XY chart layer by layer, later layers on top, and fits the axes to what was drawn. */
public final class Sketch {
  private static final Shape LEGEND_LINE = new Line2D.Double(-9, 0, 9, 0);

  /** A point, with its words for the hover, which are seldom needed and so made late. */
  public record Dot(double x, double y, Supplier<String> text) {}

  /** The stretch from {@code low} to {@code high} at x. */
  public record Span(double x, double low, double high) {}

  /** How the quartiles around a median are shown. */
  public enum Band {
    SHADED,
    /** As bars at the curve's marks; shaded only under {@link Emphasis}. */
    BARS,
    /** Shaded only under {@link Emphasis}. */
    ON_DEMAND
  }

  /** A curve whose marks wait for the axis; {@code bars} may be empty. */
  private record Marked(String key, List<Dot> dots, Pen pen, List<Span> bars) {}

  private final ChartStyle style;
  private final XYPlot plot;
  private final List<LegendItem> legend = new ArrayList<>();
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final List<Marked> marked = new ArrayList<>();
  private int layers;

  /** The key and the description of the {@link #group} being drawn, or empty. */
  private String group = "";

  private String description = "";

  public Sketch(ChartStyle style, ValueAxis x, ValueAxis y) {
    this.style = style;
    plot = new XYPlot(null, x, y, null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    // The insets also keep the ticks from crowding.
    x.setTickLabelInsets(new RectangleInsets(4, 14, 1, 14));
    y.setTickLabelInsets(new RectangleInsets(5, 2, 5, 6));
    plot.setDomainPannable(true);
    plot.setRangePannable(true);
  }

  /** A sketch of weights against a count. */
  public static Sketch ofWeights(ChartStyle style, String count) {
    return new Sketch(style, ChartStyle.integerAxis(count), ChartStyle.integerAxis("weight"));
  }

  public ChartStyle style() {
    return style;
  }

  /** A line through the points. An empty name, here and below, keeps a layer out of the legend. */
  public void line(String name, List<Dot> dots, Color color, Stroke stroke) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, dots.size() == 1);
    renderer.setDrawSeriesLineAsPath(true);
    add(name, dots, renderer, color, stroke);
    listLine(name, color, stroke);
  }

  /**
   * Draws layers that the legend hides and highlights as one, under a key. Any other layer has its
   * name for a key.
   */
  public void group(String key, String described, Runnable drawing) {
    group = key;
    description = described;
    drawing.run();
    group = "";
    description = "";
  }

  /** One of several curves that are compared. */
  public void curve(String name, List<Dot> dots, Pen pen) {
    curve(name, dots, pen, List.of());
  }

  /** A median curve with its quartiles; {@code text} words a point for the hover. */
  public void median(
      String name, List<Spread> points, Pen pen, Band band, Function<Spread, String> text) {
    List<Span> spans =
        points.stream().map(p -> new Span(p.x(), p.of().lower(), p.of().upper())).toList();
    band("", spans, ChartStyle.faded(pen.color(), 0.18), pen.stepped());
    plot.getRenderer(layers - 1).setSeriesVisible(0, band == Band.SHADED);
    spans.forEach(
        span -> {
          includeY(span.low());
          includeY(span.high());
        });
    curve(
        name,
        points.stream().map(p -> new Dot(p.x(), p.of().median(), () -> text.apply(p))).toList(),
        pen,
        band == Band.BARS ? spans : List.of());
  }

  /** A staircase that keeps each value until the next point. */
  public void steps(String name, List<Dot> dots, Color color, Stroke stroke) {
    add(name, dots, new XYStepRenderer(), color, stroke);
    listLine(name, color, stroke);
  }

  /** Marks, each with the shape given for its index. */
  public void marks(String name, List<Dot> dots, Color color, IntFunction<Shape> shape) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(false, true) {
          @Override
          public Shape getItemShape(int series, int item) {
            return shape.apply(item);
          }
        };
    renderer.setDrawOutlines(false);
    add(name, dots, renderer, color, ChartStyle.solid(1));
    if (!name.isEmpty() && !dots.isEmpty()) {
      legend.add(keyed(new LegendItem(name, null, null, null, shape.apply(0), color)));
    }
  }

  /** Separate strokes, each between two points that follow each other. */
  public void segments(String name, List<Dot> ends, Color color, Stroke stroke) {
    XYLineAndShapeRenderer renderer =
        new XYLineAndShapeRenderer(true, false) {
          @Override
          public boolean getItemLineVisible(int series, int item) {
            return item % 2 == 1;
          }
        };
    add(name, ends, renderer, color, stroke);
    listLine(name, color, stroke);
  }

  /** A shaded stretch of the x-axis. It does not widen the axis. */
  public void stretch(String name, double from, double to, Color color) {
    plot.addDomainMarker(
        new IntervalMarker(from, to, color, ChartStyle.solid(1), null, null, 1), Layer.BACKGROUND);
    legend.add(new LegendItem(name, color));
  }

  /** Bars of width 1 from zero. */
  public void bars(String name, List<Dot> dots, Color color) {
    XYBarRenderer renderer = new XYBarRenderer(0.15);
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    int layer = layers;
    add(name, dots, renderer, color, ChartStyle.solid(1));
    plot.setDataset(layer, new XYBarDataset(plot.getDataset(layer), 1));
    if (!name.isEmpty()) {
      legend.addFirst(keyed(new LegendItem(name, color)));
    }
    dots.forEach(
        dot -> {
          xs.accept(dot.x() - 1);
          xs.accept(dot.x() + 1);
        });
  }

  /** A shaded band, smooth or stepped. It does not widen the axes. */
  public void band(String name, List<Span> spans, Color color, boolean stepped) {
    YIntervalSeries series = new YIntervalSeries(key(name), false, true);
    spans.forEach(span -> series.add(span.x(), span.low(), span.low(), span.high()));
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    DeviationRenderer renderer =
        stepped ? new DeviationStepRenderer(false, false) : new DeviationRenderer(false, false);
    renderer.setAlpha(1);
    renderer.setSeriesFillPaint(0, color);
    addLayer(data, renderer);
    if (!name.isEmpty()) {
      legend.add(keyed(new LegendItem(name, color)));
    }
  }

  /** A horizontal reference line. */
  public void level(String name, double y, Color color, Stroke stroke) {
    plot.addRangeMarker(new ValueMarker(y, color, stroke, null, null, 1), Layer.BACKGROUND);
    legend.add(lineItem(name, color, stroke));
    includeY(y);
  }

  /** An entry in the legend for a kind of line that several curves have. */
  public void note(String name, Color color, Stroke stroke) {
    legend.add(lineItem(name, color, stroke));
  }

  public void includeX(double x) {
    xs.accept(x);
  }

  public void includeY(double y) {
    ys.accept(y);
  }

  public JFreeChart finish() {
    return style.apply(new JFreeChart(null, null, finishPlot(), !legend.isEmpty()));
  }

  XYPlot finishPlot() {
    fit(plot.getDomainAxis(), xs, 0.015);
    fit(plot.getRangeAxis(), ys, 0.06);
    for (int i = 0; i < marked.size(); i++) {
      mark(marked.get(i), (i + 0.5) / marked.size());
    }
    LegendItemCollection items = new LegendItemCollection();
    legend.forEach(items::add);
    plot.setFixedLegendItems(items);
    return plot;
  }

  private void curve(String name, List<Dot> dots, Pen pen, List<Span> bars) {
    if (pen.stepped()) {
      steps(name, dots, pen.color(), pen.stroke());
    } else {
      line(name, dots, pen.color(), pen.stroke());
    }
    pen.mark()
        .ifPresent(
            mark -> {
              marked.add(new Marked(key(name), dots, pen, bars));
              if (!name.isEmpty()) {
                LegendItem item = legend.getFirst();
                item.setShape(mark);
                item.setShapeVisible(true);
                item.setFillPaint(pen.color());
                item.setOutlinePaint(pen.color());
              }
            });
  }

  /** Sets marks at even distances, shifted by a share of that distance which no other curve has. */
  private void mark(Marked curve, double shift) {
    ValueAxis axis = plot.getDomainAxis();
    Rectangle2D unit = new Rectangle2D.Double(0, 0, 1, 1);
    List<Dot> dots = curve.dots();
    int count = marked.size() > 5 ? 4 : 6;
    List<Dot> marks = new ArrayList<>();
    List<Dot> bars = new ArrayList<>();
    for (int i = 0, at = 0; i < count; i++) {
      double x = axis.java2DToValue((i + shift) / count, unit, RectangleEdge.BOTTOM);
      while (at + 1 < dots.size() && dots.get(at + 1).x() <= x) {
        at++;
      }
      if (at + 1 < dots.size() && dots.get(at).x() <= x) {
        Dot left = dots.get(at);
        Dot right = dots.get(at + 1);
        double share = curve.pen().stepped() ? 0 : (x - left.x()) / (right.x() - left.x());
        marks.add(new Dot(x, left.y() + share * (right.y() - left.y()), left.text()));
        if (!curve.bars().isEmpty()) {
          Span span = curve.bars().get(share < 0.5 ? at : at + 1);
          Stream.of(span.low(), span.high(), Double.NaN)
              .forEach(y -> bars.add(new Dot(x, y, left.text())));
        }
      }
    }
    Color color = curve.pen().color();
    group(
        curve.key(),
        "",
        () -> {
          add("", bars, new XYLineAndShapeRenderer(true, false), color, ChartStyle.solid(1.2));
          marks("", marks, color, _ -> curve.pen().mark().orElseThrow());
        });
  }

  private String key(String name) {
    return group.isEmpty() ? name : group;
  }

  private LegendItem keyed(LegendItem item) {
    item.setSeriesKey(key(item.getLabel()));
    item.setDescription(description);
    return item;
  }

  private static void fit(ValueAxis axis, DoubleSummaryStatistics values, double margin) {
    double min = values.getCount() == 0 ? 1 : values.getMin();
    double max = values.getCount() == 0 ? 1 : values.getMax();
    if (axis instanceof LogAxis) {
      axis.setRange(min / 1.15, Math.max(max, 10 * min) * 1.15);
    } else {
      double padding =
          Math.max(margin * (max - min), (axis.getAutoRangeMinimumSize() - (max - min)) / 2);
      axis.setRange(min == 0 ? 0 : Math.max(0, min - padding), max + padding);
    }
  }

  private void add(
      String name, List<Dot> dots, AbstractXYItemRenderer renderer, Color color, Stroke stroke) {
    double[][] points = {
      dots.stream().mapToDouble(Dot::x).toArray(), dots.stream().mapToDouble(Dot::y).toArray()
    };
    Arrays.stream(points[0]).forEach(xs);
    Arrays.stream(points[1]).forEach(ys);
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries(key(name), points);
    renderer.setSeriesPaint(0, color);
    renderer.setSeriesStroke(0, stroke);
    renderer.setDefaultToolTipGenerator((_, _, item) -> dots.get(item).text().get());
    addLayer(data, renderer);
  }

  private void addLayer(XYDataset data, AbstractXYItemRenderer renderer) {
    // An entity would word every point's tooltip on every frame.
    renderer.setDefaultCreateEntities(false);
    plot.setDataset(layers, data);
    plot.setRenderer(layers++, renderer);
  }

  /** The legend lists the top layer first. */
  private void listLine(String name, Color color, Stroke stroke) {
    if (!name.isEmpty()) {
      legend.addFirst(keyed(lineItem(name, color, stroke)));
    }
  }

  private static LegendItem lineItem(String name, Color color, Stroke stroke) {
    return new LegendItem(name, null, null, null, LEGEND_LINE, stroke, color);
  }
}
