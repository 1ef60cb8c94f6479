package org.dmin.design.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.design.hunt.Goal.Proven;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HuntTest {
  @Test
  void theScreenSeesTheCodeThatTheSpecBuilds() {
    Rng rng = new Rng(1, 0);
    for (int i = 0; i < 150; i++) {
      int k = 2 + rng.nextInt(9);
      Hunt hunt = new Hunt(new Goal(k + 3 + rng.nextInt(140), k, 4 + i % 2), rng);
      Shape shape =
          i % 3 == 0
              ? new DoubleCirculant(k + 2, rng.nextBoolean(), rng.nextBoolean())
              : Shapes.quasiCyclic(hunt, true, Integer.MAX_VALUE, true).orElseThrow();
      long[] genes = new long[Bits.words(shape.bits())];
      shape.draw(genes, rng);
      int seen = shape.least(genes, 1, hunt.screen, rng);
      if (seen > 0) {
        LinearCode code = CodeSpec.parse(shape.spec(genes));
        assertThat(code.k()).isEqualTo(shape.k());
        assertThat(seen).as(code.name()).isEqualTo(Oracle.distance(code));
        assertThat(shape.least(genes, seen + 1, hunt.screen, rng)).isEqualTo(seen);
      }
    }
  }

  @Test
  void noGoodDoubleCirculantIsPassedOver() {
    for (boolean bordered : new boolean[] {false, true}) {
      Shape shape = new DoubleCirculant(11, bordered, true);
      Rng plain = new Rng(2, 0);
      Rng quick = new Rng(2, 0);
      long[] genes = new long[1];
      for (int i = 0; i < 10; i++) {
        for (int left = shape.drawHopeful(genes, 6, new Screen(), quick); left > 0; left--) {
          String spec = shape.spec(new long[] {plain.nextLong() >>> -shape.bits()});
          assertThat(left == 1 || Oracle.distance(CodeSpec.parse(spec)) < 6).as(spec).isTrue();
        }
      }
    }
  }

  @Test
  void theTextbookKeepsItsPromises() {
    Textbook textbook = new Textbook(70);
    for (int n = 1; n <= 70; n += n < 20 ? 1 : 5) {
      for (int k = 1; k <= Math.min(n, 12); k++) {
        Goal size = new Goal(n, k, 1);
        for (Lead lead : textbook.leads(size, EnumSet.allOf(DesignFamily.class))) {
          Proven derived = size.derive(new Proven(CodeSpec.parse(lead.spec()), lead.known()));
          assertThat(derived.code().size()).isEqualTo(LinearCode.size(n, k, false));
          assertThat(Oracle.distance(derived.code()))
              .as(derived.code().name())
              .isGreaterThanOrEqualTo(derived.lower().value());
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bch:63,45 | 7 | 48 | 30 | 8 | shortened
          bch:15,7 | 5 | 18 | 9 | 5 | augmented
          bch:15,7 | 5 | 18 | 7 | 7 | appended
          """)
  void nearMissesAreMended(String spec, int d, int n, int k, int wanted, String how) {
    LinearCode code = CodeSpec.parse(spec);
    Lead lead = new Lead(spec, DesignFamily.BCH, code.n(), code.k(), d);
    Goal goal = new Goal(n, k, wanted);
    assertThat(Reworking.applies(goal, lead) || goal.value(lead) >= wanted).isTrue();
    Hunt hunt = new Hunt(goal, new Rng(1, 0));
    for (int i = 0; i < 20 && hunt.leads().isEmpty(); i++) {
      Reworking.rework(lead, hunt);
    }
    assertThat(hunt.leads())
        .isNotEmpty()
        .allMatch(found -> goal.value(found) >= wanted && found.spec().contains(how));
  }
}
