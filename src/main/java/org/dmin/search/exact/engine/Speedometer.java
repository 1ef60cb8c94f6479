package org.dmin.search.exact.engine;

import org.dmin.search.Search;

/** Measures how fast a run gets through its work, and says when a new forecast is due. */
public final class Speedometer {
  private static final double INTERVAL = 0.5;

  /** The share of the past that each reading keeps. */
  private static final double MEMORY = 0.9;

  private final Search search;
  private double lastReading;
  private double sinceReading;
  private double work;
  private double seconds;
  private boolean warm;

  public Speedometer(Search search) {
    this.search = search;
    lastReading = search.seconds();
  }

  /**
   * Takes work done; true when there is a new reading. The first interval, spent compiling, gives
   * none.
   */
  public boolean advance(double amount) {
    sinceReading += amount;
    double now = search.seconds();
    if (now - lastReading < INTERVAL) {
      return false;
    }
    boolean counts = warm;
    if (counts) {
      work = MEMORY * work + sinceReading;
      seconds = MEMORY * seconds + now - lastReading;
    }
    warm = true;
    sinceReading = 0;
    lastReading = now;
    return counts;
  }

  /** Drops the interval under way, whose pace says nothing of what is to come. */
  public void restart() {
    sinceReading = 0;
    lastReading = search.seconds();
  }

  /** The time for so much more work; only after a reading. */
  public double secondsFor(double amount) {
    return amount * seconds / work;
  }
}
