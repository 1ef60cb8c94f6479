package org.dmin.code;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.dmin.gf2.BitVector;

/** A way to hold a set of codewords. */
sealed interface Form permits SystematicForm, SparseForm, CssCode {
  int n();

  int k();

  /** Whether the word with ones at these distinct coordinates is a codeword. */
  boolean contains(int[] support);

  boolean isKeptBy(IntUnaryOperator permutation);

  /** A nonzero codeword, found without any long computation. */
  BitVector quickWord();

  /** A lightest nonzero word, if it has weight 1 or 2. */
  default Optional<BitVector> wordUpToWeightTwo() {
    return systematic().wordUpToWeightTwo();
  }

  /** The greatest of 4, 2 and 1 that divides every weight. */
  default int divisor() {
    return systematic().divisor();
  }

  SystematicForm systematic();
}
