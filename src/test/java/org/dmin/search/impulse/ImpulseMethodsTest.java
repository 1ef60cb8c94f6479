package org.dmin.search.impulse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.run.Curves;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpulseMethodsTest {
  @ParameterizedTest
  @CsvSource({"qr:113, 15", "qr:191, 27", "qdc:67, 24", "'bch:255,131', 37"})
  void mimMeetsPublishedWeightsWithItsDefaults(String spec, int published) {
    assertThat(
            Request.of(CodeSpec.parse(spec), new MultipleImpulse(), Map.of())
                .withLimits(new Limits(null, published))
                .run()
                .upper())
        .isEqualTo(published);
  }

  @Test
  void aRangeThatMissesDClaimsNothing() {
    LinearCode code = CodeSpec.parse("qdc:29");
    Result low =
        Request.of(
                code,
                new MultipleImpulse(),
                Map.of("d0", "0", "d1", "0", "order", "0", "trials", "20"))
            .run();
    assertThat(low.details().notes()).anyMatch(note -> note.contains("no nonzero word"));
    Result high =
        Request.of(code, new MultipleImpulse(), Map.of("d0", "30", "d1", "40", "trials", "20"))
            .run();
    for (Result result : List.of(low, high)) {
      assertThat(result.lower()).isEqualTo(code.lowerBound());
      assertThat(result.upper()).isGreaterThanOrEqualTo(12);
    }
  }

  @Test
  void mimStaysInItsRangeAndChartsEveryTrial() {
    Recorder recorder = new Recorder();
    Request.of(
            CodeSpec.parse("qr:47"),
            new MultipleImpulse(),
            Map.of("d0", "3", "d1", "14", "trials", "120"))
        .run(new Control(), recorder);
    assertThat(recorder.curves().steps())
        .extracting(Event.Step::step)
        .isEqualTo(LongStream.rangeClosed(1, 120).boxed().toList());
    assertThat(recorder.curves().decodings())
        .isNotEmpty()
        .allMatch(
            decoding ->
                decoding.amplitude() >= 3.5
                    && decoding.amplitude() <= 14.5
                    && decoding.weight() >= 11);
  }

  @Test
  void berrousEstimateIsDWithAGoodDecoderAndStaysApartFromTheBounds() {
    LinearCode code = CodeSpec.parse("qdc:13");
    Result result = Request.of(code, new ErrorImpulse(), Map.of("order", "3")).run();
    assertThat(result.details().figures())
        .containsEntry("amplitudeEstimate", Oracle.distance(code));
    assertThat(result.lower()).isEqualTo(code.lowerBound());
    assertThat(result.exact()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1, 28", "2, 378", "3, 3276"})
  void everySetOfImpulsesIsTriedOnce(int impulses, int sets) {
    assertThat(
            LongStream.range(0, sets)
                .mapToObj(
                    number -> BitVector.ofPositions(28, SingleImpulse.subset(number, 28, impulses)))
                .filter(set -> set.weight() == impulses)
                .distinct())
        .hasSize(sets);
    Recorder recorder = new Recorder();
    Result result =
        Request.of(CodeSpec.parse("qdc:13"), new SingleImpulse(), Map.of("impulses", "" + impulses))
            .run(new Control(), recorder);
    assertThat(recorder.curves().decodings().stream().mapToLong(Curves.Decoding::count).sum())
        .isEqualTo(sets);
    assertThat(result.upper()).isEqualTo(8);
  }
}
