package org.dmin.search.replay;

import java.util.function.DoubleUnaryOperator;

/**
 * The words in which a replay speaks of a genome.
 *
 * @param gene what one bit of an individual is, such as "position"
 * @param measure what fitness is shown as, such as "weight"
 * @param value that measure from a genome's weight: the weight itself, or a constant less it
 */
public record Terms(String gene, String measure, DoubleUnaryOperator value) {
  public static Terms ofWeights(String gene) {
    return new Terms(gene, "weight", DoubleUnaryOperator.identity());
  }

  public int of(int weight) {
    return (int) Math.round(value.applyAsDouble(weight));
  }

  /** "weight 52". */
  public String name(int weight) {
    return measure + " " + of(weight);
  }
}
