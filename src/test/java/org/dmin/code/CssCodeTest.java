package org.dmin.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.dmin.CssOracle;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;

class CssCodeTest {
  @Test
  void wordsTheoryAndSymmetriesAgreeWithBruteForce() {
    Random random = new Random(1);
    for (int seed = 0; seed < 500; seed++) {
      CssCode code = CssOracle.smallCode(seed).css().orElseThrow();
      for (Pauli type : Pauli.values()) {
        LinearCode side = code.side(type);
        int d = CssOracle.distance(code, type);
        assertThat(side.lowerBound().value()).as(side.name()).isLessThanOrEqualTo(d);
        assertThat(side.structure().congruence().roundUp(d)).as(side.name()).isEqualTo(d);
        assertThat(CssOracle.isLogical(code, type, side.lightestRow())).isTrue();
        BitVector word = side.encode(new long[] {random.nextLong(1L << side.k())});
        boolean logical = CssOracle.isLogical(code, type, word);
        assertThat(side.counts(word)).as(side.name()).isEqualTo(logical);
        for (Permutation automorphism : side.structure().automorphisms()) {
          assertThat(CssOracle.isLogical(code, type, automorphism.apply(word))).isEqualTo(logical);
        }
        code.swap()
            .map(swap -> (type == Pauli.X ? swap : swap.inverse()).apply(word))
            .ifPresent(
                image ->
                    assertThat(CssOracle.isLogical(code, type.other(), image)).isEqualTo(logical));
      }
    }
  }

  @Test
  void theFingerprintFollowsTheStabilisersAndNotTheirGenerators() {
    int[][] x = {{0, 1, 2, 3}};
    String plain = code(x, new int[][] {{0, 1}, {2, 3}}).fingerprint();
    assertThat(code(x, new int[][] {{0, 1, 2, 3}, {2, 3}, {}}).fingerprint()).isEqualTo(plain);
    assertThat(code(new int[0][], new int[][] {{0, 1}, {2, 3}}).fingerprint()).isNotEqualTo(plain);
    assertThat(code(new int[][] {{0, 1}, {2, 3}}, x).fingerprint()).isNotEqualTo(plain);
  }

  @Test
  void refusesWhatIsNoCode() {
    assertThatThrownBy(() -> code(new int[][] {{0, 1}, {1, 2}}, new int[][] {{3}, {0, 1}}))
        .hasMessageContaining("X check 1 and Z check 1");
    assertThatThrownBy(() -> code(new int[][] {{0, 1}, {2, 3}}, new int[][] {{0, 1}, {2, 3}}))
        .hasMessageContaining("k = 0");
    assertThatThrownBy(() -> code(new int[0][], new int[][] {{0}, {1}, {2}, {3}}))
        .hasMessageContaining("k = 0");
  }

  private static LinearCode code(int[][] x, int[][] z) {
    return CssCode.of("code", TannerGraph.of(4, x), TannerGraph.of(4, z));
  }
}
