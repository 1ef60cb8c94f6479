package org.dmin.search.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Rng;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LocalSearchTest {
  private static final Map<String, String> SHORT = Map.of("budget", "200000");

  static Stream<Method> methods() {
    return Stream.of(new HillClimb(), new Tabu(), new Annealing());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void findsTheDistanceOfSmallCodes(Method method) {
    for (long seed = 0; seed < 120; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      Result result =
          Request.of(code, method, Map.of("budget", "40000", "initial-weight", "14"))
              .withThreads(1)
              .run();
      assertThat(result.upper()).as("%s", code).isEqualTo(Oracle.distance(code));
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void givesTheSameRunOnAnyNumberOfThreads(Method method) {
    Request request = Request.of(CodeSpec.parse("random:300,130,1"), method, SHORT).withSeed(5);
    Recorder one = new Recorder();
    Recorder three = new Recorder();
    Result alone = request.withThreads(1).run(new Control(), one);
    Result together = request.withThreads(3).run(new Control(), three);
    assertThat(together.codeword()).isEqualTo(alone.codeword());
    assertThat(together.details().lightest()).isEqualTo(alone.details().lightest());
    assertThat(three.curves().steps()).isEqualTo(one.curves().steps());
    assertThat(request.withSeed(6).run().codeword()).isNotEqualTo(alone.codeword());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void spendsJustItsBudgetAndChartsItsBestWord(Method method) {
    for (int budget : new int[] {1, 77, 150_001}) {
      Recorder recorder = new Recorder();
      Result result =
          Request.of(CodeSpec.parse("random:200,100,1"), method, Map.of("budget", "" + budget))
              .run(new Control(), recorder);
      List<Event.Step> steps = recorder.curves().steps();
      assertThat(result.evaluations()).isEqualTo(budget);
      assertThat(steps)
          .isSortedAccordingTo(Comparator.comparingLong(Event.Step::step))
          .allMatch(step -> step.best() <= step.current());
      assertThat(steps.getLast().best()).isEqualTo(result.upper());
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  @Timeout(60)
  void stopsAtTheTargetOrTheClock(Method method) {
    Request endless =
        Request.of(CodeSpec.parse("random:200,100,1"), method, Map.of("budget", "1e12"));
    assertThat(endless.withLimits(new Limits(null, 36)).run().stopReason())
        .isEqualTo(StopReason.TARGET);
    assertThat(endless.withLimits(new Limits(Duration.ofMillis(30), 0)).run().stopReason())
        .isEqualTo(StopReason.TIME);
  }

  @Test
  void aTenureKeepsTabuSearchFromSteppingBackAndForth() {
    assertThat(distinctWeightsOfOneWalk("0")).isLessThan(10);
    assertThat(distinctWeightsOfOneWalk("5")).isGreaterThan(10);
  }

  @ParameterizedTest
  @CsvSource({"-3, 1", "0, 1", "1, 2", "2, 1", "4, 1.5", "90, 1"})
  void annealingFollowsTheMetropolisRule(int rise, double temperature) {
    Rng rng = new Rng(1, rise);
    long taken =
        IntStream.range(0, 100_000).filter(_ -> Annealing.accepts(rise, temperature, rng)).count();
    assertThat(taken / 1e5).isCloseTo(Math.min(1, Math.exp(-rise / temperature)), within(0.005));
  }

  @Test
  void annealingRefusesToWarmUp() {
    assertThatThrownBy(
            () ->
                Request.of(
                    CodeSpec.parse("golay:23"),
                    new Annealing(),
                    Map.of("temperature", "1", "final-temperature", "2")))
        .isInstanceOf(BadInputException.class)
        .hasMessage("final-temperature must be at most temperature (1), not 2");
  }

  private static long distinctWeightsOfOneWalk(String tenure) {
    Recorder recorder = new Recorder();
    Request.of(
            CodeSpec.parse("random:400,40,1"),
            new Tabu(),
            Map.of("tenure", tenure, "steps", "400", "budget", "16001"))
        .run(new Control(), recorder);
    return recorder.curves().steps().stream().map(Event.Step::current).distinct().count();
  }
}
