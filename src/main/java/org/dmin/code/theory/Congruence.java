package org.dmin.code.theory;

import org.dmin.code.LowerBound;

/** What is known of d modulo a small number, and why. */
public record Congruence(int modulus, int remainder, String reason) {
  public static final Congruence NONE = new Congruence(1, 0, "");

  /** The least possible distance that is at least {@code value}. */
  public int roundUp(int value) {
    return value + Math.floorMod(remainder - value, modulus);
  }

  /** The bound raised to the next possible distance, with the added reason if that moved it. */
  public LowerBound sharpen(LowerBound bound) {
    int rounded = roundUp(bound.value());
    return rounded == bound.value()
        ? bound
        : new LowerBound(rounded, bound.reason() + "; " + reason);
  }
}
