package org.dmin.search.exact.engine;

/**
 * A part of a proof, cut into numbered units that need nothing of each other. Immutable, and cheap
 * to make: whatever only a run needs is built when it is first asked for.
 */
public interface Step {
  /** The work that a thread takes at a time, in core-seconds of the reference machine. */
  double PIECE_WORK = 0.004;

  /** Runs units on one thread. */
  interface Worker {
    /** Runs the units from {@code from} to {@code to} − 1. */
    void run(long from, long to, Tally.Builder found);
  }

  /** The bound on the words not found, once this step and those planned before it are done. */
  int bound();

  /** The core-seconds on the reference machine: the same everywhere, so fit for decisions. */
  double work();

  /** The core-seconds on this machine, for forecasts only. */
  default double seconds() {
    return work();
  }

  /** False for a step that is only forecast, being too large even to number its units. */
  default boolean withinReach() {
    return true;
  }

  /** At least one. */
  long units();

  /**
   * The size of the units before this one, which may be {@link #units}, in any measure that is in
   * proportion to their work. Cluster shares are checked against it, so it is part of the format.
   */
  default long sizeBefore(long unit) {
    return unit;
  }

  /** Where a thread that starts at this unit reports back; later than the unit. */
  default long pieceEnd(long unit) {
    return unit + Math.clamp((long) (PIECE_WORK / work() * units()), 1, units() - unit);
  }

  /** The greatest weight that a worker may report. */
  int limit();

  Worker newWorker();

  /** Whether its vector kernel saves more time than compiling it takes. */
  default boolean worthWarming() {
    return false;
  }

  /** Has its kernel compiled in the background, since this step is about to run. */
  default void warmUp() {}

  /** Whether its kernel is still being compiled, so that its pace says nothing. */
  default boolean warming() {
    return false;
  }

  /** For the progress line, as in "information weight 7 on set 1 of 2". */
  String describe();

  /** All that fixes the numbering of its units. Equal values mean the same units. */
  Stored stored();
}
