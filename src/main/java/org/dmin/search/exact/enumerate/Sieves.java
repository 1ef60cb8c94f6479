package org.dmin.search.exact.enumerate;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.dmin.gf2.Rng;
import org.dmin.gf2.Simd;
import org.dmin.gf2.WarmUp;
import org.dmin.search.exact.engine.Lazy;

/** Chooses the sieve, and measures this machine against the reference machine. */
public final class Sieves {
  /**
   * The lanes of the reference machine, whose times make a work count that is the same everywhere.
   */
  static final int REFERENCE_LANES = 8;

  private static final Filter TRIAL = new Filter(64, 6, 2, true);
  private static final int TRIAL_LINES = 4096;
  private static final int TIMINGS = 60;
  private static final long PAUSE_NANOS = 2_000_000;

  /** The trials are made in the background, as the first vector takes long to load. */
  private static final WarmUp<Supplier<Trial>> TWINS =
      new WarmUp<>(
          new Lazy<>(() -> new Trial(1)),
          new Lazy<>(() -> new Trial(lanes())),
          (trial, round) -> trial.get().exercise(round),
          trial -> measure(trial.get()));

  private static volatile int readyLanes = 1;
  private static volatile double slowdown = 1;

  private Sieves() {}

  /** The lanes that long runs will use. */
  static int lanes() {
    return Simd.lanes();
  }

  /** The lanes of the fastest sieve at this moment. */
  static int readyLanes() {
    return readyLanes;
  }

  /** Whether the sieve for long runs is still being compiled and measured. */
  static boolean warming() {
    return TWINS.warming();
  }

  static Sieve sieve(int lanes, int batches) {
    return lanes > 1 ? new VectorSieve(batches) : new PlainSieve(batches);
  }

  /**
   * This machine's time over that of the reference machine with as many lanes; 1 until measured.
   */
  public static double slowdown() {
    return slowdown;
  }

  /** Starts compiling and measuring, if that has not happened yet. */
  public static void warmUp() {
    TWINS.start();
  }

  /** The same, and waits for it: about half a second, once. */
  public static void awaitWarm() {
    TWINS.await();
  }

  private static void measure(Trial winner) {
    readyLanes = winner.sieve.lanes;
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < TIMINGS; i++) {
      long start = System.nanoTime();
      winner.sift(TRIAL_LINES);
      best = Math.min(best, (double) (System.nanoTime() - start) / TRIAL_LINES);
      // The pauses give the optimising compiler time for the plain sieve.
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    slowdown = best / (64 * winner.sieve.lanes * TRIAL.sieveNanos(lanes()));
  }

  /** A sieve with random keys. */
  private static final class Trial {
    final Sieve sieve;
    private final char[] slots = new char[TRIAL_LINES * TRIAL.batches() * Filter.GROUPS_PER_BATCH];

    Trial(int lanes) {
      Rng rng = new Rng(1, 0);
      int[] keys = new int[(Rectangles.BLOCK + TRIAL_LINES) * TRIAL.batches()];
      Arrays.setAll(keys, _ -> (int) rng.nextLong());
      Sieve.spell(keys, TRIAL_LINES, TRIAL.batches(), slots);
      sieve = sieve(lanes, TRIAL.batches());
      sieve.load(keys, TRIAL_LINES, 64 * lanes);
    }

    /**
     * The same number of words on any lanes. Short calls get the method compiled once, where a long
     * one would have its loop compiled first.
     */
    void exercise(int round) {
      if (round % 20 == 0) {
        // A hit now and then, or the first real one would throw the compiled code away.
        sieve.next(slots, 0, 1, 1);
      }
      sift(4 * lanes() / sieve.lanes);
    }

    void sift(int lines) {
      int line = 0;
      while (line < lines) {
        line = sieve.next(slots, line, lines, TRIAL.zeroGroups()) + 1;
      }
    }
  }
}
