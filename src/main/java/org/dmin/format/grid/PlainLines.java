package org.dmin.format.grid;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells rows from prose among lines that have no brackets round their numbers. */
final class PlainLines {
  private static final Pattern RULE = Pattern.compile("[-+=|:_*~`\\[\\] \\t,;]*+");
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\"?-?\\d++,0++([eE][+-]?\\d++)?\"?");
  private static final Pattern NUMERIC = Pattern.compile("[-+.\\d]*+([eE][+-]?\\d++)?");
  private static final Pattern SEVERAL_CELLS = Pattern.compile("\\d[ \\t,]++-?\\d|[01]{4}");

  private final List<Piece> pieces;

  /** The label of the line before without its digits, if that line was a row. */
  private @Nullable String lastLabel;

  PlainLines(List<Piece> pieces) {
    this.pieces = pieces;
  }

  /** The number of cells that are not numbers. */
  static long words(Row row) {
    return row.others().values().stream().filter(PlainLines::isWord).count();
  }

  static boolean isWord(String cell) {
    return !NUMERIC.matcher(cell).matches() || cell.startsWith("e") || cell.startsWith("E");
  }

  static boolean isRule(String text) {
    return RULE.matcher(text).matches()
        && (text.contains("--") || text.contains("==") || !text.contains("-"));
  }

  void add(int line, String text) {
    int labelEnd = Math.max(text.lastIndexOf(':'), text.lastIndexOf('=')) + 1;
    String label = text.substring(0, labelEnd);
    List<Row> rows = rows(line, text.substring(labelEnd));
    Row first = rows.getFirst();
    Piece.Prose prose = new Piece.Prose(line, text, false);
    if (first.width() == 0) {
      pieces.add(label.isEmpty() ? Piece.Break.GAP : prose);
    } else if (label.isEmpty() && (words(first) == 0 ? !isDate(first) : isDamagedRun(first))) {
      rows.forEach(row -> pieces.add(new Piece.Numbers(row)));
    } else if (mostlyBits(first)) {
      addLabelled(line, label, rows);
      return;
    } else if ((first.width() >= 4 && words(first) * 3 < first.width())
        || (label.isEmpty() && opensWithBit(first))) {
      pieces.add(new Piece.Mixed(new Piece.Numbers(first), prose));
    } else {
      pieces.add(prose);
    }
    lastLabel = null;
  }

  /** Labels such as r1:, r2: go on with a table; one such as H = starts a new one. */
  private void addLabelled(int line, String label, List<Row> rows) {
    String kind = label.replaceAll("[\\d\\s]|^[a-z](?=:$)", "");
    if (!label.isEmpty() && !kind.equals(lastLabel)) {
      pieces.add(new Piece.Prose(line, label, false));
    }
    rows.forEach(
        row -> pieces.add(new Piece.Numbers(row, List.of(), !label.isEmpty() && rows.size() == 1)));
    lastLabel = kind;
  }

  /** Semicolons separate cells in a spreadsheet's file, and rows in MATLAB's notation. */
  private static List<Row> rows(int line, String text) {
    if (text.indexOf(',') > 0 && hasDecimalCommas(text)) {
      return List.of(Row.parse(line, text.replace(',', '.')));
    }
    if (text.indexOf(';') > 0) {
      List<String> parts =
          Arrays.stream(text.split(";", 0)).filter(part -> !part.isBlank()).toList();
      if (parts.size() > 1 && parts.stream().allMatch(part -> SEVERAL_CELLS.matcher(part).find())) {
        return parts.stream().map(part -> Row.parse(line, part)).toList();
      }
    }
    return List.of(Row.parse(line, text));
  }

  /** As in 1,0;0,0;1,0. An index column may come first. */
  private static boolean hasDecimalCommas(String text) {
    if (text.indexOf(';') < 0
        && text.indexOf('\t') < 0
        && text.indexOf(' ') < 0
        && text.indexOf('"') < 0) {
      return false;
    }
    Pattern separator = Pattern.compile("[; \\t]++|(?<=\"),(?=\")");
    String fields = text.strip();
    return separator.splitAsStream(fields).limit(2).count() == 2
        && separator
            .splitAsStream(fields)
            .skip(1)
            .allMatch(field -> DECIMAL_COMMA.matcher(field).matches())
        && separator
            .splitAsStream(fields)
            .limit(1)
            .allMatch(field -> !field.contains(",") || DECIMAL_COMMA.matcher(field).matches());
  }

  private static boolean mostlyBits(Row row) {
    long bits =
        row.width() - row.others().values().stream().filter(cell -> !cell.equals("-1")).count();
    return (bits >= 2 && bits * 2 > row.width()) || (row.hasClearRun() && row.width() <= 2);
  }

  /** As a row over GF(4) does, such as 0 1 w w or 01ab, which must not pass for a title. */
  private static boolean opensWithBit(Row row) {
    return row.cell(0).matches(row.width() == 1 ? "[01]\\w{2,}+" : "[01]");
  }

  /** A date or a version as a title. */
  private static boolean isDate(Row row) {
    return row.width() == 1 && !row.bitsOnly() && row.cell(0).matches("\\d++[-.]\\d++[-.]\\d++");
  }

  /** A run of bits with a stray character must be refused, not passed over as a word. */
  private static boolean isDamagedRun(Row row) {
    String cell = row.cell(0);
    long strays = cell.chars().filter(c -> c != '0' && c != '1').count();
    return row.width() == 1 && cell.length() >= 4 && strays <= Math.max(1, cell.length() / 4);
  }
}
