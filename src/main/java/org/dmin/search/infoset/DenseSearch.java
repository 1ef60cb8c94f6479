package org.dmin.search.infoset;

import org.dmin.search.Search;
import org.jspecify.annotations.Nullable;

/** The searches that need the dense form: on fixed subcodes and on information sets. */
public final class DenseSearch {
  private final Search search;
  private final Chains chains;
  private final @Nullable FixedSubcodes subcodes;

  public DenseSearch(Search search) {
    this.search = search;

    search.offer(search.code().lightestRow(), "generator row");
    chains = new Chains(search, Ground.best(search.code()));
    subcodes =
        !search.running() || FixedSubcodes.generators(search.code()).isEmpty()
            ? null
            : new FixedSubcodes(search);
  }

  /**
   * Goes on for an effort of about so many core-seconds. It is counted in work, not by the clock,
   * so it repeats.
   */
  public void spend(double effort) {
    double budget = effort * 1e9;
    double symmetric = subcodes == null ? 0 : subcodes.searchedOut() ? 0.2 : 0.8;
    if (subcodes != null && search.running()) {
      subcodes.run(symmetric * budget);
    }
    if (search.running()) {
      chains.run((1 - symmetric) * budget);
    }
  }

  /** Adds to the result the chance that the information set search missed a lighter word. */
  public void reportMissChance() {
    chains.reportMissChance(0.5);
  }
}
