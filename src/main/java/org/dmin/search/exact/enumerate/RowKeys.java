package org.dmin.search.exact.enumerate;

import org.dmin.gf2.BitMatrix;

/** The filter's keys of the rows of an information set, and of the sums in a level's rectangles. */
final class RowKeys {
  final Rectangles level;
  final Filter filter;
  private final int[] rowKeys;

  RowKeys(BitMatrix redundancy, Rectangles level, Filter filter) {
    this.level = level;
    this.filter = filter;
    rowKeys = filter.keys(redundancy);
  }

  /**
   * Writes the keys of {@code count} subsets of a side from number {@code first} on, each plus a
   * row unless that is negative.
   */
  void keys(Rectangles.Side side, long first, int count, int extraRow, int[] out) {
    int batches = filter.batches();
    int[] rows = level.rows(side, first);
    int[] rest = new int[batches];
    for (int i = 1; i < rows.length; i++) {
      add(rows[i], rest);
    }
    if (extraRow >= 0) {
      add(extraRow, rest);
    }
    if (rows.length == 0) {
      System.arraycopy(rest, 0, out, 0, batches);
      return;
    }
    for (int done = 0; done < count; ) {
      // In colex order the lowest row runs up to the next one while the others stand still.
      int run = Math.min(count - done, rows.length > 1 ? rows[1] - rows[0] : count);
      addToRows(rest, rows[0], run, out, done);
      done += run;
      if (done < count) {
        advance(rows, side.first(), rest);
      }
    }
  }

  private void add(int row, int[] key) {
    for (int batch = 0; batch < key.length; batch++) {
      key[batch] ^= rowKeys[row * key.length + batch];
    }
  }

  private void addToRows(int[] key, int firstRow, int count, int[] out, int at) {
    int batches = key.length;
    for (int batch = 0; batch < batches; batch++) {
      int bits = key[batch];
      int from = firstRow * batches + batch;
      for (int to = at * batches + batch;
          to < (at + count) * batches;
          to += batches, from += batches) {
        out[to] = bits ^ rowKeys[from];
      }
    }
  }

  /** Moves on to the next choice of all rows but the lowest, and keeps their key. */
  private void advance(int[] rows, int firstRow, int[] key) {
    rows[0] = firstRow;
    for (int i = 1; ; i++) {
      boolean blocked = i + 1 < rows.length && rows[i] + 1 == rows[i + 1];
      add(rows[i], key);
      rows[i] = blocked ? firstRow + i : rows[i] + 1;
      add(rows[i], key);
      if (!blocked) {
        return;
      }
    }
  }
}
