package org.dmin.search.exact.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.Logicals;
import org.dmin.code.TannerGraph;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Echelon;
import org.jspecify.annotations.Nullable;

/** All that shapes the search trees of one code, apart from the weight limit. */
final class Tree {
  /** Raise it with any change to the branching or to the numbering of units. */
  private static final int VERSION = 2;

  /** Banning pairs pays where an orbit holds at least one coordinate in so many. */
  private static final int LARGE_ORBIT = 8;

  final LinearCode code;
  final boolean counting;
  final PackedChecks checks;
  final @Nullable TannerGraph stabilisers;
  final RootOrbits orbits;

  private final Map<List<Integer>, PairOrbits> pairs = new ConcurrentHashMap<>();

  /** Finds the symmetries, heeding interrupts. */
  static Tree of(LinearCode code, boolean counting) {
    return new Tree(code, counting, code.structure().allAutomorphisms());
  }

  /** Any automorphisms of the code and its subcode will do, whether or not they keep the checks. */
  Tree(LinearCode code, boolean counting, List<Permutation> generators) {
    this.code = code;
    this.counting = counting;
    TannerGraph graph = code.tannerGraph().orElseThrow();
    checks = new PackedChecks(counting ? withOneWayToEachWord(graph) : graph);
    stabilisers = code.logicals().map(Logicals::stabilisers).orElse(null);
    orbits = new RootOrbits(checks.graph, generators);
  }

  boolean bansPairs(int orbit) {
    int size = orbits.members(orbit).length;
    return !counting
        && size > 1
        && size * LARGE_ORBIT >= code.n()
        && code.n() <= PairOrbits.MAX_LENGTH;
  }

  /** The pairs that the branches of an orbit's root ban. */
  PairOrbits pairs(int orbit, List<Integer> branches) {
    List<Integer> key = new ArrayList<>(branches);
    key.add(orbit);
    return pairs.computeIfAbsent(
        key,
        _ -> new PairOrbits(checks.graph, orbits.generators(), orbits.members(orbit)[0], branches));
  }

  /** Tells this tree from that of other checks for the same code, or of another release. */
  long checksum() {
    long sum = mix(VERSION, new int[] {counting ? 1 : 0});
    for (int[] row : checks.rows) {
      sum = mix(sum, row);
    }
    sum = mix(sum, checks.graph.puncturedPositions());
    for (int s = 0; stabilisers != null && s < stabilisers.checks(); s++) {
      sum = mix(sum, stabilisers.positionsOf(s));
    }
    for (Permutation g : orbits.generators()) {
      sum = mix(sum, IntStream.range(0, g.size()).map(g::apply).toArray());
    }
    // JSON tools keep 53 bits of a number.
    return sum >>> 11;
  }

  private static long mix(long sum, int[] values) {
    long mixed = sum + values.length;
    for (int value : values) {
      mixed = (Long.rotateLeft(mixed, 29) + value + 1) * 0x9E3779B97F4A7C15L;
    }
    return mixed;
  }

  /**
   * Without the punctured columns that depend on other punctured ones. The same words are sent, and
   * each now comes from one set of positions, so none is counted twice.
   */
  private static TannerGraph withOneWayToEachWord(TannerGraph graph) {
    int[] punctured = graph.puncturedPositions();
    if (punctured.length == 0) {
      return graph;
    }
    BitMatrix columns = new BitMatrix(graph.checks(), punctured.length);
    for (int i = 0; i < punctured.length; i++) {
      for (int check : graph.checksOf(punctured[i])) {
        columns.set(check, i);
      }
    }
    return graph.shortened(
        Arrays.stream(Echelon.of(columns).freeColumns()).map(i -> punctured[i]).toArray());
  }
}
