package org.dmin.search.decoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.CssOracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.code.family.Ensembles;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Echelon;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.junit.jupiter.api.Test;

class IterativeDecoderTest {
  /** Irregular, with redundant and empty checks, and columns of degree 0 and 1. */
  private static TannerGraph randomGraph(int n, Rng rng) {
    int[] positions = IntStream.range(0, n).toArray();
    int[][] checks = new int[1 + rng.nextInt(n - 1)][];
    for (int c = 0; c < checks.length; c++) {
      int size = rng.nextInt(Math.min(n, 9));
      rng.drawToFront(positions, size);
      checks[c] = c > 0 && rng.nextInt(8) == 0 ? checks[c - 1] : Arrays.copyOf(positions, size);
    }
    return TannerGraph.of(n, checks);
  }

  private static int[] shuffled(int n, Rng rng) {
    int[] order = IntStream.range(0, n).toArray();
    rng.shuffle(order);
    return order;
  }

  private static List<BitVector> sweep(SparseOsd osd, int[] suspects, int order) {
    List<BitVector> words = new ArrayList<>();
    long _ =
        osd.sweep(
            suspects,
            order,
            new SparseOsd.Candidates() {
              @Override
              public int limit() {
                return suspects.length;
              }

              @Override
              public void add(BitVector word) {
                words.add(word);
              }
            });
    return words;
  }

  /** The reference is dense elimination of the generator, from the most reliable column on. */
  @Test
  void theRowsAreTheLeastReliableOfTheSystematicGenerator() {
    for (int seed = 0; seed < 200; seed++) {
      Rng rng = new Rng(seed, 0);
      TannerGraph graph =
          seed % 50 == 0 ? Ensembles.regular(600 + 6 * seed) : randomGraph(3 + seed, rng);
      int n = graph.positions();
      LinearCode code = LinearCode.ofNullSpace("dense", graph.matrix());
      int[] suspects = shuffled(n, rng);
      int[] pivots =
          Echelon.of(
                  code.generator(), IntStream.range(0, n).map(i -> suspects[n - 1 - i]).toArray())
              .pivots();
      SparseOsd osd = new SparseOsd(new FlatGraph(graph), null, n);
      List<BitVector> rows = sweep(osd, suspects, 1);
      assertThat(rows).hasSize(Math.min(64, code.k())).allMatch(code::contains);
      for (int i = 0; i < rows.size(); i++) {
        assertThat(Arrays.stream(pivots).filter(rows.get(i)::get))
            .containsExactly(pivots[pivots.length - 1 - i]);
      }
      assertThat(BitVector.ofPositions(n, osd.informationPositions()))
          .isEqualTo(BitVector.ofPositions(n, pivots));
    }
  }

  @Test
  void aShallowEliminationGivesTheFirstOfTheSameRows() {
    FlatGraph graph = new FlatGraph(Ensembles.regular(1200));
    int[] suspects = shuffled(1200, new Rng(1, 0));
    List<BitVector> all = sweep(new SparseOsd(graph, null, 1200), suspects, 1);
    Set<Integer> counts = new HashSet<>();
    for (int depth = 1; depth < 120; depth += 7) {
      List<BitVector> some = sweep(new SparseOsd(graph, null, depth), suspects, 1);
      assertThat(some).isEqualTo(all.subList(0, some.size()));
      counts.add(some.size());
    }
    assertThat(counts).contains(0, 64).hasSizeGreaterThan(4);
  }

  @Test
  void orderThreeListsJustTheWordsThatCountOfACodeOfDimensionThree() {
    int tried = 0;
    for (int seed = 0; seed < 200; seed++) {
      Rng rng = new Rng(seed, 1);
      LinearCode code =
          seed % 2 == 0
              ? CssOracle.smallCode(seed).css().orElseThrow().side(Pauli.X)
              : puncturedOrNull(randomGraph(8, rng).punctured(rng.nextInt(8)));
      if (code == null || code.k() > 8) {
        continue;
      }
      TannerGraph graph = code.tannerGraph().orElseThrow();
      List<BitVector> counting =
          LongStream.range(0, 1L << code.k())
              .mapToObj(message -> code.encode(new long[] {message}))
              .filter(code::counts)
              .toList();
      List<BitVector> listed =
          sweep(
              new SparseOsd(new FlatGraph(graph), code.logicals().orElse(null), 64),
              shuffled(graph.positions(), rng),
              3);
      assertThat(listed).isNotEmpty().isSubsetOf(counting);
      if (code.k() <= 3) {
        assertThat(listed).containsAll(counting);
        tried++;
      }
    }
    assertThat(tried).isGreaterThan(10);
  }

  private static LinearCode puncturedOrNull(TannerGraph graph) {
    try {
      return LinearCode.ofChecks("punctured", graph);
    } catch (BadInputException _) {
      return null;
    }
  }

  @Test
  void theRulesFollowTheirFormulas() {
    Rng rng = new Rng(2, 0);
    int[] positions = {0, 1, 2, 3, 4};
    for (int round = 0; round < 200; round++) {
      int[] heard = IntStream.range(0, 5).map(_ -> rng.nextInt(3000) - 1000).toArray();
      int parity = -(round % 2);
      int[] exact = new int[5];
      int[] least = new int[5];
      int[] beliefs = heard.clone();
      new CheckRule.SumProduct().update(positions, exact, 0, 5, parity, beliefs, beliefs);
      new CheckRule.MinSum(128).update(positions, least, 0, 5, parity, heard, new int[5]);
      for (int p : positions) {
        int[] others = IntStream.range(0, 5).filter(q -> q != p).map(q -> heard[q]).toArray();
        double product =
            Arrays.stream(others)
                .mapToDouble(x -> Math.tanh(x / 2.0 / CheckRule.UNIT))
                .reduce(1 + 2 * parity, (a, b) -> a * b);
        assertThat((double) exact[p])
            .isCloseTo(CheckRule.UNIT * Math.log((1 + product) / (1 - product)), within(4.0));
        assertThat(beliefs[p]).isEqualTo(heard[p] + exact[p]);
        assertThat(least[p])
            .isEqualTo(
                (int) Math.signum(product)
                    * (Arrays.stream(others).map(Math::abs).min().orElseThrow() / 2));
      }
    }
  }

  @Test
  void aNoisyCodewordIsDecoded() {
    TannerGraph graph = Ensembles.regular(240);
    LinearCode code = LinearCode.ofChecks("regular", graph);
    Rng rng = new Rng(3, 0);
    for (CheckRule rule : List.of(new CheckRule.MinSum(230), new CheckRule.SumProduct())) {
      for (Propagation.Flow flow : Propagation.Flow.values()) {
        Decoder decoder =
            new IterativeDecoder(
                code,
                new FlatGraph(graph),
                new IterativeDecoder.Routine(rule, flow, 20, 0),
                rng,
                () -> true);
        BitVector sent = code.encode(new long[] {rng.nextLong(), rng.nextLong() >>> 10});
        double[] y =
            IntStream.range(0, 240)
                .mapToDouble(c -> sent.get(c) == (c % 60 > 0) ? 1 : -1)
                .toArray();
        assertThat(decoder.decode(y, new Finds(0))).isEqualTo(sent.weight());
        assertThat(decoder.insight().decision()).isEqualTo(sent);
      }
    }
  }
}
