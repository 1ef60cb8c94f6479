package org.dmin.search.exact.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.Dmin;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.search.Control;
import org.dmin.search.Result;
import org.dmin.search.exact.Engines;
import org.dmin.search.exact.ProofPlan;
import org.dmin.search.exact.Question;
import org.dmin.search.exact.engine.Tally;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The sparse engine under the driver, which starts it from a poor word and aims it anew. */
class SparseProofTest {
  @ParameterizedTest
  @EnumSource
  void runsAndClusterSharesAgreeWithBruteForce(SmallCodes family) {
    assertThat(
            IntStream.range(0, 60)
                .mapToObj(family::draw)
                .flatMap(code -> code.stream())
                .filter(code -> code.quickWord().weight() <= 8))
        .hasSizeGreaterThan(15)
        .allSatisfy(SparseProofTest::check);
  }

  private static void check(LinearCode code) {
    Set<Long> lightest = SparseAudit.lightestWords(code);
    int d = Long.bitCount(lightest.iterator().next());
    Result result =
        Dmin.request(code, "exact", Map.of("engine", "sparse", "count", "true"))
            .withThreads(2)
            .run();
    assertThat(result.interval()).isEqualTo("d = " + d);
    assertThat(result.details().figures())
        .containsEntry(Result.COUNT, BigInteger.valueOf(lightest.size()));
    ProofPlan plan =
        ProofPlan.read(
            code,
            ProofPlan.of(code, new Question(0, true), code.quickWord(), Engines.SPARSE).stored());
    Tally all = Tally.NONE;
    for (int share : new int[] {2, 0, 1}) {
      long from = plan.shareStart(share, 3);
      all =
          all.plus(
              plan.run(from, plan.shareStart(share + 1, 3), 1, new Control(), _ -> {}).tally());
    }
    assertThat(plan.lowerBound(_ -> true, all).value()).isEqualTo(d);
    assertThat(all.count()).isEqualTo(lightest.size());
  }

  @Test
  void isChosenByCostForALongCode() {
    LinearCode code = LinearCode.ofChecks("lifted", LongCodes.quasiCyclic(101));
    Result result = Dmin.request(code, "exact", Map.of("at-least", "10", "scout", "false")).run();
    assertThat(result.lower().reason()).contains("sparse checks");
  }

  @Test
  void saysWhyItCannotTakeACode() {
    assertThatThrownBy(
            () -> Dmin.request(Dmin.code("qr:23"), "exact", Map.of("engine", "sparse")).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("given by its parity checks");
  }
}
