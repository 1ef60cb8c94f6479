package org.dmin.search.genetic;

/** How many children an operator made, and how many of them beat all that went into it. */
public record Successes(long tries, long wins) {
  public static final Successes NONE = new Successes(0, 0);

  public Successes plus(Successes other) {
    return new Successes(tries + other.tries, wins + other.wins);
  }

  /** From 0 to 1; NaN where the operator was not used. */
  public double share() {
    return (double) wins / tries;
  }
}
