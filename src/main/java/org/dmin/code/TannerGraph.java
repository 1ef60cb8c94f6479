package org.dmin.code;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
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

  private final int[][] positionsOf;
  private final int[][] checksOf;
  private final int[] coordinates;
  private final int[] sent;

  private TannerGraph(int[][] positionsOf, int[][] checksOf, int[] sent) {
    this.positionsOf = positionsOf;
    this.checksOf = checksOf;
    this.sent = sent;
    coordinates = new int[checksOf.length];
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
    return new TannerGraph(
        sorted, transpose(sorted, positions), IntStream.range(0, positions).toArray());
  }

  public static TannerGraph of(BitMatrix parityCheck) {
    int[][] checks = new int[parityCheck.rows()][];
    Arrays.setAll(checks, c -> Bits.positions(parityCheck.row(c)));
    return of(parityCheck.columns(), checks);
  }

  private static int[][] transpose(int[][] lists, int size) {
    int[] counts = new int[size];
    for (int[] list : lists) {
      for (int x : list) {
        counts[x]++;
      }
    }
    int[][] transposed = new int[size][];
    Arrays.setAll(transposed, x -> new int[counts[x]]);
    for (int i = lists.length - 1; i >= 0; i--) {
      for (int x : lists[i]) {
        transposed[x][--counts[x]] = i;
      }
    }
    return transposed;
  }

  /** The number of columns of H, punctured ones too. */
  public int positions() {
    return checksOf.length;
  }

  /** The number of rows of H. */
  public int checks() {
    return positionsOf.length;
  }

  /** The number of ones of H. */
  public int edges() {
    return Arrays.stream(positionsOf).mapToInt(check -> check.length).sum();
  }

  /** Ascending. Shared: never modify it. */
  public int[] checksOf(int position) {
    return checksOf[position];
  }

  /** Ascending. Shared: never modify it. */
  public int[] positionsOf(int check) {
    return positionsOf[check];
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
        positionsOf, checksOf, Arrays.stream(sent).filter(p -> !dropped.get(p)).toArray());
  }

  /** The graph without these positions, which are known to be 0. Later positions move down. */
  public TannerGraph shortened(int... positions) {
    BitVector dropped = BitVector.ofPositions(positions(), positions);
    int[] kept = IntStream.range(0, positions()).filter(p -> !dropped.get(p)).toArray();
    int[][] columns = Arrays.stream(kept).mapToObj(this::checksOf).toArray(int[][]::new);
    return new TannerGraph(
        transpose(columns, checks()),
        columns,
        IntStream.range(0, kept.length).filter(p -> !isPunctured(kept[p])).toArray());
  }

  /** A new dense H, with a column for each position. */
  public BitMatrix matrix() {
    BitMatrix h = new BitMatrix(checks(), positions());
    for (int c = 0; c < checks(); c++) {
      for (int position : positionsOf[c]) {
        h.set(c, position);
      }
    }
    return h;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TannerGraph that
        && Arrays.equals(coordinates, that.coordinates)
        && Arrays.deepEquals(positionsOf, that.positionsOf);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(coordinates) + Arrays.deepHashCode(positionsOf);
  }
}
