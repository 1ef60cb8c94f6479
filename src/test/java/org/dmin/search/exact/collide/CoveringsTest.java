package org.dmin.search.exact.collide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.gf2.Bits;
import org.junit.jupiter.api.Test;

/** Both coverings, tried on every vector and every subset at small sizes. */
class CoveringsTest {
  @Test
  void everyLightVectorIsZeroOnItsFirstWindow() {
    for (int columns = 1; columns <= 11; columns++) {
      for (int t = 0; t < Math.min(columns, 7); t++) {
        for (int parts = 1; parts <= t + 1; parts++) {
          Windows windows =
              Windows.of(Covering.split(columns, parts), Covering.split(t + 1, parts));
          int[] masks =
              IntStream.range(0, windows.count()).map(w -> mask(windows.columns(w))).toArray();
          for (int vector = 0; vector < 1 << columns; vector++) {
            int first = 0;
            while (first < masks.length && (masks[first] & vector) != 0) {
              first++;
            }
            int found = windows.firstZero(Bits.positions(new long[] {vector}));
            if (found != (first < masks.length ? first : -1)
                || (found < 0 && Integer.bitCount(vector) <= t)) {
              fail("%d columns in %d parts, t = %d: vector %d", columns, parts, t, vector);
            }
          }
        }
      }
    }
  }

  @Test
  void everySubsetLiesInExactlyOneJoin() {
    Random random = new Random(1);
    for (int k = 1; k <= 12; k++) {
      for (int r = 1; r <= k; r++) {
        int[] anyCuts = random.ints(r, -k, 1).sorted().map(cut -> -cut).toArray();
        for (int[] cuts : List.of(Join.cuts(k, r), anyCuts)) {
          List<Join> joins = Join.of(k, cuts);
          for (int subset = 0; subset < 1 << k; subset++) {
            int[] rows = Bits.positions(new long[] {subset});
            int all = k;
            if (rows.length == r && joins.stream().filter(j -> holds(j, rows, all)).count() != 1) {
              fail("cuts %s of %d rows: %s", Arrays.toString(cuts), k, Arrays.toString(rows));
            }
          }
        }
      }
    }
  }

  @Test
  void theHalvesOfLargeLevelsAreAboutTheSquareRoot() {
    for (int[] level : new int[][] {{96, 9}, {112, 11}, {71, 15}, {5243, 4}}) {
      List<Join> joins = Join.of(level[0], Join.cuts(level[0], level[1]));
      double words = Join.binomial(level[0], level[1]);
      assertThat(joins.stream().mapToDouble(j -> j.low().count() + j.high().count()).sum())
          .isLessThan(5.6 * Math.sqrt(words));
      assertThat(joins.stream().mapToDouble(j -> j.sums(level[0])).sum() / words)
          .isBetween(0.9, 1.1);
    }
  }

  private static boolean holds(Join join, int[] rows, int k) {
    int low = join.low().size();
    return (low == 0 || rows[low - 1] < join.low().rows())
        && (low == rows.length || rows[low] >= k - join.high().rows());
  }

  private static int mask(int[] columns) {
    return Arrays.stream(columns).map(column -> 1 << column).sum();
  }
}
