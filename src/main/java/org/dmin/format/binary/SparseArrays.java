package org.dmin.format.binary;

import org.dmin.code.BadInputException;
import org.dmin.format.Sizes;
import org.dmin.gf2.SparseMatrix;

/** Builds a matrix from the sparse forms of SciPy, MATLAB and Octave. */
public final class SparseArrays {
  private SparseArrays() {}

  static SparseMatrix ofCoordinates(
      long height, long width, RawNumbers rows, RawNumbers columns, RawNumbers values) {
    if (Math.min(rows.count(), columns.count()) < values.count()) {
      throw damaged();
    }
    SparseMatrix.Builder matrix = zero(height, width);
    for (int i = 0; i < values.count(); i++) {
      put(matrix, (long) rows.get(i), (long) columns.get(i), values.get(i));
    }
    return matrix.build();
  }

  /** From lines of row, column and value, which count from 1. */
  public static SparseMatrix ofTriples(long height, long width, NumberGrid triples) {
    SparseMatrix.Builder matrix = zero(height, width);
    NumberGrid.Values values = triples.values();
    for (int i = 0; i < triples.rows(); i++) {
      put(matrix, (long) values.get(i, 0) - 1, (long) values.get(i, 1) - 1, values.get(i, 2));
    }
    return matrix.build();
  }

  /** Row or column j has the entries from {@code starts[j]} to before {@code starts[j + 1]}. */
  static SparseMatrix ofCompressed(
      long height,
      long width,
      boolean byRows,
      RawNumbers starts,
      RawNumbers indices,
      RawNumbers values) {
    if (starts.count() != (byRows ? height : width) + 1
        || starts.count() == 0
        || starts.get(0) != 0) {
      throw damaged();
    }
    SparseMatrix.Builder matrix = zero(height, width);
    int i = 0;
    for (int j = 0; j + 1 < starts.count(); j++) {
      double end = starts.get(j + 1);
      if (!(end >= i && end <= Math.min(indices.count(), values.count()))) {
        throw damaged();
      }
      for (; i < end; i++) {
        long index = (long) indices.get(i);
        put(matrix, byRows ? j : index, byRows ? index : j, values.get(i));
      }
    }
    return matrix.build();
  }

  private static SparseMatrix.Builder zero(long height, long width) {
    Sizes.check(0, height, width);
    return new SparseMatrix.Builder((int) height, (int) width);
  }

  private static void put(SparseMatrix.Builder matrix, long r, long c, double value) {
    if (r < 0 || r >= matrix.rows() || c < 0 || c >= matrix.columns()) {
      throw fault(r, c, "outside the matrix");
    }
    if (value != 0 && value != 1) {
      throw fault(r, c, "'" + NumberGrid.text(value) + "', not 0 or 1; only binary codes are read");
    }
    if (value == 1 && !matrix.flip((int) r, (int) c)) {
      throw fault(r, c, "given twice");
    }
  }

  private static BadInputException fault(long r, long c, String what) {
    return new BadInputException("row " + (r + 1) + ", column " + (c + 1) + " is " + what);
  }

  private static BadInputException damaged() {
    return new BadInputException("the parts of the sparse matrix do not fit together");
  }
}
