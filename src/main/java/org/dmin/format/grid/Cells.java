package org.dmin.format.grid;

import java.util.Iterator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmin.format.text.Line;

/**
 * Cuts a line into cells: into fields at its delimiter, blank ones too, and a field of several
 * numbers at the blanks between them. Words stay together in one cell.
 */
final class Cells {
  /** Three bits in a row, or a run of five: what no label and no note holds. */
  static final Pattern BITS =
      Pattern.compile(
          "(?<![\\w.^-])(?:[01](?:[ \\t,;&|]++[01]){2}(?![\\w^])"
              + "|[01]{5,}+(?!\\w)|0[bx]\\p{XDigit}{2})");

  private static final String DELIMITERS = "\t;&|,";
  private static final String SEPARATORS = DELIMITERS + " :[](){}";
  private static final String WRAPPERS = "\"'*`$_";

  /** Fields such as 1,0;0,0;1,0 from a spreadsheet that writes decimal commas. */
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\"?-?\\d++,0++([eE][+-]?\\d++)?\"?");

  private static final Pattern FIELD_BREAK = Pattern.compile("[; \\t]++|(?<=\"),(?=\")");

  private static final Pattern ALIGNING_TAB = Pattern.compile("\\d[,;&]\\t|\\t[&|]");

  private Cells() {}

  static Row split(int line, String whole) {
    String text = hasDecimalCommas(whole) ? whole.replaceAll("(?<=\\d),(?=0)", ".") : whole;
    char delimiter = delimiter(text);
    if (delimiter == '|') {
      text = text.strip().replaceAll("^\\||\\|$", "");
    }
    Row row = new Row(line);
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : delimiter;
      if (c == '"') {
        quoted = !quoted && text.indexOf('"', i + 1) > 0;
      } else if (c == delimiter && !quoted) {
        if ((i == start + 1 || (i == start + 2 && text.charAt(start) == ' '))
            && isBit(text.charAt(i - 1))) {
          row.add(text.charAt(i - 1) == '1');
        } else {
          addField(row, text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return row;
  }

  /** The names of columns, which are single words where no delimiter parts them. */
  static Row heads(Line line) {
    String text = line.raw();
    return split(
        line.number(), delimiter(text) == '\n' ? text.strip().replaceAll(" ++", "\t") : text);
  }

  /** The most frequent delimiter outside quotes; a line break where there is none. */
  static char delimiter(String text) {
    String bare = text.indexOf('"') < 0 ? text : text.replaceAll("\"[^\"]*+\"", "");
    int[] counts = new int[128];
    for (int i = 0; i < bare.length(); i++) {
      counts[Math.min(bare.charAt(i), 127)]++;
    }
    // A tab after each comma only aligns it.
    if (counts['\t'] > 0 && ALIGNING_TAB.matcher(bare).find()) {
      counts['\t'] = 0;
    }
    char best = '\n';
    for (int i = 0; i < DELIMITERS.length(); i++) {
      best = counts[DELIMITERS.charAt(i)] > counts[best] ? DELIMITERS.charAt(i) : best;
    }
    return best;
  }

  private static void addField(Row row, String field) {
    if (field.startsWith("\"")
        && field.indexOf('"', 1) == field.length() - 1
        && field.chars().noneMatch(Character::isDigit)) {
      row.add(unwrap(field).strip());
      return;
    }
    Row cells = new Row(row.line());
    boolean words = false;
    int start = 0;
    for (int i = 0; i <= field.length(); i++) {
      if (i < field.length() && (isBit(field.charAt(i)) || !separates(field, i))) {
        continue;
      }
      if (i == start + 1 && isBit(field.charAt(start))) {
        cells.add(field.charAt(start) == '1');
      } else if (i > start) {
        String token = unwrap(field.substring(start, i));
        if (!words && isWord(token)) {
          words = true;
          if (!BITS.matcher(field).region(start, field.length()).find()) {
            boolean numbers = cells.bits() > 0 || Cell.RUN.in(cells) > 0 || cells.width() > 2;
            row.add(numbers ? cells : new Row(0));
            row.add(unwrap(field.substring(numbers ? start : 0).strip()));
            return;
          }
        }
        if (!token.isEmpty()) {
          cells.add(token);
        }
      }
      start = i + 1;
    }
    if (cells.width() == 0) {
      row.add("");
    } else {
      row.add(cells);
    }
  }

  private static boolean separates(String field, int at) {
    char c = field.charAt(at);
    return SEPARATORS.indexOf(c) >= 0 && !(c == ':' && field.startsWith("Err", at - 3));
  }

  static boolean isWord(String token) {
    return !token.isEmpty() && !Row.isBit(token) && Cell.of(token) == Cell.TEXT;
  }

  /** Takes off quotes, and the marks of emphasis and code round a cell. */
  private static String unwrap(String token) {
    int from = 0;
    int to = token.length();
    while (to - from > 2
        && token.charAt(from) == token.charAt(to - 1)
        && WRAPPERS.indexOf(token.charAt(from)) >= 0) {
      from++;
      to--;
    }
    while (from < to && (token.charAt(from) == '"' || token.charAt(from) == '\'')) {
      from++;
    }
    while (from < to && (token.charAt(to - 1) == '"' || token.charAt(to - 1) == '\'')) {
      to--;
    }
    return token.substring(from, to);
  }

  private static boolean isBit(char c) {
    return c == '0' || c == '1';
  }

  /** An index column may come first. */
  static boolean hasDecimalCommas(String text) {
    if (!text.contains(",0") || Stream.of(";", "\t", " ", "\"").noneMatch(text::contains)) {
      return false;
    }
    Iterator<String> fields = FIELD_BREAK.splitAsStream(text.strip()).iterator();
    String first = fields.hasNext() ? fields.next() : "";
    boolean all =
        fields.hasNext() && (!first.contains(",") || DECIMAL_COMMA.matcher(first).matches());
    while (all && fields.hasNext()) {
      all = DECIMAL_COMMA.matcher(fields.next()).matches();
    }
    return all;
  }
}
