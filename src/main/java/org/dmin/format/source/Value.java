package org.dmin.format.source;

import java.util.List;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.text.Line;

/** What an expression is worth. Values never change. */
sealed interface Value {
  /**
   * A number.
   *
   * @param spelling as it was written, where that may be a row of bits; else empty
   * @param binary whether it is an element of GF(2)
   */
  record Scalar(double value, Line spelling, boolean binary) implements Value {
    Scalar(double value, boolean binary) {
      this(binary ? Math.abs(value % 2) : value, Line.of(0, ""), binary);
    }

    boolean spellsRow() {
      return spelling.text().matches("[01]{2,}+") || Numeral.recognises(spelling.text());
    }
  }

  record Quoted(Line string) implements Value {}

  /** A list of anything but plain numbers. */
  record Items(List<Value> values) implements Value {}

  /**
   * Whole numbers, nearly always bits.
   *
   * @param binary whether it is over GF(2), so that sums are reduced
   * @param lines the lines of a flat list, which are its rows unless something gives it a shape
   */
  record Matrix(List<Row> rows, Form form, boolean binary, List<Row> lines) implements Value {
    Matrix(List<Row> rows, Form form, boolean binary) {
      this(rows, form, binary, List.of());
    }

    int height() {
      return rows.size();
    }

    int width() {
      return rows.isEmpty() ? 0 : rows.getFirst().width();
    }

    boolean flat() {
      return form == Form.LIST || form == Form.VECTOR;
    }

    String shape() {
      return Sizes.shape(height(), width());
    }

    int at(int row, int column) {
      Row cells = rows.get(row);
      double value = cells.value(column);
      if (value != (int) value) {
        throw Table.badCell(cells, row, column, "0 or 1");
      }
      return (int) value;
    }

    Matrix as(Form other) {
      return new Matrix(rows, other, binary, lines);
    }
  }

  /** How a matrix behaves under the operators. */
  enum Form {
    /** A plain list, which Python joins with + and repeats with *. */
    LIST,
    VECTOR,
    /** Of NumPy or R, where * goes entry by entry. */
    ARRAY,
    MATRIX
  }

  /** The I of a formula, whose size follows from the blocks beside it. */
  record Identity() implements Value {}

  /** GF(2), or a ring or a type whose elements are plain numbers. */
  record Ring(boolean binary) implements Value {}

  /** A space of matrices, or with no rows of vectors, that a list is cast into. */
  record Space(int rows, int columns) implements Value {}

  record Code(Matrix matrix, Role role) implements Value {}
}
