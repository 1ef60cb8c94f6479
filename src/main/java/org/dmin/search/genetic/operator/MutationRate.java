package org.dmin.search.genetic.operator;

import org.dmin.gf2.Rng;

/** Picks each place independently, by skipping geometric gaps from one to the next. */
public final class MutationRate {
  private final double gapScale;

  public MutationRate(double rate) {
    gapScale = rate == 0 ? Double.NEGATIVE_INFINITY : 1 / Math.log1p(-rate);
  }

  /** The next place picked, the first being the one after −1. It may lie far beyond the end. */
  public int next(int after, Rng rng) {
    double gap = Math.floor(Math.log(1 - rng.nextDouble()) * gapScale);
    return gap < Integer.MAX_VALUE ? (int) (after + 1 + gap) : Integer.MAX_VALUE;
  }
}
