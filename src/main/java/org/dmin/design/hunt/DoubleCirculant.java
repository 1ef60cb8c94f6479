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
public record DoubleCirculant(int k, boolean bordered, boolean even) implements Shape {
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
  public int least(long[] genes, int need, Screen screen, Rng rng) {
    int weight = genes.length == 1 ? lightSum(firstWord(genes), need, screen) : need;
    return weight < need ? weight : Shape.super.least(genes, need, screen, rng);
  }

  /** The weight of a light sum of up to three rows, else {@code need}. One row may be the first. */
  private int lightSum(long header, int need, Screen screen) {
    int m = order();
    int border = bordered ? 1 : 0;
    long all = -1L >>> -m;
    screen.charge(10);
    if (1 + border + Long.bitCount(header) < need) {
      return 1 + border + Long.bitCount(header);
    }
    for (int i = 1; 2 * i <= m; i++) {
      int weight = 2 + Long.bitCount(header ^ turned(header, i, m, all));
      if (weight < need) {
        return weight;
      }
    }
    // Three rows are turned so that their shortest gap comes first.
    for (int i = 1; 3 * i <= m; i++) {
      long pair = header ^ turned(header, i, m, all);
      screen.charge(m);
      for (int j = 2 * i; j <= m - i; j++) {
        int weight = 3 + border + Long.bitCount(pair ^ turned(header, j, m, all));
        if (weight < need) {
          return weight;
        }
      }
    }
    return need;
  }

  private static long turned(long header, int by, int m, long all) {
    return (header << by | header >>> (m - by)) & all;
  }

  private long firstWord(long[] genes) {
    return even ? genes[0] ^ ((Bits.weight(genes) + (bordered ? 0 : 1)) & 1) : genes[0];
  }

  private long[] header(long[] genes) {
    long[] header = genes.clone();
    header[0] = firstWord(genes);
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
