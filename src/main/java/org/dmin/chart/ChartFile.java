package org.dmin.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.w3c.dom.Element;

/** The kinds of file that a chart is written as. */
public enum ChartFile {
  PNG,
  /** Its text stays text, to be edited. */
  SVG,
  /** Its text is drawn as outlines, so that no font can be missing. */
  PDF;

  private static final float POINTS_A_PIXEL = 0.75f;
  private static final double LEAST_PLOT_SHARE = 0.45;
  private static final double MOST_SHRINKING = 1.7;
  private static final double LETTER_WIDTH = 7.5;
  private static final double LEGEND_MARGIN = 60;

  /** The kind that a file's name ends in, if any. */
  public static Optional<ChartFile> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(kind -> name.endsWith(kind.extension())).findFirst();
  }

  /** With its dot. */
  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Lays the chart out at a size and writes it. */
  public void write(JFreeChart chart, ChartSize size, OutputStream out) throws IOException {
    wrapLegend(chart.getPlot(), (int) ((size.width() - LEGEND_MARGIN) / LETTER_WIDTH));
    Rectangle2D layout = layout(chart, size);
    switch (this) {
      case PNG -> png(chart, size, layout, out);
      case SVG -> svg(chart, size, layout, out);
      case PDF -> pdf(chart, size, layout, out);
    }
  }

  /**
   * The area to lay the chart out in. Where a legend or long labels would crush the plot, it is
   * larger than the size, so that the type comes out smaller.
   */
  private static Rectangle2D layout(JFreeChart chart, ChartSize size) {
    Graphics2D scratch = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    for (double scale = 1; ; scale *= 1.1) {
      Rectangle2D area = new Rectangle2D.Double(0, 0, scale * size.width(), scale * size.height());
      ChartRenderingInfo drawn = new ChartRenderingInfo(null);
      chart.draw(scratch, area, drawn);
      Rectangle2D plot = drawn.getPlotInfo().getDataArea();
      if (scale > MOST_SHRINKING
          || Math.min(plot.getWidth() / area.getWidth(), plot.getHeight() / area.getHeight())
              >= LEAST_PLOT_SHARE) {
        scratch.dispose();
        return area;
      }
    }
  }

  /** Twice the pixels each way, and four times (384 dpi) for a printed size of up to 30 cm. */
  private static void png(JFreeChart chart, ChartSize size, Rectangle2D layout, OutputStream out)
      throws IOException {
    int scale = size.printed() && Math.max(size.width(), size.height()) < 1140 ? 4 : 2;
    ChartUtils.writeBufferedImageAsPNG(
        out,
        chart.createBufferedImage(
            (int) Math.round(scale * size.width()),
            (int) Math.round(scale * size.height()),
            layout.getWidth(),
            layout.getHeight(),
            null));
  }

  private static void svg(JFreeChart chart, ChartSize size, Rectangle2D layout, OutputStream out)
      throws IOException {
    SVGGeneratorContext context;
    try {
      context =
          SVGGeneratorContext.createDefault(
              DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
    context.setComment(null);
    context.setPrecision(3);
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    draw(chart, size, layout, canvas);
    Element root = canvas.getRoot();
    String width = String.format(Locale.ROOT, "%.2f", size.width());
    String height = String.format(Locale.ROOT, "%.2f", size.height());
    root.setAttribute("width", width);
    root.setAttribute("height", height);
    root.setAttribute("viewBox", "0 0 " + width + " " + height);
    Writer text = new OutputStreamWriter(out, UTF_8);
    canvas.stream(root, text, false, true);
    text.flush();
  }

  private static void pdf(JFreeChart chart, ChartSize size, Rectangle2D layout, OutputStream out)
      throws IOException {
    float width = (float) size.width();
    float height = (float) size.height();
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(POINTS_A_PIXEL * width, POINTS_A_PIXEL * height));
      document.addPage(page);
      PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, width, height);
      draw(chart, size, layout, canvas);
      canvas.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_A_PIXEL, POINTS_A_PIXEL));
        content.drawForm(canvas.getXFormObject());
      }
      document.save(out);
    }
  }

  private static void draw(
      JFreeChart chart, ChartSize size, Rectangle2D layout, Graphics2D canvas) {
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    canvas.scale(size.width() / layout.getWidth(), size.height() / layout.getHeight());
    chart.draw(canvas, layout);
  }

  /** JFreeChart would cut a name that is wider than the chart, and two might then look alike. */
  private static void wrapLegend(Plot plot, int letters) {
    if (plot instanceof XYPlot xy && xy.getFixedLegendItems() != null) {
      LegendItemCollection wrapped = new LegendItemCollection();
      for (LegendItem item : Emphasis.legend(xy)) {
        wrapped.add(
            new LegendItem(
                item.getLabel()
                    .replaceAll("(.{1," + letters + "})(?: +|$)|(.{" + letters + "})", "$1$2\n")
                    .strip(),
                null,
                null,
                null,
                item.isShapeVisible(),
                item.getShape(),
                true,
                item.getFillPaint(),
                item.isShapeOutlineVisible(),
                item.getOutlinePaint(),
                item.getOutlineStroke(),
                item.isLineVisible(),
                item.getLine(),
                item.getLineStroke(),
                item.getLinePaint()));
      }
      xy.setFixedLegendItems(wrapped);
    }
  }
}
