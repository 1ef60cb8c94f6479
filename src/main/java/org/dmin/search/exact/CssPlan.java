package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmin.code.CssCode;
import org.dmin.code.Pauli;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.exact.engine.Stored;

/**
 * The proof for a whole CSS code, laid out in advance.
 *
 * @param sides the plan of X, and then that of Z unless the swap makes it needless
 */
public record CssPlan(List<ProofPlan> sides, Optional<Permutation> swap) {
  /** For a request of the method exact. The heavier side is proven only as far as d needs. */
  public static CssPlan of(Request request, Control control) {
    List<Request> sides = request.sides();
    List<BitVector> words = sides.stream().map(side -> Exact.firstWord(side, control)).toList();
    int upper = words.stream().mapToInt(BitVector::weight).min().orElseThrow();
    Question asked = Exact.question(request.settings());
    List<ProofPlan> plans = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      Question question =
          asked.count() || words.get(i).weight() == upper
              ? asked
              : new Question(upper < asked.atLeast() ? 1 : asked.goal(upper), false);
      plans.add(
          ProofPlan.of(
              sides.get(i).code(), question, words.get(i), Exact.engines(request.settings())));
    }
    return new CssPlan(List.copyOf(plans), request.code().css().orElseThrow().swap());
  }

  /** Takes back {@link #stored}, and verifies its swap. */
  public static CssPlan read(CssCode code, Map<String, Object> values) {
    Stored stored = new Stored(values);
    ProofPlan x = ProofPlan.read(code.side(Pauli.X), stored.object("X").values());
    if (stored.has("Z")) {
      ProofPlan z = ProofPlan.read(code.side(Pauli.Z), stored.object("Z").values());
      return new CssPlan(List.of(x, z), Optional.empty());
    }
    int[] images = stored.wholes("swap", code.n(), code.n() - 1);
    if (IntStream.of(images).distinct().count() == code.n()) {
      Permutation swap = Permutation.of(code.n(), qubit -> images[qubit]);
      if (code.isSwappedBy(swap)) {
        return new CssPlan(List.of(x), Optional.of(swap));
      }
    }
    throw Stored.damaged("its symmetry does not swap X and Z");
  }

  public Map<String, Object> stored() {
    Stored stored = Stored.EMPTY.with("X", new Stored(sides.getFirst().stored()));
    return swap.map(
            map -> stored.with("swap", IntStream.range(0, map.size()).map(map::apply).toArray()))
        .orElseGet(() -> stored.with("Z", new Stored(sides.getLast().stored())))
        .values();
  }
}
