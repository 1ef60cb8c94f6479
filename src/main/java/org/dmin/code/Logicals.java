package org.dmin.code;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/**
 * Tells the codewords that count from those of a subcode, the stabilisers, that do not. A codeword
 * counts just if it meets one of the logical operators oddly.
 *
 * <p>The operators are zero outside the code's leftmost information set, and reduced there, so they
 * depend on nothing but the code and the subcode.
 */
public final class Logicals {
  private final TannerGraph stabilisers;
  private final BitMatrix operators;
  private final BitMatrix columns;

  /** For the subcode that the checks of the graph span, each of which must be a codeword. */
  Logicals(SystematicForm code, TannerGraph stabilisers) {
    this.stabilisers = stabilisers;
    SystematicForm onMessages =
        SystematicForm.ofParityCheck(stabilisers.matrix().selectColumns(code.information));
    operators = new BitMatrix(onMessages.k(), code.n());
    for (int row = 0; row < onMessages.k(); row++) {
      for (int bit : onMessages.rowSupport(row)) {
        operators.set(row, code.information[bit]);
      }
    }
    columns = operators.transpose();
  }

  /** The number of operators: the dimension of the code less that of the subcode. */
  public int count() {
    return operators.rows();
  }

  /** One row an operator. Shared: never modify it. */
  public BitMatrix operators() {
    return operators;
  }

  /**
   * One bit for each operator that has this coordinate. A codeword counts just if the columns of
   * its ones do not add up to zero. Shared: never modify it.
   */
  public long[] column(int coordinate) {
    return columns.row(coordinate);
  }

  /** The user's own generators of the subcode, as the checks of a graph. */
  public TannerGraph stabilisers() {
    return stabilisers;
  }

  /** Whether a word meets some operator oddly. */
  public boolean meet(BitVector word) {
    return meet(word.positions());
  }

  /** The same for the word with ones at these coordinates. */
  public boolean meet(int[] support) {
    for (int w = 0; w < Bits.words(count()); w++) {
      long sum = 0;
      for (int coordinate : support) {
        sum ^= columns.row(coordinate)[w];
      }
      if (sum != 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether an automorphism of the code maps the subcode onto itself. */
  boolean areKeptBy(IntUnaryOperator permutation) {
    for (int s = 0; s < stabilisers.checks(); s++) {
      Cancellation.check();
      if (meet(Arrays.stream(stabilisers.positionsOf(s)).map(permutation).toArray())) {
        return false;
      }
    }
    return true;
  }

  /** Whether every stabiliser has even weight. */
  public boolean stabilisersAreEven() {
    return IntStream.range(0, stabilisers.checks())
        .allMatch(s -> stabilisers.positionsOf(s).length % 2 == 0);
  }
}
