package org.dmin.design.hunt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Bits;

/**
 * Adds columns to a parity-check matrix, each of which adds a dimension. A column keeps the
 * distance d if it is no sum of d − 2 others.
 */
final class Lengthening {
  private static final int MOST_CHECKS = 21;
  private static final int MOST_COMPARED = 256;
  private static final long[] HALVES = {
    0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
    0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
  };

  private final Hunt hunt;
  private final int checks;

  /** Set i holds the sums of at most i columns. */
  private final long[][] sums;

  private Lengthening(Hunt hunt, int checks, long[][] sums) {
    this.hunt = hunt;
    this.checks = checks;
    this.sums = sums;
  }

  /** Whether the tables for an even goal are small enough. */
  static boolean fits(Goal even) {
    return even.d() >= 6 && even.n() - even.k() - 1 <= MOST_CHECKS;
  }

  /** Tries to bring a code with the goal's odd distance, and no more check bits, to its length. */
  static void grow(LinearCode code, DesignFamily family, Hunt hunt) {
    Goal even = hunt.goal.even();
    int checks = even.n() - even.k() - 1;
    if (code.n() - code.k() > checks) {
      return;
    }
    Lengthening start =
        new Lengthening(hunt, checks, new long[even.d() - 2][Bits.words(1 << checks)]);
    for (long[] set : start.sums) {
      set[0] = 1;
    }
    IntStream.range(0, checks).forEach(bit -> start.add(1 << bit));
    IntStream.range(0, code.k()).forEach(row -> start.add((int) code.redundancy().row(row)[0]));
    int wanted = even.k() - code.k();
    for (int attempt = 0; attempt < 20 && (attempt == 0 || hunt.hasWorkLeft()); attempt++) {
      List<Integer> columns = start.copy().greedily(wanted);
      hunt.count(1);
      if (columns.size() == wanted) {
        hunt.offer(augmented(code, checks, columns), family, even.d() - 1, 1);
      }
      if (columns.size() == wanted || columns.size() < wanted - 2 || columns.isEmpty()) {
        return;
      }
    }
  }

  private static LinearCode augmented(LinearCode code, int checks, List<Integer> columns) {
    int[] own = code.checkSet();
    List<String> rows = new ArrayList<>();
    for (int column : columns) {
      BigInteger row = BigInteger.ONE.shiftLeft(code.k() + checks + rows.size());
      for (int bit : Bits.positions(new long[] {column})) {
        row = row.setBit(bit < own.length ? own[bit] : code.k() + bit);
      }
      rows.add(row.toString(16));
    }
    return CodeSpec.derive(code, "augmented=" + String.join("-", rows));
  }

  private Lengthening copy() {
    return new Lengthening(
        hunt,
        checks,
        IntStream.range(0, sums.length).mapToObj(i -> sums[i].clone()).toArray(long[][]::new));
  }

  /** Each time the column that rules out the fewest others, with a little noise. */
  private List<Integer> greedily(int wanted) {
    List<Integer> columns = new ArrayList<>();
    while (columns.size() < wanted) {
      int[] free = freeColumns();
      if (free.length == 0) {
        break;
      }
      long[] near = sums[sums.length - 2];
      int best = 0;
      double most = -1;
      for (int i = 0; i < Math.min(free.length, 32); i++) {
        double left = 0;
        for (int other : free) {
          left += Bits.get(near, free[i] ^ other) ? 0 : 1;
        }
        left *= 1 + 0.2 * hunt.rng.nextDouble();
        if (left > most) {
          most = left;
          best = free[i];
        }
      }
      hunt.screen.charge(64L * free.length);
      add(best);
      columns.add(best);
    }
    return columns;
  }

  /** A sample of the columns that may be added, in random order. */
  private int[] freeColumns() {
    long[] taken = sums[sums.length - 1];
    IntStream.Builder free = IntStream.builder();
    int stride = hunt.rng.nextInt(taken.length) | 1;
    for (int i = 0, count = 0; i < taken.length && count < MOST_COMPARED; i++) {
      int w = i * stride & (taken.length - 1);
      for (long rest = ~taken[w]; rest != 0; rest &= rest - 1, count++) {
        free.add(64 * w + Long.numberOfTrailingZeros(rest));
      }
    }
    int[] columns = free.build().filter(column -> column < 1 << checks).toArray();
    hunt.rng.shuffle(columns);
    return columns;
  }

  private void add(int column) {
    for (int i = sums.length - 1; i > 0; i--) {
      long[] fewer = sums[i - 1];
      for (int w = 0; w < fewer.length; w++) {
        long word = fewer[w];
        if (word != 0) {
          for (int rest = column & 63; rest != 0; rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            word = (word & HALVES[bit]) << (1 << bit) | (word >>> (1 << bit) & HALVES[bit]);
          }
          sums[i][w ^ (column >>> 6)] |= word;
        }
      }
      hunt.screen.charge(2L * fewer.length);
    }
  }
}
