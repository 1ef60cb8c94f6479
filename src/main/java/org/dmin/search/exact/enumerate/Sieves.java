package org.dmin.search.exact.enumerate;

import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.dmin.gf2.Rng;
import org.dmin.gf2.Simd;

/**
 * Chooses the sieve, and measures this machine against the reference machine.
 *
 * <p>Until the JVM has compiled it, the vector sieve is a hundred times slower than the plain one.
 * So a background thread exercises it, and the plain one works until it proves faster. Both pass
 * the same words.
 */
public final class Sieves {
  /**
   * The lanes of the reference machine, whose times make a work count that is the same everywhere.
   */
  static final int REFERENCE_LANES = 8;

  private static final Filter TRIAL = new Filter(64, 6, 2, true);
  private static final int TRIAL_LINES = 4096;
  private static final int TIMINGS = 60;
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final long PAUSE_NANOS = 2_000_000;
  private static final double COMPILED_NANOS = 150;
  private static final int EAGER_CALLS = 2500;
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final CountDownLatch MEASURED = new CountDownLatch(1);
  private static volatile boolean compiled;
  private static volatile double slowdown = 1;

  private Sieves() {}

  /** The lanes that long runs will use. */
  static int lanes() {
    return Math.min(REFERENCE_LANES, Simd.lanes());
  }

  /** The lanes of the fastest sieve at this moment. */
  static int readyLanes() {
    return compiled ? lanes() : 1;
  }

  /** Whether the sieve for long runs is still being compiled and measured. */
  static boolean warming() {
    return STARTED.get() && MEASURED.getCount() > 0;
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
    if (!STARTED.getAndSet(true)) {
      Thread.ofPlatform().daemon().name("dmin-warm-up").start(Sieves::exercise);
    }
  }

  /** The same, and waits for it: about half a second, once. */
  public static void awaitWarm() {
    warmUp();
    try {
      MEASURED.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void exercise() {
    try {
      int batches = TRIAL.batches();
      Rng rng = new Rng(1, 0);
      int[] keys = new int[(Rectangles.BLOCK + TRIAL_LINES) * batches];
      Arrays.setAll(keys, _ -> (int) rng.nextLong());
      char[] slots = new char[TRIAL_LINES * batches * Filter.GROUPS_PER_BATCH];
      Sieve.spell(keys, TRIAL_LINES, batches, slots);
      Sieve sieve = sieve(lanes(), batches);
      sieve.load(keys, TRIAL_LINES, 64 * lanes());
      compiled = compile(sieve, slots);
      double best = Double.POSITIVE_INFINITY;
      for (int i = 0; compiled && i < TIMINGS; i++) {
        best = Math.min(best, nanosPerLine(sieve, slots, TRIAL_LINES));
        // The pauses give the optimising compiler time for the plain sieve.
        LockSupport.parkNanos(PAUSE_NANOS);
      }
      slowdown = compiled ? best / (64 * lanes() * TRIAL.sieveNanos(lanes())) : lanes();
    } finally {
      MEASURED.countDown();
    }
  }

  /**
   * Short calls get the method compiled once, where a long one would have its loop compiled first.
   */
  private static boolean compile(Sieve sieve, char[] slots) {
    long start = System.nanoTime();
    for (int calls = 0; System.nanoTime() - start < PATIENCE_NANOS; calls += 20) {
      // A hit now and then, or the first real one would throw the compiled code away.
      sieve.next(slots, 0, 1, 1);
      double nanos = Double.POSITIVE_INFINITY;
      for (int i = 0; i < 20; i++) {
        nanos = Math.min(nanos, nanosPerLine(sieve, slots, 4));
      }
      // Where the clock is slow to read, only a longer call shows the sieve's own time.
      if (nanos < COMPILED_NANOS
          || (calls > EAGER_CALLS && nanosPerLine(sieve, slots, 64) < COMPILED_NANOS)) {
        return true;
      }
      if (calls > EAGER_CALLS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return false;
  }

  private static double nanosPerLine(Sieve sieve, char[] slots, int lines) {
    long start = System.nanoTime();
    int line = 0;
    while (line < lines) {
      line = sieve.next(slots, line, lines, TRIAL.zeroGroups()) + 1;
    }
    return (double) (System.nanoTime() - start) / lines;
  }
}
