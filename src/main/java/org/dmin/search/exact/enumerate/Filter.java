package org.dmin.search.exact.enumerate;

import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/**
 * A quick test that every light word passes and few others do.
 *
 * <p>The redundancy is folded by XOR into a key of 4-bit groups, eight to an int. A word with at
 * most {@code slack} ones in its redundancy has at most that many groups that are not zero, and at
 * most that many ones in its key.
 *
 * @param batches the ints in a key
 * @param sliced whether a {@link Sieve} counts the zero groups; if not, each key is weighed
 */
record Filter(int redundancy, int slack, int batches, boolean sliced) {
  static final int GROUPS_PER_BATCH = 8;
  private static final int MAX_BATCHES = 256;

  /** The cheapest filter for kernels of so many lanes, if the redundancy looks random. */
  static Filter best(int redundancy, int slack, int lanes) {
    Filter best = new Filter(redundancy, slack, Math.ceilDiv(redundancy, 32), false);
    double least = best.nanosPerWord(lanes);
    int most = Math.min(MAX_BATCHES, Math.ceilDiv(redundancy, GROUPS_PER_BATCH));
    for (int batches = Math.max(0, slack) / GROUPS_PER_BATCH + 1; batches <= most; batches++) {
      Filter filter = new Filter(redundancy, slack, batches, true);
      if (filter.zeroGroups() > Sieve.MAX_WANTED || filter.sieveNanos(lanes) > least) {
        break;
      }
      double nanos = filter.nanosPerWord(lanes);
      if (nanos < least) {
        best = filter;
        least = nanos;
      }
    }
    return best;
  }

  /** A light word has at least this many zero groups. */
  int zeroGroups() {
    return groups() - slack;
  }

  /** The keys of all rows, one after the other. The key of a sum is the sum of the keys. */
  int[] keys(BitMatrix rows) {
    int[] keys = new int[rows.rows() * batches];
    for (int row = 0; row < rows.rows(); row++) {
      Cancellation.check();
      for (int column : Bits.positions(rows.row(row))) {
        int group = column % groups();
        int bit = column / groups() % 4;
        keys[row * batches + group / GROUPS_PER_BATCH] ^=
            1 << (4 * (group % GROUPS_PER_BATCH) + bit);
      }
    }
    return keys;
  }

  /** The time for a word on the reference machine. */
  double nanosPerWord(int lanes) {
    return sliced ? sieveNanos(lanes) + passRate() * (20 + 0.5 * batches) : 0.6 + 0.2 * batches;
  }

  /** The part of that time that the sieve takes. */
  double sieveNanos(int lanes) {
    return (1 + (lanes >= 8 ? 3.5 : lanes >= 2 ? 5.5 : 13) * batches) / (64 * lanes);
  }

  private int groups() {
    return GROUPS_PER_BATCH * batches;
  }

  /** The upper tail of a binomial distribution with the mean chance that a group is zero. */
  private double passRate() {
    int groups = groups();
    int bits = Math.min(redundancy, 4 * groups);
    double zero = Math.scalb(1 - 0.5 * (bits % groups) / groups, -(bits / groups));
    double odds = StrictMath.log(zero / (1 - zero));
    double logTerm = groups * StrictMath.log(1 - zero);
    double tail = 0;
    for (int count = 0; count <= groups; count++) {
      tail += count >= zeroGroups() ? StrictMath.exp(logTerm) : 0;
      logTerm += odds + StrictMath.log((groups - count) / (count + 1.0));
    }
    return tail;
  }
}
