package org.dmin.format.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.format.RoleWords;
import org.dmin.format.binary.NumberGrid;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.source.Expression.Apply;
import org.dmin.format.source.Expression.Atom;
import org.dmin.format.source.Expression.Brackets;
import org.dmin.format.source.Expression.Member;
import org.dmin.format.source.Expression.Named;
import org.dmin.format.source.Value.Form;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.source.Value.Scalar;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.jspecify.annotations.Nullable;

/** Gives an expression its value, or throws a refusal that names the token at fault. */
final class Evaluator {
  private static final int MAX_DEPTH = 200;
  private static final Pattern IDENTITY =
      Pattern.compile("(?:I|Id)(?:_?(\\d{1,5})(?:[x×]\\1)?|_\\w+|[kmnr])?");
  private static final Pattern TYPE =
      Pattern.compile(
          "(?i)u?int\\d*_?|bool(ean)?_?|float\\d*|double|long|byte|ZZ|QQ|Integers|Rationals");

  private final Language language;
  private final Workspace workspace;
  private final Algebra algebra;
  private final Operators operators;
  private final Indexing indexing;
  private final Functions functions;
  private final Map<String, Value> locals = new HashMap<>();
  private int depth;

  Evaluator(Language language, Workspace workspace, Algebra algebra) {
    this.language = language;
    this.workspace = workspace;
    this.algebra = algebra;
    this.operators = new Operators(language, algebra);
    this.indexing = new Indexing(language, algebra, this);
    this.functions = new Functions(language, algebra, operators, indexing);
  }

  Operators operators() {
    return operators;
  }

  Indexing indexing() {
    return indexing;
  }

  Value value(Expression expression) {
    if (depth >= MAX_DEPTH) {
      throw Line.fault(expression.at().line(), "the expression is too long");
    }
    algebra.spend(expression.at(), 4);
    depth++;
    try {
      return switch (expression) {
        case Atom(Token token) -> atom(token);
        case Brackets brackets -> brackets(brackets, false);
        case Apply apply -> apply(apply);
        case Member member -> member(member);
        case Expression.Unary(Token sign, Expression operand) ->
            operators.unary(sign, value(operand));
        case Expression.Binary(Token sign, Expression left, Expression right) ->
            operators.binary(sign, sign.text(), value(left), value(right));
        case Expression.Range range -> range(range);
        case Expression.Comprehension(Token name, Expression item, Expression source) ->
            algebra.list(
                name,
                algebra.elements(name, value(source)).stream()
                    .map(each -> with(name.text(), each, item))
                    .toList());
        case Named _, Expression.Omitted _ -> throw expression.at().notUnderstood();
      };
    } finally {
      depth--;
    }
  }

  /** The value while a name stands for something, as "end" does in an index. */
  Value with(String name, Value meaning, Expression expression) {
    algebra.spend(expression.at(), 32);
    Value outer = locals.put(name, meaning);
    try {
      return value(expression);
    } finally {
      locals.compute(name, (_, _) -> outer);
    }
  }

  private Value atom(Token token) {
    String text = token.text();
    return switch (token.kind()) {
      case NUMBER ->
          new Scalar(
              Line.value(text.length() == 1 ? text : text.replaceAll("(?i)^1'b|[ul]++$", "")),
              Line.of(token.line(), text),
              false);
      case STRING -> new Value.Quoted(new Line(token.line(), text, text, ""));
      case BITS -> new Matrix(List.of(Objects.requireNonNull(token.bits())), Form.LIST, false);
      default -> isBound(text) ? bound(token, text) : constant(token);
    };
  }

  private boolean isBound(String name) {
    return locals.containsKey(name) || workspace.find(name) != null;
  }

  private Value bound(Token at, String name) {
    Value local = locals.get(name);
    return local != null ? local : Objects.requireNonNull(workspace.find(name)).value(at, algebra);
  }

  private Value constant(Token name) {
    String text = name.text();
    if (text.matches("(?i:true|false)") || (language == Language.R && text.matches("[TF]"))) {
      return new Scalar(text.matches("[Tt].*") ? 1 : 0, false);
    }
    Matcher identity = IDENTITY.matcher(text);
    if (identity.matches()) {
      return identity.group(1) == null
          ? new Value.Identity()
          : algebra.identity(name, Integer.parseInt(identity.group(1)), Form.MATRIX, false);
    }
    if (text.matches("GF2|[FZ]_?2") || TYPE.matcher(text).matches()) {
      return new Value.Ring(!TYPE.matcher(text).matches());
    }
    if (text.matches("(GF|[FZ]_)\\d+")) {
      throw Remarks.notBinary(name.line(), text.replaceAll("\\D", ""));
    }
    throw name.fault(
        text.matches("[wωαa]\\d?|alpha|omega")
            ? "is not 0 or 1; the matrix is not binary, and only binary codes are read"
            : "is not defined in the text");
  }

  /** "np.uint8" is a type, "code.H" a name of its own, and "G.T" a call. */
  private Value member(Member member) {
    String path = path(member);
    if (isBound(path)) {
      return bound(member.at(), path);
    }
    if (isModule(member.target())) {
      return constant(member.at());
    }
    return functions.call(
        new Arguments(member.at(), List.of(value(member.target())), Map.of(), true, algebra));
  }

  /** The dotted name that an expression is, or nothing. */
  static String path(Expression expression) {
    return switch (expression) {
      case Atom(Token name) when name.isName() -> name.text();
      case Member(Token name, Expression target) when !path(target).isEmpty() ->
          path(target) + "." + name.text();
      default -> "";
    };
  }

  private boolean isModule(Expression expression) {
    String path = path(expression);
    return !path.isEmpty()
        && !isBound(path)
        && !(expression instanceof Member member && !isModule(member.target()));
  }

  private Value apply(Apply apply) {
    Expression target = apply.target();
    String path = path(target);
    boolean round = apply.at().is("(") || apply.at().is("⟨");
    // The constructor of any library, where a keyword says what it is given.
    if (apply.name().text().endsWith("Code")
        && apply.arguments().size() == 1
        && apply.arguments().getFirst() instanceof Named(Token keyword, Expression given)
        && RoleWords.inName(keyword.text()).isPresent()) {
      return new Value.Code(
          algebra.matrix(keyword, value(given)), RoleWords.inName(keyword.text()).orElseThrow());
    }
    if (!round && isModule(target) && target.at().text().matches("[cr]_")) {
      return functions.call(arguments(apply, null));
    }
    if (round && target instanceof Member member && !isBound(path)) {
      return functions.call(
          arguments(apply, isModule(member.target()) ? null : value(member.target())));
    }
    if (round && isBound(path + "()")) {
      return bound(apply.name(), path + "()");
    }
    if (round && !path.isEmpty() && !isVariable(path)) {
      return functions.call(arguments(apply, null));
    }
    Value value = value(target);
    if (round
        && (value instanceof Value.Ring || value instanceof Value.Space)
        && apply.arguments().size() == 1) {
      return operators.cast(apply.name(), value, value(apply.arguments().getFirst()));
    }
    if (round && language != Language.MATLAB && language != Language.PLAIN) {
      throw apply.name().fault("is called, which is not evaluated");
    }
    // GAP's G{rows}{columns} goes one level down with each brace.
    if (!round
        && target instanceof Apply inner
        && inner.at().is("{")
        && inner.arguments().size() == 1
        && apply.arguments().size() == 1) {
      Value whole = value(inner.target());
      return indexing.get(
          apply.at(), whole, List.of(inner.arguments().getFirst(), apply.arguments().getFirst()));
    }
    return indexing.get(apply.at(), value, apply.arguments());
  }

  /** R keeps its functions apart from its variables, so that c(1, 0) works after c <- 3. */
  private boolean isVariable(String name) {
    return isBound(name) && language != Language.R;
  }

  private Arguments arguments(Apply call, @Nullable Value receiver) {
    if (!functions.knows(call.name().text())) {
      throw Functions.unknown(call.name());
    }
    List<Value> values = new ArrayList<>();
    Map<String, Value> keywords = new HashMap<>();
    if (receiver != null) {
      values.add(receiver);
    }
    for (Expression argument : call.arguments()) {
      if (!(argument instanceof Named(Token name, Expression value))) {
        values.add(value(argument));
      } else if (!name.text()
          .matches("dtype|copy|sparse|device|subdivide|immutable|format|dimnames|name")) {
        keywords.put(name.text(), value(value));
      }
    }
    return new Arguments(call.name(), values, keywords, receiver != null, algebra);
  }

  /** MATLAB's a:b and a:step:b, and GAP's a..b. */
  private Value range(Expression.Range range) {
    Token at = range.at();
    List<Integer> parts =
        range.parts().stream().map(part -> algebra.whole(at, value(part))).toList();
    int step =
        parts.size() == 3
            ? parts.get(1)
            : language == Language.R && parts.getLast() < parts.getFirst() ? -1 : 1;
    if (step == 0
        || parts.size() > 3
        || (language.hasPythonLists() && at.is(":"))
        || (language == Language.R
            && range.parts().stream().anyMatch(Expression.Binary.class::isInstance))) {
      throw at.notUnderstood();
    }
    long count = Math.max(0, Math.floorDiv((long) parts.getLast() - parts.getFirst(), step) + 1);
    return algebra.build(at, 1, count, Form.VECTOR, false, (_, c) -> parts.getFirst() + c * step);
  }

  /** {@code wrapped} is set for a row of a list of rows, where a line's end means nothing. */
  private Value brackets(Brackets brackets, boolean wrapped) {
    Token at = brackets.at();
    List<Expression> items = brackets.items();
    if (isListOfRows(brackets)) {
      return new Items(items.stream().map(item -> brackets((Brackets) item, true)).toList());
    }
    boolean matlab =
        brackets.semicolons() || (!wrapped && (brackets.blanks() || language == Language.MATLAB));
    List<List<Value>> lines = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    boolean words = spellsRows(items);
    boolean numbers = !words;
    for (List<Expression> line : brackets.lines()) {
      List<Value> values = new ArrayList<>();
      Row row = new Row(line.getFirst().at().line());
      for (Expression item : line) {
        Value value = value(item);
        if (value instanceof Scalar scalar && !words) {
          row.add(
              Double.isNaN(scalar.value()) ? item.at().text() : NumberGrid.text(scalar.value()));
          values.add(new Scalar(scalar.value(), scalar.binary()));
        } else if (value instanceof Matrix bits
            && (item.at().kind() == Token.Kind.BITS || item instanceof Expression.Range)) {
          row.add(bits.rows().getFirst());
          values.add(value);
        } else if (!(value instanceof Value.Ring
            && item.equals(items.getFirst())
            && brackets.blanks())) {
          numbers = false;
          values.add(value);
        } else {
          // Magma's [GF(2) | 1, 0, 1] is a plain list.
          matlab = false;
        }
      }
      lines.add(values);
      rows.add(row);
    }
    if (numbers && !items.isEmpty()) {
      boolean binary =
          lines.stream()
              .flatMap(List::stream)
              .anyMatch(value -> value instanceof Scalar s && s.binary());
      if (matlab) {
        Table.requireRectangle(rows);
        return new Matrix(rows, Form.MATRIX, binary);
      }
      return new Matrix(
          List.of(Row.join(rows)),
          Form.LIST,
          binary,
          wrapped || rows.size() == 1 ? List.of() : rows);
    }
    List<Value> all = lines.stream().flatMap(List::stream).toList();
    boolean strings = words || all.stream().allMatch(Value.Quoted.class::isInstance);
    boolean oneEach = lines.stream().allMatch(line -> line.size() == 1);
    boolean blocks =
        (language == Language.PLAIN || language == Language.MAGMA)
            && (all.stream().anyMatch(Value.Identity.class::isInstance)
                || items.stream().anyMatch(item -> IDENTITY.matcher(item.at().text()).matches()));
    if ((strings && !items.isEmpty())
        ? oneEach
            || (!brackets.semicolons() && (!brackets.blanks() || (lines.size() == 1 && words)))
        : !matlab && !blocks) {
      return new Items(all);
    }
    List<Value> joined =
        lines.stream()
            .<Value>map(line -> line.size() == 1 ? line.getFirst() : algebra.beside(at, line))
            .toList();
    return algebra.stacked(at, joined, Form.MATRIX);
  }

  /** [[1 0 1] [0 1 1]] is how NumPy prints two rows, though MATLAB would make one of them. */
  private boolean isListOfRows(Brackets brackets) {
    List<Expression> items = brackets.items();
    return !brackets.semicolons()
        && !items.isEmpty()
        && items.stream()
            .allMatch(
                item ->
                    item instanceof Brackets inner
                        && !inner.semicolons()
                        && (!brackets.blanks() || inner.lines().size() == 1));
  }

  /** Whether the numbers of a list are rows, as in [1011, 0110], and not such as ten and eleven. */
  private static boolean spellsRows(List<Expression> items) {
    if (items.isEmpty()
        || !items.stream()
            .allMatch(
                item ->
                    item instanceof Atom(Token token)
                        && token.kind() == Token.Kind.NUMBER
                        && token.text().length() > 1)) {
      return false;
    }
    List<String> texts = items.stream().map(item -> item.at().text()).toList();
    return texts.stream()
            .allMatch(
                text ->
                    text.matches("[01]++")
                        || (Numeral.recognises(text) && !text.matches("1'.[01]")))
        && (texts.stream().anyMatch(text -> text.startsWith("0") || text.length() > 4)
            || texts.stream().allMatch(text -> text.length() > 2));
  }
}
