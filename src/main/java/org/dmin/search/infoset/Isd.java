package org.dmin.search.infoset;

import org.dmin.search.Search;
import org.dmin.search.parameter.Effort;

/** Information set search. */
public final class Isd extends EffortMethod {
  @Override
  public String name() {
    return "isd";
  }

  @Override
  public String title() {
    return "Information set search";
  }

  @Override
  public String help() {
    return "Walks through information sets and looks in each for words with few ones there. It uses"
        + " Stern's collision search, or Lee–Brickell on small and sparse codes, and a cost"
        + " model picks the settings. It gives an upper bound, and the chance that a lighter"
        + " word was missed.";
  }

  @Override
  public void search(Search search) {
    Chains chains = new Chains(search, Ground.plain(search.code()));
    chains.run(Effort.of(search.settings()) * 1e9);
    chains.reportMissChance(1);
  }
}
