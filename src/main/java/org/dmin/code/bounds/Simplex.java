package org.dmin.code.bounds;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.gf2.Cancellation;

/**
 * Maximises c·x subject to Ax ≤ b and x ≥ 0, where b ≥ 0. Each number is the sum of two doubles:
 * Delsarte's programme loses about n/4 bits to cancellation, which is too much for the solvers of
 * libraries.
 */
final class Simplex {
  private static final double TOLERANCE = 1e-7;

  private final int rows;
  private final int columns;

  /** The tableau: the constraints with their right sides, then the objective. */
  private final double[][] high;

  private final double[][] low;

  /** Each row's and column's variable. The x come first, then the constraints' slacks. */
  private final int[] ofRow;

  private final int[] ofColumn;
  private final double[] gains;

  /** Takes [A b; −c 0], with each row and column to be scaled by the given power of two. */
  Simplex(BigInteger[][] tableau, int[] rowScales, int[] columnScales) {
    rows = tableau.length - 1;
    columns = tableau[0].length - 1;
    high = new double[rows + 1][columns + 1];
    low = new double[rows + 1][columns + 1];
    for (int r = 0; r <= rows; r++) {
      for (int c = 0; c <= columns; c++) {
        BigInteger value = tableau[r][c];
        int dropped = Math.max(0, value.bitLength() - 52);
        BigInteger top = value.shiftRight(dropped).shiftLeft(dropped);
        int scale = rowScales[r] + columnScales[c];
        set(
            r,
            c,
            Math.scalb(top.doubleValue(), scale),
            Math.scalb(value.subtract(top).doubleValue(), scale));
      }
    }
    ofRow = IntStream.range(columns, columns + rows).toArray();
    ofColumn = IntStream.range(0, columns).toArray();
    gains = Arrays.stream(high[rows]).map(gain -> -gain).toArray();
  }

  /**
   * Goes on to the maximum at which the x before {@code first} are 0. False if that reaches the
   * limit, or is not found.
   */
  boolean staysBelow(double limit, int first) {
    for (int step = 0; step < 50 * rows && high[rows][columns] < limit; step++) {
      Cancellation.check();
      int column = entering(first);
      if (column < 0) {
        return true;
      }
      int row = leaving(column);
      if (row < 0) {
        break;
      }
      pivot(row, column);
    }
    return false;
  }

  /** The scaled constraint's multiplier, times 2^shift. */
  BigInteger multiplier(int constraint, int shift) {
    return IntStream.range(0, columns)
        .filter(c -> ofColumn[c] == columns + constraint && high[rows][c] > 0)
        .mapToObj(c -> new BigDecimal(high[rows][c]).add(new BigDecimal(low[rows][c])))
        .map(
            value -> value.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(shift))).toBigInteger())
        .findFirst()
        .orElse(BigInteger.ZERO);
  }

  /** The steepest edge. */
  private int entering(int first) {
    double[] norms = new double[columns];
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        norms[c] += high[r][c] * high[r][c];
      }
    }
    int best = -1;
    double steepest = 0;
    for (int c = 0; c < columns; c++) {
      double noise = ofColumn[c] < columns ? TOLERANCE * gains[ofColumn[c]] : 1e-20;
      double slope = -high[rows][c] / Math.sqrt(1 + norms[c]);
      if (ofColumn[c] >= first && -high[rows][c] > noise && slope > steepest) {
        best = c;
        steepest = slope;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int r = 0; r < rows; r++) {
      double ratio = Math.max(0, high[r][columns]) / high[r][column];
      if (high[r][column] > 1e-24 && ratio < least) {
        best = r;
        least = ratio;
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    double inverse = 1 / high[row][column];
    double correction =
        inverse * (Math.fma(-inverse, high[row][column], 1) - inverse * low[row][column]);
    high[row][column] = 1;
    low[row][column] = 0;
    double[] pivotHigh = high[row];
    double[] pivotLow = low[row];
    high[row] = new double[columns + 1];
    low[row] = new double[columns + 1];
    addMultiple(row, inverse, correction, pivotHigh, pivotLow);
    for (int r = 0; r <= rows; r++) {
      if (r != row) {
        double factorHigh = -high[r][column];
        double factorLow = -low[r][column];
        set(r, column, 0, 0);
        addMultiple(r, factorHigh, factorLow, high[row], low[row]);
      }
    }
    int left = ofRow[row];
    ofRow[row] = ofColumn[column];
    ofColumn[column] = left;
  }

  /** Dekker's product and Knuth's sum, which keep their rounding errors. */
  private void addMultiple(int r, double byHigh, double byLow, double[] ofHigh, double[] ofLow) {
    for (int c = 0; c <= columns; c++) {
      double product = byHigh * ofHigh[c];
      double error = Math.fma(byHigh, ofHigh[c], -product) + byHigh * ofLow[c] + byLow * ofHigh[c];
      double old = high[r][c];
      double sum = old + product;
      double part = sum - old;
      set(r, c, sum, (old - (sum - part)) + (product - part) + error + low[r][c]);
    }
  }

  private void set(int r, int c, double large, double small) {
    high[r][c] = large + small;
    low[r][c] = small - (high[r][c] - large);
  }
}
