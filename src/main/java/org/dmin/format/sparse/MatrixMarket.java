package org.dmin.format.sparse;

import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.dmin.format.text.Text;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.SparseMatrix;

/**
 * NIST's Matrix Market: a banner, the sizes, then "row column value" lines or all values by
 * columns.
 */
public final class MatrixMarket {
  private static final Pattern BANNER = Pattern.compile("(?i)%+ *MatrixMarket[\\s,;]+(.{0,200})");

  private final Remarks remarks = new Remarks();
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
    SparseMatrix matrix = file.readMatrix();
    return Entry.only(
        file.remarks.role(),
        new Entry.Loaded(
            matrix,
            "Matrix Market",
            Role.PARITY_CHECK,
            file.remarks.dimension(matrix.columns()),
            List.of()));
  }

  public static void write(BitMatrix matrix, String comment, Writer out) throws IOException {
    long ones = matrix.weight();
    out.write("%%MatrixMarket matrix coordinate integer general\n% " + comment + "\n");
    out.write(matrix.rows() + " " + matrix.columns() + " " + ones + "\n");
    for (int r = 0; r < matrix.rows(); r++) {
      Cancellation.check();
      for (int c : matrix.ones(r)) {
        out.write((r + 1) + " " + (c + 1) + " 1\n");
      }
    }
  }

  private void readBanner() {
    Line line = lines.next();
    Matcher banner = BANNER.matcher(line.comment());
    while (!banner.lookingAt()) {
      remarks.add(line);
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

  private SparseMatrix readMatrix() {
    long[] sizes = next(coordinate ? 3 : 2, "the sizes", true);
    remarks.requireBinary();
    Sizes.check(lastLine, sizes[0], sizes[1]);
    if (symmetric && sizes[0] != sizes[1]) {
      throw Line.fault(lastLine, "a symmetric matrix must be square");
    }
    SparseMatrix.Builder ones = new SparseMatrix.Builder((int) sizes[0], (int) sizes[1]);
    if (coordinate) {
      readCoordinates(ones, sizes[2]);
    } else {
      readArray(ones);
    }
    while (lines.hasNext()) {
      Line line = lines.next();
      long[] numbers = line.wholeNumbers();
      if (numbers != null && numbers.length > 0) {
        throw line.fault("there are more entries than the header promises");
      }
    }
    return ones.build();
  }

  private void readCoordinates(SparseMatrix.Builder ones, long count) {
    String what = "all " + count + " entries are given";
    for (long i = 0; i < count; i++) {
      long[] entry = next(pattern ? 2 : 3, what, false);
      if (entry[0] < 1 || entry[0] > ones.rows() || entry[1] < 1 || entry[1] > ones.columns()) {
        throw Line.fault(
            lastLine,
            "row "
                + entry[0]
                + ", column "
                + entry[1]
                + " is outside the "
                + Sizes.shape(ones.rows(), ones.columns())
                + " matrix; both count from 1");
      }
      put(ones, (int) entry[0] - 1, (int) entry[1] - 1, pattern ? 1 : entry[2]);
    }
  }

  private void readArray(SparseMatrix.Builder ones) {
    for (int c = 0; c < ones.columns(); c++) {
      for (int r = symmetric ? c : 0; r < ones.rows(); r++) {
        put(ones, r, c, next(1, "all entries are given", false)[0]);
      }
    }
  }

  private void put(SparseMatrix.Builder ones, int r, int c, long value) {
    if (value != 0 && value != 1) {
      throw Line.fault(
          lastLine, "the entry is " + value + ", not 0 or 1; only binary codes are read");
    }
    if (value == 1) {
      set(ones, r, c);
      if (symmetric && r != c) {
        set(ones, c, r);
      }
    }
  }

  private void set(SparseMatrix.Builder ones, int r, int c) {
    // Programs differ on whether a repeat adds up, so it has no safe reading.
    if (!ones.flip(r, c)) {
      throw Line.fault(lastLine, "row " + (r + 1) + ", column " + (c + 1) + " is given twice");
    }
  }

  private long[] next(int count, String awaited, boolean captioned) {
    while (lines.hasNext()) {
      Line line = lines.next();
      long[] numbers = line.wholeNumbers();
      if (numbers != null && numbers.length == 0) {
        if (captioned) {
          remarks.add(line);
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
