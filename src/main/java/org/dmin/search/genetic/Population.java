package org.dmin.search.genetic;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.Event;

/** One generation: packed individuals, ranked by fitness. Rank 0 is the best. */
public final class Population {
  private static final int DIVERSITY_SAMPLE = 200;
  private static final int DIGIT_BITS = 10;

  private final Genome genome;
  private final int stride;
  private final int geneWords;
  private final long[] packed;
  private final long[] fitness;
  private final int[] starts = new int[1 << DIGIT_BITS];
  private int[] ranked;
  private int[] spare;

  Population(Genome genome, int size) {
    this.genome = genome;
    stride = genome.size();
    geneWords = Bits.words(genome.bits());
    packed = new long[size * stride];
    fitness = new long[size];
    ranked = new int[size];
    spare = new int[size];
  }

  public int size() {
    return fitness.length;
  }

  public long fitnessAt(int rank) {
    return fitness[ranked[rank]];
  }

  /** The fitness as the charts show it. */
  public int weightAt(int rank) {
    return genome.weight(fitnessAt(rank));
  }

  /** A copy of the whole individual. */
  public long[] individual(int rank) {
    return Arrays.copyOfRange(packed, offset(rank), offset(rank) + stride);
  }

  public BitVector genes(int rank) {
    return BitVector.ofWords(
        genome.bits(), Arrays.copyOfRange(packed, offset(rank), offset(rank) + geneWords));
  }

  /** The number of genes in which the individuals of two ranks differ. */
  public int distance(int rank, int otherRank) {
    int one = offset(rank);
    int other = offset(otherRank);
    int distance = 0;
    for (int w = 0; w < geneWords; w++) {
      distance += Long.bitCount(packed[one + w] ^ packed[other + w]);
    }
    return distance;
  }

  public Event.Histogram histogram() {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int rank = 0; rank < size(); ) {
      int end = firstHeavier(rank);
      counts.put(weightAt(rank), end - rank);
      rank = end;
    }
    return new Event.Histogram(counts);
  }

  void put(int place, long[] individual, long itsFitness) {
    System.arraycopy(individual, 0, packed, place * stride, stride);
    fitness[place] = itsFitness;
  }

  void get(int rank, long[] into) {
    System.arraycopy(packed, offset(rank), into, 0, stride);
  }

  /** Puts the best of another population in the first places of this one. */
  void inherit(Population parents, int count) {
    for (int rank = 0; rank < count; rank++) {
      System.arraycopy(parents.packed, parents.offset(rank), packed, rank * stride, stride);
      fitness[rank] = parents.fitnessAt(rank);
    }
  }

  /**
   * Ranks by a radix sort, which takes one pass over small weights. In a tie later places come
   * first, so that children displace an equal elite.
   */
  void rank() {
    long used = 0;
    for (int place = 0; place < size(); place++) {
      used |= fitness[place];
      ranked[place] = size() - 1 - place;
    }
    for (int shift = 0; shift < Long.SIZE && used >>> shift != 0; shift += DIGIT_BITS) {
      sortByDigit(shift);
    }
  }

  Event.Generation summary(int generation, Rng rng) {
    int counted = size();
    while (counted > 1 && genome.isVoid(individual(counted - 1))) {
      counted--;
    }
    long total = 0;
    for (int rank = 0; rank < counted; rank++) {
      total += weightAt(rank);
    }
    long distance = 0;
    for (int i = 0; i < DIVERSITY_SAMPLE; i++) {
      distance += distance(rng.nextInt(size()), rng.nextInt(size()));
    }
    return new Event.Generation(
        generation,
        weightAt(0),
        (double) total / counted,
        weightAt(counted - 1),
        (double) distance / DIVERSITY_SAMPLE / genome.bits());
  }

  private void sortByDigit(int shift) {
    int digits = starts.length - 1;
    Arrays.fill(starts, 0);
    for (long value : fitness) {
      starts[(int) (value >>> shift) & digits]++;
    }
    for (int digit = 0, before = 0; digit <= digits; digit++) {
      int count = starts[digit];
      starts[digit] = before;
      before += count;
    }
    int[] sorted = spare;
    for (int place : ranked) {
      sorted[starts[(int) (fitness[place] >>> shift) & digits]++] = place;
    }
    spare = ranked;
    ranked = sorted;
  }

  private int firstHeavier(int rank) {
    int low = rank + 1;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (weightAt(middle) > weightAt(rank)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private int offset(int rank) {
    return ranked[rank] * stride;
  }
}
