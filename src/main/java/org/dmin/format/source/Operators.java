package org.dmin.format.source;

import java.util.List;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.source.Value.Form;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Quoted;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;

/** The signs between and round values, each in its language's own sense. */
final class Operators {
  private final Language language;
  private final Algebra algebra;

  Operators(Language language, Algebra algebra) {
    this.language = language;
    this.algebra = algebra;
  }

  Value unary(Token sign, Value operand) {
    return switch (sign.text()) {
      case "+" -> operand;
      case "-" ->
          operand instanceof Scalar scalar
              ? new Scalar(-scalar.value(), scalar.binary())
              : algebra.mapped(sign, algebra.matrix(sign, operand), x -> -x);
      case "~" -> {
        if (language != Language.MATLAB) {
          throw sign.notUnderstood();
        }
        yield algebra.mapped(sign, algebra.matrix(sign, operand), x -> x == 0 ? 1 : 0);
      }
      default ->
          operand instanceof Value.Identity
              ? operand
              : algebra.transposed(sign, shaped(sign, operand));
    };
  }

  /** A flat list that was typed on several lines is transposed as the matrix that it looks like. */
  private Matrix shaped(Token at, Value value) {
    Matrix m = algebra.matrix(at, value);
    if (m.lines().isEmpty()) {
      return m;
    }
    Table.requireRectangle(m.lines());
    return new Matrix(m.lines(), Form.MATRIX, m.binary());
  }

  Value binary(Token at, String sign, Value left, Value right) {
    if (sign.equals("!")) {
      return cast(at, left, right);
    }
    if (left instanceof Scalar a && right instanceof Scalar b && !isRow(a) && !isRow(b)) {
      return arithmetic(at, sign, a, b);
    }
    boolean lists = isList(left) && isList(right);
    if (sign.equals("cat") || (sign.equals("+") && lists && language.hasPythonLists())) {
      return concatenation(at, List.of(left, right));
    }
    if (sign.equals("*")
        && language.hasPythonLists()
        && isList(left)
        && right instanceof Scalar count
        && !count.binary()) {
      return repeated(at, left, algebra.whole(at, count));
    }
    if (sign.equals("*")
        && language.hasPythonLists()
        && isList(right)
        && left instanceof Scalar count
        && !count.binary()) {
      return repeated(at, right, algebra.whole(at, count));
    }
    // MATLAB's ways from characters to bits.
    if (right instanceof Quoted(Line digit) && (sign + digit.raw()).matches("-0|==1|~=0")) {
      return algebra.matrix(at, left);
    }
    Matrix a = operand(at, left);
    Matrix b = operand(at, right);
    boolean scaled = left instanceof Scalar || right instanceof Scalar;
    return switch (sign) {
      case "+", "-" -> {
        if (scaled && (language == Language.SAGE || language == Language.MAGMA)) {
          throw at.fault("adds a number to a matrix, which is not evaluated");
        }
        yield algebra.combined(at, a, b, sign.equals("+") ? Integer::sum : (x, y) -> x - y);
      }
      case "*" -> {
        if (right instanceof Scalar one && one.value() == 1) {
          yield one.binary() ? algebra.binary(at, a) : a;
        }
        if (left instanceof Scalar one && one.value() == 1) {
          yield one.binary() ? algebra.binary(at, b) : b;
        }
        boolean byEntry =
            scaled
                || language == Language.R
                || (language.isPython() && a.form() != Form.MATRIX && b.form() != Form.MATRIX);
        yield byEntry ? algebra.combined(at, a, b, (x, y) -> x * y) : algebra.product(at, a, b);
      }
      case ".*" -> algebra.combined(at, a, b, (x, y) -> x * y);
      case "@", "%*%" -> algebra.product(at, a, b);
      case "⊗", "%x%" -> algebra.kronecker(at, a, b);
      case "%", "%%", "mod" -> modulo(at, a, algebra.whole(at, right));
      case "==" -> algebra.combined(at, a, b, (x, y) -> x == y ? 1 : 0);
      case "!=", "~=" -> algebra.combined(at, a, b, (x, y) -> x != y ? 1 : 0);
      default -> {
        if (!isExclusiveOr(sign)) {
          throw at.fault("is not evaluated for matrices");
        }
        yield algebra.combined(at, a, b, (x, y) -> x ^ y);
      }
    };
  }

  private static boolean isRow(Scalar scalar) {
    return Numeral.recognises(scalar.spelling().text())
        || scalar.spelling().text().matches("0[01]++|[01]{5,}+");
  }

  /** In arithmetic, 10 is ten. */
  private Matrix operand(Token at, Value value) {
    return algebra.matrix(
        at, value instanceof Scalar s && !isRow(s) ? new Scalar(s.value(), s.binary()) : value);
  }

  private boolean isExclusiveOr(String sign) {
    return sign.equals("^^")
        || sign.equals("⊕")
        || (sign.equals("^") && (language == Language.PYTHON || language == Language.C));
  }

  private Scalar arithmetic(Token at, String sign, Scalar left, Scalar right) {
    double a = left.value();
    double b = right.value();
    boolean power = !isExclusiveOr(sign) && (sign.endsWith("^") || sign.equals("**"));
    double value =
        switch (sign) {
          case "+" -> a + b;
          case "-" -> a - b;
          case "*", ".*" -> a * b;
          case "/" -> a / b;
          case "==" -> a == b ? 1 : 0;
          case "!=", "~=" -> a != b ? 1 : 0;
          case "//" -> Math.floor(a / b);
          case "%", "%%", "mod" -> a - b * Math.floor(a / b);
          default -> {
            if (!power && !isExclusiveOr(sign)) {
              throw at.notUnderstood();
            }
            yield power ? Math.pow(a, b) : algebra.whole(at, left) ^ algebra.whole(at, right);
          }
        };
    return new Scalar(value, left.binary() || (right.binary() && !power));
  }

  Matrix modulo(Token at, Matrix m, int modulus) {
    if (modulus != 2) {
      throw Remarks.notBinary(at.line(), String.valueOf(modulus));
    }
    return m.rows().stream().allMatch(Row::binary) ? m : algebra.mapped(at, m, x -> x & 1);
  }

  private static boolean isList(Value value) {
    return value instanceof Items || (value instanceof Matrix m && m.form() == Form.LIST);
  }

  /** Lists end to end. */
  Value concatenation(Token at, List<Value> lists) {
    return lists.stream().allMatch(list -> list instanceof Matrix m && m.flat())
        ? algebra.beside(at, lists)
        : algebra.list(
            at,
            lists.stream()
                .flatMap(list -> spent(at, algebra.elements(at, list)).stream())
                .toList());
  }

  private List<Value> spent(Token at, List<Value> values) {
    algebra.spend(at, 32L * values.size());
    return values;
  }

  private Value repeated(Token at, Value list, int count) {
    if (!(list instanceof Matrix m)) {
      throw at.fault("repeats one row, so that changing any changes all; this is not evaluated");
    }
    return algebra.build(
        at,
        1,
        (long) m.width() * Math.max(count, 0),
        Form.LIST,
        m.binary(),
        (_, c) -> m.at(0, c % m.width()));
  }

  /** Magma's {@code M ! list}, and Sage's {@code M(list)}. */
  Value cast(Token at, Value into, Value value) {
    return switch (into) {
      case Value.Ring(boolean binary) -> binary ? algebra.binary(at, value) : value;
      case Value.Space(int rows, int columns) -> {
        Matrix m = algebra.matrix(at, value);
        if (!m.flat() && m.width() != columns) {
          throw at.fault("is given rows of " + m.width() + " entries, not " + columns);
        }
        yield algebra.binary(
            at,
            algebra.reshaped(
                at, m, Math.max(rows, 1), columns, true, rows == 0 ? Form.VECTOR : Form.MATRIX));
      }
      default -> throw at.notUnderstood();
    };
  }
}
