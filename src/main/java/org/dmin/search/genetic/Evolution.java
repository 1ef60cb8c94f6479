package org.dmin.search.genetic;

import org.dmin.search.Event;

/**
 * Everything that decides a run of the genetic algorithm, which so can be run again to watch it.
 */
public record Evolution(Genome genome, Recipe recipe, long seed) {
  /** Whoever follows a run. */
  public interface Watcher {
    /** Whether to go on. All the run's threads ask, between chunks of work. */
    boolean running();

    /**
     * Takes each whole generation, from the initial one on, on the thread that started the run. The
     * population is valid during the call only. The trace is empty unless {@link #traces}.
     */
    void bred(Event.Generation summary, Population population, Trace trace);

    /** Takes the evaluations of each generation, whole or not, before {@link #bred}. */
    default void evaluated(long count) {}

    /** Whether to trace the operators, which weighs each child up to three times. */
    default boolean traces() {
      return false;
    }
  }

  /**
   * Runs to the last generation, or until told to stop. The threads change nothing but the time.
   */
  public void run(int threads, Watcher watcher) {
    try (GenerationLoop loop = new GenerationLoop(this, threads, watcher)) {
      loop.run();
    }
  }
}
