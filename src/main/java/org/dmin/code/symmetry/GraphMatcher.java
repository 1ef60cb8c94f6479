package org.dmin.code.symmetry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the automorphisms of a coloured graph. It singles out vertices and refines until every cell
 * is one vertex, then looks for other choices that refine in the same way. Each map is verified
 * edge by edge. Work is counted, not timed, so the outcome is the same on every machine.
 */
final class GraphMatcher {
  /** A longer path comes from many interchangeable vertices, whose symmetry helps no search. */
  private static final int MAX_DEPTH = 100;

  /** A cell with more orbits than this has too little symmetry to be worth the search. */
  private static final int MOST_FAILURES = 1024;

  /** A choice on the first path: a vertex of a cell, when there were so many cells. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Choice(int cells, int cell, int vertex, long[] trace) {}

  private final int[][] neighbours;
  private final int[] colours;
  private final long budget;
  private final long[] firstTrace;
  private final List<Choice> path = new ArrayList<>();
  private final int @Nullable [] firstLeaf;
  private final List<int[]> generators = new ArrayList<>();

  /** A union-find forest of the orbits. */
  private final int[] parent;

  /**
   * @param neighbours each list ascending
   * @param budget the work after which a search settles for what it has
   */
  GraphMatcher(int[][] neighbours, int[] colours, long budget) {
    this.neighbours = neighbours;
    this.colours = colours;
    this.budget = budget;
    parent = IntStream.range(0, colours.length).toArray();
    Partition partition = new Partition(neighbours, colours);
    firstTrace = record(partition);
    while (!partition.discrete() && path.size() < MAX_DEPTH) {
      int cells = partition.cells();
      int cell = partition.largestCell();
      int vertex = partition.members(cell)[0];
      partition.singleOut(vertex);
      path.add(new Choice(cells, cell, vertex, record(partition)));
    }
    firstLeaf = partition.discrete() ? partition.order() : null;
    // Deepest first, so that all generators so far fix the choices above, and their orbits count.
    for (int depth = path.size() - 1; depth >= 0 && firstLeaf != null; depth--) {
      partition.undo(path.get(depth).cells());
      moveChoice(partition, depth);
    }
  }

  /** Generators of the group, or of a subgroup where the budget ran out. */
  List<int[]> generators() {
    return generators;
  }

  /** A map of the graph onto itself that takes each vertex's colour to this other colouring. */
  Optional<int[]> isomorphism(int[] otherColours) {
    Partition partition = new Partition(neighbours, otherColours);
    return firstLeaf != null && follows(partition, firstTrace)
        ? Optional.ofNullable(complete(partition, otherColours, 0))
        : Optional.empty();
  }

  /** Finds the images of one choice under the automorphisms that fix the choices before it. */
  private void moveChoice(Partition partition, int depth) {
    Choice choice = path.get(depth);
    boolean[] hopeless = new boolean[colours.length];
    int failures = 0;
    for (int vertex : partition.members(choice.cell())) {
      if (orbit(vertex) != orbit(choice.vertex())
          && !hopeless[orbit(vertex)]
          && failures < MOST_FAILURES) {
        int[] map = attempt(partition, colours, depth, vertex);
        if (map == null) {
          hopeless[orbit(vertex)] = true;
          failures++;
        } else {
          generators.add(map);
          for (int v = 0; v < map.length; v++) {
            int one = orbit(v);
            int other = orbit(map[v]);
            parent[Math.max(one, other)] = Math.min(one, other);
          }
        }
      }
    }
  }

  private int @Nullable [] attempt(Partition partition, int[] target, int depth, int vertex) {
    if (partition.work() > budget) {
      return null;
    }
    Cancellation.check();
    Choice choice = path.get(depth);
    partition.singleOut(vertex);
    int[] map = follows(partition, choice.trace()) ? complete(partition, target, depth + 1) : null;
    partition.undo(choice.cells());
    return map;
  }

  private int @Nullable [] complete(Partition partition, int[] target, int depth) {
    if (depth == path.size()) {
      return verified(partition.order(), target);
    }
    Choice choice = path.get(depth);
    if (!partition.splittable(choice.cells(), choice.cell())) {
      return null;
    }
    for (int vertex : partition.members(choice.cell())) {
      // At the top, which only an isomorphism visits, one vertex of each orbit is enough.
      if (depth > 0 || orbit(vertex) == vertex) {
        int[] map = attempt(partition, target, depth, vertex);
        if (map != null) {
          return map;
        }
      }
    }
    return null;
  }

  private int @Nullable [] verified(int[] leaf, int[] target) {
    if (firstLeaf == null) {
      return null;
    }
    int[] map = new int[leaf.length];
    for (int i = 0; i < leaf.length; i++) {
      map[firstLeaf[i]] = leaf[i];
    }
    for (int v = 0; v < map.length; v++) {
      int[] images = neighbours[map[v]];
      if (target[map[v]] != colours[v] || images.length != neighbours[v].length) {
        return null;
      }
      for (int w : neighbours[v]) {
        if (Arrays.binarySearch(images, map[w]) < 0) {
          return null;
        }
      }
    }
    return map;
  }

  private int orbit(int vertex) {
    int v = vertex;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  private static long[] record(Partition partition) {
    LongStream.Builder trace = LongStream.builder();
    partition.refine(
        hash -> {
          trace.add(hash);
          return true;
        });
    return trace.build().toArray();
  }

  private static boolean follows(Partition partition, long[] trace) {
    int[] next = {0};
    LongPredicate same = hash -> next[0] < trace.length && trace[next[0]++] == hash;
    return partition.refine(same) && next[0] == trace.length;
  }
}
