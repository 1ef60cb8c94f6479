package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dmin.gf2.Bits;
import org.dmin.search.exact.engine.Tally;

/** One thread's tools for meeting the two halves of a join, one class at a time. */
final class HalfMatcher {
  /** Probes between two looks at whether the run goes on; a usual unit ends before the first. */
  private static final int PATIENCE = 2_000_000;

  /** Weighing a bucket counts as so many probes. */
  private static final int WEIGHING = 20;

  /**
   * What the threads share for one window and one join.
   *
   * @param held the half that goes into buckets
   * @param probing the half that is tested against them
   */
  record Tables(WindowKeys keys, Supplier<HalfSums> held, Supplier<HalfSums> probing) {}

  private final int slack;
  private final int stride;
  private final Batch held;
  private final Batch probes;
  private final Buckets buckets;
  private final long[] passed = new long[Bits.words(PairTest.PROBES)];

  HalfMatcher(int slack, int keyInts, int capacity, int mostBucketBits) {
    this.slack = slack;
    stride = 1 + keyInts;
    held = new Batch(capacity, stride);
    probes = new Batch(PairTest.PROBES, stride);
    buckets = new Buckets(held, keyInts, mostBucketBits);
  }

  /**
   * Hands over the rows of each sum of the join whose halves lie in this class, and that is light
   * and zero on the window; and those of some others. Returns early if the run ends.
   */
  void match(Tables tables, int wanted, PairTest test, Tally.Builder found, Consumer<int[]> light) {
    new Run(tables, wanted, test, found, light).all();
  }

  private final class Run {
    private final WindowKeys keys;
    private final HalfSums holding;
    private final HalfSums probing;
    private final int wanted;
    private final PairTest test;
    private final Tally.Builder found;
    private final Consumer<int[]> light;
    private int unpolled;

    Run(Tables tables, int wanted, PairTest test, Tally.Builder found, Consumer<int[]> light) {
      keys = tables.keys();
      holding = tables.held().get();
      probing = tables.probing().get();
      this.wanted = wanted;
      this.test = test;
      this.found = found;
      this.light = light;
    }

    /** A class that outgrows the batch is met in several parts. */
    void all() {
      held.clear();
      HalfSums.Lister lister = holding.new Lister(held, test, this::probeAll);
      for (int top = holding.firstTop(); top <= holding.lastTop(); top++) {
        if (!lister.list(wanted, top)) {
          return;
        }
      }
      probeAll();
    }

    /** The halves count rows from opposite ends, so each lower top leaves room for more. */
    private boolean probeAll() {
      if (held.count == 0) {
        return true;
      }
      found.evaluated(held.count);
      buckets.layOut(keys.bucketBits);
      probes.clear();
      HalfSums.Lister lister = probing.new Lister(probes, test, this::testProbes);
      int k = keys.classes.length;
      for (int top = probing.lastTop(); top >= probing.firstTop(); top--) {
        if (buckets.insertBelow(holding.rankOfTop(k - 1 - top))
            && !(lister.list(wanted, top) && testProbes())) {
          return false;
        }
      }
      held.clear();
      return true;
    }

    private boolean testProbes() {
      int count = probes.count;
      Arrays.fill(passed, 0);
      test.mark(probes, buckets, slack, passed);
      for (int w = 0; w < passed.length; w++) {
        for (long rest = passed[w]; rest != 0; rest &= rest - 1) {
          weigh(64 * w + Long.numberOfTrailingZeros(rest));
          if (!goOn(WEIGHING + (held.count >> keys.bucketBits))) {
            return false;
          }
        }
      }
      found.evaluated(count);
      probes.clear();
      return goOn(count * (1 + (held.count >> (keys.bucketBits + 6))));
    }

    private boolean goOn(int work) {
      unpolled += work;
      if (unpolled < PATIENCE) {
        return true;
      }
      unpolled = 0;
      return found.running();
    }

    /** Weighs the whole keys of a probe and its bucket. */
    private void weigh(int probe) {
      int at = probe * stride;
      int range = 2 * probes.entries[at];
      for (int place = buckets.ranges[range]; place < buckets.ranges[range + 1]; place++) {
        int key = buckets.address(place);
        int weight = 0;
        for (int w = 1; w < stride; w++) {
          weight +=
              Integer.bitCount(
                  buckets.keys[key + (w - 1) * Buckets.BLOCK] ^ probes.entries[at + w]);
        }
        if (weight <= slack) {
          int[] first = holding.rows(held, buckets.source(place));
          int[] second = probing.rows(probes, probe);
          int[] rows = Arrays.copyOf(first, first.length + second.length);
          System.arraycopy(second, 0, rows, first.length, second.length);
          light.accept(rows);
        }
      }
    }
  }
}
