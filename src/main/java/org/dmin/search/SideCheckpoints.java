package org.dmin.search;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.dmin.code.BadInputException;
import org.dmin.code.Pauli;

/**
 * Keeps the states of a CSS code's sides in one checkpoint: under {@code X} and {@code Z}, beside
 * the {@code lower} bound on d and whether the whole run is {@code finished}.
 */
final class SideCheckpoints {
  private final Checkpoint whole;
  private final IntSupplier lower;
  private final Map<Pauli, Map<String, Object>> states = new EnumMap<>(Pauli.class);

  SideCheckpoints(Checkpoint whole, IntSupplier lower) {
    this.whole = whole;
    this.lower = lower;
    Map<String, Object> saved = whole.load().orElse(Map.of());
    for (Pauli type : Pauli.values()) {
      if (saved.get(type.name()) instanceof Map<?, ?> state) {
        Map<String, Object> copy = new LinkedHashMap<>();
        state.forEach((name, value) -> copy.put(String.valueOf(name), value));
        states.put(type, copy);
      }
    }
  }

  Checkpoint of(Pauli type) {
    return new Checkpoint() {
      @Override
      public Optional<Map<String, Object>> load() {
        synchronized (SideCheckpoints.this) {
          return Optional.ofNullable(states.get(type));
        }
      }

      @Override
      public void save(Map<String, Object> state) {
        synchronized (SideCheckpoints.this) {
          states.put(type, state);
          write(false);
        }
      }
    };
  }

  /** Says that the question about the whole code is answered. */
  synchronized void finished() {
    try {
      if (!states.isEmpty()) {
        write(true);
        whole.finished();
      }
    } catch (BadInputException _) {
      // The side that saved last has noted why, and the answer must not be lost over it.
    }
  }

  private void write(boolean finished) {
    Map<String, Object> state = new LinkedHashMap<>();
    states.forEach((type, side) -> state.put(type.name(), side));
    state.put("lower", lower.getAsInt());
    state.put("finished", finished);
    whole.save(state);
  }
}
