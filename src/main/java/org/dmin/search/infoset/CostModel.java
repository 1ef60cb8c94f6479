package org.dmin.search.infoset;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dmin.gf2.Bits;
import org.dmin.gf2.TableKernels;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/**
 * Picks the {@link IsdTuning} that finds a word of a given weight soonest, were the code random.
 */
final class CostModel {
  /**
   * Model nanoseconds: a row word in a swap or a sweep, a listed pair, a folded comparison, a pair
   * past the filter. Their ratios are those of AVX2, where counting ones is dear.
   */
  private static final double WORD = 0.06;

  private static final double ENTRY = 0.4;
  private static final double COMPARISON = 0.04;
  private static final double PASSED = 4;

  /** Rows are numbered in 15 bits where they are paired. */
  private static final int MAX_PAIRED_ROWS = Short.MAX_VALUE;

  private static final int MAX_PASSES = 64;

  private static final int MAX_RECENT = 500;
  private static final Map<List<Integer>, CostModel> RECENT = new ConcurrentHashMap<>();

  private final int k;
  private final int r;
  private final int words;
  private final Map<Integer, IsdTuning> known = new ConcurrentHashMap<>();

  /** The model for a size of code. Subcodes of one size recur, so the latest models are kept. */
  static CostModel of(int n, int k) {
    if (RECENT.size() > MAX_RECENT) {
      RECENT.clear();
    }
    return RECENT.computeIfAbsent(List.of(n, k), _ -> new CostModel(n, k));
  }

  private CostModel(int n, int k) {
    this.k = k;
    r = n - k;
    words = Math.max(2, Bits.words(r));
  }

  IsdTuning tuning(int weight) {
    return known.computeIfAbsent(Math.clamp(weight, 1, k + r), this::choose);
  }

  double swapCost() {
    return 8 + words * (1.5 + WORD * k / 2);
  }

  double sweepCost() {
    return k * (8 + Math.min(words, 8) * WORD * k / 2);
  }

  /** The mean size of a bucket. */
  static double bucketSize(int k, int windowBits) {
    return Math.scalb(k * (k + 1.0) / 2, -windowBits);
  }

  private IsdTuning choose(int weight) {
    // Enough swaps to bring about three of the word's ones into the set, so that the next try is a
    // new one.
    int swaps = Math.clamp(3L * r / weight, 1, Math.max(1, Math.min(k, r) / 4));
    double move = 50 + swaps * swapCost();
    IsdTuning best =
        new IsdTuning(swaps, null, onSet(weight, 1) + onSet(weight, 2), move + sweepCost());
    for (int window = 2;
        window <= Math.min(r / 2, 24) && k < MAX_PAIRED_ROWS && weight > 4;
        window++) {
      double size = bucketSize(k, window);
      for (int filter = 2; size >= 24 && size <= 600 && filter <= (r > 128 ? 4 : 2); filter += 2) {
        IsdTuning candidate = collide(weight, swaps, move, window, filter);
        best = candidate.rate() > best.rate() ? candidate : best;
      }
    }
    return best;
  }

  private IsdTuning collide(int weight, int swaps, double move, int window, int filter) {
    // Classes of about 16 rows keep the listing loops long and the list in cache.
    int classBits = Math.clamp(31 - Integer.numberOfLeadingZeros(k / 12), 2, window);
    double size = bucketSize(k, window);
    double entries = Math.scalb(size, window - classBits);
    double comparisons = entries * (size - TableKernels.TILE) / 2;
    double listing = k + entries * (ENTRY + 0.05 * filter) + Math.scalb(10.0, window - classBits);
    double density = Math.min(0.5, (weight - 4.0) / (r - window));
    Score word = score(density, filter, window, true);
    Score other = score(0.5, filter, window, false);
    int threshold = 0;
    double passCost = Double.POSITIVE_INFINITY;
    double kept = 0;
    double bestYield = 0;
    for (int t = Math.max(0, (int) word.mean() - 20); t <= other.mean(); t++) {
      double cost =
          listing
              + comparisons * (COMPARISON * filter / 2 + other.atMost(t) * (PASSED + words / 3.0));
      double share = word.atMost(t);
      bestYield = Math.max(bestYield, share / cost);
      // Of thresholds that are nearly as good, the loosest: it lets more of the slightly heavier
      // words through.
      if (share / cost >= 0.98 * bestYield) {
        threshold = t;
        passCost = cost;
        kept = share;
      }
    }
    // Four rows pair up in three ways, and a pass sees them if one way has its class sum.
    double seen =
        kept * (1 - Math.pow(1 - Math.scalb(1.0, -classBits), 3)) * (1 - TableKernels.TILE / size);
    IsdTuning best = new IsdTuning(swaps, null, 0, 1);
    for (int passes = 1; passes <= MAX_PASSES; passes *= 2) {
      double chance = 0;
      for (int ones = 3; ones <= 4; ones++) {
        chance +=
            onSet(weight, ones)
                * -Math.expm1(passes * Math.log1p(-seen * ratio(r - window, r, weight - ones)));
      }
      IsdTuning candidate =
          new IsdTuning(
              swaps,
              new IsdTuning.Collisions(classBits, window - classBits, filter, threshold, passes),
              chance,
              move + passes * passCost);
      best = candidate.rate() > best.rate() ? candidate : best;
    }
    return best;
  }

  /** The normal approximation of a filter score. */
  private record Score(double mean, double deviation) {
    double atMost(int threshold) {
      return Erf.erfc((mean - threshold - 0.5) / (deviation * Math.sqrt(2))) / 2;
    }
  }

  /** The score of sums with this density of ones. A fixed total weight narrows the spread. */
  private Score score(double density, int filter, int window, boolean fixedWeight) {
    int bits = Math.min(r - window, 64 * filter);
    int lanes = 0;
    for (int first = 0; first < bits; first += 128) {
      lanes += Math.min(64, bits - first);
    }
    int doubled = bits - lanes;
    int single = lanes - doubled;
    double either = density * (2 - density);
    double variance = doubled * either * (1 - either) + single * density * (1 - density);
    if (fixedWeight) {
      double slope = doubled * 2 * (1 - density) + single;
      variance -= slope * slope * density * (1 - density) / (r - window);
    }
    return new Score(doubled * either + single * density, Math.sqrt(Math.max(variance, 0.01)));
  }

  /** The chance that a word has just so many of its ones on a random set. */
  private double onSet(int weight, int ones) {
    return ones > Math.min(weight, k) || weight - ones > r
        ? 0
        : Math.exp(logChoose(k, ones) + logChoose(r, weight - ones) - logChoose(k + r, weight));
  }

  /** The chance that so many ones among {@code all} places lie within {@code part} of them. */
  private static double ratio(int part, int all, int ones) {
    return ones > part ? 0 : Math.exp(logChoose(part, ones) - logChoose(all, ones));
  }

  private static double logChoose(int n, int chosen) {
    return Gamma.logGamma(n + 1) - Gamma.logGamma(chosen + 1) - Gamma.logGamma(n - chosen + 1);
  }
}
