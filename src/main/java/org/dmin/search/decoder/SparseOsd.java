package org.dmin.search.decoder;

import java.util.Arrays;
import org.dmin.code.Logicals;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.TableKernels;
import org.dmin.search.Finds;
import org.jspecify.annotations.Nullable;

/**
 * Ordered statistics on a sparse H: the sums of a few of the 64 least reliable rows of the
 * generator. It never builds the dense form.
 */
public final class SparseOsd {
  /** Takes the candidates that count. */
  public interface Candidates {
    /** The greatest weight worth taking. */
    int limit();

    void add(BitVector word);
  }

  private static final TableKernels KERNELS = TableKernels.BEST;

  private final SuspectRows rows;
  private final int length;
  private final int depth;
  private final long[][] sums;

  /** A coordinate's logical operators, folded into one word. Null for a classical code. */
  private final long @Nullable [] tags;

  private final long[] rowTags = new long[SuspectRows.ROWS];
  private int count;

  /** {@code depth} is the most positions that go through dense elimination. */
  public SparseOsd(FlatGraph flat, @Nullable Logicals logicals, int depth) {
    rows = new SuspectRows(flat);
    length = flat.graph.length();
    this.depth = depth;
    sums = new long[Decoder.MAX_ORDER + 1][rows.table.length];
    tags = logicals == null ? null : tags(logicals, length);
  }

  /** Passes each candidate on, with no choice among them. */
  public static Candidates into(Finds finds) {
    return new Candidates() {
      @Override
      public int limit() {
        return finds.limit();
      }

      @Override
      public void add(BitVector word) {
        finds.add(word);
      }
    };
  }

  private static long[] tags(Logicals logicals, int length) {
    long[] tags = new long[length];
    for (int c = 0; c < length; c++) {
      for (long word : logicals.column(c)) {
        tags[c] = Long.rotateLeft(tags[c], 29) ^ word;
      }
    }
    return tags;
  }

  /**
   * Tries each sum of 1 to {@code order} rows, and returns their number. On a CSS code it moves on
   * to further rows while all are stabilisers.
   *
   * @param suspects the positions, from the most likely 1 to the surest 0
   */
  public long sweep(int[] suspects, int order, Candidates candidates) {
    rows.start(suspects, depth);
    do {
      count = rows.next();
    } while (count > 0 && !tagRows());
    if (order > 0) {
      sweepFrom(0, 0, 0, order, candidates);
    }
    return (long) Osd.candidates(count, order);
  }

  /** The sum of those rows of the last sweep whose own position is believed to be 1. */
  BitVector reencoded(Propagation propagation) {
    long[] sum = new long[rows.table.length];
    for (int row = 0; row < count && propagation.belief(rows.position(row)) < 0; row++) {
      add(sum, row, sum);
    }
    return word(sum);
  }

  /** The information positions within the depth. */
  int[] informationPositions() {
    return rows.informationPositions();
  }

  /** Says whether any row counts. */
  private boolean tagRows() {
    if (tags == null) {
      return true;
    }
    Arrays.fill(rowTags, 0);
    for (int w = 0; w < Bits.words(length); w++) {
      for (int row = 0; row < count; row++) {
        for (long rest = rows.table[w][row]; rest != 0; rest &= rest - 1) {
          rowTags[row] ^= tags[64 * w + Long.numberOfTrailingZeros(rest)];
        }
      }
    }
    return Arrays.stream(rowTags).anyMatch(tag -> tag != 0);
  }

  private void sweepFrom(int taken, int from, long tag, int order, Candidates candidates) {
    long[] sum = sums[taken];
    for (int row = from;
        (row = KERNELS.firstWithin(rows.table, row, count, sum, candidates.limit())) < count;
        row++) {
      if (tags == null || tag != rowTags[row]) {
        add(sum, row, sums[taken + 1]);
        BitVector word = word(sums[taken + 1]);
        // A word that lies on punctured positions alone is sent as zero.
        if (word.weight() > 0) {
          candidates.add(word);
        }
      }
    }
    for (int row = from; taken + 1 < order && row < count - 1; row++) {
      add(sum, row, sums[taken + 1]);
      sweepFrom(taken + 1, row + 1, tag ^ rowTags[row], order, candidates);
    }
  }

  private void add(long[] from, int row, long[] into) {
    for (int w = 0; w < into.length; w++) {
      into[w] = from[w] ^ rows.table[w][row];
    }
  }

  private BitVector word(long[] bits) {
    return BitVector.ofWords(length, bits);
  }
}
