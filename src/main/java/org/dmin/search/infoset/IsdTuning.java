package org.dmin.search.infoset;

import org.jspecify.annotations.Nullable;

/**
 * How to search one information set, with what the cost model expects of it. Costs are nanoseconds
 * on a reference core, never measured at run time, so that a seed gives the same run on every
 * machine.
 *
 * @param swaps the pivot swaps from one set to the next
 * @param collisions null for Lee–Brickell, which weighs all sums of one or two rows
 * @param chance that one set shows a given word of the weight aimed at
 * @param cost of one set
 */
record IsdTuning(int swaps, @Nullable Collisions collisions, double chance, double cost) {

  /**
   * A collision search for sums of up to four rows that vanish on a window of the redundancy.
   *
   * @param classBits window bits by which rows are classed; a pass lists the pairs with one class
   *     sum
   * @param bucketBits the other window bits, by which those pairs are sorted into buckets
   * @param filterWords the words of redundancy on which pairs of a bucket are compared, 2 or 4
   * @param threshold the greatest filter score that is weighed in full
   * @param passes the windows tried on one set
   */
  record Collisions(int classBits, int bucketBits, int filterWords, int threshold, int passes) {}

  /** The expected finds of a given word in a nanosecond. */
  double rate() {
    return chance / cost;
  }

  String describe() {
    return collisions == null
        ? "Lee–Brickell"
        : "collisions on " + (collisions.classBits() + collisions.bucketBits()) + " bits";
  }
}
