package org.dmin.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;

/**
 * The light words that one work unit finds, to be handed to {@link Search#accept} in unit order.
 */
public final class Finds {
  /** Past this many words a unit reports improvements only. */
  private static final int PLENTY = 256;

  private final Set<BitVector> words = new LinkedHashSet<>();
  private final Predicate<BitVector> counts;
  private int limit;
  private int best = Integer.MAX_VALUE;
  private long evaluations;

  /** Collects any word of up to this weight. A method gets its own from {@link Search#newFinds}. */
  public Finds(int limit) {
    this(limit, _ -> true);
  }

  /** Collects the words that count, of any weight, outside a run. */
  public static Finds ofAll(LinearCode code) {
    return new Finds(code.n(), code::isOutsideSubcode);
  }

  Finds(int limit, Predicate<BitVector> counts) {
    this.limit = limit;
    this.counts = counts;
  }

  /** The greatest weight still of interest. It only falls. */
  public int limit() {
    return limit;
  }

  /** The least weight added, or {@link Integer#MAX_VALUE}. */
  public int best() {
    return best;
  }

  public void add(BitVector word) {
    if (word.weight() <= limit && counts.test(word) && words.add(word)) {
      best = Math.min(best, word.weight());
      limit = Math.min(limit, words.size() < PLENTY ? best + LightestWords.SLACK : best - 1);
    }
  }

  public void count(long evaluated) {
    evaluations += evaluated;
  }

  public long evaluations() {
    return evaluations;
  }

  /** The words, in the order found. */
  public List<BitVector> words() {
    return List.copyOf(words);
  }
}
