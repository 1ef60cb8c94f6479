package org.dmin.search.genetic.operator;

import org.dmin.gf2.Rng;

/** Which genes two parents exchange. */
public enum Crossover {
  /** All bits from a random cut on. */
  ONE_POINT,
  /** The bits between two distinct random cuts. */
  TWO_POINT,
  /** Each bit, by a coin. */
  UNIFORM;

  /** Sets the exchanged bits in a mask of k bits. Cuts fall between bits, as far as k allows. */
  public void drawMask(long[] mask, int k, Rng rng) {
    if (this == UNIFORM) {
      for (int w = 0; w < mask.length; w++) {
        mask[w] = rng.nextLong() & below(k, w);
      }
      return;
    }
    int first = 1 + rng.nextInt(k - 1);
    int second = k;
    if (this == TWO_POINT && k > 2) {
      second = 1 + rng.nextInt(k - 2);
      second += second >= first ? 1 : 0;
    }
    for (int w = 0; w < mask.length; w++) {
      mask[w] = below(first, w) ^ below(second, w);
    }
  }

  /** Word w of the mask of all bits below a cut. */
  private static long below(int cut, int w) {
    int bits = cut - 64 * w;
    return bits >= 64 ? -1L : (1L << Math.max(bits, 0)) - 1;
  }
}
