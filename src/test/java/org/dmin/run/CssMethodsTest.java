package org.dmin.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.CssOracle;
import org.dmin.Dmin;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.CssAnswer;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.exact.SavedProof;
import org.dmin.search.parameter.Parameter;
import org.dmin.store.CheckpointFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every method must do on a whole CSS code. */
class CssMethodsTest {
  private static final Map<String, String> SMALL =
      Map.of(
          "population",
          "12",
          "generations",
          "3",
          "trials",
          "20",
          "budget",
          "500",
          "effort",
          "0.001");

  /** d_X = 8 and d_Z = 3, so no symmetry swaps the sides. */
  private static final String UNEVEN = "hgp:hamming:3,rm:0,3";

  static List<String> names() {
    return Methods.ALL.stream().map(Method::name).toList();
  }

  private static Request brief(String name, LinearCode code) {
    Method method = Methods.named(name);
    Map<String, String> given = new HashMap<>(SMALL);
    given.keySet().retainAll(method.parameters().stream().map(Parameter::name).toList());
    return Request.of(code, method, given);
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachSidesBoundsHoldAgainstBruteForce(String name) {
    int reached = 0;
    // The least effort is a long time on so small a code.
    int codes = name.matches("isd|symmetry") ? 5 : 30;
    for (int seed = 0; seed < codes; seed++) {
      LinearCode code = CssOracle.smallCode(name.hashCode() + seed);
      Result result = brief(name, code).withSeed(seed).withThreads(1).run();
      reached += result.upper() == checkedDistance(code, result) ? 1 : 0;
    }
    assertThat(reached).isGreaterThanOrEqualTo(codes / 2);
  }

  private static int checkedDistance(LinearCode code, Result result) {
    CssCode css = code.css().orElseThrow();
    CssAnswer answer = result.css().orElseThrow();
    int d = code.n();
    for (Pauli type : Pauli.values()) {
      CssAnswer.Side side = answer.side(type);
      int distance = CssOracle.distance(css, type);
      assertThat(distance).as("%s", code).isBetween(side.lower().value(), side.upper());
      assertThat(CssOracle.isLogical(css, type, side.operator())).as("%s", code).isTrue();
      d = Math.min(d, distance);
    }
    assertThat(d).as("%s", code).isBetween(result.lower().value(), result.upper());
    assertThat(result.codeword()).isEqualTo(answer.side(answer.pauli()).operator());
    return d;
  }

  @Test
  void proofsSettleBothSidesOfDegenerateCodesToo() {
    int degenerate = 0;
    for (int seed = 0; seed < 200; seed++) {
      degenerate += prove(seed) ? 1 : 0;
    }
    assertThat(degenerate).isGreaterThan(10);
  }

  /** Checks one proof by brute force; says whether a side has a stabiliser below its distance. */
  static boolean prove(int seed) {
    LinearCode code = CssOracle.smallCode(seed);
    CssCode css = code.css().orElseThrow();
    boolean counting = seed % 4 == 0;
    Request request =
        counting
            ? Dmin.request(code, "exact", Map.of("count", "true"))
            : brief(List.of("exact", "auto", "exhaustive").get(seed % 4 - 1), code);
    Result result = request.withThreads(1).run();
    int d = checkedDistance(code, result);
    assertThat(result.exact()).as("%s", code).isTrue();
    for (Pauli type : Pauli.values()) {
      CssAnswer.Side side = result.css().orElseThrow().side(type);
      assertThat(side.lower().value()).as("%s", code).isEqualTo(side.upper());
    }
    long count = CssOracle.distribution(css, Pauli.X)[d] + CssOracle.distribution(css, Pauli.Z)[d];
    if (counting) {
      assertThat(result.details().figures().get(Result.COUNT))
          .as("%s", code)
          .hasToString("" + count);
    } else if (seed % 4 == 3) {
      assertThat(result.details().weightDistribution().get(d)).as("%s", code).isEqualTo(count);
    }
    return Stream.of(Pauli.values())
        .anyMatch(
            type ->
                IntStream.range(0, css.checks(type).checks())
                    .map(c -> css.checks(type).positionsOf(c).length)
                    .anyMatch(weight -> weight > 0 && weight < CssOracle.distance(css, type)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toric:7               | [[98, 2, 7]]   | 7 | 7
          surface:7             | [[49, 1, 7]]   | 7 | 7
          hgp:hamming:3         | [[58, 16, 3]]  | 3 | 3
          hgp:bch:15,7          | [[289, 49, 5]] | 5 | 5
          hgp:rm:1,3,bch:15,5   | [[160, 20, 4]] | 7 | 4
          """)
  void knownDistancesAreProven(String spec, String size, int x, int z) {
    Result result = brief("exact", CodeSpec.parse(spec)).run();
    assertThat(result.size()).isEqualTo(size);
    assertThat(result.css().orElseThrow().summary()).isEqualTo("d_X = " + x + ", d_Z = " + z);
  }

  @ParameterizedTest
  @CsvSource({"3,Yes", "4,No"})
  void aQuestionIsAnsweredForTheWholeCode(String atLeast, String verdict) {
    Result result =
        Dmin.request(CodeSpec.parse(UNEVEN), "exact", Map.of("at-least", atLeast)).run();
    assertThat(result.details().notes()).singleElement().asString().contains("? " + verdict);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "symmetry", "ga-b"})
  void theThreadCountChangesNothing(String name) {
    Request request = brief(name, CodeSpec.parse(UNEVEN));
    Result one = request.withThreads(1).run();
    Result many = request.withThreads(3).run();
    assertThat(many.details()).isEqualTo(one.details());
    assertThat(many.evaluations()).isEqualTo(one.evaluations());
  }

  @Test
  void aTimeLimitEndsBothSides() {
    Result result =
        Dmin.request(
                CodeSpec.parse(UNEVEN),
                "ga-b",
                Map.of("population", "20", "generations", "1000000"))
            .withLimits(new Limits(Duration.ofMillis(100), 0))
            .run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
  }

  @Test
  void aStoppedProofResumesFromOneFile(@TempDir Path folder) {
    Request request = brief("exact", CodeSpec.parse("hgp:rm:0,3,bch:15,5"));
    Path file = folder.resolve("proof");
    Control control = new Control();
    Result stopped =
        request
            .withCheckpoint(CheckpointFile.at(file, request))
            .run(
                control,
                event -> {
                  if (event instanceof Event.Raised raised && raised.bound().value() >= 5) {
                    control.stop();
                  }
                });
    SavedProof saved = SavedProof.read(CheckpointFile.at(file, request).load().orElseThrow());
    assertThat(saved.lower()).isEqualTo(stopped.lower().value()).isGreaterThanOrEqualTo(5);
    assertThat(saved.finished()).isEqualTo(stopped.exact());
    assertThat(request.withCheckpoint(CheckpointFile.at(file, request)).run().interval())
        .isEqualTo("d = 7");
    assertThat(SavedProof.read(CheckpointFile.at(file, request).load().orElseThrow()).finished())
        .isTrue();
    assertThatThrownBy(() -> CheckpointFile.at(file, brief("exact", CodeSpec.parse(UNEVEN))).load())
        .hasMessageContaining("another code");
  }

  @ParameterizedTest
  @MethodSource("names")
  void aStopEndsBothSides(String name) {
    Control control = new Control();
    LinearCode code = CodeSpec.parse("hgp:rm:0,2,rm:0,3");
    Result result =
        brief(name, code)
            .run(
                control,
                event -> {
                  if (event instanceof Event.Improved) {
                    control.stop();
                  }
                });
    assertThat(result.stopReason()).isIn(StopReason.STOPPED, StopReason.PROVEN);
    assertThat(code.counts(result.codeword())).isTrue();
  }
}
