package org.dmin.gf2;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable matrix over GF(2), stored as the columns of each row's ones. */
public final class SparseMatrix implements Matrix {
  private final int[][] rows;
  private final int columns;

  /** Collects ones in any order. A row takes room only once it has one. */
  public static final class Builder {
    private static final int[] EMPTY = {};

    private final int[][] rows;
    private final int[] weights;
    private final int columns;

    public Builder(int rows, int columns) {
      this.rows = new int[rows][];
      Arrays.fill(this.rows, EMPTY);
      weights = new int[rows];
      this.columns = columns;
    }

    public int rows() {
      return rows.length;
    }

    public int columns() {
      return columns;
    }

    /** Flips an entry, and says whether it is now 1. */
    public boolean flip(int row, int column) {
      int weight = weights[row];
      int at = Arrays.binarySearch(rows[row], 0, weight, Objects.checkIndex(column, columns));
      if (at >= 0) {
        System.arraycopy(rows[row], at + 1, rows[row], at, --weights[row] - at);
        return false;
      }
      if (weight == rows[row].length) {
        rows[row] = Arrays.copyOf(rows[row], 2 * weight + 4);
      }
      System.arraycopy(rows[row], ~at, rows[row], ~at + 1, weight - ~at);
      rows[row][~at] = column;
      weights[row]++;
      return true;
    }

    public SparseMatrix build() {
      int[][] trimmed = new int[rows.length][];
      Arrays.setAll(trimmed, r -> Arrays.copyOf(rows[r], weights[r]));
      return wrap(trimmed, columns);
    }
  }

  private SparseMatrix(int[][] rows, int columns) {
    this.rows = rows;
    this.columns = columns;
  }

  /** Takes over the rows without copying; each is strictly ascending and within the columns. */
  public static SparseMatrix wrap(int[][] rows, int columns) {
    return new SparseMatrix(rows, columns);
  }

  public static SparseMatrix of(Matrix matrix) {
    int[][] rows = new int[matrix.rows()][];
    Arrays.setAll(rows, matrix::ones);
    return wrap(rows, matrix.columns());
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
    return rows[row];
  }

  @Override
  public int weight(int row) {
    return rows[row].length;
  }

  @Override
  public boolean get(int row, int column) {
    return Arrays.binarySearch(rows[row], column) >= 0;
  }

  public SparseMatrix selectRows(int[] chosen) {
    return wrap(Arrays.stream(chosen).mapToObj(this::ones).toArray(int[][]::new), columns);
  }

  @Override
  public SparseMatrix transpose() {
    int[] counts = new int[columns];
    for (int[] row : rows) {
      for (int c : row) {
        counts[c]++;
      }
    }
    int[][] transposed = new int[columns][];
    Arrays.setAll(transposed, c -> new int[counts[c]]);
    for (int r = rows.length - 1; r >= 0; r--) {
      for (int c : rows[r]) {
        transposed[c][--counts[c]] = r;
      }
    }
    return wrap(transposed, rows.length);
  }

  /** 64 sums of rows, sliced: sum j has the rows whose entry has bit j. */
  public long[] sums(long[] chosen) {
    long[] sums = new long[columns];
    for (int r = 0; r < rows.length; r++) {
      if (chosen[r] != 0) {
        for (int c : rows[r]) {
          sums[c] ^= chosen[r];
        }
      }
    }
    return sums;
  }

  @Override
  public BitMatrix dense() {
    long[][] packed = new long[rows.length][];
    for (int r = 0; r < rows.length; r++) {
      Cancellation.check();
      packed[r] = new long[Bits.words(columns)];
      for (int c : rows[r]) {
        Bits.set(packed[r], c);
      }
    }
    return BitMatrix.wrap(packed, columns);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseMatrix that
        && columns == that.columns
        && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }
}
