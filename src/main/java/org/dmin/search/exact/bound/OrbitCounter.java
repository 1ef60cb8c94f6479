package org.dmin.search.exact.bound;

import java.util.Arrays;
import java.util.List;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;

/**
 * Counts every word once without storing any. Of all sightings of a word's shifts on all sets, the
 * first by level, set and bits counts for the whole orbit, and the others for nothing.
 */
final class OrbitCounter {
  private final List<long[]> sets;
  private final Permutation shift;
  private final int n;

  OrbitCounter(SymmetricCode symmetric, List<SystematicGenerator> sets) {
    n = symmetric.code.n();
    this.sets =
        sets.stream().map(set -> BitVector.ofPositions(n, set.coordinates()).toWords()).toList();
    shift =
        symmetric.generators.isEmpty() ? Permutation.identity(n) : symmetric.generators.getFirst();
  }

  /** What a sighting adds to the count. */
  int worth(BitVector word, int set, int level) {
    long[] own = word.toWords();
    long[] image = own.clone();
    int[] ones = word.positions();
    int size = 0;
    do {
      for (int other = 0; other < sets.size(); other++) {
        int order = Integer.compare(weightOn(sets.get(other), image), level);
        if (order < 0
            || (order == 0 && (other < set || (other == set && Arrays.compare(image, own) < 0)))) {
          return 0;
        }
      }
      size++;
      Arrays.fill(image, 0);
      for (int i = 0; i < ones.length; i++) {
        ones[i] = shift.apply(ones[i]);
        Bits.set(image, ones[i]);
      }
    } while (!Arrays.equals(image, own));
    return size;
  }

  private static int weightOn(long[] set, long[] word) {
    int weight = 0;
    for (int w = 0; w < set.length; w++) {
      weight += Long.bitCount(set[w] & word[w]);
    }
    return weight;
  }
}
