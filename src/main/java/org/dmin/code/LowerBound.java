package org.dmin.code;

/** The claim d ≥ value, with its reason in words. */
public record LowerBound(int value, String reason) {
  public static final LowerBound TRIVIAL = new LowerBound(1, "a nonzero word has weight 1 or more");

  /** The stronger of two bounds; this one in a tie. */
  public LowerBound max(LowerBound other) {
    return other.value > value ? other : this;
  }
}
