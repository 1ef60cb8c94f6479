package org.dmin.code.family;

import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Rng;
import org.dmin.gf2.SparseMatrix;

/** One fixed member of each length from three ensembles of LDPC codes. */
public final class Ensembles {
  private Ensembles() {}

  /** Gallager's (3, 6)-regular ensemble; the length is a multiple of 6. */
  public static TannerGraph regular(int n) {
    SparseMatrix.Builder h = new SparseMatrix.Builder(n / 2, n);
    int[] columns = IntStream.range(0, n).toArray();
    Rng rng = new Rng(1, n);
    for (int band = 0; band < 3; band++) {
      for (int i = 0; i < n; i++) {
        h.flip(band * n / 6 + i / 6, columns[i]);
      }
      rng.shuffle(columns);
    }
    return TannerGraph.of(h.build());
  }

  /** A repeat-accumulate code of rate 1/2 with the degrees of a broadcast standard's. */
  public static TannerGraph accumulating(int n) {
    int m = n / 2;
    SparseMatrix.Builder h = new SparseMatrix.Builder(m, n);
    Rng rng = new Rng(2, n);
    for (int c = 0; c < m; c++) {
      for (int ones = c < 0.4 * m ? 8 : 3; ones > 0; ones--) {
        h.flip(rng.nextInt(m), c);
      }
      h.flip(c, m + c);
      if (c + 1 < m) {
        h.flip(c + 1, m + c);
      }
    }
    return TannerGraph.of(h.build());
  }

  /** A full 3 × 6 table of random shifts. */
  public static TannerGraph quasiCyclic(int z) {
    SparseMatrix.Builder h = new SparseMatrix.Builder(3 * z, 6 * z);
    Rng rng = new Rng(3, z);
    for (int block = 0; block < 18; block++) {
      int shift = rng.nextInt(z);
      for (int i = 0; i < z; i++) {
        h.flip(block / 6 * z + i, block % 6 * z + (i + shift) % z);
      }
    }
    return TannerGraph.of(h.build());
  }
}
