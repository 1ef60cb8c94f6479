package org.dmin.ui.replay;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.replay.Replay;
import org.dmin.search.replay.Terms;

/**
 * An ended run of any genome.
 *
 * @param name the stem of exported files' names
 * @param title which run it is, in two or three words
 * @param evolution asked for in the background
 * @param last the last whole generation, which is early where the run was stopped
 * @param lastMean that generation's mean weight, where it is on record
 */
public record Replayable(
    String name,
    String title,
    Supplier<Evolution> evolution,
    int last,
    Terms terms,
    OptionalDouble lastMean) {
  public Replayable(
      String name, String title, Supplier<Evolution> evolution, int last, Terms terms) {
    this(name, title, evolution, last, terms, OptionalDouble.empty());
  }

  /** Whether a complete replay ends as the run did. The history rounds the mean. */
  boolean agreesWith(Replay replay) {
    double mean = replay.frames().getLast().summary().mean();
    return Math.abs(lastMean.orElse(mean) - mean) <= 1e-5 * mean;
  }
}
