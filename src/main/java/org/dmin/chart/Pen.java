package org.dmin.chart;

import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.util.ShapeUtils;

/**
 * How one of several curves is drawn.
 *
 * @param mark is set along the curve at places of its own, so that it shows where curves coincide
 *     and in a print without colour
 * @param stepped whether the curve keeps each value until its next point
 */
public record Pen(Color color, Stroke stroke, Optional<Shape> mark, boolean stepped) {
  private static final List<Shape> MARKS =
      List.of(
          new Ellipse2D.Double(-4, -4, 8, 8),
          new Rectangle2D.Double(-3.5, -3.5, 7, 7),
          ShapeUtils.createUpTriangle(4.5f),
          ShapeUtils.createDiamond(5),
          ShapeUtils.createDownTriangle(4.5f),
          ShapeUtils.createDiagonalCross(3, 1),
          ShapeUtils.createRegularCross(4.5f, 1.3f));

  /** The mark that goes with a colour of {@link ChartStyle#series}. */
  public static Shape markOf(int series) {
    return MARKS.get(Math.floorMod(series, MARKS.size()));
  }
}
