package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Caption;
import org.dmin.format.text.Line;
import org.dmin.gf2.BitMatrix;
import org.jspecify.annotations.Nullable;

/** A block of rows in a text: a binary matrix, or a table of shifts. */
public record Table(
    List<Row> rows, @Nullable Header header, Caption caption, Piece.@Nullable Fault fault) {
  static final String ELIDED =
      "the printout leaves out entries ('...'); print the whole matrix, or save it to a file";

  Entry entry() {
    Row first = rows.getFirst();
    String name = header != null ? header.toString() : caption.title();
    String shape = Sizes.shape(rows.size(), runTogether(rows) ? first.characters() : first.width());
    return new Entry(
        shape + " at line " + first.line() + (name.isEmpty() ? "" : ": " + name),
        caption.role(),
        this::load);
  }

  private Entry.Loaded load(@Nullable Integer lifting, @Nullable Role role) {
    if (fault != null) {
      throw Line.fault(fault.line(), fault.cause());
    }
    caption.requireBinary();
    List<String> notes = new ArrayList<>();
    OptionalInt stated = header != null ? header.lifting(rows) : OptionalInt.empty();
    if (stated.isEmpty() && ShiftTable.zeroBlocks(rows) > 0) {
      stated = caption.lifting();
    }
    boolean shifts = lifting != null || stated.isPresent();
    if (header == null && !shifts) {
      refuseStrayHeader();
    }
    List<Row> entries = header != null ? rows : Spreadsheet.strip(rows, caption, shifts, notes);
    if (!shifts) {
      return bits(entries, role, notes);
    }
    int z = lifting != null ? lifting : stated.getAsInt();
    if (stated.isPresent() && stated.getAsInt() != z) {
      notes.add("the file states Z = " + stated.getAsInt() + "; Z = " + z + " was used, as asked");
    }
    requireRectangle(entries);
    return ShiftTable.read(entries, header, z, caption::dimension, notes);
  }

  /** Sizes that no fitting rows follow are still a header, and the message should say so. */
  private void refuseStrayHeader() {
    Row first = rows.getFirst();
    if (first.width() > 1 && Header.resembles(first) && !first.bitsOnly()) {
      new Header(first).checkLimit();
      if (rows.size() == 1) {
        throw Line.fault(first.line(), "no rows follow the header; the file seems cut short");
      }
    }
  }

  private Entry.Loaded bits(List<Row> entries, @Nullable Role role, List<String> notes) {
    List<Row> cells =
        runTogether(entries) ? entries.stream().map(Row::spelledOut).toList() : entries;
    if (header != null) {
      cells = header.reflow(cells);
    }
    requireRectangle(cells);
    int width = cells.getFirst().width();
    Sizes.check(cells.getFirst().line(), cells.size(), width);
    long[][] words = new long[cells.size()][];
    for (int r = 0; r < words.length; r++) {
      words[r] = binaryWords(cells.get(r), r);
    }
    OptionalInt k = header == null ? OptionalInt.empty() : header.check(width, cells.size(), role);
    return new Entry.Loaded(
        BitMatrix.wrap(words, width),
        "dense text",
        Role.GENERATOR,
        k.isPresent() ? k : caption.dimension(width),
        notes);
  }

  /** The packed bits of row r, which must hold nothing else. */
  public static long[] binaryWords(Row row, int r) {
    if (row.binary()) {
      return row.words();
    }
    int column = row.others().firstKey();
    double value = row.value(column);
    boolean whole = value == Math.rint(value) || row.cell(column).equals("-");
    throw badCell(
        row,
        r,
        column,
        "0 or 1"
            + (whole
                ? "; only binary codes are read, and a table of shifts needs its lifting size"
                    + " (--lifting Z)"
                : ""));
  }

  public static BadInputException badCell(Row row, int r, int column, String expected) {
    String cell = row.cell(column);
    String place =
        row.line() > 0 ? "entry " + (column + 1) : "row " + (r + 1) + ", column " + (column + 1);
    return Line.fault(
        row.line(),
        cell.equals("...")
            ? ELIDED
            : place + " is " + (cell.isEmpty() ? "empty" : Line.quote(cell)) + ", not " + expected);
  }

  private static boolean runTogether(List<Row> rows) {
    return rows.stream().filter(row -> row.width() == 1).count() * 2 > rows.size()
        || rows.stream().filter(Row::hasClearRun).count() * 2 >= rows.size()
        || (rows.size() > 1
            && rows.stream()
                .allMatch(
                    row ->
                        row.bitsOnly()
                            && !row.binary()
                            && row.characters() == rows.getFirst().characters()));
  }

  /** Blames the first row that differs from most. */
  private static void requireRectangle(List<Row> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
    int usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Row row : rows) {
      if (row.width() != usual) {
        boolean cut = rows.getLast().equals(row) && row.width() < usual;
        throw Line.fault(
            row.line(),
            "this row has "
                + Sizes.count(row.width(), "entry")
                + " where the others have "
                + usual
                + (cut ? "; the file seems cut short" : ""));
      }
    }
  }
}
