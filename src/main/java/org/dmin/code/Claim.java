package org.dmin.code;

/**
 * What a file says of its CSS code's distances, 0 where it is silent. No search or bound reads it.
 */
public record Claim(int d, int x, int z) {
  public static final Claim NONE = new Claim(0, 0, 0);

  public int of(Pauli side) {
    return side == Pauli.X ? x : z;
  }
}
