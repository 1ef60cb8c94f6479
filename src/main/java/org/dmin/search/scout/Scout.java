package org.dmin.search.scout;

import org.dmin.search.Search;
import org.dmin.search.infoset.DenseSearch;

/** The best search for light words that a code allows. */
public final class Scout {
  private final DenseSearch dense;

  public Scout(Search search) {
    dense = new DenseSearch(search);
  }

  /**
   * Goes on for an effort of about so many core-seconds. It is counted in work, not by the clock,
   * so it repeats.
   */
  public void spend(double effort) {
    dense.spend(effort);
  }

  /** Adds to the result the chance that the information set search missed a lighter word. */
  public void reportMissChance() {
    dense.reportMissChance();
  }
}
