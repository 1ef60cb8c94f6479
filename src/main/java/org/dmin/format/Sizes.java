package org.dmin.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.format.text.Line;

/** The limits on what is read. They are checked before anything of that size is allocated. */
public final class Sizes {
  public static final int MAX_BYTES = 256 << 20;

  /** The most entries other than 0 and 1, which take far more room than bits. */
  public static final int MAX_NUMBERS = 1_000_000;

  private Sizes() {}

  /** Refuses a shape beyond the limits; {@code line} is 0 in a binary file. */
  public static void check(int line, long rows, long columns) {
    if (Math.max(rows, columns) > LinearCode.MAX_LENGTH) {
      throw Line.fault(
          line,
          String.format(
              Locale.ROOT,
              "a matrix of %,d %s is beyond the limit of %,d",
              Math.max(rows, columns),
              rows > columns ? "rows" : "columns",
              LinearCode.MAX_LENGTH));
    }
    if (rows < 1 || columns < 1) {
      throw Line.fault(line, "a " + shape(rows, columns) + " matrix has no entries");
    }
  }

  public static BadInputException tooLarge() {
    return new BadInputException("it holds more than the limit of " + (MAX_BYTES >> 20) + " MiB");
  }

  /** Reads a stream to its end, but no further than {@code limit} bytes. */
  public static byte[] readAll(InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit);
    if (in.read() >= 0) {
      throw tooLarge();
    }
    return bytes;
  }

  public static String shape(long rows, long columns) {
    return rows + " × " + columns;
  }

  /** "1 row", "2 rows", "2 entries". */
  public static String count(long number, String noun) {
    return number + " " + (number == 1 ? noun : noun.replaceFirst("y$", "ie") + "s");
  }
}
