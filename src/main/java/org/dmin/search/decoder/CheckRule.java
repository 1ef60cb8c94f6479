package org.dmin.search.decoder;

import java.util.stream.IntStream;

/**
 * What a parity check tells each of its positions, given what the others believe. All values are
 * log-likelihood ratios for 0, in whole multiples of 1/{@link #UNIT}, so runs repeat anywhere.
 */
public sealed interface CheckRule {
  int UNIT = 256;

  /** No message is stronger than this. */
  int CAP = 2000 * UNIT;

  /**
   * Renews the messages {@code said[from..to)} of one check from the beliefs {@code heard}, and
   * adds the change to {@code beliefs}. The two may be one array.
   *
   * @param parity −1 if the check is to be odd, else 0
   */
  void update(
      int[] positions, int[] said, int from, int to, int parity, int[] heard, int[] beliefs);

  /** The ratio that a position gets from a channel that says 0. */
  int channel();

  /** The weakest of the other beliefs, scaled by {@code scale}/256. */
  record MinSum(int scale) implements CheckRule {
    @Override
    public int channel() {
      return UNIT;
    }

    @Override
    public void update(
        int[] positions, int[] said, int from, int to, int parity, int[] heard, int[] beliefs) {
      int least = CAP;
      int second = CAP;
      int sign = parity;
      for (int e = from; e < to; e++) {
        int belief = heard[positions[e]] - said[e];
        beliefs[positions[e]] -= said[e];
        said[e] = belief;
        sign ^= belief;
        int strength = Math.abs(belief);
        // Differences and masks, since the compiler would make branches that no one can predict.
        int below = strength - least;
        below &= below >> 31;
        int other = strength - below - second;
        second += other & (other >> 31);
        least += below;
      }
      int usual = (least * scale) >> 8;
      int extra = ((second * scale) >> 8) - usual;
      for (int e = from; e < to; e++) {
        int belief = said[e];
        int strength = usual + (extra & ((Math.abs(belief) - least - 1) >> 31));
        int negative = (sign ^ belief) >> 31;
        int message = (strength ^ negative) - negative;
        said[e] = message;
        beliefs[positions[e]] += message;
      }
    }
  }

  /**
   * The exact rule, by a pass forward and a pass back with the box-plus operator. For one thread.
   */
  final class SumProduct implements CheckRule {
    /** ln(1 + e^−x), down to where it rounds to 0. */
    private static final int[] CORRECTION =
        IntStream.range(0, 7 * UNIT)
            .map(x -> (int) Math.round(UNIT * StrictMath.log1p(StrictMath.exp((double) -x / UNIT))))
            .toArray();

    private int[] before = new int[0];

    /** Clean enough for the codes of any rate to decode. */
    @Override
    public int channel() {
      return 5 * UNIT;
    }

    @Override
    public void update(
        int[] positions, int[] said, int from, int to, int parity, int[] heard, int[] beliefs) {
      if (before.length < to - from) {
        before = new int[to - from];
      }
      int sign = parity;
      int sum = CAP;
      for (int e = from; e < to; e++) {
        int belief = heard[positions[e]] - said[e];
        beliefs[positions[e]] -= said[e];
        said[e] = belief;
        sign ^= belief;
        before[e - from] = sum;
        sum = boxPlus(sum, Math.abs(belief));
      }
      sum = CAP;
      for (int e = to - 1; e >= from; e--) {
        int belief = said[e];
        int negative = (sign ^ belief) >> 31;
        said[e] = (boxPlus(before[e - from], sum) ^ negative) - negative;
        beliefs[positions[e]] += said[e];
        sum = boxPlus(sum, Math.abs(belief));
      }
    }

    private static int boxPlus(int a, int b) {
      int last = CORRECTION.length - 1;
      return Math.max(
          0,
          Math.min(a, b)
              + CORRECTION[Math.min(last, a + b)]
              - CORRECTION[Math.min(last, Math.abs(a - b))]);
    }
  }
}
