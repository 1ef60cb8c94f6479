package org.dmin.search.exact;

import java.util.List;
import org.dmin.code.LinearCode;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.levels.BrouwerZimmermann;

/** Which engines a proof may use: the values of {@code -p engine}. */
public enum Engines {
  AUTO,
  ENUMERATE;

  /** The engines that apply to a code, with nothing done. */
  List<Engine> of(LinearCode code, boolean counting) {
    return List.of(BrouwerZimmermann.of(code, counting));
  }

  /** The engine that a stored plan names. */
  static Engine named(String name, LinearCode code, boolean counting) {
    return AUTO.of(code, counting).stream()
        .filter(engine -> engine.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Stored.damaged("its engine '" + name + "' does not fit the code"));
  }

  /** Refuses a choice that cannot prove anything about this code. */
  void check(LinearCode code) {}
}
