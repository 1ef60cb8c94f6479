package org.dmin.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.MutationRate;
import org.dmin.search.genetic.operator.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorsTest {
  private static final LinearCode CODE = CodeSpec.parse("random:200,100,1");
  private static final int DRAWS = 20_000;

  private final MessageGenome genome = new MessageGenome(CODE, 6);
  private final Rng rng = new Rng(1, 0);

  private static int[] information(long[] genes) {
    return Bits.positions(Arrays.copyOf(genes, 2));
  }

  @ParameterizedTest
  @CsvSource({"ONE_POINT, 1, 1", "TWO_POINT, 2, 2", "UNIFORM, 25, 75"})
  void crossoverMakesItsNumberOfCuts(Crossover crossover, int fewest, int most) {
    Set<BitVector> masks = new HashSet<>();
    long[] mask = new long[2];
    for (int i = 0; i < 2000; i++) {
      crossover.drawMask(mask, 100, rng);
      assertThat(mask[1] >>> 36).isZero();
      assertThat(
              (int)
                  IntStream.range(1, 100)
                      .filter(b -> Bits.get(mask, b) != Bits.get(mask, b - 1))
                      .count())
          .isBetween(fewest, most);
      masks.add(BitVector.ofWords(100, mask));
    }
    assertThat(masks.size()).isGreaterThanOrEqualTo(99);
  }

  @Test
  void crossingExchangesJustTheMaskedBitsAndKeepsCodewords() {
    long[] one = new long[genome.size()];
    long[] other = new long[genome.size()];
    long[] mask = new long[2];
    Genome dense = new MessageGenome(CODE, 60);
    dense.randomize(one, rng);
    dense.randomize(other, rng);
    for (int i = 0; i < 100; i++) {
      long[] first = one.clone();
      long[] second = other.clone();
      Crossover.UNIFORM.drawMask(mask, 100, rng);
      genome.cross(one, other, mask, rng);
      for (int w = 0; w < 2; w++) {
        assertThat(one[w]).isEqualTo((first[w] & ~mask[w]) | (second[w] & mask[w]));
        assertThat(other[w]).isEqualTo((second[w] & ~mask[w]) | (first[w] & mask[w]));
      }
      assertThat(genome.fitness(other)).isEqualTo(genome.codeword(other).weight());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.02, 0.5, 1})
  void classicMutationFlipsEachBitAtItsRate(double rate) {
    int[] flips = new int[100];
    for (int i = 0; i < DRAWS; i++) {
      long[] genes = new long[genome.size()];
      genome.mutate(genes, new MutationRate(rate), rng);
      for (int bit : information(genes)) {
        flips[bit]++;
      }
    }
    for (int count : flips) {
      assertThat((double) count)
          .isCloseTo(DRAWS * rate, within(4.5 * Math.sqrt(DRAWS * rate * (1 - rate))));
    }
  }

  @Test
  void greedyMutationTakesTheBestSingleFlipOrNone() {
    int unchanged = 0;
    for (int i = 0; i < 200; i++) {
      long[] genes = new long[genome.size()];
      genome.randomize(genes, rng);
      for (int step = 0; step < 3; step++) {
        BitVector word = genome.codeword(genes);
        int best =
            IntStream.range(0, 100)
                .map(bit -> word.plus(CODE.generatorRow(bit)).weight())
                .filter(w -> w > 0)
                .min()
                .orElseThrow();
        genome.improve(genes, rng);
        assertThat(genome.fitness(genes)).isEqualTo(Math.min(best, word.weight()));
        unchanged += genome.codeword(genes).equals(word) ? 1 : 0;
      }
    }
    assertThat(unchanged).isBetween(1, 599);
  }

  @Test
  void initialWeightsAreUniformAndTheZeroWordIsWorst() {
    int[] counts = new int[7];
    for (int i = 0; i < 6000; i++) {
      long[] genes = new long[genome.size()];
      assertThat(genome.fitness(genes)).isEqualTo(200);
      genome.randomize(genes, rng);
      counts[information(genes).length]++;
    }
    assertThat(counts[0]).isZero();
    for (int weight = 1; weight <= 6; weight++) {
      assertThat(counts[weight]).isBetween(880, 1120);
    }
  }

  /** Among weights 10, 11, 13 and 14. */
  @ParameterizedTest
  @CsvSource({
    "RANDOM, 2, 1 1 1 1",
    "TOURNAMENT, 2, 7 5 3 1",
    "TOURNAMENT, 3, 37 19 7 1",
    "ROULETTE, 2, 5 4 2 1"
  })
  void selectionHasItsOdds(Selection selection, int size, String odds) {
    Selector selector = new Selector(selection, size, 4);
    selector.prepare(List.of(10, 11, 13, 14)::get);
    int[] picks = new int[4];
    for (int i = 0; i < DRAWS; i++) {
      picks[selector.pick(rng)]++;
    }
    double[] expected =
        Arrays.stream(odds.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    for (int rank = 0; rank < 4; rank++) {
      assertThat((double) picks[rank] / DRAWS)
          .isCloseTo(expected[rank] / Arrays.stream(expected).sum(), within(0.012));
    }
  }
}
