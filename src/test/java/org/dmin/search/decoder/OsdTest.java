package org.dmin.search.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Echelon;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OsdTest {
  /**
   * The reference: every codeword within so many flips of the hard decision on the decoder's own
   * information set.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void choosesTheClosestCandidateAndKeepsTheLightest(int order) {
    for (int seed = 0; seed < 150; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      if (code.k() > 10) {
        continue;
      }
      Random random = new Random(seed);
      Finds finds = new Finds(code.n());
      Osd decoder = new Osd(code, order, new Rng(seed, 0), () -> true);
      int lightest = Integer.MAX_VALUE;
      for (int round = 0; round < 4; round++) {
        double share = round % 2 == 0 ? 1 : 0.15;
        double[] y =
            DoubleStream.generate(
                    () -> -1 + (random.nextDouble() < share ? 3 * random.nextGaussian() : 0))
                .limit(code.n())
                .toArray();
        int weight = decoder.decode(y, finds);
        int[] basis = decoder.insight().informationSet().positions();
        assertThat(reliability(basis, y))
            .isCloseTo(reliability(mostReliable(code, y), y), within(1e-9));
        List<BitVector> candidates =
            LongStream.range(0, 1L << code.k())
                .mapToObj(message -> code.encode(new long[] {message}))
                .filter(
                    word ->
                        Arrays.stream(basis).filter(c -> word.get(c) != (y[c] > 0)).count()
                            <= order)
                .toList();
        assertThat(distance(decoder.insight().decision(), y))
            .isCloseTo(
                candidates.stream().mapToDouble(word -> distance(word, y)).min().orElseThrow(),
                within(1e-9));
        assertThat(weight).isEqualTo(decoder.insight().decision().weight());
        lightest =
            candidates.stream()
                .mapToInt(BitVector::weight)
                .filter(w -> w > 0)
                .reduce(lightest, Math::min);
        assertThat(finds.best()).isEqualTo(lightest);
      }
    }
  }

  private static int[] mostReliable(LinearCode code, double[] y) {
    return Echelon.of(
            code.generator(),
            IntStream.range(0, y.length)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -Math.abs(y[c])))
                .mapToInt(c -> c)
                .toArray())
        .pivots();
  }

  private static double reliability(int[] positions, double[] y) {
    return Arrays.stream(positions).mapToDouble(c -> Math.abs(y[c])).sum();
  }

  private static double distance(BitVector word, double[] y) {
    return IntStream.range(0, y.length)
        .mapToDouble(c -> Math.pow(y[c] - (word.get(c) ? 1 : -1), 2))
        .sum();
  }

  @Test
  void tiesAreBrokenAtRandom() {
    LinearCode code = CodeSpec.parse("qr:47");
    Osd decoder = new Osd(code, 0, new Rng(1, 0), () -> true);
    double[] y = DoubleStream.generate(() -> -1).limit(47).toArray();
    int[] chosen = new int[47];
    for (int i = 0; i < 1000; i++) {
      assertThat(decoder.decode(y, new Finds(0))).isZero();
      Arrays.stream(decoder.insight().informationSet().positions()).forEach(c -> chosen[c]++);
    }
    for (int count : chosen) {
      assertThat(count).isBetween(440, 580);
    }
  }
}
