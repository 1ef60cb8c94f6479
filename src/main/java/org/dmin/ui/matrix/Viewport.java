package org.dmin.ui.matrix;

import java.util.Arrays;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Matrix;

/**
 * The part of a matrix that a picture shows.
 *
 * @param left the column at the left edge, and likewise {@code top}; negative where there is a
 *     margin
 * @param scale the pixels to an entry
 */
record Viewport(double left, double top, double scale, int width, int height) {
  static final double LARGEST_SCALE = 28;

  /** The whole matrix, centred. */
  static Viewport fitting(Matrix matrix, int width, int height) {
    double scale =
        Math.min(
            LARGEST_SCALE,
            Math.min((double) width / matrix.columns(), (double) height / matrix.rows()));
    // Whole pixels keep small entries the same size.
    return new Viewport(0, 0, scale > 2 ? Math.floor(scale) : scale, width, height).within(matrix);
  }

  double column(double x) {
    return left + x / scale;
  }

  double row(double y) {
    return top + y / scale;
  }

  /** Larger by a factor, with the entry at (x, y) staying where it is. */
  Viewport zoomed(double factor, double x, double y) {
    double next = Math.min(LARGEST_SCALE, scale * factor);
    return new Viewport(column(x) - x / next, row(y) - y / next, next, width, height);
  }

  Viewport moved(double x, double y) {
    return new Viewport(left - x / scale, top - y / scale, scale, width, height);
  }

  /** Moved so that the matrix fills the picture, or sits in its middle. */
  Viewport within(Matrix matrix) {
    return new Viewport(
        start(left, matrix.columns() - width / scale),
        start(top, matrix.rows() - height / scale),
        scale,
        width,
        height);
  }

  /**
   * Paints ARGB pixels row by row. A pixel that covers many entries shows their share of ones, and
   * never so faintly that a single one is lost.
   */
  int[] paint(Matrix matrix, int ink, int paper) {
    int[] pixels = new int[width * height];
    int[] ones = new int[width];
    for (int y = 0; y < height; y++) {
      Cancellation.check();
      int from = (int) Math.floor(row(y));
      int to = Math.min(matrix.rows(), Math.max(from + 1, (int) Math.floor(row(y + 1.0))));
      if (from < 0 || from >= to || isGap(row(y))) {
        continue;
      }
      Arrays.fill(ones, 0);
      for (int r = from; r < to; r++) {
        addRow(matrix, r, ones);
      }
      for (int x = 0; x < width; x++) {
        int entries = (to - from) * (endColumn(x, matrix) - firstColumn(x));
        if (firstColumn(x) >= 0 && entries > 0 && !isGap(column(x))) {
          pixels[y * width + x] =
              ones[x] == 0 ? paper : (int) (90 + 165L * ones[x] / entries) << 24 | (ink & 0xffffff);
        }
      }
    }
    return pixels;
  }

  private void addRow(Matrix matrix, int row, int[] ones) {
    if (matrix instanceof BitMatrix dense) {
      for (int x = 0; x < width; x++) {
        ones[x] += count(dense.row(row), firstColumn(x), endColumn(x, matrix));
      }
      return;
    }
    for (int column : matrix.ones(row)) {
      int near = (int) Math.floor((column - left) * scale);
      for (int x = Math.max(0, near - 1); x < width && firstColumn(x) <= column; x++) {
        ones[x] += column < endColumn(x, matrix) ? 1 : 0;
      }
    }
  }

  /**
   * Tints some columns of a painted picture, and sets their ones as dots that show at any scale.
   */
  void mark(int[] pixels, Matrix matrix, int[] columns, int ink) {
    int tint = 0x38 << 24 | (ink & 0xffffff);
    double size = scale >= 6 ? scale - 1 : Math.max(4, scale);
    for (int column : columns) {
      double wide = Math.max(1, scale);
      fill(pixels, (column - left) * scale, -top * scale, wide, matrix.rows() * scale, tint);
    }
    double inset = scale >= 6 ? 1 : (scale - size) / 2;
    for (int row = 0; row < matrix.rows(); row++) {
      Cancellation.check();
      for (int column : matrix.ones(row)) {
        if (Arrays.binarySearch(columns, column) >= 0) {
          fill(
              pixels,
              (column - left) * scale + inset,
              (row - top) * scale + inset,
              size,
              size,
              ink);
        }
      }
    }
  }

  private void fill(int[] pixels, double x, double y, double wide, double high, int color) {
    int from = Math.clamp(Math.round(x), 0, width);
    int to = Math.clamp(Math.round(x + wide), 0, width);
    for (int line = Math.clamp(Math.round(y), 0, height);
        line < Math.min(height, Math.round(y + high));
        line++) {
      Arrays.fill(pixels, line * width + from, line * width + to, color);
    }
  }

  /** Large entries are set apart by a line of background. */
  private boolean isGap(double place) {
    return scale >= 6 && (place - Math.floor(place)) * scale < 0.999;
  }

  private int firstColumn(int x) {
    return (int) Math.floor(column(x));
  }

  private int endColumn(int x, Matrix matrix) {
    return Math.min(matrix.columns(), Math.max(firstColumn(x) + 1, firstColumn(x + 1)));
  }

  private static int count(long[] row, int from, int to) {
    int count = 0;
    for (int at = Math.max(0, from); at < to; at = (at | 63) + 1) {
      int length = Math.min(to - at, 64 - (at & 63));
      count += Long.bitCount((row[at >> 6] >>> at) << (64 - length));
    }
    return count;
  }

  private static double start(double wanted, double spare) {
    return spare <= 0 ? spare / 2 : Math.clamp(wanted, 0, spare);
  }
}
