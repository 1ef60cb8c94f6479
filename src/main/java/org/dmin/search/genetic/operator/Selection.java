package org.dmin.search.genetic.operator;

/** How a parent is picked. */
public enum Selection {
  /** Every candidate alike. */
  RANDOM,
  /** The lightest of a few, drawn with replacement; a larger tournament presses harder. */
  TOURNAMENT,
  /** In proportion to how much lighter it is than the heaviest candidate, plus one. */
  ROULETTE
}
