package org.dmin.code;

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

  SystematicForm systematic();
}
