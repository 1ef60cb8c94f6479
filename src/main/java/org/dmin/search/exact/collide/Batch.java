package org.dmin.search.exact.collide;

import java.util.Arrays;

/**
 * Half sums of one class, in the order of their highest rows, for one thread. They come in runs:
 * one head with consecutive tails.
 */
final class Batch {
  /** A bucket and a key for each sum. */
  final int[] entries;

  final int capacity;
  int count;

  /** For each run: its first sum, its first tail, and its head's part of the rank. */
  private final int[] firstSums;

  private final int[] firstTails;
  private final long[] headRanks;
  private int runs;

  Batch(int capacity, int stride) {
    this.capacity = capacity;
    entries = new int[capacity * stride];
    firstSums = new int[capacity];
    firstTails = new int[capacity];
    headRanks = new long[capacity];
  }

  void clear() {
    count = 0;
    runs = 0;
  }

  /** Takes so many more sums, whose entries are in place. */
  void addRun(long headRank, int firstTail, int sums) {
    firstSums[runs] = count;
    firstTails[runs] = firstTail;
    headRanks[runs++] = headRank;
    count += sums;
  }

  /** How many sums have a head of a lower rank than this, which must be that of a top row. */
  int countBelow(long rank) {
    int low = 0;
    int high = runs;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (headRanks[middle] < rank) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == runs ? count : firstSums[low];
  }

  /** A sum's number among the subsets of its half, in colex order. */
  long rank(int sum, int[] tailRanks) {
    int found = Arrays.binarySearch(firstSums, 0, runs, sum);
    int run = found >= 0 ? found : -found - 2;
    return headRanks[run] + tailRanks[firstTails[run] + sum - firstSums[run]];
  }
}
