package org.dmin.search.replay;

import java.util.List;
import java.util.SortedMap;
import org.dmin.gf2.BitVector;
import org.dmin.search.Event;
import org.dmin.search.genetic.Birth;
import org.dmin.search.genetic.Successes;

/**
 * One generation, as a replay shows it.
 *
 * @param histogram how many individuals have each weight
 * @param rows individuals of evenly spaced ranks, from the best to the worst
 * @param best how the best individual came about, in this generation or an earlier one
 */
public record Frame(
    Event.Generation summary,
    SortedMap<Integer, Integer> histogram,
    List<Row> rows,
    Successes crossover,
    Successes mutation,
    Birth best) {

  /**
   * An individual; rank 0 is the best.
   *
   * @param close whether it is as close to the best as a {@link Takeover} asks
   */
  public record Row(int rank, int weight, BitVector genes, boolean close) {}

  public int generation() {
    return summary.generation();
  }
}
