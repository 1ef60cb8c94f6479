package org.dmin.search.scout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.code.symmetry.Permutation;
import org.dmin.code.symmetry.TannerSymmetry;
import org.dmin.gf2.Rng;

/**
 * Shortens a quasi-cyclic code to a few random block columns. Wherever these outnumber the block
 * rows that they meet, they hold words whose weight does not grow with the lifting, and those are
 * often the lightest. The block columns are the orbits of the graph's automorphisms.
 */
final class OrbitChoice {
  /** Smaller orbits, on average, mean that there are no blocks to speak of. */
  private static final int LEAST_SIZE = 8;

  private static final int MOST_SPARE = 3;

  private final TannerGraph graph;
  private final List<int[]> orbits;

  OrbitChoice(TannerGraph graph) {
    this.graph = graph;
    orbits = Permutation.orbits(graph.positions(), TannerSymmetry.of(graph).generators());
  }

  boolean isOfUse() {
    return orbits.size() > MOST_SPARE && orbits.size() * LEAST_SIZE <= graph.positions();
  }

  /** Draws the orbits to keep, passes on all other positions, and returns a kept one. */
  int freezeOthers(IntConsumer frozen, Rng rng) {
    List<int[]> drawn = lowDegreesFirst(rng);
    BitSet met = new BitSet();
    int kept = 0;
    for (int positions = 0; kept < drawn.size() && positions <= met.cardinality(); kept++) {
      for (int position : drawn.get(kept)) {
        positions++;
        for (int check : graph.checksOf(position)) {
          met.set(check);
        }
      }
    }
    kept = Math.min(drawn.size(), kept + 1 + rng.nextInt(MOST_SPARE));
    for (int[] orbit : drawn.subList(kept, drawn.size())) {
      Arrays.stream(orbit).forEach(frozen);
    }
    int[] orbit = drawn.get(rng.nextInt(kept));
    return orbit[rng.nextInt(orbit.length)];
  }

  /** At random, but for a leaning to low degrees, and to punctured positions, which are free. */
  private List<int[]> lowDegreesFirst(Rng rng) {
    boolean steep = rng.nextBoolean();
    double[] keys = new double[orbits.size()];
    for (int i = 0; i < keys.length; i++) {
      int position = orbits.get(i)[0];
      int degree =
          graph.isPunctured(position) && rng.nextBoolean() ? 0 : graph.checksOf(position).length;
      keys[i] = (steep ? degree : Math.sqrt(degree)) * (1 + rng.nextDouble());
    }
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .map(orbits::get)
        .toList();
  }
}
