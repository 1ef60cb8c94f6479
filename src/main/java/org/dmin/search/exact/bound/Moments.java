package org.dmin.search.exact.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;

/**
 * Rules out weights by the spread of a word's images under a 2- or 3-homogeneous group.
 *
 * <p>Let X be the weight on an information set of a random image of a word of weight w. Its first t
 * moments are those of w positions drawn at random. If no image was seen, X is above the level
 * done, so some products are never negative. Where the mean of one is negative, there is no such
 * word.
 */
final class Moments {
  private final long n;
  private final long k;
  private final boolean triples;
  private final long overlap;

  /** Of the first set with one of its images, on which its levels hold as well. */
  private final long imageOverlap;

  Moments(SymmetricCode symmetric, List<int[]> sets) {
    n = symmetric.code.n();
    k = sets.getFirst().length;
    triples = symmetric.homogeneity >= 3;
    overlap =
        sets.size() < 2
            ? 0
            : 2 * k - sets.stream().limit(2).flatMapToInt(Arrays::stream).distinct().count();
    imageOverlap =
        symmetric.generators.stream()
            .mapToLong(g -> leastOverlap(sets.getFirst(), g, (int) n))
            .min()
            .orElse(k);
  }

  /** Over the powers of a permutation, as far as the n-th. */
  private static long leastOverlap(int[] set, Permutation g, int n) {
    BitVector members = BitVector.ofPositions(n, set);
    int[] image = set.clone();
    int least = set.length;
    for (int power = 1; power <= n; power++) {
      int common = 0;
      for (int i = 0; i < image.length; i++) {
        image[i] = g.apply(image[i]);
        common += members.get(image[i]) ? 1 : 0;
      }
      least = Math.min(least, common);
    }
    return least;
  }

  /** Whether some image of every word of weight w is at most this level on the first sets. */
  boolean seen(int w, int[] levels, int sets) {
    long least = levels[0] + 1L;
    return capped(w, least) < 0
        || paired(w, least, least, imageOverlap) < 0
        || (sets > 1 && paired(w, least, levels[1] + 1L, overlap) < 0)
        || (triples && LongStream.range(least + 1, w).anyMatch(u -> cubic(w, least, u) < 0));
  }

  /** n(n − 1) times the mean of (X − a)(w − X). */
  private long capped(long w, long a) {
    return (w + a - 1) * w * k * (n - 1) - w * (w - 1) * k * (k - 1) - a * w * n * (n - 1);
  }

  /**
   * n(n − 1) times the mean of (X − a)(Y − b), where Y is the weight on a second set that has so
   * many coordinates in common with the first.
   */
  private long paired(long w, long a, long b, long common) {
    return (common - (a + b) * k) * w * (n - 1)
        + (k * k - common) * w * (w - 1)
        + a * b * n * (n - 1);
  }

  /**
   * n(n − 1)(n − 2) times the mean of (X − a)(X − u)(X − u − 1), written in falling powers of X.
   */
  private long cubic(long w, long a, long u) {
    long first = w * k * (n - 1) * (n - 2);
    long second = w * (w - 1) * k * (k - 1) * (n - 2);
    long third = w * (w - 1) * (w - 2) * k * (k - 1) * (k - 2);
    return third
        + (2 - a - 2 * u) * second
        + u * (u + 2 * a - 1) * first
        - a * u * (u + 1) * n * (n - 1) * (n - 2);
  }
}
