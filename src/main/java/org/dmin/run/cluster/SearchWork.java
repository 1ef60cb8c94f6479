package org.dmin.run.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.Rng;
import org.dmin.run.study.StudyPlan;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import tools.jackson.databind.JsonNode;

/**
 * A long search: each task runs the method with a seed of its own, and the lightest word counts.
 */
final class SearchWork implements Work<SearchWork.State> {
  private static final String MISS_CHANCE = "missChance";

  /**
   * A task's search so far.
   *
   * @param starts how often it was started
   */
  record State(Result result, int starts) {}

  /** One run for each task. */
  private final StudyPlan runs;

  private final Request request;

  SearchWork(StudyPlan runs) {
    this.runs = runs;
    request = runs.request(0);
  }

  @Override
  public State start(int task) {
    LinearCode code = request.code();
    return new State(
        StoredResult.of(
            request.withSeed(runs.seedOf(task)),
            code.lowerBound(),
            code.quickWord(),
            0,
            0,
            0,
            StopReason.STOPPED,
            Map.of(),
            List.of()),
        0);
  }

  /**
   * A search by the clock goes on for the time it has left, with a fresh seed so as not to repeat
   * itself. One with an end of its own starts again.
   */
  @Override
  public State run(
      int task, State from, int threads, Control control, Consumer<Supplier<State>> live) {
    Request leg = request.withSeed(runs.seedOf(task)).withThreads(threads);
    if (from.starts() > 0 && byClock()) {
      long millisLeft =
          Math.max(1, Math.round(1000 * (secondsAllowed() - from.result().seconds())));
      leg =
          leg.withSeed(new Rng(leg.seed(), -from.starts()).nextLong())
              .withLimits(new Limits(Duration.ofMillis(millisLeft), request.limits().target()));
    }
    Watch watch = new Watch(leg);
    live.accept(() -> join(from, watch.result()));
    return join(from, leg.run(control, watch));
  }

  @Override
  public boolean done(int task, State state) {
    return state.result().stopReason() != StopReason.STOPPED;
  }

  @Override
  public double fraction(int task, State state) {
    return done(task, state)
        ? 1
        : byClock() ? Math.min(1, state.result().seconds() / secondsAllowed()) : 0;
  }

  @Override
  public Comparator<State> preference() {
    return Comparator.comparingInt(state -> state.result().upper());
  }

  @Override
  public Map<String, Object> fields(State state) {
    Map<String, Object> fields = StoredResult.fields(state.result());
    fields.put("starts", state.starts());
    return fields;
  }

  @Override
  public State read(int task, JsonNode json) {
    return new State(
        StoredResult.read(json, request.code(), request.method()),
        json.required("starts").intValue());
  }

  @Override
  public Outcome merge(List<State> states) {
    List<Result> results = states.stream().map(State::result).toList();
    Result best =
        states.stream()
            .min(preference().thenComparing(state -> state.starts() == 0))
            .orElseThrow()
            .result();
    List<String> notes = new ArrayList<>();
    LowerBound lower = request.code().lowerBound();
    for (int task = 0; task < results.size(); task++) {
      LowerBound claimed = results.get(task).lower();
      if (claimed.value() <= best.upper()) {
        lower = lower.max(claimed);
      } else {
        notes.add(
            "Task "
                + task
                + " claims d ≥ "
                + claimed.value()
                + ", which a checked word contradicts; that bound is left out.");
      }
    }
    StopReason reason;
    if (lower.value() == best.upper()) {
      reason = StopReason.PROVEN;
    } else if (best.upper() <= request.limits().target()) {
      reason = StopReason.TARGET;
    } else {
      reason =
          results.stream().anyMatch(result -> result.stopReason() == StopReason.STOPPED)
              ? StopReason.STOPPED
              : best.stopReason();
    }
    // The tasks are independent, so the chances that each missed a lighter word multiply.
    Map<String, Number> figures = new HashMap<>();
    results.stream()
        .filter(result -> result.upper() == best.upper())
        .flatMap(result -> Stream.ofNullable(result.details().figures().get(MISS_CHANCE)))
        .forEach(
            chance ->
                figures.merge(MISS_CHANCE, chance, (a, b) -> a.doubleValue() * b.doubleValue()));
    return new Outcome.OfCode(
        request,
        StoredResult.withSidesOf(
            StoredResult.of(
                request.withSeed(best.seed()),
                lower,
                best.codeword(),
                results.stream().mapToLong(Result::evaluations).sum(),
                results.stream().mapToDouble(Result::seconds).sum(),
                best.secondsToBest(),
                reason,
                figures,
                notes),
            results),
        reason != StopReason.STOPPED);
  }

  @Override
  public Cost cost(Control control) {
    String seeds =
        "seeds " + runs.seedOf(0) + " to " + runs.seedOf(runs.size() - 1) + ", one for each task";
    return byClock()
        ? new Cost(secondsAllowed() * runs.size(), true, false, List.of(seeds))
        : Pilot.cost(runs, control, seeds);
  }

  private boolean byClock() {
    return !request.method().endsByItself(request.settings());
  }

  private double secondsAllowed() {
    return request.timeLimit().orElseThrow().toMillis() / 1e3;
  }

  private State join(State from, Result leg) {
    Result before = from.result();
    boolean lighter =
        leg.upper() < before.upper() || (leg.upper() == before.upper() && from.starts() == 0);
    Result best = lighter ? leg : before;
    return new State(
        StoredResult.withSidesOf(
            StoredResult.of(
                request.withSeed(best.seed()),
                before.lower().max(leg.lower()),
                best.codeword(),
                before.evaluations() + leg.evaluations(),
                before.seconds() + leg.seconds(),
                best.secondsToBest() + (lighter ? before.seconds() : 0),
                leg.stopReason(),
                leg.upper() == best.upper() ? leg.details().figures() : Map.of(),
                List.of()),
            List.of(leg, before)),
        from.starts() + 1);
  }

  /** Follows a run, so that its result so far is at hand. */
  private static final class Watch implements Consumer<Event> {
    private final Request request;
    private final long begin = System.nanoTime();
    private LowerBound lower;
    private Event.Improved best;
    private long evaluations;

    Watch(Request request) {
      this.request = request;
      lower = request.code().lowerBound();
      best = new Event.Improved(0, request.code().quickWord(), "generator row");
    }

    @Override
    public synchronized void accept(Event event) {
      switch (event) {
        case Event.Improved improved when improved.word().weight() < best.word().weight() ->
            best = improved;
        case Event.Raised raised -> lower = raised.bound();
        case Event.Progress progress -> evaluations = progress.evaluations();
        default -> {}
      }
    }

    synchronized Result result() {
      return StoredResult.of(
          request,
          lower,
          best.word(),
          evaluations,
          (System.nanoTime() - begin) / 1e9,
          best.seconds(),
          StopReason.STOPPED,
          Map.of(),
          List.of());
    }
  }
}
