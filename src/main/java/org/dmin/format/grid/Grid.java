package org.dmin.format.grid;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/**
 * Gives the cells of a table their meaning. The margins go, each with a note: column numbers,
 * totals, row labels, an index and notes. Blank cells among ones become 0. Any other cell stays, to
 * be an entry or to be refused.
 */
final class Grid {
  private static final Pattern INDEX_HEAD =
      Pattern.compile(
          "(?i)index|idx|id|i|row|row ?(no|nr|number|index)|no\\.?|nr\\.?|#|unnamed: 0");
  private static final Pattern NOTE_HEAD =
      Pattern.compile(
          "(?i)notes?|comments?|remarks?|description|label|name|status|done|checked|ok"
              + "|(row |hamming )?(weight|wt|sum|total|degree)");

  private static final Pattern TOTALS =
      Pattern.compile("(?i)(col(umn)? )?(total|sum|weight|degree)s?");

  private final List<String> notes;
  private final BitSet dropped = new BitSet();
  private List<Row> rows;
  private @Nullable Row heads;
  private int width;

  /** {@code heads} is the line of words above the rows. */
  Grid(List<Row> rows, @Nullable Row heads, List<String> notes) {
    this.rows = rows;
    this.heads = heads;
    this.notes = notes;
  }

  /**
   * The entries alone. Shifts may count up by themselves, so it takes more evidence to call them an
   * index; under a line of sizes, {@code numbered} is false and none are.
   */
  List<Row> entries(boolean numbered, boolean shifts) {
    rows.forEach(Grid::refuseErrors);
    boolean suspect = numbered && (!shifts || (ShiftTable.zeroBlocks(rows) > 0 && rows.size() > 4));
    if (numbered && rows.size() > 1) {
      dropColumnNumbers(suspect);
    }
    if (rows.size() > 1
        && TOTALS.matcher(rows.getLast().cell(0)).matches()
        && !TOTALS.matcher(rows.getFirst().cell(0)).matches()) {
      notes.add("line " + rows.getLast().line() + " sums up the columns and was skipped");
      rows = rows.subList(0, rows.size() - 1);
    }
    readMarks();
    width = rows.stream().mapToInt(Row::width).max().orElseThrow();
    alignHeads();
    int from = 0;
    int to = width;
    while (from < to - 1 && (isMargin(from, true) || (numbered && isFirstIndex(from, suspect)))) {
      drop(from++, "the first column labels the rows and was skipped");
    }
    while (from < to - 1
        && (isMargin(to - 1, false) || (numbered && !shifts && isLastIndex(to - 1)))) {
      to--;
      drop(
          to,
          "column "
              + (to + 1)
              + " holds "
              + (countsUp(to) ? "an index" : "notes")
              + " and was left out");
    }
    return fillBlanks(rows.stream().map(row -> row.without(dropped)).toList(), to - from);
  }

  private static void refuseErrors(Row row) {
    row.others()
        .forEach(
            (column, cell) -> {
              if (Line.ERROR_CELL.matcher(cell).matches()) {
                throw Line.fault(
                    row.line(),
                    cellName(row.line(), column)
                        + " is "
                        + Line.quote(cell)
                        + ", a spreadsheet's error; mend it and save the sheet again");
              }
            });
  }

  private static String cellName(int line, int column) {
    return "cell " + letters(column) + line + " (entry " + (column + 1) + ")";
  }

  private static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  private void dropColumnNumbers(boolean suspect) {
    Row first = rows.getFirst();
    BitSet words = (BitSet) first.blanks().clone();
    first.others().forEach((c, cell) -> words.set(c, Double.isNaN(Line.value(cell))));
    Row numbers = first.without(words);
    int last = numbers.width() - 1;
    boolean countsDown =
        last > 2
            && numbers.value(last) <= 1
            && IntStream.range(0, last).allMatch(c -> numbers.value(c) == numbers.value(c + 1) + 1);
    boolean corner = first.cell(0).isEmpty() || numbers.width() == rows.get(1).width() - 1;
    if ((numbers.countsUp() || countsDown)
        && last > 1
        && (suspect || corner || (last > 4 && ShiftTable.zeroBlocks(rows) > 0))) {
      notes.add("line " + first.line() + " numbers the columns and was skipped");
      heads = first;
      rows = rows.subList(1, rows.size());
    }
  }

  /** Crosses are ones, in a table that has no other entries. */
  private void readMarks() {
    if (rows.stream().allMatch(row -> row.bits() == (Row.isBit(row.cell(0)) ? 1 : 0))
        && rows.stream().anyMatch(row -> Cell.MARK.in(row) > 0)) {
      notes.add("crosses and ticks were read as 1");
      rows = rows.stream().map(Grid::withOnesForMarks).toList();
    }
  }

  private static Row withOnesForMarks(Row row) {
    Row read = new Row(row.line());
    for (int c = 0; c < row.width(); c++) {
      read.add(!row.cell(c).isEmpty() && Cell.of(row.cell(c)) == Cell.MARK ? "1" : row.cell(c));
    }
    return read;
  }

  /** R and pandas leave out the corner; a line of any other width is a title. */
  private void alignHeads() {
    if (heads != null
        && heads.width() == width - 1
        && !countsUp(width - 1)
        && !isWords(width - 1, false)) {
      Row corner = new Row(heads.line());
      corner.add("");
      heads = Row.join(List.of(corner, heads));
    }
    if (heads != null
        && (heads.width() < width - 1 || heads.blanks().cardinality() * 2 > heads.width())) {
      heads = null;
    }
  }

  private String head(int column) {
    return heads == null ? "" : heads.cell(column);
  }

  private boolean isMargin(int column, boolean left) {
    if ((NOTE_HEAD.matcher(head(column)).matches() && !head(column).equalsIgnoreCase("sum"))
        || (head(column).equalsIgnoreCase("sum")
            && rows.stream().anyMatch(row -> row.value(column) > 1))) {
      return true;
    }
    if (!isEmpty(column)) {
      return isWords(column, left);
    }
    // Among ones, an empty column with a head is one of zeros.
    if (rows.stream().noneMatch(row -> row.zeros() > 1)) {
      return head(column).isEmpty();
    }
    String kind = head(column).replaceAll("\\d+", "#");
    if (kind.contains("#")
        && kind.equals(head(left ? column + 1 : column - 1).replaceAll("\\d+", "#"))) {
      throw Line.fault(
          rows.getFirst().line(),
          "the column " + Line.quote(head(column)) + " is empty in a table that writes its zeros");
    }
    return true;
  }

  /** One row gives no pattern: its word may as well be a damaged entry. */
  private boolean isWords(int column, boolean left) {
    List<String> cells = column(column).filter(cell -> !cell.isEmpty()).toList();
    return (rows.size() > 1 || heads != null)
        && cells.stream().noneMatch(cell -> cell.matches(".*= *[(\\[] *[01]"))
        && cells.stream()
            .allMatch(
                cell ->
                    Cells.isWord(cell)
                        || (cell.matches("(?i)n/a|none|\\?|-")
                            && cells.stream().anyMatch(Cells::isWord))
                        || cell.matches("\\d{4}-\\d\\d-\\d\\d")
                        || (Cell.of(cell) == Cell.SYMBOL
                            && (left
                                ? !cell.matches("[wωα].*")
                                : cell.matches("a\\d")
                                    && cells.stream().distinct().count() == rows.size()
                                    && cells.contains("a1"))));
  }

  private boolean isFirstIndex(int column, boolean suspect) {
    boolean named =
        heads != null && (head(column).isEmpty() || INDEX_HEAD.matcher(head(column)).matches());
    boolean first = dropped.stream().noneMatch(this::countsUp);
    return first
        && (named
            ? countsUp(column) || (rows.size() > 1 && rises(column))
            : suspect && rows.size() > 2 && countsUp(column));
  }

  /** A single 2 at the end of a last column may be a slip, so it takes more to be an index. */
  private boolean isLastIndex(int column) {
    return countsUp(column)
        && (INDEX_HEAD.matcher(head(column)).matches() || rows.getLast().value(column) > 2);
  }

  private boolean countsUp(int column) {
    Row index = new Row(0);
    column(column).forEach(index::add);
    return index.blanks().isEmpty() && index.countsUp();
  }

  /** As the index of some rows of a larger table does. */
  private boolean rises(int column) {
    return rows.getLast().value(column) > 2
        && IntStream.range(1, rows.size())
            .allMatch(r -> rows.get(r).value(column) > rows.get(r - 1).value(column))
        && column(column).noneMatch(cell -> cell.length() > 2 && Cell.isRun(cell));
  }

  private boolean isEmpty(int column) {
    return column(column).allMatch(String::isEmpty);
  }

  private Stream<String> column(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  private void drop(int column, String note) {
    dropped.set(column);
    if (!isEmpty(column) && !notes.contains(note)) {
      notes.add(note);
    }
  }

  /** Where zeros are written, a blank cell is a missing entry, and a blank column only a space. */
  private List<Row> fillBlanks(List<Row> kept, int columns) {
    if (kept.stream().allMatch(row -> row.blanks().isEmpty())) {
      return kept;
    }
    if (kept.stream()
        .allMatch(row -> row.zeros() == 0 && Cell.NUMBER.in(row) + Cell.RUN.in(row) == 0)) {
      notes.add(
          Table.BLANKS_ARE_ZERO
              + (dropped.stream().anyMatch(this::isEmpty)
                  ? ", but the blank columns at the edge were left out"
                  : ""));
      return kept.stream().map(row -> row.filled(columns)).toList();
    }
    BitSet spaces = new BitSet();
    spaces.set(0, columns);
    kept.forEach(row -> spaces.and(row.blanks()));
    if (!spaces.isEmpty()
        && kept.stream().noneMatch(row -> row.blanks().cardinality() > spaces.cardinality())
        && spaces.cardinality() * 3 < columns) {
      notes.add("the blank columns between the entries were left out");
    }
    for (Row row : kept) {
      BitSet missing = (BitSet) row.blanks().clone();
      missing.andNot(spaces);
      if (!missing.isEmpty()) {
        int column = missing.nextSetBit(0) + dropped.nextClearBit(0);
        throw Line.fault(
            row.line(),
            cellName(row.line(), column)
                + " is empty in a table that writes its zeros, so an entry seems to be missing");
      }
    }
    return kept.stream().map(Row::squeezed).toList();
  }
}
