package org.dmin.search.exact.bound;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.symmetry.Permutation;
import org.dmin.code.symmetry.Structure;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * The code that a proof enumerates, with the verified group that it relies on.
 *
 * <p>That is the extended code where its group is transitive, since it has the larger group. A
 * count takes the user's code and its shift alone, because it walks the orbit of every word that it
 * counts.
 */
public final class SymmetricCode {
  /** Up to this length the sums of {@link Moments} fit a long. */
  private static final int LONGEST_FOR_MOMENTS = 1024;

  public final LinearCode original;
  public final LinearCode code;
  public final boolean counting;
  final List<Permutation> generators;
  final List<int[]> orbits;

  /**
   * The greatest t, up to 3, such that the group is known to take any t coordinates to any other t.
   */
  final int homogeneity;

  private final Structure.@Nullable Extension extension;

  public SymmetricCode(LinearCode original, boolean counting) {
    this.original = original;
    this.counting = counting;
    extension = counting ? null : original.structure().extension().orElse(null);
    code = extension == null ? original : extension.code();
    generators =
        counting ? code.structure().shift().stream().toList() : code.structure().automorphisms();
    orbits = Permutation.orbits(code.n(), generators);
    homogeneity =
        orbits.size() > 1
            ? 0
            : code.n() < 4 || code.n() > LONGEST_FOR_MOMENTS
                ? 1
                : Math.max(homogeneityAt(0), homogeneityAt(code.n() - 1));
  }

  boolean extended() {
    return extension != null;
  }

  /**
   * What saved levels and counts depend on besides the sets: which code was enumerated, and under
   * which shift its words were counted. A dmin that finds other structure must not go on from them.
   */
  public String ground() {
    return (extended() ? "extended" : "own")
        + (counting && !generators.isEmpty()
            ? " "
                + Integer.toHexString(
                    Arrays.hashCode(
                        IntStream.range(0, code.n()).map(generators.getFirst()::apply).toArray()))
            : "");
  }

  /**
   * Whether the group is transitive, and one of its members slides this set, one coordinate a step,
   * round a cycle of all coordinates or all but one. A word's weight on the set then takes every
   * value between its least and its greatest.
   */
  public boolean slides(int[] set) {
    BitVector members = BitVector.ofPositions(code.n(), set);
    return homogeneity > 0
        && generators.stream()
            .filter(g -> g.apply(members).plus(members).weight() == 2)
            .flatMap(g -> Permutation.orbits(code.n(), List.of(g)).stream())
            .anyMatch(
                cycle ->
                    cycle.length >= code.n() - 1
                        && Arrays.stream(cycle).filter(members::get).count() == set.length);
  }

  int divisor() {
    return code.structure().divisor();
  }

  /**
   * The greatest weight to look for here, in order to rule out weights below a goal in the user's
   * code.
   */
  public int limit(int goal) {
    return (goal - (extended() ? 0 : 1)) / divisor() * divisor();
  }

  /** What a bound on the weights here says of those in the user's code. */
  int originalBound(int bound) {
    return extended() ? bound - 1 : bound;
  }

  /** A word of the user's code that is as good as this one. */
  BitVector originalWord(BitVector word) {
    return extension == null ? word : extension.puncture(word);
  }

  /**
   * A transitive group is as homogeneous as a point's stabiliser is on the other points, plus one.
   */
  private int homogeneityAt(int point) {
    List<Permutation> fixing = generators.stream().filter(g -> g.apply(point) == point).toList();
    int n = code.n();
    if (Permutation.orbits(n, fixing).size() > 2) {
      return 1;
    }
    return pairOrbitSize(fixing, 1, 2) == (n - 1) * (n - 2) / 2 ? 3 : 2;
  }

  private int pairOrbitSize(List<Permutation> group, int first, int second) {
    int n = code.n();
    boolean[] seen = new boolean[n * n];
    int[] queue = new int[n * n / 2];
    queue[0] = first * n + second;
    seen[queue[0]] = true;
    int size = 1;
    for (int next = 0; next < size; next++) {
      for (Permutation g : group) {
        int x = g.apply(queue[next] / n);
        int y = g.apply(queue[next] % n);
        int pair = Math.min(x, y) * n + Math.max(x, y);
        if (!seen[pair]) {
          seen[pair] = true;
          queue[size++] = pair;
        }
      }
    }
    return size;
  }
}
