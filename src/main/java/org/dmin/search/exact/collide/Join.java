package org.dmin.search.exact.collide;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The sums of r rows that are met as a low half and a high half.
 *
 * <p>Take cuts b₀ ≥ b₁ ≥ … ≥ b_{r−1}, and a sum with rows x₀ < x₁ < … < x_{r−1}. As i rises, x_i ≥
 * b_i turns true once and stays so. So for exactly one i from 0 to r, the first i rows lie below
 * b_{i−1} and the others from b_i on. Join i pairs those halves, where the low one ends before the
 * high one begins.
 */
record Join(Half low, Half high) {
  /** A join is not worth setting up for the sums of fewer than this share of a typical half. */
  private static final double NEGLIGIBLE = 0.01;

  /** All sums of {@code size} of the lowest, or the highest, so many rows. */
  record Half(boolean high, int rows, int size) {
    double count() {
      return binomial(rows, size);
    }
  }

  /** The joins that hold any sum, for cuts that never rise. */
  static List<Join> of(int k, int[] cuts) {
    int r = cuts.length;
    return IntStream.rangeClosed(0, r)
        .mapToObj(
            i ->
                new Join(
                    new Half(false, i == 0 ? 0 : cuts[i - 1], i),
                    new Half(true, i == r ? 0 : k - cuts[i], r - i)))
        .filter(join -> join.low.count() > 0 && join.high.count() > 0)
        .toList();
  }

  /**
   * Cuts that make the halves small: b_i bounds the low half of join i + 1 and the high one of i.
   */
  static int[] cuts(int k, int r) {
    double negligible = NEGLIGIBLE * Math.sqrt(binomial(k, r));
    int[] cuts = new int[r];
    int most = k;
    for (int i = 0; i < r; i++) {
      int low = 0;
      int high = most;
      // The sum of the two halves is convex in the cut.
      while (low < high) {
        int b = (low + high) >>> 1;
        if (binomial(b, i) >= binomial(k - b - 1, r - i - 1)) {
          high = b;
        } else {
          low = b + 1;
        }
      }
      most = binomial(k, r - i) < negligible && 2 * i >= r ? 0 : low;
      most = binomial(k, i + 1) < negligible && 2 * i < r ? k : most;
      cuts[i] = i == 0 ? most : Math.min(most, cuts[i - 1]);
    }
    return cuts;
  }

  /** About how many sums it holds. */
  double sums(int k) {
    if (low.size == 0 || high.size == 0) {
      return low.count() * high.count();
    }
    // By the last row of the low half, in at most a hundred strides.
    int stride = Math.ceilDiv(low.rows, 100);
    double sums = 0;
    for (int from = 0; from < low.rows; from += stride) {
      int to = Math.min(low.rows, from + stride);
      sums +=
          (binomial(to, low.size) - binomial(from, low.size))
              * binomial(Math.min(high.rows, k - (from + to + 1) / 2), high.size);
    }
    return sums;
  }

  static double binomial(int n, int size) {
    double count = size > n ? 0 : 1;
    for (int i = 0; i < Math.min(size, n - size); i++) {
      count = count * (n - i) / (i + 1);
    }
    return count;
  }
}
