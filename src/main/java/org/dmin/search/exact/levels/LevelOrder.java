package org.dmin.search.exact.levels;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dmin.search.exact.bound.Cover;

/**
 * The order of the levels of a proof. A level costs the same on every set, so the cheapest order
 * takes the sets in turn; what is chosen by cost is how many sets to use.
 */
final class LevelOrder {
  /** No proof will ever account for more words than this. */
  static final double HORIZON = 1e22;

  /** Setting a step up costs about as much as this many words. */
  private static final double STEP_WORDS = 100_000;

  /** A level on a set, and the bound on the unseen words after it. */
  record Move(int set, int weight, int bound) {}

  private final Cover cover;
  private final double[] binomials;

  LevelOrder(Cover cover, int k) {
    this.cover = cover;
    binomials = new double[k + 1];
    binomials[0] = 1;
    for (int r = 1; r <= k; r++) {
      binomials[r] =
          2 * r > k ? binomials[k - r] : Math.min(1e300, binomials[r - 1] * (k - r + 1) / r);
    }
  }

  Cover cover() {
    return cover;
  }

  /** The number of words of a level. */
  double words(int weight) {
    return binomials[weight];
  }

  /**
   * The number of sets that reaches the goal soonest from these levels, or else gets furthest.
   *
   * @param effort of a level, as a share of that of visiting all its words
   */
  int cheapestSets(int[] levels, int goal, IntToDoubleFunction effort) {
    int best = 1;
    int bestBound = 0;
    double bestCost = HORIZON;
    for (int sets = 1; sets <= cover.sets(); sets++) {
      int[] at = levels.clone();
      int bound = cover.bound(at, sets);
      double words = 0;
      double cost = 0;
      double costOfBound = 0;
      while (bound < goal) {
        int weight = ++at[lowest(at, sets)];
        words += words(weight);
        if (words > HORIZON) {
          break;
        }
        cost += words(weight) * effort.applyAsDouble(weight) + STEP_WORDS;
        if (bestBound >= goal && cost > bestCost) {
          break;
        }
        int next = cover.bound(at, sets);
        if (next > bound) {
          bound = next;
          costOfBound = cost;
        }
      }
      bound = Math.min(bound, goal);
      if (bound > bestBound || (bound == bestBound && costOfBound < bestCost)) {
        best = sets;
        bestBound = bound;
        bestCost = costOfBound;
      }
    }
    return best;
  }

  /** The moves from these levels to the goal, as far as they stay within so many words. */
  List<Move> moves(int[] levels, int sets, int goal, double mostWords) {
    List<Move> moves = new ArrayList<>();
    int[] at = levels.clone();
    double words = 0;
    int useful = 0;
    for (int bound = bound(at, sets); bound < goal; ) {
      int set = lowest(at, sets);
      words += words(++at[set]);
      if (words > mostWords) {
        break;
      }
      int next = bound(at, sets);
      moves.add(new Move(set, at[set], next));
      useful = next > bound ? moves.size() : useful;
      bound = next;
    }
    return moves.subList(0, useful);
  }

  /** The goal, or the highest bound on the way to it that lies within the horizon. */
  int withinHorizon(int[] levels, int sets, int goal) {
    List<Move> moves = moves(levels, sets, goal, HORIZON);
    return Math.min(goal, moves.isEmpty() ? bound(levels, sets) : moves.getLast().bound());
  }

  /** The best bound on the unseen words that the first sets give at these levels. */
  int bound(int[] levels, int sets) {
    return cover.bound(levels, cover.bestSets(levels, sets));
  }

  private static int lowest(int[] levels, int sets) {
    int lowest = 0;
    for (int set = 1; set < sets; set++) {
      lowest = levels[set] < levels[lowest] ? set : lowest;
    }
    return lowest;
  }
}
