package org.dmin.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.dmin.format.source.Expression.Apply;
import org.dmin.format.source.Expression.Atom;
import org.dmin.format.source.Expression.Binary;
import org.dmin.format.source.Expression.Brackets;
import org.dmin.format.source.Expression.Comprehension;
import org.dmin.format.source.Expression.Member;
import org.dmin.format.source.Expression.Named;
import org.dmin.format.source.Expression.Omitted;
import org.dmin.format.source.Expression.Range;
import org.dmin.format.source.Expression.Unary;
import org.dmin.format.text.Line;

/**
 * Parses one expression by recursive descent:
 *
 * <pre>range   = [sum] {(":" | "..") [sum]}
 * sum     = operand {operator operand}, by precedence
 * operand = {"-" | "+" | "~"} primary {"'" | "^T" | "." name | "(" arguments ")" | "[" arguments "]"}
 * primary = name | number | string | bracket {range ["," | ";" | "|" | line end]} bracket</pre>
 */
final class Parser {
  /** From the weakest to the strongest. */
  private static final List<Set<String>> OPERATORS =
      List.of(
          Set.of("==", "!=", "~="),
          Set.of("^^", "⊕"),
          Set.of("+", "-", "cat"),
          Set.of("*", ".*", "/", "//", "%", "%%", "%*%", "%x%", "@", "mod", "⊗"),
          Set.of("^", "**", ".^", "!"));

  private static final Set<String> PREFIXES = Set.of("-", "+", "~");
  private static final Set<String> SEPARATORS = Set.of(",", ";", "|");
  private static final Set<String> RANGES = Set.of(":", "..");
  private static final Set<String> TRANSPOSES = Set.of("T", "t", "tr", "Tr");

  private final List<Token> tokens;
  private final Language language;
  private int at;
  private int depth;

  /** Whether a blank or a line's end parts items here, as it does in MATLAB's brackets. */
  private boolean listing;

  Parser(List<Token> tokens, Language language) {
    this.tokens = tokens;
    this.language = language;
  }

  /** One expression, or several between commas as a list. */
  Expression expression() {
    Token first = peek();
    List<Expression> items = new ArrayList<>(List.of(range()));
    while (ahead(0).is(",") && (ahead(1).opens() || (language.isPython() && ahead(1).isName()))) {
      at++;
      items.add(range());
    }
    return items.size() == 1 ? items.getFirst() : new Brackets(first, List.of(items), false, false);
  }

  /** The tokens that follow the expression. */
  List<Token> rest() {
    return tokens.subList(at, tokens.size());
  }

  private Expression range() {
    Expression first = peek().isAny(RANGES) ? new Omitted(peek()) : binary(0);
    if (!current().isAny(RANGES)) {
      return first;
    }
    Token sign = current();
    List<Expression> parts = new ArrayList<>(List.of(first));
    while (current().isAny(RANGES) || current().is("::")) {
      if (next().is("::")) {
        parts.add(new Omitted(sign));
      }
      Token token = current();
      parts.add(
          token.closes() || token.is(",") || token.isAny(RANGES) ? new Omitted(token) : binary(0));
    }
    return new Range(sign, parts);
  }

  private Expression binary(int level) {
    if (level == OPERATORS.size()) {
      return operand();
    }
    if (level == OPERATORS.size() - 1 && peek().isAny(PREFIXES)) {
      Token sign = next();
      return nested(() -> new Unary(sign, binary(level)));
    }
    Expression left = binary(level + 1);
    while (isOperator(level)) {
      Token sign = next();
      skipBreaks();
      left =
          new Binary(
              sign,
              left,
              level == OPERATORS.size() - 1 && peek().is("-")
                  ? nested(() -> binary(level))
                  : binary(level + 1));
    }
    return left;
  }

  /** In a list, "1 -1" is two items. Python's ^ is a weak exclusive or. */
  private boolean isOperator(int level) {
    Token sign = current();
    if (sign.is("^") && language == Language.PYTHON) {
      return level == 1;
    }
    return sign.isAny(OPERATORS.get(level))
        && !(listing && sign.isAny(PREFIXES) && sign.spaced() && !ahead(1).spaced());
  }

  private Expression operand() {
    Expression operand = primary();
    for (int count = 0; ; count++) {
      Token token = current();
      boolean attached =
          !token.spaced() || (!listing && operand instanceof Atom && operand.at().isName());
      if (count > Lexer.MAX_DEPTH) {
        throw token.notUnderstood();
      } else if (token.is("'") || token.is(".'")) {
        operand = new Unary(next(), operand);
      } else if (token.is("^") && ahead(1).isAny(TRANSPOSES)) {
        at++;
        operand = new Unary(next(), operand);
      } else if (token.is(".") && ahead(1).isName() && !ahead(1).spaced()) {
        at++;
        operand = new Member(next(), operand);
      } else if (token.opens()
          && attached
          && !(listing && operand instanceof Brackets && !language.isPython())) {
        operand = new Apply(token, operand, nested(this::arguments));
      } else {
        return operand;
      }
    }
  }

  private Expression primary() {
    Token token = peek();
    if (token.opens()) {
      return nested(this::brackets);
    }
    if (token.kind() == Token.Kind.SIGN || token.kind() == Token.Kind.BREAK) {
      throw token.notUnderstood();
    }
    return new Atom(next());
  }

  private <T> T nested(Supplier<T> part) {
    if (++depth > 2 * Lexer.MAX_DEPTH) {
      throw Line.fault(peek().line(), "the expression nests too deeply");
    }
    boolean outer = listing;
    T parsed = part.get();
    listing = outer;
    depth--;
    return parsed;
  }

  private List<Expression> arguments() {
    Token opener = next();
    listing = false;
    List<Expression> arguments = new ArrayList<>();
    while (!peek().closes()) {
      if (peek().is(",")) {
        arguments.add(new Omitted(peek()));
      } else if (peek().is("::")) {
        arguments.add(stepped());
      } else if (peek().isName() && (ahead(1).is("=") || ahead(1).is(":="))) {
        Token name = next();
        at++;
        arguments.add(new Named(name, range()));
      } else {
        arguments.add(comprehension(range()));
      }
      if (peek().is(",") || (peek().is("|") && opener.is("⟨"))) {
        at++;
        if (language == Language.R && peek().closes()) {
          arguments.add(new Omitted(peek()));
        }
      } else if (!peek().closes()) {
        throw peek().notUnderstood();
      }
    }
    close(opener);
    return arguments;
  }

  /** Python's {@code ::-1}. */
  private Expression stepped() {
    Token sign = next();
    return new Range(sign, List.of(new Omitted(sign), new Omitted(sign), binary(0)));
  }

  private Expression comprehension(Expression item) {
    if (!current().is("for") || !ahead(1).isName() || !ahead(2).is("in")) {
      return item;
    }
    Token variable = ahead(1);
    at += 3;
    return new Comprehension(variable, item, binary(0));
  }

  private Expression brackets() {
    Token opener = next();
    listing = true;
    List<List<Expression>> lines = new ArrayList<>();
    List<Expression> line = new ArrayList<>();
    boolean semicolons = false;
    boolean blanks = false;
    boolean commas = false;
    boolean parted = true;
    while (!peek().closes()) {
      Token token = peek();
      if (token.kind() == Token.Kind.BREAK || token.is(";")) {
        at++;
        semicolons |= token.is(";");
        parted |= token.is(";");
        if (!line.isEmpty()) {
          lines.add(line);
          line = new ArrayList<>();
        }
      } else if (token.isAny(SEPARATORS) || (token.is(":") && !line.isEmpty())) {
        if (token.is(",") && parted && (!line.isEmpty() || lines.isEmpty())) {
          throw Line.fault(token.line(), "an entry is missing before a ','");
        }
        at++;
        commas |= token.is(",");
        blanks |= !token.is(",");
        parted = true;
      } else {
        if (!parted && !line.isEmpty() && !token.spaced() && !token.opens()) {
          throw token.notUnderstood();
        }
        blanks |= !parted && !line.isEmpty();
        line.add(item(opener, blanks));
        parted = false;
      }
    }
    close(opener);
    if (!line.isEmpty()) {
      lines.add(line);
    }
    Brackets brackets = new Brackets(opener, lines, semicolons, blanks);
    List<Expression> first = lines.size() == 1 ? lines.getFirst() : List.of();
    return first.size() == 1
            && !commas
            && !semicolons
            && (opener.is("(") || first.getFirst() instanceof Comprehension)
        ? first.getFirst()
        : brackets;
  }

  private Expression item(Token opener, boolean blanks) {
    Token token = peek();
    boolean key = token.isName() || token.kind() == Token.Kind.STRING;
    if (opener.is("{") && key && (ahead(1).is(":") || ahead(1).is("="))) {
      at += 2;
      skipBreaks();
      return new Named(token, binary(0));
    }
    // The commonest item by far needs no descent.
    if (token.kind() == Token.Kind.BITS
        || (token.kind() == Token.Kind.NUMBER
            && (ahead(1).is(",") || ahead(1).kind() == Token.Kind.NUMBER))) {
      return new Atom(next());
    }
    // A colon may mark a partition, as in [I : P], and is then left to the list.
    boolean partition =
        token.text().matches("I(_\\w+)?") || (blanks && ahead(1).spaced() && ahead(1).is(":"));
    Expression item = partition ? binary(0) : range();
    if (ahead(0).kind() == Token.Kind.BREAK && ahead(1).is("for")) {
      at++;
    }
    return comprehension(item);
  }

  private void close(Token opener) {
    Token closer = next();
    if ("([{⟨".indexOf(opener.text()) != ")]}⟩".indexOf(closer.text())) {
      throw closer.fault(
          "does not close the " + Line.quote(opener.text()) + " of line " + opener.line());
    }
  }

  private void skipBreaks() {
    while (ahead(0).kind() == Token.Kind.BREAK && at < tokens.size()) {
      at++;
    }
  }

  /** The token here, past the line ends that mean nothing; at the end, a line end. */
  private Token current() {
    if (!listing) {
      skipBreaks();
    }
    return ahead(0);
  }

  private Token ahead(int offset) {
    return at + offset < tokens.size()
        ? tokens.get(at + offset)
        : new Token(Token.Kind.BREAK, "", 0, true, 0, null);
  }

  private Token peek() {
    Token token = current();
    if (at >= tokens.size()) {
      throw tokens.getLast().fault("is followed by nothing; the text seems cut short");
    }
    return token;
  }

  private Token next() {
    Token token = peek();
    at++;
    return token;
  }
}
