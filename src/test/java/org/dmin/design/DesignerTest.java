package org.dmin.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Crc;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerTest {
  @ParameterizedTest
  @CsvSource({
    "1,1,all,1",
    "9,9,all,1",
    "9,1,all,9",
    "22,11,all,7",
    "20,10,dcc,6",
    "24,12,bdc,8",
    "21,5,qc,10",
    "21,12,cyclic,5",
    "22,10,qr,8",
    "30,10,bch,11",
    "14,4,rm,7",
    "32,17,goppa,7",
    "18,7,combined,7"
  })
  void everyCandidateIsWhatItClaims(int n, int k, String family, int d) {
    Design design =
        DesignRequest.of(n, k, Map.of("family", family, "work", "400"))
            .withLimits(new Limits(null, d))
            .run();
    assertThat(design.best().lower().value()).isEqualTo(d);
    assertThat(design.standing().candidates()).isSortedAccordingTo(Candidate.RANKING);
    for (Candidate candidate : design.standing().candidates()) {
      LinearCode rebuilt = CodeSpec.parse(candidate.spec());
      assertThat(List.of(rebuilt.n(), rebuilt.k())).containsExactly(n, k);
      assertThat(rebuilt.counts(candidate.word())).isTrue();
      assertThat(Oracle.distance(rebuilt))
          .isEqualTo(candidate.lower().value())
          .isEqualTo(candidate.upper());
      assertThat(candidate.lightestWords())
          .hasValue(Oracle.distribution(rebuilt)[candidate.upper()]);
    }
  }

  @ParameterizedTest
  @CsvSource({"random", "ga"})
  void theThreadsChangeNothing(String search) {
    DesignRequest request =
        DesignRequest.of(33, 13, Map.of("work", "50", "search", search, "generations", "10"))
            .withSeed(5);
    Standing alone = request.withThreads(1).run().standing();
    Standing shared = request.withThreads(3).run().standing();
    assertThat(shared.candidates().stream().map(Candidate::spec))
        .containsExactlyElementsOf(alone.candidates().stream().map(Candidate::spec).toList());
    assertThat(shared.tried()).isEqualTo(alone.tried());
    assertThat(shared.work()).isEqualTo(50);
  }

  @Test
  void anOptimalCodeEndsTheSearch() {
    Design design = DesignRequest.of(24, 12, Map.of()).run();
    assertThat(design.optimal()).isTrue();
    assertThat(design.stopReason()).isEqualTo(StopReason.PROVEN);
  }

  @Test
  void aProofOutOfReachLeavesAnInterval() {
    Candidate best =
        DesignRequest.of(160, 80, Map.of("family", "dcc", "work", "1", "proof-seconds", "0.01"))
            .withThreads(1)
            .run()
            .best();
    assertThat(best.lower().value()).isLessThan(best.upper());
    assertThat(CodeSpec.parse(best.spec()).counts(best.word())).isTrue();
  }

  @Test
  void theImpossibleIsRefused() {
    assertThatThrownBy(() -> DesignRequest.of(8, 9, Map.of()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from 1 to the length");
    assertThatThrownBy(
            () -> DesignRequest.of(40, 20, Map.of()).withLimits(new Limits(null, 11)).run())
        .hasMessageContaining("linear programming bound allows at most 10");
    assertThatThrownBy(() -> DesignRequest.of(40, 39, Map.of("family", "qr")).run())
        .hasMessageContaining("no code of the family qr");
  }

  @Test
  void aCrcProfileAgreesWithBruteForceAtEveryLength() {
    Crc crc = Crc.parse("0x1D7");
    for (CrcProfile.Stretch step : profile(crc, 18).steps()) {
      assertThat(step.exact()).isTrue();
      assertThat(step.word().mod(crc.polynomial()).isZero()).isTrue();
      for (int k = step.from(); k <= step.to(); k++) {
        assertThat(Oracle.distance(crc.code(k))).isEqualTo(step.upper());
      }
    }
  }

  @Test
  void crc32HasItsPublishedLimits() {
    assertThat(
            profile(Crc.parse("crc-32"), 100).steps().stream()
                .map(s -> s.to() + ":" + s.interval()))
        .containsExactly(
            "10:d = 15",
            "12:d = 12",
            "21:d = 11",
            "34:d = 10",
            "57:d = 9",
            "91:d = 8",
            "100:d = 7");
  }

  private static CrcProfile profile(Crc crc, int longest) {
    return CrcProfile.of(crc, longest, CrcProfile.DEFAULT_TIME, 2, new Control(), _ -> {});
  }
}
