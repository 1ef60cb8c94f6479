package org.dmin.search.exact.bound;

import java.util.Arrays;

/** Numbers the subsets of one size in colex order: those of the first j rows come first. */
public final class Subsets {
  /** C(n, i) at [i][n], saturated. */
  private final long[][] binomials;

  public Subsets(int rows, int maxSize) {
    binomials = new long[maxSize + 1][rows + 1];
    Arrays.fill(binomials[0], 1);
    for (int i = 1; i <= maxSize; i++) {
      for (int n = 1; n <= rows; n++) {
        long sum = binomials[i][n - 1] + binomials[i - 1][n - 1];
        binomials[i][n] = sum < 0 ? Long.MAX_VALUE : sum;
      }
    }
  }

  public long count(int rows, int size) {
    return binomials[size][rows];
  }

  /** The same for each number of rows. Shared: never modify it. */
  public long[] counts(int size) {
    return binomials[size];
  }

  /** The members of the subset with this number, ascending. */
  public int[] members(long rank, int size) {
    int[] members = new int[size];
    long rest = rank;
    for (int i = size; i > 0; i--) {
      long[] column = binomials[i];
      int low = i - 1;
      int high = column.length - 1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (column[middle] <= rest) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      members[i - 1] = low;
      rest -= column[low];
    }
    return members;
  }
}
