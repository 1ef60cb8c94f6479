package org.dmin.search.genetic;

import org.jspecify.annotations.Nullable;

/**
 * What the operators did in a generation, or in a part of one.
 *
 * @param best the birth of its best newcomer
 * @param fitness that newcomer's
 */
public record Trace(Successes crossover, Successes mutation, @Nullable Birth best, long fitness) {
  static final Trace NONE = new Trace(Successes.NONE, Successes.NONE, null, Long.MAX_VALUE);

  /** With the part that fills the next places, whose best wins a tie as it does in the ranking. */
  Trace then(Trace later) {
    Trace better = later.fitness <= fitness ? later : this;
    return new Trace(
        crossover.plus(later.crossover),
        mutation.plus(later.mutation),
        better.best,
        better.fitness);
  }
}
