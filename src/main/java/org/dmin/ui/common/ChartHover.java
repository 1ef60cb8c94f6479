package org.dmin.ui.common;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.labels.XYToolTipGenerator;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.jspecify.annotations.Nullable;

/** A layer over a chart that names the value nearest to the pointer, at once and without aiming. */
final class ChartHover extends Pane {
  private static final double REACH = 40;
  private static final double GAP = 12;

  private record Hit(Point2D at, String text) {}

  private final ChartViewer viewer;
  private final Label readout = Widgets.styled(new Label(), "chart-readout");
  private final Region ring = Widgets.styled(new Region(), "chart-ring");

  private @Nullable Point2D resting;

  ChartHover(ChartViewer viewer) {
    this.viewer = viewer;
    readout.setManaged(false);
    ring.setManaged(false);
    getChildren().addAll(ring, readout);
    setMouseTransparent(true);
    setVisible(false);
    viewer.addEventFilter(
        MouseEvent.MOUSE_MOVED, move -> point(new Point2D.Double(move.getX(), move.getY())));
    viewer.addEventFilter(MouseEvent.MOUSE_EXITED, _ -> hide());
    viewer.addEventFilter(MouseEvent.MOUSE_PRESSED, _ -> hide());
    viewer.addEventFilter(ScrollEvent.SCROLL, _ -> hide());
  }

  /** Reads the chart again under a pointer that has not moved. */
  void refresh() {
    if (resting != null) {
      point(resting);
    }
  }

  void hide() {
    resting = null;
    setVisible(false);
  }

  private void point(Point2D pointer) {
    resting = pointer;
    ChartRenderingInfo info = viewer.getRenderingInfo();
    Optional<Hit> hit =
        info == null
            ? Optional.empty()
            : entityAt(info, pointer).or(() -> nearestItem(info, pointer));
    setVisible(hit.isPresent());
    hit.ifPresent(this::place);
  }

  private void place(Hit hit) {
    double x = hit.at().getX();
    double y = hit.at().getY();
    ring.resizeRelocate(x - 5, y - 5, 10, 10);
    readout.setText(hit.text());
    readout.applyCss();
    readout.autosize();
    boolean fitsRight = x + GAP + readout.getWidth() < getWidth();
    readout.relocate(
        fitsRight ? x + GAP : Math.max(0, x - GAP - readout.getWidth()),
        Math.max(0, y - GAP - readout.getHeight()));
  }

  /** A bar, a box or a cell whose renderer gave it a tooltip. */
  private static Optional<Hit> entityAt(ChartRenderingInfo info, Point2D pointer) {
    return Optional.ofNullable(info.getEntityCollection())
        .map(entities -> entities.getEntity(pointer.getX(), pointer.getY()))
        .map(ChartEntity::getToolTipText)
        .map(text -> new Hit(pointer, text));
  }

  private Optional<Hit> nearestItem(ChartRenderingInfo info, Point2D pointer) {
    if (!(viewer.getChart().getPlot() instanceof XYPlot plot)) {
      return Optional.empty();
    }
    Rectangle2D area = info.getPlotInfo().getDataArea();
    Hit nearest = null;
    double reach = REACH;
    for (XYDataset data : plot.getDatasets().values()) {
      for (int series = 0; data != null && series < data.getSeriesCount(); series++) {
        for (int item = 0;
            item < data.getItemCount(series)
                && plot.getRendererForDataset(data).isSeriesVisible(series);
            item++) {
          Point2D at =
              new Point2D.Double(
                  plot.getDomainAxis()
                      .valueToJava2D(data.getXValue(series, item), area, plot.getDomainAxisEdge()),
                  plot.getRangeAxis()
                      .valueToJava2D(data.getYValue(series, item), area, plot.getRangeAxisEdge()));
          if (area.contains(at) && at.distance(pointer) <= reach) {
            XYToolTipGenerator words =
                plot.getRendererForDataset(data).getToolTipGenerator(series, item);
            if (words != null) {
              reach = at.distance(pointer);
              nearest = new Hit(at, words.generateToolTip(data, series, item));
            }
          }
        }
      }
    }
    return Optional.ofNullable(nearest);
  }
}
