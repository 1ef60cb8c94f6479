package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.search.Request;
import org.dmin.search.Search;
import org.dmin.search.exact.census.Census;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.enumerate.Sieves;

/**
 * Forecasts and runs the proofs about one code. It keeps the engines' groundwork between calls; use
 * it from one thread.
 */
public final class Prover {
  /** Groundwork of at most so many core-seconds is done even for a forecast. */
  static final double QUICK = 0.1;

  /** Groundwork is not expected to shorten a plan by more than this factor. */
  private static final double MOST_GAIN = 100;

  final Question question;
  private final LinearCode code;
  private final Engines choice;
  private final Supplier<List<Engine>> engines;

  private Prover(LinearCode code, Question question, Engines choice) {
    this.code = code;
    this.question = question;
    this.choice = choice;
    engines =
        new Lazy<>(
            () ->
                choice.of(code, question.count()).stream()
                    .map(engine -> engine.groundwork() == 0 ? engine.prepare() : engine)
                    .collect(Collectors.toCollection(ArrayList::new)));
  }

  /** A prover of the distance. */
  public static Prover of(LinearCode code) {
    return of(code, Question.DISTANCE);
  }

  public static Prover of(LinearCode code, Question question) {
    return of(code, question, Engines.AUTO);
  }

  public static Prover of(LinearCode code, Question question, Engines engines) {
    return new Prover(code, question, engines);
  }

  /**
   * What a proof from scratch takes, between these bounds. It is quick for any code. The seconds
   * are those of the reference machine until a kernel has been warmed up on this one.
   */
  public Forecast forecast(int lower, int upper, int threads) {
    if (question.settled(lower, upper)) {
      return new Forecast(List.of());
    }
    int goal = question.goal(upper);
    List<Plan> plans = plans(lower, goal);
    Plan cheapest = plans.get(cheapest(plans));
    if (censusBeats(cheapest.work())) {
      double work = Census.work(code);
      return new Forecast(List.of(new Forecast.Stage(upper, work, work * pace(threads))));
    }
    return Forecast.soonest(
        plans.stream()
            .map(plan -> plan.forecast(lower, Math.min(goal, upper), pace(threads)))
            .toList());
  }

  /** The same for the bounds and threads of a run. */
  public Forecast forecast(Search search) {
    return forecast(search.lower(), Math.min(search.goal(), code.n()), search.request().threads());
  }

  /**
   * The highest bound below the run's upper one that {@link #advance} proves with so much work, and
   * in so many seconds. That is often more than the forecast of the whole proof says, since a lower
   * goal is cheaper to search for.
   */
  public int reachable(Search search, double work, double seconds) {
    int reached = search.lower();
    while (reached + 1 < search.upper() && reaches(search, reached + 1, work, seconds)) {
      reached++;
    }
    return reached;
  }

  /** The sparse engine is asked first, as it is last and the quickest to plan. */
  private boolean reaches(Search search, int goal, double work, double seconds) {
    for (int index = engines().size() - 1; index >= 0; index--) {
      if (engines().get(index).groundwork() > work) {
        continue;
      }
      Forecast forecast = forecastOf(index, search, goal);
      double groundwork = engines().get(index).groundwork();
      if (groundwork > 0 && groundwork <= QUICK && forecast.work() <= MOST_GAIN * work) {
        prepare(index);
        forecast = forecastOf(index, search, goal);
        groundwork = 0;
      }
      if (forecast.work() + groundwork <= work && forecast.seconds() + groundwork <= seconds) {
        return true;
      }
    }
    return false;
  }

  private Forecast forecastOf(int engine, Search search, int goal) {
    return new Plan(engines().get(engine).aim(search.lower(), goal).plan(), 0)
        .forecast(search.lower(), goal, pace(search.request().threads()));
  }

  /**
   * Proves from the run's best word on, raising its lower bound step by step, until the question is
   * answered or the run ends. Reports forecasts and progress, and keeps to the request's
   * checkpoint, if any.
   */
  public void run(Search search) {
    Proof.run(this, search, false);
  }

  /**
   * The same, but first lets the searches look for a lighter word where the proof is long enough to
   * gain by it.
   */
  public void scoutAndRun(Search search) {
    Proof.run(this, search, true);
  }

  /**
   * Proves d ≥ {@code lower}, or finds a lighter word, as a short part of a longer run: with no
   * checkpoint and no note.
   */
  public void advance(Search search, int lower) {
    Proof.advance(this, search, lower);
  }

  /** Finds a word whose weight is the run's lower bound, which must be d. */
  void findWord(Search search) {
    Proof.findWord(this, search);
  }

  /** The engines, with no step done. */
  List<Engine> engines() {
    return engines.get();
  }

  /** Does an engine's groundwork. */
  void prepare(int index) {
    engines().set(index, engines().get(index).prepare());
  }

  /** The prepared engine that reaches a goal with the least work, aimed at it. */
  Engine cheapestEngine(int lower, int goal) {
    return engines().get(cheapest(plans(lower, goal))).prepare().aim(lower, goal);
  }

  /** Whether weighing the whole code, or its dual, is allowed and less work than this. */
  boolean censusBeats(double work) {
    return choice == Engines.AUTO
        && code.logicals().isEmpty()
        && Census.dimension(code) <= Census.MAX_DIMENSION
        && Census.work(code) < work;
  }

  /** The real time for a core-second of the cost model. */
  static double pace(int threads) {
    return Sieves.slowdown() / Math.min(threads, Request.allCores());
  }

  /** Each engine's plan. That of an unprepared one is too hopeful, so the leader gets prepared. */
  private List<Plan> plans(int lower, int goal) {
    List<Plan> plans =
        engines().stream().map(engine -> new Plan(engine.aim(lower, goal).plan(), 0)).toList();
    int index = cheapest(plans);
    Engine leader = engines().get(index);
    if (leader.groundwork() == 0 || leader.groundwork() > QUICK) {
      return plans;
    }
    prepare(index);
    return plans(lower, goal);
  }

  private int cheapest(List<Plan> plans) {
    return IntStream.range(0, plans.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> plans.get(i).work() + engines().get(i).groundwork()))
        .orElseThrow();
  }
}
