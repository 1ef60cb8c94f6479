package org.dmin.search.exact.levels;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.enumerate.Enumeration;

/** Chooses the way to do each level of one code, and remembers what the cost models said. */
final class LevelCosts {
  private record Key(int weight, int slack) {}

  private final Map<Key, Enumeration.Pace> paces = new ConcurrentHashMap<>();

  LevelStep cheapest(Level level) {
    return enumeration(level);
  }

  /** The work of the cheapest way, as a share of enumeration's. */
  double effort(Level level) {
    return 1;
  }

  LevelStep restore(Level level, Stored stored) {
    return enumeration(level);
  }

  private Enumeration enumeration(Level level) {
    // Past the horizon the filter hardly matters, and there may be thousands of levels.
    Key key =
        new Key(
            level.words() > LevelOrder.HORIZON ? 0 : level.weight(),
            level.slack() + level.weight());
    return new Enumeration(level, paces.computeIfAbsent(key, _ -> Enumeration.Pace.of(level)));
  }
}
