package org.dmin.run;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import org.dmin.search.Event;

/**
 * The chart data of a run, bounded in size however long it ran. Each list is in the order of its x
 * axis.
 *
 * @param histogram the weights of a GA's latest generation
 * @param pace empty, as are the landmarks, for a run that format 1 of the history saved
 */
public record Curves(
    List<Bound> bounds,
    List<Event.Generation> generations,
    SortedMap<Integer, Integer> histogram,
    List<Event.Step> steps,
    List<Decoding> decodings,
    List<Event.Pace> pace,
    List<Event.Landmark> landmarks) {
  public static final Curves NONE =
      new Curves(
          List.of(),
          List.of(),
          Collections.emptySortedMap(),
          List.of(),
          List.of(),
          List.of(),
          List.of());

  /**
   * Both bounds after one of them moved, and the stage that moved it. Upper is 0 before any word.
   */
  public record Bound(double seconds, int lower, int upper, String stage) {}

  /** How often the decoder gave this weight at this amplitude. */
  public record Decoding(double amplitude, int weight, long count) {}
}
