package org.dmin.search.exact.collide;

/**
 * A quick test of half sums against all of their buckets, which every light sum passes.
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
}
