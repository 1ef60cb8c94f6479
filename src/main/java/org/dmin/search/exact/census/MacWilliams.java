package org.dmin.search.exact.census;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The MacWilliams identities, in whole numbers. */
final class MacWilliams {
  private MacWilliams() {}

  /**
   * The code's numbers of words up to a weight, from those of its dual, which has this dimension.
   */
  static SortedMap<Integer, BigInteger> transform(long[] dual, int dimension, int upTo) {
    int n = dual.length - 1;
    BigInteger[] sums = new BigInteger[upTo + 1];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int x = 0; x <= n; x++) {
      if (dual[x] == 0) {
        continue;
      }
      // Krawtchouk: (w + 1) K[w + 1] = (n − 2x) K[w] − (n − w + 1) K[w − 1], here times the count.
      BigInteger before = BigInteger.ZERO;
      BigInteger term = BigInteger.valueOf(dual[x]);
      for (int w = 0; w <= upTo; w++) {
        sums[w] = sums[w].add(term);
        BigInteger next =
            term.multiply(BigInteger.valueOf(n - 2L * x))
                .subtract(before.multiply(BigInteger.valueOf(n - w + 1L)))
                .divide(BigInteger.valueOf(w + 1L));
        before = term;
        term = next;
      }
    }
    SortedMap<Integer, BigInteger> counts = new TreeMap<>();
    for (int w = 0; w <= upTo; w++) {
      if (sums[w].signum() != 0) {
        if (sums[w].signum() < 0 || sums[w].getLowestSetBit() < dimension) {
          throw new IllegalStateException("the dual's weights belong to no linear code");
        }
        counts.put(w, sums[w].shiftRight(dimension));
      }
    }
    return counts;
  }
}
