package org.dmin.search.exact.enumerate;

/** The sieve on single longs: the oracle of {@link VectorSieve}, and its stand-in. */
final class PlainSieve extends Sieve {
  PlainSieve(int batches) {
    super(1, batches);
  }

  @Override
  int next(char[] slots, int from, int to, int wanted) {
    for (int line = from; line < to; line++) {
      long passed = passed(slots, line * groups, wanted);
      if (passed != 0) {
        hits[0] = passed;
        return line;
      }
    }
    return to;
  }

  private long passed(char[] slots, int first, int wanted) {
    long bit0 = start(wanted, 0);
    long bit1 = start(wanted, 1);
    long bit2 = start(wanted, 2);
    long bit3 = start(wanted, 3);
    long bit4 = start(wanted, 4);
    long bit5 = start(wanted, 5);
    long bit6 = start(wanted, 6);
    long overflow = 0;
    int at = first;
    do {
      long a = table[slots[at]];
      long b = table[slots[at + 1]];
      long twoA = carry(bit0, a, b);
      bit0 ^= a ^ b;
      a = table[slots[at + 2]];
      b = table[slots[at + 3]];
      long twoB = carry(bit0, a, b);
      bit0 ^= a ^ b;
      long fourA = carry(bit1, twoA, twoB);
      bit1 ^= twoA ^ twoB;
      a = table[slots[at + 4]];
      b = table[slots[at + 5]];
      twoA = carry(bit0, a, b);
      bit0 ^= a ^ b;
      a = table[slots[at + 6]];
      b = table[slots[at + 7]];
      twoB = carry(bit0, a, b);
      bit0 ^= a ^ b;
      long fourB = carry(bit1, twoA, twoB);
      bit1 ^= twoA ^ twoB;
      long eight = carry(bit2, fourA, fourB);
      bit2 ^= fourA ^ fourB;
      long sixteen = bit3 & eight;
      bit3 ^= eight;
      overflow |= bit6 & bit5 & bit4 & sixteen;
      bit6 ^= bit5 & bit4 & sixteen;
      bit5 ^= bit4 & sixteen;
      bit4 ^= sixteen;
      at += Filter.GROUPS_PER_BATCH;
    } while (at < first + groups);
    return overflow;
  }

  private static long carry(long sum, long a, long b) {
    return (a & b) | (sum & (a ^ b));
  }
}
