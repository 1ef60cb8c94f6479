package org.dmin.format.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/** The numbers above a table: {@code k n q}, {@code n k d}, {@code cols rows Z}, or fewer. */
public final class SizeLine {
  private final int line;
  private final long[] values;

  SizeLine(Row row) {
    line = row.line();
    values = IntStream.range(0, row.width()).mapToLong(c -> (long) row.value(c)).toArray();
  }

  /** Whether the row has a header's form: up to three sizes, which are no column numbers. */
  static boolean resembles(Row row) {
    return row.width() <= 3
        && !row.binary()
        && !(row.width() == 3 && row.countsUp())
        && IntStream.range(0, row.width())
            .allMatch(
                c ->
                    row.cell(c).matches("[1-9]\\d{0,17}(\\.0*)?")
                        || (c == 2 && row.cell(c).equals("0")));
  }

  /** Whether one of the first two sizes is the row's width. */
  boolean fits(Row row) {
    return fits(row.width()) || (row.bitsOnly() && fits(row.characters()));
  }

  private boolean fits(int width) {
    return Arrays.stream(values).limit(2).anyMatch(value -> value == width);
  }

  /** The third number, where the entries show that it is a lifting size and not q or d. */
  OptionalInt lifting(List<Row> rows) {
    if (values.length < 3 || values[2] == 0) {
      return OptionalInt.empty();
    }
    int width = rows.getFirst().width();
    long zeroBlocks = ShiftTable.zeroBlocks(rows);
    boolean shifts = rows.stream().mapToLong(row -> row.others().size()).sum() > zeroBlocks;
    boolean columnsFirst = values[0] == width && values[1] != width;
    boolean beyondSingleton = values[2] > values[0] - values[1] + 1;
    boolean table =
        zeroBlocks > 0
            ? (shifts || zeroBlocks * 10 >= (long) width * rows.size())
                && (columnsFirst || values[2] > 3)
            : shifts
                && columnsFirst
                && (beyondSingleton || spreadsUpTo(rows, values[2]))
                && rows.stream().noneMatch(Row::hasClearRun);
    if (table) {
      Sizes.check(line, 1, values[2]);
    }
    return table ? OptionalInt.of((int) values[2]) : OptionalInt.empty();
  }

  /** Whether the entries range up to the bound, and further than those of a small field would. */
  private static boolean spreadsUpTo(List<Row> rows, long bound) {
    DoubleSummaryStatistics entries =
        rows.stream()
            .flatMap(row -> row.others().values().stream())
            .mapToDouble(Line::value)
            .summaryStatistics();
    return entries.getCount() * 2 > (long) rows.size() * rows.getFirst().width()
        && entries.getMax() >= 16
        && entries.getMax() < bound;
  }

  /** Re-cuts entries that flow over lines at will, if their number is the product of the sizes. */
  List<Row> reflow(List<Row> rows) {
    if (values.length < 2 || rows.stream().allMatch(row -> fits(row.width()))) {
      return rows;
    }
    checkLimit();
    long entries = rows.stream().mapToLong(Row::width).sum();
    return entries == values[0] * values[1]
        ? Row.join(rows).cut((int) Math.max(values[0], values[1]))
        : rows;
  }

  /** The number of rows promised for a table of this width and height. */
  public int rows(int width, int height) {
    if (values.length == 1) {
      if (values[0] != width && values[0] != height) {
        throw mismatch(width);
      }
      return height;
    }
    checkLimit();
    if (!fits(width)) {
      throw mismatch(width);
    }
    return (int) (values[0] == width ? values[1] : values[0]);
  }

  /** Checks a binary matrix against the header, and returns the k that the header states. */
  public OptionalInt check(int width, int height, @Nullable Role role) {
    int promised = rows(width, height);
    if (values.length == 3 && values[0] != width && values[2] != 2) {
      throw Line.fault(
          line, "the header 'k n q' has q = " + values[2] + "; only binary codes are read");
    }
    boolean checks = height == width - promised;
    if (height < promised && !(checks && role == Role.PARITY_CHECK)) {
      throw cutShort(
          promised,
          height,
          checks ? ", unless it is a parity-check matrix (--as parity-check)" : "");
    }
    boolean statesK = height != promised || (values.length == 3 && role != Role.PARITY_CHECK);
    return statesK ? OptionalInt.of(promised) : OptionalInt.empty();
  }

  public BadInputException cutShort(int promised, int found, String unless) {
    return Line.fault(
        line,
        "the header promises "
            + Sizes.count(promised, "row")
            + " and the table has "
            + found
            + (found < promised ? "; the file seems cut short" : "")
            + unless);
  }

  void checkLimit() {
    Sizes.check(line, Math.min(values[0], values[1]), Math.max(values[0], values[1]));
  }

  private BadInputException mismatch(int width) {
    return Line.fault(
        line,
        "'"
            + this
            + "' is no row of bits, and no header for rows of "
            + Sizes.count(width, "entry"));
  }

  @Override
  public String toString() {
    return Arrays.stream(values).mapToObj(Long::toString).collect(Collectors.joining(" "));
  }
}
