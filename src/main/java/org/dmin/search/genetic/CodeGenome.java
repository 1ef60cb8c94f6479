package org.dmin.search.genetic;

import org.dmin.gf2.BitVector;

/** A genome in search of light codewords. */
interface CodeGenome extends Genome {
  /** The word whose weight is the fitness of an individual that is not void. */
  BitVector codeword(long[] individual);
}
