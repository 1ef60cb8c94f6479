package org.dmin.search.exact.collide;

import java.util.Arrays;

/**
 * The keys of a batch by bucket, for one thread. They go in as the other half's rows move past
 * them, so a bucket only ever holds sums that end before those begin.
 *
 * <p>A bucket is a run of blocks. A block has the first int of eight keys, then their second, and
 * so on. Its unused places hold whatever was there before.
 */
final class Buckets {
  static final int BLOCK = 8;

  final int keyInts;
  final int[] keys;

  /** For each bucket: its first place, and the one after its last so far. */
  final int[] ranges;

  private final Batch batch;
  private final int stride;

  /** For each place, the number of its entry in the batch; worked out once a word needs it. */
  private int[] sources = {};

  private boolean traced;
  private int buckets;
  private int inserted;

  Buckets(Batch batch, int keyInts, int mostBits) {
    this.batch = batch;
    this.keyInts = keyInts;
    stride = 1 + keyInts;
    keys = new int[keyInts * (batch.capacity + (BLOCK << mostBits) + BLOCK)];
    ranges = new int[2 << mostBits];
  }

  /** Where the first int of the key at a place is; each next one is a block's width further. */
  int address(int place) {
    return (place & -BLOCK) * keyInts + (place & (BLOCK - 1));
  }

  /** Makes room for all entries of the batch, and holds none. */
  void layOut(int bits) {
    buckets = 1 << bits;
    Arrays.fill(ranges, 0, 2 * buckets, 0);
    int[] entries = batch.entries;
    for (int at = 0, end = batch.count * stride; at < end; at += stride) {
      ranges[2 * entries[at]]++;
    }
    int start = 0;
    for (int at = 0; at < 2 * buckets; at += 2) {
      int size = ranges[at];
      ranges[at] = start;
      ranges[at + 1] = start;
      start += (size + BLOCK - 1) & -BLOCK;
    }
    inserted = 0;
    traced = false;
  }

  /** Takes in the entries of a lower rank than this; says whether it holds any. */
  boolean insertBelow(long rank) {
    int[] entries = batch.entries;
    int below = batch.countBelow(rank);
    for (int at = inserted * stride; at < below * stride; at += stride) {
      int to = address(ranges[2 * entries[at] + 1]++);
      keys[to + 2 * BLOCK] = entries[at + 3];
      keys[to] = entries[at + 1];
      keys[to + BLOCK] = entries[at + 2];
      if (stride > 4) {
        keys[to + 5 * BLOCK] = entries[at + 6];
        keys[to + 3 * BLOCK] = entries[at + 4];
        keys[to + 4 * BLOCK] = entries[at + 5];
      }
    }
    inserted = below;
    return below > 0;
  }

  /** The number in the batch of the sum at a place. */
  int source(int place) {
    if (!traced) {
      sources = sources.length > 0 ? sources : new int[keys.length / keyInts];
      int[] next = new int[buckets];
      Arrays.setAll(next, bucket -> ranges[2 * bucket]);
      for (int i = 0; i < batch.count; i++) {
        sources[next[batch.entries[i * stride]]++] = i;
      }
      traced = true;
    }
    return sources[place];
  }
}
