package org.dmin.ui.running;

import java.util.List;

/**
 * One curve of a chart: a run, or the runs of one setting under several seeds.
 *
 * @param key stays the same for as long as the curve is on show
 * @param color its index in the palette
 * @param seeds one run or more, by their seeds
 */
public record RunSeries(String key, int color, boolean pinned, List<RunSnapshot> seeds) {
  /** The run that stands for all, in views that show just one. */
  public RunSnapshot first() {
    return seeds.getFirst();
  }

  public boolean hasSeveral() {
    return seeds.size() > 1;
  }
}
