package org.dmin.format.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.source.Definition.Origin;
import org.dmin.format.source.Expression.Apply;
import org.dmin.format.source.Expression.Member;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.jspecify.annotations.Nullable;

/**
 * What statements that are not evaluated may do to the matrices that they name. It errs towards
 * spoiling a matrix, which ends in a refusal, and never in another code.
 */
final class Effects {
  /** Functions and methods that only tell of a matrix or a code, as {@link Functions#key}s. */
  private static final Pattern QUERY =
      Pattern.compile(
          "p?print\\w*|f?printf|disp\\w*|show|view|spy|imshow|imagesc|plot\\w*|str|repr|latex|save\\w*|write\\w*"
              + "|to(file|csv|list|array|string)|\\w*rank\\w*|size|shape|len|length|numel|dimensions?\\w*"
              + "|n(rows?|cols?|nz)|sum|any|all|max|min|det|is\\w+|assert\\w*|\\w*(weight|distance|dist|radius)\\w*"
              + "|d?min\\w*|mat2str|num2str|(en|de)code\\w*|syndrome\\w*|syndtable|count\\w*");

  private static final Pattern QUESTION =
      Pattern.compile("min(imum|imal)?(distance|weight|dist)|gfweight|dmin");

  /** The verbs of functions that change an argument in place. */
  private static final Pattern MUTATOR =
      Pattern.compile(
          "(swap|add|append|remove|delete|insert|set(?!seed)|shuffle|fill|put|place|copyto|sort|permute|flip"
              + "|extend|puncture|shorten|clear|pop|push|reverse|resize|update|modify|mutate|toggle|unbind"
              + "|memset|memcpy|triangulize)\\w*");

  /** These leave the rows' span as it is, or give a new matrix. */
  private static final Pattern KEEPS_CODE =
      Pattern.compile(
          "echeloni[sz]e|setimmutable|subdivide|swaprows|rref|echelonform|\\w*kernel|\\w*space|copy|transpose|astype|reshape|dot|\\w*form|rows|columns");

  private static final Pattern JOIN =
      Pattern.compile(
          "[hv]?stack|columnstack|(horz|vert|[hv])?cat|concatenat\\w*|\\w*join|augment|[cr]bind|[cr]_|block\\w*");

  /** Methods that change their receiver even where they give a value. */
  private static final Set<String> IN_PLACE =
      Set.of(
          "pop", "append", "extend", "insert", "remove", "reverse", "sort", "clear", "resize",
          "fill", "itemset");

  private static final Pattern CODE_MAKER =
      Pattern.compile("\\w*code|dual|codes|fromparitycheckmatrix");

  private final Language language;
  private final Workspace workspace;

  /** The text's own functions that change a parameter. */
  private final Set<String> mutators = new HashSet<>();

  private final Map<Definition, String> parameters = new HashMap<>();

  Effects(Language language, Workspace workspace) {
    this.language = language;
    this.workspace = workspace;
  }

  static BadInputException guarded(Token guard, String name) {
    return guard.fault(
        "decides what "
            + Line.quote(name)
            + " is, and loops and branches are not run; run the text, and save or paste the"
            + " matrix");
  }

  static boolean isQuery(Supplier<Expression> parsed) {
    try {
      return isQuery(parsed.get());
    } catch (BadInputException e) {
      return false;
    }
  }

  private static boolean isQuery(Expression expression) {
    Token name = expression instanceof Apply call ? call.name() : expression.at();
    return (expression instanceof Apply || expression instanceof Member)
        && name.isName()
        && QUERY.matcher(Functions.key(name.text())).matches()
        && !name.text().matches("to(list|array)");
  }

  /** What a print or another query is about. */
  static Expression shown(Expression expression) {
    if (isQuery(expression) && expression instanceof Apply call) {
      if (call.target() instanceof Member method && Evaluator.path(method).isEmpty()) {
        return shown(method.target());
      }
      List<Expression> subjects =
          call.arguments().stream()
              .filter(
                  argument ->
                      !(argument instanceof Expression.Atom
                          || argument instanceof Expression.Named))
              .toList();
      return subjects.size() == 1 ? shown(subjects.getFirst()) : expression;
    }
    return expression;
  }

  /** Whether a formula puts blocks together, so that it is a matrix whatever it is called. */
  static boolean joins(List<Token> formula) {
    return (formula.getFirst().is("[") && formula.stream().noneMatch(token -> token.is("for")))
        || JOIN.matcher(outerCall(formula)).matches();
  }

  /** The last function that a formula calls outside all brackets, as a key. */
  private static String outerCall(List<Token> formula) {
    return IntStream.range(1, formula.size())
        .filter(
            i ->
                formula.get(i - 1).isName()
                    && formula.get(i).opens()
                    && formula.get(i).depth() == formula.getFirst().depth())
        .mapToObj(i -> Functions.key(formula.get(i - 1).text()))
        .filter(name -> !name.equals("astype"))
        .reduce("", (_, later) -> later);
  }

  /** Whether a formula gives a code, be it evaluated or not. */
  static boolean makesCode(List<Token> formula, Set<Definition> sources) {
    String call = outerCall(formula);
    return !QUERY.matcher(call).matches()
        && (CODE_MAKER.matcher(call).matches()
            || (call.matches("(punctur|shorten|extend|expurgat)\\w*")
                && (sources.stream().anyMatch(source -> source.code)
                    || formula.stream().anyMatch(token -> token.is("LinearCode")))));
  }

  /** Hands over the subject of each call that asks for a minimum distance. */
  void ofQuestions(List<Token> tokens, Consumer<List<Token>> asked) {
    for (int i = 0; i + 2 < tokens.size(); i++) {
      Token name = tokens.get(i);
      if (!name.isName()
          || !tokens.get(i + 1).is("(")
          || !QUESTION.matcher(Functions.key(name.text())).matches()) {
        continue;
      }
      int from = i + 2;
      int to = from;
      if (i > 1 && tokens.get(i - 1).is(".") && tokens.get(i + 2).closes()) {
        to = i - 1;
        from = to;
        while (from > 0
            && tokens.get(from - 1).depth() >= name.depth()
            && (tokens.get(from - 1).depth() > name.depth()
                || (tokens.get(from - 1).kind() != Token.Kind.SIGN && !tokens.get(from).isName())
                || tokens.get(from - 1).text().matches("[.()\\[\\]]"))) {
          from--;
        }
      } else {
        while (to < tokens.size()
            && tokens.get(to).depth() > name.depth()
            && !(tokens.get(to).is(",") && tokens.get(to).depth() == name.depth() + 1)) {
          to++;
        }
      }
      if (from < to) {
        asked.accept(tokens.subList(from, to));
      }
      return;
    }
  }

  /** The head of a loop, a branch or a function, with any statement on the same line. */
  void ofFlow(List<Token> tokens, Flow flow) {
    Token first = tokens.getFirst();
    if (Flow.opensFunction(tokens) && language != Language.R) {
      for (Token token : tokens) {
        if (token.isName() && token.depth() == 1) {
          parameters.put(
              bind(token, token.fault("is a parameter, whose value is not known")),
              flow.function());
        }
      }
      return;
    }
    Token guard = flow.guard();
    if (first.is("for") || first.is("parfor")) {
      Set<Definition> iterated =
          workspace.mentioned(tokens.stream().dropWhile(token -> !token.is("in")).toList());
      List<Token> head =
          tokens.subList(1, tokens.size()).stream()
              .takeWhile(token -> !token.is("in") && !token.isAny(Statement.ASSIGNERS))
              .toList();
      // A sentence may open with "for" too.
      for (Token name : head.size() < Math.min(tokens.size() - 1, 8) ? head : List.<Token>of()) {
        if (name.isName()) {
          Definition variable = bind(name, guarded(first, name.text()));
          variable.aliases.addAll(language == Language.MATLAB ? Set.of() : iterated);
        }
      }
      scan(tokens.subList(Math.min(head.size() + 2, tokens.size()), tokens.size()), guard);
    } else {
      scan(tokens, guard);
    }
  }

  /** What a formula changes on the way to its value, as {@code [row.pop() for row in G]} does. */
  void ofFormula(List<Token> tokens) {
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token call = tokens.get(i);
      if (!tokens.get(i + 1).is("(")
          || !(call.isAny(IN_PLACE) || call.is("eval") || call.is("exec"))) {
        continue;
      }
      BadInputException reason = call.fault("may change the matrix in a way that is not evaluated");
      if (call.is("eval") || call.is("exec")) {
        workspace.definitions().stream()
            .filter(each -> each.origin != Origin.NONE)
            .forEach(each -> each.spoil(reason));
      } else if (i > 1 && tokens.get(i - 1).is(".")) {
        int root = i - 2;
        while (root > 0
            && !(tokens.get(root).isName() && tokens.get(root).depth() == call.depth())) {
          root--;
        }
        Set<Definition> changed = workspace.mentioned(tokens.subList(root, root + 1));
        if (!tokens.get(root).text().matches("np|numpy")) {
          changed.addAll(
              workspace.mentioned(
                  tokens.stream()
                      .skip(i)
                      .dropWhile(token -> !token.is("in") || call.depth() == 0)
                      .toList()));
        }
        changed.forEach(each -> spoil(each, reason));
      }
    }
  }

  /** A statement that gives no name a value. */
  void ofUnknown(List<Token> tokens) {
    scan(tokens, null);
  }

  boolean mayChange(List<Token> tokens) {
    return IntStream.range(0, tokens.size()).anyMatch(i -> changer(tokens, i) != null);
  }

  private void scan(List<Token> tokens, @Nullable Token guard) {
    for (int i = 0; i < tokens.size(); i++) {
      Token changer = changer(tokens, i);
      if (changer != null) {
        Definition changed = Objects.requireNonNull(workspace.find(tokens.get(i).text()));
        changed.derive(workspace.mentioned(tokens), Statement.origin(tokens));
        spoil(
            changed,
            guard != null
                ? guarded(guard, changed.name)
                : changer.fault(
                    "changes "
                        + Line.quote(changed.name)
                        + " in a way that is not evaluated; run the text, and save or paste the"
                        + " matrix"));
      }
    }
  }

  /** The token that may change the variable at i, if there is one. */
  private @Nullable Token changer(List<Token> tokens, int i) {
    Token name = tokens.get(i);
    Definition variable =
        name.isName() && (i == 0 || !tokens.get(i - 1).is("."))
            ? workspace.find(name.text())
            : null;
    if (variable == null) {
      return null;
    }
    int end = i + 1;
    while (end < tokens.size()
        && (tokens.get(end).depth() > name.depth()
            || tokens.get(end).opens()
            || (tokens.get(end).closes() && tokens.get(end).depth() == name.depth()))) {
      end++;
    }
    Token after = end < tokens.size() ? tokens.get(end) : name;
    Token before = i > 0 ? tokens.get(i - 1) : name;
    // "G H = 0" is an equation; but each target of "G[0], G[1] = G[1], G[0]" is assigned.
    boolean assigned =
        after.isAny(Statement.ASSIGNERS)
            || (after.is(",")
                && end > i + 1
                && tokens.stream()
                    .skip(end)
                    .anyMatch(token -> token.depth() == 0 && token.is("=")));
    boolean compared = after.is("=") && language.ignoresLineEnds() && language != Language.C;
    if ((assigned
            && name.depth() == 0
            && !compared
            && end + 1 < tokens.size()
            && !before.text().matches("[-+*.×^'A-Z]"))
        || (assigned && i == 0 && end > 1)) {
      return after;
    }
    if ((before.is("del") && end > i + 1)
        || (before.is("~") && language == Language.MAGMA)
        || (after.is("cat") && end + 1 < tokens.size() && tokens.get(end + 1).is(":="))
        || (end + 1 < tokens.size()
            && after.text().matches("[-+]")
            && tokens.get(end + 1).is(after.text()))) {
      return before.is("del") || before.is("~") ? before : after;
    }
    if ((language == Language.MATLAB && !tokens.stream().anyMatch(token -> token.is("!")))
        || language == Language.R
        || variable.code) {
      return null;
    }
    if (after.is(".") && end + 2 < tokens.size() && tokens.get(end + 2).is("(")) {
      Token method = tokens.get(end + 1);
      String key = Functions.key(method.text());
      boolean harmless = QUERY.matcher(key).matches() || KEEPS_CODE.matcher(key).matches();
      return !harmless && (name.depth() == 0 || MUTATOR.matcher(key).matches()) ? method : null;
    }
    int opener = i - 1;
    while (opener >= 0 && tokens.get(opener).depth() >= name.depth()) {
      opener--;
    }
    if (opener > 0 && name.depth() == 1 && tokens.get(opener).is("(")) {
      Token function = tokens.get(opener - (tokens.get(opener - 1).is("!") && opener > 1 ? 2 : 1));
      boolean first = opener == i - 1;
      boolean method =
          opener > 2
              && tokens.get(opener - 2).is(".")
              && workspace.find(tokens.get(opener - 3).text()) != null;
      if (function.isName()
          && !method
          && (mutators.contains(function.text())
              || (first && MUTATOR.matcher(Functions.key(function.text())).matches()))) {
        return function;
      }
    }
    return before.is("=") && i > 1 && tokens.get(i - 2).is("out") ? tokens.get(i - 2) : null;
  }

  /** Makes a name stand for something unknown. */
  Definition bind(Token name, BadInputException reason) {
    Definition definition = new Definition(name.text(), name.line(), new Remarks());
    definition.spoil(reason);
    definition.query = true;
    workspace.add(definition);
    return definition;
  }

  void spoil(Definition definition, BadInputException reason) {
    definition.spoil(reason);
    spoilAliases(definition, reason);
  }

  /** After a change that was evaluated for this one name. */
  void ofChange(Definition changed, Token name) {
    spoilAliases(
        changed,
        name.fault(
            "shares its entries with another matrix and is changed, which is not evaluated"));
  }

  private void spoilAliases(Definition changed, BadInputException reason) {
    Set<Definition> seen = new HashSet<>(Set.of(changed));
    Deque<Definition> open = new ArrayDeque<>(List.of(changed));
    while (!open.isEmpty()) {
      Definition each = open.pop();
      Optional.ofNullable(parameters.get(each)).ifPresent(mutators::add);
      for (Definition alias : each.aliases) {
        if (seen.add(alias)) {
          alias.spoil(reason);
          open.push(alias);
        }
      }
    }
  }

  /** In Python and GAP a name, a slice or a list of names is no copy. */
  void share(Definition definition, Supplier<Expression> parsed, Set<Definition> sources) {
    boolean references = language.hasPythonLists() || language == Language.GAP;
    if (references
        && definition.fault() == null
        && !(definition.known() instanceof Value.Scalar)
        && isView(parsed.get())) {
      for (Definition source : sources) {
        if (!(source.known() instanceof Value.Scalar)) {
          source.aliases.add(definition);
          definition.aliases.add(source);
        }
      }
    }
  }

  private static boolean isView(Expression expression) {
    return switch (expression) {
      case Expression.Atom _, Member _, Expression.Brackets _ -> true;
      case Apply apply ->
          !apply.at().is("(")
              || apply
                  .name()
                  .text()
                  .matches("reshape|transpose|asarray|list|ShallowCopy|Concatenation");
      default -> false;
    };
  }
}
