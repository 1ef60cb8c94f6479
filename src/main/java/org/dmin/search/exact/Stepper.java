package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.search.LightestWords;
import org.dmin.search.Search;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Speedometer;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.engine.Tally;

/**
 * The engines of one run: it plans for each, runs the steps that are asked for, and reports the
 * words, bounds and progress that they give.
 */
final class Stepper {
  static final String STAGE = "enumeration";

  /** Another engine than the cheapest may raise the bound first, for this share of the work. */
  private static final double DETOUR = 0.05;

  /** A plan of the engine at this index. */
  record Choice(int engine, Plan plan) {}

  private final Prover prover;
  private final Search search;
  private final Runnable afterPiece;
  private final Speedometer speed;
  private final List<Progress> engines = new ArrayList<>();

  /** The progress of engines that this run may not use, kept for a later one. */
  private final List<Stored> dormant = new ArrayList<>();

  private List<Choice> plans = List.of();
  private int goal;
  private double spent;
  private OptionalDouble measuredPace = OptionalDouble.empty();

  Stepper(Prover prover, Search search, Runnable afterPiece) {
    this.prover = prover;
    this.search = search;
    this.afterPiece = afterPiece;
    speed = new Speedometer(search);
    prover.engines().forEach(engine -> engines.add(Progress.none(engine)));
  }

  void restore(List<Stored> saved) {
    for (Stored stored : saved) {
      int index = prover.engines().stream().map(Engine::name).toList().indexOf(stored.text("name"));
      if (index < 0) {
        dormant.add(stored);
      } else {
        engines.set(index, Progress.restore(prover.engines().get(index), stored));
        search.raise(engines.get(index).bound(search.upper()), "checkpoint");
      }
    }
  }

  List<Stored> stored() {
    return Stream.concat(
            engines.stream()
                .filter(at -> at.goal() < Integer.MAX_VALUE && at.engine().groundwork() == 0)
                .map(Progress::stored),
            dormant.stream())
        .toList();
  }

  /** Plans for a goal, and gives the cheapest way to it. */
  Choice aim(int newGoal) {
    goal = newGoal;
    int upper = search.upper();
    for (int i = 0; i < engines.size(); i++) {
      Progress at = engines.get(i);
      // What was done for a lower goal has not looked for the heavier words.
      at = goal > at.goal() ? Progress.none(prover.engines().get(i)) : at;
      engines.set(i, at.aim(search.lower(), goal, upper));
      if (at.engine().groundwork() == 0) {
        search.raise(engines.get(i).bound(upper), STAGE);
      }
    }
    plans =
        IntStream.range(0, engines.size())
            .mapToObj(i -> new Choice(i, engines.get(i).plan()))
            .toList();
    return cheapest(plans);
  }

  /** The cheapest steps that raise the lower bound, of the leader or at little cost to it. */
  Choice nextRaise(Choice leader) {
    double detour = DETOUR * leader.plan().work();
    return cheapest(
        plans.stream()
            .map(choice -> new Choice(choice.engine(), choice.plan().untilAbove(search.lower())))
            .filter(
                choice ->
                    choice.engine() == leader.engine()
                        || (work(choice) <= detour && search.lower() < search.upper()))
            .toList());
  }

  /** The core-seconds that {@link #prepare} would take. */
  double groundwork(Choice choice) {
    return engines.get(choice.engine()).engine().groundwork();
  }

  /** Does an engine's groundwork if it lacks that; then the plans are stale. */
  boolean prepare(Choice choice) {
    int index = choice.engine();
    if (groundwork(choice) == 0) {
      return false;
    }
    search.progress(-1, () -> "choosing information sets");
    prover.prepare(index);
    engines.set(index, Progress.none(prover.engines().get(index)));
    return true;
  }

  /** The words of the least weight that an engine has counted. */
  long count(Choice choice) {
    return engines.get(choice.engine()).count();
  }

  /** From now, on all the plans. */
  Forecast forecast() {
    double pace = measuredPace.orElseGet(() -> Prover.pace(search.request().threads()));
    int top = Math.min(goal, search.upper());
    return Forecast.soonest(
        plans.stream().map(choice -> choice.plan().forecast(search.lower(), top, pace)).toList());
  }

  /** Runs the first steps of an engine's plan, until they end or a lighter word turns up. */
  void run(Choice choice) {
    choice.plan().warmUp();
    // The time since the last steps went to the searches.
    speed.restart();
    int cap = prover.question.count() ? LightestWords.countedCap(search.code().n()) : 0;
    StepRunner.run(
        search,
        choice.plan(),
        choice.plan().steps().getLast().units(),
        cap,
        (piece, found) -> take(choice.engine(), piece, found));
  }

  private boolean take(int index, StepRunner.Piece piece, Tally.Builder found) {
    Progress at = engines.get(index);
    Tally tally = found.build();
    boolean lighter = tally.weight() < at.upper();
    if (tally.lightest() != null) {
      search.offer(tally.lightest(), STAGE);
    }
    if (lighter && prover.question.count()) {
      // These units are run again, under the plan for the new weight.
      return false;
    }
    search.count(tally.evaluations());
    long counted = tally.weight() == at.upper() ? tally.count() : 0;
    if (counted > 0 && search.counted() < LightestWords.countedCap(search.code().n())) {
      search.keepCounted(found.counted(), STAGE);
    }
    engines.set(index, at.after(piece, counted));
    if (piece.endsStep()) {
      search.raise(engines.get(index).bound(search.upper()), STAGE);
    }
    report(index, piece);
    afterPiece.run();
    return !lighter;
  }

  /** Takes a piece off its plan, and tells the listeners of the run. */
  private void report(int index, StepRunner.Piece piece) {
    List<Step> steps = plans.get(index).plan().steps();
    Plan rest =
        piece.endsStep()
            ? new Plan(steps.subList(1, steps.size()), 0)
            : new Plan(steps, piece.to());
    plans =
        plans.stream().map(old -> old.engine() == index ? new Choice(index, rest) : old).toList();
    Step step = piece.step();
    if (piece.endsStep() && step.worthWarming()) {
      rest.warmUp();
    }
    double share = Plan.share(step, piece.from(), piece.to());
    spent += share * step.work();
    if (step.warming()) {
      speed.restart();
    }
    if (speed.advance(share * step.seconds()) && !rest.steps().isEmpty()) {
      measuredPace = OptionalDouble.of(speed.secondsFor(1));
      search.emit(forecast().event());
    }
    boolean endInSight = rest.steps().isEmpty() || rest.steps().getLast().withinReach();
    search.progress(endInSight ? spent / (spent + rest.work()) : -1, step::describe);
  }

  private Choice cheapest(List<Choice> choices) {
    return choices.stream().min(Comparator.comparingDouble(this::work)).orElseThrow();
  }

  private double work(Choice choice) {
    return choice.plan().work() + groundwork(choice);
  }
}
