package org.dmin.search.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Checks the bounds against their meaning: no word lighter than the bound has all its images
 * unseen.
 */
class CoverTest {
  private static List<BitVector> words(LinearCode code) {
    return LongStream.range(1, 1L << code.k())
        .mapToObj(message -> code.encode(new long[] {message}))
        .toList();
  }

  /** For each orbit of words: its weight, then the least weight of a member on each set. */
  private static List<int[]> orbits(SymmetricCode symmetric, List<SystematicGenerator> sets) {
    List<int[]> orbits = new ArrayList<>();
    Set<BitVector> met = new HashSet<>();
    for (BitVector start : words(symmetric.code)) {
      if (!met.add(start)) {
        continue;
      }
      int[] least = new int[sets.size() + 1];
      Arrays.fill(least, start.weight());
      for (Deque<BitVector> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); ) {
        BitVector word = queue.remove();
        for (int s = 0; s < sets.size(); s++) {
          least[s + 1] =
              Math.min(
                  least[s + 1],
                  (int) Arrays.stream(sets.get(s).coordinates()).filter(word::get).count());
        }
        symmetric.generators.stream().map(g -> g.apply(word)).filter(met::add).forEach(queue::add);
      }
      orbits.add(least);
    }
    return orbits;
  }

  private static Cover cover(SymmetricCode symmetric) {
    return new Cover(
        symmetric,
        new SetChooser(symmetric).choose().stream().map(SystematicGenerator::coordinates).toList());
  }

  private static void assertSound(LinearCode code, boolean counting) {
    SymmetricCode symmetric = new SymmetricCode(code, counting);
    List<SystematicGenerator> chosen = new SetChooser(symmetric).choose();
    List<int[]> orbits = orbits(symmetric, chosen);
    Cover cover = cover(symmetric);
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      int sets = 1 + random.nextInt(chosen.size());
      int base = random.nextInt(code.k());
      int[] levels = random.ints(sets, Math.max(0, base - trial % 3), base + 1).toArray();
      int lightestUnseen =
          orbits.stream()
              .filter(o -> IntStream.range(0, sets).allMatch(s -> o[s + 1] > levels[s]))
              .mapToInt(o -> symmetric.originalBound(o[0]))
              .min()
              .orElse(Integer.MAX_VALUE);
      assertThat(cover.bound(levels, sets))
          .as("%s at %s", code, Arrays.toString(levels))
          .isLessThanOrEqualTo(lightestUnseen);
    }
  }

  @Test
  void holdsOnSmallCodes() {
    IntStream.range(0, 500)
        .mapToObj(Oracle::smallCode)
        .filter(code -> code.k() <= 10)
        .forEach(code -> assertSound(code, code.n() % 3 == 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "qr:23 3",
        "qr:17 2",
        "qr:31 3",
        "rm:2,5 3",
        "rm:1,5 3",
        "bch:31,11 2",
        "bch:63,10 2",
        "bch:15,7 2",
        "qdc:13 1"
      })
  void holdsWithHomogeneousGroups(String spec, int homogeneity) {
    LinearCode code = CodeSpec.parse(spec);
    assertThat(new SymmetricCode(code, false).homogeneity).isEqualTo(homogeneity);
    assertSound(code, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"qr:23", "qr:17", "qr:31:extended", "bch:31,11", "bch:63,10", "bch:15,7"})
  void onASlidingSetEachWordShowsAtExactlyTheLevelThatBoundsIt(String spec) {
    SymmetricCode symmetric = new SymmetricCode(CodeSpec.parse(spec), false);
    int[] set = symmetric.code.informationSet();
    assertThat(symmetric.slides(set)).isTrue();
    Cover cover = new Cover(symmetric, List.of(set));
    Set<BitVector> met = new HashSet<>();
    for (BitVector start : words(symmetric.code)) {
      List<BitVector> orbit = new ArrayList<>(met.add(start) ? List.of(start) : List.of());
      for (int i = 0; i < orbit.size(); i++) {
        BitVector word = orbit.get(i);
        symmetric.generators.stream().map(g -> g.apply(word)).filter(met::add).forEach(orbit::add);
      }
      int level = 0;
      while (!orbit.isEmpty()
          && cover.bound(new int[] {level}, 1) <= symmetric.originalBound(start.weight())) {
        level++;
      }
      long wanted = level;
      assertThat(
              orbit.isEmpty()
                  || orbit.stream()
                      .anyMatch(word -> Arrays.stream(set).filter(word::get).count() == wanted))
          .as("%s at level %d", start, level)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"qr:41", "qr:137", "qr:241"})
  void aShiftOfTheFirstSetIsAsGoodAsASecond(String spec) {
    Cover cover = cover(new SymmetricCode(CodeSpec.parse(spec), false));
    for (int r = 1; r <= 12; r++) {
      assertThat(cover.bound(new int[] {r}, 1)).isEqualTo(cover.bound(new int[] {r, r}, 2));
    }
  }

  @Test
  void aCyclicCodeNeedsOneSet() {
    SymmetricCode symmetric = new SymmetricCode(CodeSpec.parse("bch:255,99"), true);
    Cover cover = new Cover(symmetric, List.of(symmetric.code.informationSet()));
    for (int r = 0; r < 30; r++) {
      assertThat(cover.bound(new int[] {r}, 1)).isEqualTo(Math.ceilDiv((r + 1) * 255, 99));
    }
  }

  @Test
  void aPartialSetTakesAllThatIsLeftOver() {
    for (int seed = 1; seed <= 20; seed++) {
      SymmetricCode symmetric = new SymmetricCode(CodeSpec.parse("random:142,48," + seed), false);
      Cover cover = cover(symmetric);
      assertThat(cover.bound(new int[] {9, 9, 9}, 3)).isEqualTo(30 - (3 * 48 - 142));
    }
  }

  @Test
  void randomCodesGetDisjointSets() {
    for (int seed = 1; seed <= 20; seed++) {
      SymmetricCode symmetric = new SymmetricCode(CodeSpec.parse("random:150,50," + seed), false);
      assertThat(cover(symmetric).bound(new int[] {8, 8, 8}, 3)).isEqualTo(27);
    }
  }
}
