package org.dmin.code;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Matrix;
import org.dmin.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The user's own parity checks, in their order, redundant and empty ones too. Immutable.
 *
 * <p>A <i>position</i> is a column of H. A punctured position takes part in the checks but is not
 * sent, so it weighs nothing and is no <i>coordinate</i> of the code; the other positions are the
 * coordinates, in order. A shortened column is gone. A set of positions that meets every check
 * evenly gives a codeword, which is the zero word if all of them are punctured.
 */
public final class TannerGraph {
  /** A matrix with more ones than this is not kept as a graph. */
  public static final int MAX_EDGES = 1 << 22;

  private final SparseMatrix rows;
  private final SparseMatrix columns;
  private final int[] coordinates;
  private final int[] sent;

  private TannerGraph(SparseMatrix rows, SparseMatrix columns, int[] sent) {
    this.rows = rows;
    this.columns = columns;
    this.sent = sent;
    coordinates = new int[columns.rows()];
    Arrays.fill(coordinates, -1);
    for (int c = 0; c < sent.length; c++) {
      coordinates[sent[c]] = c;
    }
  }

  /** The graph of these checks, each a list of distinct positions in any order. */
  public static TannerGraph of(int positions, int[][] checks) {
    LinearCode.checkLength(positions);
    int[][] sorted = new int[checks.length][];
    for (int c = 0; c < checks.length; c++) {
      sorted[c] = checks[c].clone();
      Arrays.sort(sorted[c]);
      int last = -1;
      for (int position : sorted[c]) {
        if (position <= last || position >= positions) {
          throw new BadInputException(
              "check %d lists position %d twice, or outside 0 to %d"
                  .formatted(c, position, positions - 1));
        }
        last = position;
      }
    }
    return of(SparseMatrix.wrap(sorted, positions));
  }

  public static TannerGraph of(Matrix parityCheck) {
    int positions = LinearCode.checkLength(parityCheck.columns());
    SparseMatrix rows = SparseMatrix.of(parityCheck);
    return new TannerGraph(rows, rows.transpose(), IntStream.range(0, positions).toArray());
  }

  /** The number of columns of H, punctured ones too. */
  public int positions() {
    return columns.rows();
  }

  /** The number of rows of H. */
  public int checks() {
    return rows.rows();
  }

  /** The number of ones of H. */
  public int edges() {
    return (int) rows.weight();
  }

  /** Ascending. Shared: never modify it. */
  public int[] checksOf(int position) {
    return columns.ones(position);
  }

  /** Ascending. Shared: never modify it. */
  public int[] positionsOf(int check) {
    return rows.ones(check);
  }

  public boolean isPunctured(int position) {
    return coordinates[position] < 0;
  }

  /** The punctured positions, ascending. */
  public int[] puncturedPositions() {
    return IntStream.range(0, positions()).filter(this::isPunctured).toArray();
  }

  /** The number of positions that are sent, which is the code's n. */
  public int length() {
    return sent.length;
  }

  /** The code's coordinate for a position, or −1 if it is punctured. */
  public int coordinateOf(int position) {
    return coordinates[position];
  }

  public int positionOf(int coordinate) {
    return sent[coordinate];
  }

  /** What is sent of a word with ones at these positions. */
  public BitVector word(int... positions) {
    return BitVector.ofPositions(
        length(), Arrays.stream(positions).map(this::coordinateOf).filter(c -> c >= 0).toArray());
  }

  /** The same checks with these positions punctured as well. */
  public TannerGraph punctured(int... positions) {
    BitVector dropped = BitVector.ofPositions(positions(), positions);
    return new TannerGraph(
        rows, columns, Arrays.stream(sent).filter(p -> !dropped.get(p)).toArray());
  }

  /** The graph without these positions, which are known to be 0. Later positions move down. */
  public TannerGraph shortened(int... positions) {
    BitVector dropped = BitVector.ofPositions(positions(), positions);
    int[] kept = IntStream.range(0, positions()).filter(p -> !dropped.get(p)).toArray();
    SparseMatrix left = columns.selectRows(kept);
    return new TannerGraph(
        left.transpose(),
        left,
        IntStream.range(0, kept.length).filter(p -> !isPunctured(kept[p])).toArray());
  }

  /** A new dense H, with a column for each position. */
  public BitMatrix matrix() {
    return rows.dense();
  }

  /** H, with a row for each check. */
  public SparseMatrix rows() {
    return rows;
  }

  /** The transpose of H, with a row for each position. */
  public SparseMatrix columns() {
    return columns;
  }

  /** A SHA-256 in hex that is equal just for equal graphs. */
  String digest() {
    ByteBuffer all = ByteBuffer.allocate(4 * (3 + length() + checks() + edges()));
    IntBuffer numbers = all.asIntBuffer().put(-positions()).put(checks()).put(length()).put(sent);
    for (int c = 0; c < checks(); c++) {
      numbers.put(rows.weight(c)).put(rows.ones(c));
    }
    return HexFormat.of().formatHex(SystematicForm.sha256().digest(all.array()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TannerGraph that
        && Arrays.equals(coordinates, that.coordinates)
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(coordinates) + rows.hashCode();
  }
}
