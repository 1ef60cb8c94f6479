package org.dmin.gf2;

import java.util.stream.IntStream;

/** A matrix over GF(2), for what reads it by its ones and need not know how it is stored. */
public sealed interface Matrix permits BitMatrix, SparseMatrix {
  int rows();

  int columns();

  /** The columns of a row's ones, ascending. It may be shared: never modify it. */
  int[] ones(int row);

  int weight(int row);

  boolean get(int row, int column);

  Matrix transpose();

  /** The matrix as packed rows: itself, or a new one. */
  BitMatrix dense();

  /** The number of ones. */
  default long weight() {
    return IntStream.range(0, rows()).mapToLong(this::weight).sum();
  }
}
