package org.dmin.chart;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;

/**
 * The size of an exported chart, in pixels of 1/96 inch. At that scale its type is 9 points high,
 * so a figure made at its printed size needs no scaling.
 *
 * @param text the size as {@link #parse} takes it
 */
public record ChartSize(double width, double height, String text) {
  private static final String NUMBER = "(\\d{1,5}(?:\\.\\d{1,3})?)";
  private static final Pattern FORM =
      Pattern.compile(NUMBER + "\\s*[x×]\\s*" + NUMBER + "\\s*(px|mm|cm|in)?");
  private static final Map<String, Double> PIXELS =
      Map.of("px", 1.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0);
  private static final int LEAST = 150;
  private static final int MOST = 3000;

  public static final ChartSize DEFAULT = parse("900x520");

  /** Reads {@code 900x520}, {@code 8.5x6cm} or {@code 3.5x2.5in}. */
  public static ChartSize parse(String text) {
    Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "a chart's size is its width and height, as in 900x520, 8.5x6cm or 3.5x2.5in, not '"
              + text
              + "'");
    }
    String unit = Objects.requireNonNullElse(parts.group(3), "px");
    double scale = Objects.requireNonNull(PIXELS.get(unit));
    ChartSize size =
        new ChartSize(
            scale * Double.parseDouble(parts.group(1)),
            scale * Double.parseDouble(parts.group(2)),
            parts.group(1) + " × " + parts.group(2) + " " + unit);
    if (Math.min(size.width, size.height) < LEAST || Math.max(size.width, size.height) > MOST) {
      throw new BadInputException(
          "each side of a chart must be from "
              + LEAST
              + " to "
              + MOST
              + " px (4 to 79 cm), not "
              + size.text);
    }
    return size;
  }

  /** Whether it was given as a length on paper. */
  boolean printed() {
    return !text.endsWith("px");
  }
}
