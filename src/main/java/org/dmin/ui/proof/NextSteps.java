package org.dmin.ui.proof;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dmin.run.Methods;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.exact.Exact;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;

/**
 * What may close an interval that Find d left open: a longer search, and as much of a proof as is
 * in reach.
 *
 * @param remark what a whole proof would take, where that is not on offer; else empty
 */
record NextSteps(String remark, List<Offer> offers) {
  private static final int LONGER = 6;

  /**
   * The longest proof that is offered whole, and the longest that is offered for one more bound.
   */
  private static final double WHOLE_SECONDS = 86_400;

  private static final double STEP_SECONDS = 30 * 86_400;

  /** Of the bounds in reach, the highest that comes within this time is offered. */
  private static final double SOON_SECONDS = 600;

  /** A run to offer, with its forecast in the text. */
  record Offer(String text, String help, Request request) {}

  /**
   * The steps after a run, where {@code lower} and {@code upper} are the best known. It takes a
   * moment.
   */
  static NextSteps after(RunSnapshot run, int lower, int upper) {
    return of(run, upper, Exact.forecast(run.request(), lower, upper).event().milestones());
  }

  static NextSteps of(RunSnapshot run, int upper, List<Event.Milestone> proof) {
    List<Offer> offers = new ArrayList<>(List.of(search(run, upper)));
    if (proof.isEmpty()) {
      return new NextSteps("", offers);
    }
    double whole = proof.getLast().seconds();
    if (whole <= WHOLE_SECONDS) {
      offers.add(prove(run.request(), "Prove d", whole, Map.of()));
      return new NextSteps("", offers);
    }
    Event.Milestone step =
        proof.stream()
            .filter(each -> each.seconds() <= SOON_SECONDS)
            .reduce((_, later) -> later)
            .orElse(proof.getFirst());
    if (step.seconds() <= STEP_SECONDS) {
      offers.add(
          prove(
              run.request(),
              "Prove d ≥ " + step.lower(),
              step.seconds(),
              Map.of(Exact.AT_LEAST, String.valueOf(step.lower()))));
    }
    return new NextSteps("A whole proof would take " + about(whole) + ".", offers);
  }

  /** The same seed would repeat the work done. Independent tries multiply their chances to miss. */
  private static Offer search(RunSnapshot run, int upper) {
    Duration time = Duration.ofMinutes((long) Math.ceil(LONGER * run.seconds() / 60 - 0.1));
    Duration limit = time.isZero() ? Duration.ofMinutes(1) : time;
    String odds =
        run.missChance()
            .filter(_ -> run.word().filter(word -> word.weight() == upper).isPresent())
            .map(chance -> Math.pow(chance, 1 + limit.toSeconds() / run.seconds()))
            .filter(chance -> chance <= 0.99)
            .map(chance -> ": miss chance then " + Wording.chance(chance))
            .orElse("");
    return new Offer(
        "Search " + Wording.grouped(limit.toMinutes()) + " min more" + odds,
        "Find d again for longer, under a new seed. A lighter word also shortens a proof.",
        run.request()
            .withCheckpoint(null)
            .withSeed(run.request().seed() + 1)
            .withLimits(new Limits(limit, 0)));
  }

  private static Offer prove(
      Request after, String goal, double seconds, Map<String, String> parameters) {
    return new Offer(
        goal + ": " + about(seconds),
        "The forecast is for "
            + Wording.count(after.threads(), "thread")
            + ". A proof can be stopped and resumed, or prepared for a cluster in the Run menu.",
        Request.of(after.code(), Methods.named(Exact.NAME), parameters)
            .withSeed(after.seed())
            .withThreads(after.threads()));
  }

  private static String about(double seconds) {
    return seconds < 1 ? "under 1 s" : "about " + Times.describe(seconds);
  }
}
