package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.design.hunt.Factors.Factor;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Polynomial;

/** The cyclic codes of one length, by the factors of their check polynomials. */
final class CyclicCodes {
  /** So many draws in a row that give nothing new show that little is left. */
  private static final int PATIENCE = 60;

  private final int m;
  private final Hunt hunt;
  private final List<Factor> factors;
  private final int[] all;

  CyclicCodes(int m, Hunt hunt) {
    this.m = m;
    this.hunt = hunt;
    factors = Factors.of(m);
    all = new int[factors.size()];
    Arrays.fill(all, Integer.lowestOneBit(m));
  }

  /** How many units a survey of this length needs, as it has 2^factors codes. */
  static int shares(int m) {
    return 1 << Math.clamp(Factors.of(m).size() - 8, 0, 4);
  }

  /** The dimensions from 1 to m that exist, within a range. */
  static int[] dimensions(int m, int least, int most) {
    List<Factor> factors = Factors.of(m);
    int[] all = factors.stream().mapToInt(factor -> factor.multiplicity(m)).toArray();
    boolean[] exists = Factors.degrees(factors, all, m);
    return IntStream.rangeClosed(Math.max(1, least), Math.min(m, most))
        .filter(k -> exists[k])
        .toArray();
  }

  /** Reports the best that it meets of each of these dimensions, if that is of any use. */
  void survey(int[] dimensions, boolean forReworking) {
    int[] needs = new int[m + 1];
    for (int k : dimensions) {
      needs[k] = forReworking ? Reworking.leastUseful(hunt.goal, m, k) : hunt.goal.need(m, k);
    }
    int[] open = IntStream.of(dimensions).filter(k -> needs[k] <= ceiling(k)).toArray();
    List<Lead> best = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int idle = 0; open.length > 0 && idle < PATIENCE && hunt.hasWorkLeft(); idle++) {
      int k = open[hunt.rng.nextInt(open.length)];
      int[] check = Factors.draw(factors, all, k, hunt.rng);
      if (check.length > 0 && seen.add(Arrays.toString(check))) {
        idle = 0;
        Polynomial generator = generator(check);
        int d = least(generator, needs[k]);
        if (d >= needs[k]) {
          best.removeIf(lead -> lead.k() == k && lead.d() < d);
          best.add(new Lead(spec(generator), DesignFamily.CYCLIC, m, k, d));
          long ties = best.stream().filter(lead -> lead.k() == k).count();
          needs[k] = ties < Grounds.TIES ? d : d + 1;
        }
      }
    }
    best.forEach(hunt::report);
  }

  /** Construction X on nested pairs, with the best tail from the textbook. */
  void combine(Textbook textbook) {
    Goal goal = hunt.goal.even();
    int[] dimensions =
        dimensions(m, Math.max(goal.k(), m - goal.n() + goal.k() + 3), goal.k() + 12);
    Set<String> seen = new HashSet<>();
    for (int idle = 0; dimensions.length > 0 && idle < PATIENCE && hunt.hasWorkLeft(); idle++) {
      int k = dimensions[hunt.rng.nextInt(dimensions.length)];
      int tailLength = goal.n() + k - goal.k() - m;
      int[] check = Factors.draw(factors, all, k, hunt.rng);
      if (check.length == 0 || !seen.add(Arrays.toString(check))) {
        continue;
      }
      idle = 0;
      Polynomial generator = generator(check);
      int d = least(generator, Math.max(1, goal.d() - 1 - tailLength * 2 / 3));
      for (int attempt = 0; attempt < 6; attempt++) {
        int tailDimension = 1 + hunt.rng.nextInt(tailLength);
        int[] dropped = Factors.draw(factors, check, tailDimension, hunt.rng);
        // The parity bit of the whole serves both the code and the tail.
        if (dropped.length > 0
            && tailDimension < Math.min(k, tailLength)
            && d + textbook.distance(tailLength - 1, tailDimension) >= goal.d() - 1
            && tryTail(generator, dropped, textbook.best(tailLength - 1, tailDimension).code())) {
          return;
        }
        if (dropped.length > 0
            && tailDimension < k
            && d + textbook.distance(tailLength, tailDimension) >= goal.d()
            && tryTail(generator, dropped, textbook.best(tailLength, tailDimension).code())) {
          return;
        }
      }
    }
  }

  private boolean tryTail(Polynomial generator, int[] dropped, LinearCode tail) {
    Polynomial subcode = generator.times(product(dropped));
    int need = hunt.goal.need(m + tail.n(), m - generator.degree());
    if (least(subcode, need) < need) {
      return false;
    }
    String spec = "x:(%s),(%s),(%s)".formatted(spec(generator), spec(subcode), tail.name());
    return hunt.offer(CodeSpec.parse(spec), DesignFamily.COMBINED, need, m);
  }

  /** Griesmer's bound, roughly. */
  private int ceiling(int k) {
    return k == 1 ? m : Math.min(m - k + 1, (m - k) * 2 / 3 + 2);
  }

  private Polynomial generator(int[] check) {
    return product(IntStream.range(0, all.length).map(f -> all[f] - check[f]).toArray());
  }

  private Polynomial product(int[] powers) {
    Polynomial product = Polynomial.ONE;
    for (int f = 0; f < powers.length; f++) {
      for (int i = 0; i < powers[f]; i++) {
        product = product.times(factors.get(f).polynomial());
      }
    }
    return product;
  }

  private int least(Polynomial generator, int need) {
    long[][] rows = new long[m - generator.degree()][];
    Arrays.setAll(rows, r -> new Polynomial(generator.bits().shiftLeft(r)).toWords(m));
    hunt.count(1);
    hunt.screen.charge(100L * m);
    return hunt.screen.load(BitMatrix.wrap(rows, m)).least(need, m, hunt.rng);
  }

  private String spec(Polynomial generator) {
    return "cyclic:" + m + ",0x" + generator.bits().toString(16);
  }
}
