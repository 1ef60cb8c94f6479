package org.dmin.design.hunt;

import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;

/**
 * Mends a code that just misses the goal. One with a check bit too many is shortened on a light
 * word of its dual (Construction Y1); one with too few dimensions is lengthened; one with light
 * words and check bits to spare gets a tail.
 */
final class Reworking {
  static final int MAX_LENGTH = 160;
  private static final int MOST_LACKING_WEIGHT = 4;
  private static final int MOST_LACKING_DIMENSIONS = 8;

  private Reworking() {}

  /** The least distance that makes a code of this size worth keeping; n + 1 if none does. */
  static int leastUseful(Goal goal, int n, int k) {
    Goal even = goal.even();
    int excess = even.excess(n, k);
    if (k < even.k()) {
      boolean fits = Lengthening.fits(even) && even.k() - k <= MOST_LACKING_DIMENSIONS;
      return fits ? goal.need(n, k) : n + 1;
    }
    int least =
        excess < -1
            ? even.d() - 1 - Math.min(MOST_LACKING_WEIGHT, -1 - excess)
            : goal.need(n, k) - (k > even.k() + 2 && excess >= 0 ? 1 : 0);
    return Math.max(Math.min(3, goal.d()), least);
  }

  static boolean applies(Goal goal, Lead lead) {
    return lead.n() <= MAX_LENGTH
        && lead.d() >= leastUseful(goal, lead.n(), lead.k())
        && goal.value(lead) < goal.d();
  }

  static void rework(Lead lead, Hunt hunt) {
    Goal even = hunt.goal.even();
    LinearCode code = CodeSpec.parse(lead.spec());
    hunt.screen.charge(100_000);
    if (lead.d() < even.d() - 1) {
      Tail.attach(code, lead.family(), hunt);
      return;
    }
    int d = lead.d();
    if (d % 2 == 1) {
      code = code.extended();
      d++;
    }
    if (even.excess(code.n(), code.k()) > d - even.d()) {
      int[] support = lightDualWord(code, hunt).positions();
      if (support.length > code.k()) {
        return;
      }
      code = CodeSpec.derive(code, "shortened=" + PositionList.of(support));
    }
    if (code.k() >= even.k()) {
      hunt.offer(code, lead.family(), hunt.goal.need(code.n(), code.k()), 1);
    } else if (Lengthening.fits(even) && even.k() - code.k() <= MOST_LACKING_DIMENSIONS) {
      int[] last =
          IntStream.of(code.checkSet()).skip(code.n() - code.k() - (d - even.d() + 1)).toArray();
      LinearCode odd = CodeSpec.derive(code, "punctured=" + PositionList.of(last));
      Lengthening.grow(odd, lead.family(), hunt);
    }
  }

  private static BitVector lightDualWord(LinearCode code, Hunt hunt) {
    hunt.screen.load(code.parityCheck()).least(1, 4, hunt.rng);
    return hunt.screen.word();
  }
}
