package org.dmin.cli.common;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.dmin.search.Control;

/** Turns Ctrl-C into a stop, and holds the exit until the command has printed what it has. */
public final class Interrupt {
  private static final int GRACE_SECONDS = 10;

  private Interrupt() {}

  /** Runs a command's body, which should end soon after the control is stopped. */
  public static int guard(Control control, Callable<Integer> body) throws Exception {
    CountDownLatch done = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              control.stop();
              try {
                boolean _ = done.await(GRACE_SECONDS, TimeUnit.SECONDS);
              } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return body.call();
    } finally {
      done.countDown();
      if (!control.isStopped()) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    }
  }
}
