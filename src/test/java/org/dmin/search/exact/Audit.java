package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;
import org.dmin.search.Control;
import org.dmin.search.exact.engine.Tally;

/**
 * Sets proofs that lean on symmetries against brute force. Each starts from a heavy word and is
 * asked for just one more than d, so a bound that is too high by one step loses the lightest words.
 */
final class Audit {
  private static final List<Integer> LENGTHS =
      List.of(
          21, 31, 33, 35, 39, 41, 43, 45, 47, 51, 55, 63, 63, 65, 73, 85, 89, 93, 105, 127, 127,
          255);

  private Audit() {}

  /** What went wrong on so many seeded codes with dimensions from 12 up to the given one. */
  static List<String> faults(int codes, int mostDimension) {
    List<String> faults = new ArrayList<>();
    Random random = new Random(1);
    for (int done = 0; done < codes; ) {
      try {
        LinearCode code = done % 3 == 0 ? quasiCyclic(random) : cyclic(random, mostDimension);
        code = random.nextInt(3) == 0 ? code.extended() : code;
        if (code.k() >= 12 && code.k() <= mostDimension) {
          check(code, done % 2 == 0 ? Engines.COLLIDE : Engines.ENUMERATE, faults);
          done++;
        }
      } catch (BadInputException e) {
        // The zero code; draw again.
      }
    }
    return faults;
  }

  private static void check(LinearCode code, Engines engines, List<String> faults) {
    long[] counts = Oracle.distribution(code);
    int d = IntStream.rangeClosed(1, code.n()).filter(w -> counts[w] > 0).findFirst().orElseThrow();
    BitVector heavy = code.encode(new long[] {(1L << code.k()) - 1});
    ProofPlan refuting = ProofPlan.of(code, new Question(d + 1, false), heavy, engines);
    Tally found = run(refuting);
    if (refuting.best(found).weight() != d
        || !code.contains(refuting.best(found))
        || refuting.lowerBound(_ -> true, found).value() > d) {
      faults.add(code + ": no word of weight " + d + " is found");
      return;
    }
    long counted = run(ProofPlan.of(code, new Question(0, true), refuting.best(found))).count();
    if (counted != counts[d]) {
      faults.add(code + ": " + counted + " lightest words counted of " + counts[d]);
    }
  }

  private static Tally run(ProofPlan plan) {
    return plan.run(0, plan.units(), 1, new Control(), _ -> {}).tally();
  }

  /** A cyclic code whose check polynomial is a random factor of x^n + 1. */
  private static LinearCode cyclic(Random random, int mostDimension) {
    int n = LENGTHS.get(random.nextInt(LENGTHS.size()));
    Polynomial whole = Polynomial.ofExponents(0, n);
    // A sum over random cyclotomic cosets shares about half of its factors with x^n + 1.
    Polynomial check = whole;
    while (check.degree() > mostDimension) {
      check = check.gcd(idempotent(n, random));
    }
    return CodeSpec.parse("cyclic:" + n + "," + whole.over(check));
  }

  private static Polynomial idempotent(int n, Random random) {
    boolean[] chosen = new boolean[n];
    boolean[] met = new boolean[n];
    for (int start = 0; start < n; start++) {
      boolean take = random.nextBoolean();
      for (int x = start; !met[x]; x = 2 * x % n) {
        met[x] = true;
        chosen[x] = take;
      }
    }
    return Polynomial.ofExponents(IntStream.range(0, n).filter(x -> chosen[x]).toArray());
  }

  /** Rows of circulants, dense or sparse, some of them zero. */
  private static LinearCode quasiCyclic(Random random) {
    int m = 3 + random.nextInt(22);
    int rows = 1 + random.nextInt(24 / m);
    BitMatrix g = new BitMatrix(m * rows, m * (rows + 1 + random.nextInt(4)));
    for (int top = 0; top < g.rows(); top += m) {
      for (int left = 0; left < g.columns(); left += m) {
        double density = List.of(0.5, 0.5, 0.5, 0.15, 0.0).get(random.nextInt(5));
        for (int c = 0; c < m; c++) {
          if (random.nextDouble() < density) {
            for (int i = 0; i < m; i++) {
              g.set(top + i, left + (c + i) % m);
            }
          }
        }
      }
    }
    return LinearCode.ofGenerator("quasi-cyclic", g);
  }
}
