package org.dmin.search.decoder;

import java.util.Arrays;

/**
 * Erasure decoding from the reliable end. It <i>guesses</i> the most reliable position still open,
 * solves every check that has one open position left, and repeats. Each position is then a sum of
 * guesses. A check that closed without solving anything is a <i>constraint</i> on them.
 *
 * <p>So the guesses hold the most reliable information set, and only the few that the constraints
 * bind need dense elimination. Guesses are numbered from the last, which is the least reliable.
 */
final class Inactivation {
  private static final int GUESSED = -1;
  private static final int OPEN = -2;

  private final FlatGraph.Lists positionsOf;
  private final FlatGraph.Lists checksOf;

  /** The positions in the order in which they were settled, and for each the check that did it. */
  private final int[] settled;

  private final int[] solvers;
  private final int[] openCounts;
  private final int[] openFolded;
  private final int[] ready;

  /** Where each guess stands in {@link #settled}, and how many constraints came before it. */
  private final int[] guessTimes;

  private final int[] constraintsBefore;
  private final int[] constraints;
  private int guessCount;
  private int constraintCount;

  Inactivation(FlatGraph graph) {
    positionsOf = graph.positionsOf;
    checksOf = graph.checksOf;
    int n = checksOf.sizes.length;
    int m = positionsOf.sizes.length;
    settled = new int[n];
    solvers = new int[n];
    guessTimes = new int[n];
    constraintsBefore = new int[n];
    openCounts = new int[m];
    openFolded = new int[m];
    ready = new int[m + 1];
    constraints = new int[m + 1];
  }

  /** Settles all positions, given from the least reliable to the most. */
  void run(int[] suspects) {
    System.arraycopy(positionsOf.sizes, 0, openCounts, 0, openCounts.length);
    System.arraycopy(positionsOf.folded, 0, openFolded, 0, openFolded.length);
    Arrays.fill(solvers, OPEN);
    guessCount = 0;
    constraintCount = 0;
    int waiting = 0;
    for (int c = 0; c < openCounts.length; c++) {
      if (openCounts[c] == 1) {
        ready[waiting++] = c;
      }
    }
    int next = suspects.length - 1;
    for (int time = 0; time < settled.length; ) {
      int solver = waiting > 0 ? ready[--waiting] : GUESSED;
      int position;
      if (solver == GUESSED) {
        while (solvers[suspects[next]] != OPEN) {
          next--;
        }
        position = suspects[next];
        constraintsBefore[guessCount] = constraintCount;
        guessTimes[guessCount++] = time;
      } else if (openCounts[solver] == 0) {
        constraints[constraintCount++] = solver;
        continue;
      } else {
        position = openFolded[solver];
      }
      solvers[position] = solver;
      settled[time++] = position;
      for (int e = checksOf.start[position]; e < checksOf.start[position + 1]; e++) {
        int check = checksOf.items[e];
        openFolded[check] ^= position;
        ready[waiting] = check;
        waiting += ((--openCounts[check] ^ 1) - 1) >>> 31;
      }
    }
    while (waiting > 0) {
      constraints[constraintCount++] = ready[--waiting];
    }
  }

  int guesses() {
    return guessCount;
  }

  int position(int guess) {
    return settled[guessTimes[guessCount - 1 - guess]];
  }

  /** The number of constraints that can bind the first so many guesses. They come first. */
  int constraintsOn(int guesses) {
    return constraintCount - constraintsBefore[guessCount - guesses];
  }

  /**
   * Completes 64 words at once, one in each bit of {@code values}, which on entry is zero but on
   * the first so many guesses.
   */
  void complete(long[] values, int guesses) {
    for (int time = guessTimes[guessCount - guesses]; time < settled.length; time++) {
      int position = settled[time];
      if (solvers[position] != GUESSED) {
        values[position] = sum(solvers[position], values);
      }
    }
  }

  /** The completed words that break a constraint. */
  long broken(int constraint, long[] values) {
    return sum(constraints[constraintCount - 1 - constraint], values);
  }

  private long sum(int check, long[] values) {
    long sum = 0;
    for (int e = positionsOf.start[check]; e < positionsOf.start[check + 1]; e++) {
      sum ^= values[positionsOf.items[e]];
    }
    return sum;
  }
}
