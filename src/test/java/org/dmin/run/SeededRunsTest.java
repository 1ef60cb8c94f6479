package org.dmin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The searches of release 9c82852 with seed 5. {@code GeneticMethodTest} has the GAs. The runs of
 * {@code isd} and {@code symmetry} follow their cost model, so they repeat only within a release.
 */
class SeededRunsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hill-climb | random:90,45,1 | budget=5000 | 5000 | 14 | -333253946",
        "tabu | random:90,45,1 | budget=5000 | 5000 | 12 | 1052183138",
        "annealing | random:90,45,1 | budget=5000 | 5000 | 13 | 921036443",
        "mim | random:90,45,1 | trials=20 | 518000 | 11 | -1707064731",
        "single-impulse | random:90,45,1 |  | 93240 | 11 | -1707064731",
        "error-impulse | random:40,20,1 |  | 13293 | 5 | 1645351135"
      })
  void giveTheSameWordAfterTheSameWork(
      String method, String spec, String given, long evaluations, int weight, int hashOfWord) {
    Map<String, String> parameters =
        given == null ? Map.of() : Map.of(given.split("=", -1)[0], given.split("=", -1)[1]);
    Result result =
        Request.of(CodeSpec.parse(spec), Methods.named(method), parameters).withSeed(5).run();
    assertThat(result.evaluations()).isEqualTo(evaluations);
    assertThat(result.upper()).isEqualTo(weight);
    assertThat(result.codeword().toString().hashCode()).isEqualTo(hashOfWord);
  }
}
