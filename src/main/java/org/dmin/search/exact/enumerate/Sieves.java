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

  private static final WarmUp<Trial> TWINS =
      new WarmUp<>(new Trial(1), new Trial(lanes()), Trial::exercise, Sieves::measure);

  private static volatile double slowdown = 1;

  private Sieves() {}

  /** The lanes that long runs will use. */
  static int lanes() {
    return Simd.lanes();
  }

  /** The lanes of the fastest sieve at this moment. */
  static int readyLanes() {
    return TWINS.get().lanes;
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
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < TIMINGS; i++) {
      long start = System.nanoTime();
      winner.sift(TRIAL_LINES);
      best = Math.min(best, (double) (System.nanoTime() - start) / TRIAL_LINES);
      // The pauses give the optimising compiler time for the plain sieve.
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    slowdown = best / (64 * winner.lanes * TRIAL.sieveNanos(lanes()));
  }

  /** A sieve with random keys, made on first use, as the first vector takes long to load. */
  private static final class Trial {
    final int lanes;
    private char[] slots = {};
    private final Supplier<Sieve> sieve = new Lazy<>(this::load);

    Trial(int lanes) {
      this.lanes = lanes;
    }

    private Sieve load() {
      Rng rng = new Rng(1, 0);
      int[] keys = new int[(Rectangles.BLOCK + TRIAL_LINES) * TRIAL.batches()];
      Arrays.setAll(keys, _ -> (int) rng.nextLong());
      slots = new char[TRIAL_LINES * TRIAL.batches() * Filter.GROUPS_PER_BATCH];
      Sieve.spell(keys, TRIAL_LINES, TRIAL.batches(), slots);
      Sieve made = sieve(lanes, TRIAL.batches());
      made.load(keys, TRIAL_LINES, 64 * lanes);
      return made;
    }

    /**
     * The same number of words on any lanes. Short calls get the method compiled once, where a long
     * one would have its loop compiled first.
     */
    void exercise(int round) {
      if (round % 20 == 0) {
        // A hit now and then, or the first real one would throw the compiled code away.
        sieve.get().next(slots, 0, 1, 1);
      }
      sift(4 * lanes() / lanes);
    }

    void sift(int lines) {
      int line = 0;
      while (line < lines) {
        line = sieve.get().next(slots, line, lines, TRIAL.zeroGroups()) + 1;
      }
    }
  }
}
