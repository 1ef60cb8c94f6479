package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.dmin.gf2.BitMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A block of rows in a text: a binary matrix, or a table of shifts.
 *
 * @param heads the words above the rows, which may name the columns
 * @param name what the text calls it, or nothing
 * @param fault a reason to refuse it that its surroundings gave
 */
public record Table(
    List<Row> rows,
    @Nullable SizeLine sizes,
    @Nullable Row heads,
    Remarks remarks,
    String name,
    List<String> notes,
    @Nullable BadInputException fault) {
  public static final String ELIDED =
      "the printout leaves out entries ('...'); print the whole matrix, or save it to a file";
  public static final String BLANKS_ARE_ZERO = "blank cells were read as 0";

  public int line() {
    return rows.getFirst().line();
  }

  /** The role that its name states, or the words before it, or the names of its rows. */
  public Optional<Role> role() {
    List<String> labels =
        rows.stream().map(row -> row.cell(0)).filter(cell -> !cell.isEmpty()).limit(3).toList();
    return remarks
        .roleOf(name.replace("^T", ""))
        .or(() -> heads == null ? Optional.empty() : roleOfCell(heads.cell(0), "[GH]"))
        .or(
            () ->
                labels.isEmpty() || labels.stream().map(RoleWords::inName).distinct().count() > 1
                    ? Optional.empty()
                    : roleOfCell(labels.getFirst(), "[GH]|[gh]_?\\d+"));
  }

  private static Optional<Role> roleOfCell(String cell, String form) {
    return cell.matches(form) ? RoleWords.inName(cell) : Optional.empty();
  }

  public String title() {
    Row first = rows.getFirst().squeezed();
    String words = sizes != null ? sizes.toString() : remarks.title();
    int width =
        runTogether(rows)
            ? first.characters()
            : first.zeros() > 0 ? first.width() : rows.getFirst().width();
    return Sizes.shape(rows.size(), width)
        + " at line "
        + line()
        + (words.isEmpty() ? "" : ": " + words);
  }

  public Table withRows(List<Row> others) {
    return new Table(others, sizes, heads, remarks, name, notes, fault);
  }

  public Table withFault(BadInputException reason) {
    return new Table(rows, sizes, heads, remarks, name, notes, fault == null ? reason : fault);
  }

  public Entry entry(Entry.Standing standing) {
    boolean tall = rows.size() > rows.getFirst().characters();
    boolean transposed =
        name.endsWith("^T")
            || (tall
                && (RoleWords.saysTransposed(name) || RoleWords.saysTransposed(remarks.nearest())));
    return new Entry(title(), role(), Entry.Holds.BITS, standing, transposed, this::load);
  }

  public Entry.Loaded load(@Nullable Integer lifting, @Nullable Role role) {
    if (fault != null) {
      throw fault;
    }
    remarks.requireBinary();
    if (role == null) {
      remarks.requireClearRole();
    }
    List<String> all = new ArrayList<>(notes);
    List<Row> squeezed = rows.stream().map(Row::squeezed).toList();
    OptionalInt stated = sizes != null ? sizes.lifting(squeezed) : OptionalInt.empty();
    if (stated.isEmpty() && ShiftTable.zeroBlocks(rows) > 0) {
      stated = remarks.lifting();
    }
    boolean shifts = lifting != null || stated.isPresent();
    if (sizes == null && !shifts) {
      refuseStraySizes(squeezed.getFirst());
    }
    List<Row> entries = new Grid(rows, heads, all).entries(sizes == null, shifts);
    return shifts
        ? shifts(entries, sizes, lifting, stated, remarks, all)
        : bits(entries, role, all);
  }

  /** The matrix of rows that have no margins, as those of source text. */
  public static Entry.Loaded load(
      List<Row> rows,
      @Nullable Integer lifting,
      Remarks remarks,
      String format,
      List<String> notes) {
    OptionalInt stated = ShiftTable.zeroBlocks(rows) > 0 ? remarks.lifting() : OptionalInt.empty();
    if (lifting != null || stated.isPresent()) {
      return shifts(rows, null, lifting, stated, remarks, new ArrayList<>(notes));
    }
    BitMatrix matrix = packed(rows);
    return new Entry.Loaded(
        matrix, format, Role.GENERATOR, remarks.dimension(matrix.columns()), notes);
  }

  private static Entry.Loaded shifts(
      List<Row> entries,
      @Nullable SizeLine sizes,
      @Nullable Integer lifting,
      OptionalInt stated,
      Remarks remarks,
      List<String> notes) {
    int z = lifting != null ? lifting : stated.getAsInt();
    if (stated.isPresent() && stated.getAsInt() != z) {
      notes.add("the file states Z = " + stated.getAsInt() + "; Z = " + z + " was used, as asked");
    }
    requireRectangle(entries);
    return ShiftTable.read(entries, sizes, z, remarks::dimension, notes);
  }

  /** Sizes that no fitting rows follow are still a header, and the message should say so. */
  private void refuseStraySizes(Row first) {
    if (first.width() > 1 && SizeLine.resembles(first) && !first.bitsOnly()) {
      new SizeLine(first).checkLimit();
      if (rows.size() == 1) {
        throw Line.fault(first.line(), "no rows follow the header; the file seems cut short");
      }
    }
  }

  private Entry.Loaded bits(List<Row> entries, @Nullable Role role, List<String> all) {
    List<Row> cells = spelledOut(entries, all);
    if (sizes != null) {
      cells = sizes.reflow(cells);
    }
    BitMatrix matrix = packed(cells);
    int width = matrix.columns();
    remarks.requireShape(matrix.rows(), width);
    remarks.requireIdentity(matrix);
    OptionalInt k = sizes == null ? OptionalInt.empty() : sizes.check(width, cells.size(), role);
    return new Entry.Loaded(
        matrix, "dense text", Role.GENERATOR, k.isPresent() ? k : remarks.dimension(width), all);
  }

  /** The rows with each bit of a run or a numeral as a cell. */
  private static List<Row> spelledOut(List<Row> entries, List<String> notes) {
    if (entries.stream().allMatch(row -> row.width() == 1)) {
      if (entries.stream().anyMatch(row -> Numeral.recognises(row.cell(0)))) {
        notes.add(Numeral.ORDER);
        return Numeral.rows(entries.stream().map(row -> Line.of(row.line(), row.cell(0))).toList());
      }
      Row first = entries.getFirst();
      if (!first.bitsOnly()
          && entries.stream().allMatch(row -> row.cell(0).matches("\\p{XDigit}++"))
          && entries.stream().anyMatch(row -> !row.cell(0).matches("\\d++"))) {
        throw Line.fault(
            first.line(),
            Line.quote(first.cell(0)) + " is no row of bits; hexadecimal rows need 0x before each");
      }
    }
    return runTogether(entries) ? entries.stream().map(Row::spelledOut).toList() : entries;
  }

  private static BitMatrix packed(List<Row> rows) {
    for (Row row : rows) {
      if (row.others().containsValue("...")) {
        throw Line.fault(row.line(), ELIDED);
      }
    }
    requireRectangle(rows);
    int width = rows.getFirst().width();
    Sizes.check(rows.getFirst().line(), rows.size(), width);
    long[][] words = new long[rows.size()][];
    Arrays.setAll(words, r -> binaryWords(rows.get(r), r));
    return BitMatrix.wrap(words, width);
  }

  /** The packed bits of row r, which must hold nothing else. */
  public static long[] binaryWords(Row row, int r) {
    if (row.binary()) {
      return row.words();
    }
    int column = row.others().firstKey();
    double value = row.value(column);
    boolean whole = value == Math.rint(value) || row.cell(column).equals("-");
    String hint =
        whole
            ? "; the matrix is not binary, and a table of shifts needs its lifting size (--lifting"
                + " Z)"
            : Cell.of(row.cell(column)) == Cell.SYMBOL
                ? "; the matrix is not binary, and only binary codes are read"
                : "";
    throw badCell(row, r, column, "0 or 1" + hint);
  }

  public static BadInputException badCell(Row row, int r, int column, String expected) {
    String cell = row.cell(column);
    String place =
        row.line() > 0 ? "entry " + (column + 1) : "row " + (r + 1) + ", column " + (column + 1);
    return Line.fault(
        row.line(),
        cell.equals("...") ? ELIDED : place + " is " + Line.quote(cell) + ", not " + expected);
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

  /** Blames the first row that differs from most, and names a cell that may be the cause. */
  public static void requireRectangle(List<Row> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .collect(Collectors.groupingBy(Row::width, LinkedHashMap::new, Collectors.counting()));
    int usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    for (Row row : rows) {
      if (row.width() != usual) {
        boolean cut = rows.getLast().equals(row) && row.width() < usual;
        String stray =
            row.others().values().stream()
                .filter(cell -> Cell.of(cell) != Cell.NUMBER)
                .findFirst()
                .map(cell -> "; " + Line.quote(cell) + " is not understood")
                .orElse(cut ? "; the file seems cut short" : "");
        throw Line.fault(
            row.line(),
            "this row has "
                + Sizes.count(row.width(), "entry")
                + " where the others have "
                + usual
                + stray);
      }
    }
  }
}
