package org.dmin.search.exact.sparse;

import java.util.Arrays;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;

/** The search of the whole tree for one weight limit. */
final class SparseStep implements Step {
  /** The core-seconds that a unit should take. */
  private static final double UNIT_WORK = 2e-5;

  private static final double MOST_UNITS = 1e15;

  /** No band gets less than this share of the mean, in case its forecast is far too low. */
  private static final double LEAST_SHARE = 0.02;

  private final Tree tree;
  private final int searched;
  private final int limit;
  private final double work;

  /** For each band of roots, the units of the bands before it; then all units. */
  private final long[] unitsBefore;

  /**
   * @param searched the limit of the step before, which has counted the words up to that weight
   */
  SparseStep(Tree tree, int searched, int limit, double work, long[] bandUnits) {
    this.tree = tree;
    this.searched = searched;
    this.limit = limit;
    this.work = work;
    unitsBefore = new long[bandUnits.length + 1];
    for (int band = 0; band < bandUnits.length; band++) {
      unitsBefore[band + 1] = unitsBefore[band] + bandUnits[band];
    }
  }

  static SparseStep of(TreeSizes sizes, int searched, int limit) {
    Tree tree = sizes.tree();
    double work = sizes.work(limit);
    double[] bands = sizes.bandWork(limit);
    double unit = Math.max(UNIT_WORK, work / MOST_UNITS);
    double least = LEAST_SHARE * work / bands.length;
    long[] units =
        Arrays.stream(bands).mapToLong(w -> 1 + (long) (Math.max(w, least) / unit)).toArray();
    return new SparseStep(tree, searched, limit, work, units);
  }

  static SparseStep of(TreeSizes sizes, Stored stored) {
    Tree tree = sizes.tree();
    if (stored.number("tree") != tree.checksum()) {
      throw Stored.damaged("it searches other checks than these");
    }
    int limit = stored.whole("limit", 1, tree.code.n());
    long[] units = stored.numbers("units", TreeSizes.bands(tree), 2 * (long) MOST_UNITS);
    if (Arrays.stream(units).anyMatch(count -> count == 0)) {
      throw Stored.damaged("some of its roots have no unit");
    }
    return new SparseStep(
        tree, stored.whole("searched", 0, limit - 1), limit, sizes.work(limit), units);
  }

  int searched() {
    return searched;
  }

  /** Where the units of an orbit's root begin; the orbit may be the one after the last. */
  long firstUnit(int orbit) {
    if (orbit == tree.orbits.count()) {
      return units();
    }
    int band = orbit * TreeSizes.bands(tree) / tree.orbits.count();
    int first = TreeSizes.firstOrbit(tree, band);
    int roots = TreeSizes.firstOrbit(tree, band + 1) - first;
    return unitsBefore[band]
        + (unitsBefore[band + 1] - unitsBefore[band]) * (orbit - first) / roots;
  }

  /** The first orbit that has a part in this unit or a later one. */
  int firstOrbitOf(long unit) {
    int low = 0;
    int high = tree.orbits.count();
    while (low < high) {
      int middle = (low + high) / 2;
      if (Math.max(firstUnit(middle + 1), firstUnit(middle) + 1) > unit) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  @Override
  public int bound() {
    return tree.code.structure().congruence().roundUp(limit + 1);
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public boolean withinReach() {
    return work <= MOST_UNITS;
  }

  @Override
  public long units() {
    return unitsBefore[unitsBefore.length - 1];
  }

  @Override
  public int limit() {
    return limit;
  }

  @Override
  public Worker newWorker() {
    return new TreeWalker(tree, this);
  }

  @Override
  public String describe() {
    return "sparse search up to weight " + limit;
  }

  @Override
  public Stored stored() {
    long[] units = new long[unitsBefore.length - 1];
    Arrays.setAll(units, band -> unitsBefore[band + 1] - unitsBefore[band]);
    return Stored.EMPTY
        .with("tree", tree.checksum())
        .with("searched", searched)
        .with("limit", limit)
        .with("units", units);
  }
}
