package org.dmin.format.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.dmin.code.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A line of a text file.
 *
 * @param number counts from 1
 * @param raw the whole line
 * @param text what precedes a comment
 * @param comment what follows {@code #}, {@code %} or {@code //}, with that mark; or empty
 */
public record Line(int number, String raw, String text, String comment) {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** What a spreadsheet shows for a broken formula, in any language, or for too narrow a column. */
  public static final Pattern ERROR_CELL =
      Pattern.compile(
          "#[\\p{Lu}¡¿/0_.]{2,12}[!?]|#N[/.]?[AVDB]\\b|#{2,}+(?=[,;\\t]\\S)|Err:5\\d\\d");

  public static Line of(int number, String raw) {
    int end = raw.length();
    for (String mark : List.of("#", "%", "//")) {
      int at = raw.indexOf(mark, 0, end);
      while (at >= 0 && ERROR_CELL.matcher(raw).region(at, raw.length()).lookingAt()) {
        at = raw.indexOf(mark, at + 1, end);
      }
      end = at < 0 ? end : at;
    }
    return new Line(number, raw, raw.substring(0, end).strip(), raw.substring(end).strip());
  }

  public boolean isBlank() {
    return text.isEmpty() && comment.isEmpty();
  }

  /** A refusal that names the line, unless that is 0. */
  public static BadInputException fault(int number, String cause) {
    return new BadInputException(number > 0 ? "line " + number + ": " + cause : cause);
  }

  public BadInputException fault(String cause) {
    return fault(number, cause);
  }

  /** A short, printable form of the user's text, in quotes. */
  public static String quote(String text) {
    return "'" + shorten(text, 24) + "'";
  }

  public static String shorten(String text, int length) {
    return (text.length() > length ? text.substring(0, length) + "…" : text)
        .replaceAll("[\\p{C}\\v]", "?");
  }

  /** The value of a decimal number, or NaN for any other text. */
  public static double value(String text) {
    return text.length() <= 40 && NUMBER.matcher(text).matches()
        ? Double.parseDouble(text)
        : Double.NaN;
  }

  /** The line's whole numbers, or null if it holds anything else, such as a run of bits. */
  public long @Nullable [] wholeNumbers() {
    LongStream.Builder numbers = LongStream.builder();
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i < text.length() && " \t,;\"'".indexOf(text.charAt(i)) < 0) {
        continue;
      }
      if (i > start) {
        double value = valueAt(start, i);
        if (value != Math.rint(value)) {
          return null;
        }
        numbers.add((long) value);
      }
      start = i + 1;
    }
    return numbers.build().toArray();
  }

  private double valueAt(int start, int end) {
    double value = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        return value(text.substring(start, end));
      }
      value = 10 * value + (c - '0');
    }
    return text.charAt(start) == '0' && end - start > 1 ? Double.NaN : value;
  }
}
