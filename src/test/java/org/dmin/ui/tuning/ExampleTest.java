package org.dmin.ui.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dmin.search.replay.Replay;
import org.dmin.search.replay.Replays;
import org.dmin.search.replay.Terms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExampleTest {
  @ParameterizedTest
  @EnumSource
  void eachShowsTheEffectThatItNames(Example example) {
    Replay replay = Replays.of(example.request());
    List<Integer> best = replay.frames().stream().map(frame -> frame.summary().best()).toList();
    String sentence = replay.sentence(Terms.ofWeights("bit"));
    switch (example) {
      case DESCENT, SETS -> {
        assertThat(best.stream().distinct()).hasSizeGreaterThanOrEqualTo(5);
        assertThat(replay.peak().generation()).isGreaterThan(replay.last() / 3);
      }
      case NO_ELITISM -> assertThat(sentence).startsWith("No pattern").contains("was lost");
      case PREMATURE -> {
        assertThat(replay.takeover().orElseThrow().generation()).isLessThan(10);
        assertThat(sentence).endsWith("then stalled.");
        assertThat(best.getLast())
            .isGreaterThan(Replays.of(Example.DESCENT.request()).peak().best());
      }
      case NO_MUTATION ->
          assertThat(replay.frames().getLast().summary().diversity()).isLessThan(0.02);
      case MUCH_MUTATION -> assertThat(best).containsOnly(best.getFirst());
      case DRIFT ->
          assertThat(replay.takeover().orElseThrow().weight()).isGreaterThan(best.getFirst() + 10);
    }
  }
}
