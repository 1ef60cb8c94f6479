package org.dmin.format.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.source.Expression.Omitted;
import org.dmin.format.source.Expression.Range;
import org.dmin.format.source.Value.Form;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Line;

/** Slices and assignments to entries, counted as each language counts. */
final class Indexing {
  private final Language language;
  private final Algebra algebra;
  private final Evaluator evaluator;

  /** The positions that an index chooses, from 0; {@code single} where it is one number. */
  private record Choice(List<Integer> positions, boolean single, boolean listed) {
    int size() {
      return positions.size();
    }

    int end() {
      return positions.stream().mapToInt(i -> i + 1).max().orElse(0);
    }
  }

  Indexing(Language language, Algebra algebra, Evaluator evaluator) {
    this.language = language;
    this.algebra = algebra;
    this.evaluator = evaluator;
  }

  Value get(Token at, Value target, List<Expression> indexes) {
    if (target instanceof Items(List<Value> items) && indexes.size() == 1) {
      Choice choice = choice(at, indexes.getFirst(), items.size(), false);
      List<Value> chosen = choice.positions.stream().map(items::get).toList();
      return choice.single ? chosen.getFirst() : new Items(chosen);
    }
    Matrix m = algebra.matrix(at, target);
    List<Choice> choices = choices(at, m, indexes, false);
    Choice rows = choices.getFirst();
    Choice columns = choices.getLast();
    if (rows.single && columns.single) {
      return new Scalar(m.at(rows.positions.getFirst(), columns.positions.getFirst()), m.binary());
    }
    Matrix part = select(at, m, rows.positions, columns.positions);
    boolean keepsShape =
        m.flat() || language == Language.MATLAB || (m.form() == Form.MATRIX && indexes.size() == 2);
    if (keepsShape || !(rows.single || columns.single)) {
      return part;
    }
    return (rows.single ? part : algebra.transposed(at, part)).as(Form.VECTOR);
  }

  /** The target with the chosen entries replaced, or in MATLAB deleted by {@code []}. */
  Value set(Token at, Value target, List<Expression> indexes, Value value) {
    Matrix m = algebra.matrix(at, target);
    boolean grows = !language.isPython() && language != Language.R;
    List<Choice> choices = choices(at, m, indexes, grows);
    Matrix given =
        algebra.matrix(
            at,
            value instanceof Scalar s
                    && !Numeral.recognises(s.spelling().text())
                    && choices.getLast().single
                ? new Scalar(s.value(), false)
                : value);
    Choice rows = choices.getFirst();
    Choice columns =
        m.height() == 0 && choices.getLast().size() == 0 ? all(given.width()) : choices.getLast();
    if (given.height() * given.width() == 0) {
      return deleted(at, m, rows, columns);
    }
    long count = (long) given.height() * given.width();
    boolean line =
        (rows.size() == 1 || columns.size() == 1)
            && Math.min(given.height(), given.width()) == 1
            && count == (long) rows.size() * columns.size();
    if (count > 1 && !line && (given.height() != rows.size() || given.width() != columns.size())) {
      throw Line.fault(
          at.line(),
          "a block of "
              + given.shape()
              + " is assigned to one of "
              + Sizes.shape(rows.size(), columns.size()));
    }
    int height = Math.max(m.height(), rows.end());
    int width = Math.max(m.width(), columns.end());
    Sizes.check(at.line(), height, width);
    int[] rowOf = places(rows, height);
    int[] columnOf = places(columns, width);
    // Rows that stay are shared, so that filling a matrix row by row takes no more than its size.
    List<Row> changed = new ArrayList<>();
    algebra.spend(at, height + width);
    for (int r = 0; r < height; r++) {
      int row = r;
      changed.add(
          rowOf[r] < 0 && r < m.height() && width == m.width()
              ? m.rows().get(r)
              : algebra
                  .build(
                      at,
                      1,
                      width,
                      Form.VECTOR,
                      m.binary(),
                      (_, c) -> {
                        if (rowOf[row] < 0 || columnOf[c] < 0) {
                          return row < m.height() && c < m.width() ? m.at(row, c) : 0;
                        }
                        int i = count == 1 ? 0 : rowOf[row] * columns.size() + columnOf[c];
                        return given.at(i / given.width(), i % given.width());
                      })
                  .rows()
                  .getFirst());
    }
    return target instanceof Items
        ? new Items(
            changed.stream()
                .<Value>map(row -> new Matrix(List.of(row), Form.LIST, m.binary()))
                .toList())
        : new Matrix(changed, m.flat() && height > 1 ? Form.MATRIX : m.form(), m.binary());
  }

  private static int[] places(Choice choice, int size) {
    int[] places = new int[size];
    Arrays.fill(places, -1);
    for (int i = 0; i < choice.size(); i++) {
      places[choice.positions.get(i)] = i;
    }
    return places;
  }

  private Matrix deleted(Token at, Matrix m, Choice rows, Choice columns) {
    if (language == Language.MATLAB && rows.end() <= m.height() && columns.end() <= m.width()) {
      if (Set.copyOf(rows.positions).size() == m.height()) {
        return select(
            at,
            m,
            rows.positions.stream().sorted().distinct().toList(),
            others(columns.positions, m.width()));
      }
      if (Set.copyOf(columns.positions).size() == m.width()) {
        return select(at, m, others(rows.positions, m.height()), all(m.width()).positions);
      }
    }
    throw Line.fault(at.line(), "'[]' deletes neither whole rows nor whole columns");
  }

  static List<Integer> others(List<Integer> positions, int size) {
    Set<Integer> chosen = Set.copyOf(positions);
    return IntStream.range(0, size).filter(i -> !chosen.contains(i)).boxed().toList();
  }

  Matrix select(Token at, Matrix m, List<Integer> rows, List<Integer> columns) {
    return algebra.build(
        at,
        rows.size(),
        columns.size(),
        m.form(),
        m.binary(),
        (r, c) -> m.at(rows.get(r), columns.get(c)));
  }

  /** The rows and the columns. */
  private List<Choice> choices(Token at, Matrix m, List<Expression> indexes, boolean grows) {
    if (indexes.size() == 2 && (!m.flat() || language == Language.MATLAB)) {
      Choice rows = choice(at, indexes.getFirst(), m.height(), grows);
      Choice columns = choice(at, indexes.getLast(), m.width(), grows);
      // NumPy pairs two lists up, where the others cross them.
      if (!(language == Language.PYTHON && rows.listed && columns.listed)) {
        return List.of(rows, columns);
      }
    } else if (indexes.size() == 1 && (m.flat() || (m.height() == 1 && at.is("(")))) {
      return List.of(
          new Choice(List.of(0), true, false), choice(at, indexes.getFirst(), m.width(), grows));
    } else if (indexes.size() == 1
        && !at.is("(")
        && language != Language.R
        && (language != Language.MATLAB || m.height() == 0)) {
      return List.of(choice(at, indexes.getFirst(), m.height(), grows), all(m.width()));
    }
    throw at.fault("opens an index of a kind that is not evaluated");
  }

  private static Choice all(int size) {
    return new Choice(IntStream.range(0, size).boxed().toList(), false, false);
  }

  private Choice choice(Token at, Expression index, int size, boolean grows) {
    algebra.spend(at, size);
    if (index instanceof Omitted
        || (index instanceof Range range
            && range.parts().stream().allMatch(Omitted.class::isInstance))) {
      return all(size);
    }
    if (index instanceof Range range && language.hasPythonLists()) {
      return slice(range, size);
    }
    if (index instanceof Range && language == Language.C) {
      throw index.at().notUnderstood();
    }
    Value value = evaluator.with("end", new Scalar(size, false), index);
    List<Integer> given = wholes(at, value);
    if (given.size() > 1
        && given.stream().allMatch(i -> i == 0 || i == 1)
        && (given.size() == size || given.size() > 2)) {
      throw at.fault("opens an index that may be a mask, which is not evaluated");
    }
    if (language == Language.R && given.stream().allMatch(i -> i < 0)) {
      return new Choice(others(given.stream().map(i -> -i - 1).toList(), size), false, true);
    }
    List<Integer> positions = given.stream().map(i -> position(at, i, size, grows)).toList();
    return new Choice(positions, value instanceof Scalar, !(value instanceof Scalar));
  }

  int position(Token at, int index, int size, boolean grows) {
    int position = index < 0 && language.hasPythonLists() ? index + size : index - language.base();
    if (position < 0
        || position
            >= ((grows && language != Language.PLAIN) || (size == 0 && grows)
                ? LinearCode.MAX_LENGTH
                : grows ? size + 1 : size)) {
      throw Line.fault(
          at.line(), "the index " + index + " is outside the " + size + " that there are");
    }
    return position;
  }

  List<Integer> wholes(Token at, Value value) {
    if (value instanceof Scalar) {
      return List.of(algebra.whole(at, value));
    }
    if (value instanceof Items(List<Value> items)) {
      return items.stream().map(item -> algebra.whole(at, item)).toList();
    }
    Matrix m = algebra.matrix(at, value);
    if (m.height() > 1) {
      throw at.fault("needs a list of whole numbers");
    }
    return IntStream.range(0, m.width()).mapToObj(c -> m.at(0, c)).toList();
  }

  /** Python's start:stop:step. */
  private Choice slice(Range range, int size) {
    List<Expression> parts = range.parts();
    int step =
        parts.size() < 3 || parts.get(2) instanceof Omitted
            ? 1
            : algebra.whole(range.at(), evaluator.value(parts.get(2)));
    if (step == 0 || parts.size() > 3 || !range.at().text().startsWith(":")) {
      throw range.at().notUnderstood();
    }
    int low = step > 0 ? 0 : -1;
    int high = step > 0 ? size : size - 1;
    int start = bound(parts.get(0), size, low, high, step > 0 ? low : high);
    int stop = bound(parts.get(1), size, low, high, step > 0 ? high : low);
    int count = Math.max(0, Math.ceilDiv(stop - start, step));
    return new Choice(
        IntStream.range(0, count).mapToObj(i -> start + i * step).toList(), false, false);
  }

  private int bound(Expression part, int size, int low, int high, int usual) {
    if (part instanceof Omitted) {
      return usual;
    }
    int index = algebra.whole(part.at(), evaluator.value(part));
    return Math.clamp(index < 0 ? (long) index + size : index, low, high);
  }
}
