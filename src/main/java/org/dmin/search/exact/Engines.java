package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.levels.BrouwerZimmermann;
import org.dmin.search.exact.levels.Way;
import org.dmin.search.exact.sparse.SparseEngine;

/** Which engines a proof may use: the values of {@code -p engine}. */
public enum Engines {
  AUTO,
  ENUMERATE,
  COLLIDE,
  SPARSE;

  /** The engines that apply to a code, with nothing done. */
  List<Engine> of(LinearCode code, boolean counting) {
    List<Engine> engines = new ArrayList<>();
    if (this != SPARSE) {
      Way way = this == ENUMERATE ? Way.ENUMERATE : this == COLLIDE ? Way.COLLIDE : Way.CHEAPEST;
      engines.add(BrouwerZimmermann.of(code, counting, way));
    }
    if (this == SPARSE || (this == AUTO && SparseEngine.suits(code))) {
      SparseEngine.of(code, counting).ifPresent(engines::add);
    }
    return engines;
  }

  /** The engine that a stored plan names. */
  static Engine named(String name, LinearCode code, boolean counting) {
    return (name.equals(SparseEngine.NAME) ? SPARSE : AUTO)
        .of(code, counting).stream()
            .filter(engine -> engine.name().equals(name))
            .findFirst()
            .orElseThrow(() -> Stored.damaged("its engine '" + name + "' does not fit the code"));
  }

  /** Refuses a choice that cannot prove anything about this code. */
  void check(LinearCode code) {
    if (code.css().isPresent()) {
      Arrays.stream(Pauli.values()).map(code.css().get()::side).forEach(this::check);
    } else if (this == SPARSE && SparseEngine.of(code, false).isEmpty()) {
      throw new BadInputException(
          code.tannerGraph().isPresent()
              ? "this H is too dense for the sparse engine, which takes up to 127 ones in a column"
              : "the sparse engine needs a code that is given by its parity checks, such as an"
                  + " alist file");
    }
  }
}
