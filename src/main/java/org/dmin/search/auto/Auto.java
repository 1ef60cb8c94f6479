package org.dmin.search.auto;

import java.util.List;
import org.dmin.search.Method;
import org.dmin.search.Search;
import org.dmin.search.exact.Forecast;
import org.dmin.search.exact.Prover;
import org.dmin.search.exact.sparse.SparseEngine;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.scout.Scout;

/** Theory, then the searches, then a proof where there is time for one. */
public final class Auto implements Method {
  /** Rounds of search, in core-seconds of the cost models, so that a run repeats on any machine. */
  private static final double LEAST_ROUND = 0.005;

  private static final double LONGEST_ROUND = 0.5;

  /** A lighter word cuts a proof's work manyfold, so this much search for its work comes first. */
  private static final double SEARCH_SHARE = 0.05;

  private static final double MOST_SEARCH = 7;

  /** Each time the search has grown by a factor, a partial proof may take a share of its effort. */
  private record Partial(double factor, double share) {}

  /** Levels start anew each time, but each bound costs several times the last, so few are run. */
  private static final Partial LEVELS = new Partial(1.5, 0.2);

  /** The sparse engine goes on from the bound reached, so none of its work is done twice. */
  private static final Partial SPARSE = new Partial(3, 0.6);

  private static final double FIRST_STEP = 0.1;

  /** On sparse checks, a proof of so little work reaches far, and often to d. */
  private static final double SPARSE_OPENING = 0.005;

  /** A first logical operator heavier than this is bettered before the prover's groundwork. */
  private static final int HEAVY_OPERATOR = 20;

  /** The room left for a forecast that is too hopeful. */
  private static final double MARGIN = 1.15;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String title() {
    return "Automatic";
  }

  @Override
  public String help() {
    return "Finds the best answer it can with nothing to tune. It takes the bounds from theory,"
        + " searches by symmetry and on information sets, and hands over to the exact proof"
        + " when its forecast fits the time left. It stops when the bounds meet.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Plot plot() {
    return Plot.BOUNDS;
  }

  @Override
  public boolean endsByItself() {
    return false;
  }

  @Override
  public void search(Search search) {
    Scout scout = new Scout(search);
    Prover prover = Prover.of(search.code());
    double searched = 0;
    double nextStep = FIRST_STEP;
    boolean sparse = SparseEngine.suits(search.code());
    Partial partial = sparse ? SPARSE : LEVELS;
    if (sparse) {
      if (search.code().logicals().isPresent() && search.goal() > HEAVY_OPERATOR) {
        scout.spend(LEAST_ROUND);
        searched = LEAST_ROUND;
      }
      raiseLowerBound(search, prover, SPARSE_OPENING);
      // A forecast up to the weight of a generator row would sample many trees in vain, unless the
      // proof is one step from its end.
      if (searched == 0 && search.running() && search.goal() > search.lower() + 2) {
        scout.spend(LEAST_ROUND);
        searched = LEAST_ROUND;
      }
    }
    while (search.running()) {
      Forecast forecast = prover.forecast(search);
      double due = Math.min(SEARCH_SHARE * forecast.work(), MOST_SEARCH);
      if (searched >= due - LEAST_ROUND && fits(forecast.seconds(), search)) {
        prover.run(search);
        return;
      }
      if (searched >= nextStep) {
        nextStep *= partial.factor();
        raiseLowerBound(search, prover, partial.share() * searched);
      }
      double round = Math.clamp(searched, LEAST_ROUND, LONGEST_ROUND);
      scout.spend(round);
      searched += round;
    }
    scout.reportMissChance();
  }

  /** Proves as much as so much work allows, while the whole proof is out of reach. */
  private static void raiseLowerBound(Search search, Prover prover, double work) {
    int lower = prover.reachable(search, work, search.secondsLeft() / MARGIN);
    if (lower > search.lower()) {
      prover.advance(search, lower);
    }
  }

  private static boolean fits(double seconds, Search search) {
    return seconds * MARGIN <= search.secondsLeft();
  }
}
