package org.dmin.ui.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dmin.CssOracle;
import org.dmin.run.Methods;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.genetic.EvolvingMethod;
import org.dmin.search.replay.Replays;
import org.dmin.ui.running.RunSnapshot;
import org.junit.jupiter.api.Test;

class RunReplaysTest {
  @Test
  void theSidesOfACssCodeTogetherGiveTheRunsCurve() {
    for (int seed = 0; seed < 10; seed++) {
      EvolvingMethod method = (EvolvingMethod) Methods.named(seed % 2 == 0 ? "ga-sets" : "ga-b");
      Request request =
          Request.of(
              CssOracle.smallCode(seed), method, Map.of("population", "8", "generations", "4"));
      Recorder recorder = new Recorder();
      Result result = request.run(new Control(), recorder);
      RunSnapshot run =
          new RunSnapshot(
              1,
              request,
              "",
              recorder.curves(),
              0,
              result.lower(),
              Optional.of(result.codeword()),
              Optional.of(result));
      List<Double> means =
          new RunReplays(run, method)
              .all().stream()
                  .flatMap(
                      side -> Replays.of(side.evolution().get(), side.last()).frames().stream())
                  .map(frame -> frame.summary().mean())
                  .toList();
      assertThat(recorder.curves().generations()).map(g -> g.mean()).isEqualTo(means);
    }
  }
}
