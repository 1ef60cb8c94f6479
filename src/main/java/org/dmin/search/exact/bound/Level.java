package org.dmin.search.exact.bound;

import java.util.List;
import java.util.function.Supplier;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.engine.Tally;

/**
 * The words that have so many ones on one information set, of which those up to a weight are
 * wanted.
 *
 * @param sets the sets in use; none where the level is only forecast
 * @param weight the ones on the set
 * @param words how many words there are
 * @param goal the words that are wanted weigh less than this in the user's code
 * @param bound what holds for the unseen words after this level and those before it
 */
public record Level(
    SymmetricCode symmetric,
    List<SystematicGenerator> sets,
    int set,
    int weight,
    double words,
    int goal,
    int bound) {

  /** The same for no heavier words than those below this. */
  public Level below(int most) {
    return new Level(symmetric, sets, set, weight, words, Math.min(goal, most), bound);
  }

  /** The dimension. */
  public int rows() {
    return symmetric.code.k();
  }

  /** The number of coordinates outside the set. */
  public int columns() {
    return symmetric.code.n() - rows();
  }

  /** The most ones that a wanted word has outside the set; negative where none is wanted. */
  public int slack() {
    return symmetric.limit(goal) - weight;
  }

  /** The generator outside the set. Shared: never modify it. */
  public BitMatrix redundancy() {
    return sets.get(set).redundancy();
  }

  public String describe() {
    return "information weight " + weight + " on set " + (set + 1) + " of " + sets.size();
  }

  public Stored stored() {
    return Stored.EMPTY.with("set", set).with("weight", weight);
  }

  /** Turns sums of rows into words of the user's code, and counts them if the proof does. */
  public RowSink sink(Tally.Builder found) {
    Supplier<OrbitCounter> counter = new Lazy<>(() -> new OrbitCounter(symmetric, sets));
    return new RowSink() {
      private int limit = symmetric.limit(found.limit() + 1);

      @Override
      public int limit() {
        return limit;
      }

      @Override
      public void accept(int[] rows) {
        BitVector sum = sets.get(set).sum(rows, limit);
        if (sum == null || !symmetric.code.isOutsideSubcode(sum)) {
          return;
        }
        limit = sum.weight();
        if (symmetric.counting) {
          found.count(sum, counter.get().worth(sum, set, weight), () -> List.of(sum));
        } else {
          found.offer(symmetric.originalWord(sum));
        }
      }
    };
  }
}
