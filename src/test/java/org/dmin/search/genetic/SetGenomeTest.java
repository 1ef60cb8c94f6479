package org.dmin.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.CssOracle;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.Crossover;
import org.dmin.search.genetic.operator.MutationRate;
import org.junit.jupiter.api.Test;

class SetGenomeTest {
  @Test
  void everyOperatorLeavesAnInformationSetWeighedAsBruteForceDoes() {
    for (int seed = 0; seed < 120; seed++) {
      LinearCode code =
          seed % 2 == 0
              ? Oracle.smallCode(seed)
              : CssOracle.smallCode(seed).css().orElseThrow().side(Pauli.X);
      if (code.k() > 12) {
        continue;
      }
      List<BitVector> words =
          IntStream.range(1, 1 << code.k()).mapToObj(m -> code.encode(new long[] {m})).toList();
      SetGenome genome = new SetGenome(code, () -> true);
      Rng rng = new Rng(seed, 0);
      long[] one = new long[genome.size()];
      long[] other = new long[genome.size()];
      genome.randomize(one, rng);
      genome.randomize(other, rng);
      check(code, words, genome, one);

      long[] mask = new long[genes(code, one).toWords().length];
      Crossover.UNIFORM.drawMask(mask, code.n(), rng);
      BitVector before = genes(code, one);
      BitVector differ = before.plus(genes(code, other));
      genome.cross(one, other, mask, rng);
      assertThat(before.plus(genes(code, one)).positions())
          .matches(moved -> Arrays.stream(moved).allMatch(differ::get), "shared positions stay");
      check(code, words, genome, other);

      genome.mutate(one, new MutationRate(0.3), rng);
      check(code, words, genome, one);
      long fitness = genome.fitness(one);
      genome.improve(one, rng);
      assertThat(genome.fitness(one)).isLessThanOrEqualTo(fitness);
      check(code, words, genome, one);
    }
  }

  private static void check(
      LinearCode code, List<BitVector> words, SetGenome genome, long[] individual) {
    int[] set = genes(code, individual).positions();
    assertThat(set).hasSize(code.k());
    int lightest = Integer.MAX_VALUE;
    for (BitVector word : words) {
      long ones = Arrays.stream(set).filter(word::get).count();
      assertThat(ones).isPositive();
      if (ones <= 2 && code.counts(word)) {
        lightest = Math.min(lightest, word.weight());
      }
    }
    assertThat(genome.weight(genome.fitness(individual))).as("%s", code).isEqualTo(lightest);
    BitVector word = genome.codeword(individual);
    assertThat(word.weight()).isEqualTo(lightest);
    assertThat(code.counts(word)).isTrue();
  }

  private static BitVector genes(LinearCode code, long[] individual) {
    return BitVector.ofWords(code.n(), individual);
  }
}
