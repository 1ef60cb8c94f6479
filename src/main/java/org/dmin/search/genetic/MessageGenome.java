package org.dmin.search.genetic;

import java.util.Arrays;
import org.dmin.code.LinearCode;
import org.dmin.code.Logicals;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.Mutation;

/**
 * The paper's individual: k information bits. Its redundancy follows them, and each change updates
 * that by adding only the rows that differ. On a side of a CSS code, one bit for each logical
 * operator follows too, and a stabiliser is as unfit as the zero word.
 */
final class MessageGenome implements CodeGenome {
  private final LinearCode code;
  private final int k;
  private final int initialWeight;
  private final int informationWords;
  private final int codewordWords;
  private final int size;
  private final long[][] rows;

  MessageGenome(LinearCode code, int initialWeight) {
    this.code = code;
    this.initialWeight = initialWeight;
    k = code.k();
    informationWords = Bits.words(k);
    codewordWords = informationWords + Bits.words(code.n() - k);
    size = codewordWords + code.logicals().map(logicals -> Bits.words(logicals.count())).orElse(0);
    rows = new long[k][];
    Arrays.setAll(rows, code.redundancy()::row);
    code.logicals().ifPresent(this::appendToRows);
  }

  private void appendToRows(Logicals logicals) {
    int[] information = code.informationSet();
    for (int bit = 0; bit < k; bit++) {
      rows[bit] = Arrays.copyOf(rows[bit], size - informationWords);
      System.arraycopy(
          logicals.column(information[bit]),
          0,
          rows[bit],
          codewordWords - informationWords,
          size - codewordWords);
    }
  }

  @Override
  public int bits() {
    return k;
  }

  @Override
  public int size() {
    return size;
  }

  /** The codeword's weight, or n for one that does not count. */
  @Override
  public long fitness(long[] individual) {
    int weight = Bits.weight(individual);
    if (size == codewordWords) {
      return weight == 0 ? code.n() : weight;
    }
    int met = operatorsMet(individual);
    return met == 0 ? code.n() : weight - met;
  }

  @Override
  public boolean isVoid(long[] individual) {
    return (size == codewordWords ? Bits.weight(individual) : operatorsMet(individual)) == 0;
  }

  private int operatorsMet(long[] individual) {
    int met = 0;
    for (int w = codewordWords; w < size; w++) {
      met += Long.bitCount(individual[w]);
    }
    return met;
  }

  private boolean isStabiliserAfter(long[] individual, int bit) {
    return size > codewordWords
        && Arrays.equals(
            individual,
            codewordWords,
            size,
            rows[bit],
            codewordWords - informationWords,
            size - informationWords);
  }

  /** Seeded results rest on this figure, since each chunk of work has its own random stream. */
  @Override
  public double work(Recipe recipe) {
    double flips = k * (recipe.mutation() == Mutation.GREEDY ? 1 : recipe.mutationRate());
    return (10 + size) * (10 + flips);
  }

  @Override
  public void flip(long[] individual, int bit) {
    Bits.flip(individual, bit);
    long[] row = rows[bit];
    for (int w = 0; w < row.length; w++) {
      individual[informationWords + w] ^= row[w];
    }
  }

  /** A weight uniform from 1 to the initial weight, then that many positions. */
  @Override
  public void randomize(long[] individual, Rng rng) {
    for (int left = 1 + rng.nextInt(Math.min(initialWeight, k)); left > 0; ) {
      int bit = rng.nextInt(k);
      if (!Bits.get(individual, bit)) {
        flip(individual, bit);
        left--;
      }
    }
  }

  @Override
  public long improve(long[] individual, Rng rng) {
    int information = 0;
    for (int w = 0; w < informationWords; w++) {
      information += Long.bitCount(individual[w]);
    }
    long best = fitness(individual);
    int chosen = -1;
    for (int bit = 0; bit < k; bit++) {
      int weight = information + 1 - 2 * (int) (individual[bit >>> 6] >>> bit & 1);
      long[] row = rows[bit];
      for (int w = 0; w < codewordWords - informationWords; w++) {
        weight += Long.bitCount(individual[informationWords + w] ^ row[w]);
      }
      if (weight < best && weight > 0 && !isStabiliserAfter(individual, bit)) {
        best = weight;
        chosen = bit;
      }
    }
    if (chosen >= 0) {
      flip(individual, chosen);
    }
    return k;
  }

  @Override
  public BitVector codeword(long[] individual) {
    return code.encode(Arrays.copyOf(individual, informationWords));
  }
}
