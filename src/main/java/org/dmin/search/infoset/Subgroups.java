package org.dmin.search.infoset;

import java.util.ArrayList;
import java.util.List;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Rng;

/** Draws small random subgroups of a permutation group, as their orbits. */
final class Subgroups {
  private static final int POOL = 24;
  private static final int TRIES = 6;

  private final int n;

  /** Random elements, from product replacement; a short product of them is close to uniform. */
  private final List<Permutation> pool = new ArrayList<>();

  Subgroups(List<Permutation> generators, Rng rng) {
    n = generators.getFirst().size();
    for (int i = 0; i < Math.max(POOL, generators.size()); i++) {
      pool.add(generators.get(i % generators.size()));
    }
    for (int step = 0; step < 20 * POOL; step++) {
      int i = rng.nextInt(pool.size());
      Permutation other = pool.get((i + 1 + rng.nextInt(pool.size() - 1)) % pool.size());
      pool.set(i, rng.nextBoolean() ? pool.get(i).then(other) : other.then(pool.get(i)));
    }
  }

  /**
   * The orbits of a subgroup; where it has several generators, none is longer than {@code longest}.
   */
  List<int[]> draw(int longest, Rng rng) {
    List<Permutation> generators = new ArrayList<>(List.of(reduce(element(rng), rng)));
    List<int[]> orbits = Permutation.orbits(n, generators);
    for (int tries = 0; tries < TRIES && rng.nextInt(4) > 0; tries++) {
      generators.add(companion(generators.get(rng.nextInt(generators.size())), rng));
      List<int[]> merged = Permutation.orbits(n, generators);
      if (merged.size() < orbits.size()
          && merged.stream().allMatch(orbit -> orbit.length <= longest)) {
        orbits = merged;
      } else {
        generators.removeLast();
      }
    }
    return orbits;
  }

  /**
   * An element that may well generate a small group with the given one. Two random elements mostly
   * generate everything; but a conjugate of a translation commutes with it, and an involution times
   * a conjugate of it is a rotation, any power of which gives a dihedral group.
   */
  private Permutation companion(Permutation member, Rng rng) {
    Permutation other = element(rng);
    Permutation conjugate = other.inverse().then(member).then(other);
    return switch (rng.nextInt(4)) {
      case 0 -> reduce(other, rng);
      case 1 -> conjugate;
      default -> reduce(member.then(conjugate), rng);
    };
  }

  private Permutation element(Rng rng) {
    Permutation product = pool.get(rng.nextInt(pool.size()));
    for (int i = 4 + rng.nextInt(4); i > 0; i--) {
      product = product.then(pool.get(rng.nextInt(pool.size())));
    }
    return product;
  }

  /** A random power other than the identity, where there is one; small orders are favoured. */
  private static Permutation reduce(Permutation element, Rng rng) {
    int order = element.cycles().stream().mapToInt(cycle -> cycle.length).max().orElseThrow();
    if (order == 1) {
      return element;
    }
    int[] divisors = Modular.divisors(order);
    int drawn = rng.nextInt(divisors.length - 1);
    return element.power(order / divisors[1 + Math.min(drawn, rng.nextInt(divisors.length - 1))]);
  }
}
