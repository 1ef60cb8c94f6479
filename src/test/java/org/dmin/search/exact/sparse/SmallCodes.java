package org.dmin.search.exact.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Rng;

/** Random codes of every shape that the sparse engine takes, small enough for brute force. */
public enum SmallCodes {
  /** With redundant, repeated and empty checks, and columns of degree 0 and 1. */
  IRREGULAR,
  /** Quasi-cyclic, with the columns shuffled. */
  LIFTED,
  PUNCTURED,
  /** Hypergraph products, which are often degenerate. */
  PRODUCT,
  /** Two-block codes over a product of cyclic groups, with the qubits shuffled. */
  BICYCLE,
  /** Light random words of a lifted or irregular code as its stabilisers. */
  RANDOM_CSS;

  private static final int LARGEST_DIMENSION = 17;

  /** The code of a seed, unless that has no word that counts, or too many. */
  Optional<LinearCode> draw(long seed) {
    Rng rng = new Rng(seed, name().hashCode());
    try {
      LinearCode code =
          switch (this) {
            case IRREGULAR -> LinearCode.ofChecks("irregular", irregular(rng));
            case LIFTED -> LinearCode.ofChecks("lifted", lifted(rng, 0));
            case PUNCTURED -> LinearCode.ofChecks("punctured", punctured(rng));
            case PRODUCT -> product(rng);
            case BICYCLE -> bicycle(rng);
            case RANDOM_CSS -> randomCss(rng);
          };
      return code.k() <= LARGEST_DIMENSION ? Optional.of(code) : Optional.empty();
    } catch (BadInputException noWord) {
      return Optional.empty();
    }
  }

  private static TannerGraph irregular(Rng rng) {
    int n = 2 + rng.nextInt(34);
    int m = Math.max(1, n - 1 - rng.nextInt(10));
    int least = rng.nextInt(4);
    long[] rows = new long[m + rng.nextInt(4)];
    for (int p = 0; p < n; p++) {
      for (int degree = least + rng.nextInt(3); degree > 0; degree--) {
        rows[rng.nextInt(m)] |= 1L << p;
      }
    }
    for (int r = m; r < rows.length; r++) {
      rows[r] = rows[rng.nextInt(m)] ^ (rng.nextBoolean() ? rows[rng.nextInt(m)] : 0);
    }
    return graph(n, rows);
  }

  private static TannerGraph lifted(Rng rng, int puncturedBlocks) {
    int size = 2 + rng.nextInt(11);
    int columns = 2 + rng.nextInt(Math.min(5, 60 / size - 1));
    int n = size * columns;
    int[] shuffle = shuffle(n, rng);
    long[] rows = new long[size * Math.max(1, columns - 1 - rng.nextInt(2))];
    for (int top = 0; top < rows.length; top += size) {
      for (int block = 0; block < columns; block++) {
        for (int terms = rng.nextInt(4); terms > 0; terms--) {
          int shift = rng.nextInt(size);
          for (int i = 0; i < size; i++) {
            rows[top + i] |= 1L << shuffle[block * size + (i + shift) % size];
          }
        }
      }
    }
    return graph(n, rows).punctured(Arrays.copyOf(shuffle, puncturedBlocks * size));
  }

  private static TannerGraph punctured(Rng rng) {
    if (rng.nextBoolean()) {
      return lifted(rng, 1);
    }
    TannerGraph graph = irregular(rng);
    int n = graph.positions();
    return graph.punctured(Arrays.copyOf(shuffle(n, rng), 1 + rng.nextInt(n / 2)));
  }

  private static LinearCode product(Rng rng) {
    int[][] a = chain(rng);
    int[][] b = chain(rng);
    int left = a[0].length * b[0].length;
    long[] x = new long[a.length * b[0].length];
    long[] z = new long[a[0].length * b.length];
    for (int r = 0; r < a.length; r++) {
      for (int c = 0; c < a[0].length; c++) {
        for (int s = 0; s < b.length; s++) {
          for (int d = 0; d < b[0].length; d++) {
            int qubit = c * b[0].length + d;
            int other = left + r * b.length + s;
            x[r * b[0].length + d] |= (long) a[r][c] << qubit | (long) b[s][d] << other;
            z[c * b.length + s] |= (long) b[s][d] << qubit | (long) a[r][c] << other;
          }
        }
      }
    }
    return side(left + a.length * b.length, x, z, rng);
  }

  /** The checks of a repetition code, open or closed, now and then with one more bit in one. */
  private static int[][] chain(Rng rng) {
    int n = 2 + rng.nextInt(4);
    int[][] checks = new int[n - rng.nextInt(2)][n];
    for (int r = 0; r < checks.length; r++) {
      checks[r][r] = 1;
      checks[r][(r + 1) % n] = 1;
      checks[r][rng.nextInt(n)] ^= rng.nextInt(5) == 0 ? 1 : 0;
    }
    return checks;
  }

  private static LinearCode bicycle(Rng rng) {
    int width = 1 + rng.nextInt(3);
    int height = 3 + rng.nextInt(15 / width - 2);
    int size = width * height;
    int[] shuffle = shuffle(2 * size, rng);
    long[] x = new long[size];
    long[] z = new long[size];
    int terms = 2 + rng.nextInt(3);
    for (int half = 0; half < 2; half++) {
      for (int term : Arrays.copyOf(shuffle(size, rng), Math.min(size, terms))) {
        for (int g = 0; g < size; g++) {
          int moved = (g / width + term / width) % height * width + (g + term) % width;
          x[g] |= 1L << shuffle[half * size + moved];
          z[moved] |= 1L << shuffle[(1 - half) * size + g];
        }
      }
    }
    return side(2 * size, x, z, rng);
  }

  private static LinearCode randomCss(Rng rng) {
    TannerGraph checks = rng.nextBoolean() ? irregular(rng) : lifted(rng, 0);
    LinearCode code = LinearCode.ofChecks("checks", checks);
    List<int[]> words = new ArrayList<>();
    for (int i = 0; i < code.k(); i++) {
      words.add(code.generatorRow(i).positions());
      words.add(code.generatorRow(i).plus(code.generatorRow(rng.nextInt(code.k()))).positions());
    }
    words.sort((a, b) -> a.length - b.length);
    int[][] stabilisers =
        words.stream()
            .filter(_ -> rng.nextInt(4) > 0)
            .limit(rng.nextInt(code.k() + 1))
            .toArray(int[][]::new);
    return side(TannerGraph.of(code.n(), stabilisers), checks, Pauli.X);
  }

  private static LinearCode side(int n, long[] x, long[] z, Rng rng) {
    return side(graph(n, x), graph(n, z), rng.nextBoolean() ? Pauli.X : Pauli.Z);
  }

  private static LinearCode side(TannerGraph x, TannerGraph z, Pauli type) {
    return CssCode.of("css", x, z).css().orElseThrow().side(type);
  }

  private static int[] shuffle(int n, Rng rng) {
    int[] shuffle = IntStream.range(0, n).toArray();
    rng.shuffle(shuffle);
    return shuffle;
  }

  private static TannerGraph graph(int n, long[] rows) {
    return TannerGraph.of(
        n,
        Arrays.stream(rows)
            .mapToObj(row -> IntStream.range(0, n).filter(p -> (row >>> p & 1) != 0).toArray())
            .toArray(int[][]::new));
  }
}
