package org.dmin.search.exact.enumerate;

import java.util.function.ToDoubleFunction;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.exact.bound.Level;

/** The sieve alone, as a baseline for whole proofs. */
public final class BareSieve {
  private static final int ROUNDS = 1000;

  private BareSieve() {}

  /** With the filter of a level, timed in seconds by the caller. */
  public static double wordsPerSecond(Level level, ToDoubleFunction<Runnable> timer) {
    Filter filter = Filter.best(level.columns(), level.slack(), Sieves.lanes());
    int lines = Rectangles.BAND;
    int[] keys =
        filter.keys(
            CodeSpec.parse("random:" + (lines + level.columns()) + "," + lines + ",1")
                .redundancy());
    char[] slots = new char[Filter.GROUPS_PER_BATCH * keys.length];
    Sieve.spell(keys, lines, filter.batches(), slots);
    Sieve sieve = Sieves.sieve(Sieves.lanes(), filter.batches());
    sieve.load(keys, 0, 64 * sieve.lanes);
    double seconds =
        timer.applyAsDouble(
            () -> {
              for (int i = 0; i < ROUNDS; i++) {
                sieve.next(slots, 0, lines, sieve.groups + 1);
              }
            });
    return 64.0 * sieve.lanes * lines * ROUNDS / seconds;
  }
}
