package org.dmin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every method must do. */
class MethodsTest {
  private static final Map<String, String> SMALL =
      Map.of("population", "30", "generations", "5", "trials", "70", "budget", "3000");

  static List<String> names() {
    return Methods.ALL.stream().map(Method::name).toList();
  }

  private static Request brief(String name, LinearCode code, String effort) {
    Method method = Methods.named(name);
    Map<String, String> given = new HashMap<>(SMALL);
    given.put("effort", effort);
    given.keySet().retainAll(method.parameters().stream().map(Parameter::name).toList());
    return Request.of(code, method, given);
  }

  @Test
  void noParameterIsNamedLikeAnotherColumn() {
    assertThat(new ResultCsv(names()).header())
        .doesNotHaveDuplicates()
        .doesNotContain("id", "label", "run", "error");
  }

  @ParameterizedTest
  @MethodSource("names")
  void boundsHoldAgainstBruteForce(String name) {
    for (int seed = 0; seed < 25; seed++) {
      LinearCode code = Oracle.smallCode(5000 + seed);
      Result result = brief(name, code, "0.001").withSeed(seed).run();
      assertThat(Oracle.distance(code))
          .as("%s", code)
          .isBetween(result.lower().value(), result.upper());
      assertThat(result.lower().reason()).isNotBlank();
      assertThat(result.details().lightest())
          .contains(result.codeword())
          .allMatch(code::contains)
          .doesNotHaveDuplicates();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theThreadCountChangesNothing(String name) {
    Request request =
        brief(name, CodeSpec.parse(name.equals("exhaustive") ? "random:60,22,1" : "qdc:37"), "0.03")
            .withSeed(7);
    Result one = request.withThreads(1).run();
    for (int threads : new int[] {2, 5}) {
      Result many = request.withThreads(threads).run();
      assertThat(
              List.of(
                  many.codeword(),
                  many.lower(),
                  many.evaluations(),
                  many.stopReason(),
                  many.details().lightest()))
          .isEqualTo(
              List.of(
                  one.codeword(),
                  one.lower(),
                  one.evaluations(),
                  one.stopReason(),
                  one.details().lightest()));
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void aStopKeepsTheBestWord(String name) {
    Control control = new Control();
    List<Integer> weights = new ArrayList<>();
    Result result =
        Request.of(CodeSpec.parse("random:200,36,1"), Methods.named(name), Map.of())
            .run(
                control,
                event -> {
                  if (event instanceof Event.Improved improved) {
                    weights.add(improved.word().weight());
                    control.stop();
                  }
                });
    assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(result.upper()).isEqualTo(weights.getLast());
  }
}
