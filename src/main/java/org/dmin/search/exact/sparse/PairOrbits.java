package org.dmin.search.exact.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dmin.code.TannerGraph;
import org.dmin.code.symmetry.Permutation;

/**
 * The pairs of positions that a symmetry takes to a root and one of its branches. Once that branch
 * is searched, no word needs to hold such a pair. It is sound to know only some of them.
 */
final class PairOrbits {
  /** The set of pairs seen takes n² bits. */
  static final int MAX_LENGTH = 8192;

  private static final int MOST_PAIRS_PER_POSITION = 128;

  /** For each position its partners, each with the first branch that bans it, by that branch. */
  private final int[][] partners;

  /**
   * @param root a coordinate
   * @param branches positions
   */
  PairOrbits(TannerGraph graph, List<Permutation> generators, int root, List<Integer> branches) {
    int n = graph.length();
    BitSet seen = new BitSet(n * n);
    int[] pairs = new int[n];
    int count = 0;
    int[] ends = new int[branches.size() - 1];
    for (int b = 0; b < ends.length; b++) {
      int other = graph.coordinateOf(branches.get(b));
      int done = count;
      if (other >= 0 && !seen.get(pair(n, root, other)) && count < pairs.length) {
        pairs[count++] = pair(n, root, other);
        seen.set(pair(n, root, other));
      }
      for (; done < count && count < n * MOST_PAIRS_PER_POSITION; done++) {
        if (count + generators.size() >= pairs.length) {
          pairs = Arrays.copyOf(pairs, 2 * count + generators.size());
        }
        for (Permutation g : generators) {
          int image = pair(n, g.apply(pairs[done] / n), g.apply(pairs[done] % n));
          if (!seen.get(image)) {
            seen.set(image);
            pairs[count++] = image;
          }
        }
      }
      ends[b] = count;
    }
    int[] sizes = new int[graph.positions()];
    for (int i = 0; i < count; i++) {
      sizes[graph.positionOf(pairs[i] / n)]++;
      sizes[graph.positionOf(pairs[i] % n)]++;
    }
    partners = new int[sizes.length][];
    Arrays.setAll(partners, p -> new int[sizes[p]]);
    for (int b = ends.length - 1; b >= 0; b--) {
      for (int i = b == 0 ? 0 : ends[b - 1]; i < ends[b]; i++) {
        int one = graph.positionOf(pairs[i] / n);
        int other = graph.positionOf(pairs[i] % n);
        partners[one][--sizes[one]] = b << 16 | other;
        partners[other][--sizes[other]] = b << 16 | one;
      }
    }
  }

  /** Entries for {@link #partner} and {@link #branch}. Shared: never modify it. */
  int[] partners(int position) {
    return partners[position];
  }

  static int partner(int entry) {
    return entry & 0xFFFF;
  }

  static int branch(int entry) {
    return entry >>> 16;
  }

  private static int pair(int n, int one, int other) {
    return Math.min(one, other) * n + Math.max(one, other);
  }
}
