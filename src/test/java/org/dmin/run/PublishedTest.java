package org.dmin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.dmin.Shared;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Request;
import org.junit.jupiter.api.Test;

class PublishedTest {
  @Test
  void agreesWithTheReferenceListOfCodes() {
    var reference = Shared.table("reference/reachable.csv");
    assertThat(Published.codes())
        .containsExactlyInAnyOrderElementsOf(
            reference.stream().map(row -> row.getField("code")).toList());
    reference.forEach(
        row ->
            assertThat(Published.lightest(row.getField("code")).orElseThrow().weight())
                .isEqualTo(Integer.parseInt(row.getField("published"))));
  }

  @Test
  void looksUpByMethodAndBySettings() {
    assertThat(Published.lightest("bch:255,99", "tabu").orElseThrow().weight()).isEqualTo(61);
    assertThat(Published.lightest("golay:23")).isEmpty();
    assertThat(weight(Map.of())).contains(52);
    assertThat(weight(Map.of("crossover", "uniform"))).contains(57);
    assertThat(weight(Map.of("selection", "roulette", "tournament-size", "9"))).contains(53);
    assertThat(weight(Map.of("population", "500"))).isEmpty();
  }

  private static Optional<Integer> weight(Map<String, String> parameters) {
    return Published.matching(
            Request.of(CodeSpec.parse("bch:255,99"), Methods.named("ga-b"), parameters))
        .map(Published.Entry::weight);
  }
}
