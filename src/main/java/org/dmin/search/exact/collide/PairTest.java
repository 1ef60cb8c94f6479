package org.dmin.search.exact.collide;

/**
 * The hot loops of a join: listing half sums, and a quick test of them against all of their
 * buckets, which every light sum passes.
 *
 * <p>A key is one or two groups of three ints. The sum of two keys is folded by OR into one int a
 * group, which adds no ones, and the ones are counted.
 */
interface PairTest {
  int GROUP = 3;

  /** Probes are tested so many at a time, which fit the fastest cache. */
  int PROBES = 256;

  /**
   * Sets the bit of each probe that passes with some key of its bucket, and perhaps of a few more.
   */
  void mark(Batch probes, Buckets buckets, int slack, long[] passed);

  /**
   * Writes so many ints of entries from a place on, each plus the head and a row, to another place.
   */
  void add(
      int[] head, int[] rows, int row, int[] entries, int from, int length, int[] sums, int to);
}
