package org.dmin.search.decoder;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.dmin.gf2.Rng;
import org.dmin.search.infoset.InformationSet;

/** Moves an information set to the most reliable independent positions of a received word. */
final class ReliableBasis {
  private final InformationSet set;

  /** The coordinates, most reliable first. */
  private final int[] order;

  private final int[] sent;
  private final boolean[] settled;
  private final int[] leastReliableRows;

  ReliableBasis(InformationSet set) {
    this.set = set;
    order = new int[set.k() + set.r()];
    sent = new int[order.length];
    settled = new boolean[set.k()];
    leastReliableRows = new int[set.k()];
  }

  /**
   * Moves to the first independent coordinates by falling |y|, ties broken at random; false if told
   * to stop.
   */
  boolean moveTo(double[] y, Rng rng, BooleanSupplier running) {
    sort(y, rng);
    int k = set.k();
    for (int i = order.length - 1, found = 0; found < k; i--) {
      if (set.slot(order[i]) < k) {
        leastReliableRows[found++] = set.slot(order[i]);
      }
    }
    Arrays.fill(settled, false);
    int firstOpen = 0;
    for (int i = 0, rank = 0; rank < k; i++) {
      if (i % 256 == 255 && !running.getAsBoolean()) {
        return false;
      }
      int row = set.slot(order[i]);
      if (row >= k) {
        // Evict the least reliable row that can go, as it is the least likely to have to come back.
        int column = row - k;
        while (settled[leastReliableRows[firstOpen]]) {
          firstOpen++;
        }
        int at = firstOpen;
        while (at < k
            && (settled[leastReliableRows[at]] || !set.get(leastReliableRows[at], column))) {
          at++;
        }
        if (at == k) {
          continue;
        }
        row = leastReliableRows[at];
        set.swap(row, column);
      }
      settled[row] = true;
      rank++;
    }
    return true;
  }

  /**
   * Nearly all positions tie at |y| = 1, so only the others are sorted, and merged in around them.
   */
  private void sort(double[] y, Rng rng) {
    Arrays.setAll(sent, i -> i);
    rng.shuffle(sent);
    int ties = 0;
    int others = 0;
    for (int position : sent) {
      if (Math.abs(y[position]) == 1) {
        sent[ties++] = position;
      } else {
        int at = others++;
        for (; at > 0 && Math.abs(y[order[at - 1]]) < Math.abs(y[position]); at--) {
          order[at] = order[at - 1];
        }
        order[at] = position;
      }
    }
    int strong = 0;
    while (strong < others && Math.abs(y[order[strong]]) > 1) {
      strong++;
    }
    System.arraycopy(order, strong, order, strong + ties, others - strong);
    System.arraycopy(sent, 0, order, strong, ties);
  }
}
