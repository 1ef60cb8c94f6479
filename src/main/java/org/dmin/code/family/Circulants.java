package org.dmin.code.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;

/** Codes made of circulant blocks. */
final class Circulants {
  private static final Pattern BLOCKS = Pattern.compile("(\\d+)(?:x(\\d+))?");
  private static final int MAX_ROWS = 16_384;

  private Circulants() {}

  /** [I | A], where A is a circulant below a row of ones and beside a column of ones. */
  static LinearCode bordered(BitVector header) {
    int m = header.length();
    LinearCode.checkLength(2L * m + 2);
    int[] ones = header.positions();
    BitMatrix a = new BitMatrix(m + 1, m + 1);
    if (m % 2 == 0) {
      a.set(0, 0);
    }
    for (int i = 0; i < m; i++) {
      a.set(0, 1 + i);
      a.set(1 + i, 0);
      for (int one : ones) {
        a.set(1 + i, 1 + (one + i) % m);
      }
    }
    return LinearCode.ofSystematic("bdc:" + header, a);
  }

  /** The span of some rows under the shift that turns every block by one place. */
  static LinearCode quasiCyclic(SpecValues values) {
    int[] blocks = blocks(values.text(0));
    int n = IntStream.of(blocks).sum();
    int order = IntStream.of(blocks).max().orElseThrow();
    if (IntStream.of(blocks).anyMatch(length -> order % length != 0)) {
      throw new BadInputException("each block's length must divide the longest, " + order);
    }
    if ((values.texts().size() - 1L) * order > MAX_ROWS) {
      throw new BadInputException("the rows have more than " + MAX_ROWS + " shifts in all");
    }
    List<BitVector> rows = new ArrayList<>();
    for (String row : values.texts().subList(1, values.texts().size())) {
      List<Polynomial> parts = SpecValues.hexes(row);
      if (parts.size() != blocks.length) {
        throw new BadInputException(
            "the row " + row + " has " + parts.size() + " blocks, not " + blocks.length);
      }
      for (int shift = 0; shift < order; shift++) {
        rows.add(shifted(parts, blocks, n, shift));
      }
    }
    return LinearCode.ofGenerator("qc:" + String.join(",", values.texts()), BitMatrix.of(n, rows));
  }

  private static BitVector shifted(List<Polynomial> parts, int[] blocks, int n, int shift) {
    IntStream.Builder ones = IntStream.builder();
    for (int b = 0, start = 0; b < blocks.length; start += blocks[b++]) {
      if (parts.get(b).degree() >= blocks[b]) {
        throw new BadInputException(
            parts.get(b).bits().toString(16) + " does not fit a block of " + blocks[b] + " bits");
      }
      for (int exponent : parts.get(b).exponents()) {
        ones.add(start + (exponent + shift) % blocks[b]);
      }
    }
    return BitVector.ofPositions(n, ones.build().toArray());
  }

  private static int[] blocks(String text) {
    int[] blocks = {};
    for (String term : text.split("\\+", -1)) {
      Matcher match = BLOCKS.matcher(term);
      if (!match.matches()) {
        throw new BadInputException("write the blocks' lengths like 15x3+5+1, not '" + text + "'");
      }
      int length = LinearCode.checkLength(SpecValues.whole(match.group(1)));
      int count = match.group(2) == null ? 1 : SpecValues.whole(match.group(2));
      LinearCode.checkLength((long) length * count + IntStream.of(blocks).sum());
      blocks = Arrays.copyOf(blocks, blocks.length + count);
      Arrays.fill(blocks, blocks.length - count, blocks.length, length);
    }
    return blocks;
  }
}
