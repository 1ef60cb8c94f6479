package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactTest {
  static Request request(LinearCode code, String... parameters) {
    Map<String, String> given = new HashMap<>(Map.of("scout", "false"));
    for (int i = 0; i < parameters.length; i += 2) {
      given.put(parameters[i], parameters[i + 1]);
    }
    return Request.of(code, new Exact(), given).withThreads(1);
  }

  static long count(Result result) {
    return result.details().figures().get(Exact.COUNT_FIGURE).longValue();
  }

  @Test
  void agreesWithBruteForceWithoutHelp() {
    for (int seed = 0; seed < 2000; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      int d = Oracle.distance(code);
      assertThat(request(code).run().interval()).as(code.name()).isEqualTo("d = " + d);
      Result counted = request(code, "count", "true").run();
      assertThat(counted.interval()).as(code.name()).isEqualTo("d = " + d);
      assertThat(count(counted)).as(code.name()).isEqualTo(Oracle.distribution(code)[d]);
    }
  }

  @Test
  void collisionsAgreeWithBruteForce() {
    for (int seed = 0; seed < 400; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      int d = Oracle.distance(code);
      Result result = request(code, "engine", "collide", "count", "" + (seed % 2 == 0)).run();
      assertThat(result.interval()).as(code.name()).isEqualTo("d = " + d);
      if (seed % 2 == 0) {
        assertThat(count(result)).as(code.name()).isEqualTo(Oracle.distribution(code)[d]);
      }
    }
  }

  @Test
  void aLongLevelIsDoneByCollisionsAndSaysSo() {
    Result result = request(CodeSpec.parse("crc:crc-32,2974"), "at-least", "5").run();
    assertThat(result.lower().value()).isEqualTo(5);
    assertThat(result.lower().reason()).contains("information weight ≤ 4 found by collisions");
    assertThat(request(CodeSpec.parse("crc:crc-32,2975"), "at-least", "5").run().upper())
        .isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"golay:24,auto,759", "golay:24,collide,759", "hamming:6,auto,651", "qr:47,auto,4324"})
  void listsAllTheWordsThatItCounts(String spec, String engine, int words) {
    Result result = request(CodeSpec.parse(spec), "count", "true", "engine", engine).run();
    assertThat(result.details().lightest())
        .hasSize(words)
        .allMatch(word -> word.weight() == result.upper());
  }

  @Test
  void boundsFromSymmetriesLoseNoWord() {
    assertThat(Audit.faults(100, 17)).isEmpty();
  }

  @Test
  void decidesWhetherTheDistanceIsAtLeastSoMuch() {
    for (int seed = 0; seed < 600; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      int d = Oracle.distance(code);
      int asked = Math.max(1, d - 2 + seed % 5);
      Result result = request(code, "at-least", "" + asked).run();
      assertThat(d).as(code.name()).isBetween(result.lower().value(), result.upper());
      assertThat(d >= asked ? result.lower().value() >= asked : result.upper() < asked)
          .as(code.name())
          .isTrue();
    }
  }

  @Test
  void aSmallerQuestionTakesLessWork() {
    Result result = request(CodeSpec.parse("random:256,128,1"), "at-least", "8").run();
    assertThat(result.lower().value()).isEqualTo(8);
    assertThat(result.evaluations()).isEqualTo(2 * (128 + 8128 + 341_376));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "qr:47 11 4324",
        "qr:47:extended 12 17296",
        "qr:71:extended 12 2982",
        "qr:79:extended 16 97565",
        "bch:63,36 11 5670",
        "rm:2,6 16 2604",
        "bch:127,106 7 48387",
        "hamming:9 3 43435"
      })
  void countsTheLightestWordsOfKnownCodes(String spec, int d, long words) {
    Result result = request(CodeSpec.parse(spec), "count", "true").withThreads(2).run();
    assertThat(result.interval()).isEqualTo("d = " + d);
    assertThat(count(result)).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"qr:89 17", "qr:103 19", "qr:113 15", "qr:127 19", "qr:151 19", "qdc:43 16"})
  void provesKnownDistances(String spec, int d) {
    assertThat(request(CodeSpec.parse(spec)).run().interval()).isEqualTo("d = " + d);
  }

  @Test
  void agreesWithTheWeightDistributionOfMidSizedCodes() {
    Random random = new Random(1);
    for (int seed = 0; seed < 60; seed++) {
      int small = 15 + random.nextInt(8);
      int n = small + 10 + random.nextInt(130);
      LinearCode code =
          CodeSpec.parse("random:" + n + "," + (seed % 2 == 0 ? small : n - small) + "," + seed);
      Result whole = Request.of(code, new Exhaustive(), Map.of()).run();
      Result counted = request(code, "count", "true").run();
      assertThat(counted.interval()).as(code.name()).isEqualTo(whole.interval()).startsWith("d =");
      assertThat(count(counted))
          .as(code.name())
          .isEqualTo(whole.details().weightDistribution().get(whole.upper()).longValueExact());
    }
  }

  @Test
  void takesTheDualWhereThatIsLessWork() {
    Result result = request(CodeSpec.parse("bch:1023,1003"), "count", "true").run();
    assertThat(result.interval()).isEqualTo("d = 5");
    // The closed form for double-error-correcting BCH codes with m even: n (n − 3)² / 120.
    assertThat(count(result)).isEqualTo(1023L * 1020 * 1020 / 120);
    assertThat(result.evaluations()).isLessThan(10_000_000);
  }

  @Test
  void givesTheSameResultOnAnyNumberOfThreads() {
    Request request = request(CodeSpec.parse("random:120,50,4"));
    Result one = request.run();
    Result three = request.withThreads(3).run();
    assertThat(three.codeword()).isEqualTo(one.codeword());
    assertThat(three.lower()).isEqualTo(one.lower());
    assertThat(three.evaluations()).isEqualTo(one.evaluations());
  }

  @Test
  void aHopelessRunForecastsAndGivesAnInterval() {
    Control control = new Control();
    List<Event.Milestone> milestones = new ArrayList<>();
    Result result =
        request(CodeSpec.parse("random:512,256,1"))
            .run(
                control,
                event -> {
                  if (event instanceof Event.Forecast forecast && milestones.isEmpty()) {
                    milestones.addAll(forecast.milestones());
                    control.stop();
                  }
                });
    assertThat(result.stopReason()).isEqualTo(StopReason.STOPPED);
    assertThat(result.lower().value()).isEqualTo(8);
    assertThat(milestones.getFirst().lower()).isEqualTo(9);
    assertThat(milestones.getLast().lower()).isEqualTo(result.upper());
    assertThat(milestones)
        .isSortedAccordingTo(Comparator.comparingDouble(Event.Milestone::seconds));
    assertThat(milestones.getLast().seconds()).isGreaterThan(1e20);
  }

  @Test
  void plansTheWordsThatAProofVisits() {
    LinearCode code = CodeSpec.parse("qr:127");
    Result result = request(code, "engine", "enumerate").run();
    ProofPlan plan = ProofPlan.of(code, Question.DISTANCE, result.codeword(), Engines.ENUMERATE);
    assertThat(plan.forecast(1).stages().getLast().lower()).isEqualTo(19);
    assertThat(plan.sizeBefore(plan.units())).isEqualTo(result.evaluations());
  }
}
