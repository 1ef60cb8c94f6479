package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.engine.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofPlanTest {
  private static Tally run(ProofPlan plan, long from, long to) {
    ProofPlan.Reached done = plan.run(from, to, 1, new Control(), _ -> {});
    assertThat(done.nextUnit()).isEqualTo(to);
    return done.tally();
  }

  /**
   * A plan never turns to the dual, and starts from a poor word here: the enumeration does it all.
   */
  @Test
  void sharesInAnyOrderGiveTheDistanceAndTheCount() {
    for (int seed = 0; seed < 400; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      Question question = new Question(0, seed % 2 == 0);
      ProofPlan plan =
          ProofPlan.read(
              code,
              ProofPlan.of(
                      code,
                      question,
                      code.encode(new long[] {(1L << code.k()) - 1}),
                      seed % 5 == 0 ? Engines.COLLIDE : Engines.ENUMERATE)
                  .stored());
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
    // The sixth step is level 3 on the second set.
    long gap = plan.steps().stream().limit(5).mapToLong(Step::units).sum();
    assertThat(plan.lowerBound(range -> range.firstUnit() != gap, Tally.NONE).value())
        .isEqualTo(6 + 3);
    assertThat(plan.lowerBound(_ -> false, Tally.NONE)).isEqualTo(code.lowerBound());
  }

  @ParameterizedTest
  @CsvSource({"qr:167,23,ENUMERATE", "qr:191,27,ENUMERATE", "qr:241,31,COLLIDE"})
  void aThousandSharesAreEven(String spec, int d, Engines engines) {
    LinearCode code = CodeSpec.parse(spec);
    ProofPlan plan = ProofPlan.of(code, new Question(d, false), code.lightestRow(), engines);
    for (int share = 0; share < 1000; share++) {
      long cost =
          plan.costBefore(plan.shareStart(share + 1, 1000))
              - plan.costBefore(plan.shareStart(share, 1000));
      assertThat(cost * 1000.0 / plan.costBefore(plan.units())).isBetween(0.998, 1.002);
    }
  }

  @Test
  void refusesWhatItCannotTrustOrDo() {
    LinearCode code = CodeSpec.parse("random:80,40,1");
    Map<String, Object> values = ProofPlan.of(code, Question.DISTANCE, code.lightestRow()).stored();
    assertThatThrownBy(() -> ProofPlan.read(CodeSpec.parse("random:80,40,2"), values))
        .hasMessageContaining("another code");
    Stored stored = new Stored(values);
    for (Stored damaged :
        List.of(
            stored.with("units", 1),
            stored.with("engine", "other"),
            stored.with("steps", stored.objects("steps").reversed()),
            stored.with("word", new int[] {0}))) {
      assertThatThrownBy(() -> ProofPlan.read(code, damaged.values()))
          .hasMessageContaining("damaged");
    }
    LinearCode large = CodeSpec.parse("random:512,256,1");
    assertThatThrownBy(() -> ProofPlan.of(large, Question.DISTANCE, large.lightestRow()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("years");
  }
}
