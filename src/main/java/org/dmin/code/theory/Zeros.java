package org.dmin.code.theory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Modular;
import org.dmin.gf2.RootsOfUnity;

/** The defining set of a cyclic code of odd length, and the bounds that follow from it. */
final class Zeros {
  /** The Hartmann–Tzeng search is cubic in the length at worst. */
  private static final int HARTMANN_TZENG_UP_TO = 2047;

  /** Beyond this length, only runs with small steps are looked for. */
  private static final int ALL_STEPS_UP_TO = 8191;

  private final int n;
  private final boolean[] zero;

  /** The zeros of the cyclic code that a nonzero word generates. */
  Zeros(int n, int[] generatorExponents) {
    this.n = n;
    zero = new boolean[n];
    RootsOfUnity roots = new RootsOfUnity(n);
    for (int leader : Modular.cosetLeaders(n)) {
      Cancellation.check();
      if (roots.isRoot(leader, generatorExponents)) {
        for (int i : Modular.coset(leader, n)) {
          zero[i] = true;
        }
      }
    }
  }

  /** δ − 1 zeros in arithmetic progression, with a step prime to n, give d ≥ δ. */
  LowerBound bch() {
    int longest = 0;
    for (int step : steps()) {
      longest = Math.max(longest, Arrays.stream(runs(step)).max().orElse(0));
    }
    return new LowerBound(longest + 1, "BCH bound");
  }

  /** s + 1 such runs, c apart with gcd(c, n) below δ, give d ≥ δ + s. */
  LowerBound hartmannTzeng() {
    int best = 1;
    for (int step : n <= HARTMANN_TZENG_UP_TO ? steps() : new int[0]) {
      Cancellation.check();
      int[] run = runs(step);
      // Single zeros c apart are a run for step c, which the BCH bound covers.
      int[] starts = IntStream.range(0, n).filter(i -> run[i] >= 2).toArray();
      for (int c = 1; c <= n / 2; c++) {
        int needed = Math.max(2, Modular.gcd(c, n));
        for (int start : starts) {
          int shortest = run[start];
          for (int s = 0, at = start; shortest >= needed; s++) {
            best = Math.max(best, shortest + 1 + s);
            at = at + c < n ? at + c : at + c - n;
            shortest = Math.min(shortest, run[at]);
          }
        }
      }
    }
    return new LowerBound(best, "Hartmann–Tzeng bound");
  }

  /** For a quadratic residue code d² ≥ p, and d² − d + 1 ≥ p where p ≡ 3 mod 4; else d ≥ 1. */
  LowerBound squareRoot() {
    int d = 1;
    if (isQuadraticResidueSet()) {
      while (d * d - (n % 4 == 3 ? d - 1 : 0) < n) {
        d++;
      }
    }
    return new LowerBound(d, "square-root bound for quadratic residue codes");
  }

  private boolean isQuadraticResidueSet() {
    if (!Modular.isPrime(n) || zero[0]) {
      return false;
    }
    BitVector squares = BitVector.ofPositions(n, Modular.squares(n));
    return IntStream.range(1, n).allMatch(i -> (zero[i] == zero[1]) == squares.get(i));
  }

  /** One step for each class of units; doubling or negating a step gives runs of equal length. */
  private int[] steps() {
    return Arrays.stream(Modular.cosetLeaders(n))
        .filter(
            s ->
                Modular.gcd(s, n) == 1
                    && Arrays.stream(Modular.coset(s, n)).allMatch(x -> n - x >= s))
        .limit(n <= ALL_STEPS_UP_TO ? n : 64)
        .toArray();
  }

  /** Entry i counts the zeros i·step, (i + 1)·step, … before the first nonzero. */
  private int[] runs(int step) {
    int[] run = new int[n];
    int length = 0;
    for (int i = 2 * n - 1; i >= 0; i--) {
      length = zero[Modular.times(i, step, n)] ? length + 1 : 0;
      run[i % n] = length;
    }
    return run;
  }
}
