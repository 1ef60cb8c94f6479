package org.dmin.search.exact.collide;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.engine.Stored;

/**
 * Numbers the units of a collision search: by window, then by join, then by class. Checkpoints and
 * cluster plans store all of it.
 */
final class Numbering {
  /** Sizes count this many nanoseconds of the model that made them. */
  private static final double SIZE_NANOS = 100;

  private static final long LARGEST_SIZE = 1L << 60;

  /** Where a unit lies. */
  record Place(int window, int join, int wanted) {}

  final Windows windows;
  final List<Join> joins;
  final int[] classBits;
  private final int[] cuts;

  /** The size of a unit of each join: its listing, and its pairs if the window were empty. */
  private final long[] listing;

  private final long[] pairs;

  /** The units of a window that come before each join, and then all. */
  private final long[] firstUnits;

  private final int[] widths;

  /** The size of the units before each window, and then of all. */
  private final long[] firstSizes;

  private Numbering(
      Windows windows, int k, int[] cuts, int[] classBits, long[] listing, long[] pairs) {
    this.windows = windows;
    this.cuts = cuts;
    this.classBits = classBits;
    this.listing = listing;
    this.pairs = pairs;
    joins = Join.of(k, cuts);
    firstUnits = new long[joins.size() + 1];
    for (int j = 0; j < joins.size(); j++) {
      firstUnits[j + 1] = firstUnits[j] + (1 << classBits[j]);
    }
    widths = IntStream.range(0, windows.count()).map(w -> windows.columns(w).length).toArray();
    firstSizes = new long[widths.length + 1];
    for (int w = 0; w < widths.length; w++) {
      firstSizes[w + 1] = firstSizes[w] + sizeWithin(w, unitsPerWindow());
    }
  }

  static Numbering of(Covering covering, int k) {
    List<Join> joins = Join.of(k, covering.cuts());
    long[] listing = new long[joins.size()];
    long[] pairs = new long[joins.size()];
    for (int j = 0; j < joins.size(); j++) {
      int bits = covering.classBits()[j];
      listing[j] = 1 + size(JoinCost.of(joins.get(j), covering.keyInts(), bits).nanos(), bits);
      pairs[j] = size(joins.get(j).sums(k) * covering.pairNanos(), bits);
    }
    Windows windows = Windows.of(covering.lengths(), covering.shares());
    return new Numbering(windows, k, covering.cuts(), covering.classBits(), listing, pairs);
  }

  /** Takes back {@link #addTo}; refuses what does not cover the level. */
  static Numbering restore(Stored stored, Level level) {
    int[] cuts = stored.wholes("cuts", level.weight(), level.rows());
    if (IntStream.range(1, cuts.length).anyMatch(i -> cuts[i] > cuts[i - 1])) {
      throw Stored.damaged("its cuts rise");
    }
    int joins = Join.of(level.rows(), cuts).size();
    return new Numbering(
        Windows.restore(stored.objects("parts"), level.columns(), level.slack()),
        level.rows(),
        cuts,
        stored.wholes("classBits", joins, JoinCost.MOST_CLASS_BITS),
        stored.numbers("listing", joins, LARGEST_SIZE + 1),
        stored.numbers("pairs", joins, LARGEST_SIZE));
  }

  Stored addTo(Stored stored) {
    return stored
        .with("parts", windows.stored())
        .with("cuts", cuts)
        .with("classBits", classBits)
        .with("listing", listing)
        .with("pairs", pairs);
  }

  long units() {
    return widths.length * unitsPerWindow();
  }

  Place place(long unit) {
    long within = unit % unitsPerWindow();
    int found = Arrays.binarySearch(firstUnits, within);
    int join = found >= 0 ? found : -found - 2;
    return new Place((int) (unit / unitsPerWindow()), join, (int) (within - firstUnits[join]));
  }

  long sizeBefore(long unit) {
    int window = (int) (unit / unitsPerWindow());
    return firstSizes[window] + (unit == units() ? 0 : sizeWithin(window, unit % unitsPerWindow()));
  }

  /** What the sizes come to, in core-seconds of the model that made them. */
  double work() {
    return 1e-9 * SIZE_NANOS * firstSizes[widths.length];
  }

  /** The end of about so much work from a unit on. Joins are kept whole where they fit. */
  long pieceEnd(long unit, double seconds) {
    long end = unit;
    double room = 1e9 * seconds / SIZE_NANOS;
    do {
      Place place = place(end);
      long left = (1L << classBits[place.join()]) - place.wanted();
      long size = size(place.window(), place.join());
      if (left * size > room) {
        return end > unit ? end : unit + Math.max(1, (long) room / size);
      }
      room -= (double) (left * size);
      end += left;
    } while (end < units());
    return end;
  }

  private long unitsPerWindow() {
    return firstUnits[joins.size()];
  }

  private long sizeWithin(int window, long units) {
    long size = 0;
    for (int j = 0; j < joins.size() && firstUnits[j] < units; j++) {
      size += (Math.min(units, firstUnits[j + 1]) - firstUnits[j]) * size(window, j);
    }
    return size;
  }

  private long size(int window, int join) {
    return listing[join] + (pairs[join] >> Math.min(63, widths[window]));
  }

  private static long size(double nanos, int classBits) {
    return Math.min(LARGEST_SIZE, (long) Math.scalb(nanos / SIZE_NANOS, -classBits));
  }
}
