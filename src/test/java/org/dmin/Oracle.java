package org.dmin;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Polynomial;

/** Brute force and random small codes, sharing no search code with the product. */
public final class Oracle {
  private Oracle() {}

  /** The number of codewords of each weight, from all 2^k of them. */
  public static long[] distribution(LinearCode code) {
    BitMatrix generator = code.generator();
    long[] counts = new long[code.n() + 1];
    long[] word = new long[Bits.words(code.n())];
    counts[0] = 1;
    for (long i = 1; i < 1L << code.k(); i++) {
      Bits.xor(word, generator.row(Long.numberOfTrailingZeros(i)));
      counts[Bits.weight(word)]++;
    }
    return counts;
  }

  public static int distance(LinearCode code) {
    long[] counts = distribution(code);
    return IntStream.rangeClosed(1, code.n()).filter(w -> counts[w] > 0).findFirst().orElseThrow();
  }

  /**
   * A seeded code with k ≤ 14: random, sparse, with zero and repeated columns, quasi-cyclic or
   * named.
   */
  public static LinearCode smallCode(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    while (true) {
      try {
        LinearCode code =
            switch (random.nextInt(5)) {
              case 0 ->
                  CodeSpec.parse(
                      spec(random) + List.of("", "", ":extended", ":dual").get(random.nextInt(4)));
              case 1 -> quasiCyclic(random);
              default -> unstructured(random);
            };
        if (code.k() <= 14) {
          return code.named(code.name() + " of seed " + seed);
        }
      } catch (BadInputException e) {
        // No such code; draw again.
      }
    }
  }

  private static String spec(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> "bch:" + (3 + 2 * random.nextInt(32)) + ",d=" + (2 + random.nextInt(30));
      case 1 -> "qr:" + List.of(7, 17, 23).get(random.nextInt(3));
      case 2 -> "qdc:" + List.of(3, 5, 11, 13).get(random.nextInt(4));
      case 3 -> "dcc:" + Integer.toBinaryString(random.nextInt(1 << 14));
      case 4 -> "hamming:" + (2 + random.nextInt(5));
      case 5 -> "golay:" + (23 + random.nextInt(2));
      case 6 -> "rm:" + random.nextInt(5) + "," + (1 + random.nextInt(6));
      default -> {
        int n = 2 + random.nextInt(40);
        yield "cyclic:"
            + n
            + ","
            + Polynomial.ofExponents(0, n).gcd(Polynomial.of(random.nextLong(1, 1L << n)));
      }
    };
  }

  private static LinearCode quasiCyclic(Random random) {
    int m = 2 + random.nextInt(12);
    int blocks = 1 + random.nextInt(5);
    BitMatrix g = new BitMatrix(m * (1 + random.nextInt(2)), m * blocks);
    for (int top = 0; top < g.rows(); top += m) {
      for (int c = 0; c < g.columns(); c++) {
        if (random.nextBoolean()) {
          for (int i = 0; i < m; i++) {
            g.set(top + i, c / m * m + (c + i) % m);
          }
        }
      }
    }
    return LinearCode.ofGenerator("quasi-cyclic", g);
  }

  private static LinearCode unstructured(Random random) {
    int k = 1 + random.nextInt(14);
    int n = k + random.nextInt(List.of(2, 12, 30, 140).get(random.nextInt(4)));
    double density = random.nextInt(4) == 0 ? 0.15 : 0.5;
    boolean odd = random.nextInt(3) == 0;
    BitMatrix g = new BitMatrix(k, n);
    for (int c = 0; c < n; c++) {
      int kind = odd && c > 0 ? random.nextInt(6) : 2;
      for (int r = 0; r < k; r++) {
        if (kind == 1 ? g.get(r, c - 1) : kind > 1 && random.nextDouble() < density) {
          g.set(r, c);
        }
      }
    }
    return LinearCode.ofGenerator("random", g);
  }
}
