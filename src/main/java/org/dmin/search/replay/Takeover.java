package org.dmin.search.replay;

import java.util.Optional;
import org.dmin.gf2.BitVector;
import org.dmin.search.Event;
import org.dmin.search.genetic.Population;

/**
 * The first generation in which more than half of the population is close to one individual.
 *
 * @param weight that individual's
 */
public record Takeover(int generation, int weight) {
  /** A pattern that has half of the ranks is all but sure to have one of so many. */
  private static final int CANDIDATES = 16;

  /** Close is at most a quarter of the genes in which two initial individuals differ on average. */
  static int radius(Event.Generation initial, int bits) {
    return (int) (initial.diversity() * bits / 4);
  }

  /** It is less for a sparse individual, which differs little even from one that is no kin. */
  static int around(BitVector centre, int radius) {
    return Math.min(radius, centre.weight() / 2);
  }

  static Optional<Takeover> in(Population population, int generation, int radius) {
    int candidates = Math.min(CANDIDATES, population.size());
    for (int i = 0; i < candidates; i++) {
      int rank = i * population.size() / candidates;
      if (holdsMost(population, rank, around(population.genes(rank), radius))) {
        return Optional.of(new Takeover(generation, population.weightAt(rank)));
      }
    }
    return Optional.empty();
  }

  private static boolean holdsMost(Population population, int centre, int radius) {
    int far = 0;
    for (int rank = 0; rank < population.size(); rank++) {
      if (population.distance(centre, rank) > radius && 2 * ++far >= population.size()) {
        return false;
      }
    }
    return true;
  }
}
