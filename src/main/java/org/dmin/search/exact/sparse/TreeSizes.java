package org.dmin.search.exact.sparse;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;

/**
 * Forecasts the work of the tree for each weight limit, by Knuth's estimate: along a random path,
 * each node stands for as many as the inverse of the chance to reach it. Seeds and budgets are
 * fixed, so a forecast is the same whenever and wherever it is asked for.
 */
final class TreeSizes {
  /** The roots are forecast in at most so many runs of neighbours. */
  private static final int MOST_BANDS = 32;

  /** Core-seconds on the reference machine for a row, and for each position in it. */
  private static final double ROW_WORK = 12e-9;

  private static final double ENTRY_WORK = 1e-9;

  /** Sampling takes this share of the work at the limit before, within bounds. */
  private static final double SAMPLED_SHARE = 0.02;

  private static final double MOST_WORK_PER_LIMIT = 0.004;
  private static final int LEAST_PATHS = 12;

  /** A band's sample goes on to another root after so many rows. */
  private static final int ROWS_PER_ROOT = 500;

  /** Above trees of so many core-seconds, every other limit is interpolated. */
  private static final double LARGE = 0.05;

  /** Trees are extrapolated beyond this work of sampling, or beyond one of this size. */
  private static final double MOST_SAMPLING_WORK = 0.06;

  private static final double LARGEST_SAMPLED = 1e6;

  private final Tree tree;
  private final PartialWord word;
  private final double rowWork;
  private final NavigableMap<Integer, double[]> sampled = new TreeMap<>();
  private double spent;

  TreeSizes(Tree tree) {
    this.tree = tree;
    word = new PartialWord(tree);
    rowWork =
        ROW_WORK + ENTRY_WORK * tree.checks.graph.edges() / Math.max(1, tree.checks.graph.checks());
    double[] none = new double[bands(tree)];
    Arrays.fill(none, rowWork);
    sampled.put(0, none);
  }

  Tree tree() {
    return tree;
  }

  static int bands(Tree tree) {
    return Math.min(MOST_BANDS, tree.orbits.count());
  }

  /** The first orbit of a band; the band may be the one after the last. */
  static int firstOrbit(Tree tree, int band) {
    return Math.ceilDiv(band * tree.orbits.count(), bands(tree));
  }

  /** The core-seconds for each band of roots. */
  synchronized double[] bandWork(int limit) {
    sampleUpTo(limit);
    double[] like =
        Objects.requireNonNullElse(sampled.ceilingEntry(limit), sampled.lastEntry()).getValue();
    double scale = work(limit) / sum(like);
    return Arrays.stream(like).map(band -> band * scale).toArray();
  }

  /** The core-seconds of the whole tree. */
  synchronized double work(int limit) {
    sampleUpTo(limit);
    Map.Entry<Integer, double[]> high = sampled.ceilingEntry(limit);
    Map.Entry<Integer, double[]> low;
    if (high != null) {
      low = Objects.requireNonNull(sampled.floorEntry(limit));
    } else {
      high = sampled.lastEntry();
      low = Objects.requireNonNull(sampled.floorEntry(high.getKey() * 3 / 4));
    }
    double growth = Math.max(1, sum(high.getValue()) / sum(low.getValue()));
    double beyond = (double) (limit - high.getKey()) / Math.max(1, high.getKey() - low.getKey());
    return Math.min(1e200, sum(high.getValue()) * StrictMath.pow(growth, beyond));
  }

  private void sampleUpTo(int limit) {
    while (sampled.lastKey() < limit
        && spent < MOST_SAMPLING_WORK
        && sum(sampled.lastEntry().getValue()) < LARGEST_SAMPLED) {
      int last = sampled.lastKey();
      int stride = (sum(sampled.lastEntry().getValue()) > LARGE ? 2 : 1) + last / 24;
      int next = Math.min(tree.code.n(), tree.code.structure().congruence().roundUp(last + stride));
      long before = word.rowsRead();
      sampled.put(next, sample(next, sampled.lastEntry().getValue()));
      spent += (word.rowsRead() - before) * rowWork;
    }
  }

  /** Spends most on the bands that were large at the last limit. */
  private double[] sample(int limit, double[] before) {
    Rng rng = new Rng(0, limit);
    double total = sum(before);
    double rows = Math.min(MOST_WORK_PER_LIMIT, total * SAMPLED_SHARE) / rowWork;
    double[] work = new double[before.length];
    for (int band = 0; band < work.length; band++) {
      Cancellation.check();
      int first = firstOrbit(tree, band);
      int roots = firstOrbit(tree, band + 1) - first;
      double budget = rows * (0.75 * before[band] / total + 0.25 / work.length);
      int tried = Math.clamp((long) (budget / ROWS_PER_ROOT), 1, roots);
      for (int i = 0; i < tried; i++) {
        int from = first + (int) ((long) roots * i / tried);
        int count = first + (int) ((long) roots * (i + 1) / tried) - from;
        work[band] +=
            count * rowWork * meanRows(from + rng.nextInt(count), limit, budget / tried, rng);
      }
    }
    return work;
  }

  private double meanRows(int orbit, int limit, double budget, Rng rng) {
    double until = word.rowsRead() + budget;
    double rows = 0;
    int paths = 0;
    do {
      rows += followPath(orbit, limit, rng);
      paths++;
    } while (word.rowsRead() + paths < until || paths * bands(tree) < LEAST_PATHS);
    return rows / paths;
  }

  /** An unbiased estimate of the rows read below a root. */
  private double followPath(int orbit, int limit, Rng rng) {
    long read = word.rowsRead();
    word.start(orbit, limit);
    double rows = 1.0 + word.rowsRead() - read;
    double standsFor = 1;
    while (word.branchCount() > 0) {
      double[] sums = TreeWalker.likelySizes(word);
      double all = sums[sums.length - 1];
      double drawn = rng.nextDouble() * all;
      int i = 0;
      for (; word.branchCount() > 1 && sums[i + 1] <= drawn; i++) {
        word.skip();
      }
      standsFor = Math.min(1e100, standsFor * all / (sums[i + 1] - sums[i]));
      read = word.rowsRead();
      word.descend();
      rows += standsFor * (word.rowsRead() - read);
    }
    return rows;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
