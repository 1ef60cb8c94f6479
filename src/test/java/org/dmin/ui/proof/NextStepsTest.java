package org.dmin.ui.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Curves;
import org.dmin.run.Methods;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.ui.running.RunSnapshot;
import org.junit.jupiter.api.Test;

class NextStepsTest {
  private static final LinearCode CODE = CodeSpec.parse("random:60,30,1");
  private static final RunSnapshot FOUND =
      new RunSnapshot(
          1,
          Request.of(CODE, Methods.named("auto"), Map.of()),
          "",
          Curves.NONE,
          10.02,
          CODE.lowerBound(),
          Optional.empty(),
          Optional.empty());

  @Test
  void offersAProofThatSettlesTheCode() {
    NextSteps steps =
        NextSteps.after(FOUND, CODE.lowerBound().value(), CODE.lightestRow().weight());
    Request search = steps.offers().getFirst().request();
    assertThat(search.limits().time()).hasMinutes(1);
    assertThat(search.seed()).isNotEqualTo(FOUND.request().seed());
    assertThat(steps.offers().getLast().request().run().exact()).isTrue();
  }

  @Test
  void offersTheHighestBoundInReachOfAProofThatIsNot() {
    NextSteps steps =
        NextSteps.of(
            FOUND,
            30,
            List.of(
                new Event.Milestone(20, 5),
                new Event.Milestone(21, 300),
                new Event.Milestone(30, 1e12)));
    assertThat(steps.offers().getLast().text()).isEqualTo("Prove d ≥ 21: about 5.0 min");
    assertThat(steps.offers().getLast().request().settings().whole("at-least")).isEqualTo(21);
    assertThat(steps.remark()).contains("years");
    assertThat(NextSteps.of(FOUND, 30, List.of(new Event.Milestone(30, 1e12))).offers()).hasSize(1);
  }
}
