package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.dmin.search.exact.bound.Subsets;

/**
 * Lists the sums of one half of a join, one class at a time. Immutable, and shared by the threads.
 *
 * <p>Rows are counted from the half's own end. A sum is a head, its highest rows, and a tail. All
 * tails are in a table by class, so a head meets just those that complete it to the class wanted.
 */
final class HalfSums {
  /** A table of more ints than this does not stay in the second cache. */
  private static final int FETCHED = 50_000;

  private final Join.Half half;
  private final int k;
  private final Subsets subsets;
  private final int tailSize;
  private final int stride;
  private final int[] rowEntries;
  private final int[] rowClasses;

  /** The tails by class and then by rank; those of a class begin at its start. */
  private final int[] tails;

  private final int[] tailRanks;
  private final int[] starts;

  /** With tails of so many rows, fewer than the half has unless it has none. */
  HalfSums(Join.Half half, int tailSize, WindowKeys keys, Subsets subsets) {
    this.half = half;
    this.tailSize = tailSize;
    this.subsets = subsets;
    k = keys.classes.length;
    stride = keys.stride;
    rowEntries = new int[half.rows() * stride];
    rowClasses = new int[half.rows()];
    for (int i = 0; i < half.rows(); i++) {
      rowClasses[i] = keys.classes[row(i)];
      System.arraycopy(keys.entries, row(i) * stride, rowEntries, i * stride, stride);
    }
    int rows = half.rows() - (half.size() - tailSize);
    int[] classes = allSums(rowClasses, 1, rows);
    starts = new int[(1 << keys.classBits) + 2];
    tailRanks = sortedRanks(classes, starts);
    tails = gather(allSums(rowEntries, stride, rows), tailRanks, stride);
  }

  /** The least and the greatest highest row of a sum; −1 for the empty sum. */
  int firstTop() {
    return half.size() - 1;
  }

  int lastTop() {
    return half.rows() - 1;
  }

  /** The sums whose rows all lie below this one are those of a rank below this. */
  long rankOfTop(int top) {
    return subsets.count(top, half.size());
  }

  /** The rows of a sum, as the generator counts them. */
  int[] rows(Batch batch, int sum) {
    int[] rows = subsets.members(batch.rank(sum, tailRanks), half.size());
    Arrays.setAll(rows, i -> row(rows[i]));
    return rows;
  }

  private int row(int index) {
    return half.high() ? k - 1 - index : index;
  }

  /** The sums of all tails among so many rows, by rank, of values that are so many ints wide. */
  private int[] allSums(int[] values, int width, int rows) {
    int[] sums = new int[width];
    for (int size = 1; size <= tailSize; size++) {
      int among = rows - (tailSize - size);
      int[] longer = new int[Math.toIntExact(subsets.count(among, size) * width)];
      for (int top = size - 1; top < among; top++) {
        int offset = (int) subsets.count(top, size) * width;
        addRow(
            sums,
            (int) subsets.count(top, size - 1) * width,
            values,
            top * width,
            width,
            longer,
            offset);
      }
      sums = longer;
    }
    return sums;
  }

  private static void addRow(
      int[] sums, int length, int[] values, int row, int width, int[] out, int offset) {
    for (int w = 0; w < width; w++) {
      int value = values[row + w];
      for (int i = w; i < length; i += width) {
        out[offset + i] = sums[i] ^ value;
      }
    }
  }

  /** A stable counting sort, which leaves the start of each class in {@code starts}. */
  private static int[] sortedRanks(int[] classes, int[] starts) {
    for (int each : classes) {
      starts[each + 2]++;
    }
    for (int i = 2; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int[] ranks = new int[classes.length];
    for (int rank = 0; rank < classes.length; rank++) {
      ranks[starts[classes[rank] + 1]++] = rank;
    }
    return ranks;
  }

  private static int[] gather(int[] entries, int[] ranks, int stride) {
    int[] sorted = new int[entries.length];
    for (int i = 0; i < ranks.length; i++) {
      int from = ranks[i] * stride;
      int to = i * stride;
      sorted[to] = entries[from];
      for (int w = 1; w < stride; w += PairTest.GROUP) {
        sorted[to + w] = entries[from + w];
        sorted[to + w + 1] = entries[from + w + 1];
        sorted[to + w + 2] = entries[from + w + 2];
      }
    }
    return sorted;
  }

  /** One thread's means to list sums into a batch. */
  final class Lister {
    private final Batch batch;
    private final PairTest kernel;
    private final BooleanSupplier whenFull;

    /** The sum of the head's rows so far, for each number of rows still to choose. */
    private final int[][] partial = new int[half.size() + 1][stride];

    private final long[] tailsBelow = subsets.counts(tailSize);
    private final long[] headRanks = subsets.counts(Math.min(half.size(), tailSize + 1));

    @SuppressWarnings("unused") // It keeps the compiler from dropping the reads.
    private int fetched;

    /** A full batch is handed to the callback, which empties it, or says to give up. */
    Lister(Batch batch, PairTest kernel, BooleanSupplier whenFull) {
      this.kernel = kernel;
      this.batch = batch;
      this.whenFull = whenFull;
    }

    /** Appends the sums of a class whose highest row is this one; false if it gave up. */
    boolean list(int wanted, int top) {
      if (half.size() > 0) {
        return heads(half.size(), top, top + 1, wanted, 0);
      }
      if (wanted == 0) {
        Arrays.fill(batch.entries, 0, stride, 0);
        batch.addRun(0, 0, 1);
      }
      return true;
    }

    /** Chooses the highest of the rows that are left, in a range. */
    private boolean heads(int left, int from, int to, int wanted, long rank) {
      if (left == tailSize + 1) {
        return lastOfHead(partial[left], from, to, wanted, rank);
      }
      for (int row = from; row < to; row++) {
        for (int w = 0; w < stride; w++) {
          partial[left - 1][w] = partial[left][w] ^ rowEntries[row * stride + w];
        }
        if (!heads(
            left - 1, left - 2, row, wanted ^ rowClasses[row], rank + subsets.count(row, left))) {
          return false;
        }
      }
      return true;
    }

    private boolean lastOfHead(int[] sum, int from, int to, int wanted, long rank) {
      fetch(from, to, wanted);
      for (int row = from; row < to; row++) {
        int cell = wanted ^ rowClasses[row];
        int next = starts[cell];
        int end = firstNotBelow(next, starts[cell + 1], (int) tailsBelow[row]);
        while (next < end) {
          if (batch.count == batch.capacity && !whenFull.getAsBoolean()) {
            return false;
          }
          int sums = Math.min(end - next, batch.capacity - batch.count);
          append(sum, row * stride, next * stride, sums * stride);
          batch.addRun(rank + headRanks[row], next, sums);
          next += sums;
        }
      }
      return true;
    }

    /** The first tail of a range whose rank is at least this; most runs are short. */
    private int firstNotBelow(int from, int to, int rank) {
      int low = from;
      while (low + 16 < to && tailRanks[low + 16] < rank) {
        low += 16;
      }
      for (int step = 8; step > 0 && low < to; step >>= 1) {
        int next = Math.min(low + step, to - 1);
        low += (next - low) & ((tailRanks[next] - rank) >> 31);
      }
      return low < to && tailRanks[low] < rank ? low + 1 : low;
    }

    /**
     * Java cannot prefetch, so this reads the first cache lines of each head's tails. Here their
     * misses overlap; in the loop that lists them, each would wait for a mispredicted branch.
     */
    private void fetch(int from, int to, int wanted) {
      int last = tails.length - 1;
      int seen = 0;
      for (int row = from; row < to && last > FETCHED; row++) {
        int first = starts[wanted ^ rowClasses[row]];
        int at = first * stride;
        seen +=
            tailRanks[Math.min(first, tailRanks.length - 1)]
                + tails[Math.min(at, last)]
                + tails[Math.min(at + 16, last)]
                + tails[Math.min(at + 32, last)];
      }
      fetched = seen;
    }

    /** Writes the head plus so many ints of tails after the batch's sums. */
    private void append(int[] sum, int row, int source, int length) {
      kernel.add(sum, rowEntries, row, tails, source, length, batch.entries, batch.count * stride);
    }
  }
}
