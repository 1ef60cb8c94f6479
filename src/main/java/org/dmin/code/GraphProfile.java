package org.dmin.code;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Matrix;

/**
 * The shape of a Tanner graph, punctured positions included.
 *
 * @param columnDegrees how many columns of H have each number of ones; likewise the rows
 * @param girth the length of a shortest cycle; empty if there is no cycle
 */
public record GraphProfile(
    SortedMap<Integer, Integer> columnDegrees,
    SortedMap<Integer, Integer> rowDegrees,
    OptionalInt girth) {
  /** Heeds interrupts. */
  public static GraphProfile of(TannerGraph graph) {
    return new GraphProfile(
        degrees(graph.columns()), degrees(graph.rows()), new CycleSearch(graph).girth());
  }

  private static SortedMap<Integer, Integer> degrees(Matrix lines) {
    SortedMap<Integer, Integer> counts = new TreeMap<>();
    for (int line = 0; line < lines.rows(); line++) {
      counts.merge(lines.weight(line), 1, Integer::sum);
    }
    return Collections.unmodifiableSortedMap(counts);
  }

  /**
   * Searches breadth first from each node, and then removes it along with all that is left on no
   * cycle. So neither a hub nor one long cycle makes the work quadratic.
   */
  private static final class CycleSearch {
    private static final int SHORTEST_POSSIBLE = 4;

    /** The positions, then the checks. */
    private final int[][] neighbours;

    /** The number of neighbours that are left; −1 once removed. */
    private final int[] degree;

    private final int[] reachedFrom;
    private final int[] parent;
    private final int[] depth;
    private final int[] queue;
    private int shortest = Integer.MAX_VALUE;

    CycleSearch(TannerGraph graph) {
      int n = graph.positions();
      neighbours = new int[n + graph.checks()][];
      Arrays.setAll(
          neighbours,
          node ->
              node < n
                  ? Arrays.stream(graph.checksOf(node)).map(check -> n + check).toArray()
                  : graph.positionsOf(node - n));
      degree = Arrays.stream(neighbours).mapToInt(list -> list.length).toArray();
      reachedFrom = new int[degree.length];
      Arrays.fill(reachedFrom, -1);
      parent = new int[degree.length];
      depth = new int[degree.length];
      queue = new int[degree.length];
    }

    OptionalInt girth() {
      int[] hubsFirst =
          IntStream.range(0, degree.length)
              .boxed()
              .sorted(Comparator.comparingInt(node -> -degree[node]))
              .mapToInt(node -> node)
              .toArray();
      for (int i = 0; i < hubsFirst.length && shortest > SHORTEST_POSSIBLE; i++) {
        if (degree[hubsFirst[i]] >= 0) {
          Cancellation.check();
          searchFrom(hubsFirst[i]);
          remove(hubsFirst[i]);
        }
      }
      return shortest == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(shortest);
    }

    private void searchFrom(int root) {
      queue[0] = root;
      reachedFrom[root] = root;
      parent[root] = -1;
      depth[root] = 0;
      for (int at = 0, end = 1; at < end && 2 * depth[queue[at]] + 2 < shortest; at++) {
        int node = queue[at];
        for (int next : neighbours[node]) {
          if (degree[next] < 0 || next == parent[node]) {
            continue;
          }
          if (reachedFrom[next] == root) {
            shortest = 2 * depth[node] + 2;
            return;
          }
          reachedFrom[next] = root;
          parent[next] = node;
          depth[next] = depth[node] + 1;
          queue[end++] = next;
        }
      }
    }

    private void remove(int first) {
      queue[0] = first;
      degree[first] = -1;
      for (int at = 0, end = 1; at < end; at++) {
        for (int next : neighbours[queue[at]]) {
          if (degree[next] >= 0 && --degree[next] < 2) {
            degree[next] = -1;
            queue[end++] = next;
          }
        }
      }
    }
  }
}
