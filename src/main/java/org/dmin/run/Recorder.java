package org.dmin.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dmin.search.Event;
import org.jspecify.annotations.Nullable;

/** Gathers a run's events into {@link Curves}. Any thread may read it while the run writes. */
public final class Recorder implements Consumer<Event> {
  private static final int MAX_DECODINGS = 5000;

  private final List<Curves.Bound> bounds = new ArrayList<>();
  private final Thinned<Event.Generation> generations = new Thinned<>(Event.Generation::best);
  private final Thinned<Event.Step> steps = new Thinned<>(Event.Step::best);
  private final Thinned<Event.Pace> pace = new Thinned<>(_ -> 0);
  private final Map<Event.Decoded, Long> decodings =
      new TreeMap<>(
          Comparator.comparingDouble(Event.Decoded::amplitude)
              .thenComparingInt(Event.Decoded::weight));
  private final List<Event.Landmark> landmarks = new ArrayList<>();
  private SortedMap<Integer, Integer> histogram = Collections.emptySortedMap();
  private Event.@Nullable Improved improved;
  private Event.@Nullable Raised raised;
  private Event.@Nullable Progress progress;
  private Event.@Nullable Forecast forecast;
  private long version;

  @Override
  public synchronized void accept(Event event) {
    version++;
    switch (event) {
      case Event.Improved next -> {
        improved = next;
        addBound(next.seconds(), next.stage());
      }
      case Event.Raised next -> {
        raised = next;
        addBound(next.seconds(), next.stage());
      }
      case Event.Generation next -> generations.add(next);
      case Event.Histogram next -> histogram = next.counts();
      case Event.Step next -> steps.add(next);
      case Event.Pace next -> pace.add(next);
      case Event.Decoded next -> {
        if (decodings.size() < MAX_DECODINGS || decodings.containsKey(next)) {
          decodings.merge(next, 1L, Long::sum);
        }
      }
      case Event.Landmark next -> landmarks.add(next);
      case Event.Progress next -> progress = next;
      case Event.Forecast next -> forecast = next;
    }
  }

  /** A number that grows with each event, so that a reader can skip an idle frame. */
  public synchronized long version() {
    return version;
  }

  public synchronized Curves curves() {
    return new Curves(
        List.copyOf(bounds),
        generations.toList(),
        histogram,
        steps.toList(),
        decodings.entrySet().stream()
            .map(
                e -> new Curves.Decoding(e.getKey().amplitude(), e.getKey().weight(), e.getValue()))
            .toList(),
        pace.toList(),
        List.copyOf(landmarks));
  }

  public synchronized Optional<Event.Improved> improved() {
    return Optional.ofNullable(improved);
  }

  public synchronized Optional<Event.Raised> raised() {
    return Optional.ofNullable(raised);
  }

  public synchronized Optional<Event.Progress> progress() {
    return Optional.ofNullable(progress);
  }

  public synchronized Optional<Event.Forecast> forecast() {
    return Optional.ofNullable(forecast);
  }

  private void addBound(double seconds, String stage) {
    bounds.add(
        new Curves.Bound(
            seconds,
            raised == null ? 1 : raised.bound().value(),
            improved == null ? 0 : improved.word().weight(),
            stage));
  }
}
