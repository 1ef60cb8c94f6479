package org.dmin.format.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.source.Value.Form;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Line;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;

/**
 * Builds matrices from values, within a budget of entries for the whole text. Each operation takes
 * the token that a refusal names.
 */
final class Algebra {
  /** Room for an identity of 4,096 and a few copies of it, whatever the text's size. */
  private static final long FREE_ENTRIES = 1L << 26;

  private long budget;

  Algebra(long characters) {
    budget = FREE_ENTRIES + 8 * characters;
  }

  void spend(Token at, long entries) {
    Cancellation.check();
    if (entries > budget) {
      throw at.fault("takes more work than is spent on a text; run it, and save the matrix");
    }
    budget -= entries;
  }

  Matrix build(
      Token at, long height, long width, Form form, boolean binary, IntBinaryOperator entry) {
    if (height < 0 || width < 0) {
      throw at.fault("is given a negative size");
    }
    Sizes.check(
        at.line(),
        Math.max(height, 1),
        form == Form.LIST || form == Form.VECTOR ? 1 : Math.max(width, 1));
    spend(at, height * (width + 64));
    List<Row> rows = new ArrayList<>();
    for (int r = 0; r < height; r++) {
      Cancellation.check();
      Row row = new Row(at.line());
      for (int c = 0; c < width; c++) {
        int value = entry.applyAsInt(r, c);
        if (binary || value == 0 || value == 1) {
          row.add((value & 1) == 1);
        } else {
          spend(at, 64);
          row.add(Integer.toString(value));
        }
      }
      rows.add(row);
    }
    return new Matrix(rows, form, binary);
  }

  Matrix identity(Token at, int size, Form form, boolean binary) {
    return build(at, size, size, form, binary, (r, c) -> r == c ? 1 : 0);
  }

  int whole(Token at, Value value) {
    double number =
        switch (value) {
          case Scalar scalar -> scalar.value();
          case Matrix m when m.height() == 1 && m.width() == 1 -> m.at(0, 0);
          default -> Double.NaN;
        };
    if (number != (int) number) {
      throw at.fault("needs a whole number");
    }
    return (int) number;
  }

  /** A number, a string of bits or a list of rows as a matrix. */
  Matrix matrix(Token at, Value value) {
    return switch (value) {
      case Matrix matrix -> matrix;
      case Scalar scalar when scalar.spellsRow() ->
          new Matrix(Numeral.rows(List.of(scalar.spelling())), Form.LIST, false);
      case Scalar scalar ->
          build(at, 1, 1, Form.VECTOR, scalar.binary(), (_, _) -> whole(at, scalar));
      case Value.Quoted(Line string) -> ofString(at, string);
      case Items(List<Value> items) -> ofRows(at, items);
      default -> throw at.fault("needs a matrix");
    };
  }

  private Matrix ofString(Token at, Line string) {
    spend(at, string.raw().length());
    List<Row> rows = new ArrayList<>();
    int line = string.number();
    for (String text : string.raw().split("\n", -1)) {
      for (String part : text.split(";", -1)) {
        Row row = Row.parse(line, part);
        if (row.width() > 0) {
          rows.add(part.matches("[01\\s]*+") || row.width() == 1 ? row.spelledOut() : row);
        }
      }
      line++;
    }
    if (rows.isEmpty()) {
      throw at.fault("needs a matrix, not an empty string");
    }
    Table.requireRectangle(rows);
    return new Matrix(rows, rows.size() == 1 ? Form.LIST : Form.MATRIX, false);
  }

  private Matrix ofRows(Token at, List<Value> items) {
    if (items.isEmpty()) {
      return new Matrix(List.of(), Form.ARRAY, false);
    }
    if (items.stream().allMatch(item -> item instanceof Scalar scalar && scalar.spellsRow())) {
      return new Matrix(
          Numeral.rows(items.stream().map(item -> ((Scalar) item).spelling()).toList()),
          Form.ARRAY,
          false);
    }
    if (items.stream()
        .allMatch(item -> item instanceof Value.Quoted(Line s) && s.raw().matches("[01]"))) {
      return beside(at, items).as(Form.LIST);
    }
    List<Matrix> rows = items.stream().map(item -> matrix(at, item)).toList();
    if (rows.stream().anyMatch(row -> row.height() != 1)) {
      throw at.fault("holds a list of matrices where a list of rows is needed");
    }
    return stacked(at, rows, Form.ARRAY);
  }

  /** The rows of a matrix, the entries of a vector, or the items of a list. */
  List<Value> elements(Token at, Value value) {
    if (value instanceof Items(List<Value> items)) {
      return items;
    }
    Matrix m = matrix(at, value);
    spend(at, 32L * (m.flat() ? m.width() : m.height()));
    return m.flat()
        ? IntStream.range(0, m.width())
            .<Value>mapToObj(c -> new Scalar(m.at(0, c), m.binary()))
            .toList()
        : m.rows().stream()
            .<Value>map(row -> new Matrix(List.of(row), Form.VECTOR, m.binary()))
            .toList();
  }

  /** The list of these values, which is flat where they are numbers. */
  Value list(Token at, List<Value> values) {
    return !values.isEmpty()
            && values.stream().allMatch(value -> value instanceof Scalar s && !s.spellsRow())
        ? build(
            at,
            1,
            values.size(),
            Form.LIST,
            values.stream().allMatch(value -> ((Scalar) value).binary()),
            (_, c) -> whole(at, values.get(c)))
        : new Items(values);
  }

  Matrix beside(Token at, List<? extends Value> values) {
    List<Matrix> known =
        values.stream()
            .filter(value -> !(value instanceof Value.Identity))
            .map(value -> matrix(at, value))
            .filter(m -> m.height() * m.width() > 0)
            .toList();
    if (known.isEmpty()) {
      if (values.stream().anyMatch(Value.Identity.class::isInstance)) {
        throw at.fault("does not tell the size of I");
      }
      return new Matrix(List.of(), Form.MATRIX, false);
    }
    int height = known.getFirst().height();
    List<Matrix> blocks =
        known.size() == values.size()
            ? known
            : values.stream()
                .map(
                    value ->
                        value instanceof Value.Identity
                            ? identity(at, height, Form.MATRIX, false)
                            : matrix(at, value))
                .filter(m -> m.height() * m.width() > 0)
                .toList();
    long width = 0;
    for (Matrix block : blocks) {
      if (block.height() != height) {
        throw at.fault(
            "puts a block of " + block.shape() + " beside one of " + known.getFirst().shape());
      }
      width += block.width();
    }
    spend(at, height * (width + 64));
    List<Row> rows =
        IntStream.range(0, height)
            .mapToObj(r -> Row.join(blocks.stream().map(block -> block.rows().get(r)).toList()))
            .toList();
    return new Matrix(rows, widest(blocks), blocks.stream().anyMatch(Matrix::binary));
  }

  Matrix stacked(Token at, List<? extends Value> values, Form least) {
    List<Matrix> known =
        values.stream()
            .filter(value -> !(value instanceof Value.Identity))
            .map(value -> matrix(at, value))
            .toList();
    if (known.isEmpty() && !values.isEmpty()) {
      throw at.fault("does not tell the size of I");
    }
    List<Row> rows = new ArrayList<>();
    Iterator<Matrix> each = known.iterator();
    for (Value value : values) {
      Matrix block =
          value instanceof Value.Identity
              ? identity(at, known.getFirst().width(), least, false)
              : each.next();
      spend(at, 16L * block.height());
      rows.addAll(block.width() == 0 ? List.of() : block.rows());
      Sizes.check(at.line(), Math.max(rows.size(), 1), 1);
    }
    if (!rows.isEmpty()) {
      Table.requireRectangle(rows);
    }
    Form form = widest(known);
    return new Matrix(
        rows, form.compareTo(least) > 0 ? form : least, known.stream().anyMatch(Matrix::binary));
  }

  private static Form widest(List<Matrix> blocks) {
    return blocks.stream().map(Matrix::form).max(Comparator.naturalOrder()).orElse(Form.LIST);
  }

  Matrix transposed(Token at, Matrix m) {
    return build(
        at,
        m.width(),
        m.height(),
        m.flat() ? Form.MATRIX : m.form(),
        m.binary(),
        (r, c) -> m.at(c, r));
  }

  /** Either size may be -1, for what the other leaves. */
  Matrix reshaped(Token at, Matrix m, int rows, int columns, boolean byRows, Form form) {
    long count = (long) m.height() * m.width();
    long height = rows < 0 ? Math.ceilDiv(count, Math.max(columns, 1)) : rows;
    long width = columns < 0 ? Math.ceilDiv(count, Math.max(rows, 1)) : columns;
    if (height * width != count || count == 0) {
      throw Line.fault(
          at.line(),
          "a " + Sizes.shape(height, width) + " matrix cannot have " + Sizes.count(count, "entry"));
    }
    Sizes.check(at.line(), height, form == Form.VECTOR ? 1 : width);
    if (byRows) {
      spend(at, count + 64 * height);
      return new Matrix(
          (m.height() == 1 ? m.rows().getFirst() : Row.join(m.rows())).cut((int) width),
          form,
          m.binary());
    }
    return build(
        at,
        height,
        width,
        form,
        m.binary(),
        (r, c) -> {
          int i = c * (int) height + r;
          return m.at(i % m.height(), i / m.height());
        });
  }

  /** Entry by entry; a single row, column or number is repeated to fit. */
  Matrix combined(Token at, Matrix a, Matrix b, IntBinaryOperator operation) {
    int height = a.height() == 1 ? b.height() : a.height();
    int width = a.width() == 1 ? b.width() : a.width();
    if ((b.height() != height && b.height() != 1) || (b.width() != width && b.width() != 1)) {
      throw misfit(at, a, b);
    }
    Form form = widest(List.of(a, b));
    return build(
        at,
        height,
        width,
        form == Form.LIST ? Form.VECTOR : form,
        a.binary() || b.binary(),
        (r, c) ->
            operation.applyAsInt(
                a.at(r % a.height(), c % a.width()), b.at(r % b.height(), c % b.width())));
  }

  Matrix product(Token at, Matrix a, Matrix b) {
    Matrix right = b.flat() ? transposed(at, b) : b;
    if (a.width() != right.height()) {
      throw misfit(at, a, b);
    }
    spend(
        at, (long) Math.min((double) a.height() * a.width() * right.width(), Long.MAX_VALUE / 2.0));
    Matrix product =
        build(
            at,
            a.height(),
            right.width(),
            a.flat() ? Form.VECTOR : a.form(),
            a.binary() || b.binary(),
            (r, c) -> {
              int sum = 0;
              for (int i = 0; i < a.width(); i++) {
                sum += a.at(r, i) * right.at(i, c);
              }
              return sum;
            });
    return b.flat() ? transposed(at, product).as(Form.VECTOR) : product;
  }

  Matrix kronecker(Token at, Matrix a, Matrix b) {
    return build(
        at,
        (long) a.height() * b.height(),
        (long) a.width() * b.width(),
        a.flat() && b.flat() ? Form.VECTOR : widest(List.of(a, b)),
        a.binary() || b.binary(),
        (r, c) -> a.at(r / b.height(), c / b.width()) * b.at(r % b.height(), c % b.width()));
  }

  Matrix mapped(Token at, Matrix m, IntUnaryOperator operation) {
    return build(
        at,
        m.height(),
        m.width(),
        m.form() == Form.LIST ? Form.VECTOR : m.form(),
        m.binary(),
        (r, c) -> operation.applyAsInt(m.at(r, c)));
  }

  /** The value in GF(2). An entry such as 2 is never reduced: it stays, to be refused. */
  Value binary(Token at, Value value) {
    if (value instanceof Scalar scalar && !scalar.spellsRow()) {
      return scalar.value() == 0 || scalar.value() == 1 ? new Scalar(scalar.value(), true) : scalar;
    }
    Matrix m = matrix(at, value);
    return new Matrix(
        m.rows(),
        m.form() == Form.LIST ? Form.VECTOR : m.form(),
        m.rows().stream().allMatch(Row::binary),
        m.lines());
  }

  BitMatrix bits(Token at, Matrix m) {
    Sizes.check(at.line(), m.height(), m.width());
    long[][] words = new long[m.height()][];
    Arrays.setAll(words, r -> Table.binaryWords(m.rows().get(r), r));
    return BitMatrix.wrap(words, m.width());
  }

  Matrix of(Token at, BitMatrix bits, boolean binary) {
    return build(
        at, bits.rows(), bits.columns(), Form.MATRIX, binary, (r, c) -> bits.get(r, c) ? 1 : 0);
  }

  private static BadInputException misfit(Token at, Matrix a, Matrix b) {
    return at.fault(
        "is given matrices of " + a.shape() + " and " + b.shape() + ", which do not fit");
  }
}
