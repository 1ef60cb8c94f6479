package org.dmin.format.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.PositionList;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.SizeLine;
import org.dmin.format.grid.Table;
import org.dmin.format.text.Line;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.SparseMatrix;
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
    return expand(rows, z, statedK, Optional.empty(), notes);
  }

  private static Entry.Loaded expand(
      List<Row> rows,
      int z,
      IntFunction<OptionalInt> statedK,
      Optional<Entry.Puncturing> puncturing,
      List<String> notes) {
    int columns = rows.getFirst().width();
    Sizes.check(rows.getFirst().line(), (long) rows.size() * z, (long) columns * z);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows.size() * z, columns * z);
    int largest = 0;
    for (int r = 0; r < rows.size(); r++) {
      Cancellation.check();
      for (int c = 0; c < columns; c++) {
        for (int shift : shifts(rows.get(r), r, c)) {
          largest = Math.max(largest, shift);
          addCirculant(matrix, r, c, shift, z);
        }
      }
    }
    List<String> all = new ArrayList<>(notes);
    if (largest >= z) {
      all.add("the shifts go up to " + largest + " and were reduced modulo Z = " + z);
    }
    String format = Sizes.shape(rows.size(), columns) + " shift table with Z = " + z;
    return new Entry.Loaded(
        matrix.build(),
        format,
        Role.PARITY_CHECK,
        statedK.apply(matrix.columns()),
        OptionalInt.of(z),
        puncturing,
        all);
  }

  static void addCirculant(SparseMatrix.Builder matrix, int row, int column, int shift, int z) {
    for (int i = 0; i < z; i++) {
      matrix.flip(row * z + i, column * z + (i + shift % z) % z);
    }
  }

  /** The first block rows of an expanded table, with the block columns that they use. */
  public static Entry.Loaded firstBlockRows(Entry.Loaded table, int count) {
    int z =
        table
            .lifting()
            .orElseThrow(
                () -> new BadInputException("it is no shift table, so it has no block rows"));
    int all = table.matrix().rows() / z;
    if (count > all) {
      throw new BadInputException("it has " + Sizes.count(all, "block row") + ", not " + count);
    }
    SparseMatrix columns =
        SparseMatrix.of(table.matrix())
            .selectRows(IntStream.range(0, count * z).toArray())
            .transpose();
    int[] used = IntStream.range(0, columns.rows()).filter(c -> columns.weight(c) > 0).toArray();
    Sizes.check(0, columns.columns(), used.length);
    return new Entry.Loaded(
        columns.selectRows(used).transpose(),
        table.format() + ", cut to " + Sizes.count(count, "block row") + ",",
        table.usualRole(),
        count == all ? table.statedK() : OptionalInt.empty(),
        table.lifting(),
        table
            .puncturing()
            .map(
                whole ->
                    new Entry.Puncturing(
                        PositionList.of(
                            IntStream.range(0, used.length)
                                .filter(c -> whole.positions().contains(used[c]))
                                .toArray()),
                        whole.unapplied())),
        table.notes());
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

  /**
   * Expands the rows of a text. One more than the header promises, of 0 and 1, is a puncturing
   * pattern.
   */
  public static Entry.Loaded read(
      List<Row> rows,
      @Nullable SizeLine header,
      int z,
      IntFunction<OptionalInt> statedK,
      List<String> notes) {
    Row last = rows.getLast();
    int promised =
        header != null
            ? header.rows(last.width(), rows.size())
            : rows.size() - (endsInPuncturing(rows) ? 1 : 0);
    boolean pattern = rows.size() == promised + 1 && last.binary();
    if (!pattern && header != null && rows.size() != promised) {
      throw header.cutShort(promised, rows.size(), "");
    }
    Sizes.check(rows.getFirst().line(), (long) promised * z, (long) last.width() * z);
    return expand(
        rows.subList(0, promised),
        z,
        statedK,
        pattern ? Optional.of(puncturing(last, z)) : Optional.empty(),
        notes);
  }

  /** A 0 marks a block column that is not sent. */
  private static Entry.Puncturing puncturing(Row pattern, int z) {
    int n = pattern.width() * z;
    int[] positions = IntStream.range(0, n).filter(c -> pattern.value(c / z) == 0).toArray();
    return new Entry.Puncturing(
        PositionList.of(positions),
        "line %d is a puncturing pattern (%d of %d block columns, leaving %d bits) and was not applied"
            .formatted(
                pattern.line(), positions.length / z, pattern.width(), n - positions.length));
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
