package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.dmin.gf2.Rng;

/**
 * Labels in GF(2)^D for the columns of a part. Any labels cover; these are those of a good [length,
 * D] code, so that every window is wide.
 */
final class Labels {
  /** Relabelling stops after so many operations, or once it finds nothing better. */
  private static final double BUDGET = 2e6;

  private static final int MOST_SWEEPS = 60;

  private Labels() {}

  /** The same for the same sizes, everywhere. */
  static int[] choose(int length, int share) {
    int[] labels = new int[length];
    int[] widths = new int[1 << share];
    Rng rng = new Rng(length, share);
    int[] best = labels;
    double least = Double.POSITIVE_INFINITY;
    long sweeps = (long) (BUDGET / ((length + 1.0) * share * widths.length));
    for (int sweep = Math.clamp(sweeps, 2, MOST_SWEEPS); sweep > 0; sweep--) {
      boolean changed = false;
      for (int column = 0; column < length; column++) {
        int old = labels[column];
        relabel(labels, column, 0, widths);
        relabel(labels, column, bestLabel(widths, old), widths);
        changed |= labels[column] != old;
      }
      double cost = DoubleStream.of(pairs(widths, 0)).sum();
      if (cost < least) {
        least = cost;
        best = labels.clone();
      }
      for (int kick = 0; !changed && kick < Math.min(3, length); kick++) {
        relabel(labels, rng.nextInt(length), rng.nextInt(widths.length), widths);
      }
    }
    return best;
  }

  /**
   * About the mean of 2^−width over the windows that {@link #choose} gives, where a column is worth
   * so many bits. Their widths have a known mean and variance; they are taken to be nearly normal.
   */
  static double collisionChance(int length, int share, double bitsPerColumn) {
    double windows = (1 << share) - 1;
    double mean = length * (windows + 1) / (2 * windows);
    double rest = length % windows;
    double variance =
        Math.max(0, (windows + 1) * rest * (windows - rest) / (4 * windows * windows));
    double nats = bitsPerColumn * StrictMath.log(2);
    double chance = StrictMath.exp(nats * (0.33 * nats * variance - mean));
    // With fewer columns than dimensions some windows are empty.
    return Math.min(1, Math.max(chance, (Math.scalb(1.0, share - length) - 1) / windows));
  }

  private static void relabel(int[] labels, int column, int label, int[] widths) {
    for (int f = 1; f < widths.length; f++) {
      widths[f] += (Integer.bitCount(f & label) & 1) - (Integer.bitCount(f & labels[column]) & 1);
    }
    labels[column] = label;
  }

  /** A new column halves the pairs of the windows that it joins: a Walsh–Hadamard transform. */
  private static int bestLabel(int[] widths, int preferred) {
    double[] sums = pairs(widths, Arrays.stream(widths).skip(1).min().orElseThrow());
    for (int half = 1; half < sums.length; half *= 2) {
      for (int block = 0; block < sums.length; block += 2 * half) {
        for (int i = block; i < block + half; i++) {
          double other = sums[i + half];
          sums[i + half] = sums[i] - other;
          sums[i] += other;
        }
      }
    }
    int best = preferred;
    for (int label = 0; label < sums.length; label++) {
      best = sums[label] < sums[best] ? label : best;
    }
    return best;
  }

  private static double[] pairs(int[] widths, int scale) {
    double[] pairs = new double[widths.length];
    for (int f = 1; f < pairs.length; f++) {
      pairs[f] = Math.scalb(1.0, scale - widths[f]);
    }
    return pairs;
  }
}
