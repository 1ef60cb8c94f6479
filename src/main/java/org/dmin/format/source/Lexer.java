package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;
import org.dmin.format.grid.Numeral;
import org.dmin.format.grid.Row;
import org.dmin.format.text.Line;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/** Cuts one logical line into tokens: a line, and those that its brackets and signs draw in. */
final class Lexer {
  static final int MAX_DEPTH = 48;
  private static final int MAX_TOKENS = 3_000_000;

  /** Shorter lists of bits are left as single tokens, which a call can take as its arguments. */
  private static final int PACKED_FROM = 12;

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?:"
              + Numeral.FORM.pattern()
              + ")(?!\\w)|[01]{3,}+(?=\\.(?!\\d))|\\d++(?:\\.(?![.*^'])\\d*+)?(?:e[+-]?\\d++)?(?:[ul]{1,3}\\b)?|\\.\\d++");
  private static final Pattern SIGN =
      Pattern.compile(
          "\\.{2,3}|%\\*%|%x%|%%|[-+*]?:=|<-|[-+*^%|&@<>=~!]=|\\.['*^]|\\*\\*|\\^\\^|//|::|.");
  private static final List<String> ZEROS = List.of("0*Z(2)", "0.0", "0.", "0", "False", "false");
  private static final List<String> ONES = List.of("Z(2)^0", "1.0", "1.", "1", "True", "true");
  private static final Set<String> OPERATORS = Set.of("+", "*", "!", "@", "%*%", "cat");
  private static final Set<String> ASSIGNERS = Set.of("=", ":=", "<-");

  /**
   * @param next the index of the line after it
   * @param unclosed why it has no end, if so
   */
  record Logical(List<Token> tokens, int next, @Nullable BadInputException unclosed) {}

  private final List<Line> lines;
  private final Language language;
  private final IntPredicate isRow;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Token> open = new ArrayDeque<>();
  private int index;
  private String text = "";
  private int at;
  private boolean spaced;
  private boolean continued;

  private Lexer(List<Line> lines, int index, Language language, IntPredicate isRow) {
    this.lines = lines;
    this.index = index;
    this.language = language;
    this.isRow = isRow;
  }

  /** {@code isRow} tells the lines that belong to a table, unless brackets are open. */
  static Logical read(List<Line> lines, int index, Language language, IntPredicate isRow) {
    return new Lexer(lines, index, language, isRow).read();
  }

  private Logical read() {
    do {
      Cancellation.check();
      text = lines.get(index).raw();
      at = language == Language.R && !tokens.isEmpty() && text.startsWith("+ ") ? 1 : 0;
      spaced = true;
      continued = false;
      while (at < text.length() && open.size() <= MAX_DEPTH) {
        step();
      }
      if (open.size() > MAX_DEPTH) {
        return new Logical(tokens, index + 1, Line.fault(number(), "the brackets nest too deeply"));
      }
      continued |=
          !open.isEmpty()
              && language.isPython()
              && index + 1 < lines.size()
              && lines.get(index + 1).text().matches("(?s)(\\.\\p{L}|[+@*] ).*");
      if (!open.isEmpty() && !continued && tokens.getLast().kind() != Token.Kind.BREAK) {
        add(Token.Kind.BREAK, "", 0);
      }
      index++;
    } while (index < lines.size() && (!open.isEmpty() || continued || goesOn()));
    return new Logical(
        tokens,
        index,
        open.isEmpty()
            ? null
            : Line.fault(
                open.getLast().line(),
                "the bracket opened here is never closed; the text seems cut short"));
  }

  /** Whether the statement goes on in a later line, though no bracket is open. */
  private boolean goesOn() {
    int next = index;
    while (next < Math.min(lines.size() - 1, index + 3) && lines.get(next).text().isEmpty()) {
      next++;
    }
    String ahead = lines.get(next).text();
    if (tokens.isEmpty() || ahead.isEmpty() || tokens.getLast().is(";")) {
      return false;
    }
    Token last = tokens.getLast();
    boolean list = "[({".indexOf(ahead.charAt(0)) >= 0;
    if (last.isAny(ASSIGNERS) || last.is(",")) {
      boolean formula = list || (last.isAny(ASSIGNERS) && ahead.matches("[\\w.]++ *+[(<!*].*"));
      return formula
          && !isRow.test(next)
          && (!last.is(",") || (tokens.size() > 1 && tokens.get(tokens.size() - 2).closes()));
    }
    boolean assigns = tokens.stream().limit(20).anyMatch(token -> token.isAny(ASSIGNERS));
    return assigns
        && (last.isAny(OPERATORS)
            || (ahead.matches("(?s)(\\* *[\\w(]|\\.\\p{L}|\\^|'$).*")
                && last.closes()
                && (language.ignoresLineEnds() || !ahead.startsWith("*"))));
  }

  private void step() {
    char c = text.charAt(at);
    if (Character.isWhitespace(c)) {
      spaced = true;
      at++;
    } else if (isComment(c)) {
      at = text.length();
    } else if (!open.isEmpty() && packBits()) {
      return;
    } else if (Character.isLetter(c) || c == '_' || (c == '\\' && follows(".\\p{L}"))) {
      name();
    } else if ((c == '"' || (c == '\'' && !transposes())) && string(c)) {
      return;
    } else if (isContinuation()) {
      continued = true;
      at = text.length();
    } else {
      Matcher number = NUMBER.matcher(text).region(at, text.length());
      boolean member = c == '.' && !spaced && !tokens.isEmpty() && tokens.getLast().isName();
      if (!member && number.lookingAt()) {
        add(Token.Kind.NUMBER, number.group(), number.end() - at);
      } else {
        sign();
      }
    }
  }

  private boolean isComment(char c) {
    if (c != '#' && c != '%' && c != '/') {
      return false;
    }
    boolean first = skipBlanks(0) == at;
    return switch (c) {
      case '#' ->
          !Line.ERROR_CELL.matcher(text).region(at, text.length()).lookingAt()
              && (language != Language.MAGMA || first || !follows("#[\\w(]"));
      case '%' ->
          first
              || !(language == Language.R
                  ? follows("%[*x]?%")
                  : language != Language.MATLAB && follows("%=? *+(\\d|[a-z]\\w*+ *+($|[),;]))"));
      case '/' -> text.startsWith("//", at) && (first || !language.isPython());
      default -> false;
    };
  }

  private boolean follows(String pattern) {
    return Pattern.compile(pattern).matcher(text).region(at, text.length()).lookingAt();
  }

  /** Alone on a line, or before more entries, the dots stand for what was left out. */
  private boolean isContinuation() {
    return text.startsWith("...", at) && skipBlanks(0) < at && follows("\\.{3} *+($|%|\\p{L})");
  }

  private boolean transposes() {
    if (tokens.isEmpty() || spaced) {
      return false;
    }
    Token last = tokens.getLast();
    return last.closes() || last.is("'") || (last.isName() && !language.isPython());
  }

  private void name() {
    int end = at + 1;
    while (end < text.length() && isNamePart(end)) {
      end++;
    }
    String name = text.substring(at, end);
    if (text.startsWith("[", end) && name.matches("Bool|U?Int\\d*")) {
      // Julia's type before a matrix changes no bit.
      at = end;
    } else {
      add(Token.Kind.NAME, name, end - at);
    }
  }

  /** The sizes in H_3×7 belong to the name. */
  private boolean isNamePart(int i) {
    char c = text.charAt(i);
    return Character.isLetterOrDigit(c) || c == '_' || (c == '×' && text.lastIndexOf('_', i) > at);
  }

  /** A quote that nothing closes is an apostrophe. */
  private boolean string(char quote) {
    String triple = String.valueOf(quote).repeat(3);
    if (text.startsWith(triple, at)) {
      return longString(triple);
    }
    if (text.startsWith("'{", at) && language == Language.C) {
      at++;
      return true;
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != quote) {
      end += text.charAt(end) == '\\' && language != Language.MATLAB ? 2 : 1;
    }
    if (end >= text.length()) {
      return false;
    }
    add(Token.Kind.STRING, text.substring(at + 1, end).replace("\\n", "\n"), end + 1 - at);
    return true;
  }

  private boolean longString(String quotes) {
    int line = number();
    StringBuilder content = new StringBuilder();
    at += quotes.length();
    int end = text.indexOf(quotes, at);
    while (end < 0 && index + 1 < lines.size()) {
      content.append(text, at, text.length()).append('\n');
      text = lines.get(++index).raw();
      at = 0;
      end = text.indexOf(quotes);
    }
    if (end < 0) {
      throw Line.fault(
          line, "the string that opens here is never closed; the text seems cut short");
    }
    tokens.add(
        new Token(
            Token.Kind.STRING,
            content.append(text, at, end).toString(),
            line,
            spaced,
            open.size(),
            null));
    at = end + quotes.length();
    return true;
  }

  private void sign() {
    Matcher match = SIGN.matcher(text).region(at, text.length());
    String sign = match.lookingAt() ? match.group() : text.substring(at, at + 1);
    Token last = tokens.isEmpty() ? null : tokens.getLast();
    if (sign.equals("\\") && text.startsWith("[", at + 1)) {
      // Magma's list of integers.
      at++;
    } else if (open.isEmpty() && (sign.equals("}") || (sign.equals("{") && opensBlock(last)))) {
      add(Token.Kind.BRACE, sign, 1);
    } else if (sign.equals("<")
        && last != null
        && last.isName()
        && last.text().matches("\\w*Code|sub")) {
      add(Token.Kind.SIGN, "⟨", 1);
    } else if (sign.equals(">") && !open.isEmpty() && open.element().is("⟨")) {
      add(Token.Kind.SIGN, "⟩", 1);
    } else {
      add(Token.Kind.SIGN, sign, sign.length());
    }
  }

  private boolean opensBlock(@Nullable Token last) {
    return (language == Language.C || language == Language.R)
        && !follows("\\{ *+[{\\d]")
        && (last == null || last.isName() || last.is(")"));
  }

  /** Packs the bits ahead but the last, which an operator may follow. */
  private boolean packBits() {
    Token last = tokens.getLast();
    boolean itemStart =
        last.opens() || last.is(",") || last.is(";") || last.kind() == Token.Kind.BREAK;
    if (!itemStart || bitLength(at) == 0) {
      return false;
    }
    Row bits = new Row(number());
    int end = at;
    boolean commas = false;
    while (true) {
      int after = end + bitLength(end);
      int next = skipBlanks(after);
      boolean comma = text.startsWith(",", next);
      next = comma ? skipBlanks(next + 1) : next;
      if (next == after || bitLength(next) == 0) {
        break;
      }
      bits.add("0Ff".indexOf(text.charAt(end)) < 0);
      commas |= comma;
      end = next;
    }
    if (bits.width() < PACKED_FROM) {
      return false;
    }
    tokens.add(
        new Token(
            Token.Kind.BITS,
            text.substring(at, at + PACKED_FROM),
            number(),
            spaced,
            open.size(),
            bits));
    at = end;
    spaced = true;
    if (commas) {
      add(Token.Kind.SIGN, ",", 0);
    }
    return true;
  }

  private int bitLength(int from) {
    if (from >= text.length()) {
      return 0;
    }
    char c = text.charAt(from);
    if ((c == '0' || c == '1') && endsItem(from + 1)) {
      return 1;
    }
    for (String spelling : c == '0' || c == 'F' || c == 'f' ? ZEROS : ONES) {
      if (text.startsWith(spelling, from) && endsItem(from + spelling.length())) {
        return spelling.length();
      }
    }
    return 0;
  }

  private boolean endsItem(int i) {
    return i == text.length() || ", \t;])}".indexOf(text.charAt(i)) >= 0;
  }

  private int skipBlanks(int from) {
    int i = from;
    while (i < text.length() && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i++;
    }
    return i;
  }

  private void add(Token.Kind kind, String content, int length) {
    if (kind == Token.Kind.SIGN && content.length() == 1 && ")]}⟩".contains(content)) {
      open.poll();
    }
    Token token = new Token(kind, content, number(), spaced, open.size(), null);
    if (token.opens()) {
      open.push(token);
    }
    if (tokens.size() >= MAX_TOKENS) {
      throw Line.fault(number(), "the statement is too long; save the matrix as rows of bits");
    }
    tokens.add(token);
    at += length;
    spaced = false;
  }

  private int number() {
    return lines.get(index).number();
  }
}
