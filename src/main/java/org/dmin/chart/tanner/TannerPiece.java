package org.dmin.chart.tanner;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Sketch;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.SparseMatrix;
import org.dmin.run.Csv;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.ui.TextAnchor;

/** The positions of a codeword, punctured ones too, and the checks that they meet, laid out. */
public final class TannerPiece {
  /** Beyond these, the drawing is a blot. */
  private static final int MOST_NODES = 800;

  private static final int MOST_EDGES = 3000;
  private static final int MOST_LABELS = 50;

  private final TannerGraph graph;
  private final int[] positions;
  private final int[] checks;

  /** The nodes are the positions, then the checks. */
  private final int[][] neighbours;

  private final StressLayout layout;

  private TannerPiece(TannerGraph graph, int[] positions, int[] checks) {
    this.graph = graph;
    this.positions = positions;
    this.checks = checks;
    SparseMatrix byCheck = graph.columns().selectRows(positions).transpose().selectRows(checks);
    SparseMatrix byPosition = byCheck.transpose();
    int first = positions.length;
    neighbours = new int[first + checks.length][];
    Arrays.setAll(
        neighbours,
        node ->
            node < first
                ? Arrays.stream(byPosition.ones(node)).map(check -> first + check).toArray()
                : byCheck.ones(node - first));
    layout = new StressLayout(neighbours);
  }

  /** Whether the code has checks of the user's own to draw on. */
  public static boolean suits(LinearCode code) {
    return code.tannerGraph().isPresent() || code.css().isPresent();
  }

  /** Empty if the word is too heavy to draw. It may take a second, and heeds interrupts. */
  public static Optional<TannerPiece> of(LinearCode code, BitVector word) {
    LinearCode checked =
        code.css()
            .map(css -> css.side(css.side(Pauli.X).counts(word) ? Pauli.X : Pauli.Z))
            .orElse(code);
    TannerGraph graph = checked.tannerGraph().orElseThrow();
    int[] positions = checked.positionsOf(word);
    int[] ends = Arrays.stream(positions).flatMap(p -> Arrays.stream(graph.checksOf(p))).toArray();
    int[] checks = BitVector.ofPositions(graph.checks(), ends).positions();
    return positions.length + checks.length > MOST_NODES || ends.length > MOST_EDGES
        ? Optional.empty()
        : Optional.of(new TannerPiece(graph, positions, checks));
  }

  public JFreeChart chart(ChartStyle style) {
    Sketch sketch = new Sketch(style, new NumberAxis(), new NumberAxis());
    double size = Math.clamp(70 / Math.sqrt(neighbours.length), 4, 11);
    Shape disc = disc(size);
    Area ring = new Area(disc);
    ring.subtract(new Area(disc(size - 3)));
    Shape square = new Rectangle2D.Double(-size / 3, -size / 3, size / 1.5, size / 1.5);
    // The legend lists them in this order, and the edges lie below them all.
    sketch.line("", edges(), ChartStyle.faded(style.muted(), 0.55), ChartStyle.solid(1));
    int[] sent = nodes(node -> node < positions.length && !graph.isPunctured(positions[node]));
    mark(sketch, "position", sent, style.series(0), disc);
    mark(
        sketch,
        "punctured position",
        nodes(node -> node < positions.length && graph.isPunctured(positions[node])),
        style.series(1),
        ring);
    mark(sketch, "check", nodes(node -> node >= positions.length), style.muted(), square);
    JFreeChart chart = sketch.finish();
    XYPlot plot = chart.getXYPlot();
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    frame(plot.getDomainAxis(), layout::x);
    frame(plot.getRangeAxis(), layout::y);
    if (sent.length <= MOST_LABELS) {
      label(plot.getRenderer(1), sent, style);
    }
    return chart;
  }

  /** One row an edge. A punctured column has no position in the word. */
  public void writeCsv(Writer out) throws IOException {
    Csv.writeRow(out, List.of("position", "column", "check"));
    for (int position : positions) {
      for (int check : graph.checksOf(position)) {
        Csv.writeRow(
            out,
            List.of(
                graph.isPunctured(position) ? "" : graph.coordinateOf(position), position, check));
      }
    }
  }

  private int[] nodes(IntPredicate which) {
    return IntStream.range(0, neighbours.length).filter(which).toArray();
  }

  private void mark(Sketch sketch, String noun, int[] nodes, Color color, Shape shape) {
    String name = nodes.length + " " + noun + (nodes.length == 1 ? "" : "s");
    sketch.marks(name, Arrays.stream(nodes).mapToObj(this::dot).toList(), color, _ -> shape);
  }

  /** A gap follows each edge. */
  private List<Sketch.Dot> edges() {
    List<Sketch.Dot> dots = new ArrayList<>();
    for (int node = 0; node < positions.length; node++) {
      for (int check : neighbours[node]) {
        dots.addAll(
            List.of(dot(node), dot(check), new Sketch.Dot(layout.x(node), Double.NaN, () -> "")));
      }
    }
    return dots;
  }

  private Sketch.Dot dot(int node) {
    return new Sketch.Dot(layout.x(node), layout.y(node), () -> describe(node));
  }

  private String describe(int node) {
    int degree = neighbours[node].length;
    if (node >= positions.length) {
      int check = checks[node - positions.length];
      return "check %d: %d of its %d positions"
          .formatted(check, degree, graph.positionsOf(check).length);
    }
    int column = positions[node];
    int coordinate = graph.coordinateOf(column);
    return (coordinate < 0 ? "punctured" : "position " + coordinate)
        + (coordinate == column ? "" : ", column " + column + " of H")
        + ": degree "
        + degree;
  }

  private void label(XYItemRenderer renderer, int[] sent, ChartStyle style) {
    renderer.setDefaultItemLabelGenerator(
        (_, _, item) -> String.valueOf(graph.coordinateOf(positions[sent[item]])));
    ItemLabelPosition above =
        new ItemLabelPosition(ItemLabelAnchor.OUTSIDE12, TextAnchor.BOTTOM_CENTER);
    renderer.setDefaultPositiveItemLabelPosition(above);
    renderer.setDefaultNegativeItemLabelPosition(above);
    renderer.setDefaultItemLabelFont(ChartStyle.FONT.deriveFont(10f));
    renderer.setDefaultItemLabelPaint(style.text());
    renderer.setDefaultItemLabelsVisible(true);
  }

  private void frame(ValueAxis axis, IntToDoubleFunction place) {
    DoubleSummaryStatistics places =
        IntStream.range(0, neighbours.length).mapToDouble(place).summaryStatistics();
    double margin = 0.3 + 0.06 * (places.getMax() - places.getMin());
    axis.setRange(places.getMin() - margin, places.getMax() + margin);
    axis.setVisible(false);
  }

  private static Shape disc(double size) {
    return new Ellipse2D.Double(-size / 2, -size / 2, size, size);
  }
}
