package org.dmin.gf2;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mutable matrix over GF(2), stored as packed rows. Long work heeds {@link Cancellation}. */
public final class BitMatrix implements Matrix {
  private static final long LONG_WORK = 1 << 22;

  private final long[][] rows;
  private final int columns;

  /** The zero matrix. */
  public BitMatrix(int rows, int columns) {
    this(new long[rows][], columns);
    for (int r = 0; r < rows; r++) {
      heedCancellation(r);
      this.rows[r] = new long[Bits.words(columns)];
    }
  }

  private BitMatrix(long[][] rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes over packed rows without copying; each has exactly the words that the columns need. */
  public static BitMatrix wrap(long[][] rows, int columns) {
    return new BitMatrix(rows, columns);
  }

  public static BitMatrix of(int columns, List<BitVector> rows) {
    return new BitMatrix(rows.stream().map(BitVector::toWords).toArray(long[][]::new), columns);
  }

  @Override
  public int rows() {
    return rows.length;
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public int[] ones(int row) {
    return Bits.positions(rows[row]);
  }

  @Override
  public int weight(int row) {
    return Bits.weight(rows[row]);
  }

  @Override
  public BitMatrix dense() {
    return this;
  }

  @Override
  public boolean get(int row, int column) {
    return Bits.get(rows[row], column);
  }

  public void set(int row, int column) {
    Bits.set(rows[row], column);
  }

  public void flip(int row, int column) {
    Bits.flip(rows[row], column);
  }

  /** The row's own storage, not a copy. */
  public long[] row(int row) {
    return rows[row];
  }

  public BitVector vector(int row) {
    return BitVector.ofWords(columns, rows[row]);
  }

  public BitMatrix copy() {
    long[][] copied = new long[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      heedCancellation(r);
      copied[r] = rows[r].clone();
    }
    return new BitMatrix(copied, columns);
  }

  @Override
  public BitMatrix transpose() {
    BitMatrix transposed = new BitMatrix(columns, rows.length);
    long[] tile = new long[64];
    for (int top = 0; top < rows.length; top += 64) {
      heedCancellation(top);
      for (int left = 0; left < columns; left += 64) {
        for (int i = 0; i < 64; i++) {
          tile[i] = top + i < rows.length ? rows[top + i][left >>> 6] : 0;
        }
        transposeTile(tile);
        for (int i = 0; i < Math.min(64, columns - left); i++) {
          transposed.rows[left + i][top >>> 6] = tile[i];
        }
      }
    }
    return transposed;
  }

  /** Transposes 64 × 64 bits by swapping ever smaller blocks across the diagonal. */
  public static void transposeTile(long[] tile) {
    long mask = 0xFFFFFFFFL;
    for (int size = 32; size > 0; size >>>= 1, mask ^= mask << size) {
      for (int i = 0; i < 64; i = (i + size + 1) & ~size) {
        long differing = ((tile[i] >>> size) ^ tile[i + size]) & mask;
        tile[i] ^= differing << size;
        tile[i + size] ^= differing;
      }
    }
  }

  /** The matrix whose column j is this one's column {@code chosen[j]}. */
  public BitMatrix selectColumns(int[] chosen) {
    // Neighbouring columns that stay within a word on both sides move together.
    int[] runs =
        IntStream.rangeClosed(0, chosen.length)
            .filter(
                j ->
                    j == chosen.length
                        || j % 64 == 0
                        || chosen[j] % 64 == 0
                        || chosen[j] != chosen[j - 1] + 1)
            .toArray();
    BitMatrix selected = new BitMatrix(rows.length, chosen.length);
    for (int r = 0; r < rows.length; r++) {
      heedCancellation(r);
      for (int i = 0; i + 1 < runs.length; i++) {
        int to = runs[i];
        int from = chosen[to];
        selected.rows[r][to >>> 6] |=
            ((rows[r][from >>> 6] >>> from) & (-1L >>> (64 - (runs[i + 1] - to)))) << to;
      }
    }
    return selected;
  }

  /** Work on a small matrix is never cut short, so it may serve to wind a run up. */
  private void heedCancellation(int row) {
    if (row % 64 == 0 && (long) row * columns >= LONG_WORK) {
      Cancellation.check();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BitMatrix that
        && columns == that.columns
        && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  /** One line of 0 and 1 a row. */
  @Override
  public String toString() {
    return IntStream.range(0, rows()).mapToObj(r -> vector(r) + "\n").collect(Collectors.joining());
  }
}
