package org.dmin.search.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.dmin.Oracle;
import org.dmin.Shared;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExhaustiveTest {
  private static Request request(LinearCode code) {
    return Request.of(code, new Exhaustive(), Map.of());
  }

  @Test
  void givesTheDistributionOfBruteForce() {
    for (int seed = 0; seed < 600; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      long[] expected = Oracle.distribution(code);
      Result result = request(code).withThreads(1 + seed % 2).run();
      long[] counts = new long[code.n() + 1];
      result
          .details()
          .weightDistribution()
          .forEach((w, count) -> counts[w] = count.longValueExact());
      assertThat(counts).as(code.name()).isEqualTo(expected);
      assertThat(result.lower().value()).as(code.name()).isEqualTo(Oracle.distance(code));
    }
  }

  @Test
  void givesThePublishedDistancesOfTable9() {
    var rows =
        Shared.table("reference/published.csv").stream()
            .filter(
                row ->
                    row.getField("table").equals("9")
                        && row.getField("method").equals("exhaustive")
                        && !row.getField("code").isEmpty())
            .toList();
    assertThat(rows).hasSize(18);
    for (var row : rows) {
      assertThat(request(CodeSpec.parse(row.getField("code"))).run().interval())
          .as(row.getField("code"))
          .isEqualTo("d = " + row.getField("weight"));
    }
  }

  @Test
  void refusesWhatIsHopeless() {
    assertThatThrownBy(() -> request(CodeSpec.parse("bch:255,99")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("2^99")
        .hasMessageContaining("years");
  }

  @ParameterizedTest
  @ValueSource(strings = {"random:120,50,1", "random:150,100,1"})
  void claimsNothingWhenStoppedEarly(String spec) {
    LinearCode code = CodeSpec.parse(spec);
    Result result = request(code).withLimits(new Limits(Duration.ofMillis(30), 0)).run();
    assertThat(result.stopReason()).isEqualTo(StopReason.TIME);
    assertThat(result.lower()).isEqualTo(code.lowerBound());
    assertThat(result.details().weightDistribution()).isEmpty();
  }
}
