package org.dmin.code.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;

/**
 * The permutations of the positions that take checks to checks, and so keep the code. A second set
 * of rows, such as the other checks of a CSS code, is kept as well. All are verified; a graph that
 * is too hard for the budget may have more.
 */
public final class TannerSymmetry {
  /** The budget, in edges looked at: some tenths of a second at most, and rarely used up. */
  private static final long WORK_PER_EDGE = 2_000;

  private static final long MOST_WORK = 30_000_000;

  private static final int SENT = 0;
  private static final int PUNCTURED = 1;
  private static final int CHECK = 2;
  private static final int OTHER_ROW = 3;

  private final int positions;
  private final int[] colours;
  private final GraphMatcher matcher;

  private TannerSymmetry(TannerGraph graph, List<int[]> checks, List<int[]> others) {
    positions = graph.positions();
    List<int[]> rows = new ArrayList<>(checks);
    rows.addAll(others);
    TannerGraph both = TannerGraph.of(positions, rows.toArray(int[][]::new));
    int[][] neighbours = new int[positions + rows.size()][];
    colours = new int[neighbours.length];
    for (int p = 0; p < positions; p++) {
      neighbours[p] = both.checksOf(p).clone();
      for (int i = 0; i < neighbours[p].length; i++) {
        neighbours[p][i] += positions;
      }
      colours[p] = graph.isPunctured(p) ? PUNCTURED : SENT;
    }
    for (int r = 0; r < rows.size(); r++) {
      neighbours[positions + r] = rows.get(r);
      colours[positions + r] = r < checks.size() ? CHECK : OTHER_ROW;
    }
    matcher =
        new GraphMatcher(
            neighbours, colours, Math.min(MOST_WORK, WORK_PER_EDGE * (both.edges() + positions)));
  }

  public static TannerSymmetry of(TannerGraph graph) {
    return new TannerSymmetry(graph, distinctRows(graph), List.of());
  }

  /** The symmetries that two graphs on the same positions share. */
  public static TannerSymmetry of(TannerGraph graph, TannerGraph other) {
    return new TannerSymmetry(graph, distinctRows(graph), distinctRows(other));
  }

  /** Generators of the group, on the positions. */
  public List<Permutation> generators() {
    return matcher.generators().stream().map(this::onPositions).toList();
  }

  /** Searches for a permutation that takes the checks of each of two graphs to the other's. */
  public Optional<Permutation> swap() {
    int[] swapped =
        Arrays.stream(colours).map(c -> c < CHECK ? c : CHECK + OTHER_ROW - c).toArray();
    return matcher.isomorphism(swapped).map(this::onPositions);
  }

  private Permutation onPositions(int[] map) {
    return Permutation.of(positions, p -> map[p]);
  }

  /** A row that is empty or repeated says nothing of the code, but may hide a symmetry. */
  private static List<int[]> distinctRows(TannerGraph graph) {
    Set<int[]> seen = new TreeSet<>(Arrays::compare);
    return IntStream.range(0, graph.checks())
        .mapToObj(graph::positionsOf)
        .filter(row -> row.length > 0 && seen.add(row))
        .toList();
  }
}
