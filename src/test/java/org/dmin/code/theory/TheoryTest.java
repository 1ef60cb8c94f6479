package org.dmin.code.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Families;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.RootsOfUnity;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {
  /** Brute force goes through the code or its dual, whichever is smaller, up to this dimension. */
  private static final int SETTLED = Integer.getInteger("dmin.settled", 18);

  @Test
  void eachBoundHoldsOnEveryCyclicCodeUpToLength63() {
    int codes = 0;
    int hartmannTzengWins = 0;
    for (int n = 3; n <= 63; n += 2) {
      List<Polynomial> factors =
          Arrays.stream(Modular.cosetLeaders(n))
              .mapToObj(new RootsOfUnity(n)::minimalPolynomial)
              .toList();
      assertThat(factors.stream().reduce(Polynomial.ONE, Polynomial::times))
          .isEqualTo(Polynomial.ofExponents(0, n));
      for (int subset = 1; subset < (1 << factors.size()) - 1; subset++) {
        Polynomial generator =
            Arrays.stream(Bits.positions(new long[] {subset}))
                .mapToObj(factors::get)
                .reduce(Polynomial.ONE, Polynomial::times);
        if (Math.min(generator.degree(), n - generator.degree())
            > (factors.size() > 7 ? SETTLED : Math.max(SETTLED, 25))) {
          continue;
        }
        LinearCode code = Families.cyclic(n + "," + generator, n, generator);
        int d = distance(code);
        Zeros zeros = new Zeros(n, generator.exponents());
        for (LowerBound bound :
            List.of(zeros.bch(), zeros.hartmannTzeng(), zeros.squareRoot(), code.lowerBound())) {
          assertThat(bound.value()).as("%s: %s", code, bound).isLessThanOrEqualTo(d);
        }
        assertThat(code.structure().congruence().roundUp(d)).as("%s", code).isEqualTo(d);
        assertThat(code.extended().lowerBound().value())
            .as("%s extended", code)
            .isLessThanOrEqualTo(d + d % 2);
        hartmannTzengWins += zeros.hartmannTzeng().value() > zeros.bch().value() ? 1 : 0;
        codes++;
      }
    }
    assertThat(codes).isGreaterThan(2000);
    assertThat(hartmannTzengWins).isPositive();
  }

  /** By enumeration, or from the dual's weights: A_w is proportional to the sum of B_i·K_w(i). */
  private static int distance(LinearCode code) {
    int n = code.n();
    if (2 * code.k() <= n) {
      return Oracle.distance(code);
    }
    long[] dual = Oracle.distribution(code.dual());
    for (int w = 1; ; w++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = 0; i <= n; i++) {
        for (int j = 0; dual[i] > 0 && j <= w; j++) {
          sum =
              sum.add(
                  choose(i, j)
                      .multiply(choose(n - i, w - j))
                      .multiply(BigInteger.valueOf(j % 2 == 0 ? dual[i] : -dual[i])));
        }
      }
      if (sum.signum() != 0) {
        return w;
      }
    }
  }

  private static BigInteger choose(int n, int k) {
    return k > n
        ? BigInteger.ZERO
        : BigInteger.valueOf(CombinatoricsUtils.binomialCoefficient(n, k));
  }

  @Test
  void structureAndBoundsHoldOnSmallCodes() {
    for (int seed = 0; seed < 1500; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      long[] counts = Oracle.distribution(code);
      int[] weights = IntStream.rangeClosed(1, code.n()).filter(w -> counts[w] > 0).toArray();
      assertThat(code.lowerBound().value()).as("%s", code).isBetween(1, weights[0]);
      assertThat(code.structure().congruence().roundUp(weights[0]))
          .as("%s", code)
          .isEqualTo(weights[0]);
      assertThat(code.structure().divisor())
          .as("%s", code)
          .isEqualTo(Arrays.stream(weights).reduce(4, Modular::gcd));
      for (Permutation map : code.structure().automorphisms()) {
        assertThat(
                IntStream.range(0, code.k())
                    .allMatch(i -> code.contains(map.apply(code.generatorRow(i)))))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bch:255,99 | 47 | affine group of GF(256) on the extended code
          bch:511,121 | 119 | cyclic
          qr:47 | 11 | PSL(2,47) on the extended code
          qdc:59 | 4 | PSL(2,59)
          qdc:61 | 4 | swap of the halves
          rm:2,6 | 16 | AGL(6,2)
          """)
  void structureIsFoundInTheBareMatrix(String spec, int lower, String feature) {
    LinearCode bare = LinearCode.ofParityCheck("bare", CodeSpec.parse(spec).parityCheck());
    assertThat(bare.lowerBound().value()).isEqualTo(lower);
    assertThat(bare.structure().features()).contains(feature);
  }
}
