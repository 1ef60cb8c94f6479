package org.dmin.ui.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and messages as the window words them, the same in every locale. */
public final class Wording {
  private Wording() {}

  /** A message as a sentence of its own. One that starts with a spec or a path keeps its case. */
  public static String sentence(String message) {
    boolean startsWithWord = message.matches("(?s)\\p{Ll}{2,} .*|a .*");
    return (startsWithWord ? capitalized(message) : message)
        + (message.matches("(?s).*[.?]") ? "" : ".");
  }

  public static String capitalized(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The text, cut off with an ellipsis where it is longer than this. */
  public static String abridged(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "…";
  }

  /** A code's name without a file's folders. */
  public static String codeName(String name) {
    return abridged(
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1), 60);
  }

  /** "12,345". */
  public static String grouped(Number count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** "1 run" or "3 runs". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** "70%", and never none or all. */
  public static String chance(double value) {
    return value > 0.99 ? "over 99%" : value < 0.001 ? "below 0.1%" : rounded(100 * value, 2) + "%";
  }

  /** "850", "4.1 M" or "22 G". */
  public static String metric(double value) {
    String prefixes = "kMGTPE";
    int power = value < 1000 ? 0 : Math.min(prefixes.length(), (int) Math.log10(value) / 3);
    return rounded(value / Math.pow(1000, power), 3)
        + (power == 0 ? "" : " " + prefixes.charAt(power - 1));
  }

  /** The number to so many significant digits, without trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
