package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofPlanTest {
  private static Tally run(ProofPlan plan, long from, long to) {
    ProofPlan.Progress done = plan.run(from, to, 1, new Control(), _ -> {});
    assertThat(done.nextUnit()).isEqualTo(to);
    assertThat(done.tally().words()).isEqualTo(plan.wordsBefore(to) - plan.wordsBefore(from));
    return done.tally();
  }

  /**
   * A plan never turns to the dual, and starts from a poor word here: the enumeration does it all.
   */
  @Test
  void sharesInAnyOrderGiveTheDistanceAndTheCount() {
    for (int seed = 0; seed < 1500; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      Question question = new Question(0, seed % 2 == 0);
      ProofPlan plan =
          ProofPlan.parse(
              code,
              ProofPlan.of(code, question, code.encode(new long[] {(1L << code.k()) - 1})).text());
      Tally all = Tally.NONE;
      for (int share : new int[] {2, 0, 1}) {
        all = all.plus(run(plan, plan.shareStart(share, 3), plan.shareStart(share + 1, 3)));
      }
      int d = Oracle.distance(code);
      assertThat(plan.best(all).weight()).as(code.name()).isEqualTo(d);
      assertThat(code.contains(plan.best(all))).isTrue();
      assertThat(plan.lowerBound(_ -> true, all).value()).as(code.name()).isEqualTo(d);
      assertThat(all.count())
          .as(code.name())
          .isEqualTo(question.count() ? Oracle.distribution(code)[d] : 0);
    }
  }

  @Test
  void agreesWithBruteForceOnLongerCodesWithSymmetries() {
    assertThat(Audit.faults(40, 18)).isEmpty();
  }

  @Test
  void aMissingStepVoidsTheHigherLevelsOfItsSet() {
    LinearCode code = CodeSpec.parse("random:128,64,1");
    ProofPlan plan = ProofPlan.of(code, new Question(12, false), code.lightestRow());
    assertThat(plan.lowerBound(_ -> true, Tally.NONE).value()).isEqualTo(12);
    assertThat(plan.lowerBound(step -> step.set() != 1 || step.level() != 3, Tally.NONE).value())
        .isEqualTo(6 + 3);
    assertThat(plan.lowerBound(_ -> false, Tally.NONE)).isEqualTo(code.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"qr:137,21", "qr:191,27"})
  void aThousandSharesAreEven(String spec, int d) {
    LinearCode code = CodeSpec.parse(spec);
    ProofPlan plan = ProofPlan.of(code, new Question(d, false), code.lightestRow());
    for (int share = 0; share < 1000; share++) {
      long words =
          plan.wordsBefore(plan.shareStart(share + 1, 1000))
              - plan.wordsBefore(plan.shareStart(share, 1000));
      assertThat(words * 1000.0 / plan.words()).isBetween(0.999, 1.001);
    }
  }

  @Test
  void refusesWhatItCannotTrustOrDo() {
    LinearCode code = CodeSpec.parse("random:80,40,1");
    String text = ProofPlan.of(code, Question.DISTANCE, code.lightestRow()).text();
    assertThatThrownBy(() -> ProofPlan.parse(CodeSpec.parse("random:80,40,2"), text))
        .hasMessageContaining("another code");
    assertThatThrownBy(() -> ProofPlan.parse(code, text.replace("plan 1", "plan 2")))
        .hasMessageContaining("newer");
    assertThatThrownBy(() -> ProofPlan.parse(code, text.replace("units ", "units 1")))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> ProofPlan.parse(code, text.substring(0, text.length() - 20)))
        .hasMessageContaining("damaged");
    LinearCode large = CodeSpec.parse("random:512,256,1");
    assertThatThrownBy(() -> ProofPlan.of(large, Question.DISTANCE, large.lightestRow()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("years");
  }
}
