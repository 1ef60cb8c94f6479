package org.dmin.ui.common;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.animation.AnimationTimer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** An upright line and a veil over a chart, which move without the chart being drawn again. */
final class ChartMark extends Pane {
  private final ChartViewer viewer;
  private final Region line = Widgets.styled(new Region(), "chart-mark");
  private final Region veil = Widgets.styled(new Region(), "chart-veil");
  private final DoubleProperty uncovered = new SimpleDoubleProperty(1);
  private final AnimationTimer unveiling = new Unveiling();
  private double x = Double.NaN;

  ChartMark(ChartViewer viewer) {
    this.viewer = viewer;
    line.setManaged(false);
    veil.setManaged(false);
    getChildren().addAll(veil, line);
    uncovered.subscribe(this::requestLayout);
    setMouseTransparent(true);
  }

  /** NaN takes the line away. */
  void moveTo(double value) {
    x = value;
    requestLayout();
  }

  void unveil() {
    uncovered.set(0);
    unveiling.start();
  }

  /** The value on the x-axis under a point of the plot's area. */
  OptionalDouble valueAt(double left, double top) {
    return area()
        .filter(area -> area.contains(left, top))
        .map(area -> OptionalDouble.of(axis().java2DToValue(left, area, RectangleEdge.BOTTOM)))
        .orElse(OptionalDouble.empty());
  }

  @Override
  protected void layoutChildren() {
    Optional<Rectangle2D> covered = area().filter(_ -> uncovered.get() < 1);
    veil.setVisible(covered.isPresent());
    covered.ifPresent(
        plot -> {
          double open = uncovered.get() * plot.getWidth();
          veil.resizeRelocate(
              plot.getX() + open, plot.getY(), plot.getWidth() - open, plot.getHeight() - 1);
        });
    Optional<Rectangle2D> area = area().filter(_ -> axis().getRange().contains(x));
    line.setVisible(area.isPresent());
    area.ifPresent(
        plot ->
            line.resizeRelocate(
                Math.rint(axis().valueToJava2D(x, plot, RectangleEdge.BOTTOM)),
                plot.getY(),
                1,
                plot.getHeight()));
  }

  private Optional<Rectangle2D> area() {
    return Optional.ofNullable(viewer.getRenderingInfo())
        .filter(_ -> viewer.isVisible() && viewer.getChart().getPlot() instanceof XYPlot)
        .map(info -> info.getPlotInfo().getDataArea());
  }

  private final class Unveiling extends AnimationTimer {
    private static final double SECONDS = 3;

    /** A stall, as over the first chart, uncovers no more than this. */
    private static final double LONGEST_TICK = 0.1;

    private long before;

    @Override
    public void handle(long now) {
      uncovered.set(uncovered.get() + Math.clamp((now - before) / 1e9, 0, LONGEST_TICK) / SECONDS);
      before = now;
      if (uncovered.get() >= 1) {
        stop();
      }
    }
  }

  private ValueAxis axis() {
    return viewer.getChart().getXYPlot().getDomainAxis();
  }
}
