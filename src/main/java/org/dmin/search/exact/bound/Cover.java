package org.dmin.search.exact.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How information sets cover the coordinates, and so how heavy a word must be to have escaped them.
 *
 * <p>If no image of a word was seen, each image weighs more than the level on every set. On average
 * over the group, a one in an orbit adds that orbit's density to the sum of these weights: the ones
 * of the sets in it, over its size. The lightest way to reach the sum fills the densest orbits
 * first. Without a group this is the Brouwer–Zimmermann bound, and for a cyclic code it is ⌈(r + 1)
 * n / k⌉.
 */
public final class Cover {
  /** Coordinates of one density, on which the sets have {@code load} places in all. */
  private record Layer(long load, long size) {}

  private static final Comparator<Layer> DENSEST_FIRST =
      (a, b) -> Long.compare(b.load * a.size, a.load * b.size);

  private final SymmetricCode symmetric;
  private final @Nullable Moments moments;

  /** For the first set, the first two, and so on. */
  private final List<List<Layer>> layers = new ArrayList<>();

  public Cover(SymmetricCode symmetric, List<int[]> sets) {
    this.symmetric = symmetric;
    moments = symmetric.homogeneity >= 2 ? new Moments(symmetric, sets) : null;
    int[] loads = new int[symmetric.code.n()];
    for (int[] set : sets) {
      for (int x : set) {
        loads[x]++;
      }
      Map<Layer, Layer> byDensity = new TreeMap<>(DENSEST_FIRST);
      for (int[] orbit : symmetric.orbits) {
        long load = 0;
        for (int x : orbit) {
          load += loads[x];
        }
        Layer layer = new Layer(load, orbit.length);
        byDensity.merge(layer, layer, (a, b) -> new Layer(a.load + b.load, a.size + b.size));
      }
      layers.add(List.copyOf(byDensity.values()));
    }
  }

  public int sets() {
    return layers.size();
  }

  /**
   * From exactly the first so many sets at these levels: a bound on the unseen words, as for the
   * user's code.
   */
  public int bound(int[] levels, int sets) {
    int weight = Math.ceilDiv(averaged(levels, sets), symmetric.divisor()) * symmetric.divisor();
    while (moments != null && weight <= symmetric.code.n() && moments.seen(weight, levels, sets)) {
      weight += symmetric.divisor();
    }
    return symmetric.originalBound(weight);
  }

  /** How many of the first sets give the best bound. */
  public int bestSets(int[] levels, int most) {
    int best = 1;
    int highest = bound(levels, 1);
    for (int sets = 2; sets <= most; sets++) {
      int bound = bound(levels, sets);
      if (bound > highest) {
        best = sets;
        highest = bound;
      }
    }
    return best;
  }

  /** The bound of {@link #bound} in words, where collisions did some of the levels or none. */
  public String reason(int[] levels, int sets, boolean collisions) {
    int top = Arrays.stream(levels, 0, sets).max().orElseThrow();
    int bottom = Arrays.stream(levels, 0, sets).min().orElseThrow();
    if (top == symmetric.code.k() && !collisions) {
      return "all 2^" + top + " codewords enumerated";
    }
    long atTop = Arrays.stream(levels, 0, sets).filter(level -> level == top).count();
    return (collisions ? "all light words" : "all words")
        + " of information weight ≤ "
        + top
        + (collisions ? " found by collisions on " : " enumerated on ")
        + atTop
        + (atTop == 1 ? " information set" : " information sets")
        + (atTop == sets ? "" : " (≤ " + bottom + " on " + (sets - atTop) + " more)")
        + (symmetric.extended() ? " of the extended code" : "")
        + switch (symmetric.homogeneity) {
          case 0 ->
              symmetric.generators.isEmpty()
                  ? ""
                  : ", up to automorphisms with " + symmetric.orbits.size() + " orbits";
          case 1 -> ", up to a transitive group";
          default -> ", up to a " + symmetric.homogeneity + "-homogeneous group";
        }
        + (symmetric.divisor() == 1
            ? ""
            : symmetric.divisor() == 2
                ? "; its weights are even"
                : "; its weights are multiples of 4");
  }

  private int averaged(int[] levels, int sets) {
    long needed = 0;
    for (int set = 0; set < sets; set++) {
      if (levels[set] >= symmetric.code.k()) {
        return symmetric.code.n() + 1;
      }
      needed += levels[set] + 1;
    }
    long weight = 0;
    for (Layer layer : layers.get(sets - 1)) {
      if (needed <= layer.load) {
        return (int) (weight + Math.ceilDiv(needed * layer.size, layer.load));
      }
      needed -= layer.load;
      weight += layer.size;
    }
    throw new AssertionError("the sets have k places each");
  }
}
