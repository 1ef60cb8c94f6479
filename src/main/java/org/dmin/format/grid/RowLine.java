package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/**
 * A line that holds rows, or may:
 *
 * <pre>line = [number or bullet | label] rows [remark] [full stop] [comment]
 * rows = row {("," | ";" | "/" | "and") row}
 * row  = cells | "[" cells "]" | "(" cells ")"</pre>
 *
 * @param size the number of entries of a row, with a run of bits spelled out
 * @param sure whether it is a row by itself, and not only beside one like it
 * @param assignment whether it is as well a statement, as "r = [1 0 1]" is
 */
public record RowLine(
    Line line,
    String label,
    List<Row> rows,
    int size,
    boolean sure,
    boolean bracketed,
    boolean assignment) {
  private static final Pattern NUMBERING =
      Pattern.compile(
          " *+(?:[-*•] ++(?=[\\[(]|[01]{3})|\\(?(?:\\d{1,4}|[a-z])\\) |\\[\\d++,?] ++(?=[-\\dTF])"
              + "|\\d{1,4}\\. ++(?=[\\[(]|[01]{3}|[01] [01] ))");

  /** An equation's number, or words after an arrow. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:(?<=[\\d|.,])\\s{2,}+\\((?![01]{3})[\\d.]{1,5}\\)|(?<=[\\])])[.,]?\\s++\\((?![01]{3})"
              + "[\\d.]{1,5}\\)|(?<=\\d) *+(?:<-++|-++>|←|→|--) *+\\p{L}.*) *+$");

  private static final Pattern SPAN = Pattern.compile("^ *+(?:span *+)?[<⟨{]([01, ]++)[>⟩}] *+$");
  private static final Pattern NAME_AFTER = Pattern.compile("(?<=[01\\])|]) *+= *+([GH])[.,]? *+$");
  private static final Pattern GROUP = Pattern.compile("[\\[({]([^\\[\\](){}]*+)[\\])}]");
  private static final Pattern CALL = Pattern.compile("[\\w\\])][(\\[<]");
  private static final Pattern SPARSE_PRINTOUT =
      Pattern.compile("\\(\\d++, *+\\d++\\)\\s++(-> )?(1(\\.0*+)?|True)");

  /** The rows of a line, or null if it can hold none. {@code afterZeros} is of the row above. */
  public static @Nullable RowLine parse(Line line, boolean afterZeros) {
    String text = withoutComment(line);
    if (consistsOf(text, "01 \t,;")) {
      return of(line, "", text, false);
    }
    // Large printouts are all such lines, and need none of the patterns below.
    if (text.length() > 2 && text.startsWith("[") && text.endsWith("]") && !text.contains(",")) {
      String inside = text.substring(1, text.length() - 1);
      if (consistsOf(inside, " ")) {
        return of(line, "", inside, true);
      }
    }
    if (SPARSE_PRINTOUT.matcher(line.text()).matches()) {
      throw line.fault(
          "the printout of a sparse matrix does not give its size; print full(H) or H.toarray(), or"
              + " save it to a file");
    }
    Matcher after = NAME_AFTER.matcher(text);
    if (after.find() && text.indexOf('=') == text.lastIndexOf('=')) {
      text = after.group(1) + " = " + text.substring(0, after.start());
    }
    int start = labelEnd(text);
    String label = text.substring(0, start).strip();
    String body =
        withoutFullStop(
            REMARK
                .matcher(text.substring(start))
                .replaceFirst("")
                .replaceFirst("(?<=[\\])])'", "^T"),
            afterZeros);
    body = SPAN.matcher(body).replaceFirst("{$1}");
    String bare = body.strip();
    if (label.endsWith("=") && bare.matches(".*(?:[;,]| and) *\\w+ *=.*")) {
      return null;
    }
    String outside = GROUP.matcher(bare).replaceAll("");
    boolean bracketed = GROUP.matcher(bare).lookingAt();
    boolean fields = (!bracketed && bare.matches("[^(\\[{]*+")) || isFields(bare);
    if (!fields
        && (outside.matches(".*[\\[\\](){}].*")
            || CALL.matcher(bare.replace("][", "").replace(")(", "")).find())) {
      return null;
    }
    if (!fields && !bracketed && (label.endsWith("=") || bare.contains("["))) {
      return null;
    }
    if (bracketed && bare.substring(0, firstCloser(bare)).contains(";")) {
      return null;
    }
    RowLine row = of(line, label, body, bracketed);
    // Anything after the bracket may change the row.
    return row != null && bracketed && !outside.matches("[ \\t,;/]*+(and[ ,]*+)?")
        ? new RowLine(line, label, row.rows, row.size, false, true, !label.isEmpty())
        : row;
  }

  /** Whether brackets belong to the words of a spreadsheet's cell, and not to a formula. */
  private static boolean isFields(String text) {
    Matcher bits = Cells.BITS.matcher(text);
    return bits.find()
        && text.substring(0, bits.start())
            .matches("[^(\\[{]*+|[^(\\[{]*+\\([^(\\[{)]*+\\)\"?[,;\\t]");
  }

  private static int firstCloser(String text) {
    Matcher group = GROUP.matcher(text);
    return group.find() ? group.end() : 0;
  }

  private static @Nullable RowLine of(Line line, String label, String body, boolean bracketed) {
    List<Row> rows = rows(line.number(), body);
    Row first = rows.getFirst();

    int size = first.bits();
    int bits = size;
    boolean runs = first.hasClearRun() || first.others().size() + size == 1;
    for (String cell : first.others().values()) {
      Cell kind = Cell.of(cell);

      int length =
          runs && (kind == Cell.RUN || (kind == Cell.DAMAGED && cell.length() > 3))
              ? cell.length()
              : 1;
      size += kind == Cell.TEXT ? 0 : length;
      bits += kind == Cell.RUN || cell.equals("-1") || length > 3 ? length : 0;
    }
    int filled = first.bits() + first.others().size();
    int numbers = first.bits() + Cell.RUN.in(first) + Cell.NUMBER.in(first);
    boolean parameters = bracketed && filled <= 3 && first.value(0) > 1 && !first.hasClearRun();
    if (filled == 0
        || parameters
        || (filled == 1 && first.cell(0).matches("\\d++[-.]\\d++[-.]\\d++") && !first.bitsOnly())) {
      return null;
    }
    boolean sure =
        (label.isEmpty() && numbers + Cell.DAMAGED.in(first) == filled)
            || (bits >= (label.isEmpty() || size > 2 ? 2 : 3)
                && bits * 2 > size + Cell.TEXT.in(first));
    boolean assignment =
        label.matches("(?s).*(=|<-)")
            && (rows.size() == 1
                ? bracketed || size < 2 || filled == 1 || !sure
                : GROUP.matcher(body).results().count() == 1 && !SPAN.matcher(body).matches());
    return new RowLine(line, label, rows, size, sure, bracketed, assignment);
  }

  /** Several rows on a line are each several cells, or a run of bits. */
  private static List<Row> rows(int line, String body) {
    Row whole = Cells.split(line, body);
    boolean spaced = body.strip().indexOf(' ') > 0;
    if (Cells.hasDecimalCommas(body)
        || (!whole.blanks().isEmpty() && whole.blanks().nextSetBit(0) < whole.width() - 1)) {
      return List.of(whole);
    }
    for (String separator : List.of("(?<=[\\])])[,;/]?", ";", "/", ",")) {
      if (separator.length() == 1
          ? !body.contains(separator) || (separator.equals(",") && !spaced && whole.binary())
          : body.indexOf(']') + body.indexOf(')') == -2) {
        continue;
      }
      List<Row> parts = new ArrayList<>();
      for (Iterator<String> texts =
              Pattern.compile(separator + "(?: *and\\b)?| and\\b").splitAsStream(body).iterator();
          texts.hasNext(); ) {
        Row part = Row.parse(line, texts.next());
        if (part.width() > 0
            && (part.characters() < 2
                || (part.width() == 1
                    && ((!part.bitsOnly() && !Numeral.recognises(part.cell(0)))
                        || part.characters() < 3))
                || Cell.TEXT.in(part) > 0)) {
          parts.clear();
          break;
        }
        if (part.width() > 0) {
          parts.add(part);
        }
      }
      if (parts.size() > 1
          && (parts.getFirst().width() > 1
              || whole.hasClearRun()
              || !whole.bitsOnly()
              || parts.stream().allMatch(part -> part.characters() == whole.cell(0).length()))) {
        return parts;
      }
    }
    return List.of(whole);
  }

  /** The place where the cells begin. */
  private static int labelEnd(String text) {
    Matcher bits = Cells.BITS.matcher(text);
    int limit = bits.find() ? bits.start() : text.length();
    int end = Math.max(text.lastIndexOf(':', limit), text.lastIndexOf('=', limit)) + 1;
    if (end > 0) {
      String label = text.substring(0, end).strip();
      boolean partition =
          label.matches("[\\[(01 \\t,]++:")
              && !(label.matches("\\d++:") && text.startsWith(" ", end));
      boolean inCell = label.matches("\"?[01]\"?[,;\\t].*|.*[,;\\t]=|=|.*Err:");
      if (!partition && !inCell) {
        return end;
      }
    }
    Matcher numbering = NUMBERING.matcher(text);
    return numbering.lookingAt() ? numbering.end() : leadEnd(text);
  }

  /** The end of the words that lead up to the cells, as in "the rows are 1000111, …". */
  private static int leadEnd(String text) {
    int end = 0;
    for (Matcher word = Pattern.compile("\\G *+([^ \\t;|]++) ++").matcher(text); word.find(); ) {
      String token = word.group(1);
      boolean leads =
          end == 0
              ? Character.isLetter(token.charAt(0))
                  && !token.matches(".*[(\\[,].*")
                  && (Cells.isWord(token) || token.matches("[GH]"))
              : token.matches("\\p{L}[\\p{L}\\d_'-]*+,?|[\\[(][\\d,]{3,12}[\\])]")
                  && !Row.isBit(token);
      if (!leads) {
        break;
      }
      end = word.end();
    }
    // In "row 1,0,1,1" the number belongs to the first field.
    return text.substring(end).matches("\\d{1,4}[,;\\t].*") ? 0 : end;
  }

  /** A last dot is a zero only where zeros are written as dots. */
  private static String withoutFullStop(String body, boolean afterZeros) {
    String text = body.stripTrailing();
    int last = text.length() - 1;
    boolean stop =
        last > 0
            && text.indexOf('.') == last
            && (afterZeros || text.contains("0") || "])}".indexOf(text.charAt(last - 1)) >= 0);
    return stop ? text.substring(0, last) : body;
  }

  /** A mark inside a label or a note, as in "row #1" or "50%", begins no comment. */
  private static String withoutComment(Line line) {
    if (line.comment().isEmpty()) {
      return line.raw();
    }
    String before = line.raw().substring(0, line.raw().lastIndexOf(line.comment()));
    boolean inLabel =
        !Cells.BITS.matcher(before).find()
            && Cells.BITS.matcher(line.comment()).find()
            && !before.contains("=")
            && line.text().matches(".*[\\p{L}\"]");
    boolean inNote = line.comment().startsWith("%") && before.matches(".*[,;\\t](\\d{2,3}|[2-9])");
    return inLabel || inNote ? line.raw() : before;
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '0' && c != '1' && characters.indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  public RowLine withLabel(String other) {
    return new RowLine(line, other, rows, size, sure, bracketed, false);
  }

  Row first() {
    return rows.getFirst();
  }

  public boolean writesZeros() {
    return line.text().indexOf('0') >= 0 && line.text().indexOf('.') < 0;
  }

  public boolean isLike(RowLine other) {
    return size == other.size
        || (first().width() > 1
            && first().width() == other.first().width()
            && !first().hasClearRun());
  }

  /**
   * Whether a line that is no row by itself is one beside this neighbour, if only a damaged one.
   */
  public boolean isRowBeside(RowLine neighbour, boolean below) {
    Row row = first();
    int entries = row.bits() + Cell.RUN.in(row) + Cell.MARK.in(row);
    boolean hex =
        row.width() == 1
            && row.cell(0).matches("\\p{XDigit}{2,}+")
            && row.cell(0).length() == neighbour.line.text().length();
    if (assignment || neighbour.assignment) {
      return !neighbour.assignment
          && neighbour.sure
          && neighbour.label.isEmpty()
          && neighbour.bracketed == bracketed
          && size > 1
          && (sure || isLike(neighbour))
          && isLike(neighbour);
    }
    if (bracketed) {
      return neighbour.bracketed && entries > 0 && (neighbour.sure || isLike(neighbour));
    }
    if (!label.isEmpty()) {
      return size > 2 && size == neighbour.size && Cell.TEXT.in(row) == 0;
    }
    if (row.width() == 1) {
      return hex
          || (row.cell(0).matches("[01]\\w{2,}+")
              && (neighbour.sure || neighbour.first().width() == 1)
              && row.cell(0).length() == neighbour.first().cell(0).length())
          || (below
              && neighbour.sure
              && neighbour.first().width() == 1
              && row.cell(0).length() == neighbour.size
              && row.cell(0).matches("[^01]*+[01].*[01].*"));
    }
    if (!isLike(neighbour)) {
      return (neighbour.sure && entries > 1 && entries * 2 >= neighbour.size)
          || (Cell.MARK.in(row) > 0
              && Cell.MARK.in(neighbour.first()) > 0
              && !row.blanks().isEmpty());
    }
    int words = Cell.TEXT.in(row);
    if (entries == 0 && !below) {
      // Above a table, a line without bits names the columns.
      return words == 0
          && row.others().values().stream().allMatch(cell -> cell.matches("[wωα].{0,3}|[-\\d]+"))
          && row.others().values().stream().distinct().count() < row.width();
    }
    boolean sparse = row.blanks().cardinality() * 2 > row.width() && neighbour.first().zeros() > 1;
    return !sparse
        && (words * 2 < size
            || (entries > 0
                && words <= 2
                && Cells.delimiter(line.raw()) != '\n'
                && row.width() > 2));
  }
}
