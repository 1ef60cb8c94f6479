package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dmin.gf2.Simd;
import org.dmin.search.exact.bound.Level;

/**
 * The cheapest way to cover a level, by a model of the reference machine, and what it takes.
 *
 * @param lengths the columns of each part
 * @param shares the dimension of each part's labels
 * @param listingNanos for one window, without the pairs
 * @param pairNanos for each pair that collides
 * @param pairs that collide, over all windows
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Covering(
    int keyInts,
    int[] lengths,
    int[] shares,
    int[] cuts,
    int[] classBits,
    double listingNanos,
    double pairNanos,
    double pairs) {
  /** The vector test of a pair, for each group of a key. */
  private static final double PAIR_NANOS = 0.3;

  /** Weighing a key, as all of a bucket are once a pair has passed. */
  private static final double WEIGH_NANOS = 5;

  /** Rebuilding a sum whose key is light. */
  private static final double WORD_NANOS = 400;

  private static final double JOIN_NANOS = 4000;
  private static final double BIT_NANOS = 1.5;
  private static final int MOST_WINDOWS = 1 << 18;

  /**
   * For a level whose sums have a one in a column with this chance; one half, unless the generator
   * is sparse.
   */
  public static Covering best(Level level, double density) {
    int t = Math.max(0, level.slack());
    int[] cuts = Join.cuts(level.rows(), level.weight());
    List<Join> joins = Join.of(level.rows(), cuts);
    // One empty window finds all sums, and serves where nearly all are wanted.
    Covering best = of(level, density, new int[] {0}, new int[] {1}, cuts, joins);
    int fewest = Math.ceilDiv(t + 1, Windows.MOST_SHARE);
    double before = Double.POSITIVE_INFINITY;
    for (int parts = fewest; parts <= t + 1 && t < level.columns(); parts++) {
      int[] shares = split(t + 1, parts);
      if (windows(shares) <= MOST_WINDOWS) {
        Covering covering = of(level, density, split(level.columns(), parts), shares, cuts, joins);
        best = covering.work() < best.work() ? covering : best;
        if (covering.work() > before) {
          break;
        }
        before = covering.work();
      }
    }
    return best;
  }

  static Covering of(
      Level level, double density, int[] lengths, int[] shares, int[] cuts, List<Join> joins) {
    double bitsPerColumn = -StrictMath.log1p(-density) / StrictMath.log(2);
    double chances = 0;
    for (int p = 0; p < shares.length; p++) {
      chances +=
          ((1 << shares[p]) - 1) * Labels.collisionChance(lengths[p], shares[p], bitsPerColumn);
    }
    int bits = -Math.getExponent(Math.max(1e-30, chances / windows(shares)));
    int outside = Math.max(0, level.columns() - bits);
    double pairs = level.words() * chances;
    double bucket = 8 + Math.min(1e4, Math.scalb(Math.sqrt(level.words()) / 2, -bits));
    Covering best = null;
    for (int keyInts : new int[] {PairTest.GROUP, 2 * PairTest.GROUP}) {
      int[] classBits = new int[joins.size()];
      double nanos = 0;
      for (int j = 0; j < classBits.length; j++) {
        JoinCost cost = JoinCost.best(joins.get(j), keyInts, Math.max(0, bits - 1));
        classBits[j] = cost.classBits();
        nanos += cost.nanos() + JOIN_NANOS + BIT_NANOS * level.rows() * level.columns() / 2;
      }
      double pairNanos = pairNanos(outside, level.slack(), keyInts, density, bucket);
      Covering covering =
          new Covering(keyInts, lengths, shares, cuts, classBits, nanos, pairNanos, pairs);
      best = best == null || covering.work() < best.work() ? covering : best;
    }
    return Objects.requireNonNull(best);
  }

  /** The core-seconds on the reference machine. */
  public double work() {
    return 1e-9 * (windows(shares) * listingNanos + pairs * pairNanos);
  }

  /** The same with the kernels of this machine. */
  double seconds() {
    double lanes = Simd.available() ? Math.min(4, Simd.lanes()) : 0.8;
    return work() + 1e-9 * pairs * PAIR_NANOS * keyInts / PairTest.GROUP * (4 / lanes - 1);
  }

  private static long windows(int[] shares) {
    return Arrays.stream(shares).mapToLong(share -> (1L << share) - 1).sum();
  }

  /** Nearly equal numbers with this sum, the larger ones first. */
  static int[] split(int sum, int parts) {
    return IntStream.range(0, parts).map(p -> sum / parts + (p < sum % parts ? 1 : 0)).toArray();
  }

  /** With what follows when a pair passes, for so many columns outside the window. */
  private static double pairNanos(
      int columns, int slack, int keyInts, double density, double bucket) {
    int groups = keyInts / PairTest.GROUP;
    int keyBits = Math.min(columns, 32 * keyInts);
    int foldedBits = Math.min(columns, 32 * groups);
    double one =
        (1 - StrictMath.pow(1 - 2 * density, Math.max(1.0, columns / (32.0 * keyInts)))) / 2;
    double any = 1 - StrictMath.pow(1 - one, Math.max(1.0, keyBits / (32.0 * groups)));
    return PAIR_NANOS * groups
        + WEIGH_NANOS * Math.min(1, bucket * atMost(slack, foldedBits, any))
        + WORD_NANOS * atMost(slack, keyBits, one);
  }

  /** The lower tail of a binomial distribution. */
  private static double atMost(int most, int trials, double chance) {
    double term = StrictMath.pow(1 - chance, trials);
    double tail = 0;
    for (int ones = 0; ones <= Math.min(most, trials); ones++) {
      tail += term;
      term *= chance / (1 - chance) * (trials - ones) / (ones + 1);
    }
    return tail;
  }
}
