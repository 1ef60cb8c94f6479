package org.dmin.search;

import java.util.Map;
import java.util.Optional;

/** Where a long run keeps its state, so that a later run can go on from it. */
public interface Checkpoint {
  /**
   * The state last saved, a JSON object, if any; a {@link BadInputException} if it cannot be
   * trusted.
   */
  Optional<Map<String, Object>> load();

  /** Replaces the saved state atomically. */
  void save(Map<String, Object> state);

  /** Says that the run reached its end, so that nothing is left to resume. */
  default void finished() {}
}
