package org.dmin.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.junit.jupiter.api.Test;

/** The answers from the checks, against those from a generator with its columns dropped. */
class SparseFormTest {
  @Test
  void agreesWithTheDenseForm() {
    int symmetric = 0;
    int[] divisors = new int[5];
    for (int seed = 0; seed < 600; seed++) {
      Rng rng = new Rng(seed, 0);
      int z = 1 + rng.nextInt(seed % 20 == 0 ? 40 : 5);
      TannerGraph graph = graph(rng, z);
      SparseForm sparse = new SparseForm(graph);
      int n = graph.length();
      SystematicForm dense =
          SystematicForm.ofGenerator(
              SystematicForm.ofParityCheck(graph.matrix())
                  .generator()
                  .selectColumns(IntStream.range(0, n).map(graph::positionOf).toArray()));
      assertThat(sparse.k()).as("seed %d", seed).isEqualTo(dense.k());
      if (dense.k() == 0) {
        continue;
      }
      assertThat(sparse.systematic().hash()).isEqualTo(dense.hash());
      assertThat(sparse.divisor()).isEqualTo(dense.divisor());
      divisors[sparse.divisor()]++;
      assertThat(sparse.wordUpToWeightTwo().map(BitVector::weight))
          .isEqualTo(dense.wordUpToWeightTwo().map(BitVector::weight));
      int[] word = sparse.quickWord().positions();
      assertThat(word.length > 0 && dense.contains(word) && sparse.contains(word)).isTrue();
      assertEvenOnEveryCheck(graph, sparse.completed(word));
      int[] other = sparse.quickWord().plus(BitVector.ofPositions(n, rng.nextInt(n))).positions();
      assertThat(sparse.contains(other)).isEqualTo(dense.contains(other));
      IntUnaryOperator shift = x -> x - x % z + (x + 1) % z;
      for (IntUnaryOperator map : new IntUnaryOperator[] {shift, x -> n - 1 - x}) {
        assertThat(sparse.isKeptBy(map)).isEqualTo(dense.isKeptBy(map));
      }
      symmetric += z > 1 && sparse.isKeptBy(shift) ? 1 : 0;
    }
    assertThat(symmetric).isGreaterThan(100);
    assertThat(new int[] {divisors[1], divisors[2], divisors[4]}).doesNotContain(0);
  }

  private static void assertEvenOnEveryCheck(TannerGraph graph, int[] positions) {
    BitVector word = BitVector.ofPositions(graph.positions(), positions);
    assertThat(IntStream.range(0, graph.checks()))
        .allMatch(c -> Arrays.stream(graph.positionsOf(c)).filter(word::get).count() % 2 == 0);
  }

  /** Quasi-cyclic, at times with the symmetry hidden or spoilt, and with blocks punctured. */
  private static TannerGraph graph(Rng rng, int z) {
    int rows = 1 + rng.nextInt(5);
    int columns = 3 + rng.nextInt(5);
    BitMatrix h = new BitMatrix(rows * z, columns * z);
    for (int ones = rows * columns * (1 + rng.nextInt(3)) / 2; ones > 0; ones--) {
      int r = rng.nextInt(rows);
      int c = rng.nextInt(columns);
      int shift = rng.nextInt(z);
      for (int i = 0; i < z; i++) {
        h.flip(r * z + i, c * z + (i + shift) % z);
      }
    }
    switch (rng.nextInt(4)) {
      case 0 -> h.flip(0, 0);
      case 1 -> Arrays.stream(h.ones(h.rows() - 1)).forEach(c -> h.flip(0, c));
      default -> {}
    }
    return TannerGraph.of(h).punctured(IntStream.range(z, z + rng.nextInt(3) * z).toArray());
  }
}
