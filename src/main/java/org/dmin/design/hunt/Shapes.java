package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmin.design.hunt.Factors.Factor;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Rng;

/** Chooses the shape that a unit searches: its size, its blocks and its check polynomials. */
final class Shapes {
  private static final int MOST_SHORT_BLOCKS = 5;
  private static final int PROBES = 12;
  private static final int[][] DIVISORS =
      IntStream.rangeClosed(0, QuasiCyclic.MAX_ORDER)
          .mapToObj(Modular::divisors)
          .toArray(int[][]::new);

  private Shapes() {}

  /** A double circulant of the goal's size or a little larger. */
  static Shape doubleCirculant(Hunt hunt, boolean bordered, boolean ownSize) {
    Goal goal = hunt.goal;
    if (ownSize && goal.n() == 2 * goal.k() && (!bordered || goal.k() > 1)) {
      return new DoubleCirculant(goal.k(), bordered, goal.d() % 2 == 0 || hunt.rng.nextBoolean());
    }
    Goal even = goal.even();
    int k = Math.max(Math.max(2, even.k()), even.n() - even.k());
    return new DoubleCirculant(k + (hunt.rng.nextInt(8) == 0 ? 2 : 0), bordered, true);
  }

  /** The most promising of some random quasi-cyclic shapes. */
  static Optional<Shape> promising(Hunt hunt, boolean ownSize) {
    Shape best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (int entrants = 4 << hunt.rng.nextInt(4); entrants > 0 && hunt.hasWorkLeft(); entrants--) {
      Optional<QuasiCyclic> shape = quasiCyclic(hunt, ownSize, Integer.MAX_VALUE, true);
      double promise = shape.map(s -> promise(s, hunt)).orElse(highest);
      if (promise > highest) {
        highest = promise;
        best = shape.orElseThrow();
      }
    }
    return Optional.ofNullable(best);
  }

  /** Minus the orbits of light words that the better of its codes have. */
  private static double promise(Shape shape, Hunt hunt) {
    int need = need(shape, hunt.goal);
    double shown = shape.order() * Screen.chance(shape.n(), shape.k(), need - 2);
    long[] genes = new long[Bits.words(shape.bits())];
    long[] faults = new long[PROBES];
    for (int probe = 0; probe < PROBES; probe++) {
      shape.draw(genes, hunt.rng);
      shape.load(genes, hunt.screen);
      long found = hunt.screen.faults(need, 1, hunt.rng);
      faults[probe] = found < 0 ? Integer.MAX_VALUE : found;
    }
    hunt.count(PROBES);
    Arrays.sort(faults);
    return -(faults[0] + faults[1] + faults[2] + 1) / shown;
  }

  static int need(Shape shape, Goal goal) {
    return goal.need(shape.n(), shape.k());
  }

  /** A random shape near the goal, whose messages fall into about {@code mostOrbits} at most. */
  static Optional<QuasiCyclic> quasiCyclic(
      Hunt hunt, boolean ownSize, int mostOrbits, boolean even) {
    Rng rng = hunt.rng;
    Goal goal = ownSize ? hunt.goal : hunt.goal.even();
    for (int attempt = 0; attempt < 200; attempt++) {
      int more = ownSize ? 0 : (int) (-Math.log(1 - rng.nextDouble()) * (0.5 + goal.k() / 8.0));
      int wider = ownSize ? 0 : rng.nextInt(8) == 0 ? 2 : rng.nextInt(12) == 0 ? -1 : 0;
      int k = goal.k() + more;
      int n = goal.n() + more + wider;
      int m = 1 + rng.nextInt(Math.clamp(n, 1, QuasiCyclic.MAX_ORDER));
      hunt.screen.charge(30);
      if (m > n
          || (mostOrbits < Integer.MAX_VALUE && Math.scalb(1.0, k) > (double) mostOrbits * m)) {
        continue;
      }
      int[] blocks = blocks(n, m, rng);
      List<int[]> powers = blocks.length == 0 ? List.of() : powers(blocks, k, rng);
      if (!powers.isEmpty()) {
        hunt.screen.charge(3000);
        return Optional.of(new QuasiCyclic(blocks, powers, even && goal.d() % 2 == 0));
      }
    }
    return Optional.empty();
  }

  /** Whole blocks, then shorter ones for the rest; empty if that takes too many. */
  private static int[] blocks(int n, int m, Rng rng) {
    int whole = n / m - (n >= 2 * m && m > 1 && rng.nextInt(6) == 0 ? 1 : 0);
    int[] blocks = new int[whole + MOST_SHORT_BLOCKS];
    Arrays.fill(blocks, m);
    int count = whole;
    int left = n - whole * m;
    int[] divisors = DIVISORS[m];
    for (int i = divisors.length - 2; left > 0 && count < blocks.length; ) {
      if (i > 0 && (divisors[i] > left || rng.nextInt(5) == 0)) {
        i--;
      } else {
        blocks[count++] = divisors[i];
        left -= divisors[i];
      }
    }
    return Arrays.copyOf(blocks, left == 0 ? count : 0);
  }

  /** Check polynomials whose degrees add up to k, as powers of the factors; or none. */
  private static List<int[]> powers(int[] blocks, int k, Rng rng) {
    int m = blocks[0];
    List<Factor> factors = Factors.of(m);
    int perRow = Integer.lowestOneBit(m);
    int rows = Math.ceilDiv(k, m) + rng.nextInt(3);
    int[] most = new int[factors.size()];
    for (int f = 0; f < most.length; f++) {
      for (int length : blocks) {
        most[f] += factors.get(f).multiplicity(length);
      }
      most[f] = Math.min(most[f], rows * perRow);
    }
    int[] left = Factors.draw(factors, most, k, rng);
    List<int[]> powers = new ArrayList<>();
    while (IntStream.of(left).sum() > 0) {
      int[] power = new int[left.length];
      for (int f = 0; f < left.length; f++) {
        int fitting = Math.min(left[f], perRow);
        power[f] = fitting > 1 && rng.nextInt(4) == 0 ? 1 + rng.nextInt(fitting) : fitting;
        left[f] -= power[f];
      }
      powers.add(power);
    }
    return powers;
  }
}
