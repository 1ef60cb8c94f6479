package org.dmin.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneticMethodTest {
  private static final LinearCode CODE = CodeSpec.parse("bch:255,99");

  private static List<Integer> bestByGeneration(Method method, String elite, List<Result> results) {
    Recorder recorder = new Recorder();
    results.add(
        Request.of(CODE, method, Map.of("population", "200", "elite", elite))
            .run(new Control(), recorder));
    assertThat(recorder.curves().histogram().values().stream().mapToInt(count -> count).sum())
        .isEqualTo(200);
    return recorder.curves().generations().stream().map(Event.Generation::best).toList();
  }

  @Test
  void elitismKeepsTheBestAndTheResultIsTheLightestEverSeen() {
    for (Method method : List.of(GeneticMethod.A, GeneticMethod.B, GeneticMethod.WALLIS)) {
      List<Result> results = new ArrayList<>();
      assertThat(bestByGeneration(method, "0.1", results))
          .hasSize(76)
          .isSortedAccordingTo(Comparator.reverseOrder());
      List<Integer> without = bestByGeneration(method, "0", results);
      assertThat(without.getLast()).isGreaterThan(Collections.min(without));
      assertThat(results.getLast().upper()).isEqualTo(Collections.min(without));
    }
  }

  @Test
  void threadsDoNotChangeARunThatIsLargeEnoughToUseThem() {
    Request request =
        Request.of(CODE, GeneticMethod.B, Map.of("mutation", "greedy", "generations", "5"));
    Result one = request.withThreads(1).run();
    Result three = request.withThreads(3).run();
    assertThat(three.details().lightest()).isEqualTo(one.details().lightest());
    assertThat(three.evaluations()).isEqualTo(one.evaluations());
  }

  /** The figures are those of release 9c82852, with a hash of its words and curves. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ga-a | bch:255,99 | population=3000 | 63000 | -334593013",
        "ga-b | bch:255,99 | population=3001 | 29570 | -2028749147",
        "wallis | qr:47 | population=50 elite=0 selection=roulette crossover=uniform | 944 |"
            + " -1031113201",
        "ga-a | random:1100,70,1 | population=500 mutation=greedy crossover=two-point"
            + " selection=roulette | 710500 | 162107718",
        "ga-b | bch:127,64 | population=3000 mutation=greedy elite=0.1 | 3140724 | -1978483830",
        "ga-b | bch:7,4 | population=20 mutation-rate=1 | 197 | 1467671418",
        "ga-a | bch:63,30 | population=99 mutation-rate=0 elite=0 initial-weight=30 | 4059 |"
            + " -1111846622"
      })
  void seededRunsAreThoseOfTheFirstRelease(
      String method, String spec, String given, long evaluations, int hash) {
    Map<String, String> parameters = new HashMap<>(Map.of("generations", "20"));
    for (String pair : given.split(" ", -1)) {
      String[] sides = pair.split("=", -1);
      parameters.put(sides[0], sides[1]);
    }
    Recorder recorder = new Recorder();
    Result result =
        Request.of(CodeSpec.parse(spec), Methods.named(method), parameters)
            .withSeed(5)
            .run(new Control(), recorder);
    List<String> curve =
        recorder.curves().generations().stream()
            .map(g -> g.best() + " " + g.mean() + " " + g.worst() + " " + g.diversity())
            .toList();
    String all =
        result.codeword()
            + " "
            + result.details().lightest()
            + recorder.curves().histogram()
            + curve;
    assertThat(result.evaluations()).isEqualTo(evaluations);
    assertThat(all.hashCode()).isEqualTo(hash);
  }
}
