package org.dmin.gf2;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rank of a sparse matrix, and the solutions of systems with it. {@link Peeling} leaves a small
 * core of rows, and only that is eliminated densely. Building one heeds {@link Cancellation}.
 *
 * <p>It works on 64 <i>sliced</i> vectors at once: bit j of entry i is entry i of vector j.
 */
public final class SparseSolver {
  private final SparseMatrix columns;
  private final Peeling triangle;

  /** The rows outside the triangle; the first {@code coreRank} are the core's pivots. */
  private final int[] coreRows;

  private final int[] coreColumns;

  /**
   * Entry i says which of the core's first pivot rows must be added to its row i to clear all the
   * core's columns so far. For a pivot row it holds bit i too, and clears the columns before i.
   */
  private final long[][] clearing;

  /** The core's pivot columns once the triangle is eliminated, on the core's pivot rows. */
  private final long[][] reduced;

  private int coreRank;

  public SparseSolver(SparseMatrix matrix) {
    columns = matrix.transpose();
    triangle = new Peeling(matrix);
    coreRows = others(matrix.rows(), triangle.pivotRows);
    int[] candidates = others(matrix.columns(), triangle.pivotColumns);
    int most = Math.min(coreRows.length, candidates.length);
    coreColumns = new int[most];
    clearing = new long[coreRows.length][Bits.words(most)];
    reduced = new long[most][];
    if (most > 0) {
      eliminateCore(candidates);
    }
  }

  public int rank() {
    return triangle.pivotRows.length + coreRank;
  }

  /** The columns that depend on the others, ascending. Solutions leave them at zero. */
  public int[] freeColumns() {
    return others(
        columns.rows(),
        IntStream.concat(
                Arrays.stream(triangle.pivotColumns), Arrays.stream(coreColumns, 0, coreRank))
            .toArray());
  }

  /** About how many word operations a call of {@link #solve} takes. */
  public long cost() {
    return 2 * columns.weight() + columns.rows() + 2L * coreRank * coreRank;
  }

  /**
   * Finds the columns that add up to each of 64 sliced vectors, and takes them off in place. So a
   * lane is left all zero just if it has a solution.
   */
  public long[] solve(long[] sums) {
    long[] solution = new long[columns.rows()];
    substitute(sums, solution);
    long lanes = 0;
    for (int i = 0; i < coreRank; i++) {
      lanes |= sums[coreRows[i]];
    }
    if (lanes != 0) {
      long[] taken = new long[coreRank];
      for (; lanes != 0; lanes &= lanes - 1) {
        solveCore(sums, Long.numberOfTrailingZeros(lanes), taken);
      }
      for (int i = 0; i < coreRank; i++) {
        take(coreColumns[i], taken[i], sums, solution);
      }
      substitute(sums, solution);
    }
    return solution;
  }

  /** The 64 sliced words of the null space that agree with these on the free columns. */
  public long[] nullWords(long[] words) {
    long[] completed = solve(columns.sums(words));
    Bits.xor(completed, words);
    return completed;
  }

  private void solveCore(long[] sums, int lane, long[] taken) {
    long[] core = new long[Bits.words(coreRank)];
    for (int i = 0; i < coreRank; i++) {
      core[i >>> 6] |= (sums[coreRows[i]] >>> lane & 1) << i;
    }
    for (int i = coreRank - 1; i >= 0; i--) {
      if (dot(clearing[i], core)) {
        Bits.xor(core, reduced[i]);
        taken[i] |= 1L << lane;
      }
    }
  }

  private void substitute(long[] rest, long[] solution) {
    for (int i = triangle.pivotRows.length - 1; i >= 0; i--) {
      take(triangle.pivotColumns[i], rest[triangle.pivotRows[i]], rest, solution);
    }
  }

  private void take(int column, long lanes, long[] rest, long[] solution) {
    if (lanes != 0) {
      solution[column] ^= lanes;
      for (int row : columns.ones(column)) {
        rest[row] ^= lanes;
      }
    }
  }

  /** A column costs little once few rows are left to clear, so dependent rows do no harm. */
  private void eliminateCore(int[] candidates) {
    // What a one in each row leaves on the core's rows, once the triangle is eliminated.
    BitMatrix effect = new BitMatrix(columns.columns(), coreRows.length);
    for (int i = 0; i < coreRows.length; i++) {
      effect.set(coreRows[i], i);
    }
    for (int i = 0; i < triangle.pivotRows.length; i++) {
      Bits.xor(effect.row(triangle.pivotRows[i]), effectOf(triangle.pivotColumns[i], effect));
    }
    int[] order = IntStream.range(0, coreRows.length).toArray();
    for (int c = 0; c < candidates.length && coreRank < coreColumns.length; c++) {
      if (addPivot(effectOf(candidates[c], effect), order)) {
        coreColumns[coreRank++] = candidates[c];
      }
    }
    for (int i = 0; i < coreRank; i++) {
      reduced[i] = gather(reduced[i], order, coreRank);
    }
    int[] rows = coreRows.clone();
    Arrays.setAll(coreRows, i -> rows[order[i]]);
  }

  private long[] effectOf(int column, BitMatrix effect) {
    Cancellation.check();
    long[] sum = new long[Bits.words(coreRows.length)];
    for (int row : columns.ones(column)) {
      Bits.xor(sum, effect.row(row));
    }
    return sum;
  }

  private boolean addPivot(long[] column, int[] order) {
    long[] onPivots = gather(column, order, coreRank);
    boolean found = false;
    for (int i = coreRank; i < order.length; i++) {
      if (Bits.get(column, order[i]) == dot(clearing[i], onPivots)) {
        continue;
      }
      long[] row = clearing[i];
      if (found) {
        long[] pivot = clearing[coreRank];
        for (int w = 0, end = coreRank / 64 + 1; w < end; w++) {
          row[w] ^= pivot[w];
        }
      } else {
        found = true;
        Bits.set(row, coreRank);
        clearing[i] = clearing[coreRank];
        clearing[coreRank] = row;
        int index = order[i];
        order[i] = order[coreRank];
        order[coreRank] = index;
        reduced[coreRank] = column;
      }
    }
    return found;
  }

  private static long[] gather(long[] bits, int[] places, int count) {
    long[] gathered = new long[Bits.words(count)];
    for (int i = 0; i < count; i++) {
      gathered[i >>> 6] |= (bits[places[i] >>> 6] >>> places[i] & 1) << i;
    }
    return gathered;
  }

  private static boolean dot(long[] longer, long[] shorter) {
    long sum = 0;
    for (int w = 0; w < shorter.length; w++) {
      sum ^= longer[w] & shorter[w];
    }
    return Long.bitCount(sum) % 2 == 1;
  }

  private static int[] others(int count, int[] taken) {
    BitVector marks = BitVector.ofPositions(count, taken);
    return IntStream.range(0, count).filter(x -> !marks.get(x)).toArray();
  }
}
