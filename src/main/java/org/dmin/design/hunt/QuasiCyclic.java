package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dmin.design.hunt.Factors.Factor;

/**
 * The {@code qc:} codes with given blocks and a given check polynomial for each row. In each block,
 * a row may be any multiple of the least polynomial that its check polynomial annuls there; the
 * genes are those multipliers.
 */
final class QuasiCyclic implements Shape {
  static final int MAX_ORDER = 63;

  /** The blocks' lengths, falling; each divides the first. */
  final int[] blocks;

  /** Each row's check polynomial. Its degree is the number of shifts that the row gives. */
  final long[] checks;

  private final boolean even;
  private final int n;
  private final int k;
  private final int bits;

  /** By row and block: the least polynomial, and where its multiplier starts in the genes. */
  private final long[][] bases;

  private final int[][] starts;

  /** By row: a block whose least polynomial has odd weight and so can mend the parity, or −1. */
  private final int[] oddBlocks;

  /** The bit at which each block starts. None straddles two words, so all turn at once. */
  private final int[] places;

  private final int[] lengths;

  /** By word and length: the top bits of the blocks. */
  private final long[][] tops;

  /** Takes, for each row, how often its check polynomial has each factor of x^m + 1. */
  QuasiCyclic(int[] blocks, List<int[]> powers, boolean even) {
    this.blocks = blocks;
    this.even = even;
    List<Factor> factors = Factors.of(blocks[0]);
    int rows = powers.size();
    checks = new long[rows];
    bases = new long[rows][blocks.length];
    starts = new int[rows][blocks.length];
    oddBlocks = new int[rows];
    int genes = 0;
    int dimension = 0;
    for (int r = 0; r < rows; r++) {
      int[] power = powers.get(r);
      checks[r] = product(factors, power);
      dimension += degree(checks[r]);
      oddBlocks[r] = -1;
      for (int b = 0; b < blocks.length; b++) {
        bases[r][b] =
            b > 0 && blocks[b] == blocks[b - 1] ? bases[r][b - 1] : base(factors, power, blocks[b]);
        starts[r][b] = genes;
        genes += freedom(r, b);
        oddBlocks[r] = Long.bitCount(bases[r][b]) % 2 == 1 ? b : oddBlocks[r];
      }
    }
    bits = genes;
    k = dimension;
    places = new int[blocks.length];
    int end = 0;
    for (int b = 0; b < blocks.length; b++) {
      places[b] = end % 64 + blocks[b] > 64 ? (end | 63) + 1 : end;
      end = places[b] + blocks[b];
    }
    n = IntStream.of(blocks).sum();
    lengths = IntStream.of(blocks).distinct().toArray();
    tops = new long[(end + 63) / 64][lengths.length];
    for (int b = 0, l = 0; b < blocks.length; b++) {
      l += blocks[b] == lengths[l] ? 0 : 1;
      tops[places[b] / 64][l] |= 1L << (places[b] + blocks[b] - 1);
    }
  }

  private static long base(List<Factor> factors, int[] power, int length) {
    int[] rest = new int[power.length];
    Arrays.setAll(rest, f -> Math.max(0, factors.get(f).multiplicity(length) - power[f]));
    return product(factors, rest);
  }

  private static long product(List<Factor> factors, int[] power) {
    long product = 1;
    for (int f = 0; f < power.length; f++) {
      for (int i = 0; i < power[f]; i++) {
        product = times(product, factors.get(f).polynomial().bits().longValue());
      }
    }
    return product;
  }

  private static long times(long a, long b) {
    long product = 0;
    for (long rest = b; rest != 0; rest &= rest - 1) {
      product ^= a << Long.numberOfTrailingZeros(rest);
    }
    return product;
  }

  static int degree(long polynomial) {
    return 63 - Long.numberOfLeadingZeros(polynomial);
  }

  @Override
  public DesignFamily family() {
    return DesignFamily.QC;
  }

  @Override
  public int n() {
    return n;
  }

  @Override
  public int k() {
    return k;
  }

  @Override
  public int order() {
    return blocks[0];
  }

  @Override
  public int bits() {
    return bits;
  }

  /** The number of genes of a row in a block. */
  int freedom(int row, int block) {
    return blocks[block] - degree(bases[row][block]);
  }

  /** What a multiplier makes of a row in a block. */
  long part(int row, int block, long multiplier) {
    return bases[row][block] == 1 ? multiplier : times(bases[row][block], multiplier);
  }

  private long part(long[] genes, int row, int block) {
    int start = starts[row][block];
    int count = freedom(row, block);
    if (count == 0) {
      return 0;
    }
    long multiplier = genes[start >>> 6] >>> start;
    if (start % 64 + count > 64) {
      multiplier |= genes[(start >>> 6) + 1] << -start;
    }
    return part(row, block, multiplier & ((1L << count) - 1));
  }

  private void parts(long[] genes, int row, long[] parts) {
    long parity = 0;
    for (int b = 0; b < blocks.length; b++) {
      parts[b] = part(genes, row, b);
      parity ^= parts[b];
    }
    if (even && Long.bitCount(parity) % 2 == 1) {
      parts[oddBlocks[row]] ^= bases[row][oddBlocks[row]];
    }
  }

  @Override
  public void load(long[] genes, Screen screen) {
    long[][] rows = screen.prepare(n, k, tops.length);
    long[] parts = new long[blocks.length];
    for (int r = 0, first = 0; r < checks.length; first += degree(checks[r++])) {
      parts(genes, r, parts);
      for (int w = 0, b = 0; w < rows.length; w++) {
        long word = 0;
        for (; b < blocks.length && places[b] >>> 6 == w; b++) {
          word |= parts[b] << places[b];
        }
        for (int row = first, end = first + degree(checks[r]); row < end; row++) {
          rows[w][row] = word;
          word = turned(word, tops[w]);
        }
      }
    }
    screen.charge(3L * k + bits + 40);
  }

  private long turned(long word, long[] top) {
    long rest = word;
    long wrapped = 0;
    for (int l = 0; l < top.length; l++) {
      wrapped |= (word & top[l]) >>> (lengths[l] - 1);
      rest &= ~top[l];
    }
    return rest << 1 | wrapped;
  }

  @Override
  public String spec(long[] genes) {
    long[][] parts = new long[checks.length][blocks.length];
    for (int r = 0; r < checks.length; r++) {
      parts(genes, r, parts[r]);
    }
    return spec(parts);
  }

  /** The spec with these polynomials, by row and block. */
  String spec(long[][] parts) {
    List<String> terms = new ArrayList<>();
    for (int length : lengths) {
      long count = IntStream.of(blocks).filter(block -> block == length).count();
      terms.add(count == 1 ? "" + length : length + "x" + count);
    }
    StringJoiner spec = new StringJoiner(",", "qc:", "").add(String.join("+", terms));
    for (long[] row : parts) {
      spec.add(String.join("-", Arrays.stream(row).mapToObj(Long::toHexString).toList()));
    }
    return spec.toString();
  }
}
