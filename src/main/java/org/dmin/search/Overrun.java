package org.dmin.search;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.dmin.gf2.Cancellation;

/**
 * Ends work that goes on after the time limit or a Stop, such as an elimination on a long code. A
 * method gets a moment to wind up by itself; after that {@link Cancellation#check} throws.
 */
final class Overrun {
  private static final long GRACE_NANOS = 200_000_000;

  private final Control control;
  private final long start;
  private final long timeLimit;

  Overrun(Request request, Control control, long start) {
    this.control = control;
    this.start = start;
    timeLimit = request.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Does work on this thread; false if the end of the run cut it short. */
  boolean completes(Runnable work) {
    try {
      Cancellation.once(this::isDue, work);
      return true;
    } catch (CancellationException e) {
      if (isDue() || Thread.currentThread().isInterrupted()) {
        return false;
      }
      throw e;
    }
  }

  /** Does brief work that a result needs, even on an interrupted thread. */
  static <T> T regardless(Supplier<T> work) {
    boolean interrupted = Thread.interrupted();
    try {
      return work.get();
    } catch (CancellationException e) {
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
      return regardless(work);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean isDue() {
    return control.nanosStopped() >= GRACE_NANOS
        || control.activeNanos() - start - GRACE_NANOS >= timeLimit;
  }
}
