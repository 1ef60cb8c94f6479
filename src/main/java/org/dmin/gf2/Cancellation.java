package org.dmin.gf2;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets long matrix computations end when their thread is interrupted, or their run is over. */
public final class Cancellation {
  private static final ScopedValue<BooleanSupplier> OVER = ScopedValue.newInstance();

  private Cancellation() {}

  /** Does work on this thread, in which {@link #check} also throws once a condition holds. */
  public static void once(BooleanSupplier over, Runnable work) {
    ScopedValue.where(OVER, over).run(work);
  }

  /** Throws {@link CancellationException} if the work at hand is no longer wanted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted() || (OVER.isBound() && OVER.get().getAsBoolean())) {
      throw new CancellationException();
    }
  }
}
