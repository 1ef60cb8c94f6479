package org.dmin.search.impulse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.CssOracle;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Ensembles;
import org.dmin.run.Curves;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodersTest {
  private static Request mim(LinearCode code, String decoder, int trials) {
    return Request.of(
        code, new MultipleImpulse(), Map.of("decoder", decoder, "trials", "" + trials));
  }

  private static Curves curves(Request request) {
    Recorder recorder = new Recorder();
    request.run(new Control(), recorder);
    return recorder.curves();
  }

  /** The figures are those of the first release. */
  @Test
  void theDefaultDecoderKeepsItsSeededResults() {
    Result result =
        Request.of(CodeSpec.parse("qr:113"), new MultipleImpulse(), Map.of("trials", "300"))
            .withSeed(3)
            .run();
    assertThat(result.codeword().positionsText())
        .isEqualTo("7 17 45 46 47 50 54 61 66 73 77 80 81 82 110");
    assertThat(result.evaluations()).isEqualTo(2489270);
  }

  @ParameterizedTest
  @ValueSource(strings = {"osd", "min-sum", "sum-product"})
  void smallCodesGiveUpTheirDistanceAndNeverAStabiliser(String decoder) {
    for (int seed = 0; seed < 8; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      assertThat(mim(code, decoder, 12).run().upper()).isEqualTo(Oracle.distance(code));
      LinearCode quantum = CssOracle.smallCode(seed);
      int d = CssOracle.distance(quantum.css().orElseThrow(), Pauli.X);
      Curves curves = curves(mim(quantum.css().orElseThrow().side(Pauli.X), decoder, 12));
      assertThat(curves.steps().getLast().best()).isEqualTo(d);
      assertThat(curves.decodings()).allMatch(choice -> choice.weight() >= d);
    }
  }

  @Test
  void beliefsFindWhatTheInformationSetAloneMisses() {
    LinearCode code = LinearCode.ofChecks("qc", Ensembles.quasiCyclic(150));
    Map<String, String> fixed = Map.of("trials", "6", "d0", "50", "d1", "50", "order", "1");
    List<Result> results = new ArrayList<>();
    for (String decoder : List.of("osd", "min-sum", "min-sum")) {
      Map<String, String> given = new HashMap<>(fixed);
      given.put("decoder", decoder);
      results.add(
          Request.of(code, new MultipleImpulse(), given).withThreads(1 + results.size()).run());
    }
    assertThat(results.get(0).upper()).isGreaterThan(2 * results.get(1).upper());
    assertThat(results.get(1).details().lightest()).isEqualTo(results.get(2).details().lightest());
  }

  /** Enough trials for later batches to start from what earlier ones found. */
  @ParameterizedTest
  @ValueSource(strings = {"osd", "min-sum"})
  void aTrialRunsAgainAsItRan(String decoder) {
    int trials = decoder.equals("osd") ? 1800 : 60;
    Request request =
        Request.of(
            CodeSpec.parse("qdc:19"),
            new MultipleImpulse(),
            Map.of("decoder", decoder, "trials", "" + trials, "d0", "4", "d1", "12", "order", "1"));
    assertReplays(request, 97);
  }

  @Test
  void theTrialsOfBothSidesOfACssCodeRunAgain() {
    LinearCode code =
        IntStream.range(0, 100)
            .mapToObj(CssOracle::smallCode)
            .filter(quantum -> quantum.n() > 10 && quantum.css().orElseThrow().swap().isEmpty())
            .findFirst()
            .orElseThrow();
    assertThat(assertReplays(mim(code, "osd", 20), 3).landmarks())
        .anyMatch(mark -> mark.skipped() == 20);
  }

  private static Curves assertReplays(Request request, int stride) {
    Curves curves = curves(request);
    for (int i = 0; i < curves.steps().size(); i += stride) {
      Event.Step step = curves.steps().get(i);
      TrialReplay.Scene first = replay(request, curves, step.step(), 1);
      assertThat(
              IntStream.rangeClosed(1, first.decodings())
                  .map(d -> replay(request, curves, step.step(), d).insight().decision().weight())
                  .filter(weight -> weight > 0)
                  .min()
                  .orElse(0))
          .as("trial %d", step.step())
          .isEqualTo(step.current());
    }
    Event.Landmark record =
        curves.landmarks().stream().filter(Event.Landmark::isLightest).toList().getLast();
    TrialReplay.Scene scene = replay(request, curves, record.trial(), TrialReplay.LIGHTEST);
    assertThat(scene.lightest().orElseThrow().weight())
        .isEqualTo(record.weight())
        .isEqualTo(curves.steps().getLast().best());
    assertThat(scene.amplitude()).isEqualTo(record.amplitude());
    assertThat(scene.insight().decision().weight() == record.weight())
        .isEqualTo(record.kind() == Event.Landmark.Kind.LIGHTEST_CHOSEN);
    return curves;
  }

  private static TrialReplay.Scene replay(
      Request request, Curves curves, long trial, int decoding) {
    return TrialReplay.of(request, curves.landmarks(), trial, decoding).orElseThrow();
  }

  /** Order 3 on the Golay code is as good as maximum likelihood, so one impulse fails from d on. */
  @Test
  void theSweepShowsWhereTheDecoderFails() {
    AmplitudeSweep sweep =
        new AmplitudeSweep(
            Request.of(
                CodeSpec.parse("golay:24"),
                new MultipleImpulse(),
                Map.of("max-impulses", "1", "order", "3")));
    IntStream.range(0, 10).forEach(_ -> sweep.pass());
    assertThat(sweep.rungs().getLast().amplitude()).isGreaterThan(8);
    for (AmplitudeSweep.Rung rung : sweep.rungs()) {
      assertThat(rung.probes())
          .hasSize(10)
          .containsOnly(new AmplitudeSweep.Probe(1, rung.amplitude() > 8 ? 8 : 0, 8));
    }
  }
}
