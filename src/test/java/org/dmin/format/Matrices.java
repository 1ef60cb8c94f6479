package org.dmin.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;

/** Matrices and files for the tests. */
final class Matrices {
  private Matrices() {}

  static BitMatrix of(String... rows) {
    return BitMatrix.of(rows[0].length(), Arrays.stream(rows).map(BitVector::parse).toList());
  }

  static BitMatrix random(Random random, int rows, int columns) {
    BitMatrix matrix = new BitMatrix(rows, columns);
    for (int i = 0; i < rows * columns; i++) {
      if (random.nextBoolean()) {
        matrix.set(i / columns, i % columns);
      }
    }
    return matrix;
  }

  /** Gallager's (3, 6)-regular ensemble: three bands, each of which covers every column once. */
  static BitMatrix gallager(Random random, int n) {
    BitMatrix h = new BitMatrix(n / 2, n);
    List<Integer> columns = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    for (int band = 0; band < 3; band++) {
      for (int i = 0; i < n; i++) {
        h.set(band * n / 6 + i / 6, columns.get(i));
      }
      Collections.shuffle(columns, random);
    }
    return h;
  }

  /** Whether the word satisfies the check in row r. */
  static boolean satisfies(BitMatrix checks, int r, BitVector word) {
    return Arrays.stream(word.positions()).filter(c -> checks.get(r, c)).count() % 2 == 0;
  }

  static String text(BitMatrix matrix, String start, String separator, String end) {
    return matrix
        .toString()
        .lines()
        .map(row -> start + String.join(separator, row.split("", 0)) + end)
        .collect(Collectors.joining());
  }

  static byte[] bytes(OutputFormat format, BitMatrix matrix, Role role) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      format.write(matrix, role, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static Reading read(String text) {
    return read(text, ReadOptions.DEFAULT);
  }

  static Reading read(String text, ReadOptions options) {
    return MatrixFile.ofText("m", text).read(options);
  }

  static Reading read(byte[] bytes) {
    return MatrixFile.ofBytes("m", bytes).read(ReadOptions.DEFAULT);
  }
}
