package org.dmin.search.exact.collide;

import static jdk.incubator.vector.VectorOperators.BIT_COUNT;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.dmin.search.exact.collide.Buckets.BLOCK;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Simd;

/**
 * The pair test in vector registers. Ones are counted by the byte, and a multiplication adds the
 * four counts up in the top one. No vector passes between methods, where it would be boxed.
 */
final class VectorPairs implements PairTest {
  private static final VectorSpecies<Integer> INTS =
      Simd.lanes() >= 4 ? IntVector.SPECIES_256 : IntVector.SPECIES_128;
  private static final int ADD_BYTES = 0x01010101;

  @Override
  public void mark(Batch probes, Buckets buckets, int slack, long[] passed) {
    int heavy = (Math.min(slack, 64) + 1) << 24;
    if (buckets.keyInts == GROUP) {
      narrow(probes.entries, probes.count, buckets.ranges, buckets.keys, heavy, passed);
    } else {
      wide(probes.entries, probes.count, buckets.ranges, buckets.keys, heavy, passed);
    }
  }

  @Override
  public void add(
      int[] head, int[] rows, int row, int[] entries, int from, int length, int[] sums, int to) {
    if (head.length > 4) {
      PlainPairs.addEach(head, rows, row, entries, from, length, sums, to);
      return;
    }
    IntVector added =
        IntVector.fromArray(IntVector.SPECIES_128, head, 0)
            .lanewise(XOR, IntVector.fromArray(IntVector.SPECIES_128, rows, row));
    for (int i = 0; i < length; i += 4) {
      IntVector.fromArray(IntVector.SPECIES_128, entries, from + i)
          .lanewise(XOR, added)
          .intoArray(sums, to + i);
    }
  }

  private static void narrow(
      int[] probes, int count, int[] ranges, int[] keys, int heavy, long[] passed) {
    IntVector limit = IntVector.broadcast(INTS, heavy);
    for (int at = 0; at < 4 * count; at += 4) {
      IntVector c = IntVector.broadcast(INTS, probes[at + 3]);
      int range = 2 * probes[at];
      IntVector a = IntVector.broadcast(INTS, probes[at + 1]);
      IntVector b = IntVector.broadcast(INTS, probes[at + 2]);
      IntVector least = limit;
      int end = GROUP * ranges[range + 1];
      int key = GROUP * ranges[range];
      do {
        IntVector folded =
            IntVector.fromArray(INTS, keys, key + 2 * BLOCK)
                .lanewise(XOR, c)
                .or(IntVector.fromArray(INTS, keys, key).lanewise(XOR, a))
                .or(IntVector.fromArray(INTS, keys, key + BLOCK).lanewise(XOR, b));
        ByteVector ones = folded.reinterpretAsBytes().lanewise(BIT_COUNT);
        least = least.min(ones.reinterpretAsInts().mul(ADD_BYTES));
        key = next(key, GROUP);
      } while (key < end);
      if (least.compare(LT, limit).anyTrue()) {
        Bits.set(passed, at / 4);
      }
    }
  }

  private static void wide(
      int[] probes, int count, int[] ranges, int[] keys, int heavy, long[] passed) {
    IntVector limit = IntVector.broadcast(INTS, heavy);
    for (int at = 0; at < 7 * count; at += 7) {
      IntVector f = IntVector.broadcast(INTS, probes[at + 6]);
      int range = 2 * probes[at];
      IntVector a = IntVector.broadcast(INTS, probes[at + 1]);
      IntVector b = IntVector.broadcast(INTS, probes[at + 2]);
      IntVector c = IntVector.broadcast(INTS, probes[at + 3]);
      IntVector d = IntVector.broadcast(INTS, probes[at + 4]);
      IntVector e = IntVector.broadcast(INTS, probes[at + 5]);
      IntVector least = limit;
      int end = 2 * GROUP * ranges[range + 1];
      int key = 2 * GROUP * ranges[range];
      do {
        IntVector second =
            IntVector.fromArray(INTS, keys, key + 5 * BLOCK)
                .lanewise(XOR, f)
                .or(IntVector.fromArray(INTS, keys, key + 4 * BLOCK).lanewise(XOR, e))
                .or(IntVector.fromArray(INTS, keys, key + 3 * BLOCK).lanewise(XOR, d));
        IntVector first =
            IntVector.fromArray(INTS, keys, key)
                .lanewise(XOR, a)
                .or(IntVector.fromArray(INTS, keys, key + BLOCK).lanewise(XOR, b))
                .or(IntVector.fromArray(INTS, keys, key + 2 * BLOCK).lanewise(XOR, c));
        ByteVector ones =
            first
                .reinterpretAsBytes()
                .lanewise(BIT_COUNT)
                .add(second.reinterpretAsBytes().lanewise(BIT_COUNT));
        least = least.min(ones.reinterpretAsInts().mul(ADD_BYTES));
        key = next(key, 2 * GROUP);
      } while (key < end);
      if (least.compare(LT, limit).anyTrue()) {
        Bits.set(passed, at / 7);
      }
    }
  }

  /** The address of the next vector: in the next block, or in the second half of this one. */
  private static int next(int key, int keyInts) {
    int half = BLOCK / 2;
    return INTS.length() == BLOCK
        ? key + keyInts * BLOCK
        : key + half + (key & half) * 2 * (keyInts - 1);
  }
}
