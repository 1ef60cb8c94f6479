package org.dmin.search.exact.sparse;

import static org.dmin.search.exact.sparse.PackedChecks.BITS;
import static org.dmin.search.exact.sparse.PackedChecks.ONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The checks that a partial word leaves odd, and a lower bound on the weight that mends them.
 *
 * <p>Each odd check has a <i>price</i>, such that the prices at a free position, its <i>load</i>,
 * add up to no more than its weight. Every odd check needs one more position, so no completion
 * weighs less than all prices together. Weights are in units of {@link PackedChecks#ONE}.
 */
final class OddChecks {
  /** A position's state: whether it is fixed, the number of its odd checks, and its load. */
  private static final int FIXED = Integer.MIN_VALUE;

  private static final int COUNT_SHIFT = 23;
  private static final int ODD_CHECK = 1 << COUNT_SHIFT;
  private static final int WITHOUT_COUNT = FIXED | (ODD_CHECK - 1);

  /** A punctured position weighs nothing: it starts fully loaded, at a count that has price 0. */
  private static final int PUNCTURED_COUNT = (PackedChecks.MAX_DEGREE + 1) * ODD_CHECK;

  /** A free position in j odd checks can pay 1/j to each. */
  private static final int[] PRICE =
      IntStream.range(0, 256)
          .map(j -> j == 0 || j > PackedChecks.MAX_DEGREE ? 0 : ONE / j)
          .toArray();

  /** So many cannot carry the load of a fixed position into its sign. */
  private static final int MOST_LOANS = 400;

  private final int[] start;
  private final long[] groups;
  private final int[][] rows;
  private final int[] bulk;
  private final int[][] portions;
  private final int[][] checksOf;

  /** Its length is a power of two, so one mask both unpacks an index and spares its range check. */
  private final int[] state;

  /** An even check keeps its last price, which is the best guess for when it turns odd again. */
  private final int[] price;

  private final int[] parity;

  /** For each check, the bulk of its free positions. */
  private final int[] freeBulk;

  /** The odd checks after each position added, oldest first; the last list is the present one. */
  private int[] lists = new int[256];

  private final int[] listStart;

  /** The check, amount and borrower of each loan. */
  private final int[] loans = new int[3 * MOST_LOANS];

  private int lent;
  private int depth;
  private int narrowest;
  private long rowsRead;

  OddChecks(PackedChecks checks) {
    start = checks.start;
    groups = checks.groups;
    rows = checks.rows;
    bulk = checks.bulk;
    portions = checks.portions;
    checksOf = new int[bulk.length][];
    Arrays.setAll(checksOf, checks.graph::checksOf);
    price = new int[checks.graph.checks()];
    Arrays.fill(price, ONE);
    parity = new int[price.length];
    freeBulk = new int[price.length];
    listStart = new int[bulk.length + 2];
    state = new int[2 * Integer.highestOneBit(bulk.length + price.length)];
    Arrays.fill(state, FIXED);
    for (int p = 0; p < bulk.length; p++) {
      release(p);
      state[p] = checks.graph.isPunctured(p) ? PUNCTURED_COUNT + ONE : 0;
    }
  }

  boolean isFree(int position) {
    return state[position] >= 0;
  }

  void fix(int position) {
    state[position] |= FIXED;
    int amount = bulk[position];
    for (int c : checksOf[position]) {
      freeBulk[c] -= amount;
    }
  }

  void release(int position) {
    state[position] &= ~FIXED;
    int amount = bulk[position];
    for (int c : checksOf[position]) {
      freeBulk[c] += amount;
    }
  }

  /** Flips the checks of a position. */
  void add(int position) {
    int[] checks = checksOf[position];
    int from = listStart[depth];
    int to = listStart[depth + 1];
    if (2 * to - from + checks.length >= lists.length) {
      lists = Arrays.copyOf(lists, 4 * to + 2 * checks.length);
    }
    flip(checks);
    rowsRead += 2L * checks.length; // With those of taking it back.
    int[] list = lists;
    int end = to;
    for (int i = from; i < to; i++) {
      int c = list[i];
      list[end] = c;
      end += parity[c];
    }
    for (int c : checks) {
      list[end] = c;
      end += parity[c];
    }
    listStart[++depth + 1] = end;
  }

  /** Takes back the position added last. */
  void remove(int position) {
    flip(checksOf[position]);
    depth--;
  }

  boolean isEmpty() {
    return listStart[depth] == listStart[depth + 1];
  }

  /** Sets the prices, and returns what is left of the room; negative if it does not suffice. */
  int spare(int room) {
    int spare = room;
    int least = Integer.MAX_VALUE;
    int pick = 0;
    int from = listStart[depth];
    int to = listStart[depth + 1];
    rowsRead += to - from;
    for (int i = from; i < to; i++) {
      int c = lists[i];
      int most = greatest(c, -1);
      if (most < 0) {
        return -1;
      }
      int now = PRICE[most >>> COUNT_SHIFT];
      spare -= now;
      if (spare < 0) {
        return -1;
      }
      if (now != price[c]) {
        raise(c, now - price[c]);
        price[c] = now;
      }
      int width = freeBulk[c];
      pick = width <= least ? c : pick;
      least = Math.min(least, width);
    }
    narrowest = pick;
    return spare;
  }

  /**
   * After {@link #spare}: prices the checks that a free punctured position has left at 0, and
   * returns what is left now. {@link #repay} must follow before anything is added or removed.
   */
  int spareOnCredit(int spare) {
    int left = spare;
    for (int i = listStart[depth]; i < listStart[depth + 1] && left >= 0; i++) {
      int c = lists[i];
      if (price[c] == 0) {
        int wanted = ONE;
        int[] row = rows[c];
        int sent = row.length;
        for (; sent > 0 && state[row[sent - 1]] < PUNCTURED_COUNT; sent--) {
          wanted = Math.min(wanted, ONE - Math.max(0, state[row[sent - 1]] & WITHOUT_COUNT));
        }
        for (int e = 0; e < sent && wanted > 0; e++) {
          wanted = isFree(row[e]) ? borrow(row[e], wanted) : wanted;
        }
        rowsRead += 2;
        int more = ONE - greatest(c, WITHOUT_COUNT);
        left -= lend(c, more, -1);
      }
    }
    return left;
  }

  /**
   * Gives a punctured position slack, up to the amount wanted, and returns how much of that it has.
   * If it is in the word, so is another position of each of its even checks, which can pay for it.
   */
  private int borrow(int position, int wanted) {
    int slack = ONE - (state[position] & WITHOUT_COUNT);
    int[] checks = checksOf[position];
    for (int i = 0; i < checks.length && slack < wanted; i++) {
      if (parity[checks[i]] == 0) {
        rowsRead++;
        state[position] |= FIXED;
        int amount =
            (int) Math.min(wanted - slack, (long) ONE - greatest(checks[i], WITHOUT_COUNT));
        state[position] &= ~FIXED;
        slack += lend(checks[i], amount, position);
      }
    }
    return Math.min(slack, wanted);
  }

  /**
   * Loads the positions of a check, but for the borrower, if any, whose load falls as much. Returns
   * the amount, or 0 if there is no room for the loan.
   */
  private int lend(int check, int amount, int borrower) {
    if (amount == 0 || lent == loans.length) {
      return 0;
    }
    loans[lent++] = check;
    loans[lent++] = amount;
    loans[lent++] = borrower;
    rowsRead += 2;
    shift(check, amount, borrower);
    return amount;
  }

  void repay() {
    for (; lent > 0; lent -= 3) {
      shift(loans[lent - 3], -loans[lent - 2], loans[lent - 1]);
    }
  }

  private void shift(int check, int amount, int borrower) {
    raise(check, amount);
    if (borrower >= 0) {
      state[borrower] -= 2 * amount;
    }
  }

  /** After {@link #spare}: the odd check whose branches promise to be the smallest. */
  int narrowest() {
    return narrowest;
  }

  /**
   * After {@link #spare}: what would be left of it with a free position added, or a negative
   * number. The position costs its weight less its load, and each check that it would make odd can
   * be priced at the least slack of its other free positions.
   */
  int spareWith(int position, int spare) {
    int own = state[position];
    long left = (long) spare - ONE + (own & WITHOUT_COUNT);
    int[] checks = checksOf[position];
    int[] portion = portions[position];
    state[position] = FIXED;
    int i = 0;
    for (; i < checks.length && left >= 0; i++) {
      int c = checks[i];
      if (parity[c] == 0) {
        long slack = (long) ONE - greatest(c, WITHOUT_COUNT);
        left -= (slack * portion[i]) >> PackedChecks.PORTION_BITS;
      }
    }
    rowsRead += i;
    state[position] = own;
    return (int) Math.max(left, -1);
  }

  /** The rows read or written so far, as a measure of work. */
  long rowsRead() {
    return rowsRead;
  }

  private void flip(int[] checks) {
    for (int c : checks) {
      int odd = parity[c] ^= 1;
      raise(c, (2 * odd - 1) * (ODD_CHECK + price[c]));
    }
  }

  /** The greatest masked state in a row; negative if no position is free. */
  private int greatest(int check, int mask) {
    int[] states = state;
    int last = states.length - 1;
    int most = FIXED;
    int i = start[check];
    int stop = start[check + 1];
    do {
      long group = groups[i];
      int first = states[(int) group & last] & mask;
      int second = states[(int) (group >>> BITS) & last] & mask;
      int third = states[(int) (group >>> (2 * BITS)) & last] & mask;
      most = Math.max(Math.max(most, first), Math.max(second, third));
    } while (++i != stop);
    return most;
  }

  private void raise(int check, int amount) {
    int[] states = state;
    int last = states.length - 1;
    int i = start[check];
    int stop = start[check + 1];
    do {
      long group = groups[i];
      states[(int) group & last] += amount;
      states[(int) (group >>> BITS) & last] += amount;
      states[(int) (group >>> (2 * BITS)) & last] += amount;
    } while (++i != stop);
  }
}
