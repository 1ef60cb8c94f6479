package org.dmin.gf2;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A matrix in reduced row echelon form, without its zero rows. Reducing heeds interrupts. */
public final class Echelon {
  private final BitMatrix basis;
  private final int[] pivots;

  private Echelon(BitMatrix basis, int[] pivots) {
    this.basis = basis;
    this.pivots = pivots;
  }

  /** Reduces a copy of the matrix, taking the leftmost pivots. */
  public static Echelon of(BitMatrix matrix) {
    return of(matrix, IntStream.range(0, matrix.columns()).toArray());
  }

  /** Reduces a copy of the matrix, taking as pivots the first independent columns of the order. */
  public static Echelon of(BitMatrix matrix, int[] columnOrder) {
    return inPlace(matrix.copy(), columnOrder);
  }

  /** The same without a copy, which spoils the matrix. */
  public static Echelon inPlace(BitMatrix matrix, int[] columnOrder) {
    long[][] rows = new long[matrix.rows()][];
    Arrays.setAll(rows, matrix::row);
    int[] pivots = Elimination.reduce(rows, columnOrder);
    return new Echelon(
        BitMatrix.wrap(Arrays.copyOf(rows, pivots.length), matrix.columns()), pivots);
  }

  public int rank() {
    return pivots.length;
  }

  /** The nonzero rows; row i has the only one of column {@code pivots()[i]}. */
  public BitMatrix basis() {
    return basis;
  }

  public int[] pivots() {
    return pivots.clone();
  }

  /** The columns that are no pivots, ascending. */
  public int[] freeColumns() {
    BitVector taken = BitVector.ofPositions(basis.columns(), pivots);
    return IntStream.range(0, basis.columns()).filter(c -> !taken.get(c)).toArray();
  }
}
