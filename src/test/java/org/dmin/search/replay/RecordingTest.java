package org.dmin.search.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.run.Methods;
import org.dmin.run.Recorder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.genetic.Birth;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.genetic.Genome;
import org.dmin.search.genetic.Recipe;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
  private static final LinearCode CODE = CodeSpec.parse("bch:127,64");

  /** The fewer ones the better. */
  private record FewOnes(int bits) implements Genome {
    @Override
    public long fitness(long[] individual) {
      return Bits.weight(individual);
    }

    @Override
    public double work(Recipe recipe) {
      return bits;
    }
  }

  private static Evolution fewOnes(int bits, int population, int generations, double rate) {
    return new Evolution(
        new FewOnes(bits),
        new Recipe(
            false,
            population,
            generations,
            0.2,
            Selection.TOURNAMENT,
            2,
            Crossover.TWO_POINT,
            1,
            Mutation.CLASSIC,
            rate),
        3);
  }

  @ParameterizedTest
  @CsvSource({
    "ga-a, classic, 0.5",
    "ga-a, greedy, 0",
    "ga-b, classic, 0",
    "ga-b, classic, 0.3",
    "ga-sets, classic, 0.3",
    "ga-sets, greedy, 0"
  })
  void aReplayIsTheRunItselfAndKnowsWhereItsBestCameFrom(
      String method, String mutation, String elite) {
    Request request =
        Request.of(
            CODE,
            Methods.named(method),
            Map.of("population", "24", "generations", "15", "mutation", mutation, "elite", elite));
    Recorder recorder = new Recorder();
    request.withThreads(1).run(new Control(), recorder);
    List<Frame> frames = Replays.of(request).frames();

    assertThat(frames).map(Frame::summary).isEqualTo(recorder.curves().generations());
    assertThat(frames.getLast().histogram()).isEqualTo(recorder.curves().histogram());
    for (Frame frame : frames) {
      Birth birth = frame.best();
      assertThat(birth.child().weight()).isEqualTo(frame.summary().best());
      assertThat(genes(frame)).contains(birth.child().genes());
      for (Birth.Member parent : birth.parents()) {
        assertThat(genes(frames.get(birth.generation() - 1))).contains(parent.genes());
      }
      if (!method.equals("ga-sets")) {
        assertThat(frame.rows())
            .filteredOn(row -> row.genes().weight() > 0)
            .allMatch(row -> CODE.encode(row.genes().toWords()).weight() == row.weight());
        if (birth.generation() > 0) {
          assertThat(rebuilt(birth)).isEqualTo(birth.child().genes());
        }
      }
    }
  }

  @Test
  void anOperatorWinsOnlyWhereItHelps() {
    List<Frame> unmutated = Replays.of(fewOnes(64, 40, 5, 0), 5).frames().subList(1, 6);
    assertThat(unmutated)
        .allMatch(frame -> frame.mutation().tries() == 32 && frame.mutation().wins() == 0)
        .allMatch(frame -> frame.crossover().tries() == 32)
        .anyMatch(frame -> frame.crossover().wins() > 0)
        // Two children share their parents' ones, so they cannot both have fewer than either.
        .allMatch(frame -> frame.crossover().wins() <= 16);
  }

  @Test
  void theTakeoverIsTheFirstGenerationWithAMajorityCloseToOneIndividual() {
    Replay replay = Replays.of(fewOnes(200, 16, 40, 0.002), 40);
    int radius = Takeover.radius(replay.frames().getFirst().summary(), 200);
    int first =
        IntStream.rangeClosed(0, 40)
            .filter(g -> hasMajority(genes(replay.frames().get(g)), radius))
            .findFirst()
            .orElseThrow();
    assertThat(first).isPositive();
    assertThat(replay.takeover().orElseThrow().generation()).isEqualTo(first);
    assertThat(replay.sentence(new Terms("bit", "score", ones -> 200 - ones)))
        .isEqualTo(
            "One pattern of score %d took over most of the population in generation %d, yet the"
                + " best score went on to %d by generation %d.",
            200 - replay.takeover().orElseThrow().weight(),
            first,
            200 - replay.frames().getLast().summary().best(),
            replay.peak().generation());
  }

  @Test
  void aLongRunIsThinnedButKeepsItsStartItsPeakAndItsEnd() {
    Replay replay = Replays.of(fewOnes(64, 4, 1_000_000, 0.002), 20_001);
    List<Integer> kept = replay.frames().stream().map(Frame::generation).toList();
    assertThat(kept)
        .hasSizeBetween(Recording.MOST_FRAMES / 4, Recording.MOST_FRAMES)
        .isSorted()
        .startsWith(0, 1, 2, 3)
        .contains(replay.peak().generation())
        .endsWith(20_001);
    assertThat(kept.get(replay.indexOf(15_000))).isBetween(14_900, 15_100);
  }

  private static List<BitVector> genes(Frame frame) {
    return frame.rows().stream().map(Frame.Row::genes).toList();
  }

  private static boolean hasMajority(List<BitVector> all, int radius) {
    return all.stream()
        .anyMatch(
            centre ->
                all.stream()
                        .map(centre::plus)
                        .filter(differ -> differ.weight() <= Math.min(radius, centre.weight() / 2))
                        .count()
                    > all.size() / 2);
  }

  private static BitVector rebuilt(Birth birth) {
    int bits = birth.flipped().length();
    return BitVector.ofPositions(
            bits,
            IntStream.range(0, bits)
                .filter(i -> birth.parents().get(birth.fromSecond().get(i) ? 1 : 0).genes().get(i))
                .toArray())
        .plus(birth.flipped());
  }
}
