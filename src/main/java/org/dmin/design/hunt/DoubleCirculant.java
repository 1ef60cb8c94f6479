package org.dmin.design.hunt;

import java.util.Arrays;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;

/**
 * The codes {@code dcc:} or {@code bdc:} of one dimension. The genes are the header.
 *
 * @param even whether the first bit of the header is set so as to make the code even
 */
record DoubleCirculant(int k, boolean bordered, boolean even) implements Shape {
  private static final int MOST_DRAWS = 4096;

  /** In a longer circulant, the screen finds a light word sooner than sums of four rows do. */
  private static final int FOUR_ROWS_UP_TO = 40;

  @Override
  public DesignFamily family() {
    return bordered ? DesignFamily.BDC : DesignFamily.DCC;
  }

  @Override
  public int n() {
    return 2 * k;
  }

  @Override
  public int order() {
    return bordered ? k - 1 : k;
  }

  @Override
  public int bits() {
    return order();
  }

  @Override
  public int drawHopeful(long[] genes, int need, Screen screen, Rng rng) {
    if (genes.length > 1) {
      return Shape.super.drawHopeful(genes, need, screen, rng);
    }
    int drawn = 0;
    long header;
    do {
      header = rng.nextLong() >>> -order();
      header ^= parityFault(Long.bitCount(header));
      drawn++;
    } while (hasLightSum(header, need) && drawn < MOST_DRAWS);
    genes[0] = header;
    screen.charge((long) drawn * order());
    return drawn;
  }

  /** Whether a sum of a few rows is too light. By symmetry, one of them may be the first. */
  private boolean hasLightSum(long header, int need) {
    int m = order();
    int border = bordered ? 1 : 0;
    long all = -1L >>> -m;
    // A sign bit collects the verdicts, as a branch on each would be mispredicted.
    int lacking = 1 + border + Long.bitCount(header) - need;
    for (int i = m / 2; i > 0; i--) {
      lacking |= 2 + Long.bitCount(header ^ turned(header, i, m, all)) - need;
    }
    // Three rows are turned so that their shortest gap comes first.
    for (int i = 1; lacking >= 0 && 3 * i <= m; i++) {
      long pair = header ^ turned(header, i, m, all);
      for (int j = 2 * i; j <= m - i; j++) {
        lacking |= 3 + border + Long.bitCount(pair ^ turned(header, j, m, all)) - need;
      }
    }
    return lacking < 0 || (m <= FOUR_ROWS_UP_TO && hasLightFour(header, need, m, all));
  }

  private static boolean hasLightFour(long header, int need, int m, long all) {
    for (int i = 1; 4 * i <= m; i++) {
      long pair = header ^ turned(header, i, m, all);
      for (int j = 2 * i; j <= m - 2 * i; j++) {
        long triple = pair ^ turned(header, j, m, all);
        for (int l = j + i; l <= m - i; l++) {
          if (4 + Long.bitCount(triple ^ turned(header, l, m, all)) < need) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static long turned(long header, int by, int m, long all) {
    return (header << by | header >>> (m - by)) & all;
  }

  /** 1 if a header of this weight must change its parity, else 0. */
  private int parityFault(int weight) {
    return even ? (weight + (bordered ? 0 : 1)) & 1 : 0;
  }

  private long[] header(long[] genes) {
    long[] header = genes.clone();
    header[0] ^= parityFault(Bits.weight(genes));
    return header;
  }

  /** The circulant takes the first words, and the identity and the border the bits after it. */
  @Override
  public void load(long[] genes, Screen screen) {
    int m = order();
    long[][] rows = screen.prepare(n(), k, Bits.words(n()));
    long[] row = Arrays.copyOf(header(genes), rows.length);
    for (int r = 0; r < m; r++) {
      for (int w = 0; w < rows.length; w++) {
        rows[w][r] = row[w];
      }
      set(rows, r, k + r);
      if (bordered) {
        set(rows, r, m);
      }
      for (int w = m >>> 6; w >= 0; w--) {
        row[w] = row[w] << 1 | (w > 0 ? row[w - 1] >>> 63 : 0);
      }
      if (Bits.get(row, m)) {
        Bits.flip(row, m);
        row[0] |= 1;
      }
    }
    if (bordered) {
      for (long[] word : rows) {
        word[m] = 0;
      }
      for (int column = 0; column < m + 1 - m % 2; column++) {
        set(rows, m, column);
      }
      set(rows, m, k + m);
    }
    screen.charge(4L * k);
  }

  private static void set(long[][] rows, int row, int column) {
    rows[column >>> 6][row] |= 1L << column;
  }

  @Override
  public String spec(long[] genes) {
    return family().text() + ":" + BitVector.ofWords(order(), header(genes));
  }
}
