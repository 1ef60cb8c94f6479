package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.format.Contents;
import org.dmin.format.Entry;
import org.dmin.format.Sizes;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Caption;
import org.dmin.format.text.Text;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/** Groups the rows of a text into tables, each with its header and caption. */
public final class TableFinder {
  /** How MATLAB and R head the later parts of a wide matrix. */
  private static final Pattern MORE_COLUMNS = Pattern.compile("(Columns? |\\[,)(?!1\\b)\\d+.*");

  /** The sizes in Matrix(GF(2), 4, 7, [ and its kin, whose entries come as one list. */
  private static final Pattern FLAT =
      Pattern.compile(
          "([mM])atrix\\w* *\\((?:.*?[^\\d ,] *, *)?(\\d{1,9}) *(?:, *(\\d{1,9}) *)?(?:,|\\) *[!(])"
              + " *$");

  private static final Pattern RESHAPE = Pattern.compile("\\.reshape\\(+(\\d{1,9}), *(\\d{1,9})");

  private final List<Piece> pieces;
  private final List<Table> tables = new ArrayList<>();

  /** Single rows that are more likely a weight distribution or a polynomial than a matrix. */
  private final List<Table> asides = new ArrayList<>();

  /** The last table, cut at its blank lines. */
  private List<Table> parts = List.of();

  private final List<Piece.Numbers> rows = new ArrayList<>();
  private final List<Integer> gaps = new ArrayList<>();
  private Caption caption = new Caption();
  private @Nullable Caption justEnded;
  private @Nullable Header header;
  private Piece.@Nullable Fault fault;
  private boolean gap;

  private TableFinder(List<Piece> pieces) {
    this.pieces = pieces;
  }

  public static Contents read(Text text) {
    TableFinder finder = new TableFinder(PieceScanner.scan(text));
    for (int i = 0; i < finder.pieces.size(); i++) {
      Cancellation.check();
      i = finder.take(i);
    }
    finder.close();
    List<Table> found = finder.tables.isEmpty() ? finder.asides : finder.tables;
    List<Entry> entries = found.stream().map(Table::entry).toList();
    return entries.size() == 1 && finder.parts.size() > 1
        ? new Contents(
            finder.parts.stream().map(Table::entry).toList(), Optional.of(entries.getFirst()))
        : new Contents(entries);
  }

  /** Takes the piece at i, and returns the index of the last piece used. */
  private int take(int i) {
    switch (pieces.get(i)) {
      case Piece.Numbers numbers -> {
        return takeNumbers(numbers, i);
      }
      case Piece.Mixed(Piece.Numbers numbers, Piece.Prose prose) -> {
        boolean likeLast = !rows.isEmpty() && lastRow().sameWidth(numbers.row());
        if (likeLast || rowAt(skipGaps(i + 1)).filter(numbers.row()::sameWidth).isPresent()) {
          add(numbers, i);
        } else {
          takeProse(prose);
        }
      }
      case Piece.Prose prose -> takeProse(prose);
      case Piece.Fault found -> fault = fault == null ? found : fault;
      case Piece.Break kind -> {
        if (kind == Piece.Break.END) {
          close();
        }
        gap = true;
      }
    }
    return i;
  }

  private void takeProse(Piece.Prose prose) {
    gap = true;
    if (prose.comment() && !rows.isEmpty() && !caption.isFollowedBy(prose.text())) {
      return;
    }
    Caption ended = rows.isEmpty() ? justEnded : caption;
    if (ended != null && !prose.comment()) {
      ended.end(prose.line(), prose.text());
    }
    close();
    justEnded = null;
    caption.add(prose.line(), prose.text());
  }

  private int takeNumbers(Piece.Numbers numbers, int i) {
    // A header may have a line for each of its numbers.
    List<Row> sizes = new ArrayList<>(List.of(numbers.row()));
    while (rows.isEmpty()
        && sizes.size() < 3
        && sizes.getLast().width() == 1
        && rowAt(i + sizes.size()).filter(TableFinder::isLoneSize).isPresent()) {
      sizes.add(rowAt(i + sizes.size()).orElseThrow());
    }
    Row joined = sizes.size() == 1 ? numbers.row() : Row.join(sizes);
    if ((header == null || !rows.isEmpty()) && isHeader(joined, i + sizes.size())) {
      close();
      header = new Header(joined);
      return i + sizes.size() - 1;
    }
    add(numbers, i);
    return i;
  }

  private static boolean isLoneSize(Row row) {
    return row.width() == 1 && row.cell(0).matches("[1-9]\\d?|(?![01]+$)[1-9]\\d{2,4}");
  }

  private boolean isHeader(Row row, int after) {
    if (!Header.resembles(row)) {
      return false;
    }
    int next = skipGaps(after);
    boolean adjacent = rowAt(next).isPresent();
    while (next < Math.min(pieces.size(), after + 8) && rowAt(next).isEmpty()) {
      next++;
    }
    Row below = rowAt(next).orElse(null);
    if (below == null || (row.width() == 1 && row.sameWidth(below))) {
      return false;
    }
    if (!rows.isEmpty()
        && lastRow().sameWidth(row)
        && !(header != null && lastRow().binary() && below.binary())) {
      return false;
    }
    if (row.bitsOnly()) {
      return row.width() > 1 && !row.sameWidth(below) && new Header(row).fits(below);
    }
    return new Header(row).fits(below)
        || (adjacent && (rows.isEmpty() || gap) && row.width() > 1 && !row.sameWidth(below));
  }

  private void add(Piece.Numbers numbers, int i) {
    if (!rows.isEmpty() && !lastRow().sameWidth(numbers.row()) && startsTable(numbers, i)) {
      close();
    }
    if (gap && !rows.isEmpty()) {
      gaps.add(rows.size());
    }
    rows.add(numbers);
    gap = false;
  }

  /** A row of another width is ragged, unless a blank line or a label sets it off. */
  private boolean startsTable(Piece.Numbers numbers, int i) {
    if (rows.size() == 1 && rows.getFirst().labelled() && !numbers.labelled()) {
      return true;
    }
    if (rows.size() == 1 && lastRow().countsUp()) {
      return false;
    }
    Optional<Row> next = rowAt(i + 1);
    boolean groupAbove = rows.size() - (gaps.isEmpty() ? 0 : gaps.getLast()) > 1;
    return gap && next.map(numbers.row()::sameWidth).orElse(groupAbove);
  }

  private void close() {
    if (rows.isEmpty()) {
      return;
    }
    Table table = new Table(shaped(), header, caption, fault);
    boolean aside =
        table.rows().size() == 1
            && header == null
            && caption.role().isEmpty()
            && (rows.getFirst().labelled() || !lastRow().bitsOnly());
    if (MORE_COLUMNS.matcher(caption.nearest()).matches() && !tables.isEmpty()) {
      tables.add(beside(tables.removeLast(), table));
    } else if (aside) {
      asides.add(table);
    } else {
      tables.add(table);
      parts =
          header == null
                  && gaps.size() < rows.size() - 1
                  && table.rows().size() == rows.size()
                  && !ShiftTable.endsInPuncturing(table.rows())
              ? cut(table)
              : List.of();
    }
    justEnded = caption;
    caption = new Caption();
    header = null;
    fault = null;
    rows.clear();
    gaps.clear();
  }

  /** The rows; but one pair of brackets may hold a whole matrix, as lines or as a flat list. */
  private List<Row> shaped() {
    Piece.Numbers first = rows.getFirst();
    if (rows.size() > 1) {
      return rows.stream().map(Piece.Numbers::row).toList();
    }
    int count = first.row().width();
    Matcher flat = FLAT.matcher(caption.nearest());
    Matcher reshape = RESHAPE.matcher(caption.following());
    if (reshape.find()) {
      return cutFlat(
          first.row(), Long.parseLong(reshape.group(1)), Long.parseLong(reshape.group(2)));
    }
    if (flat.find()) {
      long size = Long.parseLong(flat.group(2));
      long other =
          flat.group(3) != null
              ? Long.parseLong(flat.group(3))
              : Math.ceilDiv(count, Math.max(size, 1));
      // A single size is the number of columns to Magma, and of rows to Sage.
      boolean columns = flat.group(3) == null && flat.group(1).equals("M");
      return cutFlat(first.row(), columns ? other : size, columns ? size : other);
    }
    OptionalInt width = caption.widthOfSpace(count);
    if (width.isPresent()) {
      return first.row().cut(width.getAsInt());
    }
    return first.lines().isEmpty() || caption.statesLength(count)
        ? List.of(first.row())
        : first.lines();
  }

  private List<Row> cutFlat(Row row, long height, long width) {
    if (height * width == row.width()) {
      return row.cut((int) width);
    }
    fault =
        fault != null
            ? fault
            : new Piece.Fault(
                row.line(),
                "a "
                    + Sizes.shape(height, width)
                    + " matrix cannot have "
                    + Sizes.count(row.width(), "entry"));
    return List.of(row);
  }

  private List<Table> cut(Table table) {
    List<Table> cut = new ArrayList<>();
    for (int g = 0; g <= gaps.size(); g++) {
      List<Row> part =
          table
              .rows()
              .subList(g == 0 ? 0 : gaps.get(g - 1), g == gaps.size() ? rows.size() : gaps.get(g));
      cut.add(new Table(part, null, caption, fault));
    }
    return cut;
  }

  private static Table beside(Table left, Table right) {
    int height = left.rows().size();
    if (right.rows().size() != height) {
      return new Table(
          left.rows(),
          left.header(),
          left.caption(),
          new Piece.Fault(
              right.rows().getFirst().line(),
              "these columns have "
                  + Sizes.count(right.rows().size(), "row")
                  + " where the earlier ones have "
                  + height));
    }
    List<Row> joined =
        IntStream.range(0, height)
            .mapToObj(r -> Row.join(List.of(left.rows().get(r), right.rows().get(r))))
            .toList();
    return new Table(
        joined, left.header(), left.caption(), left.fault() != null ? left.fault() : right.fault());
  }

  private Row lastRow() {
    return rows.getLast().row();
  }

  private int skipGaps(int from) {
    int i = from;
    while (i < pieces.size()
        && (pieces.get(i) == Piece.Break.GAP
            || (pieces.get(i) instanceof Piece.Prose prose && prose.comment()))) {
      i++;
    }
    return i;
  }

  private Optional<Row> rowAt(int i) {
    return switch (i < pieces.size() ? pieces.get(i) : Piece.Break.END) {
      case Piece.Numbers numbers -> Optional.of(numbers.row());
      case Piece.Mixed mixed -> Optional.of(mixed.numbers().row());
      default -> Optional.empty();
    };
  }
}
