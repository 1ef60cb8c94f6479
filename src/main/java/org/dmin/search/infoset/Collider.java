package org.dmin.search.infoset;

import java.util.Arrays;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.gf2.TableKernels;

/**
 * Stern's collision search on one information set, in its single-list form.
 *
 * <p>Rows are classed by a few window bits. A pass lists only the pairs whose classes add up to one
 * value, drops them into buckets by the rest of the window, and compares the pairs within a bucket.
 * Since four rows pair up in three ways, this gains two window bits over Stern's two halves for
 * lists and buckets of the same size. The zero row takes part, which brings in sums of three rows.
 */
final class Collider {
  /** With more rows than this, one pass can outlast a time limit. */
  private static final int LONG_PASS = 2048;

  private static final TableKernels KERNELS = TableKernels.BEST;

  private final int[] hits = new int[512];

  /** Row · 65536 + bucket bits, grouped by class. */
  private int[] classed = new int[0];

  private int[] windows = new int[0];
  private int[] classEnd = new int[0];

  /** Row · 65536 + row, {@link #capacity} places a bucket. */
  private int[] pairs = new int[0];

  private int[] filled = new int[0];
  private long[][] sums = new long[0][];
  private int capacity;

  /** One pass, on a random window. */
  void pass(InformationSet set, IsdTuning.Collisions tuning, Sink sink, Rng rng) {
    int rows = set.k() + 1;
    makeRoom(rows, tuning);
    readWindow(set, tuning, rng);
    sortIntoClasses(rows, tuning);
    // The class sum of a random pair, so that the lopsided classes of a sparse code get their due.
    int drawn = windows[rng.nextInt(rows)];
    int classSum = (drawn ^ windows[rng.nextInt(rows)]) >>> tuning.bucketBits();
    Arrays.fill(filled, 0);
    for (int a = 0; a < 1 << tuning.classBits(); a++) {
      if (a <= (a ^ classSum)) {
        heedCancellation(rows);
        listPairs(a, a ^ classSum);
      }
    }
    int threshold = tuning.threshold();
    long compared = 0;
    for (int bucket = 0; bucket < filled.length; bucket++) {
      int size = filled[bucket] & ~1;
      if (size <= TableKernels.TILE) {
        continue;
      }
      heedCancellation(rows);
      int first = bucket * capacity;
      for (int w = 0; w < sums.length; w += 2) {
        gather(set.table(), w, first, size);
      }
      int found = KERNELS.collide(sums, size, threshold, hits);
      // Sums of sparse rows are light far more often than the model takes them to be.
      while (found > hits.length && threshold >= 0) {
        threshold -= 1 + threshold / 8;
        found = KERNELS.collide(sums, size, threshold, hits);
      }
      weigh(set, first, found, sink);
      compared += (long) size * (size - TableKernels.TILE) / 2;
    }
    sink.count(compared);
  }

  private static void heedCancellation(int rows) {
    if (rows > LONG_PASS) {
      Cancellation.check();
    }
  }

  private void makeRoom(int rows, IsdTuning.Collisions tuning) {
    // A full bucket drops further pairs: that spares a counting pass and bounds the work.
    int wanted =
        2 * (int) (0.7 * CostModel.bucketSize(rows, tuning.classBits() + tuning.bucketBits())) + 10;
    if (wanted != capacity
        || windows.length != rows
        || filled.length != 1 << tuning.bucketBits()
        || sums.length != tuning.filterWords()
        || classEnd.length != 1 + (1 << tuning.classBits())) {
      capacity = wanted;
      windows = new int[rows];
      classed = new int[rows];
      classEnd = new int[1 + (1 << tuning.classBits())];
      filled = new int[1 << tuning.bucketBits()];
      pairs = new int[capacity * filled.length];
      sums = TableKernels.newTable(capacity, 64 * tuning.filterWords());
    }
  }

  /** The window is a run of columns, beyond the filter's where there is room. */
  private void readWindow(InformationSet set, IsdTuning.Collisions tuning, Rng rng) {
    int bits = tuning.classBits() + tuning.bucketBits();
    int earliest = Math.clamp(set.r() - 4L * bits, 0, 64 * tuning.filterWords());
    int start = earliest + rng.nextInt(set.r() - bits - earliest + 1);
    long[] low = set.table()[start >>> 6];
    long[] high = set.table()[(start + bits - 1) >>> 6];
    for (int i = 0; i < windows.length; i++) {
      windows[i] = (int) (low[i] >>> start | high[i] << 1 << ~start) & ((1 << bits) - 1);
    }
  }

  /** Leaves class c at {@code classEnd[c]} up to {@code classEnd[c + 1]}. */
  private void sortIntoClasses(int rows, IsdTuning.Collisions tuning) {
    int shift = tuning.bucketBits();
    Arrays.fill(classEnd, 0);
    for (int window : windows) {
      classEnd[window >>> shift]++;
    }
    for (int c = 1; c < classEnd.length; c++) {
      classEnd[c] += classEnd[c - 1];
    }
    for (int i = 0; i < rows; i++) {
      classed[--classEnd[windows[i] >>> shift]] = i << 16 | (windows[i] & (filled.length - 1));
    }
  }

  private void listPairs(int a, int b) {
    int[] rows = classed;
    int[] sizes = filled;
    int[] list = pairs;
    int room = capacity;
    int mask = sizes.length - 1;
    int end = classEnd[b + 1];
    for (int i = classEnd[a]; i < classEnd[a + 1]; i++) {
      int one = rows[i];
      for (int j = a == b ? i + 1 : classEnd[b]; j < end; j++) {
        int other = rows[j];
        int bucket = (one ^ other) & mask;
        int size = sizes[bucket];
        if (size < room) {
          list[bucket * room + size] = (one & 0xFFFF0000) | other >>> 16;
          sizes[bucket] = size + 1;
        }
      }
    }
  }

  /** Sums two filter words of a bucket's pairs. */
  private void gather(long[][] table, int w, int first, int size) {
    long[] from0 = table[w];
    long[] to0 = sums[w];
    long[] to1 = sums[w + 1];
    // A redundancy of three words has no fourth: the third is folded with itself.
    long[] from1 = table[Math.min(w + 1, table.length - 1)];
    int[] list = pairs;
    for (int i = 0; i < size; i++) {
      int pair = list[first + i];
      int one = pair >>> 16;
      int other = pair & 0xFFFF;
      to0[i] = from0[one] ^ from0[other];
      to1[i] = from1[one] ^ from1[other];
    }
  }

  private void weigh(InformationSet set, int first, int found, Sink sink) {
    int limit = sink.limit();
    int light = 0;
    for (int h = 0; h < found; h++) {
      int one = pairs[first + (hits[h] >>> 16)];
      int other = pairs[first + (hits[h] & 0xFFFF)];
      int weight = 0;
      for (long[] column : set.table()) {
        weight +=
            Long.bitCount(
                column[one >>> 16]
                    ^ column[one & 0xFFFF]
                    ^ column[other >>> 16]
                    ^ column[other & 0xFFFF]);
      }
      if (weight < limit && set.counts(one >>> 16, one & 0xFFFF, other >>> 16, other & 0xFFFF)) {
        hits[light++] = hits[h];
      }
    }
    // Kernels of different widths report in different orders.
    Arrays.sort(hits, 0, light);
    for (int h = 0; h < light; h++) {
      int one = pairs[first + (hits[h] >>> 16)];
      int other = pairs[first + (hits[h] & 0xFFFF)];
      sink.add(set.word(one >>> 16, one & 0xFFFF, other >>> 16, other & 0xFFFF));
    }
  }
}
