package org.dmin.code.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeBoundsTest {
  @Test
  void theBestOfAllSmallCodesLiesBetweenTheBounds() {
    for (int n = 1; n <= 7; n++) {
      for (int k = 1; k <= n; k++) {
        SizeBounds bounds = SizeBounds.of(n, k);
        assertThat(best(n, k))
            .as("[%d, %d]", n, k)
            .isBetween(bounds.gilbertVarshamov(), bounds.upper());
      }
    }
  }

  private static int best(int n, int k) {
    int r = n - k;
    return IntStream.range(0, 1 << (k * r))
        .map(
            bits -> {
              BitMatrix a = new BitMatrix(k, r);
              IntStream.range(0, k * r)
                  .filter(i -> (bits >> i & 1) != 0)
                  .forEach(i -> a.set(i / r, i % r));
              return Oracle.distance(LinearCode.ofSystematic("", a));
            })
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"23,12,7", "24,12,8", "48,24,12", "64,7,32", "255,247,3", "256,247,4", "4095,4083,3"})
  void optimalCodesMeetTheUpperBound(int n, int k, int d) {
    assertThat(SizeBounds.of(n, k).upper()).isEqualTo(d);
    assertThat(SizeBounds.of(n, k).describe(d)).startsWith("Optimal");
    assertThat(SizeBounds.of(n, k).describe(d - 1)).doesNotContain("Optimal");
  }

  @Test
  void theProgrammeKeepsItsEdgeAtTheGreatestLength() {
    assertThat(SizeBounds.of(255, 131).upper())
        .isLessThan(SizeBounds.elementary(255, 131).upper() - 3);
  }

  /** The Nordstrom–Robinson code has 256 words, which is Delsarte's bound on A(16, 6). */
  @Test
  void itRulesOutNoMoreThanIsKnown() {
    assertThat(new Delsarte(16).leastRuledOut(8, 6, 8)).isEqualTo(8);
    assertThat(new Delsarte(16).leastRuledOut(9, 4, 8)).isEqualTo(6);
  }

  @Test
  void falseCertificatesAreRefused() {
    Delsarte programme = new Delsarte(8);
    // K_1 alone is Plotkin's bound: at most 3 words of length 8 and distance 6.
    assertThat(programme.certifies(List.of(BigInteger.ONE), 2, 6)).isTrue();
    assertThat(programme.certifies(List.of(BigInteger.ONE), 1, 6)).isFalse();
    assertThat(programme.certifies(List.of(BigInteger.ONE), 7, 4)).isFalse();
    assertThat(programme.certifies(List.of(BigInteger.TEN, BigInteger.ONE.negate()), 7, 6))
        .isFalse();
    assertThat(programme.certifies(Collections.nCopies(4, BigInteger.ZERO), 7, 6)).isFalse();
  }
}
