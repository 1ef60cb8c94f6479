package org.dmin.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.dmin.run.study.Quartiles;

/** The median and the quartiles of several curves at one x. */
public record Spread(double x, Quartiles of) {
  /**
   * The spread at each x of a grid. A curve is infinite where it has not begun, and the spread
   * starts once three quarters of them have.
   */
  public static List<Spread> along(double[] grid, List<DoubleUnaryOperator> curves) {
    return Arrays.stream(grid)
        .mapToObj(
            x ->
                new Spread(
                    x,
                    Quartiles.of(
                        curves.stream().mapToDouble(curve -> curve.applyAsDouble(x)).toArray())))
        .filter(spread -> Double.isFinite(spread.of.upper()))
        .toList();
  }

  /** "median 52, quartiles 51 to 54". */
  public String describe() {
    return "median "
        + StudyView.number(of.median())
        + ", quartiles "
        + StudyView.number(of.lower())
        + " to "
        + StudyView.number(of.upper());
  }
}
