package org.dmin.search.exact.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dmin.code.TannerGraph;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;

/**
 * The orbits of the coordinates, in the order of the search. Each word has an image that holds the
 * first member, the root, of the first orbit that it meets.
 */
final class RootOrbits {
  private final List<Permutation> generators;
  private final List<int[]> orbits;
  private final int[] sizeBefore;
  private final int[] orbitOf;

  RootOrbits(TannerGraph graph, List<Permutation> generators) {
    this.generators = generators;
    // High degrees first: their trees are small, and without them the bound is stronger.
    Comparator<int[]> byDegree =
        Comparator.comparingInt(orbit -> -graph.checksOf(graph.positionOf(orbit[0])).length);
    orbits =
        Permutation.orbits(graph.length(), generators).stream()
            .sorted(byDegree.thenComparingInt(orbit -> -orbit.length))
            .toList();
    sizeBefore = new int[orbits.size() + 1];
    orbitOf = new int[graph.length()];
    for (int o = 0; o < orbits.size(); o++) {
      sizeBefore[o + 1] = sizeBefore[o] + orbits.get(o).length;
      for (int coordinate : orbits.get(o)) {
        orbitOf[coordinate] = o;
      }
    }
  }

  List<Permutation> generators() {
    return generators;
  }

  int count() {
    return orbits.size();
  }

  /**
   * Each but the root is the image of an earlier one under a generator. Shared: never modify it.
   */
  int[] members(int orbit) {
    return orbits.get(orbit);
  }

  /** The number of coordinates in the earlier orbits. */
  int sizeBefore(int orbit) {
    return sizeBefore[orbit];
  }

  /**
   * The words that one found at a root stands for. One fixed map takes the root to each member, and
   * an image is kept if that member is its least in the orbit. So each word that meets this orbit
   * first is the image of exactly one word at the root.
   */
  List<int[]> images(int orbit, BitVector word) {
    int[] members = members(orbit);
    int[][] moved = new int[orbitOf.length][];
    moved[members[0]] = word.positions();
    List<int[]> images = new ArrayList<>();
    for (int member : members) {
      int[] image = moved[member];
      if (Arrays.stream(image).noneMatch(c -> c < member && orbitOf[c] == orbit)) {
        images.add(image);
      }
      for (Permutation g : generators) {
        if (moved[g.apply(member)] == null) {
          moved[g.apply(member)] = Arrays.stream(image).map(g::apply).toArray();
        }
      }
    }
    return images;
  }
}
