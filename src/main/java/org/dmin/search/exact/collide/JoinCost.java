package org.dmin.search.exact.collide;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How to run one join on one window, and what that takes on the reference machine. Only the class
 * bits number units; the rest may change with the model.
 *
 * @param held the half that goes into buckets
 * @param nanos for listing both halves and for a probe's first vector, in all classes
 */
record JoinCost(
    Join.Half held, Join.Half probing, int classBits, int heldTail, int probingTail, double nanos) {
  static final int MOST_CLASS_BITS = 22;

  /** These keep a thread's batch, and each table of tails, within some megabytes. */
  private static final int LARGEST_BATCH = 1 << 17;

  private static final double MOST_TAIL_INTS = 6e6;

  /** A class of up to so many held sums stays in the second cache. */
  private static final double CACHED = 12_000;

  private static final double HELD_NANOS = 9;
  private static final double PROBE_NANOS = 9;
  private static final double HEAD_NANOS = 45;
  private static final double TOP_NANOS = 25;
  private static final double TAIL_NANOS = 25;
  private static final double CLASS_NANOS = 400;

  /** The cheapest, with no more class bits than a window is likely to have. */
  static JoinCost best(Join join, int keyInts, int mostClassBits) {
    double smaller = Math.min(join.low().count(), join.high().count());
    int bits = Math.max(0, Math.getExponent(smaller / CACHED) + 1);
    int most = Math.min(MOST_CLASS_BITS, mostClassBits);
    return IntStream.rangeClosed(bits - 4, bits + 1)
        .mapToObj(classBits -> of(join, keyInts, Math.clamp(classBits, 0, most)))
        .min(Comparator.comparingDouble(JoinCost::nanos))
        .orElseThrow();
  }

  static JoinCost of(Join join, int keyInts, int classBits) {
    boolean lowIsHeld = join.low().count() <= join.high().count();
    Join.Half held = lowIsHeld ? join.low() : join.high();
    Join.Half probing = lowIsHeld ? join.high() : join.low();
    double classes = 1 << classBits;
    double size = held.count() / classes;
    double rounds = Math.ceil(size / LARGEST_BATCH);
    int heldTail = tail(held, classes, keyInts);
    int probingTail = tail(probing, classes * rounds, keyInts);
    double misses = Math.max(0, Math.min(size, LARGEST_BATCH) / CACHED - 1);
    double slower = (keyInts + 3) / 6.0 * (1 + 0.5 * misses / (1 + misses));
    double nanos =
        listing(held, heldTail, classes)
            + listing(probing, probingTail, classes * rounds)
            + slower * (HELD_NANOS * held.count() + PROBE_NANOS * rounds * probing.count())
            + CLASS_NANOS * classes;
    return new JoinCost(held, probing, classBits, heldTail, probingTail, nanos);
  }

  /** Room for a class that is somewhat larger than the mean. */
  int batch() {
    return (int) Math.min(1.25 * LARGEST_BATCH, 1.25 * Math.scalb(held.count(), -classBits) + 64);
  }

  /** More buckets than this would leave most of a vector idle. */
  int bucketBits() {
    return Math.max(0, Math.getExponent(batch() / 4.0));
  }

  /** What the tables of tails take to build. */
  double tableNanos() {
    return TAIL_NANOS * (tails(held, heldTail) + tails(probing, probingTail));
  }

  private static int tail(Join.Half half, double passes, int keyInts) {
    int best = 0;
    for (int size = 1; size < half.size(); size++) {
      if (tails(half, size) * (2 + keyInts) <= MOST_TAIL_INTS
          && listing(half, size, passes) < listing(half, best, passes)) {
        best = size;
      }
    }
    return best;
  }

  private static double listing(Join.Half half, int tail, double passes) {
    double heads = Join.binomial(half.rows() - tail, half.size() - tail);
    return TAIL_NANOS * tails(half, tail) + passes * (HEAD_NANOS * heads + TOP_NANOS * half.rows());
  }

  private static double tails(Join.Half half, int size) {
    return Join.binomial(half.rows() - half.size() + size, size);
  }
}
