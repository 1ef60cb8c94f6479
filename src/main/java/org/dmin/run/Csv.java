package org.dmin.run;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.dmin.search.parameter.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * CSV that a spreadsheet, pandas and R all read alike: UTF-8, commas, decimal points, RFC 4180
 * quotes.
 */
public final class Csv {
  /**
   * Where a cell may start, for a spreadsheet that splits on semicolons or tabs and so overlooks
   * the quotes, and what it would run there as a formula. A negative whole number is none.
   */
  private static final Pattern FORMULA =
      Pattern.compile("(?<=^|[;\\t\\r\\n])(?=[\\p{Z}\\s\"]*+(?:[=+@]|-(?!\\d++\\z)))");

  private static final QuoteStrategy ALSO_SEMICOLONS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.contains(";") || value.contains("\t");
        }
      };

  private Csv() {}

  /** Writes one row of strings, numbers and booleans; null is an empty cell. */
  public static void writeRow(Writer out, List<? extends @Nullable Object> cells)
      throws IOException {
    out.write(line(CsvWriter.builder().quoteStrategy(ALSO_SEMICOLONS), cells));
  }

  /** The same row with tabs, which is what a spreadsheet takes from the clipboard. */
  public static String tabbed(List<? extends @Nullable Object> cells) {
    return line(CsvWriter.builder().fieldSeparator('\t'), cells);
  }

  private static String line(
      CsvWriter.CsvWriterBuilder dialect, List<? extends @Nullable Object> cells) {
    StringWriter line = new StringWriter();
    try (CsvWriter csv = dialect.bufferSize(0).lineDelimiter(LineDelimiter.LF).build(line)) {
      csv.writeRecord(cells.stream().map(Csv::cell).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString();
  }

  /** The project's own wording in ASCII, since some spreadsheets guess the encoding wrongly. */
  public static String ascii(String wording) {
    return wording
        .replace("≤", "<=")
        .replace("≥", ">=")
        .replace('≡', '=')
        .replace('–', '-')
        .replace('−', '-')
        .replace('·', '*')
        .replace("√", "sqrt ");
  }

  private static String cell(@Nullable Object value) {
    return switch (value) {
      case null -> "";
      case Double real -> Double.isFinite(real) ? Parameter.text(real) : "";
      case String text -> FORMULA.matcher(text).replaceAll("'");
      default -> value.toString();
    };
  }
}
