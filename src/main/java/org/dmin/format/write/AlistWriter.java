package org.dmin.format.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/** Writes an {@link Alist}, padded with zeros, which is the form that most programs need. */
final class AlistWriter {
  private AlistWriter() {}

  static void write(BitMatrix matrix, Writer out) throws IOException {
    BitMatrix columns = matrix.transpose();
    int[] columnDegrees = degrees(columns);
    int[] rowDegrees = degrees(matrix);
    int[] largest = {
      Arrays.stream(columnDegrees).max().orElse(0), Arrays.stream(rowDegrees).max().orElse(0)
    };
    for (int[] numbers :
        List.of(new int[] {matrix.columns(), matrix.rows()}, largest, columnDegrees, rowDegrees)) {
      line(numbers, out);
    }
    lists(columns, largest[0], out);
    lists(matrix, largest[1], out);
  }

  private static int[] degrees(BitMatrix matrix) {
    return IntStream.range(0, matrix.rows()).map(r -> Bits.weight(matrix.row(r))).toArray();
  }

  private static void lists(BitMatrix matrix, int width, Writer out) throws IOException {
    for (int r = 0; r < matrix.rows(); r++) {
      line(
          Arrays.copyOf(
              Arrays.stream(Bits.positions(matrix.row(r))).map(c -> c + 1).toArray(), width),
          out);
    }
  }

  private static void line(int[] numbers, Writer out) throws IOException {
    Cancellation.check();
    out.write(
        Arrays.stream(numbers)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" ", "", "\n")));
  }
}
