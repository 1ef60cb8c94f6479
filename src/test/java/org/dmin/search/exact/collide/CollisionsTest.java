package org.dmin.search.exact.collide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.engine.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollisionsTest {
  private static final PairTest PLAIN = new PlainPairs();

  /** Any parts, cuts, classes and keys, where the cost model would choose few of them. */
  private static Collisions anyCovering(Level level, Random random) {
    int t = Math.max(0, level.slack());
    int parts = Math.min(t + 1, Math.ceilDiv(t + 1, 3) + random.nextInt(3));
    int k = level.rows();
    int[] cuts =
        random.nextBoolean()
            ? Join.cuts(k, level.weight())
            : random.ints(level.weight(), -k, 1).sorted().map(cut -> -cut).toArray();
    return new Collisions(
        level,
        new Covering(
            PairTest.GROUP * (1 + random.nextInt(2)),
            Covering.split(level.columns(), parts),
            Covering.split(t + 1, parts),
            cuts,
            random.ints(Join.of(k, cuts).size(), 0, 3).toArray(),
            1,
            1,
            1));
  }

  @Test
  void yieldsJustTheLightWordsOfThousandsOfLevels() {
    Random random = new Random(1);
    int words = 0;
    for (int trial = 0; trial < 2000; trial++) {
      int k = 1 + random.nextInt(13);
      int columns = trial % 25 == 0 ? 90 + random.nextInt(140) : random.nextInt(24);
      double density = columns > 24 ? 0.015 : List.of(0.5, 0.5, 0.2, 0.05).get(random.nextInt(4));
      Level level =
          Levels.of(
              Levels.random(k, columns, density, random),
              1 + random.nextInt(Math.min(k, 7)),
              random.nextInt(Math.min(9, columns + 2)));
      Collisions step =
          trial % 4 == 0
              ? new Collisions(level, Covering.best(level, 0.5))
              : anyCovering(level, random);
      List<List<Integer>> wanted = Levels.wanted(level);
      assertThat(Levels.yielded(step, PLAIN, _ -> true)).as("trial %d", trial).isEqualTo(wanted);
      words += wanted.size();
    }
    assertThat(words).isGreaterThan(20_000);
  }

  @ParameterizedTest
  @CsvSource({"26,30,5,6", "120,14,3,1", "16,70,6,25", "20,200,5,12"})
  void theVectorTestYieldsTheSameWords(int k, int columns, int weight, int slack) {
    Level level =
        Levels.of(
            Levels.random(k, columns, columns > 100 ? 0.02 : 0.5, new Random(k)), weight, slack);
    Collisions step = new Collisions(level, Covering.best(level, 0.5));
    List<List<Integer>> wanted = Levels.wanted(level);
    assertThat(wanted).isNotEmpty();
    assertThat(Levels.yielded(step, PLAIN, _ -> true)).isEqualTo(wanted);
    assertThat(Levels.yielded(step, PairTests.vector(), _ -> true)).isEqualTo(wanted);
  }

  @Test
  void aClassThatOutgrowsItsBatchLosesNoWord() {
    Random random = new Random(2);
    BitMatrix redundancy = Levels.random(26, 20, 0.5, random);
    // The windows of the first part see nothing, so one class has all sums.
    for (int row = 0; row < 26; row++) {
      redundancy.row(row)[0] &= -1L << 10;
    }
    Level level = Levels.of(redundancy, 6, 1);
    int[] cuts = Join.cuts(26, 6);
    int[] classBits = Join.of(26, cuts).stream().mapToInt(_ -> 5).toArray();
    Covering covering =
        new Covering(3, new int[] {10, 10}, new int[] {1, 1}, cuts, classBits, 1, 1, 1);
    assertThat(Levels.yielded(new Collisions(level, covering), PLAIN, _ -> true))
        .isEqualTo(Levels.wanted(level));
  }

  /**
   * For each window, a word with all the ones that it may have, on which just that window is zero;
   * for each join, a word whose rows touch both of its cuts.
   */
  @Test
  void everyWindowAndEveryJoinIsNeededForItsWorstWord() {
    int k = 24;
    int r = 5;
    int[] cuts = Join.cuts(k, r);
    List<Join> joins = Join.of(k, cuts);
    Covering covering =
        new Covering(3, new int[] {21, 21}, new int[] {3, 3}, cuts, new int[joins.size()], 1, 1, 1);
    Numbering numbering = Numbering.of(covering, k);
    Random random = new Random(3);
    for (int window = 0; window < numbering.windows.count(); window++) {
      for (int join = 0; join < joins.size(); join++) {
        int[] rows = rowsAtTheCuts(joins.get(join), k);
        BitMatrix redundancy = Levels.random(k, 42, 0.5, random);
        Levels.plant(redundancy, rows, onlyZeroOn(numbering.windows, window, 42, 5, random));
        Collisions step = new Collisions(Levels.of(redundancy, r, 5), covering);
        List<Integer> word = Arrays.stream(rows).boxed().toList();
        int theWindow = window;
        int theJoin = join;
        assertThat(Levels.yielded(step, PLAIN, _ -> true)).containsOnlyOnce(word);
        assertThat(Levels.yielded(step, PLAIN, u -> numbering.place(u).window() != theWindow))
            .doesNotContain(word);
        assertThat(Levels.yielded(step, PLAIN, u -> numbering.place(u).join() != theJoin))
            .doesNotContain(word);
      }
    }
  }

  @Test
  void findsPlantedWordsInALargeLevel() {
    Random random = new Random(4);
    int k = 70;
    BitMatrix redundancy = Levels.random(k, 150, 0.5, random);
    List<List<Integer>> planted = new ArrayList<>();
    for (int first = 0; first < 6; first++) {
      int[] rows =
          IntStream.concat(IntStream.of(first), random.ints(6, k).distinct().limit(7).sorted())
              .toArray();
      Levels.plant(redundancy, rows, random.ints(0, 150).distinct().limit(9).toArray());
      planted.add(Arrays.stream(rows).boxed().toList());
    }
    Level level = Levels.of(redundancy, 8, 9);
    Collisions step = new Collisions(level, Covering.best(level, 0.5));
    assertThat(Levels.yielded(step, PLAIN, _ -> true)).isEqualTo(planted);
  }

  @Test
  void aStoredStepHasTheSameUnitsAndMustCover() {
    Level level = Levels.of(Levels.random(60, 60, 0.5, new Random(5)), 8, 11);
    Covering covering = Covering.best(level, 0.5);
    Collisions step = new Collisions(level, covering);
    Stored stored = step.stored();
    Collisions again = Collisions.restore(level, covering, stored);
    assertThat(again.stored()).isEqualTo(stored);
    assertThat(again.sizeBefore(again.units() / 3)).isEqualTo(step.sizeBefore(step.units() / 3));
    List<Stored> parts = stored.objects("parts");
    for (Stored damaged :
        List.of(
            stored.with("parts", parts.subList(1, parts.size())),
            stored.with("cuts", IntStream.range(20, 28).toArray()))) {
      assertThatThrownBy(() -> Collisions.restore(level, covering, damaged))
          .hasMessageContaining("damaged");
    }
  }

  /** The low half ends at its cut, and the high half begins as soon after as it may. */
  private static int[] rowsAtTheCuts(Join join, int k) {
    int lowEnd = Math.min(join.low().rows(), k - join.high().size());
    int highStart = Math.max(lowEnd, k - join.high().rows());
    return IntStream.concat(
            IntStream.range(lowEnd - join.low().size(), lowEnd),
            IntStream.range(highStart, highStart + join.high().size()))
        .toArray();
  }

  private static int[] onlyZeroOn(
      Windows windows, int window, int columns, int ones, Random random) {
    while (true) {
      int[] vector = random.ints(0, columns).distinct().limit(ones).toArray();
      BitVector word = BitVector.ofPositions(columns, vector);
      if (IntStream.range(0, windows.count())
          .allMatch(w -> Arrays.stream(windows.columns(w)).noneMatch(word::get) == (w == window))) {
        return vector;
      }
    }
  }
}
