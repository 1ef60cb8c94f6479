package org.dmin.search.exact.enumerate;

import java.util.Arrays;
import java.util.Objects;
import org.dmin.search.exact.bound.RowSink;
import org.jspecify.annotations.Nullable;

/**
 * One thread's tools for running units of a level. It keeps the keys of the last band for the next
 * call.
 */
final class Sweeper {
  /** Bounds the memory for long keys, at the price of making them again for each block. */
  private static final int WINDOW_BATCHES = 1 << 18;

  private record Window(Rectangles.Rectangle rectangle, long first, int lines) {}

  private final RowKeys rowKeys;
  private final int batches;
  private final int capacity;
  private final int[] entries;
  private int[] lines = {};
  private char[] slots = {};
  private @Nullable Window window;
  private @Nullable Sieve sieve;

  Sweeper(RowKeys rowKeys) {
    this.rowKeys = rowKeys;
    batches = rowKeys.filter.batches();
    capacity =
        Math.min(Rectangles.BAND, Integer.highestOneBit(WINDOW_BATCHES / Math.max(1, batches)));
    entries = new int[Rectangles.BLOCK * batches];
  }

  /**
   * Runs the units from {@code from} to {@code to} − 1 on a sieve of so many lanes; returns the
   * words visited.
   */
  long sweep(long from, long to, int lanes, RowSink sink) {
    long words = 0;
    for (long unit = from; unit < to; ) {
      Rectangles.Strip strip = rowKeys.level.strip(unit);
      Rectangles.Rectangle rectangle = strip.rectangle();
      Window open = open(rectangle, strip.line());
      int first = (int) (strip.line() - open.first());
      int count = (int) Math.min(to - unit, Math.min(strip.lines(), open.lines() - first));
      rowKeys.keys(rectangle.sliced(), strip.entry(), strip.width(), rectangle.middle(), entries);
      if (rowKeys.filter.sliced()) {
        sift(strip, first, first + count, sieve(lanes), sink);
      } else {
        for (int line = first; line < first + count; line++) {
          weighLine(strip, line, sink);
        }
      }
      words += (long) count * strip.width();
      unit += count;
    }
    return words;
  }

  private Window open(Rectangles.Rectangle rectangle, long line) {
    long first = line - line % capacity;
    if (window == null
        || window.rectangle().firstUnit() != rectangle.firstUnit()
        || window.first() != first) {
      int count = (int) Math.min(capacity, rectangle.streamed().count() - first);
      if (lines.length < count * batches) {
        lines = new int[Math.min(capacity, 2 * count) * batches];
        slots = new char[rowKeys.filter.sliced() ? Filter.GROUPS_PER_BATCH * lines.length : 0];
      }
      rowKeys.keys(rectangle.streamed(), first, count, -1, lines);
      if (rowKeys.filter.sliced()) {
        Sieve.spell(lines, count, batches, slots);
      }
      window = new Window(rectangle, first, count);
    }
    return window;
  }

  private Sieve sieve(int lanes) {
    if (sieve == null || sieve.lanes != lanes) {
      sieve = Sieves.sieve(lanes, batches);
    }
    return sieve;
  }

  private void sift(Rectangles.Strip strip, int from, int to, Sieve kernel, RowSink sink) {
    int wanted = rowKeys.filter.zeroGroups();
    for (int first = 0; first < strip.width(); first += 64 * kernel.lanes) {
      kernel.load(entries, first, Math.min(64 * kernel.lanes, strip.width() - first));
      for (int line = kernel.next(slots, from, to, wanted);
          line < to;
          line = kernel.next(slots, line + 1, to, wanted)) {
        weighHits(strip, line, first, kernel.hits, sink);
      }
    }
  }

  private void weighHits(Rectangles.Strip strip, int line, int first, long[] hits, RowSink sink) {
    for (int lane = 0; lane < hits.length; lane++) {
      for (long rest = hits[lane]; rest != 0; rest &= rest - 1) {
        weigh(strip, line, first + 64 * lane + Long.numberOfTrailingZeros(rest), sink);
      }
    }
  }

  private void weighLine(Rectangles.Strip strip, int line, RowSink sink) {
    for (int entry = 0; entry < strip.width(); entry++) {
      weigh(strip, line, entry, sink);
    }
  }

  private void weigh(Rectangles.Strip strip, int line, int entry, RowSink sink) {
    int weight = rowKeys.level.weight();
    for (int batch = 0; batch < batches; batch++) {
      weight += Integer.bitCount(lines[line * batches + batch] ^ entries[entry * batches + batch]);
    }
    if (weight <= sink.limit()) {
      rebuild(strip, line, entry, sink);
    }
  }

  private void rebuild(Rectangles.Strip strip, int line, int entry, RowSink sink) {
    Rectangles.Rectangle rectangle = strip.rectangle();
    int[] sliced = rowKeys.level.rows(rectangle.sliced(), strip.entry() + entry);
    int[] streamed =
        rowKeys.level.rows(rectangle.streamed(), Objects.requireNonNull(window).first() + line);
    int[] rows = Arrays.copyOf(sliced, rowKeys.level.weight());
    System.arraycopy(streamed, 0, rows, sliced.length, streamed.length);
    if (rectangle.middle() >= 0) {
      rows[rows.length - 1] = rectangle.middle();
    }
    sink.accept(rows);
  }
}
