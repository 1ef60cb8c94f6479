package org.dmin.design.hunt;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;

/**
 * The quick rejection of candidates: weighs each row and each pair of rows on random information
 * sets. It only ever finds words, so a code that passes is still to be proven. One thread's own.
 */
public final class Screen {
  /** A light word is missed about once in e^this, until the work would exceed the cap. */
  private static final double THOROUGHNESS = 8;

  private static final double MOST_WORK = 3e7;

  /** Word w of row r is {@code rows[w][r]}, so that loops over the rows run along an array. */
  private long[][] rows = new long[0][];

  private int n;
  private int k;
  private long[] lightest = new long[0];
  private long work;

  /** What a scan does with the sum of two rows, or with one; it returns the next limit, or 0. */
  private interface Hit {
    int take(int first, int second, int weight);
  }

  /** Makes room for a generator, whose n columns may be spread over any bits of the words. */
  long[][] prepare(int length, int dimension, int words) {
    n = length;
    if (dimension != k || words != rows.length) {
      k = dimension;
      rows = new long[words][k];
      lightest = new long[words];
    }
    return rows;
  }

  public Screen load(LinearCode code) {
    return load(code.generator());
  }

  Screen load(BitMatrix generator) {
    prepare(generator.columns(), generator.rows(), Bits.words(generator.columns()));
    for (int w = 0; w < rows.length; w++) {
      for (int r = 0; r < k; r++) {
        rows[w][r] = generator.row(r)[w];
      }
    }
    return this;
  }

  /** About the word operations so far. */
  long work() {
    return work;
  }

  void charge(long operations) {
    work += operations;
  }

  /**
   * The least weight seen, which is d or more; 0 if the rows are dependent. It returns at the first
   * word below {@code need}.
   *
   * @param order that of a known automorphism: each light word then has so many images
   */
  public int least(int need, int order, Rng rng) {
    if (!reduce(rng)) {
      return 0;
    }
    int[] least = {n + 1};
    Hit keep =
        (first, second, weight) -> {
          sum(first, second, lightest);
          least[0] = weight;
          return weight < need ? 0 : weight;
        };
    if (scan(n + 1, keep)) {
      for (int round = 1; round < 3 || round < rounds(least[0] - 1, order); ) {
        for (int end = round + 1 + round / 4; round < end; round++) {
          walk(rng);
          if (!scan(least[0], keep)) {
            return least[0];
          }
        }
      }
    }
    return least[0];
  }

  /** The word that {@link #least} weighed, for a generator that was loaded. */
  public BitVector word() {
    return BitVector.ofWords(n, lightest);
  }

  /**
   * The words below {@code need} that some information sets show, each step of 2 further down
   * counting threefold; −1 if the rows are dependent.
   */
  long faults(int need, int rounds, Rng rng) {
    if (!reduce(rng)) {
      return -1;
    }
    long[] faults = {0};
    Hit count =
        (_, _, weight) -> {
          faults[0] += (long) Math.pow(3, Math.min(12, (need - 1 - weight) / 2));
          return need;
        };
    for (int round = 0; round < rounds; round++) {
      if (round > 0) {
        walk(rng);
      }
      scan(need, count);
    }
    return faults[0];
  }

  /** Nearly all words below {@code need} of a loaded generator, or {@code most} of them. */
  List<BitVector> collect(int need, int most, Rng rng) {
    Set<BitVector> words = new LinkedHashSet<>();
    Hit add =
        (first, second, _) -> {
          sum(first, second, lightest);
          words.add(word());
          work += 60;
          return words.size() < most ? need : 0;
        };
    reduce(rng);
    for (int round = rounds(need - 1, 1) * 2; round > 0 && scan(need, add); round--) {
      walk(rng);
    }
    return List.copyOf(words);
  }

  /** The chance that one information set shows a given word of this weight. */
  static double chance(int n, int k, int weight) {
    int w = Math.clamp(weight, 1, n - k + 1);
    double one = (double) w * k / (n - w + 1);
    for (int i = 0; i < w - 1; i++) {
      one *= (double) (n - k - i) / (n - i);
    }
    return Math.min(1, one * (1 + (w - 1) * (k - 1) / (2.0 * (n - k - w + 2))));
  }

  private int rounds(int weight, int order) {
    double wanted = THOROUGHNESS / Math.min(1, order * chance(n, k, weight));
    return (int) Math.min(wanted, MOST_WORK / ((double) k * k * rows.length + 20));
  }

  private boolean reduce(Rng rng) {
    for (int r = 0; r < k; r++) {
      checkNowAndThen(r);
      if (!pivot(r, rng)) {
        return false;
      }
    }
    return true;
  }

  private static void checkNowAndThen(int row) {
    if (row % 128 == 127) {
      Cancellation.check();
    }
  }

  /** Moves to an information set that shares about half its positions with the last. */
  private void walk(Rng rng) {
    Cancellation.check();
    for (int swaps = Math.min(k, n - k) * 2 / 3 + 1; swaps > 0; swaps--) {
      pivot(rng.nextInt(k), rng);
    }
  }

  /** Clears the column of a random one of this row in all other rows; false for a zero row. */
  private boolean pivot(int row, Rng rng) {
    long random = rng.nextLong();
    int words = rows.length;
    int w = words == 1 ? 0 : (int) Math.unsignedMultiplyHigh(random, words);
    for (int tried = 1; rows[w][row] == 0; tried++) {
      if (tried == words) {
        return false;
      }
      w = (w + 1) % words;
    }
    long[] home = rows[w];
    long own = home[row];
    int nth = (int) Math.unsignedMultiplyHigh(random << 32, Long.bitCount(own));
    int bit = Long.numberOfTrailingZeros(Long.expand(1L << nth, own));
    work += (long) k * words / 2 + 8;
    for (int v = 0; v < words; v++) {
      if (v != w) {
        long[] other = rows[v];
        long added = other[row];
        for (int r = 0; r < home.length; r++) {
          other[r] ^= added & (home[r] << ~bit >> 63);
        }
        other[row] = added;
      }
    }
    for (int r = 0; r < home.length; r++) {
      home[r] ^= own & (home[r] << ~bit >> 63);
    }
    home[row] = own;
    return true;
  }

  /** Hands over what weighs less than the limit; false if that ended the scan. */
  private boolean scan(int firstLimit, Hit hit) {
    int limit = firstLimit;
    for (int first = -1; first < k - 1; first++) {
      checkNowAndThen(first);
      work += (long) (k - first) * rows.length / 2 + 2;
      for (int second = first; (second = nextBelow(first, second + 1, limit)) < k; ) {
        limit = hit.take(first, second, weight(first, second));
        if (limit == 0) {
          return false;
        }
      }
    }
    return true;
  }

  private int nextBelow(int first, int from, int limit) {
    long[] low = rows[0];
    long a = first < 0 ? 0 : low[first];
    int r = from;
    if (rows.length == 1) {
      while (r < low.length && Long.bitCount(a ^ low[r]) >= limit) {
        r++;
      }
      return r;
    }
    long[] high = rows[1];
    long b = first < 0 ? 0 : high[first];
    while (r < low.length
        && (Long.bitCount(a ^ low[r]) + Long.bitCount(b ^ high[r]) >= limit
            || weight(first, r) >= limit)) {
      r++;
    }
    return r;
  }

  private int weight(int first, int second) {
    int weight = 0;
    for (long[] word : rows) {
      weight += Long.bitCount(first < 0 ? word[second] : word[first] ^ word[second]);
    }
    return weight;
  }

  private void sum(int first, int second, long[] into) {
    for (int w = 0; w < rows.length; w++) {
      into[w] = first < 0 ? rows[w][second] : rows[w][first] ^ rows[w][second];
    }
  }
}
