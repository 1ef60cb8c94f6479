package org.dmin.search.exact.sparse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Cancellation;

/** A Tanner graph laid out for {@link OddChecks}. */
final class PackedChecks {
  /** A long holds a group of three positions, of so many bits each. */
  static final int BITS = 21;

  private static final int GROUP = 3;

  /** A position in more checks than this overflows its counter. */
  static final int MAX_DEGREE = 127;

  /** The weight of a position, in the bound's fixed point: every j up to 12 divides it. */
  static final int ONE = 27_720;

  /** The bits after the point in {@link #portions}. */
  static final int PORTION_BITS = 16;

  private static final long MOST_OVERLAP_WORK = 100_000_000;

  final TannerGraph graph;

  /** The positions of each check, in the order of branching; the punctured ones come first. */
  final int[][] rows;

  /**
   * The same in groups, those of check c from start[c] to start[c + 1]. The last is filled up with
   * a position of that check's own, which lies beyond the real ones and is never free.
   */
  final long[] groups;

  final int[] start;

  /** About how much the branch of a position weighs beside others: half for each further check. */
  final int[] bulk;

  /**
   * For each check of each position, 1/t if some other position there shares t checks with it. So
   * much of that position's slack may go to each of the t.
   */
  final int[][] portions;

  PackedChecks(TannerGraph graph) {
    this.graph = graph;
    int positions = graph.positions();
    rows = new int[graph.checks()][];
    Arrays.setAll(rows, c -> new int[graph.positionsOf(c).length]);
    int[] filled = new int[rows.length];
    for (int position : branchingOrder(graph)) {
      for (int c : graph.checksOf(position)) {
        rows[c][filled[c]++] = position;
      }
    }
    start = new int[rows.length + 1];
    for (int c = 0; c < rows.length; c++) {
      start[c + 1] = start[c] + Math.ceilDiv(rows[c].length, GROUP);
    }
    groups = new long[start[rows.length]];
    for (int c = 0; c < rows.length; c++) {
      for (int i = 0; i < GROUP * (start[c + 1] - start[c]); i++) {
        long position = i < rows[c].length ? rows[c][i] : positions + c;
        groups[start[c] + i / GROUP] |= position << (BITS * (i % GROUP));
      }
    }
    int least = IntStream.range(0, positions).map(this::degree).min().orElse(0);
    bulk = new int[positions];
    Arrays.setAll(bulk, p -> 1 << Math.max(0, 14 - (degree(p) - least)));
    portions = portions(graph);
  }

  /** Whether the graph's numbers fit their fields. */
  static boolean fits(TannerGraph graph) {
    return graph.positions() + graph.checks() < 1 << BITS
        && IntStream.range(0, graph.positions())
            .allMatch(p -> graph.checksOf(p).length <= MAX_DEGREE);
  }

  private int degree(int position) {
    return graph.checksOf(position).length;
  }

  /** Later branches have the earlier positions fixed, which helps most if those mend much. */
  private static int[] branchingOrder(TannerGraph graph) {
    return IntStream.range(0, graph.positions())
        .boxed()
        .sorted(
            Comparator.comparingInt(
                p -> graph.isPunctured(p) ? Integer.MIN_VALUE : -graph.checksOf(p).length))
        .mapToInt(p -> p)
        .toArray();
  }

  private static int[][] portions(TannerGraph graph) {
    long work = 0;
    for (int c = 0; c < graph.checks(); c++) {
      work += (long) graph.positionsOf(c).length * graph.positionsOf(c).length;
    }
    int[][] portions = new int[graph.positions()][];
    int[] shared = new int[graph.positions()];
    for (int p = 0; p < portions.length; p++) {
      Cancellation.check();
      int[] checks = graph.checksOf(p);
      portions[p] = new int[checks.length];
      if (work > MOST_OVERLAP_WORK) {
        Arrays.fill(portions[p], (1 << PORTION_BITS) / Math.max(1, checks.length));
        continue;
      }
      countShared(graph, checks, shared, 1);
      for (int i = 0; i < checks.length; i++) {
        int most = 1;
        for (int other : graph.positionsOf(checks[i])) {
          most = Math.max(most, other == p ? 1 : shared[other]);
        }
        portions[p][i] = (1 << PORTION_BITS) / most;
      }
      countShared(graph, checks, shared, -1);
    }
    return portions;
  }

  private static void countShared(TannerGraph graph, int[] checks, int[] shared, int step) {
    for (int c : checks) {
      for (int position : graph.positionsOf(c)) {
        shared[position] += step;
      }
    }
  }
}
