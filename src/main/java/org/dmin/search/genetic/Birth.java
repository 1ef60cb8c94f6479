package org.dmin.search.genetic;

import java.util.List;
import org.dmin.gf2.BitVector;

/**
 * How an individual came about.
 *
 * @param parents none for an initial individual, one where there was no crossover, else two
 * @param fromSecond the mask of the genes that crossover took from the second parent
 * @param flipped the genes that mutation changed, before the crossover or after it
 */
public record Birth(
    int generation, Member child, List<Member> parents, BitVector fromSecond, BitVector flipped) {

  /** An individual's genes, and its fitness as the charts show it. */
  public record Member(BitVector genes, int weight) {}
}
