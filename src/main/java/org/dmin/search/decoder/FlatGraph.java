package org.dmin.search.decoder;

import java.util.function.IntFunction;
import org.dmin.code.TannerGraph;

/** A Tanner graph in the flat arrays that the decoders' loops want. Threads share it. */
public final class FlatGraph {
  final TannerGraph graph;
  final Lists positionsOf;
  final Lists checksOf;

  /** List i is {@code items[start[i]]} up to, but without, {@code items[start[i + 1]]}. */
  static final class Lists {
    final int[] start;
    final int[] items;

    /** The XOR of each list's items, which names the last one left as the others are taken out. */
    final int[] folded;

    final int[] sizes;

    private Lists(int count, IntFunction<int[]> list) {
      start = new int[count + 1];
      sizes = new int[count];
      folded = new int[count];
      for (int i = 0; i < count; i++) {
        sizes[i] = list.apply(i).length;
        start[i + 1] = start[i] + sizes[i];
      }
      items = new int[start[count]];
      for (int i = 0; i < count; i++) {
        System.arraycopy(list.apply(i), 0, items, start[i], sizes[i]);
        for (int item : list.apply(i)) {
          folded[i] ^= item;
        }
      }
    }
  }

  public FlatGraph(TannerGraph graph) {
    this.graph = graph;
    positionsOf = new Lists(graph.checks(), graph::positionsOf);
    checksOf = new Lists(graph.positions(), graph::checksOf);
  }

  public TannerGraph graph() {
    return graph;
  }

  public int edges() {
    return positionsOf.items.length;
  }
}
