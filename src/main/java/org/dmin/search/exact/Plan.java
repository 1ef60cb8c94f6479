package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.search.exact.engine.Step;

/**
 * What is left for one engine to do.
 *
 * @param firstUnit how many units of the first step are done
 */
record Plan(List<Step> steps, long firstUnit) {
  /** The share of a step that is still to do. */
  double left(int step) {
    return step > 0 || firstUnit == 0 ? 1 : 1 - share(steps.getFirst(), 0, firstUnit);
  }

  /** The share of a step's work that lies in a range of its units. */
  static double share(Step step, long from, long to) {
    return (double) (step.sizeBefore(to) - step.sizeBefore(from)) / step.sizeBefore(step.units());
  }

  /** The core-seconds on the reference machine. */
  double work() {
    return IntStream.range(0, steps.size()).mapToDouble(i -> left(i) * steps.get(i).work()).sum();
  }

  /** The first so many steps. */
  Plan first(int count) {
    return new Plan(steps.subList(0, count), count == 0 ? 0 : firstUnit);
  }

  /** The leading steps that can be run and take at most so much work each. */
  Plan whileCheaperThan(double work) {
    return first(
        (int) steps.stream().takeWhile(step -> step.withinReach() && step.work() <= work).count());
  }

  /** The steps up to the first that proves more than this; all, if none does. */
  Plan untilAbove(int lower) {
    long before = steps.stream().takeWhile(step -> step.bound() <= lower).count();
    return first((int) Math.min(steps.size(), before + 1));
  }

  /**
   * Has the kernel compiled for the first step that is worth it. Kernels compile one after another,
   * and a lighter word may yet take the later steps away.
   */
  void warmUp() {
    steps.stream().filter(Step::worthWarming).findFirst().ifPresent(Step::warmUp);
  }

  /**
   * The time to each bound above the present one.
   *
   * @param top the bound that the end of the plan proves
   * @param pace the real time for a core-second of the steps' own
   */
  Forecast forecast(int lower, int top, double pace) {
    List<Forecast.Stage> stages = new ArrayList<>();
    Forecast.Stage sum = new Forecast.Stage(lower, 0, 0);
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      int reached = Math.min(top, step.bound());
      boolean listed = i == steps.size() - 1 || (reached > sum.lower() && reached < top);
      sum =
          new Forecast.Stage(
              Math.max(reached, sum.lower()),
              sum.work() + left(i) * step.work(),
              sum.seconds() + left(i) * step.seconds() * pace);
      if (listed) {
        stages.add(sum);
      }
    }
    return new Forecast(List.copyOf(stages));
  }
}
