package org.dmin.search.genetic;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.Selection;

/** Picks parents among the lightest individuals of a ranked population. */
final class Selector {
  private final Selection selection;
  private final int tournamentSize;
  private final int candidates;
  private final long[] wheel;

  Selector(Selection selection, int tournamentSize, int candidates) {
    this.selection = selection;
    this.tournamentSize = tournamentSize;
    this.candidates = candidates;
    wheel = new long[selection == Selection.ROULETTE ? candidates : 0];
  }

  /** Readies it for a generation, given the fitness at each rank. */
  void prepare(IntUnaryOperator fitnessAt) {
    int heaviest = fitnessAt.applyAsInt(candidates - 1);
    long total = 0;
    for (int rank = 0; rank < wheel.length; rank++) {
      total += heaviest - fitnessAt.applyAsInt(rank) + 1;
      wheel[rank] = total;
    }
  }

  /** A parent's rank, 0 being the lightest. */
  int pick(Rng rng) {
    if (selection == Selection.ROULETTE) {
      int found =
          Arrays.binarySearch(
              wheel, 1 + Math.unsignedMultiplyHigh(rng.nextLong(), wheel[candidates - 1]));
      return found >= 0 ? found : ~found;
    }
    int rank = rng.nextInt(candidates);
    for (int i = 1; selection == Selection.TOURNAMENT && i < tournamentSize; i++) {
      rank = Math.min(rank, rng.nextInt(candidates));
    }
    return rank;
  }
}
