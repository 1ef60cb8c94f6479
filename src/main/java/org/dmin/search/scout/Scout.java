package org.dmin.search.scout;

import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.search.Search;
import org.dmin.search.infoset.DenseSearch;
import org.jspecify.annotations.Nullable;

/**
 * The best search for light words that a code allows: impulses if its checks are sparse, and fixed
 * subcodes and information sets if its dense form comes cheap or there is nothing else.
 */
public final class Scout {
  /** Beliefs say little with more ones than this in a column of H, or than one entry in so many. */
  private static final long SPARSE = 12;

  /** Below this length the information sets follow each other faster than beliefs can form. */
  private static final int LEAST_LENGTH = 200;

  /**
   * The impulses' share of the effort, and the same after the dense searches found the best word.
   */
  private static final double USUAL_SHARE = 0.9;

  private static final double BEATEN_SHARE = 0.6;

  /** The least that the dense searches can do takes longer than so many core-seconds. */
  private static final double IMPULSES_ALONE = 0.02;

  private final Search search;
  private final @Nullable Impulses impulses;
  private final boolean goesDense;
  private @Nullable DenseSearch dense;
  private boolean beaten;
  private double spent;

  public Scout(Search search) {
    this.search = search;
    LinearCode code = search.code();
    impulses =
        code.tannerGraph()
            .filter(Scout::suitsImpulses)
            .map(g -> new Impulses(search, g))
            .orElse(null);
    goesDense = impulses == null || code.isDenseCheap();
    if (impulses == null) {
      dense = new DenseSearch(search);
    } else {
      search.offer(code.quickWord(), "generator row");
    }
  }

  private static boolean suitsImpulses(TannerGraph graph) {
    return graph.positions() >= LEAST_LENGTH
        && graph.edges() <= SPARSE * graph.positions()
        && SPARSE * graph.edges() <= (long) graph.checks() * graph.positions();
  }

  /**
   * Goes on for an effort of about so many core-seconds. It is counted in work, not by the clock,
   * so it repeats.
   */
  public void spend(double effort) {
    spent += effort;
    boolean alone = impulses != null && (!goesDense || spent <= IMPULSES_ALONE);
    double share = impulses == null ? 0 : alone ? 1 : beaten ? BEATEN_SHARE : USUAL_SHARE;
    int before = search.upper();
    if (impulses != null) {
      impulses.run(share * effort * 1e9);
    }
    int between = search.upper();
    if (!alone && search.running()) {
      if (dense == null) {
        dense = new DenseSearch(search);
      }
      dense.spend((1 - share) * effort);
    }
    beaten = search.upper() < between || (beaten && between == before);
  }

  /** Adds to the result the chance that the information set search missed a lighter word. */
  public void reportMissChance() {
    if (dense != null) {
      dense.reportMissChance();
    }
  }
}
