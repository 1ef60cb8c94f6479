package org.dmin.format.sparse;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.text.Caption;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;

/**
 * NIST's Matrix Market: a banner, the sizes, then "row column value" lines or all values by
 * columns.
 */
public final class MatrixMarket {
  private static final Pattern BANNER = Pattern.compile("(?i)%+ *MatrixMarket[\\s,;]+(.{0,200})");

  private final Caption caption = new Caption();
  private final Iterator<Line> lines;
  private boolean coordinate;
  private boolean pattern;
  private boolean symmetric;
  private int lastLine;

  private MatrixMarket(Text text) {
    lines = text.lines().iterator();
  }

  public static boolean recognises(List<Line> opening) {
    return opening.stream().anyMatch(line -> BANNER.matcher(line.comment()).lookingAt());
  }

  public static Entry read(Text text) {
    MatrixMarket file = new MatrixMarket(text);
    file.readBanner();
    BitMatrix matrix = file.readMatrix();
    return Entry.only(
        file.caption.role(),
        new Entry.Loaded(
            matrix,
            "Matrix Market",
            Role.PARITY_CHECK,
            file.caption.dimension(matrix.columns()),
            List.of()));
  }

  public static void write(BitMatrix matrix, String comment, Writer out) throws IOException {
    long ones = IntStream.range(0, matrix.rows()).mapToLong(r -> Bits.weight(matrix.row(r))).sum();
    out.write("%%MatrixMarket matrix coordinate integer general\n% " + comment + "\n");
    out.write(matrix.rows() + " " + matrix.columns() + " " + ones + "\n");
    for (int r = 0; r < matrix.rows(); r++) {
      Cancellation.check();
      for (int c : Bits.positions(matrix.row(r))) {
        out.write((r + 1) + " " + (c + 1) + " 1\n");
      }
    }
  }

  private void readBanner() {
    Line line = lines.next();
    Matcher banner = BANNER.matcher(line.comment());
    while (!banner.lookingAt()) {
      caption.add(line);
      line = lines.next();
      banner = BANNER.matcher(line.comment());
    }
    lastLine = line.number();
    String kind = banner.group(1).toLowerCase(Locale.ROOT).replaceAll("[\\s,;\"]+", " ").strip();
    if (!kind.matches(
        "matrix (coordinate (integer|real|double|pattern)|array (integer|real|double))( general| symmetric)?"
            .replace("integer", "(unsigned-)?integer"))) {
      throw line.fault(
          "a Matrix Market '"
              + Line.shorten(kind, 60)
              + "' is not read; it must be a coordinate or array matrix that is integer, real or"
              + " pattern, and general or symmetric");
    }
    coordinate = kind.contains("coordinate");
    pattern = kind.contains("pattern");
    symmetric = kind.contains("symmetric");
  }

  private BitMatrix readMatrix() {
    long[] sizes = next(coordinate ? 3 : 2, "the sizes", true);
    caption.requireBinary();
    Sizes.check(lastLine, sizes[0], sizes[1]);
    if (symmetric && sizes[0] != sizes[1]) {
      throw Line.fault(lastLine, "a symmetric matrix must be square");
    }
    // Rows are allocated as they are met, so a false header costs nothing.
    long[][] rows = new long[(int) sizes[0]][];
    int columns = (int) sizes[1];
    if (coordinate) {
      readCoordinates(rows, columns, sizes[2]);
    } else {
      readArray(rows, columns);
    }
    while (lines.hasNext()) {
      Line line = lines.next();
      long[] numbers = line.wholeNumbers();
      if (numbers != null && numbers.length > 0) {
        throw line.fault("there are more entries than the header promises");
      }
    }
    Arrays.setAll(rows, r -> rows[r] == null ? new long[Bits.words(columns)] : rows[r]);
    return BitMatrix.wrap(rows, columns);
  }

  private void readCoordinates(long[][] rows, int columns, long count) {
    String what = "all " + count + " entries are given";
    for (long i = 0; i < count; i++) {
      long[] entry = next(pattern ? 2 : 3, what, false);
      if (entry[0] < 1 || entry[0] > rows.length || entry[1] < 1 || entry[1] > columns) {
        throw Line.fault(
            lastLine,
            "row "
                + entry[0]
                + ", column "
                + entry[1]
                + " is outside the "
                + Sizes.shape(rows.length, columns)
                + " matrix; both count from 1");
      }
      put(rows, columns, (int) entry[0] - 1, (int) entry[1] - 1, pattern ? 1 : entry[2]);
    }
  }

  private void readArray(long[][] rows, int columns) {
    for (int c = 0; c < columns; c++) {
      for (int r = symmetric ? c : 0; r < rows.length; r++) {
        put(rows, columns, r, c, next(1, "all entries are given", false)[0]);
      }
    }
  }

  private void put(long[][] rows, int columns, int r, int c, long value) {
    if (value != 0 && value != 1) {
      throw Line.fault(
          lastLine, "the entry is " + value + ", not 0 or 1; only binary codes are read");
    }
    if (value == 1) {
      set(rows, columns, r, c);
      if (symmetric && r != c) {
        set(rows, columns, c, r);
      }
    }
  }

  private void set(long[][] rows, int columns, int r, int c) {
    if (rows[r] == null) {
      rows[r] = new long[Bits.words(columns)];
    }
    // Programs differ on whether a repeat adds up, so it has no safe reading.
    if (Bits.get(rows[r], c)) {
      throw Line.fault(lastLine, "row " + (r + 1) + ", column " + (c + 1) + " is given twice");
    }
    Bits.set(rows[r], c);
  }

  private long[] next(int count, String awaited, boolean captioned) {
    while (lines.hasNext()) {
      Line line = lines.next();
      long[] numbers = line.wholeNumbers();
      if (numbers != null && numbers.length == 0) {
        if (captioned) {
          caption.add(line);
        }
        continue;
      }
      lastLine = line.number();
      if (numbers == null || numbers.length != count) {
        throw line.fault(
            Line.quote(line.text())
                + " is not "
                + Sizes.count(count, "whole number")
                + (numbers != null && !lines.hasNext() ? "; the file seems cut short" : ""));
      }
      return numbers;
    }
    throw Line.fault(lastLine, "the file ends before " + awaited + "; it seems cut short");
  }
}
