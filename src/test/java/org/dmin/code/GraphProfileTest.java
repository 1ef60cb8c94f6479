package org.dmin.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Rng;
import org.junit.jupiter.api.Test;

class GraphProfileTest {
  private static final int FAR = 1000;

  @Test
  void theGirthIsOneMoreThanTheShortestWayRoundAnEdge() {
    Set<Integer> met = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      Rng rng = new Rng(seed, 0);
      BitMatrix h = new BitMatrix(9, 12);
      for (int ones = 14 + rng.nextInt(12); ones > 0; ones--) {
        h.set(rng.nextInt(9), rng.nextInt(12));
      }
      int expected = FAR;
      for (int r = 0; r < h.rows(); r++) {
        for (int c : h.ones(r)) {
          h.flip(r, c);
          expected = Math.min(expected, 1 + distance(h, r, c));
          h.flip(r, c);
        }
      }
      assertThat(GraphProfile.of(TannerGraph.of(h)).girth().orElse(FAR)).isEqualTo(expected);
      met.add(expected);
    }
    assertThat(met).contains(4, 6, 8, 10, FAR);
  }

  /** From a row to a column, by relaxing every edge again and again. */
  private static int distance(BitMatrix h, int row, int column) {
    int[] rows = new int[h.rows()];
    int[] columns = new int[h.columns()];
    Arrays.fill(rows, FAR);
    Arrays.fill(columns, FAR);
    rows[row] = 0;
    for (int i = 0; i < h.rows() * h.columns(); i++) {
      int r = i % h.rows();
      for (int c : h.ones(r)) {
        rows[r] = Math.min(rows[r], columns[c] + 1);
      }
      for (int c : h.ones(r)) {
        columns[c] = Math.min(columns[c], rows[r] + 1);
      }
    }
    return columns[column];
  }

  @Test
  void oneLongCycle() {
    int n = 60_000;
    int[][] ring =
        IntStream.range(0, n).mapToObj(c -> new int[] {c, (c + 1) % n}).toArray(int[][]::new);
    GraphProfile profile = GraphProfile.of(TannerGraph.of(n + 1, ring));
    assertThat(profile.girth()).hasValue(2 * n);
    assertThat(profile.columnDegrees()).isEqualTo(Map.of(0, 1, 2, n));
    assertThat(profile.rowDegrees()).isEqualTo(Map.of(2, n));
  }
}
