package org.dmin.format.grid;

import java.util.regex.Pattern;
import org.dmin.format.text.Line;

/** What the text of a cell other than 0 and 1 can be. */
enum Cell {
  /** Bits run together, in binary or as a {@link Numeral}. */
  RUN,
  /** Any other number, a shift such as 3+7, or the dash of a zero block. */
  NUMBER,
  /** A cross or a tick, which stands for 1 where a table has no digits. */
  MARK,
  /** An element of a larger field, such as w^2, or any single letter. */
  SYMBOL,
  /** An error, a missing value, an ellipsis or a run with a stray character. */
  DAMAGED,
  /** Words, which can be a label or a note. */
  TEXT;

  private static final Pattern NUMERIC =
      Pattern.compile("[-+]?[.\\d][-+.\\d]*+([eE][+-]?\\d++)?|-");
  private static final Pattern ELEMENT =
      Pattern.compile(
          "\\p{L}|([1\\p{L}]\\+)?([wωαa]|alpha|omega)((\\^|\\*\\*)?\\d{1,3})?(\\+1)?"
              + "|\\p{L}(\\^\\d++|\\+1)|\\$\\.1.*");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)nan?|n/a|<na>|none|null|inf|\\?++|[*^].*|transposed?|\\.{3}|=.+|[01Ol]{2,}+|[^\\p{L}\\d#+.-]++[01]|[01][^\\d.]");

  static Cell of(String text) {
    if (!text.equals("...") && (isRun(text) || Numeral.recognises(text))) {
      return RUN;
    }
    if (MISSING.matcher(text).matches() || Line.ERROR_CELL.matcher(text).matches()) {
      return DAMAGED;
    }
    if (NUMERIC.matcher(text).matches()) {
      return NUMBER;
    }
    if (text.length() == 1 && "xX×✓✔✗✘•●■".contains(text)) {
      return MARK;
    }
    long strays = text.chars().filter(c -> c != '0' && c != '1').count();
    if (text.length() >= 4 && strays <= text.length() / 4 && !text.matches("\\p{L}\\d{3}")) {
      return DAMAGED;
    }
    return ELEMENT.matcher(text).matches() ? SYMBOL : TEXT;
  }

  static boolean isRun(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '0' && c != '1' && c != '.') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** The number of cells of this kind in a row. */
  int in(Row row) {
    return (int) row.others().values().stream().filter(text -> of(text) == this).count();
  }
}
