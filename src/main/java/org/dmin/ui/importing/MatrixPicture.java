package org.dmin.ui.importing;

import java.util.Arrays;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Matrix;

/** A whole matrix as pixels, in translucent colours that suit both themes. */
final class MatrixPicture {
  private static final int MAX_WIDTH = 440;
  private static final int MAX_HEIGHT = 300;
  private static final int MAX_CELL = 24;
  private static final int ONE = 0xFF2F81F7;
  private static final int ZERO = 0x22808890;

  private final int width;
  private final int height;
  private final int[] pixels;

  private MatrixPicture(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /** Call it in the background. */
  static MatrixPicture of(Matrix matrix) {
    double scale =
        Math.min((double) MAX_WIDTH / matrix.columns(), (double) MAX_HEIGHT / matrix.rows());
    return scale >= 1 ? enlarged(matrix, Math.min(MAX_CELL, (int) scale)) : reduced(matrix, scale);
  }

  private static MatrixPicture enlarged(Matrix matrix, int cell) {
    MatrixPicture picture = new MatrixPicture(matrix.columns() * cell, matrix.rows() * cell);
    int inked = cell > 5 ? cell - 1 : cell;
    Arrays.setAll(
        picture.pixels,
        i -> {
          int x = i % picture.width;
          int y = i / picture.width;
          return x % cell >= inked || y % cell >= inked
              ? 0
              : matrix.get(y / cell, x / cell) ? ONE : ZERO;
        });
    return picture;
  }

  /** A pixel shows its share of ones, but even a single one can be seen. */
  private static MatrixPicture reduced(Matrix matrix, double scale) {
    MatrixPicture picture =
        new MatrixPicture(
            Math.max(1, (int) (matrix.columns() * scale)),
            Math.max(1, (int) (matrix.rows() * scale)));
    int[] counts = picture.pixels;
    for (int r = 0; r < matrix.rows(); r++) {
      Cancellation.check();
      int start = r * picture.height / matrix.rows() * picture.width;
      for (int c : matrix.ones(r)) {
        counts[start + c * picture.width / matrix.columns()]++;
      }
    }
    int most = Arrays.stream(counts).max().orElse(1);
    Arrays.setAll(
        counts,
        i -> counts[i] == 0 ? ZERO : (110 + 145 * counts[i] / most) << 24 | (ONE & 0xFFFFFF));
    return picture;
  }

  Image image() {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }
}
