package org.dmin.format.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.gf2.Bits;

/** A row of a table: packed where its cells are 0 and 1, with the text of the other cells. */
public final class Row {
  private static final Pattern ZERO =
      Pattern.compile("[+-]?0(\\.0*+)?([eE][+-]?\\d++)?|\\.|(?i:false)");
  private static final Pattern ONE = Pattern.compile("\\+?1(\\.0*+)?([eE][+-]?0++)?|(?i:true)");

  private final int line;
  private final BitSet ones = new BitSet();
  private final BitSet blanks = new BitSet();
  private final NavigableMap<Integer, String> others = new TreeMap<>();
  private int width;

  /** An empty row; {@code line} is 0 in a binary file. */
  public Row(int line) {
    this.line = line;
  }

  /** The cells of a line of a format that has no blank ones. */
  public static Row parse(int line, String text) {
    return Cells.split(line, text).squeezed();
  }

  /** The cells of all the rows, one after another. */
  public static Row join(List<Row> rows) {
    Row joined = new Row(rows.getFirst().line);
    rows.forEach(joined::add);
    return joined;
  }

  public void add(Row row) {
    int offset = width;
    if (offset == 0) {
      ones.or(row.ones);
    } else {
      row.ones.stream().forEach(c -> ones.set(offset + c));
    }
    row.blanks.stream().forEach(c -> blanks.set(offset + c));
    row.others.forEach((c, text) -> others.put(offset + c, text));
    width += row.width;
  }

  public void add(boolean one) {
    if (one) {
      ones.set(width);
    }
    width++;
  }

  public void add(String cell) {
    if (cell.isEmpty()) {
      blanks.set(width++);
    } else if (ZERO.matcher(cell).matches()) {
      add(false);
    } else if (ONE.matcher(cell).matches()) {
      add(true);
    } else if (others.size() == Sizes.MAX_NUMBERS) {
      throw Line.fault(line, "too many entries are not 0 or 1");
    } else {
      others.put(width++, cell);
    }
  }

  public int line() {
    return line;
  }

  public int width() {
    return width;
  }

  public boolean binary() {
    return others.isEmpty();
  }

  /** The cells that are not 0 or 1, by column. */
  public SortedMap<Integer, String> others() {
    return Collections.unmodifiableSortedMap(others);
  }

  /** The cell's text, which is empty where it is blank or beyond the row's end. */
  public String cell(int column) {
    return column >= width || blanks.get(column)
        ? ""
        : others.getOrDefault(column, ones.get(column) ? "1" : "0");
  }

  /** The cell's number, or NaN. */
  public double value(int column) {
    String other = others.get(column);
    return other != null ? Line.value(other) : ones.get(column) ? 1 : 0;
  }

  /** The blank cells. Shared: never modify it. */
  BitSet blanks() {
    return blanks;
  }

  /** The number of cells that are 0 or 1. */
  int bits() {
    return width - others.size() - blanks.cardinality();
  }

  int zeros() {
    return bits() - ones.cardinality();
  }

  /** The row without its blank cells. */
  Row squeezed() {
    return without(blanks);
  }

  Row without(BitSet columns) {
    if (columns.isEmpty()) {
      return this;
    }
    Row rest = new Row(line);
    for (int c = columns.nextClearBit(0); c < width; c = columns.nextClearBit(c + 1)) {
      if (blanks.get(c) || others.containsKey(c)) {
        rest.add(cell(c));
      } else {
        rest.add(ones.get(c));
      }
    }
    return rest;
  }

  /** The row at a width no less than its own, with 0 in each blank cell. */
  Row filled(int columns) {
    Row filled = slice(0, width);
    filled.blanks.clear();
    filled.width = columns;
    return filled;
  }

  /** The width that the row has if its cells are bits run together. */
  public int characters() {
    return width + others.values().stream().mapToInt(text -> text.length() - 1).sum();
  }

  /** Whether the cells could be bits run together. */
  boolean bitsOnly() {
    return others.values().stream().allMatch(Cell::isRun);
  }

  /** Whether a cell is bits run together, and unlikely to be a number such as 101. */
  boolean hasClearRun() {
    return others.values().stream()
        .anyMatch(
            text ->
                Cell.isRun(text)
                    && (text.startsWith("0") ? !text.contains(".") : text.length() > 4));
  }

  /** Whether the cells count up from 0 or 1, as column numbers do. */
  boolean countsUp() {
    double first = width == 0 ? Double.NaN : value(0);
    return (first == 0 || first == 1)
        && IntStream.range(0, width).allMatch(c -> value(c) == first + c);
  }

  public Row slice(int from, int to) {
    Row slice = new Row(line);
    slice.ones.or(ones.get(from, to));
    slice.blanks.or(blanks.get(from, to));
    others.subMap(from, to).forEach((c, text) -> slice.others.put(c - from, text));
    slice.width = to - from;
    return slice;
  }

  /** The row cut into rows of a width that divides its own. */
  public List<Row> cut(int columns) {
    return IntStream.range(0, width / columns)
        .mapToObj(r -> slice(r * columns, (r + 1) * columns))
        .toList();
  }

  /** The row with each character as a cell. */
  public Row spelledOut() {
    Row spelled = new Row(line);
    for (int c = 0; c < width; c++) {
      String cell = cell(c);
      if (cell.equals("...")) {
        spelled.add(cell);
        continue;
      }
      for (int i = 0; i < cell.length(); i++) {
        char bit = cell.charAt(i);
        if (bit == '0' || bit == '1') {
          spelled.add(bit == '1');
        } else {
          spelled.add(String.valueOf(bit));
        }
      }
    }
    return spelled;
  }

  public long[] words() {
    return Arrays.copyOf(ones.toLongArray(), Bits.words(width));
  }

  static boolean isBit(String cell) {
    return ZERO.matcher(cell).matches() || ONE.matcher(cell).matches();
  }
}
