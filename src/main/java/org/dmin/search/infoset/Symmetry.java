package org.dmin.search.infoset;

import org.dmin.search.Search;
import org.dmin.search.parameter.Effort;

/** The search of fixed subcodes. */
public final class Symmetry extends EffortMethod {
  private static final double ROUND = 0.5;

  @Override
  public String name() {
    return "symmetry";
  }

  @Override
  public String title() {
    return "Symmetry search";
  }

  @Override
  public String help() {
    return "Searches the small subcodes that random subgroups of the code's automorphisms leave"
        + " fixed. The light words of algebraic codes very often lie in one. The"
        + " automorphisms are found in the matrix and verified there. It gives an upper"
        + " bound only.";
  }

  @Override
  public void search(Search search) {
    double effort = Effort.of(search.settings());
    if (FixedSubcodes.generators(search.code()).isEmpty()) {
      search.note(
          "No automorphism was found"
              + (search.code().tannerGraph().isPresent() ? "" : " in this column order")
              + ", so the whole code was searched, as isd does.");
      new Chains(search, Ground.plain(search.code())).run(effort * 1e9);
      return;
    }
    FixedSubcodes subcodes = new FixedSubcodes(search);
    Chains trivialGroup = new Chains(search, Ground.best(search.code()));
    // The trivial subgroup fixes the whole code; it gets a small share, for words with no symmetry.
    for (double left = effort; left > 0 && search.running(); left -= ROUND) {
      subcodes.run(0.95e9 * Math.min(left, ROUND));
      trivialGroup.run(0.05e9 * Math.min(left, ROUND));
    }
    search.figure("subgroupsTried", subcodes.drawn());
  }
}
