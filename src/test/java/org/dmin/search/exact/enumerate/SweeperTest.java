package org.dmin.search.exact.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.search.exact.bound.RowSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweeperTest {
  private static final int[] LANES = IntStream.of(1, Sieves.lanes()).distinct().toArray();

  private static final class Collector implements RowSink {
    final List<BitVector> words = new ArrayList<>();
    private final int limit;

    private final LinearCode code;

    Collector(LinearCode code, int limit) {
      this.code = code;
      this.limit = limit;
    }

    @Override
    public int limit() {
      return limit;
    }

    @Override
    public void accept(int[] rows) {
      BitVector word =
          Arrays.stream(rows).mapToObj(code::generatorRow).reduce(BitVector::plus).orElseThrow();
      if (word.weight() <= limit) {
        words.add(word);
      }
    }
  }

  /** All sums of so many more rows from this one on, up to a weight. */
  private static void sums(
      LinearCode code, BitVector sum, int from, int more, int limit, List<BitVector> out) {
    if (more == 0 && sum.weight() <= limit) {
      out.add(sum);
    }
    for (int row = from; more > 0 && row < code.k(); row++) {
      sums(code, sum.plus(code.generatorRow(row)), row + 1, more - 1, limit, out);
    }
  }

  private static BigInteger binomial(int n, int r) {
    return r == 0
        ? BigInteger.ONE
        : binomial(n - 1, r - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(r));
  }

  private static void assertFindsJustTheLightWords(
      LinearCode code, int weight, Filter filter, int lanes, Random random) {
    Rectangles level = new Rectangles(code.k(), weight);
    int limit = weight + filter.slack();
    List<BitVector> expected = new ArrayList<>();
    sums(code, BitVector.ofPositions(code.n()), 0, weight, limit, expected);
    Collector found = new Collector(code, limit);
    Sweeper sweeper = new Sweeper(new RowKeys(code.redundancy(), level, filter));
    for (long from = 0; from < level.units(); ) {
      long to = Math.min(level.units(), from + 1 + random.nextInt(300));
      assertThat(sweeper.sweep(from, to, lanes, found))
          .isEqualTo(level.wordsBefore(to) - level.wordsBefore(from));
      from = to;
    }
    assertThat(level.words()).isEqualTo(binomial(code.k(), weight).longValueExact());
    assertThat(found.words.size()).as("%s, %s", code, filter).isEqualTo(expected.size());
    assertThat(new HashSet<>(found.words).equals(new HashSet<>(expected)))
        .as("%s, %s", code, filter)
        .isTrue();
  }

  @Test
  void eachLevelVisitsEachOfItsWordsOnce() {
    for (int k = 1; k <= 13; k++) {
      LinearCode code = CodeSpec.parse("random:" + (k + 40) + "," + k + ",1");
      for (int weight = 1; weight <= k; weight++) {
        assertFindsJustTheLightWords(code, weight, Filter.best(40, 40, 1), 1, new Random(k));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 31, 33, 63, 64, 65, 128, 129, 300})
  void noFilterLosesALightWord(int redundancy) {
    Random random = new Random(redundancy);
    LinearCode code = CodeSpec.parse("random:" + (17 + redundancy) + ",17,2");
    int slack = (int) (redundancy / 2.0 - Math.sqrt(redundancy));
    for (int lanes : LANES) {
      for (int batches : new int[] {slack / 8 + 1, slack / 8 + 2, slack / 4 + 1}) {
        if (8 * batches - slack <= Sieve.MAX_WANTED) {
          assertFindsJustTheLightWords(
              code,
              4 + random.nextInt(2),
              new Filter(redundancy, slack, batches, true),
              lanes,
              random);
        }
      }
    }
  }

  /** Sides of several blocks and bands are too large to list, so planted words stand in for all. */
  @Test
  void findsPlantedWordsInLargeLevels() {
    Random random = new Random(1);
    int k = 62;
    Rectangles level = new Rectangles(k, 9);
    Rectangles.Rectangle rectangle = level.strip(level.units() / 2).rectangle();
    assertThat(rectangle.streamed().count()).isGreaterThan(Rectangles.BAND);
    Sieves.awaitWarm();
    for (int trial = 0; trial < 8; trial++) {
      int[] rows =
          Stream.of(rectangle.sliced(), rectangle.streamed())
              .flatMapToInt(side -> Arrays.stream(level.rows(side, random.nextLong(side.count()))))
              .toArray();
      int[] planted =
          IntStream.concat(Arrays.stream(rows), IntStream.of(rectangle.middle()))
              .filter(row -> row >= 0)
              .toArray();
      BitMatrix a = CodeSpec.parse("random:126,62,3").redundancy().copy();
      Arrays.fill(a.row(planted[0]), 0);
      Arrays.stream(planted).skip(1).forEach(row -> Bits.xor(a.row(planted[0]), a.row(row)));
      Collector found = new Collector(LinearCode.ofSystematic("planted", a), 9);
      new Sweeper(new RowKeys(a, level, new Filter(64, 0, 1, true)))
          .sweep(
              rectangle.firstUnit(),
              rectangle.firstUnit() + rectangle.blocks() * rectangle.streamed().count(),
              Sieves.readyLanes(),
              found);
      assertThat(found.words).containsExactly(BitVector.ofPositions(126, planted));
    }
  }

  @Test
  void largeLevelsHaveTheRightNumberOfWords() {
    for (int k : new int[] {20, 33, 50, 64, 96, 1000, 65_535}) {
      for (int weight = 1; weight <= k && binomial(k, weight).bitLength() < 62; weight++) {
        assertThat(new Rectangles(k, weight).words())
            .isEqualTo(binomial(k, weight).longValueExact());
      }
    }
  }

  @Test
  void bothSievesPassJustTheKeysWithEnoughEqualGroups() {
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      int batches = 1 + random.nextInt(20);
      int lanes = LANES[trial % LANES.length];
      int count = 1 + random.nextInt(64 * lanes);
      int mask = 0x11111111 * List.of(1, 3, 15).get(random.nextInt(3));
      int[] entries = random.ints((long) count * batches).map(key -> key & mask).toArray();
      int[] line = random.ints(batches).map(key -> key & mask).toArray();
      int[] equal =
          IntStream.range(0, count)
              .map(
                  entry ->
                      (int)
                          IntStream.range(0, 8 * batches)
                              .filter(
                                  g ->
                                      ((entries[entry * batches + g / 8] ^ line[g / 8])
                                                  >>> (4 * (g % 8))
                                              & 15)
                                          == 0)
                              .count())
              .toArray();
      int wanted = Math.clamp(equal[0] + random.nextLong(3), 1, Sieve.MAX_WANTED);
      char[] slots = new char[8 * batches];
      Sieve.spell(line, 1, batches, slots);
      Sieve sieve = Sieves.sieve(lanes, batches);
      sieve.load(entries, 0, count);
      int[] passed = sieve.next(slots, 0, 1, wanted) == 0 ? Bits.positions(sieve.hits) : new int[0];
      assertThat(passed)
          .isEqualTo(IntStream.range(0, count).filter(entry -> equal[entry] >= wanted).toArray());
    }
  }
}
