package org.dmin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;

/** Brute force on CSS codes of up to 64 qubits, from their checks alone, and random small ones. */
public final class CssOracle {
  private CssOracle() {}

  /** The number of logical operators of a type with each weight. */
  public static long[] distribution(CssCode code, Pauli type) {
    List<Long> stabilisers = basis(masks(code.checks(type)));
    List<Long> all = new ArrayList<>(stabilisers);
    all.addAll(kernel(masks(code.checks(type.other())), code.n()));
    // The stabilisers come first, so the Gray code has left their span from this index on.
    long[] rows = basis(all).stream().mapToLong(Long::longValue).toArray();
    long[] counts = new long[code.n() + 1];
    long word = 0;
    for (long i = 1; i < 1L << rows.length; i++) {
      word ^= rows[Long.numberOfTrailingZeros(i)];
      counts[Long.bitCount(word)] += i >= 1L << stabilisers.size() ? 1 : 0;
    }
    return counts;
  }

  public static int distance(CssCode code, Pauli type) {
    long[] counts = distribution(code, type);
    return IntStream.range(0, counts.length).filter(w -> counts[w] > 0).findFirst().orElseThrow();
  }

  public static boolean isLogical(CssCode code, Pauli type, BitVector operator) {
    long word = operator.toWords()[0];
    return masks(code.checks(type.other())).stream().allMatch(c -> Long.bitCount(c & word) % 2 == 0)
        && reduce(word, basis(masks(code.checks(type)))) != 0;
  }

  /**
   * A seeded code whose sides have at most 2^14 words: random, a bicycle code, or either with
   * qubits repeated, which makes stabilisers of weight 2. Half have their qubits shuffled.
   */
  public static LinearCode smallCode(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    while (true) {
      Checks checks = random.nextInt(3) == 0 ? bicycle(random) : unstructured(random);
      for (int i = random.nextInt(3); i > 0 && checks.n() <= 21; i--) {
        checks = repeated(checks, random).mirrored();
      }
      List<Integer> order = new ArrayList<>(IntStream.range(0, checks.n()).boxed().toList());
      if (random.nextBoolean()) {
        Collections.shuffle(order, random);
      }
      if (checks.n() - Math.min(basis(checks.x()).size(), basis(checks.z()).size()) <= 14) {
        try {
          return CssCode.of(
              "CSS code of seed " + seed, graph(checks.x(), order), graph(checks.z(), order));
        } catch (BadInputException e) {
          // No logical qubit; draw again.
        }
      }
    }
  }

  private record Checks(int n, List<Long> x, List<Long> z) {
    Checks mirrored() {
      return new Checks(n, z, x);
    }
  }

  private static Checks unstructured(Random random) {
    int n = 2 + random.nextInt(random.nextBoolean() ? 8 : 24);
    boolean sparse = random.nextInt(3) == 0;
    List<Long> x = new ArrayList<>();
    for (int i = n / 2 - random.nextInt(2); i > 0; i--) {
      x.add(random.nextLong(1L << n) & (sparse ? random.nextLong() : -1));
    }
    List<Long> kernel = kernel(x, n);
    List<Long> z = new ArrayList<>();
    for (int i = kernel.size() - 1 - random.nextInt(3); i > 0; i--) {
      z.add(kernel.stream().filter(_ -> random.nextBoolean()).reduce(0L, (a, b) -> a ^ b));
    }
    return new Checks(n, x, z);
  }

  private static Checks bicycle(Random random) {
    int m = 2 + random.nextInt(12);
    int[] a = random.ints(2 + random.nextInt(3), 0, m).toArray();
    int[] b = random.ints(2 + random.nextInt(3), 0, m).toArray();
    List<Long> x = new ArrayList<>();
    List<Long> z = new ArrayList<>();
    for (int i = 0; i < m; i++) {
      x.add(circulant(a, 1, i, m) | circulant(b, 1, i, m) << m);
      z.add(circulant(b, -1, i, m) | circulant(a, -1, i, m) << m);
    }
    return new Checks(2 * m, x, z);
  }

  private static long circulant(int[] shifts, int sign, int row, int m) {
    long mask = 0;
    for (int shift : shifts) {
      mask ^= 1L << Math.floorMod(row + sign * shift, m);
    }
    return mask;
  }

  /** Most qubits become a repetition code of two or three. */
  private static Checks repeated(Checks checks, Random random) {
    int n = checks.n();
    List<Long> x = new ArrayList<>(checks.x());
    List<Long> z = new ArrayList<>(checks.z());
    for (int qubit = 0; qubit < checks.n(); qubit++) {
      long bit = 1L << qubit;
      for (int copies = Math.min(random.nextInt(5), 2); copies > 0; copies--) {
        long copy = 1L << n++;
        x.replaceAll(check -> (check & bit) == 0 ? check : check | copy);
        z.add(bit | copy);
      }
    }
    return new Checks(n, x, z);
  }

  private static TannerGraph graph(List<Long> checks, List<Integer> order) {
    return TannerGraph.of(
        order.size(),
        checks.stream()
            .map(check -> IntStream.of(Bits.positions(new long[] {check})).map(order::get))
            .map(IntStream::toArray)
            .toArray(int[][]::new));
  }

  private static List<Long> masks(TannerGraph graph) {
    return IntStream.range(0, graph.checks())
        .mapToObj(c -> IntStream.of(graph.positionsOf(c)).mapToLong(q -> 1L << q).sum())
        .toList();
  }

  private static List<Long> basis(List<Long> rows) {
    List<Long> basis = new ArrayList<>();
    for (long row : rows) {
      long rest = reduce(row, basis);
      if (rest != 0) {
        basis.add(rest);
      }
    }
    return basis;
  }

  private static long reduce(long word, List<Long> basis) {
    long rest = word;
    for (long row : basis) {
      rest ^= (rest & Long.lowestOneBit(row)) == 0 ? 0 : row;
    }
    return rest;
  }

  private static List<Long> kernel(List<Long> checks, int n) {
    List<Long> kernel = new ArrayList<>(IntStream.range(0, n).mapToObj(q -> 1L << q).toList());
    for (long check : checks) {
      kernel.stream()
          .filter(word -> Long.bitCount(word & check) % 2 == 1)
          .findFirst()
          .ifPresent(
              odd -> {
                kernel.remove(odd);
                kernel.replaceAll(word -> Long.bitCount(word & check) % 2 == 1 ? word ^ odd : word);
              });
    }
    return kernel;
  }
}
