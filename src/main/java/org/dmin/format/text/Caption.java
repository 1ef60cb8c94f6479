package org.dmin.format.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.format.Role;
import org.dmin.format.RoleWords;
import org.dmin.format.grid.Piece;
import org.jspecify.annotations.Nullable;

/** The titles, comments and source code round a matrix, and what they say of it. */
public final class Caption {
  private static final int MAX_LINES = 40;
  private static final int MAX_LINE_LENGTH = 400;
  private static final Pattern PARAMETERS =
      Pattern.compile("(?<!\\[)[\\[(] *(\\d{1,6}) *, *(\\d{1,6}) *(, *\\d+ *)?[\\])]");
  private static final Pattern DIMENSION = Pattern.compile("(?i)\\bk *(?::=|=|:) *(\\d{1,6})\\b");
  private static final Pattern LIFTING =
      Pattern.compile(
          "(?i)\\b(?:zc?|lifting(?: size| factor)?|expansion factor) *(?::=|=|:) *(\\d{1,5})\\b");
  private static final String FIELD =
      "(?:GF|FiniteField|GaloisField|Integers|IntegerRing|IntegerModRing|Zmod) *\\( *(\\d+(?:"
          + " *(?:\\^|\\*\\*|,) *\\d+)?)";

  /** A title's "BCH code over GF(64)" may be binary, so only what programs write counts. */
  private static final Pattern FIELD_BEFORE =
      Pattern.compile(
          "(?:Linear Code over |Field: *|(?:[mM]atrix\\w*|Code|[vV]ector) *[(<] *|^\\w+ *:?= *)"
              + FIELD);

  private static final Pattern FIELD_AFTER = Pattern.compile("(?:, *|One\\()" + FIELD);
  private static final Pattern GALOIS_ORDER = Pattern.compile(", *order=(\\d+(?:\\^\\d+)?)\\)");
  private static final Pattern MATRIX_SPACE =
      Pattern.compile("MatrixSpace *\\(.*?, *(\\d{1,5}) *, *(\\d{1,5}) *\\)");

  private final Deque<Piece.Prose> before = new ArrayDeque<>();
  private Piece.@Nullable Prose after;

  /** Adds a line that precedes the matrix; only the nearest are kept. */
  public void add(int line, String text) {
    before.addFirst(new Piece.Prose(line, clip(text), false));
    if (before.size() > MAX_LINES) {
      before.removeLast();
    }
  }

  public void add(Line line) {
    if (!line.text().isEmpty() || !line.comment().isEmpty()) {
      add(line.number(), (line.text() + " " + line.comment()).strip());
    }
  }

  /** Sets the text that directly follows the matrix. */
  public void end(int line, String text) {
    after = new Piece.Prose(line, clip(text), false);
  }

  /** The line directly before the matrix, or nothing. */
  public String nearest() {
    return before.isEmpty() ? "" : before.getFirst().text();
  }

  public String following() {
    return after == null ? "" : after.text();
  }

  /** The line that best tells this matrix from others. */
  public String title() {
    String title = lines().filter(PARAMETERS.asPredicate()).findFirst().orElse(nearest());
    return Line.shorten(title.replaceAll("^[#%/ ,\\]\"]+|[\\[({:=\" ]+$", ""), 60);
  }

  /** Whether a comment between rows begins another matrix, as "# code 2" does after "# code 1". */
  public boolean isFollowedBy(String comment) {
    String text = clip(comment);
    return RoleWords.inText(text).isPresent()
        || PARAMETERS.matcher(text).find()
        || text.startsWith("# name:")
        || (text.matches(".*\\d.*")
            && lines()
                .anyMatch(line -> line.replaceAll("\\d+", "").equals(text.replaceAll("\\d+", ""))));
  }

  public Optional<Role> role() {
    return lines()
        .map(RoleWords::inText)
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> RoleWords.inConstructor(following()));
  }

  /** The k of "[n, k, d]" with this n, or of "k = …". */
  public OptionalInt dimension(int n) {
    return Stream.concat(
            matches(PARAMETERS)
                .filter(match -> Integer.parseInt(match.group(1)) == n)
                .map(match -> match.group(2)),
            matches(DIMENSION).map(match -> match.group(1)))
        .mapToInt(Integer::parseInt)
        .findFirst();
  }

  public boolean statesLength(int n) {
    return matches(PARAMETERS).anyMatch(match -> Integer.parseInt(match.group(1)) == n);
  }

  /** The width of a matrix space of Sage or Magma whose matrices have this many entries. */
  public OptionalInt widthOfSpace(int entries) {
    return matches(MATRIX_SPACE)
        .filter(match -> Long.parseLong(match.group(1)) * Long.parseLong(match.group(2)) == entries)
        .mapToInt(match -> Integer.parseInt(match.group(2)))
        .findFirst();
  }

  public OptionalInt lifting() {
    return matches(LIFTING)
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .filter(z -> z > 0)
        .findFirst();
  }

  /** Refuses a matrix that is declared over another field, even if its entries are all 0 and 1. */
  public void requireBinary() {
    if (after != null) {
      declaresField(after, FIELD_AFTER);
      declaresField(after, GALOIS_ORDER);
    }
    for (Piece.Prose prose : before) {
      if (declaresField(prose, FIELD_BEFORE)) {
        return;
      }
    }
  }

  public static BadInputException notBinary(int line, String order) {
    return Line.fault(
        line,
        "the code is over a field or ring of " + order + " elements; only binary codes are read");
  }

  private static boolean declaresField(Piece.Prose prose, Pattern pattern) {
    Matcher match = pattern.matcher(prose.text());
    if (!match.find()) {
      return false;
    }
    if (!match.group(1).matches("2(\\D+1)?")) {
      throw notBinary(prose.line(), match.group(1).replaceAll("\\D+", "^"));
    }
    return true;
  }

  private Stream<String> lines() {
    return before.stream().map(Piece.Prose::text);
  }

  private Stream<MatchResult> matches(Pattern pattern) {
    return lines().flatMap(line -> pattern.matcher(line).results());
  }

  private static String clip(String text) {
    return text.substring(0, Math.min(text.length(), MAX_LINE_LENGTH));
  }
}
