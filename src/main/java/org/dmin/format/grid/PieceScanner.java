package org.dmin.format.grid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into rows and prose. The brackets of MATLAB, Python, Sage, Magma, GAP and C are
 * followed without knowing the language: an innermost pair holds numbers, and the pair round it one
 * matrix.
 */
final class PieceScanner {
  private static final int MAX_PIECES = 2_000_000;
  private static final String OPENERS = "[({";
  private static final String CLOSERS = "])}";

  /** What may stand between the rows of one matrix. */
  private static final Pattern ROW_WRAPPER =
      Pattern.compile(
          "\\b(np\\.|numpy\\.)?(array|[vV]ector|Codeword)\\(|GF\\(2\\)|\\b\\w++"
              + " *+!|dtype=[\\w.]++");

  /** The n, k and d of a code, unlike a row of bits. */
  private static final Pattern PARAMETERS =
      Pattern.compile(" *+([2-9]|\\d{2,}+), *+\\d++(, *+\\d++)? *+");

  private final List<Piece> pieces = new ArrayList<>();
  private final PlainLines plainLines = new PlainLines(pieces);
  private final StringBuilder continued = new StringBuilder();

  /** The lines of the open outer brackets. */
  private final Deque<Integer> outer = new ArrayDeque<>();

  private @Nullable List<Row> inner;
  private boolean semicolons;
  private boolean afterOpener;
  private boolean rowsInOuter;
  private int line;
  private int counted;
  private long numbers;

  private PieceScanner() {}

  static List<Piece> scan(Text text) {
    PieceScanner scanner = new PieceScanner();
    text.lines().forEach(scanner::take);
    if (!scanner.continued.isEmpty()) {
      scanner.take(new Line(scanner.line, "", ""));
    }
    scanner.abandon("is never closed; the text seems cut short");
    return scanner.pieces;
  }

  private void take(Line next) {
    if (continued.isEmpty()) {
      line = next.number();
    }
    String start = Notation.continued(next.text());
    if (start != null) {
      continued.append(start);
      return;
    }
    String text =
        Notation.plain(continued.isEmpty() ? next : new Line(line, continued + next.text(), ""));
    continued.setLength(0);
    if (!text.isEmpty()) {
      scanLine(text);
    } else if (inner == null && !rowsInOuter) {
      pieces.add(
          next.comment().isEmpty() ? Piece.Break.GAP : new Piece.Prose(line, next.comment(), true));
    }
    checkSize();
  }

  private void scanLine(String text) {
    if (inner == null && afterOpener && holdsNumbers(text, 0)) {
      outer.pop();
      openInner();
    }
    int at = inner == null ? 0 : fillInner(text, 0);
    for (int opener = findInner(text, at); opener >= 0; opener = findInner(text, at)) {
      between(text.substring(at, opener));
      openInner();
      at = fillInner(text, opener + 1);
      checkSize();
    }
    boolean nests = !outer.isEmpty() || text.endsWith("[") || text.endsWith("{");
    if (at > 0 || (nests && !text.contains("--"))) {
      between(text.substring(at));
    } else if (PlainLines.isRule(text)) {
      pieces.add(Piece.Break.GAP);
    } else {
      plainLines.add(line, text);
    }
  }

  /** The next bracket that opens a row, unlike those of GF(2), x[1] or "a [7,4,3] code". */
  private int findInner(String text, int from) {
    for (int at = find(text, from, OPENERS); at < text.length(); at = find(text, at + 1, OPENERS)) {
      boolean call = at > 0 && Character.isLetterOrDigit(text.charAt(at - 1));
      if ((!call || text.startsWith("(\"", at))
          && holdsNumbers(text, at + 1)
          && (rowsInOuter || !isRemark(text, from, at))) {
        return at;
      }
    }
    return -1;
  }

  private static boolean holdsNumbers(String text, int from) {
    int end = find(text, from, OPENERS + CLOSERS);
    if (end < text.length() && OPENERS.indexOf(text.charAt(end)) >= 0) {
      return false;
    }
    Row row = Row.parse(0, text.substring(from, end));
    return row.width() > 0
        && PlainLines.words(row) * 3 < row.width()
        && !PlainLines.isRule(text.substring(from, end));
  }

  /** Whether the brackets belong to a sentence, or to R's column heads. */
  private static boolean isRemark(String text, int from, int opener) {
    int closer = find(text, opener, CLOSERS);
    String before = text.substring(Math.max(from, opener - 40), opener).strip();
    boolean afterWord =
        !before.isEmpty() && Character.isLetterOrDigit(before.charAt(before.length() - 1));
    if (closer == text.length()) {
      return afterWord && text.charAt(opener) == '(';
    }
    if (closer - opener > 24) {
      return false;
    }
    String inside = text.substring(opener + 1, closer);
    String after = text.substring(closer + 1, Math.min(closer + 40, text.length())).strip();
    boolean parameters =
        PARAMETERS.matcher(inside).matches() && !before.endsWith("[") && !before.endsWith("{");
    return inside.startsWith(",")
        || (Row.parse(0, inside).width() < 4
            && (afterWord || parameters || after.matches("(?s)[\\p{L}:\"-].*")));
  }

  private void openInner() {
    inner = new ArrayList<>();
    semicolons = false;
    afterOpener = false;
  }

  /** Reads the open inner brackets up to their end or the line's, and returns where it stopped. */
  private int fillInner(String text, int from) {
    List<Row> rows = Objects.requireNonNull(inner);
    int end = find(text, from, OPENERS + CLOSERS);
    String content = text.substring(from, end);
    semicolons |= content.contains(";");
    for (String part : content.split(";", 0)) {
      Row row = Row.parse(line, part);
      boolean strings = row.hasClearRun() && row.bitsOnly() && part.contains(",");
      semicolons |= strings;
      if (row.width() > 0) {
        rows.addAll(strings ? row.cut(1) : List.of(row));
      }
      count(row);
    }
    if (end == text.length()) {
      return end;
    }
    if (OPENERS.indexOf(text.charAt(end)) >= 0) {
      abandon("is not closed before the next one opens");
      return end;
    }
    closeInner(rows);
    return end + 1;
  }

  private void closeInner(List<Row> rows) {
    inner = null;
    rowsInOuter = !outer.isEmpty();
    if (semicolons) {
      rows.forEach(row -> pieces.add(new Piece.Numbers(row)));
      if (!rowsInOuter) {
        pieces.add(Piece.Break.END);
      }
    } else if (!rows.isEmpty()) {
      pieces.add(
          rows.size() == 1
              ? new Piece.Numbers(rows.getFirst())
              : new Piece.Numbers(Row.join(rows), rowsInOuter ? List.of() : rows, false));
    }
  }

  /** Follows the outer brackets through text that holds no row. */
  private void between(String text) {
    String bare = text.length() < 3 ? text : ROW_WRAPPER.matcher(text).replaceAll("");
    boolean words = false;
    for (int i = 0; i < bare.length(); i++) {
      char c = bare.charAt(i);
      if (c == '[' || c == '{') {
        outer.push(line);
      } else if ((c == ']' || c == '}') && !outer.isEmpty()) {
        outer.pop();
        if (rowsInOuter) {
          pieces.add(Piece.Break.END);
        }
        rowsInOuter = false;
      } else if (Character.isLetterOrDigit(c) || bare.startsWith("...", i)) {
        if (rowsInOuter) {
          pieces.add(
              new Piece.Fault(
                  line,
                  c == '.' ? Table.ELIDED : Line.quote(bare.strip()) + " is not a row of numbers"));
        }
        words = true;
        rowsInOuter = false;
        outer.clear();
      }
      afterOpener = Character.isWhitespace(c) ? afterOpener : c == '[' || c == '{';
    }
    if (words || (!rowsInOuter && text.contains("GF("))) {
      pieces.add(new Piece.Prose(line, text.strip(), false));
    }
  }

  /** Ends brackets that hold rows and were left open. */
  private void abandon(String why) {
    if (inner != null && !inner.isEmpty()) {
      int opened = inner.getFirst().line();
      inner.forEach(row -> pieces.add(new Piece.Numbers(row)));
      pieces.add(new Piece.Fault(opened, "the bracket opened here " + why));
    } else if (rowsInOuter) {
      pieces.add(new Piece.Fault(outer.element(), "the bracket opened here " + why));
    }
    inner = null;
  }

  private void count(Row row) {
    numbers += row.others().size();
  }

  private void checkSize() {
    for (; counted < pieces.size(); counted++) {
      switch (pieces.get(counted)) {
        case Piece.Numbers(Row row, _, _) -> count(row);
        case Piece.Mixed(Piece.Numbers mixed, _) -> count(mixed.row());
        default -> {}
      }
    }
    if (numbers > 2L * Sizes.MAX_NUMBERS) {
      throw Line.fault(line, "too many entries are not 0 or 1");
    }
    if (counted + outer.size() + (inner == null ? 0 : inner.size()) > MAX_PIECES) {
      throw Line.fault(line, "there are too many rows for a file of matrices");
    }
  }

  private static int find(String text, int from, String wanted) {
    int at = from;
    while (at < text.length()
        && !(isBracket(text.charAt(at)) && wanted.indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return at;
  }

  private static boolean isBracket(char c) {
    return c > 'Z' || c == '(' || c == ')';
  }
}
