package org.dmin.code.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;

/** The families of quantum CSS codes. */
public final class CssFamilies {
  private static final Pattern POWER =
      Pattern.compile("\\G\\*?([xy])(?:(?:\\^|\\*\\*)?(?:(-?\\d{1,9})|[{(](-?\\d{1,9})[})]))?");

  private CssFamilies() {}

  /** x^i y^j. */
  private record Monomial(int i, int j) {}

  /**
   * H_X = [A | B] and H_Z = [Bᵀ | Aᵀ], for polynomials in the shifts x and y of orders l and m.
   * Qubit i·m + j of each half stands for x^i y^j.
   */
  static LinearCode bivariateBicycle(int l, int m, String a, String b) {
    int half = LinearCode.checkLength(2L * l * m) / 2;
    Set<Monomial> left = monomials(a, l, m);
    Set<Monomial> right = monomials(b, l, m);
    int[][] x = new int[half][];
    int[][] z = new int[half][];
    for (int row = 0; row < half; row++) {
      x[row] = halves(shifted(left, 1, row, l, m), shifted(right, 1, row, l, m), half);
      z[row] = halves(shifted(right, -1, row, l, m), shifted(left, -1, row, l, m), half);
    }
    return CssCode.of(
        "bb:" + l + "," + m + "," + a + "," + b,
        TannerGraph.of(2 * half, x),
        TannerGraph.of(2 * half, z));
  }

  private static Set<Monomial> monomials(String polynomial, int l, int m) {
    Set<Monomial> all = new LinkedHashSet<>();
    for (String term : polynomial.split("\\+", -1)) {
      long[] exponents = new long[2];
      int end = term.equals("1") ? 1 : 0;
      for (Matcher power = POWER.matcher(term); power.find(); end = power.end()) {
        String exponent = power.group(2) != null ? power.group(2) : power.group(3);
        exponents[power.group(1).charAt(0) - 'x'] +=
            exponent == null ? 1 : Integer.parseInt(exponent);
      }
      if (term.isEmpty() || end < term.length() || term.startsWith("*")) {
        throw new BadInputException(
            "'" + term + "' is no term in x and y; write it like 1, y, x^3 or x^2*y");
      }
      if (!all.add(new Monomial(Math.floorMod(exponents[0], l), Math.floorMod(exponents[1], m)))) {
        throw new BadInputException(
            "%s has the term %s twice, as x^%d = y^%d = 1".formatted(polynomial, term, l, m));
      }
    }
    return all;
  }

  private static IntStream shifted(Set<Monomial> terms, int sign, int row, int l, int m) {
    return terms.stream()
        .mapToInt(
            term ->
                Math.floorMod(row / m + sign * term.i(), l) * m
                    + Math.floorMod(row % m + sign * term.j(), m));
  }

  private static int[] halves(IntStream left, IntStream right, int offset) {
    return IntStream.concat(left, right.map(qubit -> offset + qubit)).toArray();
  }

  /** Kitaev's [[2L², 2, L]] code: the hypergraph product of a cycle with itself. */
  static LinearCode toric(int size) {
    checkSize(size, 2L * size * size);
    int[][] edges = new int[size][];
    Arrays.setAll(edges, i -> new int[] {i, (i + 1) % size});
    TannerGraph cycle = TannerGraph.of(size, edges);
    return product("toric:" + size, cycle, cycle);
  }

  /** The rotated [[L², 1, L]] code, its qubits row by row. */
  static LinearCode surface(int size) {
    checkSize(size, (long) size * size);
    List<int[]> x = new ArrayList<>();
    List<int[]> z = new ArrayList<>();
    // A chequerboard of faces. Of the half faces, X has the top and bottom ones, Z the others.
    for (int row = -1; row < size; row++) {
      for (int column = -1; column < size; column++) {
        boolean isX = (row + column) % 2 == 0;
        int across = isX ? column : row;
        if (across >= 0 && across < size - 1) {
          (isX ? x : z).add(face(row, column, size));
        }
      }
    }
    return CssCode.of(
        "surface:" + size,
        TannerGraph.of(size * size, x.toArray(int[][]::new)),
        TannerGraph.of(size * size, z.toArray(int[][]::new)));
  }

  private static int[] face(int row, int column, int size) {
    return IntStream.range(Math.max(row, 0), Math.min(row + 2, size))
        .flatMap(
            r ->
                IntStream.range(Math.max(column, 0), Math.min(column + 2, size))
                    .map(c -> r * size + c))
        .toArray();
  }

  private static void checkSize(int size, long qubits) {
    if (size < 2) {
      throw new BadInputException("the side of the lattice must be 2 or more, not " + size);
    }
    LinearCode.checkLength(qubits);
  }

  /**
   * The hypergraph product of two classical codes. It depends on their checks: those that a code
   * was given by, redundant ones too, or else its systematic H.
   */
  public static LinearCode hypergraphProduct(String name, LinearCode first, LinearCode second) {
    return product(name, checksOf(first), checksOf(second));
  }

  private static TannerGraph checksOf(LinearCode code) {
    if (code.css().isPresent()) {
      throw new BadInputException("hgp takes classical codes, but " + code.name() + " is quantum");
    }
    return code.tannerGraph()
        .filter(graph -> graph.length() == graph.positions())
        .orElseGet(() -> TannerGraph.of(code.parityCheck()));
  }

  /** H_X = [A ⊗ I | I ⊗ Bᵀ] and H_Z = [I ⊗ B | Aᵀ ⊗ I]. */
  private static LinearCode product(String name, TannerGraph a, TannerGraph b) {
    int width = b.positions();
    int height = b.checks();
    int n = LinearCode.checkLength((long) a.positions() * width + (long) a.checks() * height);
    int left = a.positions() * width;
    if ((long) a.edges() * (width + height) + (long) b.edges() * (a.positions() + a.checks())
        > TannerGraph.MAX_EDGES) {
      throw new BadInputException("the product has more than " + TannerGraph.MAX_EDGES + " ones");
    }
    int[][] x = new int[a.checks() * width][];
    Arrays.setAll(
        x,
        row ->
            halves(
                IntStream.of(a.positionsOf(row / width)).map(p -> p * width + row % width),
                IntStream.of(b.checksOf(row % width)).map(c -> row / width * height + c),
                left));
    int[][] z = new int[a.positions() * height][];
    Arrays.setAll(
        z,
        row ->
            halves(
                IntStream.of(b.positionsOf(row % height)).map(p -> row / height * width + p),
                IntStream.of(a.checksOf(row / height)).map(c -> c * height + row % height),
                left));
    return CssCode.of(name, TannerGraph.of(n, x), TannerGraph.of(n, z));
  }
}
