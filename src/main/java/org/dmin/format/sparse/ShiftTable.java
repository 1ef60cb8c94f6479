package org.dmin.format.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Header;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.text.Line;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A quasi-cyclic matrix as a table of shifts. Shift s is the Z × Z identity with its ones moved s
 * places to the right, and a negative entry or a dash is the zero block. Blocks keep the table's
 * column order, so the code's cyclic shift is found again in the matrix.
 */
public final class ShiftTable {
  private ShiftTable() {}

  public static long zeroBlocks(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.others().values().stream())
        .filter(ShiftTable::isZeroBlock)
        .count();
  }

  /** Expands rows of one width. {@code notes} are those so far. */
  public static Entry.Loaded expand(
      List<Row> rows, int z, IntFunction<OptionalInt> statedK, List<String> notes) {
    int columns = rows.getFirst().width();
    Sizes.check(rows.getFirst().line(), (long) rows.size() * z, (long) columns * z);
    BitMatrix matrix = new BitMatrix(rows.size() * z, columns * z);
    int largest = 0;
    for (int r = 0; r < rows.size(); r++) {
      Cancellation.check();
      for (int c = 0; c < columns; c++) {
        for (int shift : shifts(rows.get(r), r, c)) {
          largest = Math.max(largest, shift);
          for (int i = 0; i < z; i++) {
            matrix.flip(r * z + i, c * z + (i + shift % z) % z);
          }
        }
      }
    }
    List<String> all = new ArrayList<>(notes);
    if (largest >= z) {
      all.add("the shifts go up to " + largest + " and were reduced modulo Z = " + z);
    }
    String format = Sizes.shape(rows.size(), columns) + " shift table with Z = " + z;
    return new Entry.Loaded(
        matrix, format, Role.PARITY_CHECK, statedK.apply(matrix.columns()), OptionalInt.of(z), all);
  }

  /** Whether a last row of 0 and 1 stands apart from unbroken rows that have zero blocks. */
  public static boolean endsInPuncturing(List<Row> rows) {
    int above = rows.size() - 1;
    return above > 1
        && rows.getLast().binary()
        && rows.get(above - 1).line() - rows.getFirst().line() == above - 1
        && rows.getLast().line() > rows.get(above - 1).line() + 1
        && zeroBlocks(rows) > 0;
  }

  /** The rows of shifts. One more than the header promises, of 0 and 1, is a puncturing pattern. */
  public static List<Row> withoutPuncturing(
      List<Row> rows, @Nullable Header header, int z, List<String> notes) {
    Row last = rows.getLast();
    int promised =
        header != null
            ? header.rows(last.width(), rows.size())
            : rows.size() - (endsInPuncturing(rows) ? 1 : 0);
    if (rows.size() == promised + 1 && last.binary()) {
      int punctured = last.width() - Bits.weight(last.words());
      notes.add(
          "line "
              + last.line()
              + " is a puncturing pattern ("
              + punctured
              + " of "
              + last.width()
              + " block columns, leaving "
              + (long) (last.width() - punctured) * z
              + " bits) and was not applied: n, k and d are those of the unpunctured code");
    } else if (header != null && rows.size() != promised) {
      throw header.cutShort(promised, rows.size(), "");
    }
    return rows.subList(0, promised);
  }

  /** A block is a sum of circulants, written as 3+7; mostly of one or none. */
  private static int[] shifts(Row row, int r, int c) {
    String cell = row.cell(c);
    if (isZeroBlock(cell)) {
      return new int[0];
    }
    double[] terms =
        cell.matches("\\d++\\+[\\d+]{1,40}")
            ? Arrays.stream(cell.split("\\+", -1)).mapToDouble(Line::value).toArray()
            : new double[] {Line.value(cell)};
    if (Arrays.stream(terms).anyMatch(term -> term != (int) term)) {
      throw Table.badCell(row, r, c, "a whole shift");
    }
    return Arrays.stream(terms).mapToInt(term -> (int) term).toArray();
  }

  private static boolean isZeroBlock(String cell) {
    return cell.equals("-") || Line.value(cell) < 0;
  }
}
