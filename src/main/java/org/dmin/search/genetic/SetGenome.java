package org.dmin.search.genetic;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.Logicals;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.gf2.TableKernels;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.MutationRate;
import org.dmin.search.infoset.InformationSet;
import org.jspecify.annotations.Nullable;

/**
 * An individual is an information set: n genes, of which k are set. Its systematic generator
 * follows them, so that every operator is a few pivot swaps.
 */
final class SetGenome implements CodeGenome {
  private static final TableKernels KERNELS = TableKernels.BEST;

  /** The low bits of a fitness, which break ties: the total weight of the lighter rows. */
  private static final int TIE_BITS = 32;

  /** One row in so many is among the lighter ones. */
  private static final int LIGHT_SHARE = 16;

  private static final int GREEDY_TRIES = 8;

  /** So many rows go between two looks at the clock. */
  private static final int POLL = 512;

  private final LinearCode code;
  private final BooleanSupplier running;
  private final int n;
  private final int k;
  private final int geneWords;
  private final InformationSet set;
  private final long[] origin;
  private final long[] prefix;
  private final int[] rowsOfWeight;
  private final int[] lightestPair = new int[2];
  private final int tieRows;
  private final @Nullable Logicals logicals;

  /** Which logical operators each row meets oddly, where a subcode does not count. */
  private final long[][] met;

  SetGenome(LinearCode code, BooleanSupplier running) {
    this.code = code;
    this.running = running;
    n = code.n();
    k = code.k();
    geneWords = Bits.words(n);
    set = new InformationSet(code);
    origin = new long[Math.toIntExact(size(code))];
    store(origin);
    prefix = new long[set.table().length];
    rowsOfWeight = new int[set.r() + 1];
    logicals = code.logicals().orElse(null);
    // Of any generator at least so many rows count.
    int counting = logicals == null ? k : logicals.count();
    tieRows = Math.min(counting, Math.ceilDiv(k, LIGHT_SHARE));
    met = new long[logicals == null ? 0 : k + 1][Bits.words(counting)];
  }

  static long size(LinearCode code) {
    return Bits.words(code.n()) + InformationSet.savedSize(code);
  }

  /** The word operations to breed and weigh one set: its pairs of rows, and what goes by row. */
  static double work(LinearCode code) {
    double k = code.k();
    int r = code.n() - code.k();
    double meeting = code.logicals().map(l -> k * r * Bits.words(l.count())).orElse(0.0);
    return k * (k / 2 + 40) * Math.max(2, Bits.words(r)) + meeting + 20.0 * code.n() + 500;
  }

  @Override
  public double work(Recipe recipe) {
    return work(code) * (recipe.mutation() == Mutation.GREEDY ? GREEDY_TRIES + 2 : 1);
  }

  @Override
  public int bits() {
    return n;
  }

  @Override
  public int size() {
    return origin.length;
  }

  @Override
  public long evaluationsEach() {
    return (long) k * (k + 1) / 2;
  }

  @Override
  public Genome forThread() {
    return new SetGenome(code, running);
  }

  @Override
  public int weight(long fitness) {
    return (int) (fitness >>> TIE_BITS);
  }

  @Override
  public long fitness(long[] individual) {
    set.load(individual, geneWords);
    return fitness();
  }

  @Override
  public BitVector codeword(long[] individual) {
    set.load(individual, geneWords);
    lightestSum(() -> true);
    return set.word(lightestPair);
  }

  /** The first independent positions of a random order. */
  @Override
  public void randomize(long[] individual, Rng rng) {
    set.load(origin, geneWords);
    int[] order = IntStream.range(0, n).toArray();
    rng.shuffle(order);
    boolean[] settled = new boolean[k];
    for (int i = 0, left = k; left > 0 && goesOn(i, running); i++) {
      int slot = set.slot(order[i]);
      int row = slot < k ? slot : bringIn(order[i], free -> !settled[free], 0);
      if (row >= 0) {
        settled[row] = true;
        left--;
      }
    }
    store(individual);
  }

  /**
   * Within the mask, each takes the other's positions for its own, as far as it stays an
   * information set. So the positions that they share stay.
   */
  @Override
  public void cross(long[] one, long[] other, long[] mask, Rng rng) {
    long[] onlyOne = new long[geneWords];
    long[] onlyOther = new long[geneWords];
    for (int w = 0; w < geneWords; w++) {
      onlyOne[w] = one[w] & ~other[w] & mask[w];
      onlyOther[w] = other[w] & ~one[w] & mask[w];
    }
    exchange(one, onlyOne, onlyOther, rng);
    exchange(other, onlyOther, onlyOne, rng);
  }

  /** Each position of the set leaves with the mutation rate, for a random one that can enter. */
  @Override
  public void mutate(long[] individual, MutationRate rate, Rng rng) {
    set.load(individual, geneWords);
    for (int row = rate.next(-1, rng), swaps = 0;
        row < k && goesOn(swaps++, running);
        row = rate.next(row, rng)) {
      set.swapOut(row, rng);
    }
    store(individual);
  }

  /** The best of a few random swaps, if it helps: there are too many to try all. */
  @Override
  public long improve(long[] individual, Rng rng) {
    long[] before = individual.clone();
    long best = fitness(before);
    for (int i = 0; i < GREEDY_TRIES; i++) {
      set.load(before, geneWords);
      set.swapOut(rng.nextInt(k), rng);
      long fitness = fitness();
      if (fitness < best) {
        best = fitness;
        store(individual);
      }
    }
    return (GREEDY_TRIES + 1) * evaluationsEach();
  }

  private void exchange(long[] individual, long[] leaving, long[] entering, Rng rng) {
    set.load(individual, geneWords);
    int[] positions = Bits.positions(entering);
    rng.shuffle(positions);
    for (int i = 0; i < positions.length && goesOn(i, running); i++) {
      bringIn(positions[i], row -> Bits.get(leaving, set.coordinate(row)), rng.nextInt(k));
    }
    store(individual);
  }

  /** Swaps a position in for the next row that may and can leave; returns that row, or −1. */
  private int bringIn(int position, IntPredicate mayLeave, int firstRow) {
    int column = set.slot(position) - k;
    for (int i = 0, row = firstRow; i < k; i++, row = row + 1 == k ? 0 : row + 1) {
      if (mayLeave.test(row) && set.get(row, column)) {
        set.swap(row, column);
        return row;
      }
    }
    return -1;
  }

  private void store(long[] individual) {
    Arrays.fill(individual, 0, geneWords, 0);
    for (int row = 0; row < k; row++) {
      Bits.set(individual, set.coordinate(row));
    }
    set.save(individual, geneWords);
  }

  private long fitness() {
    long lightest = lightestSum(running);
    long total = 0;
    for (int weight = 0, left = tieRows; left > 0; weight++) {
      int taken = Math.min(left, rowsOfWeight[weight]);
      total += (long) taken * weight;
      left -= taken;
    }
    return lightest << TIE_BITS | total;
  }

  /**
   * The least weight of a sum of one or two rows that counts. It leaves them in {@link
   * #lightestPair}, and the redundancy weights of the rows that count in {@link #rowsOfWeight}.
   */
  private int lightestSum(BooleanSupplier going) {
    long[][] table = set.table();
    Arrays.fill(rowsOfWeight, 0);
    Arrays.fill(prefix, 0);
    int lightest = n + 1;
    for (int i = 0; i < k; i++) {
      if (logicals != null) {
        findMet(logicals, i);
      }
      if (counts(i, k)) {
        int weight = weightWith(i);
        rowsOfWeight[weight]++;
        lightest = lighter(lightest, 1 + weight, i, k);
      }
    }
    for (int i = 0; i < k && goesOn(i, going); i++) {
      for (int w = 0; w < prefix.length; w++) {
        prefix[w] = table[w][i];
      }
      for (int j = i; (j = KERNELS.firstWithin(table, j + 1, k, prefix, lightest - 3)) < k; ) {
        if (counts(i, j)) {
          lightest = lighter(lightest, 2 + weightWith(j), i, j);
        }
      }
    }
    return lightest;
  }

  private void findMet(Logicals operators, int row) {
    Arrays.fill(met[row], 0);
    Bits.xor(met[row], operators.column(set.coordinate(row)));
    for (int w = 0; w < prefix.length; w++) {
      for (long ones = set.table()[w][row]; ones != 0; ones &= ones - 1) {
        int column = 64 * w + Long.numberOfTrailingZeros(ones);
        Bits.xor(met[row], operators.column(set.coordinate(k + column)));
      }
    }
  }

  /** Whether the sum of two rows is outside the subcode. Row k is zero. */
  private boolean counts(int row, int otherRow) {
    return logicals == null || !Arrays.equals(met[row], met[otherRow]);
  }

  private int lighter(int lightest, int weight, int row, int otherRow) {
    if (weight >= lightest) {
      return lightest;
    }
    lightestPair[0] = row;
    lightestPair[1] = otherRow;
    return weight;
  }

  /** The redundancy weight of the prefix plus a row. */
  private int weightWith(int row) {
    int weight = 0;
    for (int w = 0; w < prefix.length; w++) {
      weight += Long.bitCount(prefix[w] ^ set.table()[w][row]);
    }
    return weight;
  }

  private static boolean goesOn(int step, BooleanSupplier going) {
    return step % POLL != POLL - 1 || going.getAsBoolean();
  }
}
