package org.dmin.search.exact.bound;

import org.dmin.search.exact.engine.Step;

/** A step that finds all wanted words of a level, each once. */
public interface LevelStep extends Step {
  Level level();

  @Override
  default int bound() {
    return level().bound();
  }

  @Override
  default int limit() {
    return level().goal() - 1;
  }
}
