package org.dmin.design.hunt;

import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.PositionList;
import org.dmin.code.family.CodeSpec;

/** An [n, k, d] code that is wanted, and how codes of neighbouring sizes lead to it. */
public record Goal(int n, int k, int d) {
  /** A code with a proven bound. */
  public record Proven(LinearCode code, LowerBound lower) {}

  /** The goal that is as hard and has an even distance: extending and puncturing link the two. */
  Goal even() {
    return d % 2 == 0 ? this : new Goal(n + 1, k, d + 1);
  }

  /** The distance at this size that a code of another size guarantees; 0 or less for none. */
  public int value(int length, int dimension, int distance) {
    int excess = excess(length, dimension);
    return dimension < k ? 0 : excess < 0 ? distance + distance % 2 : distance - excess;
  }

  public int value(Lead lead) {
    return value(lead.n(), lead.k(), lead.d());
  }

  /** The least distance with which a code of another size meets the goal, or would if longer. */
  public int need(int length, int dimension) {
    int excess = excess(length, dimension);
    return excess < 0 ? d - 1 + d % 2 : d + excess;
  }

  /** How many more check bits a code has than the goal. */
  int excess(int length, int dimension) {
    return (length - dimension) - (n - k);
  }

  /** Brings a code to this size, keeping the distance that {@link #value} promises. */
  public Proven derive(Proven source) {
    LinearCode code = source.code();
    if (code.n() == n && code.k() == k) {
      return source;
    }
    int lower = source.lower().value();
    int excess = excess(code.n(), code.k());
    int parity = excess < 0 ? lower % 2 : 0;
    int shortened = Math.min(code.k() - k, code.n() + parity - n);
    if (parity > 0) {
      code = code.extended();
    }
    if (shortened > 0) {
      int[] first = IntStream.of(code.informationSet()).limit(shortened).toArray();
      code = CodeSpec.derive(code, "shortened=" + PositionList.of(first));
    }
    if (code.k() > k) {
      code = CodeSpec.derive(code, "subcode=" + k);
    }
    if (excess > 0) {
      int[] last = IntStream.of(code.checkSet()).skip(n - k).toArray();
      code = CodeSpec.derive(code, "punctured=" + PositionList.of(last));
    } else if (code.n() < n) {
      code = CodeSpec.derive(code, "padded=" + (n - code.n()));
    }
    String reason =
        "derived from a %s code with d ≥ %d: %s"
            .formatted(source.code().size(), lower, source.lower().reason());
    int value = value(source.code().n(), source.code().k(), lower);
    return new Proven(code, value > 0 ? new LowerBound(value, reason) : code.lowerBound());
  }
}
