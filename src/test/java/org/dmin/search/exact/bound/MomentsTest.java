package org.dmin.search.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.Bits;
import org.junit.jupiter.api.Test;

/**
 * The moment bounds are facts about a group, whatever the code. So they are tried on every pair of
 * a set of coordinates and a vector, up to the group.
 */
class MomentsTest {
  private static final SymmetricCode TWO = new SymmetricCode(CodeSpec.parse("bch:15,7"), false);
  private static final SymmetricCode THREE = new SymmetricCode(CodeSpec.parse("rm:1,4"), false);

  @Test
  void holdUnderTheGroupThatTheyAreMadeFor() {
    assertThat(List.of(TWO.homogeneity, THREE.homogeneity)).containsExactly(2, 3);
    assertThat(faults(TWO, TWO)).isZero();
    assertThat(faults(THREE, THREE)).isZero();
  }

  @Test
  void theCubicBoundFailsUnderAMerelyTwoHomogeneousGroup() {
    assertThat(faults(TWO, THREE)).isPositive();
  }

  /** How often the bounds for one group rule out a vector that another group never shows. */
  private static int faults(SymmetricCode acting, SymmetricCode assumed) {
    List<int[]> orbits = orbits(acting);
    int faults = 0;
    for (int[] sets : orbits) {
      Moments moments = new Moments(assumed, List.of(Bits.positions(new long[] {sets[0]})));
      for (int[] images : orbits) {
        int least =
            Arrays.stream(images).map(x -> Integer.bitCount(x & sets[0])).min().orElseThrow();
        if (least > 0 && moments.seen(Integer.bitCount(images[0]), new int[] {least - 1}, 1)) {
          faults++;
        }
      }
    }
    return faults;
  }

  /** Of all nonzero vectors, as masks. */
  private static List<int[]> orbits(SymmetricCode symmetric) {
    int n = symmetric.code.n();
    BitSet met = new BitSet();
    List<int[]> orbits = new ArrayList<>();
    for (int start = 1; start < 1 << n; start = met.nextClearBit(start)) {
      List<Integer> orbit = new ArrayList<>(List.of(start));
      met.set(start);
      for (int i = 0; i < orbit.size(); i++) {
        int[] ones = Bits.positions(new long[] {orbit.get(i)});
        for (Permutation g : symmetric.generators) {
          int image = Arrays.stream(ones).map(x -> 1 << g.apply(x)).sum();
          if (!met.get(image)) {
            met.set(image);
            orbit.add(image);
          }
        }
      }
      orbits.add(orbit.stream().mapToInt(x -> x).toArray());
    }
    return orbits;
  }
}
