package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmin.code.LowerBound;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;

/**
 * How far one engine has come.
 *
 * @param goal what the engine is aimed at
 * @param upper the weight that {@code count} refers to; nothing lighter has been found
 * @param open the step that is under way, if one is
 */
record Progress(Engine engine, int goal, int upper, long count, Optional<Open> open) {
  /** A step whose first so many units are done. */
  record Open(Step step, long units) {}

  static Progress none(Engine engine) {
    return new Progress(engine, Integer.MAX_VALUE, Integer.MAX_VALUE, 0, Optional.empty());
  }

  /** Takes back {@link #stored}. */
  static Progress restore(Engine fresh, Stored stored) {
    Engine engine = fresh.restore(stored.object("state"));
    Optional<Open> open = Optional.empty();
    if (stored.has("open")) {
      Step step = engine.step(stored.object("open"));
      if (!step.withinReach() || stored.number("openUnits") >= step.units()) {
        throw Stored.damaged("it has more units done than there are");
      }
      open = Optional.of(new Open(step, stored.number("openUnits")));
    }
    return new Progress(
        engine,
        stored.whole("goal", 1, Integer.MAX_VALUE),
        stored.whole("upper", 1, Integer.MAX_VALUE),
        stored.number("count"),
        open);
  }

  Stored stored() {
    Stored stored =
        Stored.EMPTY
            .with("name", engine.name())
            .with("goal", goal)
            .with("upper", upper)
            .with("count", count)
            .with("state", engine.stored());
    return open.map(at -> stored.with("open", at.step().stored()).with("openUnits", at.units()))
        .orElse(stored);
  }

  /**
   * Aimed at a goal that is no higher than before. What is done holds no word lighter than the old
   * upper bound, so a new one starts its count at 0.
   */
  Progress aim(int lower, int newGoal, int newUpper) {
    Engine aimed = engine.aim(lower, newGoal);
    return new Progress(
        aimed,
        newGoal,
        newUpper,
        newUpper < upper ? 0 : count,
        newGoal == goal
            ? open
            : open.map(at -> new Open(aimed.step(at.step().stored()), at.units())));
  }

  /** The steps to the goal. The open one comes first, unless starting anew is less work. */
  Plan plan() {
    Plan anew = new Plan(engine.plan(), 0);
    if (open.isEmpty()) {
      return anew;
    }
    List<Step> steps = new ArrayList<>(List.of(open.get().step()));
    steps.addAll(engine.after(open.get().step()).plan());
    Plan resumed = new Plan(steps, open.get().units());
    // A count includes the words of the open step.
    return count > 0 || resumed.work() <= anew.work() ? resumed : anew;
  }

  /** With one more piece done, which has counted so many words. */
  Progress after(StepRunner.Piece piece, long counted) {
    return piece.endsStep()
        ? new Progress(engine.after(piece.step()), goal, upper, count + counted, Optional.empty())
        : new Progress(
            engine, goal, upper, count + counted, Optional.of(new Open(piece.step(), piece.to())));
  }

  /** The bound on d, given the weight of the lightest word known. */
  LowerBound bound(int lightest) {
    LowerBound unseen = engine.bound();
    return new LowerBound(Math.min(lightest, unseen.value()), unseen.reason());
  }
}
