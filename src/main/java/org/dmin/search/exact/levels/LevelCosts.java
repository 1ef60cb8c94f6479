package org.dmin.search.exact.levels;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.bound.SystematicGenerator;
import org.dmin.search.exact.collide.Collisions;
import org.dmin.search.exact.collide.Covering;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.enumerate.Enumeration;

/** Chooses the way to do each level of one code, and remembers what the cost models said. */
final class LevelCosts {
  /** A shorter enumeration, in core-seconds, is over before the collision search is compiled. */
  private static final double WORTH_COLLIDING = 0.02;

  /** Collisions must promise to take less than this share of the work: their model is rougher. */
  private static final double MARGIN = 0.7;

  private static final int SAMPLED_ROWS = 256;

  private record Key(int weight, int limit) {
    /** Far past the horizon the models hardly matter, and there may be thousands of levels. */
    static Key of(Level level) {
      return new Key(isModelled(level) ? level.weight() : 0, level.slack() + level.weight());
    }
  }

  private final Way way;

  /** The share of ones in the generators outside their sets. */
  private final double density;

  private final Map<Key, Enumeration.Pace> paces = new ConcurrentHashMap<>();
  private final Map<Key, Covering> coverings = new ConcurrentHashMap<>();

  /** For these sets; for random ones, if there are none. */
  LevelCosts(Way way, List<SystematicGenerator> sets) {
    this.way = way;
    density = sets.stream().mapToDouble(set -> density(set.redundancy())).average().orElse(0.5);
  }

  Way way() {
    return way;
  }

  /** Collisions need only find the words below {@code enough}. */
  LevelStep cheapest(Level level, int enough) {
    Enumeration enumeration = enumeration(level);
    if (way == Way.ENUMERATE
        || !isModelled(level)
        || (way == Way.CHEAPEST && enumeration.work() < WORTH_COLLIDING)) {
      return enumeration;
    }
    Covering covering = covering(level.below(enough));
    return way == Way.COLLIDE || covering.work() < MARGIN * enumeration.work()
        ? new Collisions(level.below(enough), covering)
        : enumeration;
  }

  /** The work of the cheapest way, as a share of enumeration's. */
  double effort(Level level) {
    return way == Way.ENUMERATE
        ? 1
        : cheapest(level, level.goal()).work() / enumeration(level).work();
  }

  LevelStep restore(Level level, Stored stored) {
    if (!Collisions.isIn(stored)) {
      return enumeration(level);
    }
    Level searched = level.below(stored.whole("goal", 1, Integer.MAX_VALUE));
    return Collisions.restore(searched, covering(searched), stored);
  }

  private Enumeration enumeration(Level level) {
    return new Enumeration(
        level, paces.computeIfAbsent(Key.of(level), _ -> Enumeration.Pace.of(level)));
  }

  private Covering covering(Level level) {
    double one = (1 - StrictMath.pow(1 - 2 * Math.clamp(density, 1e-6, 0.5), level.weight())) / 2;
    return coverings.computeIfAbsent(Key.of(level), _ -> Covering.best(level, one));
  }

  private static boolean isModelled(Level level) {
    return level.words() < 1e6 * LevelOrder.HORIZON;
  }

  private static double density(BitMatrix redundancy) {
    int rows = Math.min(SAMPLED_ROWS, redundancy.rows());
    return IntStream.range(0, rows)
            .map(i -> Bits.weight(redundancy.row((int) ((long) i * redundancy.rows() / rows))))
            .average()
            .orElseThrow()
        / Math.max(1, redundancy.columns());
  }
}
