package org.dmin.search.exact.enumerate;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.dmin.search.exact.bound.Subsets;

/**
 * Cuts the sums of exactly r out of k rows into numbered units.
 *
 * <p>Go through the rows of a sum in order. At some row, the choices for those behind first
 * outnumber the choices for those ahead. The sums for which that happens at the same row, with as
 * many taken, form a rectangle: any choice behind with any choice ahead. Its sides are about equal,
 * so that it holds many words for the keys that it needs. One side is cut into blocks, and the
 * other is streamed past them in bands. A unit is one line of the stream against one block.
 * Checkpoints and cluster plans rely on this numbering.
 */
final class Rectangles {
  static final int BLOCK = 512;
  static final int BAND = 16_384;

  /** Preparing a block costs about as much as this many lines. */
  static final int LINES_PER_BLOCK = 600;

  /** The subsets of {@code size} rows counted from row {@code first}; there are {@code count}. */
  record Side(int first, int size, long count) {}

  /** All its sums have the row {@code middle} too, unless that is −1. */
  record Rectangle(int middle, Side sliced, Side streamed, long firstUnit, long firstWord) {
    long blocks() {
      return Math.ceilDiv(sliced.count(), BLOCK);
    }
  }

  /**
   * Consecutive units on one block: {@code width} entries from {@code entry}, {@code lines} from
   * {@code line}.
   */
  record Strip(Rectangle rectangle, long entry, int width, long line, int lines, long firstWord) {}

  private final int weight;
  private final Subsets subsets;
  private final NavigableMap<Long, Rectangle> rectangles = new TreeMap<>();
  private long units;
  private long words;

  Rectangles(int k, int weight) {
    this.weight = weight;
    subsets = new Subsets(k, weight);
    int cut = cut(k, 0, k);
    for (int taken = 0; taken <= weight; taken++) {
      // With so many taken, a sum reaches the cut by leaving out the row before it, or passes the
      // next cut by taking a row.
      add(-1, side(0, cut - 1, taken), side(cut, k, weight - taken));
      if (taken < weight) {
        int next = cut(k, taken + 1, cut);
        for (int row = next - 1; row < cut; row++) {
          add(row, side(0, row, taken), side(row + 1, k, weight - taken - 1));
        }
        cut = next;
      }
    }
    if (words != subsets.count(k, weight)) {
      throw new AssertionError("level " + weight + " of " + k + " rows has " + words + " words");
    }
  }

  int weight() {
    return weight;
  }

  long units() {
    return units;
  }

  long words() {
    return words;
  }

  long wordsBefore(long unit) {
    return unit == units ? words : strip(unit).firstWord();
  }

  /** The longest strip that starts at this unit. */
  Strip strip(long unit) {
    Rectangle rectangle = Objects.requireNonNull(rectangles.floorEntry(unit)).getValue();
    long offset = unit - rectangle.firstUnit();
    long bandStart = offset / (rectangle.blocks() * BAND) * BAND;
    long inBand = offset - bandStart * rectangle.blocks();
    int height = (int) Math.min(BAND, rectangle.streamed().count() - bandStart);
    long entry = inBand / height * BLOCK;
    int line = (int) (inBand % height);
    int width = (int) Math.min(BLOCK, rectangle.sliced().count() - entry);
    return new Strip(
        rectangle,
        entry,
        width,
        bandStart + line,
        height - line,
        rectangle.firstWord()
            + bandStart * rectangle.sliced().count()
            + entry * height
            + (long) line * width);
  }

  /** The rows of one subset of a side, ascending. */
  int[] rows(Side side, long rank) {
    int[] rows = subsets.members(rank, side.size());
    for (int i = 0; i < rows.length; i++) {
      rows[i] += side.first();
    }
    return rows;
  }

  /** The fewest leading rows, from 1 to {@code most}, that offer as many choices as the rest. */
  private int cut(int k, int taken, int most) {
    int rows = 1;
    while (rows < most && subsets.count(rows, taken) < subsets.count(k - rows, weight - taken)) {
      rows++;
    }
    return rows;
  }

  private Side side(int from, int to, int size) {
    return new Side(from, size, subsets.count(to - from, size));
  }

  private void add(int middle, Side low, Side high) {
    if (low.count() > 0 && high.count() > 0) {
      Rectangle rectangle =
          cost(low, high) <= cost(high, low)
              ? new Rectangle(middle, low, high, units, words)
              : new Rectangle(middle, high, low, units, words);
      rectangles.put(units, rectangle);
      units += rectangle.blocks() * rectangle.streamed().count();
      words = Math.addExact(words, Math.multiplyExact(low.count(), high.count()));
    }
  }

  private static double cost(Side sliced, Side streamed) {
    return Math.ceilDiv(sliced.count(), BLOCK)
            * ((double) streamed.count()
                + LINES_PER_BLOCK * (double) Math.ceilDiv(streamed.count(), BAND))
        + streamed.count();
  }
}
