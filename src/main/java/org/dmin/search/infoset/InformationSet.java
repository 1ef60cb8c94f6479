package org.dmin.search.infoset;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.gf2.TableKernels;
import org.jspecify.annotations.Nullable;

/**
 * A systematic generator that moves from one information set to the next by pivot swaps, with no
 * full elimination. Only the redundancy is held, as a {@link TableKernels} table; row k of it is
 * zero.
 */
public final class InformationSet {
  private static final TableKernels KERNELS = TableKernels.BEST;

  private final int k;
  private final int r;
  private final long[][] table;

  /** The coordinates of the k rows, then those of the r redundancy columns. */
  private final int[] coordinates;

  /** The inverse of {@link #coordinates}. */
  private final int[] slots;

  private final long[] pivot;

  /** The sum of the tags of each row's ones; null where every nonzero word counts. */
  private final long @Nullable [] rowTags;

  /** The code's own information set. */
  public InformationSet(LinearCode code) {
    this(code, null);
  }

  /** The same, where a word counts if the tags of its ones do not cancel. */
  InformationSet(LinearCode code, long @Nullable [] tags) {
    k = code.k();
    r = code.n() - k;
    table = TableKernels.newTable(k + 1, r);
    for (int i = 0; i < k; i++) {
      if (i % 1024 == 1023) {
        Cancellation.check();
      }
      long[] row = code.redundancy().row(i);
      for (int w = 0; w < row.length; w++) {
        table[w][i] = row[w];
      }
    }
    coordinates =
        IntStream.concat(Arrays.stream(code.informationSet()), Arrays.stream(code.checkSet()))
            .toArray();
    slots = new int[k + r];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[coordinates[slot]] = slot;
    }
    pivot = new long[table.length];
    rowTags = tags == null ? null : rowTags(code, tags);
  }

  /** With a last entry for the zero row. */
  static long[] rowTags(LinearCode code, long[] tags) {
    int[] information = code.informationSet();
    int[] checks = code.checkSet();
    long[] sums = new long[code.k() + 1];
    for (int i = 0; i < code.k(); i++) {
      Cancellation.check();
      sums[i] = tags[information[i]];
      for (int column : Bits.positions(code.redundancy().row(i))) {
        sums[i] ^= tags[checks[column]];
      }
    }
    return sums;
  }

  /** Whether the sum of four rows is no stabiliser. Rows may repeat or be the zero row. */
  boolean counts(int a, int b, int c, int d) {
    return rowTags == null || (rowTags[a] ^ rowTags[b] ^ rowTags[c] ^ rowTags[d]) != 0;
  }

  public int k() {
    return k;
  }

  /** The number of redundancy columns. */
  public int r() {
    return r;
  }

  /** The live table. */
  public long[][] table() {
    return table;
  }

  /** The coordinate of a row, or of column {@code slot − k}. */
  public int coordinate(int slot) {
    return coordinates[slot];
  }

  /** A coordinate's row, or k plus its column. */
  public int slot(int coordinate) {
    return slots[coordinate];
  }

  public boolean get(int row, int column) {
    return (table[column >>> 6][row] >>> column & 1) != 0;
  }

  /** Sets {@code into} to {@code from} plus a row; the two may be one array. */
  public void addRow(long[] from, int row, long[] into) {
    for (int w = 0; w < table.length; w++) {
      into[w] = from[w] ^ table[w][row];
    }
  }

  /**
   * Makes the coordinate of a column that of a row, and the other way round. Their entry must be 1.
   */
  public void swap(int row, int column) {
    if (rowTags != null && rowTags[row] != 0) {
      long tag = rowTags[row];
      long[] entries = table[column >>> 6];
      for (int i = 0; i < k; i++) {
        rowTags[i] ^= tag & -(entries[i] >>> column & 1);
      }
      rowTags[row] = tag;
    }
    for (int w = 0; w < table.length; w++) {
      pivot[w] = table[w][row];
    }
    Bits.flip(pivot, column);
    KERNELS.addWhereSet(table, k, column, pivot);
    Bits.flip(pivot, column);
    for (int w = 0; w < table.length; w++) {
      table[w][row] = pivot[w];
    }
    int entering = coordinates[k + column];
    coordinates[k + column] = coordinates[row];
    coordinates[row] = entering;
    slots[entering] = row;
    slots[coordinates[k + column]] = k + column;
  }

  void swapAtRandom(Rng rng) {
    swapOut(rng.nextInt(k), rng);
  }

  /** Swaps a row with a random one of its columns; does nothing if it has none. */
  public void swapOut(int row, Rng rng) {
    for (int tries = 0; tries < 4 && r > 0; tries++) {
      int column = rng.nextInt(r);
      if (get(row, column)) {
        swap(row, column);
        return;
      }
    }
    // A sparse row: list its ones.
    Arrays.setAll(pivot, w -> table[w][row]);
    int[] ones = Bits.positions(pivot);
    if (ones.length > 0) {
      swap(row, ones[rng.nextInt(ones.length)]);
    }
  }

  /** The longs that {@link #save} takes for a code. */
  public static long savedSize(LinearCode code) {
    return Math.ceilDiv(code.n(), 2) + (long) code.k() * Bits.words(code.n() - code.k());
  }

  /** Writes the whole state, so that {@link #load} comes back to it with no elimination. */
  public void save(long[] into, int from) {
    int at = from;
    for (int slot = 0; slot < k + r; slot += 2) {
      into[at++] = coordinates[slot] | (long) coordinates[Math.min(slot + 1, k + r - 1)] << 32;
    }
    for (int w = 0; w < Bits.words(r); w++, at += k) {
      System.arraycopy(table[w], 0, into, at, k);
    }
  }

  public void load(long[] saved, int from) {
    for (int slot = 0; slot < k + r; slot++) {
      coordinates[slot] = (int) (saved[from + slot / 2] >>> (32 * (slot % 2)));
      slots[coordinates[slot]] = slot;
    }
    for (int w = 0, at = from + Math.ceilDiv(k + r, 2); w < Bits.words(r); w++, at += k) {
      System.arraycopy(saved, at, table[w], 0, k);
    }
  }

  /** The sum of some rows, in the code's coordinates. Rows may repeat or be the zero row. */
  public BitVector word(int... rows) {
    long[] word = new long[Bits.words(k + r)];
    long[] sum = new long[table.length];
    for (int row : rows) {
      if (row < k) {
        Bits.flip(word, coordinates[row]);
      }
      addRow(sum, row, sum);
    }
    for (int column : Bits.positions(sum)) {
      Bits.set(word, coordinates[k + column]);
    }
    return BitVector.ofWords(k + r, word);
  }
}
