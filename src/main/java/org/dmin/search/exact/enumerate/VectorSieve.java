package org.dmin.search.exact.enumerate;

import static jdk.incubator.vector.VectorOperators.XOR;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteOrder;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.dmin.gf2.Simd;

/**
 * The sieve in vector registers. It is one long method because vectors that pass between methods
 * are boxed.
 */
final class VectorSieve extends Sieve {
  private static final VectorSpecies<Long> SPECIES =
      VectorSpecies.of(long.class, VectorShape.forBitSize(64 * Math.max(2, Simd.lanes())));
  private static final long SLOT_BYTES = SPECIES.vectorByteSize();
  private static final ByteOrder ORDER = ByteOrder.nativeOrder();

  /**
   * The table again, aligned as an array cannot be: a load across two cache lines costs a third
   * more.
   */
  private final MemorySegment aligned;

  VectorSieve(int batches) {
    super(SPECIES.length(), batches);
    aligned = Arena.ofAuto().allocate((long) Long.BYTES * table.length, SLOT_BYTES);
  }

  @Override
  void load(int[] keys, int first, int count) {
    super.load(keys, first, count);
    aligned.copyFrom(MemorySegment.ofArray(table));
  }

  @Override
  int next(char[] slots, int from, int to, int wanted) {
    MemorySegment memory = aligned;
    LongVector zero = LongVector.zero(SPECIES);
    LongVector start0 = LongVector.broadcast(SPECIES, start(wanted, 0));
    LongVector start1 = LongVector.broadcast(SPECIES, start(wanted, 1));
    LongVector start2 = LongVector.broadcast(SPECIES, start(wanted, 2));
    LongVector start3 = LongVector.broadcast(SPECIES, start(wanted, 3));
    LongVector start4 = LongVector.broadcast(SPECIES, start(wanted, 4));
    LongVector start5 = LongVector.broadcast(SPECIES, start(wanted, 5));
    LongVector start6 = LongVector.broadcast(SPECIES, start(wanted, 6));
    for (int line = from; line < to; line++) {
      LongVector bit0 = start0;
      LongVector bit1 = start1;
      LongVector bit2 = start2;
      LongVector bit3 = start3;
      LongVector bit4 = start4;
      LongVector bit5 = start5;
      LongVector bit6 = start6;
      LongVector overflow = zero;
      int at = line * groups;
      int end = at + groups;
      do {
        LongVector a = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at], ORDER);
        LongVector b =
            LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 1], ORDER);
        LongVector odd = a.lanewise(XOR, b);
        LongVector twoA = a.and(b).or(bit0.and(odd));
        bit0 = bit0.lanewise(XOR, odd);
        a = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 2], ORDER);
        b = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 3], ORDER);
        odd = a.lanewise(XOR, b);
        LongVector twoB = a.and(b).or(bit0.and(odd));
        bit0 = bit0.lanewise(XOR, odd);
        odd = twoA.lanewise(XOR, twoB);
        LongVector fourA = twoA.and(twoB).or(bit1.and(odd));
        bit1 = bit1.lanewise(XOR, odd);
        a = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 4], ORDER);
        b = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 5], ORDER);
        odd = a.lanewise(XOR, b);
        twoA = a.and(b).or(bit0.and(odd));
        bit0 = bit0.lanewise(XOR, odd);
        a = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 6], ORDER);
        b = LongVector.fromMemorySegment(SPECIES, memory, SLOT_BYTES * slots[at + 7], ORDER);
        odd = a.lanewise(XOR, b);
        twoB = a.and(b).or(bit0.and(odd));
        bit0 = bit0.lanewise(XOR, odd);
        odd = twoA.lanewise(XOR, twoB);
        LongVector fourB = twoA.and(twoB).or(bit1.and(odd));
        bit1 = bit1.lanewise(XOR, odd);
        odd = fourA.lanewise(XOR, fourB);
        LongVector eight = fourA.and(fourB).or(bit2.and(odd));
        bit2 = bit2.lanewise(XOR, odd);
        LongVector carry4 = bit3.and(eight);
        LongVector carry5 = bit4.and(carry4);
        LongVector carry6 = bit5.and(carry5);
        overflow = overflow.or(bit6.and(carry6));
        bit3 = bit3.lanewise(XOR, eight);
        bit4 = bit4.lanewise(XOR, carry4);
        bit5 = bit5.lanewise(XOR, carry5);
        bit6 = bit6.lanewise(XOR, carry6);
        at += Filter.GROUPS_PER_BATCH;
      } while (at < end);
      // As ints, since the compiler has no code for a mask of two lanes.
      if (overflow.reinterpretAsInts().compare(VectorOperators.NE, 0).anyTrue()) {
        overflow.intoArray(hits, 0);
        return line;
      }
    }
    return to;
  }
}
