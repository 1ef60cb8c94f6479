package org.dmin.gf2;

import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The table kernels on the Vector API. No vector is passed to a helper method: one that the
 * compiler fails to inline would put its vectors on the heap. Weights are compared as ints, since
 * the compiler has no code for a mask of two longs.
 */
final class VectorTableKernels implements TableKernels {
  private static final VectorSpecies<Long> SPECIES =
      VectorSpecies.of(long.class, VectorShape.forBitSize(64 * Math.max(2, Simd.lanes())));
  private static final int LANES = SPECIES.length();

  private VectorTableKernels() {}

  /** Typed as the interface, so that callers can be verified without the vector module. */
  static TableKernels create() {
    return new VectorTableKernels();
  }

  @Override
  public void addWhereSet(long[][] table, int rows, int bit, long[] addend) {
    long[] key = table[bit >>> 6];
    for (int w = 0; w < table.length; w++) {
      if (addend[w] != 0) {
        addToColumn(table[w], key, rows, bit & 63, addend[w]);
      }
    }
  }

  private static void addToColumn(long[] column, long[] key, int rows, int bit, long word) {
    LongVector zero = LongVector.zero(SPECIES);
    LongVector addend = LongVector.broadcast(SPECIES, word);
    for (int i = 0; i < rows; i += LANES) {
      LongVector set = zero.sub(LongVector.fromArray(SPECIES, key, i).lanewise(LSHR, bit).and(1));
      LongVector.fromArray(SPECIES, column, i).lanewise(XOR, addend.and(set)).intoArray(column, i);
    }
  }

  @Override
  public int firstWithin(long[][] table, int from, int to, long[] prefix, int limit) {
    long[] first = table[0];
    long[] second = table[1];
    LongVector p0 = LongVector.broadcast(SPECIES, prefix[0]);
    LongVector p1 = LongVector.broadcast(SPECIES, prefix[1]);
    IntVector most = LongVector.broadcast(SPECIES, lowHalfOnly(limit)).reinterpretAsInts();
    for (int i = from; i < to; i += LANES) {
      LongVector weight =
          LongVector.fromArray(SPECIES, first, i)
              .lanewise(XOR, p0)
              .lanewise(BIT_COUNT)
              .add(LongVector.fromArray(SPECIES, second, i).lanewise(XOR, p1).lanewise(BIT_COUNT));
      for (int w = 2;
          w < table.length
              && ((w & 3) != 0 || weight.reinterpretAsInts().compare(LE, most).anyTrue());
          w++) {
        weight =
            weight.add(
                LongVector.fromArray(SPECIES, table[w], i)
                    .lanewise(XOR, prefix[w])
                    .lanewise(BIT_COUNT));
      }
      VectorMask<Integer> within = weight.reinterpretAsInts().compare(LE, most);
      if (within.anyTrue()) {
        return Math.min(to, i + within.firstTrue() / 2);
      }
    }
    return to;
  }

  @Override
  public int collide(long[][] table, int rows, int threshold, int[] hits) {
    int count = 0;
    for (int tile = rows - TILE; tile > 0; tile -= TILE) {
      for (int j = tile; j < tile + TILE; j += 2 * LANES) {
        count =
            table.length == 2
                ? narrow(table[0], table[1], tile, j, threshold, hits, count)
                : wide(table, tile, j, threshold, hits, count);
      }
    }
    return count;
  }

  /**
   * Holds the two vectors of rows from j on in registers, and runs the rows before {@code end} past
   * them, two a turn.
   */
  private static int narrow(
      long[] c0, long[] c1, int end, int j, int threshold, int[] hits, int found) {
    LongVector a0 = LongVector.fromArray(SPECIES, c0, j);
    LongVector a1 = LongVector.fromArray(SPECIES, c1, j);
    LongVector b0 = LongVector.fromArray(SPECIES, c0, j + LANES);
    LongVector b1 = LongVector.fromArray(SPECIES, c1, j + LANES);
    IntVector most = LongVector.broadcast(SPECIES, lowHalfOnly(threshold)).reinterpretAsInts();
    int count = found;
    for (int i = 0; i < end; i += 2) {
      LongVector x0 = LongVector.broadcast(SPECIES, c0[i]);
      LongVector x1 = LongVector.broadcast(SPECIES, c1[i]);
      LongVector y0 = LongVector.broadcast(SPECIES, c0[i + 1]);
      LongVector y1 = LongVector.broadcast(SPECIES, c1[i + 1]);
      LongVector ax = a0.lanewise(XOR, x0).or(a1.lanewise(XOR, x1)).lanewise(BIT_COUNT);
      LongVector bx = b0.lanewise(XOR, x0).or(b1.lanewise(XOR, x1)).lanewise(BIT_COUNT);
      LongVector ay = a0.lanewise(XOR, y0).or(a1.lanewise(XOR, y1)).lanewise(BIT_COUNT);
      LongVector by = b0.lanewise(XOR, y0).or(b1.lanewise(XOR, y1)).lanewise(BIT_COUNT);
      // AVX2 has a minimum of ints, but none of longs.
      IntVector least =
          ax.reinterpretAsInts()
              .min(bx.reinterpretAsInts())
              .min(ay.reinterpretAsInts().min(by.reinterpretAsInts()));
      if (least.compare(LE, most).anyTrue()) {
        long mask =
            ax.reinterpretAsInts().compare(LE, most).toLong()
                | bx.reinterpretAsInts().compare(LE, most).toLong() << (2 * LANES)
                | ay.reinterpretAsInts().compare(LE, most).toLong() << 32
                | by.reinterpretAsInts().compare(LE, most).toLong() << (32 + 2 * LANES);
        count = record(mask, i, j, hits, count);
      }
    }
    return count;
  }

  /** As {@link #narrow}, on four columns and one row a turn. */
  private static int wide(long[][] table, int end, int j, int threshold, int[] hits, int found) {
    long[] c0 = table[0];
    long[] c1 = table[1];
    long[] c2 = table[2];
    long[] c3 = table[3];
    LongVector a0 = LongVector.fromArray(SPECIES, c0, j);
    LongVector a1 = LongVector.fromArray(SPECIES, c1, j);
    LongVector a2 = LongVector.fromArray(SPECIES, c2, j);
    LongVector a3 = LongVector.fromArray(SPECIES, c3, j);
    LongVector b0 = LongVector.fromArray(SPECIES, c0, j + LANES);
    LongVector b1 = LongVector.fromArray(SPECIES, c1, j + LANES);
    LongVector b2 = LongVector.fromArray(SPECIES, c2, j + LANES);
    LongVector b3 = LongVector.fromArray(SPECIES, c3, j + LANES);
    IntVector most = LongVector.broadcast(SPECIES, lowHalfOnly(threshold)).reinterpretAsInts();
    int count = found;
    for (int i = 0; i < end; i++) {
      LongVector x0 = LongVector.broadcast(SPECIES, c0[i]);
      LongVector x1 = LongVector.broadcast(SPECIES, c1[i]);
      LongVector x2 = LongVector.broadcast(SPECIES, c2[i]);
      LongVector x3 = LongVector.broadcast(SPECIES, c3[i]);
      LongVector a =
          a0.lanewise(XOR, x0)
              .or(a1.lanewise(XOR, x1))
              .lanewise(BIT_COUNT)
              .add(a2.lanewise(XOR, x2).or(a3.lanewise(XOR, x3)).lanewise(BIT_COUNT));
      LongVector b =
          b0.lanewise(XOR, x0)
              .or(b1.lanewise(XOR, x1))
              .lanewise(BIT_COUNT)
              .add(b2.lanewise(XOR, x2).or(b3.lanewise(XOR, x3)).lanewise(BIT_COUNT));
      if (a.reinterpretAsInts().min(b.reinterpretAsInts()).compare(LE, most).anyTrue()) {
        long mask =
            a.reinterpretAsInts().compare(LE, most).toLong()
                | b.reinterpretAsInts().compare(LE, most).toLong() << (2 * LANES);
        count = record(mask, i, j, hits, count);
      }
    }
    return count;
  }

  /** The limit beside a high half of −1, which no weight's high half of 0 is within. */
  private static long lowHalfOnly(int limit) {
    return -1L << 32 | Integer.toUnsignedLong(limit);
  }

  /** Bit 2·(16·di + dj) of the mask stands for the pair (i + di, j + dj). */
  private static int record(long mask, int i, int j, int[] hits, int found) {
    int count = found;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest) / 2;
      if (count++ < hits.length) {
        hits[count - 1] = (i + (bit >>> 4)) << 16 | (j + (bit & 15));
      }
    }
    return count;
  }
}
