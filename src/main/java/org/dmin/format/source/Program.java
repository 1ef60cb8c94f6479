package org.dmin.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Table;
import org.dmin.format.source.Definition.Origin;
import org.dmin.format.source.Expression.Apply;
import org.dmin.format.source.Expression.Brackets;
import org.dmin.format.source.Expression.Member;
import org.dmin.format.source.Expression.Named;
import org.dmin.format.source.Value.Items;
import org.dmin.format.source.Value.Matrix;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * Carries out the statements of a text, one logical line at a time. A statement that is not
 * understood spoils what it assigns or may change, and nothing else.
 */
public final class Program {
  /** Words that may follow a formula in a sentence, and leave it as it is. */
  private static final Pattern SEQUEL =
      Pattern.compile("be|is|are|where|and|which|whose|so|then|for|of|has|generates|defines|[.,?]");

  /** What a logical line did. */
  public record Step(int next, boolean madeMatrix) {}

  /** A formula that may use a name which the text defines later, as in "G = [I P], where P = …". */
  private record Pending(Definition definition, List<Token> formula) {}

  private final List<Line> lines;
  private final IntPredicate isRow;
  private final Set<Integer> blanks;
  private final Workspace workspace;
  private final Language language;
  private final Algebra algebra;
  private final Evaluator evaluator;
  private final Flow flow;
  private final Effects effects;
  private final List<Pending> pending = new ArrayList<>();
  private Remarks remarks = new Remarks();
  private boolean madeMatrix;

  /**
   * @param isRow tells the lines that are rows of a table
   * @param blanks the numbers of the lines on which a matrix had blank cells
   */
  public Program(List<Line> lines, IntPredicate isRow, Set<Integer> blanks, Workspace workspace) {
    this.lines = lines;
    this.isRow = isRow;
    this.blanks = blanks;
    this.workspace = workspace;
    this.language = Language.of(lines);
    this.algebra = new Algebra(lines.stream().mapToLong(line -> line.raw().length()).sum());
    this.evaluator = new Evaluator(language, workspace, algebra);
    this.flow = new Flow(language, workspace);
    this.effects = new Effects(language, workspace);
  }

  /** Carries out the logical line that starts at an index. {@code said} is what precedes it. */
  public Step run(int index, Remarks said) {
    Line line = lines.get(index);
    Lexer.Logical logical = Lexer.read(lines, index, language, isRow);
    BadInputException unclosed = logical.unclosed();
    if (unclosed != null && isProse(logical.tokens(), line.number())) {
      return new Step(index + 1, false);
    }
    remarks = said;
    madeMatrix = false;
    if (line.comment().toLowerCase(Locale.ROOT).contains("matrix")
        && Statement.origin(logical.tokens()) == Origin.MATRIX) {
      remarks.add(line.number(), line.comment());
    }
    int indent = line.raw().length() - line.raw().stripLeading().length();
    List<List<Token>> statements = Statement.split(logical.tokens(), language);
    for (int i = 0; i < statements.size(); i++) {
      List<Token> tokens = statements.get(i);
      if (flow.take(tokens, indent + i)) {
        effects.ofFlow(tokens, flow);
      } else {
        carryOut(tokens, i == statements.size() - 1 ? unclosed : null);
      }
      if (!madeMatrix && i < statements.size() - 1 && tokens.size() > 2) {
        remarks.add(line.number(), Token.text(tokens));
      }
    }
    return new Step(logical.next(), madeMatrix);
  }

  /** Whether a bracket that is never closed is one of a sentence, with words after it. */
  private static boolean isProse(List<Token> tokens, int line) {
    List<Token> first =
        tokens.stream()
            .takeWhile(token -> token.line() == line && token.kind() != Token.Kind.BREAK)
            .toList();
    return !first.isEmpty()
        && Statement.origin(first) == Origin.NONE
        && !first.getLast().opens()
        && first.stream()
            .noneMatch(token -> token.depth() == 0 && token.isAny(Statement.ASSIGNERS));
  }

  /** The matrices that the text leaves. */
  public List<Entry> entries() {
    for (Pending each : pending.reversed()) {
      Set<Definition> sources = workspace.mentioned(each.formula);
      if (sources.stream()
          .anyMatch(
              source ->
                  source.line >= each.definition.line
                      && source != each.definition
                      && source.origin != Origin.NONE)) {
        each.definition.derive(sources, Origin.NONE);
        each.definition.retry(() -> evaluator.value(parse(each.formula)));
      }
    }
    return Candidates.of(workspace.definitions(), algebra);
  }

  private void carryOut(List<Token> tokens, @Nullable BadInputException unclosed) {
    boolean returns = tokens.getFirst().is("return") && tokens.size() > 1;
    Statement statement =
        Statement.of(returns ? tokens.subList(1, tokens.size()) : tokens, language);
    List<Token> formula = statement.formula();
    if (formula.isEmpty()) {
      effects.ofUnknown(tokens);
      return;
    }
    Origin origin = Statement.origin(formula);
    if (origin != Origin.NONE) {
      remarks.add(tokens.getFirst().line(), Token.text(statement.words()));
    }
    Supplier<Expression> parsed = once(formula, unclosed);
    effects.ofQuestions(tokens, this::ask);
    List<String> names = statement.names();
    if (names.isEmpty() && appends(formula)) {
      return;
    }
    if (returns) {
      giveBack(formula, parsed);
    } else if (names.isEmpty()) {
      express(statement, parsed);
    } else if (names.size() > 1) {
      unpack(statement, parsed);
    } else {
      assign(names.getFirst(), statement, parsed);
    }
    effects.ofFormula(formula);
    if (tokens.size() > 2 && tokens.get(1).text().matches("[.<]") && statement.assigner() != null) {
      defineGenerator(tokens, statement);
    }
  }

  /** Carries out "G.append(row)" on a list of Python, if that is what the statement is. */
  private boolean appends(List<Token> tokens) {
    Definition list =
        tokens.size() > 5 && tokens.get(1).is(".") && tokens.get(2).is("append")
            ? workspace.find(tokens.getFirst().text())
            : null;
    if (list == null
        || !(list.known() instanceof Items(List<Value> rows))
        || !workspace.isLocal(list)
        || tokens.stream().filter(token -> token.depth() == 0).count() != 5) {
      return false;
    }
    List<Token> row = tokens.subList(4, tokens.size() - 1);
    update(
        list,
        row,
        () -> {
          algebra.spend(tokens.getFirst(), rows.size());
          return new Items(
              Stream.concat(rows.stream(), Stream.of(evaluator.value(parse(row)))).toList());
        });
    list.origin = list.origin == Origin.NONE || rows.isEmpty() ? list.origin : Origin.MATRIX;
    effects.ofChange(list, tokens.getFirst());
    return true;
  }

  /** What a function returns is known only if it depends on no parameter and no branch. */
  private void giveBack(List<Token> formula, Supplier<Expression> parsed) {
    String name = flow.function() + "()";
    Token guard = flow.guard();
    Definition earlier = workspace.find(name);
    Definition result =
        define(
            name,
            formula,
            () -> {
              if (guard != null || earlier != null) {
                throw Effects.guarded(guard != null ? guard : formula.getFirst(), name);
              }
              return evaluator.value(parsed.get());
            });
    result.query =
        Effects.isQuery(parsed)
            || (result.fault() != null
                && Statement.origin(formula) != Origin.MATRIX
                && result.sources.stream().noneMatch(workspace::isLocal));
    if (formula.size() == 1 && result.label.isEmpty()) {
      result.label = result.sources.stream().flatMap(source -> source.label.stream()).findFirst();
    }
  }

  /** Parses at once, and keeps a failure for whoever needs the expression. */
  private Supplier<Expression> once(List<Token> formula, @Nullable BadInputException unclosed) {
    try {
      if (unclosed != null) {
        throw unclosed;
      }
      Expression expression = parse(formula);
      return () -> expression;
    } catch (BadInputException e) {
      return () -> {
        throw e;
      };
    }
  }

  private Expression parse(List<Token> formula) {
    Parser parser = new Parser(formula, language);
    Expression expression = parser.expression();
    List<Token> rest = parser.rest();
    String sequel = Token.text(rest);
    Matcher field =
        Pattern.compile("(?:[,(] *)?(?:mod|over|in|∈|\\\\in) *(?:GF|[FZ])?[(_]?(\\d+)")
            .matcher(sequel);
    if (field.lookingAt()) {
      if (!field.group(1).equals("2")) {
        throw Remarks.notBinary(rest.getFirst().line(), field.group(1));
      }
    } else if (!rest.isEmpty()
        && !SEQUEL.matcher(rest.getFirst().text()).matches()
        && !sequel.matches("with [A-Z]:?|\\([\\d.]+\\)|_(\\w+×\\w+|\\d\\d+)[.,]?")) {
      throw rest.getFirst().notUnderstood();
    } else if (Statement.origin(rest) == Origin.MATRIX || sequel.matches("[.,] *[\\d\\[].*")) {
      throw rest.getFirst().notUnderstood();
    }
    return expression;
  }

  /** The w of "F.<w> = GF(4)" is as unknown as its field. */
  private void defineGenerator(List<Token> tokens, Statement statement) {
    Definition field =
        statement.names().isEmpty() ? null : workspace.find(statement.names().getFirst());
    BadInputException fault = field == null ? null : field.fault();
    int at = tokens.get(1).is("<") ? 2 : 3;
    if (fault != null && tokens.get(at - 1).is("<") && at < tokens.size()) {
      effects.bind(tokens.get(at), fault);
    }
  }

  /** A formula that is not assigned: a matrix by itself, or a call that may change one. */
  private void express(Statement statement, Supplier<Expression> parsed) {
    List<Token> formula = statement.formula();
    Set<Definition> sources = workspace.mentioned(formula);
    boolean builds =
        statement.words().isEmpty()
            && sources.stream().anyMatch(source -> source.origin == Origin.MATRIX)
            && (Effects.joins(formula) || Effects.makesCode(formula, sources));
    if ((Statement.origin(formula) == Origin.NONE && !builds) || effects.mayChange(formula)) {
      effects.ofUnknown(Stream.concat(statement.words().stream(), formula.stream()).toList());
      return;
    }
    if (!members("", formula, parsed)) {
      Definition definition =
          define("", formula, () -> evaluator.value(Effects.shown(parsed.get())));
      // What a call makes of known names and a row is a codeword or the like, and no new code.
      definition.query =
          !builds && !definition.sources.isEmpty() && Statement.origin(formula) == Origin.ROW;
    }
  }

  private void ask(List<Token> subject) {
    Definition named = subject.size() == 1 ? workspace.find(subject.getFirst().text()) : null;
    if (named == null
        && workspace.mentioned(subject).stream().anyMatch(source -> source.origin != Origin.NONE)) {
      named = define("", subject, () -> evaluator.value(parse(subject)));
    }
    if (named != null && flow.guard() == null) {
      named.asked = true;
    }
  }

  /** "k, n = G.shape" and "[H, G] = cyclgen(7, g)". */
  private void unpack(Statement statement, Supplier<Expression> parsed) {
    List<String> names = statement.names();
    Token at = statement.formula().getFirst();
    List<Supplier<Value>> values = new ArrayList<>();
    try {
      List<Value> all = algebra.elements(at, evaluator.value(parsed.get()));
      if (all.size() != names.size()) {
        throw at.fault("does not give a value for each name");
      }
      all.forEach(value -> values.add(() -> value));
    } catch (BadInputException e) {
      names.forEach(
          _ ->
              values.add(
                  () -> {
                    throw e;
                  }));
    }
    for (int i = 0; i < names.size(); i++) {
      store(names.get(i), statement, parsed, values.get(i));
    }
  }

  private void assign(String name, Statement statement, Supplier<Expression> parsed) {
    Token assigner = statement.assigner();
    Definition old = workspace.find(name);
    boolean compound = assigner != null && assigner.text().matches("[-+*^%|&@]:?=");
    boolean declared =
        (old == null || language == Language.C)
            && statement.words().stream()
                .anyMatch(word -> !word.text().matches("assign|begin|initial|always|end|do|then"));
    boolean labelled =
        old == null
            && Statement.origin(statement.formula()) == Origin.MATRIX
            && statement.indexes().stream().noneMatch(token -> token.is(":"));
    if (compound || (!statement.indexes().isEmpty() && !declared && !labelled)) {
      change(name, statement, parsed, compound);
    } else if (!members(name, statement.formula(), parsed)) {
      store(
          name, statement, parsed, () -> sized(statement.indexes(), evaluator.value(parsed.get())));
    }
    // G.T[0] = 1 and G.data[3] = 0 change G.
    Definition owner =
        name.contains(".") ? workspace.find(name.substring(0, name.indexOf('.'))) : null;
    if (owner != null
        && assigner != null
        && owner.origin != Origin.NONE
        && !name.endsWith("name")) {
      effects.spoil(
          owner,
          Line.fault(
              assigner.line(),
              Line.quote(name) + " changes the matrix in a way that is not evaluated"));
    }
  }

  /** The value in the shape that a declaration of C gives it. */
  private Value sized(List<Token> indexes, Value value) {
    if (indexes.size() != 6
        || !indexes.getFirst().is("[")
        || language != Language.C
        || Stream.of(1, 4).anyMatch(i -> indexes.get(i).kind() != Token.Kind.NUMBER)) {
      return value;
    }
    Token at = indexes.getFirst();
    Matrix m = algebra.matrix(at, value);
    int rows = algebra.whole(at, evaluator.value(new Expression.Atom(indexes.get(1))));
    int columns = algebra.whole(at, evaluator.value(new Expression.Atom(indexes.get(4))));
    if (!m.flat() && (m.height() != rows || m.width() != columns)) {
      throw Line.fault(
          at.line(),
          "a matrix of "
              + Sizes.shape(rows, columns)
              + " is declared, but "
              + m.shape()
              + " entries follow");
    }
    return algebra.reshaped(at, m, rows, columns, true, Value.Form.MATRIX);
  }

  /** Defines each member of a JSON object, or each of a list of matrices; else returns false. */
  private boolean members(String name, List<Token> formula, Supplier<Expression> parsed) {
    try {
      return parsed.get() instanceof Brackets brackets
          && isCollection(brackets)
          && members(name, brackets, formula);
    } catch (BadInputException e) {
      return false;
    }
  }

  private boolean members(String name, Brackets collection, List<Token> formula) {
    List<Expression> items = collection.items();
    int from = formula.indexOf(collection.at());
    for (int i = 0; i < items.size(); i++) {
      Expression item = items.get(i);
      Expression value = item instanceof Named named ? named.value() : item;
      String key = item instanceof Named ? item.at().text() : name;
      from = position(formula, first(item), from);
      int to =
          i + 1 < items.size() ? position(formula, first(items.get(i + 1)), from) : formula.size();
      List<Token> own = formula.subList(Math.min(from + (item instanceof Named ? 2 : 0), to), to);
      if (value instanceof Brackets inner && isCollection(inner)) {
        members(key, inner, own);
      } else if (value instanceof Expression.Atom(Token atom)
          && Statement.origin(own) != Origin.MATRIX) {
        remarks.add(
            atom.line(),
            (key.matches("q|field") && atom.text().matches("\\d+")
                ? "Field: GF(" + atom.text() + ")"
                : key + ": " + atom.text()));
      } else {
        define(key, own, () -> evaluator.value(value));
      }
    }
    return true;
  }

  private static Token first(Expression expression) {
    return switch (expression) {
      case Apply apply -> first(apply.target());
      case Member member -> first(member.target());
      default -> expression.at();
    };
  }

  /** Equal tokens are told apart by identity. */
  @SuppressWarnings("ReferenceEquality")
  private static int position(List<Token> tokens, Token token, int from) {
    int at = Math.max(from, 0);
    while (at < tokens.size() && tokens.get(at) != token) {
      at++;
    }
    return at;
  }

  private static boolean isCollection(Brackets brackets) {
    List<Expression> items = brackets.items();
    return !items.isEmpty()
        && !brackets.semicolons()
        && (items.stream().allMatch(Named.class::isInstance)
            || items.stream()
                .allMatch(
                    item ->
                        item instanceof Brackets inner
                            && !inner.lines().isEmpty()
                            && (inner.lines().getFirst().getFirst() instanceof Named
                                || inner.lines().getFirst().getFirst() instanceof Brackets)));
  }

  /** Gives a name a new value, which may be computed from its old one. */
  private void store(
      String name, Statement statement, Supplier<Expression> parsed, Supplier<Value> value) {
    List<Token> formula = statement.formula();
    Definition old = workspace.find(name);
    Set<Definition> sources = workspace.mentioned(formula);
    boolean local = old != null && workspace.isLocal(old);
    if (old != null && local && sources.contains(old)) {
      update(old, formula, value);
      return;
    }
    boolean data =
        Statement.origin(formula) != Origin.NONE
            || sources.stream().anyMatch(source -> source.origin != Origin.NONE);
    boolean call =
        IntStream.range(1, formula.size())
            .anyMatch(i -> formula.get(i).is("(") && formula.get(i - 1).isName());
    // After a matrix, "G = [I | P]" only describes it.
    if (old != null
        && old.origin == Origin.MATRIX
        && !data
        && !call
        && (language == Language.PLAIN || language == Language.MATLAB)) {
      return;
    }
    Definition definition = define(name, formula, value);
    definition.transposed = statement.transposed();
    definition.query = Effects.isQuery(parsed) && Statement.origin(formula) != Origin.MATRIX;
    // Messages times a matrix are codewords.
    definition.query |=
        definition.label.isEmpty()
            && !definition.joined
            && !definition.code
            && IntStream.range(1, formula.size())
                .anyMatch(
                    i ->
                        formula.get(i - 1).text().matches("[*@]")
                            && workspace.mentioned(formula.subList(i, i + 1)).stream()
                                .anyMatch(source -> source.origin == Origin.MATRIX))
            && definition.fault() != null;
    if (definition.fault() != null && Effects.isQuery(parsed) && !definition.query) {
      definition.retry(() -> evaluator.value(Effects.shown(parsed.get())));
    }
    effects.share(definition, parsed, sources);
    Token guard = flow.guard();
    if (old != null && local) {
      old.replaced = !old.asked || old.origin == Origin.NONE || guard != null;
      definition.derive(
          Set.of(),
          old.replaced && definition.fault() != null && !definition.query
              ? old.origin
              : Origin.NONE);
      if (guard != null && old.origin != Origin.NONE) {
        // Either may be meant, so each can be chosen, and neither is taken unasked.
        definition.replaced = true;
        define(
                name,
                formula,
                () -> {
                  throw Effects.guarded(guard, name);
                })
            .derive(Set.of(), old.origin);
      }
    }
    if (definition.fault() != null && old == null && statement.names().size() == 1) {
      pending.add(new Pending(definition, formula));
    }
  }

  private Definition define(String name, List<Token> formula, Supplier<Value> value) {
    Definition definition =
        new Definition(name, formula.isEmpty() ? 0 : formula.getFirst().line(), remarks);
    Origin own = Statement.origin(formula);
    definition.label =
        own == Origin.NONE && !name.isEmpty() ? RoleWords.inName(name) : remarks.roleOf(name);
    definition.joined = !formula.isEmpty() && Effects.joins(formula);
    evaluate(definition, formula, value);
    workspace.add(definition);
    Value known = definition.known();
    if (own == Origin.MATRIX
        || (own == Origin.ROW
            && known instanceof Matrix m
            && (m.height() > 1 || !m.lines().isEmpty()))
        || (known != null && definition.origin == Origin.MATRIX && definition.label.isPresent())) {
      definition.origin = Origin.MATRIX;
      madeMatrix = true;
      remarks = new Remarks();
    }
    return definition;
  }

  private void evaluate(Definition definition, List<Token> formula, Supplier<Value> value) {
    Set<Definition> sources = workspace.mentioned(formula);
    Origin own = Statement.origin(formula);
    try {
      Value known = value.get();
      Value matrix = known instanceof Value.Code code ? code.matrix() : known;
      if (own != Origin.NONE
          && !(matrix instanceof Matrix m && m.binary())
          && !(known instanceof Value.Code)) {
        definition.remarks.requireBinary();
      }
      definition.set(known);
      if (known instanceof Value.Scalar scalar && !scalar.spellsRow()) {
        return;
      }
    } catch (BadInputException e) {
      definition.spoil(e);
      definition.code |= Effects.makesCode(formula, sources);
    }
    definition.derive(sources, own);
    if (formula.stream().anyMatch(token -> blanks.contains(token.line())) && own != Origin.NONE) {
      definition.notes.add(Table.BLANKS_ARE_ZERO);
    }
    if (formula.stream()
        .anyMatch(
            token ->
                token.kind() == Token.Kind.NUMBER
                    && token.text().matches("(?i)0[bx].*|\\d+'.{3,}"))) {
      definition.notes.add(Numeral.ORDER);
    }
  }

  /** Changes a definition that exists, unless a loop or a branch decides whether it happens. */
  private void update(Definition definition, List<Token> formula, Supplier<Value> value) {
    Token guard = flow.guard();
    pending.removeIf(each -> each.definition == definition);
    evaluate(
        definition,
        formula,
        guard == null
            ? value
            : () -> {
              throw Effects.guarded(guard, definition.name);
            });
  }

  /** "G(1,5) = 0", "G[2] = row" and "G += A". Assigning rows to a new name builds a matrix. */
  private void change(
      String name, Statement statement, Supplier<Expression> parsed, boolean compound) {
    Token assigner = Objects.requireNonNull(statement.assigner());
    Definition definition = workspace.find(name);
    if (definition == null) {
      definition =
          define(name, List.of(assigner), () -> new Matrix(List.of(), Value.Form.MATRIX, false));
      definition.label = remarks.roleOf(name);
    }
    Definition changed = definition;
    Token variable = new Token(Token.Kind.NAME, name, assigner.line(), false, 0, null);
    update(
        changed,
        statement.formula(),
        () -> {
          if (!workspace.isLocal(changed)) {
            throw variable.fault("is changed inside a function, which is not evaluated");
          }
          Parser parser =
              new Parser(
                  Stream.concat(Stream.of(variable), statement.indexes().stream()).toList(),
                  language);
          Expression target = parser.expression();
          Value value = evaluator.value(parsed.get());
          if (compound) {
            value =
                evaluator
                    .operators()
                    .binary(
                        assigner, assigner.text().substring(0, 1), evaluator.value(target), value);
          }
          return target instanceof Apply entries
              ? evaluator
                  .indexing()
                  .set(entries.at(), changed.value(variable, algebra), indexes(entries), value)
              : value;
        });
    if (changed.known() instanceof Matrix m && m.height() > 1 && changed.origin == Origin.ROW) {
      changed.origin = Origin.MATRIX;
    }
    effects.ofChange(changed, variable);
  }

  /** The indexes of G[i, j], or of G[i][j] where i is one row. */
  private List<Expression> indexes(Apply entries) {
    if (!(entries.target() instanceof Apply outer)) {
      return entries.arguments();
    }
    if (outer.target() instanceof Apply
        || outer.arguments().size() != 1
        || outer.arguments().getFirst() instanceof Expression.Range
        || !(evaluator.value(outer.arguments().getFirst()) instanceof Value.Scalar)) {
      throw entries.at().fault("opens an index of a kind that is not evaluated");
    }
    return Stream.concat(outer.arguments().stream(), entries.arguments().stream()).toList();
  }
}
