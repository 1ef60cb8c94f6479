package org.dmin.search.exact.census;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;

/**
 * Weighs all words that [I | A] generates, in numbered units. A Gray code steps through the sums of
 * the upper rows, and each meets a table of all sums of the lower rows.
 */
final class GrayCode {
  private static final int TABLE_ROWS = 10;
  private static final int UNIT_BITS = 22;
  private final BitMatrix a;
  private final int length;
  private final boolean mirrored;
  private final int tableRows;
  private final int stepRows;
  private final long units;

  /** By 64-bit column, then by message. */
  private final long[][] table;

  private final int[] messageWeights;

  GrayCode(BitMatrix a) {
    this.a = a;
    length = a.rows() + a.columns();
    // With the all-one word in the code, half of the words are the complements of the others.
    mirrored = a.rows() > 0 && Bits.weight(parity((1L << a.rows()) - 1)) == a.columns();
    int rows = a.rows() - (mirrored ? 1 : 0);
    int words = Bits.words(a.columns());
    tableRows = Math.min(rows, TABLE_ROWS);
    stepRows = Math.min(rows, UNIT_BITS - (32 - Integer.numberOfLeadingZeros(words))) - tableRows;
    units = 1L << (rows - tableRows - stepRows);
    table = new long[words][1 << tableRows];
    for (int w = 0; w < words; w++) {
      for (int i = 1; i < 1 << tableRows; i++) {
        table[w][i] = table[w][i & (i - 1)] ^ a.row(Integer.numberOfTrailingZeros(i))[w];
      }
    }
    messageWeights = IntStream.range(0, 1 << tableRows).map(Integer::bitCount).toArray();
  }

  long units() {
    return units;
  }

  /** The words that one unit accounts for. */
  long unitWords() {
    return (mirrored ? 2L : 1L) << (tableRows + stepRows);
  }

  /** How many words of the unit have each weight. */
  int[] histogram(long unit) {
    // Two banks, so that equal weights in a row do not wait for each other.
    int[] even = new int[length + 1];
    int[] odd = new int[length + 1];
    walk(unit, (_, weights) -> count(weights, even, odd));
    int[] counts = new int[length + 1];
    Arrays.setAll(
        counts, w -> even[w] + odd[w] + (mirrored ? even[length - w] + odd[length - w] : 0));
    return counts;
  }

  /** The messages of the first so many words of this weight, which the unit must have. */
  long[] messages(long unit, int weight, int count) {
    LongBuffer found = LongBuffer.allocate(count);
    walk(
        unit,
        (upper, weights) -> {
          for (int i = 0; i < weights.length && found.hasRemaining(); i++) {
            if (weights[i] == weight) {
              found.put(upper | i);
            }
            if (mirrored && weights[i] == length - weight && found.hasRemaining()) {
              found.put((upper | i) ^ ((1L << a.rows()) - 1));
            }
          }
        });
    return found.array();
  }

  private interface Visitor {
    void visit(long upperMessage, int[] weights);
  }

  private void walk(long unit, Visitor visitor) {
    long message = unit << (tableRows + stepRows);
    long[] parity = parity(message);
    int[] weights = new int[messageWeights.length];
    for (int step = 0; step < 1 << stepRows; step++) {
      if (step > 0) {
        int row = tableRows + Integer.numberOfTrailingZeros(step);
        message ^= 1L << row;
        Bits.xor(parity, a.row(row));
      }
      weigh(Long.bitCount(message), parity, weights);
      visitor.visit(message, weights);
    }
  }

  private void weigh(int messageWeight, long[] parity, int[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] = messageWeights[i] + messageWeight;
    }
    for (int w = 0; w < parity.length; w++) {
      add(table[w], parity[w], weights);
    }
  }

  private static void add(long[] column, long bits, int[] weights) {
    for (int i = 0; i < weights.length; i++) {
      weights[i] += Long.bitCount(column[i] ^ bits);
    }
  }

  private static void count(int[] weights, int[] even, int[] odd) {
    int half = weights.length / 2;
    for (int i = 0; i < half; i++) {
      even[weights[i]]++;
      odd[weights[half + i]]++;
    }
    if (half == 0) {
      even[weights[0]]++;
    }
  }

  private long[] parity(long message) {
    long[] parity = new long[Bits.words(a.columns())];
    for (int row : Bits.positions(new long[] {message})) {
      Bits.xor(parity, a.row(row));
    }
    return parity;
  }
}
