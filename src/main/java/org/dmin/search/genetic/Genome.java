package org.dmin.search.genetic;

import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.MutationRate;

/**
 * A problem for the genetic algorithm: what an individual is, how fit it is and how it changes.
 *
 * <p>An individual is {@link #size} longs. They start with its {@link #bits} genes, padded with
 * zeros to whole longs; the rest is the genome's own. The defaults suit a plain string of bits.
 * Whatever is random must come from the generator that is handed in, or a run would not replay.
 */
public interface Genome {
  /** The number of genes. */
  int bits();

  default int size() {
    return Bits.words(bits());
  }

  /**
   * Lower is better, and never below 0. It must depend on the genes alone: a replay asks more often
   * than the run did.
   */
  long fitness(long[] individual);

  /** A fitness as the charts show it. Whatever this drops only breaks ties. */
  default int weight(long fitness) {
    return Math.toIntExact(fitness);
  }

  /** Whether its fitness is a mere penalty, which the mean and the worst leave out. */
  default boolean isVoid(long[] individual) {
    return false;
  }

  /** About how many word operations a child costs. It decides how the work is cut up. */
  double work(Recipe recipe);

  /** How many evaluations one call of {@link #fitness} counts for. */
  default long evaluationsEach() {
    return 1;
  }

  /** What one thread works with. A genome that has scratch space returns a new one. */
  default Genome forThread() {
    return this;
  }

  default void flip(long[] individual, int bit) {
    Bits.flip(individual, bit);
  }

  /** Makes an initial individual of a zero one. */
  default void randomize(long[] individual, Rng rng) {
    for (int bit = 0; bit < bits(); bit++) {
      if (rng.nextBoolean()) {
        flip(individual, bit);
      }
    }
  }

  /** Exchanges the masked genes of two individuals. */
  default void cross(long[] one, long[] other, long[] mask, Rng rng) {
    for (int w = 0; w < mask.length; w++) {
      for (long differ = (one[w] ^ other[w]) & mask[w]; differ != 0; differ &= differ - 1) {
        int bit = 64 * w + Long.numberOfTrailingZeros(differ);
        flip(one, bit);
        flip(other, bit);
      }
    }
  }

  /** Classic mutation. */
  default void mutate(long[] individual, MutationRate rate, Rng rng) {
    int bits = bits();
    for (int bit = rate.next(-1, rng); bit < bits; bit = rate.next(bit, rng)) {
      flip(individual, bit);
    }
  }

  /** Greedy mutation: the one flip that helps most, if any does. Returns the evaluations. */
  default long improve(long[] individual, Rng rng) {
    long best = fitness(individual);
    int chosen = -1;
    for (int bit = 0; bit < bits(); bit++) {
      flip(individual, bit);
      long fitness = fitness(individual);
      flip(individual, bit);
      if (fitness < best) {
        best = fitness;
        chosen = bit;
      }
    }
    if (chosen >= 0) {
      flip(individual, chosen);
    }
    return (bits() + 1) * evaluationsEach();
  }
}
