package org.dmin.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/** Everything that decides a run. */
public record Request(
    LinearCode code,
    Method method,
    Settings settings,
    long seed,
    Limits limits,
    int threads,
    @Nullable Checkpoint checkpoint) {
  public static final long DEFAULT_SEED = 1;
  public static final int MAX_THREADS = 1024;

  public Request {
    checkThreads(threads);
  }

  public static void checkThreads(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
  }

  /** A run on all cores with the default seed and no limits. */
  public static Request of(LinearCode code, Method method, Map<String, String> parameters) {
    return new Request(
        code,
        method,
        Settings.of(method, code, parameters),
        DEFAULT_SEED,
        Limits.NONE,
        allCores(),
        null);
  }

  public static int allCores() {
    return Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /**
   * The runs that make up this one: itself, or for a CSS code those on X and, unless a symmetry
   * swaps the two, on Z.
   */
  public List<Request> sides() {
    return code.css()
        .map(
            css ->
                Stream.of(Pauli.values())
                    .limit(css.swap().isPresent() ? 1 : 2)
                    .map(type -> withCode(css.side(type)).withCheckpoint(null))
                    .toList())
        .orElse(List.of(this));
  }

  /** The same run on one side of its CSS code, or on another code that the settings fit. */
  public Request withCode(LinearCode value) {
    return new Request(value, method, settings, seed, limits, threads, checkpoint);
  }

  public Request withSeed(long value) {
    return new Request(code, method, settings, value, limits, threads, checkpoint);
  }

  public Request withLimits(Limits value) {
    return new Request(code, method, settings, seed, value, threads, checkpoint);
  }

  public Request withThreads(int value) {
    return new Request(code, method, settings, seed, limits, value, checkpoint);
  }

  public Request withCheckpoint(@Nullable Checkpoint value) {
    return new Request(code, method, settings, seed, limits, threads, value);
  }

  /** The time limit that holds: the given one, else the default for a method without an end. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(
        limits.time() != null || method.endsByItself(settings)
            ? limits.time()
            : Limits.DEFAULT_TIME);
  }

  /** A run with the bound from theory, for work that the caller does in place of the method. */
  public Search open(Control control) {
    Search search = new Search(this, control, _ -> {}, Turn.ALONE, control.activeNanos());
    search.raise(code.lowerBound(), "theory");
    return search;
  }

  /** Runs to the end on the calling thread and its workers. */
  public Result run() {
    return run(new Control(), _ -> {});
  }

  /** Runs under a control. Events arrive one at a time, on the run's threads; be brief there. */
  public Result run(Control control, Consumer<Event> listener) {
    return code.css()
        .map(css -> new Sides(this, css, control, listener).run())
        .orElseGet(
            () -> new Search(this, control, listener, Turn.ALONE, control.activeNanos()).run());
  }
}
