package org.dmin.code.symmetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.junit.jupiter.api.Test;

class TannerSymmetryTest {
  @Test
  void findsTheWholeGroupOfSmallGraphs() {
    List<Permutation> all =
        group(
            6,
            List.of(
                Permutation.of(6, p -> (p + 1) % 6), Permutation.of(6, p -> p < 2 ? 1 - p : p)));
    for (int seed = 0; seed < 60; seed++) {
      Rng rng = new Rng(seed, 0);
      int[][] checks = new int[1 + rng.nextInt(6)][];
      Arrays.setAll(checks, _ -> IntStream.range(0, 6).filter(_ -> rng.nextInt(3) == 0).toArray());
      TannerGraph graph =
          TannerGraph.of(6, checks).punctured(IntStream.range(0, seed % 3).toArray());
      Set<BitVector> rows = rows(graph, Permutation.identity(6));
      List<Permutation> expected =
          all.stream()
              .filter(g -> rows(graph, g).equals(rows))
              .filter(
                  g ->
                      Arrays.stream(graph.puncturedPositions())
                          .map(g::apply)
                          .allMatch(graph::isPunctured))
              .toList();
      assertThat(new HashSet<>(group(6, TannerSymmetry.of(graph).generators())))
          .isEqualTo(new HashSet<>(expected));
    }
  }

  @Test
  void findsTheShiftsAndTheSwapOfAShuffledBicycleCode() {
    int[] shuffle = IntStream.range(0, 62).toArray();
    new Rng(1, 0).shuffle(shuffle);
    TannerGraph x = circulants(shuffle, new int[] {0, 1, 12}, new int[] {0, 3, 8});
    TannerGraph z = circulants(shuffle, new int[] {0, -3, -8}, new int[] {0, -1, -12});
    TannerSymmetry symmetry = TannerSymmetry.of(x, z);
    assertThat(Permutation.orbits(62, symmetry.generators())).allMatch(orbit -> orbit.length >= 31);
    Permutation swap = symmetry.swap().orElseThrow();
    assertThat(rows(x, swap)).isEqualTo(rows(z, Permutation.identity(62)));
    assertThat(rows(z, swap)).isEqualTo(rows(x, Permutation.identity(62)));
    TannerGraph other = circulants(shuffle, new int[] {0, 1, 2}, new int[] {0, 3, 8});
    assertThat(TannerSymmetry.of(x, other).swap()).isEmpty();
  }

  private static TannerGraph circulants(int[] shuffle, int[] left, int[] right) {
    int[][] checks = new int[31][];
    Arrays.setAll(
        checks,
        c ->
            IntStream.concat(
                    Arrays.stream(left).map(e -> Math.floorMod(c + e, 31)),
                    Arrays.stream(right).map(e -> 31 + Math.floorMod(c + e, 31)))
                .map(p -> shuffle[p])
                .toArray());
    return TannerGraph.of(62, checks);
  }

  private static Set<BitVector> rows(TannerGraph graph, Permutation map) {
    return IntStream.range(0, graph.checks())
        .mapToObj(c -> map.apply(BitVector.ofPositions(graph.positions(), graph.positionsOf(c))))
        .collect(Collectors.toSet());
  }

  private static List<Permutation> group(int n, List<Permutation> generators) {
    List<Permutation> members = new ArrayList<>(List.of(Permutation.identity(n)));
    Set<Permutation> seen = new HashSet<>(members);
    for (int i = 0; i < members.size(); i++) {
      generators.stream().map(members.get(i)::then).filter(seen::add).forEach(members::add);
    }
    return members;
  }
}
