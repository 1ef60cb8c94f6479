package org.dmin.format.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.binary.NumberGrid;
import org.dmin.format.grid.Row;
import org.dmin.format.source.Value.Code;
import org.dmin.format.source.Value.Form;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Quoted;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.dmin.gf2.BitMatrix;

/**
 * The functions that are evaluated, by their names in all the languages, in lower case and without
 * underscores. A method is the function of its name, with its receiver as the first argument.
 */
final class Functions {
  private final Language language;
  private final Algebra algebra;
  private final Operators operators;
  private final Indexing indexing;
  private final Map<String, Function<Arguments, Value>> table = new HashMap<>();

  Functions(Language language, Algebra algebra, Operators operators, Indexing indexing) {
    this.language = language;
    this.algebra = algebra;
    this.operators = operators;
    this.indexing = indexing;
  }

  boolean knows(String name) {
    // Most texts call nothing, and linking the table takes longer than reading them.
    if (table.isEmpty()) {
      addRings();
      addConstructors();
      addJoins();
      addRearrangements();
      addLists();
      addCodes();
    }
    return table.containsKey(key(name));
  }

  static BadInputException unknown(Token name) {
    return name.fault("is not evaluated; run the text, and save or paste the matrix that it gives");
  }

  Value call(Arguments arguments) {
    String name = arguments.name().text();
    Function<Arguments, Value> function = knows(name) ? table.get(key(name)) : null;
    if (function == null) {
      throw unknown(arguments.name());
    }
    Value value = function.apply(arguments);
    arguments.requireAllTaken();
    return arguments.binary() && (value instanceof Matrix || value instanceof Items)
        ? algebra.binary(arguments.name(), value)
        : value;
  }

  static String key(String name) {
    return name.endsWith("_") ? name : name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  private void add(String names, Function<Arguments, Value> function) {
    Arrays.stream(names.split(" ", -1)).forEach(name -> table.put(name, function));
  }

  private void addRings() {
    add("gf finitefield galoisfield integers integerring integermodring zmod", this::field);
    add("gf2", a -> algebra.binary(a.name(), a.next()));
    add(
        "z",
        a -> {
          requireTwo(a, a.whole());
          return new Scalar(1, true);
        });
    add("one", a -> new Scalar(1, a.binary()));
    add("zero", a -> new Scalar(0, a.binary()));
    add(
        "matrixspace kmatrixspace rmatrixspace matrixalgebra",
        a -> {
          int rows = a.whole();
          return new Value.Space(rows, a.whole("ncols", rows));
        });
    add("vectorspace rspace kspace", a -> new Value.Space(0, a.whole()));
    add(
        "mod",
        a -> {
          Value value = a.next();
          Value reduced = operators.binary(a.name(), "mod", value, a.next());
          return a.name().is("Mod") ? algebra.binary(a.name(), reduced) : reduced;
        });
  }

  /** GF(2); and gf(G) of MATLAB or the galois package, whose order is 2^m or named. */
  private Value field(Arguments a) {
    if (a.count() == 0) {
      return new Value.Ring(false);
    }
    if (a.nextIs(Scalar.class)) {
      int order = a.whole();
      requireTwo(a, a.nextIs(Scalar.class) ? (long) Math.pow(order, a.whole()) : order);
      a.rest();
      return new Value.Ring(true);
    }
    Value matrix = a.next();
    if (a.keyword("order").orElse(null) instanceof Scalar order && order.value() != 2) {
      throw Remarks.notBinary(
          Math.max(order.spelling().number(), a.name().line()), NumberGrid.text(order.value()));
    }
    requireTwo(a, (long) Math.pow(2, a.whole("m", 1)));
    return algebra.binary(a.name(), matrix);
  }

  private static void requireTwo(Arguments a, long order) {
    if (order != 2) {
      throw Remarks.notBinary(a.name().line(), String.valueOf(order));
    }
  }

  private void addConstructors() {
    add(
        "eye speye identity identitymat identitymatrix",
        a -> {
          List<Integer> sizes = sizes(a);
          return algebra.build(
              a.name(),
              sizes.getFirst(),
              sizes.getLast(),
              form(a),
              false,
              (r, c) -> r == c ? 1 : 0);
        });
    add(
        "diag",
        a -> {
          if (language != Language.R) {
            throw unknown(a.name());
          }
          return algebra.identity(a.name(), a.whole(), Form.ARRAY, false);
        });
    add("zeros false nullmat zeromatrix", a -> constant(a, 0));
    add("ones true onesmatrix", a -> constant(a, 1));
    add(
        "matrix mat asmatrix immutablematrix",
        a -> language == Language.R ? matrixOfR(a) : matrix(a));
    add("array asarray tensor astensor constant dataframe vector codeword", this::array);
    add(
        "copy deepcopy shallowcopy structuralcopy mutablecopymat astype changering full sparse"
            + " toarray todense tonumpy csrmatrix cscmatrix coomatrix lilmatrix csrarray double"
            + " single float float32 float64 int8 int16 int32 int64 uint8 uint16 uint32 uint64"
            + " integer matrixform strip to cuda detach clone contiguous",
        Arguments::next);
    add(
        "int",
        a ->
            a.nextIs(Quoted.class)
                ? new Scalar(algebra.whole(a.name(), a.matrix()), false)
                : a.next());
    add("stringio fromnumpy numpy cpu long", Arguments::next);
    add(
        "loadtxt str2num",
        a -> {
          Matrix m = a.matrix();
          if (!m.rows().stream().allMatch(Row::binary)) {
            throw unknown(a.name());
          }
          a.keyword("delimiter");
          return m;
        });
    add(
        "logical bool",
        a -> {
          Value value = a.next();
          algebra.bits(a.name(), algebra.matrix(a.name(), value));
          return value;
        });
  }

  /** NumPy's functions make arrays, and the others matrices. */
  private Form form(Arguments a) {
    return language.isPython() && !key(a.name().text()).endsWith("matrix")
        ? Form.ARRAY
        : Form.MATRIX;
  }

  /** One or two sizes, as numbers or as a list. */
  private List<Integer> sizes(Arguments a) {
    List<Integer> sizes =
        Stream.concat(a.rest().stream(), a.keyword("shape").stream())
            .flatMap(
                size ->
                    size instanceof Matrix m && m.width() == 0
                        ? Stream.of(-1)
                        : indexing.wholes(a.name(), size).stream())
            .toList();
    if (sizes.isEmpty() || sizes.size() > 2) {
      throw a.name().fault("needs one or two sizes");
    }
    return sizes;
  }

  private Matrix constant(Arguments a, int entry) {
    List<Integer> sizes = sizes(a);
    boolean flat = sizes.size() == 1 && form(a) == Form.ARRAY;
    return algebra.build(
        a.name(),
        flat ? 1 : sizes.getFirst(),
        sizes.getLast(),
        flat ? Form.VECTOR : form(a),
        false,
        (_, _) -> entry);
  }

  private Matrix array(Arguments a) {
    // Vector(7, [...]) of Magma says its length first.
    int length = a.count() > 1 && a.nextIs(Scalar.class) ? a.whole() : -1;
    Matrix m = a.matrix();
    if (length >= 0 && m.width() != length) {
      throw a.name().fault("is given " + Sizes.count(m.width(), "entry") + ", not " + length);
    }
    return m.as(m.flat() ? Form.VECTOR : Form.ARRAY);
  }

  /** A single size is the number of columns to Magma, and of rows to Sage. */
  private Matrix matrix(Arguments a) {
    int first = a.nextIs(Scalar.class) ? a.whole() : -1;
    int second = a.nextIs(Scalar.class) ? a.whole() : -1;
    boolean columnsOnly = second < 0 && language == Language.MAGMA;
    int rows =
        a.keyword("nrows")
            .map(size -> algebra.whole(a.name(), size))
            .orElse(columnsOnly ? -1 : first);
    int columns =
        a.keyword("ncols")
            .map(size -> algebra.whole(a.name(), size))
            .orElse(columnsOnly ? first : second);
    if (a.count() == 0 && rows >= 0) {
      return algebra.build(
          a.name(), rows, columns < 0 ? rows : columns, Form.MATRIX, false, (_, _) -> 0);
    }
    Matrix m = a.count() > 1 ? algebra.matrix(a.name(), new Items(a.rest())) : a.matrix();
    if (rows < 0 && columns < 0) {
      return m.as(Form.MATRIX);
    }
    if (!m.flat()
        && m.height() > 1
        && ((rows >= 0 && rows != m.height()) || (columns >= 0 && columns != m.width()))) {
      throw a.name().fault("is given sizes that do not fit its " + m.shape() + " entries");
    }
    return algebra.reshaped(a.name(), m, rows, columns, true, Form.MATRIX);
  }

  /** R fills by columns unless told otherwise. */
  private Matrix matrixOfR(Arguments a) {
    Matrix data =
        a.keyword("data").map(value -> algebra.matrix(a.name(), value)).orElseGet(a::matrix);
    int rows = a.whole("nrow", -1);
    int columns = a.whole("ncol", -1);
    boolean byRows = a.whole("byrow", 0) != 0;
    if (rows < 0 && columns < 0) {
      if (data.flat()) {
        throw a.name().fault("is given neither nrow nor ncol");
      }
      return data;
    }
    if (data.height() * data.width() == 1) {
      return algebra.build(a.name(), rows, columns, Form.ARRAY, false, (_, _) -> data.at(0, 0));
    }
    Matrix flat =
        data.flat()
            ? data
            : algebra.reshaped(
                a.name(), algebra.transposed(a.name(), data), 1, -1, true, Form.VECTOR);
    return algebra.reshaped(a.name(), flat, rows, columns, byRows, Form.ARRAY);
  }

  private void addJoins() {
    add("hstack horzcat hcat horizontaljoin rowjoin", a -> algebra.beside(a.name(), blocks(a)));
    add(
        "augment cbind columnstack c_",
        a -> algebra.beside(a.name(), blocks(a).stream().map(block -> upright(a, block)).toList()));
    add(
        "vstack vertcat vcat verticaljoin rowstack coljoin rbind",
        a -> algebra.stacked(a.name(), blocks(a), Form.ARRAY));
    add(
        "stack",
        a -> {
          List<Value> blocks = blocks(a);
          return a.isMethod()
              ? algebra.stacked(a.name(), blocks, Form.MATRIX)
              : algebra.matrix(a.name(), new Items(blocks));
        });
    add("r_", a -> along(a, a.rest(), 0));
    add("concatenate", a -> along(a, algebra.elements(a.name(), a.next()), a.whole("axis", 0)));
    add(
        "append",
        a -> {
          List<Value> pair = List.of(a.next(), a.next());
          int axis = a.whole("axis", Integer.MIN_VALUE);
          if (a.isMethod()
              || (axis == Integer.MIN_VALUE
                  && !pair.stream().allMatch(value -> algebra.matrix(a.name(), value).flat()))) {
            throw unknown(a.name());
          }
          return along(a, pair, axis == Integer.MIN_VALUE ? 0 : axis);
        });
    add(
        "cat",
        a -> {
          int axis = a.whole() - 1;
          return along(a, a.rest(), axis);
        });
    add("block bmat blockmatrix", this::blockMatrix);
    add(
        "kron kronecker kroneckerproduct tensorproduct",
        a -> algebra.kronecker(a.name(), a.matrix(), a.matrix()));
    add("dot matmul", a -> algebra.product(a.name(), a.matrix(), a.matrix()));
    add(
        "xor bitxor bitwisexor logicalxor",
        a -> operators.binary(a.name(), "⊕", a.next(), a.next()));
    add(
        "repmat tile",
        a -> {
          Matrix m = a.matrix();
          List<Integer> counts = sizes(a);
          int down = counts.size() == 1 && language.isPython() ? 1 : counts.getFirst();
          Form form = counts.size() == 1 && m.flat() ? Form.VECTOR : form(a);
          return algebra.kronecker(
              a.name(),
              algebra.build(a.name(), down, counts.getLast(), form, false, (_, _) -> 1),
              m);
        });
  }

  /** The arguments, or the items of the only one. */
  private List<Value> blocks(Arguments a) {
    return a.count() == 1 && a.nextIs(Items.class)
        ? algebra.elements(a.name(), a.next())
        : a.rest();
  }

  /** A vector beside a matrix is a column. */
  private Matrix upright(Arguments a, Value block) {
    Matrix m = algebra.matrix(a.name(), block);
    return m.flat() ? algebra.transposed(a.name(), m).as(Form.ARRAY) : m;
  }

  private Matrix along(Arguments a, List<Value> blocks, int axis) {
    if (axis < -1 || axis > 1) {
      throw a.name().fault("is given an axis that a matrix does not have");
    }
    return axis != 0
            || (language.isPython()
                && blocks.stream().allMatch(block -> algebra.matrix(a.name(), block).flat()))
        ? algebra.beside(a.name(), blocks)
        : algebra.stacked(a.name(), blocks, Form.ARRAY);
  }

  /** A list of rows of blocks; or a flat list of blocks, with the numbers of rows and columns. */
  private Matrix blockMatrix(Arguments a) {
    int rows =
        a.nextIs(Scalar.class)
            ? a.whole()
            : a.keyword("nrows").map(size -> algebra.whole(a.name(), size)).orElse(0);
    int columns =
        a.nextIs(Scalar.class)
            ? a.whole()
            : a.keyword("ncols").map(size -> algebra.whole(a.name(), size)).orElse(0);
    List<Value> items = algebra.elements(a.name(), a.next());
    List<List<Value>> lines;
    if (items.stream()
        .allMatch(
            item ->
                item instanceof Items(List<Value> inner)
                    && inner.stream()
                        .noneMatch(block -> block instanceof Matrix m && m.form() == Form.LIST))) {
      lines = items.stream().map(item -> algebra.elements(a.name(), item)).toList();
    } else {
      int width =
          columns > 0
              ? columns
              : rows > 0 ? items.size() / rows : form(a) == Form.ARRAY ? items.size() : 0;
      if (width == 0 || items.size() % width != 0) {
        throw a.name().fault("is not told how its blocks lie");
      }
      lines =
          IntStream.range(0, items.size() / width)
              .mapToObj(r -> items.subList(r * width, (r + 1) * width))
              .toList();
    }
    return algebra.stacked(
        a.name(), lines.stream().map(line -> algebra.beside(a.name(), line)).toList(), form(a));
  }

  private void addRearrangements() {
    add(
        "t transpose ctranspose transposedmat mattranspose",
        a -> {
          Matrix m = a.matrix();
          return m.flat() && language.isPython() ? m : algebra.transposed(a.name(), m);
        });
    add(
        "reshape",
        a -> {
          Matrix m = a.matrix();
          String order =
              a.keyword("order")
                  .map(value -> value instanceof Quoted(Line text) ? text.raw() : "")
                  .orElse(language.isPython() ? "C" : "F");
          List<Integer> sizes = sizes(a);
          if (sizes.size() < 2 || !order.matches("[CF]")) {
            throw a.name().fault("is given a shape or an order that is not evaluated");
          }
          return algebra.reshaped(
              a.name(),
              m,
              sizes.getFirst(),
              sizes.getLast(),
              order.equals("C"),
              m.form() == Form.MATRIX ? Form.MATRIX : form(a));
        });
    add("fliplr", a -> moved(a, a.matrix(), false, (i, size) -> size - 1 - i));
    add("flipud", a -> moved(a, a.matrix(), true, (i, size) -> size - 1 - i));
    add("circshift roll", this::rotated);
    add(
        "delete",
        a -> {
          Matrix m = a.matrix();
          List<Integer> indexes = indexing.wholes(a.name(), a.next());
          return without(a, m, indexes, a.whole("axis", Integer.MIN_VALUE));
        });
    add(
        "deleterows removerow",
        a -> without(a, a.matrix(), indexing.wholes(a.name(), a.next()), 0));
    add(
        "deletecolumns removecolumn",
        a -> without(a, a.matrix(), indexing.wholes(a.name(), a.next()), 1));
    add(
        "rref echelonform",
        a -> {
          Matrix m = a.matrix();
          if (!m.binary()) {
            throw a.name().fault("works over the reals here, not over GF(2), and is not evaluated");
          }
          return algebra.of(a.name(), code(a, new Code(m, Role.GENERATOR)).generator(), true);
        });
  }

  /**
   * {@code source} gives the place that each row or column comes from, of its place and the size.
   */
  private Matrix moved(Arguments a, Matrix m, boolean rows, IntBinaryOperator source) {
    return algebra.build(
        a.name(),
        m.height(),
        m.width(),
        m.form(),
        m.binary(),
        (r, c) ->
            rows
                ? m.at(source.applyAsInt(r, m.height()), c)
                : m.at(r, source.applyAsInt(c, m.width())));
  }

  private Matrix rotated(Arguments a) {
    Matrix m = a.matrix();
    List<Integer> shifts = indexing.wholes(a.name(), a.next());
    int usual = m.height() == 1 ? 1 : language.isPython() ? Integer.MIN_VALUE : 0;
    int axis = a.whole("axis", usual + language.base()) - language.base();
    if (shifts.size() == 2 && language == Language.MATLAB) {
      Matrix down = moved(a, m, true, (i, size) -> Math.floorMod(i - shifts.getFirst(), size));
      return moved(a, down, false, (i, size) -> Math.floorMod(i - shifts.getLast(), size));
    }
    if (shifts.size() != 1 || axis < -1 || axis > 1) {
      throw a.name().fault("needs one shift, and for a matrix an axis");
    }
    return moved(
        a, m, axis == 0 && !m.flat(), (i, size) -> Math.floorMod(i - shifts.getFirst(), size));
  }

  private Matrix without(Arguments a, Matrix m, List<Integer> indexes, int axis) {
    if (axis < -1 || axis > 1 || m.flat()) {
      throw a.name().fault("needs a matrix and an axis");
    }
    List<Integer> gone =
        indexes.stream()
            .map(i -> indexing.position(a.name(), i, axis == 0 ? m.height() : m.width(), false))
            .toList();
    return indexing.select(
        a.name(),
        m,
        Indexing.others(axis == 0 ? gone : List.of(), m.height()),
        Indexing.others(axis == 0 ? List.of() : gone, m.width()));
  }

  private void addLists() {
    add(
        "c",
        a ->
            algebra
                .beside(a.name(), a.rest().stream().map(value -> flat(a, value)).toList())
                .as(Form.VECTOR));
    add("concatenation", a -> operators.concatenation(a.name(), blocks(a)));
    add(
        "list tuple tolist rows",
        a -> {
          Value value = a.next();
          if (value instanceof Items) {
            return value;
          }
          Matrix m = algebra.matrix(a.name(), value);
          return m.flat()
              ? m.as(Form.LIST)
              : new Items(
                  m.rows().stream()
                      .<Value>map(row -> new Matrix(List.of(row), Form.LIST, m.binary()))
                      .toList());
        });
    // Only map(int, …) comes here: the type is taken as a ring, and any other name is not defined.
    add("map", a -> a.matrix().as(Form.LIST));
    add("split splitlines", this::split);
    add(
        "range arange",
        a -> {
          int first = a.whole();
          boolean stopOnly = a.count() == 0;
          int start = stopOnly ? 0 : first;
          int stop = stopOnly ? first : a.whole();
          return algebra.build(
              a.name(),
              1,
              Math.max(0, (long) stop - start),
              a.name().is("range") ? Form.LIST : Form.VECTOR,
              false,
              (_, c) -> start + c);
        });
    add("len", a -> new Scalar(algebra.elements(a.name(), a.next()).size(), false));
    add("nrows nrow numberofrows", a -> new Scalar(a.matrix().height(), false));
    add("ncols ncol numberofcolumns", a -> new Scalar(a.matrix().width(), false));
    add(
        "size shape",
        a -> {
          Matrix m = a.matrix();
          if (language.isPython() && (a.name().is("size") || m.flat())) {
            throw unknown(a.name());
          }
          int dimension = a.whole("dim", 0);
          return dimension == 0
              ? algebra.build(
                  a.name(), 1, 2, Form.LIST, false, (_, c) -> c == 0 ? m.height() : m.width())
              : new Scalar(dimension == 1 ? m.height() : dimension == 2 ? m.width() : 1, false);
        });
  }

  private Matrix flat(Arguments a, Value value) {
    Matrix m =
        algebra.matrix(a.name(), value instanceof Scalar s ? new Scalar(s.value(), false) : value);
    if (m.height() > 1) {
      throw a.name().fault("is given a matrix, which is not evaluated");
    }
    return m;
  }

  private Value split(Arguments a) {
    if (!(a.next() instanceof Quoted(Line string))) {
      throw unknown(a.name());
    }
    String usual = a.name().is("split") ? "\\s+" : "\n";
    String separator =
        a.optional("sep")
            .map(value -> value instanceof Quoted(Line text) ? Pattern.quote(text.raw()) : usual)
            .orElse(usual);
    algebra.spend(a.name(), 8L * string.raw().length());
    return new Items(
        Pattern.compile(separator)
            .splitAsStream(string.raw())
            .filter(part -> !part.isBlank())
            .<Value>map(part -> new Quoted(new Line(string.number(), part, part, "")))
            .toList());
  }

  private void addCodes() {
    add("linearcode generatormatcode sub rowspace", a -> codeOf(a, Role.GENERATOR));
    add(
        "checkmatcode fromparitycheckmatrix linearcodefromcheckmatrix rightkernel",
        a -> codeOf(a, Role.PARITY_CHECK));
    add(
        "dual dualcode",
        a -> {
          Code code = codeIn(a);
          return new Code(
              code.matrix(), code.role() == Role.GENERATOR ? Role.PARITY_CHECK : Role.GENERATOR);
        });
    add(
        "extendcode extendedcode",
        a ->
            new Code(
                algebra.of(a.name(), code(a, codeIn(a)).extended().generator(), true),
                Role.GENERATOR));
    add("generatormatrix generatormat", a -> matrixOf(a, Role.GENERATOR));
    add("paritycheckmatrix checkmat", a -> matrixOf(a, Role.PARITY_CHECK));
  }

  /** Also Magma's {@code LinearCode<GF(2), 7 | rows>}, and GUAVA's with a name for the code. */
  private Code codeOf(Arguments a, Role role) {
    if (a.nextIs(Code.class) && role == Role.GENERATOR) {
      return codeIn(a);
    }
    int length =
        a.nextIs(Scalar.class)
            ? a.whole()
            : a.nextIs(Value.Space.class) ? ((Value.Space) a.next()).columns() : -1;
    Matrix m =
        length >= 0 && a.count() > 1 ? algebra.matrix(a.name(), new Items(a.rest())) : a.matrix();
    if (a.nextIs(Quoted.class)) {
      a.next();
    }
    // Sage lets the caller claim a distance, and no claim is used.
    a.keyword("d");
    if (length >= 0 && m.width() != length) {
      throw a.name().fault("is given the length " + length + ", but rows of " + m.width());
    }
    return new Code(m, role);
  }

  private static Code codeIn(Arguments a) {
    if (a.next() instanceof Code code) {
      return code;
    }
    throw a.name().fault("needs a code");
  }

  private Matrix matrixOf(Arguments a, Role role) {
    Code code = codeIn(a);
    if (code.role() != role) {
      throw unknown(a.name());
    }
    return code.matrix();
  }

  private LinearCode code(Arguments a, Code code) {
    Matrix m = code.matrix();
    algebra.spend(a.name(), (long) m.height() * m.height() * m.width() / 256);
    BitMatrix bits = algebra.bits(a.name(), m);
    String name = "line " + a.name().line();
    return code.role() == Role.GENERATOR
        ? LinearCode.ofGenerator(name, bits)
        : LinearCode.ofParityCheck(name, bits);
  }
}
