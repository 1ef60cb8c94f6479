package org.dmin.format.binary;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/** A dense array of numbers from a binary file: a binary matrix, or a table of shifts. */
public record NumberGrid(int rows, int columns, Values values) {
  /** The entry at a row and a column. */
  public interface Values {
    double get(int row, int column);
  }

  Entry.Loaded load(String format, @Nullable Integer lifting, OptionalInt statedK) {
    Sizes.check(0, rows, columns);
    if (lifting != null) {
      Sizes.check(0, (long) rows * lifting, (long) columns * lifting);
      if ((long) rows * columns > Sizes.MAX_NUMBERS) {
        throw new BadInputException(
            "a " + Sizes.shape(rows, columns) + " matrix is too large for a table of shifts");
      }
      return ShiftTable.expand(
          IntStream.range(0, rows).mapToObj(this::row).toList(), lifting, _ -> statedK, List.of());
    }
    long[][] words = new long[rows][];
    Arrays.setAll(words, r -> Table.binaryWords(row(r), r));
    return new Entry.Loaded(
        BitMatrix.wrap(words, columns), format, Role.GENERATOR, statedK, List.of());
  }

  Entry.Holds holds() {
    Entry.Holds holds = Entry.Holds.BITS;
    for (int c = 0; c < columns; c++) {
      Cancellation.check();
      for (int r = 0; r < rows; r++) {
        double value = values.get(r, c);
        if (value != Math.rint(value)) {
          return Entry.Holds.OTHER;
        }
        holds = value == 0 || value == 1 ? holds : Entry.Holds.WHOLE_NUMBERS;
      }
    }
    return holds;
  }

  private Row row(int r) {
    Cancellation.check();
    Row row = new Row(0);
    for (int c = 0; c < columns; c++) {
      double value = values.get(r, c);
      if (value == 0 || value == 1) {
        row.add(value == 1);
      } else {
        row.add(text(value));
      }
    }
    return row;
  }

  public static String text(double value) {
    return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
  }
}
