package org.dmin.search;

/** Pauses, resumes and stops runs from any thread. Several runs may share one. */
public final class Control {
  private volatile boolean paused;
  private volatile boolean stopped;
  private volatile long pausedNanos;
  private volatile long pausedAt;
  private volatile long stoppedAt;

  public synchronized void pause() {
    if (!paused && !stopped) {
      pausedAt = System.nanoTime();
      paused = true;
    }
  }

  public synchronized void resume() {
    if (paused) {
      pausedNanos = pausedNanos + (System.nanoTime() - pausedAt);
      paused = false;
      notifyAll();
    }
  }

  public synchronized void stop() {
    if (!stopped) {
      stoppedAt = System.nanoTime();
    }
    stopped = true;
    resume();
  }

  public boolean isPaused() {
    return paused;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Waits out a pause, then says whether to go on. An interrupt counts as a stop. */
  public boolean proceed() {
    if (paused) {
      awaitResume();
    }
    return !stopped && !Thread.currentThread().isInterrupted();
  }

  /** A clock that stands still during pauses. */
  public long activeNanos() {
    return (paused ? pausedAt : System.nanoTime()) - pausedNanos;
  }

  /** The time since the first stop, or 0. */
  long nanosStopped() {
    return stopped ? System.nanoTime() - stoppedAt : 0;
  }

  private synchronized void awaitResume() {
    try {
      while (paused) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
