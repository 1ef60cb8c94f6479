package org.dmin.search.exact.engine;

import java.util.List;
import org.dmin.code.LowerBound;

/**
 * One way to a proof about one code, with the steps that it has finished. Threads, checkpoints,
 * forecasts and cluster shares know only this and {@link Step}.
 *
 * <p>An engine is an immutable value, though the values of one code may share caches. Nothing in it
 * may depend on the clock or the machine, so that a proof repeats.
 */
public interface Engine {
  /** Its key in checkpoints and cluster plans. */
  String name();

  /**
   * This engine, looking from now on for the words that weigh less than the goal.
   *
   * @param lower a proven bound on d, so lighter words need not be looked for
   * @param goal never above that of an earlier call
   */
  Engine aim(int lower, int goal);

  /**
   * The steps from here to the goal, in order; none once {@link #bound} has reached it. Quick for
   * any code and goal. In a proof that counts, the finished steps and these count each word below
   * the goal exactly once between them.
   */
  List<Step> plan();

  /**
   * This engine with its slow groundwork done, or itself. Only the steps of a prepared engine are
   * run or stored; those of another are good for a forecast. Heeds interrupts.
   */
  default Engine prepare() {
    return this;
  }

  /**
   * The core-seconds of {@link #prepare} on the reference machine; 0 where it may always be done.
   */
  default double groundwork() {
    return 0;
  }

  /** This engine once all units of one of its steps are done; itself if that builds on a gap. */
  Engine after(Step step);

  /** No word is lighter than this, apart from those that the finished steps have found. */
  LowerBound bound();

  /** What {@link #restore} needs: the groundwork, the goal and the finished steps. */
  Stored stored();

  /** A prepared engine for the same code; refuses what does not fit it. */
  Engine restore(Stored stored);

  /** Takes back {@link Step#stored}, for this engine's present goal. */
  Step step(Stored stored);
}
