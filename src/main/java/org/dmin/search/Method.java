package org.dmin.search;

import java.util.List;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** One way to look for the minimum distance. Implementations hold no state. */
public interface Method {
  /** How a {@link #verdict} starts. */
  String QUESTION = "Is d ≥ ";

  /** What a run's main chart plots. */
  enum Plot {
    /** {@link Event.Generation}: best, mean and spread by generation. */
    GENERATIONS,
    /** {@link Event.Step} by trial, and {@link Event.Decoded}. */
    TRIALS,
    /** {@link Event.Step}: the current and the best weight by evaluations. */
    STEPS,
    /** Both bounds over time. */
    BOUNDS
  }

  /** The name on the command line. */
  String name();

  /** The name in the window. */
  String title();

  /** A few plain sentences on how it works and what it proves; the first stands alone. */
  String help();

  List<Parameter> parameters();

  Plot plot();

  /** Whether it has a natural end. One without gets {@link Limits#DEFAULT_TIME}. */
  default boolean endsByItself() {
    return true;
  }

  /** The same under given settings, for a method whose end is one of them. */
  default boolean endsByItself(Settings settings) {
    return endsByItself();
  }

  /** Whether to stop once the bounds meet; not where the whole run is the point. */
  default boolean stopsWhenProven(Settings settings) {
    return true;
  }

  /** Whether these bounds answer a question that asks for less than d. */
  default boolean isAnswered(Settings settings, int lower, int upper) {
    return false;
  }

  /** What these bounds say to such a question, as a note for the user. */
  default Optional<String> verdict(Settings settings, int lower, int upper) {
    return Optional.empty();
  }

  /** Refuses, with a {@link BadInputException}, settings that do not fit each other or the code. */
  default void check(LinearCode code, Settings settings) {}

  /** Searches until done or until {@link Search#running} is false. */
  void search(Search search);
}
