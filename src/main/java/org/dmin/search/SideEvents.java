package org.dmin.search;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmin.code.CssCode;
import org.dmin.code.LowerBound;
import org.dmin.code.Pauli;

/**
 * Turns the events of a CSS code's two sides into those of one run. The bounds are those of d, and
 * the generations or steps of the second side are numbered on from those of the first.
 */
final class SideEvents {

  private final Consumer<Event> listener;
  private final Side x = new Side();
  private final Side z = new Side();
  private volatile int lower;
  private volatile int upper;
  private volatile Pauli lighter = Pauli.X;

  private static final class Side {
    volatile LowerBound lower = new LowerBound(0, "");
    List<Event.Milestone> forecast = List.of();
    long evaluations;
    long steps;
    int best;
    double fraction;
  }

  SideEvents(int n, Consumer<Event> listener) {
    this.listener = listener;
    upper = n + 1;
  }

  /** Reports the bound from theory, which needs both sides' before either has had a turn. */
  void begin(CssCode code) {
    for (Pauli type : Pauli.values()) {
      accept(type, new Event.Raised(0, code.side(type).lowerBound(), "theory"));
    }
  }

  int lower() {
    return lower;
  }

  int lower(Pauli type) {
    return side(type).lower.value();
  }

  int upper() {
    return upper;
  }

  /** The side that first had a word of weight {@link #upper}. */
  Pauli lighter() {
    return lighter;
  }

  synchronized void ended(Pauli type) {
    side(type).fraction = 1;
    side(type).forecast = List.of();
  }

  /** Passes an event on; says whether a bound on d moved. */
  synchronized boolean accept(Pauli type, Event event) {
    Side side = side(type);
    Side other = side(type.other());
    switch (event) {
      case Event.Improved(var seconds, var word, var stage) -> {
        if (word.weight() < upper) {
          upper = word.weight();
          lighter = type;
          listener.accept(new Event.Improved(seconds, word, type + " side, " + stage));
          return true;
        }
      }
      case Event.Raised(var seconds, var bound, var stage) -> {
        side.lower = side.lower.max(bound);
        LowerBound both = CssAnswer.lower(x.lower, z.lower);
        if (both.value() > lower) {
          lower = both.value();
          listener.accept(new Event.Raised(seconds, both, stage));
          return true;
        }
      }
      case Event.Progress(var seconds, var evaluations, var fraction, var text) -> {
        side.evaluations = Math.max(side.evaluations, evaluations);
        side.fraction = fraction;
        listener.accept(
            new Event.Progress(
                seconds,
                side.evaluations + other.evaluations,
                fraction < 0 ? fraction : (fraction + Math.max(0, other.fraction)) / 2,
                type + " side: " + text));
      }
      case Event.Forecast(var milestones) -> {
        side.forecast = milestones;
        listener.accept(new Event.Forecast(forecast()));
      }
      case Event.Generation(var generation, var best, var mean, var worst, var diversity) -> {
        side.steps = generation + 1L;
        listener.accept(
            new Event.Generation((int) other.steps + generation, best, mean, worst, diversity));
      }
      case Event.Step(var step, var current, var best) -> {
        side.steps = step;
        side.best = best;
        int least = best == 0 || other.best == 0 ? best + other.best : Math.min(best, other.best);
        listener.accept(new Event.Step(other.steps + step, current, least));
      }
      case Event.Pace(var step, var evaluations, var seconds) -> {
        side.evaluations = evaluations;
        listener.accept(
            new Event.Pace(other.steps + step, other.evaluations + evaluations, seconds));
      }
      case Event.Landmark(var kind, var trial, _, var amplitude, var weight) -> {
        if (kind == Event.Landmark.Kind.LEAST_FAILURE || weight < upper) {
          listener.accept(
              new Event.Landmark(kind, other.steps + trial, other.steps, amplitude, weight));
        }
      }
      default -> listener.accept(event);
    }
    return false;
  }

  /** A bound on d takes the time of both sides. One with no forecast yet is taken to be alike. */
  private List<Event.Milestone> forecast() {
    return Stream.concat(x.forecast.stream(), z.forecast.stream())
        .map(milestone -> Math.min(milestone.lower(), upper))
        .filter(bound -> bound > lower)
        .distinct()
        .sorted()
        .map(bound -> new Event.Milestone(bound, secondsTo(bound, x, z) + secondsTo(bound, z, x)))
        .toList();
  }

  private static double secondsTo(int bound, Side side, Side other) {
    return side.lower.value() >= bound
        ? 0
        : Stream.concat(side.forecast.stream(), other.forecast.stream())
            .filter(milestone -> milestone.lower() >= bound)
            .findFirst()
            .orElseThrow()
            .seconds();
  }

  private Side side(Pauli type) {
    return type == Pauli.X ? x : z;
  }
}
