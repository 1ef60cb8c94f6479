package org.dmin.code.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeSpecTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bch:15,7 | 15 | 7 | 5
          BCH:31,d=7 | 31 | 16 | 7
          bch:21,12 | 21 | 12 | 5
          bch:23,12 | 23 | 12 | 7
          bch:63,18 | 63 | 18 | 21
          qr:17 | 17 | 9 | 5
          qr:31 | 31 | 16 | 7
          qr:41 | 41 | 21 | 9
          qr:23:extended | 24 | 12 | 8
          qdc:11 | 24 | 12 | 8
          qdc:13 | 28 | 14 | 8
          qdc:19 | 40 | 20 | 8
          dcc:1001111110 | 20 | 10 | 6
          cyclic:23,x^11+x^9+x^7+x^6+x^5+x+1 | 23 | 12 | 7
          hamming:4 | 15 | 11 | 3
          hamming:5:dual | 31 | 5 | 16
          golay:24 | 24 | 12 | 8
          rm:1,5 | 32 | 6 | 16
          rm:2,4 | 16 | 11 | 4
          rm:3,3 | 8 | 8 | 1
          """)
  void familiesHaveTheirKnownParameters(String spec, int n, int k, int d) {
    LinearCode code = CodeSpec.parse(spec);
    assertThat(List.of(code.n(), code.k(), Oracle.distance(code))).containsExactly(n, k, d);
  }

  @Test
  void spellingsOfAPolynomialGiveOneCode() {
    assertThat(
            Stream.of(
                    "cyclic:23,x^11+x^9+x^7+x^6+x^5+x+1",
                    "cyclic:23,0o5343",
                    "Cyclic:23, 0xAE3",
                    "golay:23")
                .map(spec -> CodeSpec.parse(spec).fingerprint())
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cyclic:15,1+D+D^4 | cyclic:15,x^4+x+1
          cyclic:7,x³ + x + 1 | cyclic:7,x^3+x+1
          cyclic:23,x¹¹+x⁹+x⁷+x⁶+x⁵+x+1 | cyclic:23,x^11+x^9+x^7+x^6+x^5+x+1
          cyclic:15,x^{4}+x+1 | cyclic:15,x^4+x+1
          cyclic:7,x**3+x+1 | cyclic:7,x^3+x+1
          cyclic:7,g(X) = 1 + X + X^3 | cyclic:7,x^3+x+1
          cyclic:15,(x^4+x+1)(x^2+x+1) | cyclic:15,x^6+x^5+x^4+x^3+1
          cyclic:14,(x-1)^2*(x^3+x+1) | cyclic:14,x^5+x^2+x+1
          cyclic:7,x_1^3+x_1+Z(2)^0 | cyclic:7,x^3+x+1
          cyclic:7,$.1^3 + $.1 + 1 | cyclic:7,x^3+x+1
          cyclic:9,[1, 1, 1] | cyclic:9,x^2+x+1
          cyclic(7, z^3+z+1) | cyclic:7,x^3+x+1
          BCH(15,7) | bch:15,7
          (15, 7, 5) BCH code | bch:15,7
          bch:n=15,t=2 | bch:15,7
          eBCH(16,7) | bch:15,7:extended
          [7,4] Hamming | hamming:3
          hamming:7,4 | hamming:3
          Hamming (15, 11) code:dual | hamming:4:dual
          extended Hamming [8,4,4] | hamming:3:extended
          the [24,12,8] extended Golay code | golay:24
          Golay 23 | golay:23
          QR(48,24) | qr:47:extended
          RM(1,5) | rm:1,5
          [32,16] Reed–Muller | rm:2,5
          """)
  void aSpecMayBeSpelledAsInABook(String spelled, String usual) {
    assertThat(CodeSpec.isSpec(spelled)).isTrue();
    assertThat(CodeSpec.parse(spelled).name()).isEqualTo(CodeSpec.parse(usual).name());
    assertThat(CodeSpec.parse(spelled).fingerprint())
        .isEqualTo(CodeSpec.parse(usual).fingerprint());
  }

  @Test
  void coordinateIIsTheCoefficientOfXToTheI() {
    // The textbook generator of BCH (15, 7) is x^8 + x^7 + x^6 + x^4 + 1.
    assertThat(CodeSpec.parse("bch:15,7").contains(BitVector.ofPositions(15, 0, 4, 6, 7, 8)))
        .isTrue();
    assertThat(CodeSpec.parse("bch:15,7").contains(BitVector.ofPositions(15, 0, 1, 2, 4, 8)))
        .isFalse();
  }

  @Test
  void circulantRowsRotateRight() {
    assertThat(CodeSpec.parse("dcc:1101").generatorRow(1)).hasToString("01001110");
    assertThat(CodeSpec.parse("qdc:3").contains(BitVector.parse("10100011"))).isTrue();
  }

  @Test
  void aSeedAlwaysGivesTheSameRandomCode() {
    assertThat(CodeSpec.parse("random:16,4,1").generatorRow(0)).hasToString("1000011110111010");
    assertThat(CodeSpec.parse("random:16,4,2").fingerprint())
        .isNotEqualTo(CodeSpec.parse("random:16,4,1").fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bch:255,100 | 99 and 107
          bch:256,99 | odd length
          qr:13 | 13 ≡ 5 mod 8
          qr:15 | not prime
          qdc:7 | 5 and 11
          cyclic:7,x^2+1 | does not divide
          cyclic:7,x^7+1 | k = 0
          rm:3,3:dual | k = 0
          random:1000000,5,1 | 65536
          dcc:102 | not 0 or 1
          cyclic:7,[1 1 0 1] | x^3+x^2+1 if the highest power comes first, or x^3+x+1
          cyclic:7,13 | no term
          cyclic:7,x^3+y+1 | two variables
          cyclic:7,x^3+x+x+1 | the term x twice
          cyclic:7,(x^3+x+1 | brackets do not match
          hamming:7,3 | has n = 7 and k = 3
          Hamming(7) | give both n and k
          golay:23:twisted | only :extended, :dual
          qr: | takes 1 value
          """)
  void refusalsNameTheCause(String spec, String cause) {
    assertThatThrownBy(() -> CodeSpec.parse(spec))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void generatorAndParityCheckDescribeOneCode() {
    for (int seed = 0; seed < 500; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      BitMatrix h = code.parityCheck();
      assertThat(LinearCode.ofParityCheck("h", h).fingerprint()).isEqualTo(code.fingerprint());
      for (int i = 0; i < code.k(); i++) {
        int[] ones = code.generatorRow(i).positions();
        assertThat(
                IntStream.range(0, h.rows())
                    .allMatch(j -> Arrays.stream(ones).filter(c -> h.get(j, c)).count() % 2 == 0))
            .isTrue();
      }
    }
  }
}
