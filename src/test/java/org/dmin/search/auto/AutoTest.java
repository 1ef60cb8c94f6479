package org.dmin.search.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.Oracle;
import org.dmin.Shared;
import org.dmin.cli.Opener;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Rng;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;

class AutoTest {
  private static Result reach(LinearCode code, int weight) {
    return Request.of(code, new Auto(), Map.of())
        .withLimits(new Limits(Duration.ofMinutes(2), weight))
        .run();
  }

  @Test
  void reachesEveryReferenceWeightFromTheBareMatrix() {
    int provenBch = 0;
    for (var row : Shared.table("reference/reachable.csv")) {
      int reachable = Integer.parseInt(row.getField("reachable"));
      Result result =
          reach(
              LinearCode.ofGenerator("bare", CodeSpec.parse(row.getField("code")).generator()),
              reachable);
      assertThat(result.upper()).as(row.getField("code")).isLessThanOrEqualTo(reachable);
      provenBch += row.getField("code").startsWith("bch") && result.exact() ? 1 : 0;
    }
    assertThat(provenBch).isGreaterThanOrEqualTo(51);
  }

  @Test
  void reachesTheWeightsOfThePublicFiles() {
    for (var row : Shared.table("files/expected.csv")) {
      if (!row.getField("weight").isEmpty()) {
        int weight = Integer.parseInt(row.getField("weight"));
        assertThat(
                reach(
                        Opener.open(
                            Shared.path("files/" + row.getField("file")), row.getField("options")),
                        weight)
                    .upper())
            .as(row.getField("file"))
            .isLessThanOrEqualTo(weight);
      }
    }
  }

  @Test
  void provesTheDistanceWithShuffledColumnsToo() {
    int[] order = IntStream.range(0, 79).toArray();
    new Rng(1, 0).shuffle(order);
    LinearCode shuffled =
        LinearCode.ofGenerator(
            "shuffled", CodeSpec.parse("qr:79").generator().selectColumns(order));
    assertThat(shuffled.structure().automorphisms()).isEmpty();
    assertThat(reach(shuffled, 0).interval()).isEqualTo("d = 15");
  }

  @Test
  void agreesWithBruteForceOnSmallCodes() {
    for (int seed = 0; seed < 1000; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      assertThat(reach(code, 0).interval())
          .as("%s", code)
          .isEqualTo("d = " + Oracle.distance(code));
    }
  }
}
