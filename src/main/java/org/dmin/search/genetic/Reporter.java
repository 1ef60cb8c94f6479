package org.dmin.search.genetic;

import org.dmin.search.Event;
import org.dmin.search.Search;

/** Hands the words and curves of an evolution to a search. */
final class Reporter implements Evolution.Watcher {
  private final Search search;
  private final CodeGenome genome;
  private final int generations;

  Reporter(Search search, CodeGenome genome, int generations) {
    this.search = search;
    this.genome = genome;
    this.generations = generations;
  }

  @Override
  public boolean running() {
    return search.running();
  }

  @Override
  public void evaluated(long count) {
    search.count(count);
  }

  @Override
  public void bred(Event.Generation summary, Population population, Trace trace) {
    int generation = summary.generation();
    boolean last = generation == generations;
    // Only the last generation gives up all its light words; encoding them each time would cost
    // more than breeding.
    for (int rank = 0;
        rank < population.size()
            && population.weightAt(rank) <= (last ? search.wanted() : search.upper() - 1);
        rank++) {
      if (rank == 0 || population.distance(rank, rank - 1) > 0) {
        offer(population.individual(rank), generation);
      }
    }
    search.emit(summary);
    search.emit(population.histogram());
    search.progress(
        generation / (generations + 1e-9), () -> "Generation " + generation + " of " + generations);
  }

  private void offer(long[] individual, int generation) {
    if (!genome.isVoid(individual)) {
      search.offer(genome.codeword(individual), "generation " + generation);
    }
  }
}
