package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.function.Supplier;
import org.dmin.gf2.Rng;
import org.dmin.gf2.Simd;
import org.dmin.gf2.WarmUp;
import org.dmin.search.exact.engine.Lazy;

/** The twins of the pair test, for keys of one group and of two. */
final class PairTests {
  private static final Supplier<WarmUp<PairTest>> NARROW = new Lazy<>(() -> twins(PairTest.GROUP));
  private static final Supplier<WarmUp<PairTest>> WIDE =
      new Lazy<>(() -> twins(2 * PairTest.GROUP));
  private static final int SAMPLE = 256;

  private PairTests() {}

  /** The plain one where there are no vectors. */
  static PairTest vector() {
    return Simd.available() ? new VectorPairs() : new PlainPairs();
  }

  static WarmUp<PairTest> of(int keyInts) {
    return keyInts == PairTest.GROUP ? NARROW.get() : WIDE.get();
  }

  private static WarmUp<PairTest> twins(int keyInts) {
    Batch batch = new Batch(SAMPLE, 1 + keyInts);
    Rng rng = new Rng(1, 0);
    // Buckets of many sizes, an empty one among them.
    Arrays.setAll(
        batch.entries,
        i -> i % (1 + keyInts) == 0 ? rng.nextInt(1 + rng.nextInt(7)) : (int) rng.nextLong());
    batch.addRun(0, 0, SAMPLE);
    Buckets buckets = new Buckets(batch, keyInts, 3);
    buckets.layOut(3);
    buckets.insertBelow(1);
    Batch probes = new Batch(8, 1 + keyInts);
    Arrays.setAll(
        probes.entries, i -> i % (1 + keyInts) == 0 ? i / (1 + keyInts) : (int) rng.nextLong());
    probes.addRun(0, 0, 8);
    int[] head = new int[1 + keyInts];
    int[] sums = new int[batch.entries.length];
    long[] passed = new long[1];
    return new WarmUp<>(
        new PlainPairs(),
        vector(),
        (test, round) -> {
          test.mark(probes, buckets, round % 64 == 0 ? 64 : 1, passed);
          test.add(head, head, 0, batch.entries, 0, (1 + round % 32) * head.length, sums, 0);
        });
  }
}
