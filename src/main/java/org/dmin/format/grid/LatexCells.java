package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.format.text.Line;
import org.dmin.gf2.Cancellation;

/**
 * Rewrites LaTeX as the text that one would type for it, keeping the line numbers. What only sets
 * type goes: spacing, fonts, colours, rules and column specs. A matrix becomes {@code [1 0; 0 1]},
 * and a table with margins becomes lines of cells. Any other command stays, and is refused if it
 * stands in a matrix.
 */
public final class LatexCells {
  private static final Pattern MARKS =
      Pattern.compile(
          "\\\\(?:begin *\\{|[pb]?matrix *\\{|k?bordermatrix|math[a-z]{2,3} *\\{)|&.*\\\\\\\\");
  private static final Pattern GRID =
      Pattern.compile("(?i)\\w*(matrix|array|tabular|longtable|tblr)[x*]?|block");
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\\\(?:[a-zA-Z]++\\*?|.)|%[^\\n]*+|[^\\\\%{}&$\\n_^\\[\\]]++|.", Pattern.DOTALL);

  /** Commands that go, by the number of arguments that go with them. */
  private static final Map<String, Integer> DROPPED =
      Stream.of(
              "0 , ; : ! left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr"
                  + " middle hline hdashline toprule midrule bottomrule vline vrule bf bfseries it"
                  + " rm tt sf small footnotesize scriptsize tiny large Large centering"
                  + " displaystyle textstyle scriptstyle nonumber notag noindent strut mathstrut"
                  + " hfill enspace thinspace mathbf boldsymbol bm pmb textbf mathrm mathit mathsf"
                  + " mathtt mathbb mathcal textit texttt emph underline boxed fbox ensuremath"
                  + " mathbin mathrel mathord operatorname underbrace overbrace smash item",
              "1 color textcolor cellcolor rowcolor colorbox cline cmidrule cdashline hhline hspace"
                  + " vspace phantom hphantom vphantom label tag noalign usepackage documentclass"
                  + " scalebox",
              "2 setlength renewcommand newcommand setcounter rule resizebox addtolength")
          .flatMap(
              names ->
                  Arrays.stream(names.substring(2).split(" ", -1))
                      .map(name -> Map.entry(name, names.charAt(0) - '0')))
          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

  private static final Map<String, String> PLAIN =
      Stream.of(
              "mid=| vert=| |=| times=× top=T intercal=T prime=' cdot=. dots=... cdots=..."
                  + " ldots=... vdots=⋮ ddots=... hdots=... {={ }=} lbrack=[ rbrack=] omega=ω"
                  + " alpha=α _=_ #=# coloneqq=:= triangleq== bullet=• checkmark=✓")
          .flatMap(pairs -> Arrays.stream(pairs.split(" ", -1)))
          .collect(
              Collectors.toMap(
                  pair -> pair.substring(0, pair.indexOf('=')),
                  pair -> pair.substring(pair.indexOf('=') + 1)));

  /** In the text being built: a line's end, a break within a line, a cell's end and a row's end. */
  private static final char LINE = '\n';

  private static final char BREAK = '\f';
  private static final char CELL = '\u001f';
  private static final char ROW = '\u001e';
  private static final int MAX_DEPTH = 40;

  private final String source;
  private final Matcher tokens;
  private final Set<Integer> blanks = new HashSet<>();

  /** Whether an & outside a matrix aligns equations, and parts no cells. */
  private final boolean aligned;

  private int at;
  private int line = 1;
  private int depth;
  private int grids;

  /** The typed text, and the lines on which a matrix has a blank cell. */
  public record Typed(List<Line> lines, Set<Integer> blanks) {}

  private LatexCells(String source) {
    this.source = source;
    this.aligned = source.contains("\\begin");
    this.tokens = TOKEN.matcher(source);
  }

  public static boolean recognises(List<Line> lines) {
    return lines.stream()
        .anyMatch(line -> line.text().indexOf('\\') >= 0 && MARKS.matcher(line.text()).find());
  }

  public static Typed typed(List<Line> lines) {
    StringBuilder source = new StringBuilder();
    int number = 1;
    for (Line line : lines) {
      source.append("\n".repeat(line.number() - number)).append(line.raw());
      number = line.number();
    }
    LatexCells latex = new LatexCells(source.toString());
    String text = latex.upTo("");
    List<Line> typed = new ArrayList<>();
    number = 0;
    for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
      number++;
      String[] pieces = each.next().split(String.valueOf(BREAK), -1);
      for (String piece : pieces) {
        if (!piece.isBlank() || pieces.length == 1) {
          typed.add(Line.of(number, piece));
        }
      }
    }
    return new Typed(typed, latex.blanks);
  }

  /** The text up to a closing brace or an \end, or for "" up to the end. */
  private String upTo(String closer) {
    int opened = line;
    if (++depth > MAX_DEPTH) {
      throw Line.fault(line, "the braces nest too deeply");
    }
    StringBuilder text = new StringBuilder();
    while (at < source.length()) {
      String token = next();
      if (token.equals(closer)) {
        depth--;
        return text.toString();
      }
      text.append(typed(token));
    }
    if (grids > 0) {
      throw Line.fault(
          opened, "the matrix that opens here is never closed; the text seems cut short");
    }
    depth--;
    return text.toString();
  }

  private String next() {
    Cancellation.check();
    String token =
        tokens.region(at, source.length()).lookingAt() ? tokens.group() : source.substring(at);
    at += token.length();
    line += token.endsWith("\n") ? 1 : 0;
    return token;
  }

  private String typed(String token) {
    return switch (token.charAt(0)) {
      case '%' ->
          grids > 0 || (at > token.length() && source.charAt(at - token.length() - 1) != LINE)
              ? ""
              : token;
      case '{' -> upTo("}");
      case '}' -> "";
      case '$' -> grids > 0 ? "" : " ";
      case '&' -> grids > 0 ? String.valueOf(CELL) : aligned ? " " : "\t";
      case '_' -> "_" + script(argument()).replaceAll("[^\\w×\\n]", "");
      case '^' -> "^" + script(argument());
      case '\\' -> command(token.substring(1).replaceFirst("(?<=.)\\*$", ""));
      default -> token.replace('~', ' ');
    };
  }

  private static String script(String text) {
    return text.replaceAll("[ \\f]", "");
  }

  private String command(String name) {
    Integer dropped = DROPPED.get(name);
    if (dropped != null) {
      if (name.matches("left|right") && source.startsWith(".", at)) {
        at++;
      }
      String lines =
          name.matches(".*(rule|color|line|package|class)") ? skip("[", "]") + skip("(", ")") : "";
      for (int i = 0; i < dropped; i++) {
        lines += breaksOf(rawArgument());
      }
      return lines + (name.length() == 1 ? " " : "");
    }
    return switch (name) {
      case "\\", "cr", "tabularnewline" -> {
        boolean spacing =
            source
                .substring(at, Math.min(at + 24, source.length()))
                .matches("(?s)\\*? *\\[[-\\d. ]*+\\\\?[a-z]++ *].*");
        at = spacing ? source.indexOf(']', at) + 1 : source.startsWith("*", at) ? at + 1 : at;
        yield String.valueOf(grids > 0 ? ROW : BREAK);
      }
      case "begin" -> environment(rawArgument().strip());
      case "end" -> breaksOf(rawArgument()) + BREAK;
      case "matrix", "pmatrix", "bmatrix", "bordermatrix", "kbordermatrix" ->
          grid(false, this::argument);
      case "text", "mbox", "textrm" -> argument();
      case "caption" -> BREAK + "Table: " + argument() + BREAK;
      case "multicolumn" -> {
        String count = rawArgument().strip();
        String text = breaksOf(count + rawArgument()) + argument();
        // A bit that spans columns says nothing of the others.
        yield count.equals("1")
            ? text
            : text.isBlank() || Cells.isWord(text.strip().split(" ", -1)[0])
                ? text
                : "\\multicolumn" + breaksOf(text);
      }
      case "quad", "qquad", " " -> " ";
      case "\n" -> "\n";
      case "(", ")" -> " ";
      case "[", "]" -> String.valueOf(BREAK);
      default -> PLAIN.getOrDefault(name, "\\" + name);
    };
  }

  private String environment(String name) {
    if (!GRID.matcher(name).matches()) {
      return skip("[", "]") + BREAK;
    }
    String lines =
        name.matches("[a-zA-Z]?matrix|smallmatrix")
                && !source.startsWith("[r]", at)
                && !source.startsWith("[c", at)
            ? ""
            : skip("[", "]");
    if (name.matches("tabular[x*]")) {
      lines += breaksOf(rawArgument());
    }
    if (!name.toLowerCase(Locale.ROOT).contains("matrix")
        && source.substring(at, Math.min(at + 8, source.length())).stripLeading().startsWith("{")) {
      lines += breaksOf(rawArgument());
    }
    return lines + grid(name.contains("tab"), () -> upTo("\\end") + breaksOf(rawArgument()));
  }

  private String grid(boolean tabular, Supplier<String> content) {
    int first = line;
    grids++;
    String text = content.get();
    grids--;
    List<List<String>> rows =
        Arrays.stream(text.split(String.valueOf(ROW), -1))
            .map(row -> List.of(row.split(String.valueOf(CELL), -1)))
            .toList();
    List<String> cells = rows.stream().flatMap(List::stream).map(String::strip).toList();
    long bits = cells.stream().filter(cell -> cell.isEmpty() || Row.isBit(cell)).count();
    boolean margins =
        grids == 0
            && cells.stream().noneMatch(cell -> cell.contains("[") || cell.matches("I(_\\w+)?"))
            && (tabular
                || (bits * 3 > cells.size()
                    && rows.size() > 2
                    && rows.getFirst().stream()
                                .filter(cell -> !cell.isBlank() && !Row.isBit(cell.strip()))
                                .count()
                            * 2
                        > rows.getFirst().size()
                    && rows.stream()
                        .skip(1)
                        .flatMap(row -> row.stream().skip(1))
                        .noneMatch(cell -> cell.strip().matches("-?\\d{2,}|-.*|[2-9]"))));
    if (margins) {
      return BREAK
          + rows.stream()
              .map(
                  row ->
                      row.stream()
                          .map(
                              cell ->
                                  breaksOf(cell).isEmpty()
                                      ? cell.strip()
                                      : cell.replaceAll("\\s+", " ").strip())
                          .collect(
                              Collectors.joining("\t", breaksOf(String.join("", row)), "" + BREAK)))
              .collect(Collectors.joining());
    }
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    boolean sparse =
        rows.stream().anyMatch(row -> row.size() > 1 && row.stream().anyMatch(String::isBlank));
    boolean zeros = cells.contains("0");
    BitSet spaces = new BitSet();
    IntStream.range(0, zeros ? width : 0)
        .filter(
            c ->
                rows.stream()
                    .allMatch(row -> c >= row.size() || row.get(c).strip().matches("[|:⋮]?")))
        .forEach(spaces::set);
    StringBuilder literal = new StringBuilder("[");
    for (List<String> row : rows) {
      boolean empty = row.size() == 1 && row.getFirst().isBlank();
      literal.append(breaksOf(String.join("", row)));
      for (int c = 0; !empty && c < (sparse && !zeros ? width : row.size()); c++) {
        String cell = c < row.size() ? row.get(c).replaceAll("\\s+", " ").strip() : "";
        if (cell.isEmpty() && !spaces.get(c)) {
          blanks.add(first);
        }
        literal
            .append(
                spaces.get(c)
                    ? ""
                    : cell.isEmpty() || cell.equals(".")
                        ? "0"
                        : cell.equals("-") ? "-1" : cell.replace("⋮", "..."))
            .append(' ');
      }
      literal.append(empty ? "" : ";");
    }
    return literal.append("]").toString();
  }

  /** One argument: a group, a command or a character. */
  private String argument() {
    String lines = "";
    while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
      lines += source.charAt(at++) == LINE ? "\n" : "";
    }
    line += lines.length();
    if (at == source.length()) {
      return lines;
    }
    if (source.charAt(at) != '{' && source.charAt(at) != '\\') {
      return lines + source.charAt(at++);
    }
    if (++depth > MAX_DEPTH) {
      throw Line.fault(line, "the braces nest too deeply");
    }
    String text = typed(next());
    depth--;
    return lines + (text.isEmpty() && source.startsWith("{", at) ? typed(next()) : text);
  }

  /** One argument as it is written. */
  private String rawArgument() {
    StringBuilder text = new StringBuilder();
    int open = 0;
    while (at < source.length()) {
      String token = next();
      open += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
      text.append(token.matches("[{}]") ? "" : token);
      if (open <= 0 && !token.isBlank()) {
        break;
      }
    }
    return text.toString();
  }

  /** Passes over an optional argument, and returns its line ends. */
  private String skip(String opener, String closer) {
    int end =
        source.startsWith(opener, at)
            ? source.indexOf(closer, at, Math.min(at + 200, source.length()))
            : -1;
    String lines = end < 0 ? "" : breaksOf(source.substring(at, end));
    at = Math.max(at, end + 1);
    line += lines.length();
    return lines;
  }

  private static String breaksOf(String text) {
    return text.replaceAll("[^\\n]++", "");
  }
}
