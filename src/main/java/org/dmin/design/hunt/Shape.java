package org.dmin.design.hunt;

import org.dmin.gf2.Rng;

/** A family of codes of one size with free bits, its genes. It is immutable. */
interface Shape {
  DesignFamily family();

  int n();

  int k();

  /** The order of the automorphism that all its codes have. */
  int order();

  /** The number of genes. */
  int bits();

  /** Hands the generator to the screen. */
  void load(long[] genes, Screen screen);

  /** As {@link Screen#least}. */
  default int least(long[] genes, int need, Screen screen, Rng rng) {
    load(genes, screen);
    return screen.least(need, order(), rng);
  }

  String spec(long[] genes);

  /** Draws genes, and may pass over some that plainly miss the distance; returns the draws. */
  default int drawHopeful(long[] genes, int need, Screen screen, Rng rng) {
    draw(genes, rng);
    return 1;
  }

  default void draw(long[] genes, Rng rng) {
    for (int w = 0; w < genes.length; w++) {
      genes[w] = rng.nextLong();
    }
    genes[genes.length - 1] &= -1L >>> -bits();
  }
}
