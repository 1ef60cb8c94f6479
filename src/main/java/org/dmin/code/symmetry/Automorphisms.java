package org.dmin.code.symmetry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Modular;
import org.dmin.gf2.RootsOfUnity;
import org.jspecify.annotations.Nullable;

/** Finds automorphisms by trying the maps that known families have. Only verified ones are kept. */
final class Automorphisms {
  /** Beyond this cycle length, trying every multiplier costs more than it gains. */
  private static final int ALL_MULTIPLIERS_UP_TO = 4096;

  private final LinearCode code;
  private final List<Permutation> generators = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final @Nullable Blocks blocks;

  Automorphisms(LinearCode code) {
    this.code = code;
    blocks =
        Blocks.candidates(code.n()).stream()
            .filter(candidate -> keep(candidate.shift()))
            .findFirst()
            .orElse(null);
    if (blocks != null) {
      findMultipliers(blocks);
      if (blocks.count() == 2) {
        findHalfSwap(blocks);
      }
      if (blocks.bordered() && blocks.count() <= 2) {
        findInversion(blocks);
        findTranslation(blocks);
      }
    }
    findBinaryAffine();
  }

  /** The generators; where there are blocks, the first is their shift. */
  List<Permutation> generators() {
    return List.copyOf(generators);
  }

  /** The groups found beyond the shift, in words. */
  List<String> names() {
    return List.copyOf(names);
  }

  @Nullable Blocks blocks() {
    return blocks;
  }

  boolean transitive() {
    return Permutation.orbits(code.n(), generators).size() == 1;
  }

  private boolean keep(IntUnaryOperator map) {
    if (!code.isKeptBy(map)) {
      return false;
    }
    generators.add(Permutation.of(code.n(), map));
    return true;
  }

  private void findMultipliers(Blocks found) {
    int m = found.length();
    Set<Integer> group = new HashSet<>(Set.of(1));
    for (int a = 2; a < (m <= ALL_MULTIPLIERS_UP_TO ? m : 3); a++) {
      if (Modular.gcd(a, m) == 1 && !group.contains(a) && keep(found.affine(0, a, 0))) {
        for (int member : List.copyOf(group)) {
          int product = Modular.times(member, a, m);
          while (group.add(product)) {
            product = Modular.times(product, a, m);
          }
        }
      }
    }
    if (group.size() > 1) {
      names.add(group.size() + " multipliers");
    }
  }

  private void findHalfSwap(Blocks found) {
    int m = found.length();
    IntStream factors = m <= ALL_MULTIPLIERS_UP_TO ? IntStream.range(1, m) : IntStream.of(1, m - 1);
    if (factors.anyMatch(a -> Modular.gcd(a, m) == 1 && keep(found.affine(1, a, 0)))) {
      names.add("swap of the halves");
    }
  }

  /** x → −1/x on the projective line, the border being ∞; a second block may be scaled. */
  private void findInversion(Blocks found) {
    int p = found.length();
    if (p == 2 || !Modular.isPrime(p)) {
      return;
    }
    int[] inverse = IntStream.range(0, p).map(x -> x == 0 ? 0 : Modular.inverse(x, p)).toArray();
    int scales = found.count() == 1 || p > ALL_MULTIPLIERS_UP_TO ? 1 : p - 1;
    for (int scale = 1; scale <= scales; scale++) {
      int[] numerator = {-1, -scale};
      if (keep(
          found.map(
              0,
              (block, x) ->
                  x == 0 ? p : x == p ? 0 : Modular.times(numerator[block], inverse[x], p)))) {
        names.add("PSL(2," + p + ")");
        return;
      }
    }
  }

  /** x → x + 1 on GF(2^m), index i being β^i and the border 0, for whichever primitive β fits. */
  private void findTranslation(Blocks found) {
    int order = found.length();
    if (found.count() != 1 || order < 3 || Integer.bitCount(order + 1) != 1) {
      return;
    }
    RootsOfUnity field = new RootsOfUnity(order);
    int[] log = new int[order + 1];
    for (int i = 0; i < order; i++) {
      log[field.power(i)] = i;
    }
    for (int s : Modular.cosetLeaders(order)) {
      if (Modular.gcd(s, order) != 1) {
        continue;
      }
      int back = Modular.inverse(s, order);
      IntBinaryOperator plusOne =
          (_, i) ->
              i == 0
                  ? order
                  : i == order
                      ? 0
                      : Modular.times(
                          back, log[field.power(Modular.times(s, i, order)) ^ 1], order);
      if (keep(found.map(0, plusOne))) {
        names.add("affine group of GF(" + (order + 1) + ")");
        return;
      }
    }
  }

  /** A translation, a rotation and a transvection of the index bits: together, all affine maps. */
  private void findBinaryAffine() {
    int n = code.n();
    if (n < 4 || Integer.bitCount(n) != 1) {
      return;
    }
    int m = Integer.numberOfTrailingZeros(n);
    if (keep(x -> x ^ ((x & 1) << 1))
        && keep(x -> ((x << 1) | (x >> (m - 1))) & (n - 1))
        && keep(x -> x ^ 1)) {
      names.add("AGL(" + m + ",2)");
    }
  }
}
