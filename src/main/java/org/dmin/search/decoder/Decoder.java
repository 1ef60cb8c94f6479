package org.dmin.search.decoder;

import org.dmin.gf2.BitVector;
import org.dmin.search.Finds;

/**
 * A soft list decoder, for bits sent as 0 → −1 and 1 → +1. It is one thread's own. On a side of a
 * CSS code it never chooses a stabiliser other than zero.
 */
public interface Decoder {
  /** The most positions of the information set that a decoder flips at once. */
  int MAX_ORDER = 3;

  /**
   * Returns the weight of the closest candidate, or −1 if told to stop first. Every light nonzero
   * candidate goes to {@code met}, whichever is chosen.
   */
  int decode(double[] received, Finds met);

  /** How the last decoding went. */
  Insight insight();

  /**
   * The inside of one decoding, by coordinate.
   *
   * @param reliabilities what the information set is chosen by, the greatest first: |y|, or the
   *     propagated belief in 0 as a multiple of the channel's
   * @param informationSet all of it, or on a long sparse code its least reliable part
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Insight(double[] reliabilities, BitVector informationSet, BitVector decision) {}
}
