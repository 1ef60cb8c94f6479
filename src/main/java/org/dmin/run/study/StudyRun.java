package org.dmin.run.study;

import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Result;

/** How a numbered run of a study ended. */
public sealed interface StudyRun {
  int number();

  /**
   * A run with a result, cut down so that very many can be held.
   *
   * @param bySteps its best weight by generations, trials or evaluations; empty for a method
   *     without
   */
  record Finished(int number, Result result, Descent bySteps, Descent bySeconds)
      implements StudyRun {
    /** Keeps what tables and charts need of a run. Tables alone need no curves. */
    public static Finished of(int number, Result result, Curves curves) {
      Descent bySteps =
          curves.generations().isEmpty()
              ? Descent.of(curves.steps(), Event.Step::step, Event.Step::best)
              : Descent.of(
                  curves.generations(), Event.Generation::generation, Event.Generation::best);
      return new Finished(
          number,
          result.withoutWords(),
          bySteps,
          Descent.of(curves.bounds(), Curves.Bound::seconds, Curves.Bound::upper)
              .endingAt(result.seconds()));
    }

    /** {@link #bySteps} against evaluations, where each generation or trial has an equal share. */
    public Descent byEvaluations() {
      Method.Plot plot = Methods.named(result.method()).plot();
      if (plot == Method.Plot.STEPS || bySteps.drops().isEmpty()) {
        return bySteps;
      }
      int initial = plot == Method.Plot.GENERATIONS ? 1 : 0;
      double share = result.evaluations() / (bySteps.end() + initial);
      return new Descent(
          bySteps.drops().stream()
              .map(drop -> new Descent.Drop(Math.rint((drop.x() + initial) * share), drop.weight()))
              .toList(),
          (double) result.evaluations());
    }
  }

  /** A run that gave no result, and why. */
  record Failed(int number, String reason) implements StudyRun {}
}
