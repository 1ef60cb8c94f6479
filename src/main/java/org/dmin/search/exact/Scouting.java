package org.dmin.search.exact;

import java.util.function.Supplier;
import org.dmin.search.Search;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.scout.Scout;

/** Looks for a lighter word before a proof, with an effort in proportion to the proof. */
final class Scouting {
  /**
   * In units of effort, each several core-seconds. A short proof finds its lightest word sooner.
   */
  private static final double FIRST_ROUND = 0.02;

  /** After each round the proof is planned again, as a lighter word may have ended the need. */
  private static final double LONGEST_ROUND = 0.8;

  private static final double MOST_EFFORT = 7;
  private static final double SHARE_OF_PROOF = 0.01;

  /**
   * The searches' cost grows far more slowly than a proof's, so a long one needs a lesser share.
   */
  private static final double SHARE_OF_LONG_PROOF = 0.003;

  private static final double SHARE_OF_TIME = 0.25;

  private final Search search;
  private final boolean allowed;
  private final Supplier<Scout> scout;
  private double spent;
  private double spentEarlier;

  Scouting(Search search, boolean allowed) {
    this.search = search;
    this.allowed = allowed;
    scout = new Lazy<>(() -> new Scout(search));
  }

  /** Searches once more if a proof of this much work is worth it; says whether it did. */
  boolean tryFor(double work) {
    boolean worthIt =
        allowed
            && search.lower() < search.upper()
            && spent + round() <= allowance(work)
            && spent - spentEarlier + round() <= SHARE_OF_TIME * search.secondsLeft();
    if (worthIt) {
      once();
    }
    return worthIt;
  }

  double spent() {
    return spent;
  }

  void once() {
    double effort = round();
    scout.get().spend(effort);
    spent += effort;
  }

  /** A resumed proof does not search again, or one that is stopped often would never get on. */
  void resume(long millis) {
    spentEarlier = millis / 1e3;
    spent = spentEarlier;
  }

  long millis() {
    return Math.round(1e3 * spent);
  }

  private static double allowance(double work) {
    double share = Math.min(SHARE_OF_PROOF * work, 2 * FIRST_ROUND + SHARE_OF_LONG_PROOF * work);
    return Math.min(MOST_EFFORT, share);
  }

  private double round() {
    return Math.clamp(spent, FIRST_ROUND, LONGEST_ROUND);
  }
}
