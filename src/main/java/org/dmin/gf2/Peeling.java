package org.dmin.gf2;

import java.util.Arrays;

/**
 * Orders most of a sparse matrix into a triangle, without any row operation, as Richardson and
 * Urbanke do to encode LDPC codes. A row or column with a single one left gives a pivot. Where
 * there is none, a few rows or columns are set aside until there is.
 */
final class Peeling {
  /** No pivot's column has a one in the row of a later pivot. */
  final int[] pivotRows;

  final int[] pivotColumns;

  /** The rows or the columns that are left, in linked lists by their number of ones. */
  private static final class Side {
    final SparseMatrix lines;
    final int[] degree;
    final int[] first;
    final int[] next;
    final int[] previous;
    int left;
    int least = 1;

    Side(SparseMatrix lines) {
      this.lines = lines;
      degree = new int[lines.rows()];
      next = new int[lines.rows()];
      previous = new int[lines.rows()];
      first = new int[lines.columns() + 2];
      Arrays.fill(first, -1);
      for (int line = 0; line < degree.length; line++) {
        link(line, lines.weight(line));
      }
    }

    /** A line with the fewest ones, the latest to get there. */
    int lightest() {
      while (first[least] < 0) {
        least++;
      }
      return first[least];
    }

    int heaviestCrossing(int line, Side other) {
      int best = -1;
      for (int x : lines.ones(line)) {
        if (other.degree[x] > 0 && (best < 0 || other.degree[x] > other.degree[best])) {
          best = x;
        }
      }
      return best;
    }

    void remove(int line, Side other) {
      if (degree[line] > 0) {
        unlink(line);
        for (int x : lines.ones(line)) {
          if (other.degree[x] > 0) {
            other.link(x, other.unlink(x) - 1);
          }
        }
      }
    }

    private void link(int line, int ones) {
      degree[line] = ones;
      if (ones > 0) {
        left++;
        least = Math.min(least, ones);
        previous[line] = -1;
        next[line] = first[ones];
        if (first[ones] >= 0) {
          previous[first[ones]] = line;
        }
        first[ones] = line;
      }
    }

    private int unlink(int line) {
      int ones = degree[line];
      if (previous[line] >= 0) {
        next[previous[line]] = next[line];
      } else {
        first[ones] = next[line];
      }
      if (next[line] >= 0) {
        previous[next[line]] = previous[line];
      }
      degree[line] = 0;
      left--;
      return ones;
    }
  }

  Peeling(SparseMatrix matrix) {
    Side rows = new Side(matrix);
    Side columns = new Side(matrix.transpose());
    int most = Math.min(rows.left, columns.left);
    int[][] pivots = new int[2][most];
    int front = 0;
    int back = most;
    while (rows.left > 0) {
      Cancellation.check();
      int row = rows.lightest();
      int column = columns.lightest();
      int at;
      if (columns.degree[column] == 1) {
        row = columns.heaviestCrossing(column, rows);
        at = front++;
      } else if (rows.degree[row] == 1) {
        column = rows.heaviestCrossing(row, columns);
        at = --back;
      } else {
        if (rows.left <= columns.left) {
          rows.remove(columns.heaviestCrossing(column, rows), columns);
        } else {
          columns.remove(rows.heaviestCrossing(row, columns), rows);
        }
        continue;
      }
      pivots[0][at] = row;
      pivots[1][at] = column;
      rows.remove(row, columns);
      columns.remove(column, rows);
    }
    pivotRows = without(pivots[0], front, back);
    pivotColumns = without(pivots[1], front, back);
  }

  private static int[] without(int[] values, int from, int to) {
    int[] rest = Arrays.copyOf(values, values.length - (to - from));
    System.arraycopy(values, to, rest, from, values.length - to);
    return rest;
  }
}
