package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/**
 * Follows the blocks of a program, by indentation, keywords or braces. Loops and branches are never
 * run: all that is kept is whether a statement stands in one, and which function it belongs to.
 */
final class Flow {
  private static final Set<String> GUARDS =
      Set.of("for", "parfor", "while", "if", "switch", "repeat", "case");
  private static final Set<String> BRANCHES =
      Set.of("else", "elif", "elseif", "except", "otherwise", "when", "catch");
  private static final Set<String> FUNCTIONS = Set.of("def", "function", "procedure");
  private static final Set<String> CLOSERS =
      Set.of(
          "end",
          "endfor",
          "endwhile",
          "endif",
          "endswitch",
          "endfunction",
          "end_try_catch",
          "od",
          "fi",
          "until");

  private enum Kind {
    PLAIN,
    GUARDED,
    FUNCTION
  }

  /** {@code indent} is that of the line that opened a block of Python, else -1. */
  private record Block(Kind kind, int indent, Token opener) {}

  private final Language language;
  private final Workspace workspace;
  private final Deque<Block> blocks = new ArrayDeque<>();

  /** The head of a block of C or R whose brace or single statement is still to come. */
  private @Nullable Block awaited;

  private @Nullable Token guard;
  private String function = "";

  Flow(Language language, Workspace workspace) {
    this.language = language;
    this.workspace = workspace;
  }

  /** The keyword of the loop or branch that the last statement stands in, if any. */
  @Nullable Token guard() {
    return guard;
  }

  /** The name of the function that was opened last. */
  String function() {
    return function;
  }

  /** Takes the next statement, and returns whether it is one of flow, with nothing to evaluate. */
  boolean take(List<Token> statement, int indent) {
    while (!blocks.isEmpty() && blocks.element().indent >= indent) {
      close();
    }
    Token first = statement.getFirst();
    Block head = awaited;
    awaited = null;
    guard =
        Stream.concat(Stream.ofNullable(head), blocks.stream())
            .filter(block -> block.kind == Kind.GUARDED)
            .map(Block::opener)
            .findFirst()
            .orElse(null);
    if (first.kind() == Token.Kind.BRACE) {
      if (first.text().equals("{")) {
        open(head != null ? head : new Block(Kind.PLAIN, -1, first));
      } else {
        close();
      }
      return true;
    }
    Optional<Token> defines =
        statement.stream()
            .limit(3)
            .filter(
                token ->
                    token.isAny(FUNCTIONS)
                        && (token.equals(first) || statement.get(1).text().matches(":=|<-|=")))
            .findFirst();
    boolean assigned = statement.size() > 1 && statement.get(1).text().matches(":?=|<-");
    if (defines.isEmpty()
        && (assigned
            || !(first.isAny(GUARDS)
                || first.isAny(BRANCHES)
                || first.isAny(CLOSERS)
                || first.is("try")))) {
      return false;
    }
    boolean main = statement.stream().anyMatch(token -> token.is("__name__"));
    Kind kind =
        defines.isPresent() ? Kind.FUNCTION : main || first.is("try") ? Kind.PLAIN : Kind.GUARDED;
    guard = guard == null ? first : guard;
    if (language == Language.C || language == Language.R) {
      awaited =
          statement.getLast().is(")") || (statement.size() == 1 && first.isAny(BRANCHES))
              ? new Block(kind, -1, first)
              : null;
    } else if (language.isPython() || statement.getLast().is(":")) {
      open(new Block(kind, indent, first));
    } else {
      followKeywords(statement);
    }
    if (defines.isPresent()) {
      function =
          statement.stream()
              .filter(token -> token.isName() && !token.isAny(FUNCTIONS))
              .map(Token::text)
              .findFirst()
              .orElse("");
    }
    return true;
  }

  /** Whether the statement that was just taken opened a function. */
  static boolean opensFunction(List<Token> statement) {
    return statement.stream().limit(3).anyMatch(token -> token.isAny(FUNCTIONS));
  }

  private void followKeywords(List<Token> statement) {
    for (int i = 0; i < statement.size(); i++) {
      Token token = statement.get(i);
      if (token.depth() > 0) {
        continue;
      }
      if (token.isAny(CLOSERS)) {
        close();
        // Magma's "end for".
        i +=
            i + 1 < statement.size()
                    && (statement.get(i + 1).isAny(GUARDS) || statement.get(i + 1).isAny(FUNCTIONS))
                ? 1
                : 0;
      } else if (token.isAny(FUNCTIONS) || token.is("try")) {
        open(new Block(token.is("try") ? Kind.PLAIN : Kind.FUNCTION, -1, token));
      } else if (token.isAny(GUARDS) && !(token.is("case") && language != Language.MAGMA)) {
        open(new Block(Kind.GUARDED, -1, token));
      }
    }
  }

  private void open(Block block) {
    if (blocks.size() == 10 * Lexer.MAX_DEPTH) {
      throw Line.fault(block.opener.line(), "the blocks nest too deeply");
    }
    blocks.push(block);
    if (block.kind == Kind.FUNCTION) {
      workspace.enterFunction();
    }
  }

  private void close() {
    if (!blocks.isEmpty() && blocks.pop().kind == Kind.FUNCTION) {
      workspace.leaveFunction();
    }
  }
}
