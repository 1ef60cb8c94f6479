package org.dmin.search.exact.collide;

/** Half sums of one class, in the order of their highest rows, for one thread. */
final class Batch {
  /** A bucket and a key for each. */
  final int[] entries;

  /** Each one's number among the subsets of its half, in colex order. */
  final long[] ranks;

  int count;

  Batch(int capacity, int stride) {
    entries = new int[capacity * stride];
    ranks = new long[capacity];
  }
}
