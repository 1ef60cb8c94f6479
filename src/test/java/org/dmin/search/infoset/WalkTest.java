package org.dmin.search.infoset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WalkTest {
  /** Counts the sightings of one word, and checks every word that it is given. */
  private static final class Watch implements Sink {
    private final LinearCode code;
    private final BitVector planted;
    private boolean seen;

    Watch(LinearCode code, BitVector planted) {
      this.code = code;
      this.planted = planted;
    }

    @Override
    public int limit() {
      return planted.weight();
    }

    @Override
    public int aim() {
      return planted.weight();
    }

    @Override
    public void add(BitVector word) {
      assertThat(code.contains(word)).isTrue();
      seen |= word.equals(planted);
    }

    @Override
    public void count(long evaluations) {}
  }

  /** The miss chance that users see rests on this model. */
  @ParameterizedTest
  @CsvSource({
    "256, 128, 14, true",
    "400, 200, 15, true",
    "300, 150, 14, true",
    "120, 20, 22, false"
  })
  void aPlantedWordShowsAboutAsOftenAsTheModelSays(int n, int k, int weight, boolean collides) {
    Rng rng = new Rng(n, 0);
    int[] positions = IntStream.range(0, n).toArray();
    rng.shuffle(positions);
    BitVector planted = BitVector.ofPositions(n, Arrays.copyOf(positions, weight));
    BitMatrix generator = CodeSpec.parse("random:" + n + "," + k + ",1").generator();
    System.arraycopy(planted.toWords(), 0, generator.row(0), 0, Bits.words(n));
    LinearCode code = LinearCode.ofGenerator("planted", generator);
    CostModel model = CostModel.of(n, k);
    IsdTuning tuning = model.tuning(weight);
    assertThat(tuning.collisions() != null).isEqualTo(collides);
    Walk walk = new Walk(new InformationSet(code), model);
    Collider collider = new Collider();
    int sightings = 0;
    for (int i = 0; i < 100 / tuning.chance(); i++) {
      Watch watch = new Watch(code, planted);
      walk.advance(0, watch, collider, rng, () -> true);
      sightings += watch.seen ? 1 : 0;
    }
    assertThat(sightings).isBetween(65, 160);
  }

  @Test
  void swapsKeepTheCode() {
    for (int seed = 0; seed < 200; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      InformationSet set = new InformationSet(code);
      Rng rng = new Rng(seed, 0);
      IntStream.range(0, 30).forEach(_ -> set.swapAtRandom(rng));
      BitMatrix rows =
          BitMatrix.of(code.n(), IntStream.range(0, code.k()).mapToObj(set::word).toList());
      assertThat(LinearCode.ofGenerator("moved", rows).fingerprint()).isEqualTo(code.fingerprint());
    }
  }

  @Test
  void aFixedSubcodeHoldsJustTheWordsConstantOnItsOrbits() {
    for (int seed = 0; seed < 400; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      if (code.k() <= 10 && !code.structure().automorphisms().isEmpty()) {
        Rng rng = new Rng(seed, 0);
        List<int[]> orbits =
            new Subgroups(code.structure().automorphisms(), rng).draw(code.n(), rng);
        long constant =
            LongStream.range(0, 1L << code.k())
                .mapToObj(message -> code.encode(new long[] {message}))
                .filter(
                    word ->
                        orbits.stream()
                            .allMatch(
                                orbit ->
                                    Arrays.stream(orbit)
                                        .allMatch(c -> word.get(c) == word.get(orbit[0]))))
                .count();
        assertThat(
                1L
                    << Subcode.fixed(code.parityCheck().transpose(), null, orbits, () -> true)
                        .map(Subcode::dimension)
                        .orElse(0))
            .isEqualTo(constant);
      }
    }
  }
}
