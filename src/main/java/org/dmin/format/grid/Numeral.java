package org.dmin.format.grid;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;

/**
 * A row written as one number: 1000_111, 0b1000111, 0x9D, 7'b1000111 or 8'h9D. Highest bit first.
 */
public final class Numeral {
  public static final Pattern FORM =
      Pattern.compile("(?i)(?:(\\d{1,5})'([bh])|0([bx]))([\\da-f_]++)[ul]{0,3}|([01]++_[01_]++)");

  public static final String ORDER = "each number was read as a row, with its highest bit first";

  private Numeral() {}

  public static boolean recognises(String text) {
    // Long runs of plain bits are the usual case, and need no pattern.
    return (text.length() < 3 || text.charAt(1) > '9' || text.contains("'") || text.contains("_"))
        && FORM.matcher(text).matches();
  }

  /**
   * The rows that numerals and plain runs of bits spell, where they leave no doubt of the width.
   */
  public static List<Row> rows(List<Line> numerals) {
    List<Row> rows = numerals.stream().map(Numeral::row).toList();
    int width = rows.getFirst().width();
    for (int r = 0; r < rows.size(); r++) {
      Line numeral = numerals.get(r);
      if (rows.get(r).width() != width && recognises(numeral.text())) {
        throw numeral.fault(
            Line.quote(numeral.text())
                + " has "
                + Sizes.count(rows.get(r).width(), "bit")
                + " where the first row has "
                + width
                + "; write every row with its leading zeros");
      }
    }
    Line first = numerals.getFirst();
    if (first.text().regionMatches(true, 0, "0x", 0, 2)
        && IntStream.of(0, width - 1)
            .anyMatch(c -> rows.stream().allMatch(row -> row.value(c) == 0))) {
      throw first.fault(
          "hexadecimal rows such as "
              + Line.quote(first.text())
              + " do not tell the length, as their outer bits may be padding; write them in"
              + " binary");
    }
    return rows;
  }

  private static Row row(Line numeral) {
    Matcher form = FORM.matcher(numeral.text());
    boolean plain = !form.matches() || form.group(5) != null;
    String digits = (plain ? numeral.text() : form.group(4)).replace("_", "");
    boolean hex = !plain && !"b".equalsIgnoreCase(form.group(form.group(2) == null ? 3 : 2));
    int width =
        plain || form.group(1) == null
            ? digits.length() * (hex ? 4 : 1)
            : Integer.parseInt(form.group(1));
    Sizes.check(numeral.number(), 1, Math.max(width, digits.length()));
    if (digits.isEmpty() || width == 0 || !(hex || digits.matches("[01]+"))) {
      throw numeral.fault(Line.quote(numeral.text()) + " is no row of bits");
    }
    BigInteger value = new BigInteger(digits, hex ? 16 : 2);
    if (value.bitLength() > width) {
      throw numeral.fault(Line.quote(numeral.text()) + " has more bits than it declares");
    }
    Row row = new Row(numeral.number());
    for (int bit = width - 1; bit >= 0; bit--) {
      row.add(value.testBit(bit));
    }
    return row;
  }
}
