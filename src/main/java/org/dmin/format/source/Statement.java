package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dmin.format.RoleWords;
import org.dmin.format.grid.Numeral;
import org.dmin.format.source.Definition.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a statement, which may be set in a sentence:
 *
 * <pre>statement = [words] [target {"=" formula} assigner] formula
 * target    = name {"." name} {index} ["^T"] [":" type] | name {"," name}</pre>
 *
 * @param words the type or the prose that leads up to it
 * @param names what it assigns to; none if it is only a formula
 * @param indexes the brackets after the name
 * @param assigner the sign that assigns, if any
 */
record Statement(
    List<Token> words,
    List<String> names,
    List<Token> indexes,
    boolean transposed,
    @Nullable Token assigner,
    List<Token> formula) {
  static final Set<String> ASSIGNERS =
      Set.of("=", ":=", "<-", "+=", "-=", "*=", "^=", "%=", "|=", "&=", "@=", "+:=", "-:=", "*:=");
  private static final Set<String> CONJUNCTIONS =
      Set.of("and", "where", "with", "then", "so", "while");

  /** Cuts a logical line at its semicolons, and at the commas and words between its assignments. */
  static List<List<Token>> split(List<Token> tokens, Language language) {
    List<List<Token>> statements = new ArrayList<>();
    int lastAssigner =
        IntStream.range(0, tokens.size()).filter(i -> assigns(tokens.get(i))).max().orElse(-1);
    int start = 0;
    boolean assigned = false;
    for (int i = 0; i <= tokens.size(); i++) {
      Token token = i < tokens.size() ? tokens.get(i) : null;
      boolean brace = token != null && token.kind() == Token.Kind.BRACE;
      boolean another =
          token != null
              && assigned
              && i < lastAssigner
              && !tokens.get(i - 1).is("=")
              && (token.is(",") || token.isAny(CONJUNCTIONS) || startsAssignment(tokens, i));
      boolean comma =
          token != null
              && token.is(",")
              && language == Language.MATLAB
              && i + 1 < tokens.size()
              && tokens.get(i + 1).isName()
              && (assigned
                  || (i > 0 && i < lastAssigner && tokens.get(i - 1).closes())
                  || tokens.get(start).text().matches("if|while|else"));
      if (token == null || brace || (token.depth() == 0 && (token.is(";") || another || comma))) {
        if (i > start) {
          statements.add(tokens.subList(start, i));
        }
        if (brace) {
          statements.add(tokens.subList(i, i + 1));
        }
        start = token != null && token.isName() && !token.isAny(CONJUNCTIONS) ? i : i + 1;
        assigned = false;
      } else {
        assigned |= assigns(token);
      }
    }
    return statements;
  }

  /** As the H does in "G = [1 1] H = [1 1]". */
  private static boolean startsAssignment(List<Token> tokens, int i) {
    return tokens.get(i).isName()
        && tokens.get(i).spaced()
        && tokens.get(i - 1).closes()
        && assigns(tokens.get(i + 1));
  }

  private static boolean assigns(Token token) {
    return token.depth() == 0 && token.isAny(ASSIGNERS);
  }

  static Statement of(List<Token> tokens, Language language) {
    List<Integer> signs =
        IntStream.range(0, tokens.size())
            .filter(
                i ->
                    assigns(tokens.get(i))
                        || (language == Language.C
                            && tokens.get(i).depth() == 0
                            && tokens.get(i).is("<=")))
            .boxed()
            .toList();
    if (signs.isEmpty() || signs.getFirst() == 0) {
      return formula(tokens, language);
    }
    Token assigner = tokens.get(signs.getFirst());
    List<Token> target = tokens.subList(0, signs.getFirst());
    // Of the sides of "G = [I | P] = [1 0 1; 0 1 1]", the last that spells out bits counts.
    List<Token> formula = List.of();
    for (int s = 0; s < signs.size(); s++) {
      List<Token> side =
          tokens.subList(signs.get(s) + 1, s + 1 < signs.size() ? signs.get(s + 1) : tokens.size());
      formula = !side.isEmpty() && origin(side).compareTo(origin(formula)) >= 0 ? side : formula;
    }
    if (origin(target) == Origin.MATRIX
        && target.getFirst().opens()
        && !formula.isEmpty()
        && formula.getFirst().isName()
        && formula.size() < 3) {
      return new Statement(
          List.of(), List.of(formula.getFirst().text()), List.of(), false, assigner, target);
    }
    return assignment(target, assigner, formula, language);
  }

  /** A formula, after any words that lead up to its bits, as in "the matrix is [1 1; 0 1]". */
  private static Statement formula(List<Token> tokens, Language language) {
    int start = 0;
    for (int i = 1; i < Math.min(tokens.size(), 100) && start == 0; i++) {
      Token before = tokens.get(i - 1);
      Token token = tokens.get(i);
      if (token.depth() == 0
          && (before.is(":") || (before.isName() && token.spaced() && (i > 1 || !token.is("("))))) {
        boolean call =
            token.isName()
                && i + 1 < tokens.size()
                && !tokens.get(i + 1).spaced()
                && (tokens.get(i + 1).opens() || tokens.get(i + 1).is("."));
        start =
            call
                    || (token.opens()
                        && i + 1 < tokens.size()
                        && (tokens.get(i + 1).opens()
                            || tokens.get(i + 1).kind() == Token.Kind.BREAK
                            || isBits(tokens.get(i + 1))))
                ? i
                : 0;
      } else if (token.depth() == 0 && token.opens() && !token.spaced()) {
        break;
      }
    }
    List<Token> words = tokens.subList(0, start);
    boolean keyed =
        start == 2
            && words.getLast().is(":")
            && words.getFirst().kind() != Token.Kind.NUMBER
            && !language.isPython();
    return new Statement(
        words,
        keyed ? List.of(words.getFirst().text()) : List.of(),
        List.of(),
        false,
        null,
        tokens.subList(start, tokens.size()));
  }

  private static Statement assignment(
      List<Token> target, Token assigner, List<Token> formula, Language language) {
    List<String> all = target.stream().filter(Token::isName).map(Token::text).toList();
    if (all.size() > 1
        && target.stream().anyMatch(token -> token.is(","))
        && target.stream().allMatch(token -> token.isName() || token.text().matches("[,~()\\[\\]]"))
        && target.size() >= 2 * all.size() - 1
        && (target.getFirst().opens() || target.get(1).is(","))) {
      return new Statement(List.of(), all, List.of(), false, assigner, formula);
    }
    int end = target.size();
    int colon =
        IntStream.range(1, end)
            .filter(i -> target.get(i).depth() == 0 && target.get(i).is(":"))
            .findFirst()
            .orElse(0);
    boolean annotated =
        colon > 0
            && target.get(colon - 1).isName()
            && RoleWords.inName(target.getLast().text()).isEmpty()
            && !target.getLast().text().matches("[A-Z]")
            && (colon == 1
                || target
                    .getFirst()
                    .text()
                    .matches("self|let|const(ant)?|pub|static|va[rl]|signal"));
    int angle = IntStream.range(1, end).filter(i -> target.get(i).is("<")).findFirst().orElse(0);
    end =
        annotated
            ? colon
            : angle > 0 && target.getLast().is(">")
                ? angle - (target.get(angle - 1).is(".") ? 1 : 0)
                : end;
    boolean transposed =
        end > 2 && target.get(end - 2).is("^") && target.get(end - 1).text().matches("[Tt]");
    boolean primed = end > 1 && target.get(end - 1).is("'");
    end -= transposed ? 2 : primed ? 1 : 0;
    int last = end - 1;
    while (last >= 0
        && (target.get(last).depth() > 0
            || target.get(last).opens()
            || target.get(last).closes())) {
      last--;
    }
    int first = last;
    while (first >= 2
        && target.get(first - 1).is(".")
        && target.get(first - 2).isName()
        && !target.get(first).spaced()) {
      first -= 2;
    }
    // "G H^T = 0" is an equation, and "G.T[0].x = 1" no target that is understood.
    if (last < 0
        || !target.get(last).isName()
        || (first > 0
            && target.get(first - 1).text().matches("[-+*.×^'A-Z]")
            && language != Language.C)) {
      return new Statement(target, List.of(), List.of(), false, assigner, List.of());
    }
    String name =
        Token.text(target.subList(first, last + 1)).replaceFirst("_\\w+×\\w+$", "")
            + (primed ? "'" : "");
    return new Statement(
        target.subList(0, first),
        List.of(name),
        target.subList(last + 1, end),
        transposed,
        assigner,
        formula);
  }

  /** What entries the tokens spell out themselves: in lists, in strings or as long numbers. */
  static Origin origin(List<Token> tokens) {
    int rows = 0;
    // For each open bracket, the entries of its row so far; -1 in a call or an index.
    Deque<Integer> entries = new ArrayDeque<>(List.of(-1));
    for (int i = 0; i < tokens.size() && rows < 2; i++) {
      Token token = tokens.get(i);
      boolean listed = entries.element() >= 0;
      if (token.opens()) {
        Token before = i == 0 || token.spaced() ? token : tokens.get(i - 1);
        entries.push((before.closes() && !listed) || (before.isName() && !before.is("c")) ? -1 : 0);
      } else if (token.closes()) {
        if (entries.size() > 1) {
          entries.pop();
        }
      } else if (token.kind() == Token.Kind.STRING && token.text().length() > 1) {
        rows +=
            token.text().matches("[01\\s,;]*+")
                ? (int)
                    Arrays.stream(token.text().split("[;\\n]", -1))
                        .filter(row -> row.strip().length() > 1)
                        .count()
                : 0;
      } else if (token.kind() == Token.Kind.NUMBER
          && isBits(token)
          && token.text().matches("(?!1')[^.]{3,}+")) {
        rows += listed || tokens.size() < 3 || token.text().length() > 4 ? 1 : 0;
      } else if (listed
          && (token.is(";") || (token.kind() == Token.Kind.BREAK && entries.element() > 1))) {
        entries.pop();
        entries.push(0);
      } else if (listed
          && ((token.kind() != Token.Kind.SIGN
                  && token.kind() != Token.Kind.BREAK
                  && !token.isName())
              || token.text().matches("(?i)true|false|z|u?int\\d+|[waωα]"))) {
        int before = entries.pop();
        entries.push(before + (token.kind() == Token.Kind.BITS ? 2 : 1));
        rows += before < 2 && entries.element() >= 2 ? 1 : 0;
      }
    }
    return rows == 0 ? Origin.NONE : rows == 1 ? Origin.ROW : Origin.MATRIX;
  }

  private static boolean isBits(Token token) {
    return token.kind() == Token.Kind.BITS
        || (token.kind() == Token.Kind.NUMBER
            && (token.text().matches("[01]++(\\.0*+)?") || Numeral.recognises(token.text())));
  }
}
