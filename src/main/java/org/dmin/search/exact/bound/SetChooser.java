package org.dmin.search.exact.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;

/**
 * Chooses information sets that cover the coordinates, and the group's orbits, as evenly as ranks
 * allow.
 */
public final class SetChooser {
  private static final int MOST_SETS = 48;

  /**
   * Sets beyond the disjoint ones: three that cover a code of rate 2/3 twice are worth one and a
   * half.
   */
  private static final int EXTRA_SETS = 11;

  /**
   * Word operations of elimination allowed for the disjoint sets, and for all that merely refines
   * them.
   */
  private static final double NEEDED_BUDGET = 1e10;

  private static final double SPARE_BUDGET = 2e8;
  private static final int MOST_REPICKS = 40;

  private final SymmetricCode symmetric;
  private final LinearCode code;
  private final double elimination;
  private final int disjoint;
  private final int wanted;
  private final int[] loads;
  private final Rng rng = new Rng(1, 0);

  public SetChooser(SymmetricCode symmetric) {
    this.symmetric = symmetric;
    code = symmetric.code;
    elimination = (double) code.k() * code.k() * Bits.words(code.n());
    disjoint = Math.min(MOST_SETS, code.n() / code.k());
    int useful =
        symmetric.homogeneity == 0
            ? Math.min(MOST_SETS, disjoint + EXTRA_SETS)
            : symmetric.homogeneity == 1 ? 1 : 2;
    double affordable =
        Math.max(
            SPARE_BUDGET / elimination,
            Math.min(Math.ceilDiv(code.n(), code.k()), NEEDED_BUDGET / elimination));
    wanted = Math.clamp((long) affordable, 1, useful);
    loads = new int[code.n()];
  }

  /** The core-seconds that {@link #choose} takes on the reference machine, roughly. */
  public double work() {
    return 0.5e-9 * elimination * wanted;
  }

  /**
   * The sets, always the same for one code. Heeds interrupts. Call this or {@link #assume}, once.
   */
  public List<SystematicGenerator> choose() {
    boolean anyWillDo =
        symmetric.generators.isEmpty() || symmetric.homogeneity > 0 || elimination > NEEDED_BUDGET;
    if (anyWillDo && wanted == 1) {
      return List.of(SystematicGenerator.leftmost(code));
    }
    Function<int[], SystematicGenerator> first = SystematicGenerator.firstOf(code);
    List<SystematicGenerator> sets = new ArrayList<>();
    while (sets.size() < wanted) {
      sets.add(
          load(
              sets.isEmpty() && anyWillDo
                  ? SystematicGenerator.leftmost(code)
                  : first.apply(preference())));
      if (sets.size() == disjoint) {
        separate(sets, first);
      } else if (sets.size() == disjoint + 1
          && disjoint == code.n() / code.k()
          && symmetric.generators.isEmpty()) {
        complete(sets, first);
      }
    }
    return sets;
  }

  /**
   * The coordinates that the sets would have if rank never stood in the way; for forecasts only.
   */
  public List<int[]> assume() {
    List<int[]> sets = new ArrayList<>();
    while (sets.size() < wanted) {
      sets.add(Arrays.copyOf(preference(), code.k()));
      addLoad(sets.getLast(), 1);
    }
    return sets;
  }

  /** Picks each set again in turn while some overlap: every overlap costs one unit of the bound. */
  private void separate(
      List<SystematicGenerator> sets, Function<int[], SystematicGenerator> first) {
    double repicks = Math.min(MOST_REPICKS, SPARE_BUDGET / elimination);
    for (int i = 0; i + 1 <= repicks && Arrays.stream(loads).anyMatch(load -> load > 1); i++) {
      addLoad(sets.get(i % sets.size()).coordinates(), -1);
      sets.set(i % sets.size(), load(first.apply(preference())));
    }
  }

  /**
   * Where the coordinates that the disjoint sets leave over are dependent, the next set cannot take
   * them all. Picking a disjoint set again leaves others over.
   */
  private void complete(
      List<SystematicGenerator> sets, Function<int[], SystematicGenerator> first) {
    double repicks = Math.min(MOST_REPICKS, SPARE_BUDGET / elimination) / 2;
    for (int i = 0; i + 1 <= repicks && Arrays.stream(loads).anyMatch(load -> load == 0); i++) {
      addLoad(sets.removeLast().coordinates(), -1);
      addLoad(sets.get(i % disjoint).coordinates(), -1);
      sets.set(i % disjoint, load(first.apply(preference())));
      sets.add(load(first.apply(preference())));
    }
  }

  private SystematicGenerator load(SystematicGenerator set) {
    addLoad(set.coordinates(), 1);
    return set;
  }

  private void addLoad(int[] coordinates, int change) {
    for (int x : coordinates) {
      loads[x] += change;
    }
  }

  /** The coordinates by the density that their orbit would reach with them, ties at random. */
  private int[] preference() {
    double[] density = new double[code.n()];
    for (int[] orbit : symmetric.orbits) {
      int load = 0;
      for (int x : orbit) {
        load += loads[x];
      }
      for (int x : orbit.length == 1 ? orbit : sorted(orbit, y -> loads[y])) {
        density[x] = (double) ++load / orbit.length;
      }
    }
    return sorted(IntStream.range(0, code.n()).toArray(), x -> density[x]);
  }

  private int[] sorted(int[] coordinates, ToDoubleFunction<Integer> key) {
    int[] shuffled = coordinates.clone();
    rng.shuffle(shuffled);
    return Arrays.stream(shuffled)
        .boxed()
        .sorted(Comparator.comparingDouble(key))
        .mapToInt(x -> x)
        .toArray();
  }
}
