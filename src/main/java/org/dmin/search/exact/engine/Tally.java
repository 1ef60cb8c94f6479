package org.dmin.search.exact.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * What some units of a proof found. Tallies of distinct units add up in any order.
 *
 * @param evaluations the words weighed or filtered, or the nodes visited
 * @param lightest the lightest word within the step's limit, in the user's coordinates, if there
 *     was one
 * @param count in a proof that counts, these units' share of the words of that weight
 */
public record Tally(long evaluations, @Nullable BitVector lightest, long count) {
  public static final Tally NONE = new Tally(0, null, 0);

  /** The weight of the lightest word, or {@link Integer#MAX_VALUE}. */
  public int weight() {
    return lightest == null ? Integer.MAX_VALUE : lightest.weight();
  }

  public Tally plus(Tally other) {
    int weight = Math.min(weight(), other.weight());
    return new Tally(
        evaluations + other.evaluations,
        first(lightest, other.lightest),
        (weight() == weight ? count : 0) + (other.weight() == weight ? other.count : 0));
  }

  /** The lighter word; ties go by the bits, so that the order of finding does not matter. */
  private static @Nullable BitVector first(@Nullable BitVector a, @Nullable BitVector b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    int order =
        a.weight() != b.weight()
            ? a.weight() - b.weight()
            : Arrays.compare(a.toWords(), b.toWords());
    return order <= 0 ? a : b;
  }

  /** Takes what one worker finds. */
  public static final class Builder {
    private final BooleanSupplier running;
    private final List<Supplier<List<BitVector>>> counted = new ArrayList<>();
    private final long listed;
    private int limit;
    private long evaluations;
    private @Nullable BitVector lightest;
    private long count;
    private boolean givenUp;

    /** For words up to a weight; it lists the first so many that are counted. */
    public Builder(int limit, long listed, BooleanSupplier running) {
      this.limit = limit;
      this.listed = listed;
      this.running = running;
    }

    /** The greatest weight still wanted. */
    public int limit() {
      return limit;
    }

    /**
     * Whether to go on; ask every few milliseconds within a long unit. After a no, the worker
     * returns, and none of its units counts as done.
     */
    public boolean running() {
      givenUp = givenUp || !running.getAsBoolean();
      return !givenUp;
    }

    public void evaluated(long more) {
      evaluations += more;
    }

    /** Takes a word of the user's code, which lies outside its subcode. */
    public void offer(BitVector word) {
      if (word.weight() < limit) {
        limit = word.weight();
        count = 0;
        counted.clear();
      }
      lightest = word.weight() == limit ? first(lightest, word) : lightest;
    }

    /** Offers a word, and counts so many words of its weight, which the supplier can list. */
    public void count(BitVector word, long words, Supplier<List<BitVector>> list) {
      offer(word);
      if (word.weight() == limit && words > 0) {
        if (count < listed) {
          counted.add(list);
        }
        count += words;
      }
    }

    public Tally build() {
      return new Tally(evaluations, lightest, count);
    }

    /** The words counted, as far as they were to be listed. */
    public List<BitVector> counted() {
      return counted.stream().flatMap(list -> list.get().stream()).toList();
    }

    /** Whether {@link #running} has said no. */
    public boolean givenUp() {
      return givenUp;
    }
  }
}
