package org.dmin.search.exact.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.dmin.Dmin;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SparseEngineTest {
  private static final LinearCode GROSS = side("bb:12,6,x^3+y+y^2,y^3+x+x^2");

  @ParameterizedTest
  @EnumSource
  void findsAndCountsWhatBruteForceDoes(SmallCodes family) {
    assertThat(SparseAudit.run(family, 600, 1e-4)).isGreaterThan(250);
  }

  @Test
  void knowsTheToricCodeAndItsStraightLoops() {
    Tally tally = SparseAudit.prove(engine(side("toric:8"), true), 9);
    assertThat(tally.weight()).isEqualTo(8);
    assertThat(tally.count()).isEqualTo(16);
  }

  @Test
  void stepsRaiseTheBoundToTheGoalAndSurviveStoring() {
    Engine engine = engine(GROSS, false).aim(1, 12);
    List<Step> plan = engine.plan();
    for (Step step : plan) {
      Engine restored = engine(GROSS, false).restore(engine.stored());
      assertThat(restored.plan().getFirst().stored()).isEqualTo(step.stored());
      assertThat(SparseAudit.whole(restored.step(step.stored())))
          .isEqualTo(SparseAudit.whole(step));
      assertThat(SparseAudit.whole(step).lightest()).isNull();
      engine = engine.after(step);
      assertThat(engine.bound().value()).isEqualTo(step.bound());
    }
    assertThat(engine.bound().value()).isEqualTo(12);
    assertThat(engine.plan()).isEmpty();
    assertThat(SparseAudit.prove(engine, 13).weight()).isEqualTo(12);
  }

  @Test
  void refusesAStepOfOtherChecksForTheSameCode() {
    Step step = engine(chain(9, 1), false).aim(1, 9).plan().getLast();
    assertThatThrownBy(() -> engine(chain(9, 2), false).step(step.stored()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("other checks");
  }

  @Test
  void followsAWordOfThousandsOfPositions() {
    assertThat(SparseAudit.prove(engine(chain(3001, 1), true), 3002).count()).isEqualTo(1);
  }

  @Test
  void forecastsAnyGoalAndRises() {
    List<Step> plan = engine(side("bb:30,6,x^9+y+y^2,y^3+x^25+x^26"), false).aim(1, 200).plan();
    assertThat(plan.stream().map(Step::work).toList()).isSorted();
    assertThat(plan.getLast().bound()).isGreaterThanOrEqualTo(200);
    assertThat(plan.getLast().withinReach()).isFalse();
  }

  @Test
  void needsTheUsersChecks() {
    assertThat(SparseEngine.of(Dmin.code("qr:23"), false)).isEmpty();
  }

  /** The repetition code, by checks on the positions that lie so far apart on a ring. */
  private static LinearCode chain(int n, int apart) {
    return LinearCode.ofChecks(
        "chain",
        TannerGraph.of(
            n,
            IntStream.range(0, n)
                .mapToObj(p -> new int[] {p, (p + apart) % n})
                .toArray(int[][]::new)));
  }

  private static Engine engine(LinearCode code, boolean counting) {
    return SparseEngine.of(code, counting).orElseThrow();
  }

  private static LinearCode side(String spec) {
    return Dmin.code(spec).css().orElseThrow().side(Pauli.X);
  }
}
