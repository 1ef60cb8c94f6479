package org.dmin.design.hunt;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.Rng;
import org.dmin.gf2.RootsOfUnity;

/** The distinct irreducible factors of x^m + 1. */
final class Factors {
  private static final Map<Integer, List<Factor>> KNOWN = new ConcurrentHashMap<>();

  /** An irreducible polynomial, with the least e for which it divides x^e + 1. */
  record Factor(Polynomial polynomial, int degree, int order) {
    /** How often it divides x^length + 1. */
    int multiplicity(int length) {
      return length % order == 0 ? Integer.lowestOneBit(length) : 0;
    }
  }

  private Factors() {}

  static List<Factor> of(int m) {
    return KNOWN.computeIfAbsent(m / Integer.lowestOneBit(m), Factors::ofOdd);
  }

  private static List<Factor> ofOdd(int m) {
    RootsOfUnity roots = new RootsOfUnity(m);
    return IntStream.of(Modular.cosetLeaders(m))
        .mapToObj(
            leader -> {
              Polynomial minimal = roots.minimalPolynomial(leader);
              return new Factor(minimal, minimal.degree(), m / Modular.gcd(m, leader));
            })
        .toList();
  }

  /** The degrees that a product can have, with each factor at most so many times. */
  static boolean[] degrees(List<Factor> factors, int[] most, int limit) {
    boolean[] reached = new boolean[limit + 1];
    reached[0] = true;
    for (int f = 0; f < most.length; f++) {
      int degree = factors.get(f).degree();
      for (int copy = 0; copy < most[f]; copy++) {
        for (int total = limit; total >= degree; total--) {
          reached[total] |= reached[total - degree];
        }
      }
    }
    return reached;
  }

  /** How often a random product of this degree takes each factor; empty if the draw misses it. */
  static int[] draw(List<Factor> factors, int[] most, int degree, Rng rng) {
    int[] pool = new int[IntStream.of(most).sum()];
    for (int f = 0, at = 0; f < most.length; f++) {
      for (int copy = 0; copy < most[f]; copy++) {
        pool[at++] = f;
      }
    }
    for (int attempt = 0; attempt < 4; attempt++) {
      rng.shuffle(pool);
      int[] taken = new int[most.length];
      int left = degree;
      for (int f : pool) {
        if (factors.get(f).degree() <= left) {
          left -= factors.get(f).degree();
          taken[f]++;
        }
      }
      if (left == 0) {
        return taken;
      }
    }
    return new int[0];
  }
}
