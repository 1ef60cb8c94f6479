package org.dmin.search.exact.bound;

/** Takes the sums of rows that may be light words. */
public interface RowSink {
  /** The greatest weight still wanted. */
  int limit();

  /** Takes distinct rows, whose sum may still be too heavy. */
  void accept(int[] rows);
}
