package org.dmin.search.exact.collide;

import org.dmin.gf2.Bits;

/** The pair test in plain Java. */
final class PlainPairs implements PairTest {
  @Override
  public void mark(Batch probes, Buckets buckets, int slack, long[] passed) {
    int[] entries = probes.entries;
    int[] keys = buckets.keys;
    int stride = 1 + buckets.keyInts;
    for (int probe = 0; probe < probes.count; probe++) {
      int at = probe * stride;
      int a = entries[at + 1];
      int b = entries[at + 2];
      int c = entries[at + 3];
      int end = buckets.ranges[2 * entries[at] + 1];
      for (int place = buckets.ranges[2 * entries[at]]; place < end; place++) {
        int key = buckets.address(place);
        int ones = folded(keys, key, a, b, c);
        if (stride > 4) {
          int second = key + GROUP * Buckets.BLOCK;
          ones += folded(keys, second, entries[at + 4], entries[at + 5], entries[at + 6]);
        }
        if (ones <= slack) {
          Bits.set(passed, probe);
        }
      }
    }
  }

  @Override
  public void add(
      int[] head, int[] rows, int row, int[] entries, int from, int length, int[] sums, int to) {
    addEach(head, rows, row, entries, from, length, sums, to);
  }

  static void addEach(
      int[] head, int[] rows, int row, int[] entries, int from, int length, int[] sums, int to) {
    for (int w = 0; w < head.length; w++) {
      int added = head[w] ^ rows[row + w];
      for (int i = w; i < length; i += head.length) {
        sums[to + i] = entries[from + i] ^ added;
      }
    }
  }

  private static int folded(int[] keys, int at, int a, int b, int c) {
    return Integer.bitCount(
        (keys[at + 2 * Buckets.BLOCK] ^ c) | (keys[at] ^ a) | (keys[at + Buckets.BLOCK] ^ b));
  }
}
