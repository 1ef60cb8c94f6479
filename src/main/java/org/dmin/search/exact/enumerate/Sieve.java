package org.dmin.search.exact.enumerate;

/**
 * The kernel: compares one key with 64 keys a lane at once, and needs no population count. One
 * thread's.
 *
 * <p>Its table has a slot for each value of each group, with a bit for every entry whose key has
 * that value there. So one load says which sums are zero in a group, and carry-save adders count
 * such groups for all entries side by side. The counters start so that they overflow at the wanted
 * number.
 */
abstract sealed class Sieve permits PlainSieve, VectorSieve {
  /** The most that the seven counter bits can count. */
  static final int MAX_WANTED = 128;

  /** Slots for each group. The odd one spreads the slots in use over all cache sets. */
  private static final int SLOTS = 17;

  private static final int GROUPS = Filter.GROUPS_PER_BATCH;

  private static final long[] TRANSPOSE_MASKS = {
    0x0000FFFF0000FFFFL,
    0x00FF00FF00FF00FFL,
    0x0F0F0F0F0F0F0F0FL,
    0x3333333333333333L,
    0x5555555555555555L
  };

  private final long[] planes = new long[32];
  final int lanes;
  final int groups;
  final long[] table;

  /** After {@link #next} has found a line: the entries that it passes with, as bits. */
  final long[] hits;

  Sieve(int lanes, int batches) {
    this.lanes = lanes;
    groups = GROUPS * batches;
    table = new long[groups * SLOTS * lanes];
    hits = new long[lanes];
  }

  /**
   * The first line from {@code from} on that equals some entry in {@code wanted} groups or more,
   * else {@code to}.
   */
  abstract int next(char[] slots, int from, int to, int wanted);

  /** Takes {@code count} keys as its entries, at most 64 a lane, from key {@code first} on. */
  void load(int[] keys, int first, int count) {
    for (int lane = 0; lane < lanes; lane++) {
      int width = Math.clamp(count - 64L * lane, 0, 64);
      for (int batch = 0; batch < groups / GROUPS; batch++) {
        gather(keys, first + 64 * lane, width, batch);
        for (int shift = 16, stage = 0; shift > 0; shift >>= 1, stage++) {
          swapBits(shift, TRANSPOSE_MASKS[stage]);
        }
        enter(batch, lane, width == 64 ? -1 : (1L << width) - 1);
      }
    }
  }

  /** Spells keys out as the slots of their groups, which is how {@link #next} takes its lines. */
  static void spell(int[] keys, int count, int batches, char[] slots) {
    int batch = 0;
    for (int at = 0; at < count * batches; at++) {
      int key = keys[at];
      int base = GROUPS * SLOTS * batch;
      for (int group = 0; group < GROUPS; group++) {
        slots[GROUPS * at + group] = (char) (base + group * SLOTS + (key >>> (4 * group) & 15));
      }
      batch = batch + 1 == batches ? 0 : batch + 1;
    }
  }

  /** A counter bit's first value, in all 64 entries. */
  static long start(int wanted, int bit) {
    return -(-wanted >> bit & 1);
  }

  /** Lays one int of 64 keys out as two squares of 32 × 32 bits, side by side. */
  private void gather(int[] keys, int first, int width, int batch) {
    int batches = groups / GROUPS;
    for (int i = 0; i < 32; i++) {
      int low = i < width ? keys[(first + i) * batches + batch] : 0;
      int high = i + 32 < width ? keys[(first + i + 32) * batches + batch] : 0;
      planes[i] = (long) high << 32 | Integer.toUnsignedLong(low);
    }
  }

  /**
   * One of the five stages that transpose both squares, after which plane b holds bit b of all
   * keys.
   */
  private void swapBits(int shift, long mask) {
    for (int pair = 0; pair < 16; pair++) {
      int i = pair + (pair & -shift);
      long difference = (planes[i] >>> shift ^ planes[i + shift]) & mask;
      planes[i] ^= difference << shift;
      planes[i + shift] ^= difference;
    }
  }

  private void enter(int batch, int lane, long present) {
    for (int group = 0; group < GROUPS; group++) {
      long bit0 = planes[4 * group];
      long bit1 = planes[4 * group + 1];
      for (int high = 0; high < 4; high++) {
        long both =
            present
                & (planes[4 * group + 2] ^ ((high & 1) - 1))
                & (planes[4 * group + 3] ^ ((high >> 1) - 1));
        int at = ((GROUPS * batch + group) * SLOTS + 4 * high) * lanes + lane;
        table[at] = both & ~bit1 & ~bit0;
        table[at + lanes] = both & ~bit1 & bit0;
        table[at + 2 * lanes] = both & bit1 & ~bit0;
        table[at + 3 * lanes] = both & bit1 & bit0;
      }
    }
  }
}
