package org.dmin.format.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.format.Role;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.gf2.BitMatrix;

/**
 * The titles and comments that precede one matrix, since the matrix before it, and what they state
 * of it: its role, its dimension, its lifting size and its field.
 */
public final class Remarks {
  private static final int MAX_LINES = 40;
  private static final int MAX_LINE_LENGTH = 400;
  private static final Pattern PARAMETERS =
      Pattern.compile("(?<!\\[)[\\[(] *(\\d{1,6}) *, *(\\d{1,6}) *(, *\\d+ *)?[\\])]");
  private static final Pattern DIMENSION =
      Pattern.compile("(?i)\\bk\"? *(?::=|=|:) *(\\d{1,6})\\b");
  private static final Pattern LIFTING =
      Pattern.compile(
          "(?i)\\b(?:zc?|lifting(?: size| factor)?|expansion factor) *(?::=|=|:) *(\\d{1,5})\\b");

  /** How the consoles of MATLAB and Julia announce a matrix. */
  private static final Pattern SHAPE =
      Pattern.compile("(?:^|= *)(\\d{1,6})×(\\d{1,6})(?:$| \\w+ (?:array|matrix)| \\w*Matrix)");

  /**
   * A title's "BCH code over GF(64)" may be binary, so it counts only in the words of a program, of
   * the matrix itself, or where the field is a small odd one.
   */
  private static final Pattern FIELD =
      Pattern.compile(
          "(?:Linear Code over |Field: *|[mM]atrix over |^\\w+ *:?= *|over (?=\\w+[(_]"
              + " *[357]\\b))(?:(?:GF|FiniteField|GaloisField|Integers|IntegerRing|IntegerModRing|Zmod)"
              + " *\\( *|[FZ]_)(\\d+(?: *(?:\\^|\\*\\*|,) *\\d+)?)|\\b([tT]ernary)\\b");

  private static final Pattern SYSTEMATIC =
      Pattern.compile(
          "[GH] *= *[\\[(] *(?:(I\\w*) *[|:, ] *[A-Z][\\w^']*|-?[A-Z][\\w^']* *[|:, ] *I\\w*)"
              + " *[\\])]");

  private final Deque<Line> nearestFirst = new ArrayDeque<>();

  /** Adds a line; only the nearest are kept. */
  public void add(int line, String text) {
    String clipped = text.substring(0, Math.min(text.length(), MAX_LINE_LENGTH)).strip();
    if (!clipped.isEmpty()) {
      nearestFirst.addFirst(new Line(line, clipped, clipped, ""));
    }
    if (nearestFirst.size() > MAX_LINES) {
      nearestFirst.removeLast();
    }
  }

  public void add(Line line) {
    add(line.number(), line.raw());
  }

  public boolean isEmpty() {
    return nearestFirst.isEmpty();
  }

  /** The line directly before the matrix, or nothing. */
  public String nearest() {
    return lines().findFirst().orElse("");
  }

  /** The line that best tells this matrix from others. */
  public String title() {
    String title = lines().filter(PARAMETERS.asPredicate()).findFirst().orElse(nearest());
    return Line.shorten(title.replaceAll("^[#%/ ,\\]\"]+|[\\[({:=\" ]+$", ""), 60);
  }

  /** The name in the nearest "P =", where only a console's own words come after it. */
  public String name() {
    return lines()
        .filter(line -> !line.matches("Array elements =|\\d+×\\d+ .*"))
        .findFirst()
        .map(RoleWords::definedName)
        .orElse("");
  }

  /** Whether a line between rows begins another matrix, as "# code 2" does after "# code 1". */
  public boolean isHeading(String line) {
    String text = line.substring(0, Math.min(line.length(), MAX_LINE_LENGTH)).strip();
    String kind = text.replaceAll("\\d+", "");
    return RoleWords.inText(text).isPresent()
        || PARAMETERS.matcher(text).find()
        || text.startsWith("# name:")
        || (!kind.equals(text)
            && !kind.matches("(?i)\\W*(row|line|check|equation)\\W*")
            && lines().anyMatch(other -> other.replaceAll("\\d+", "").equals(kind)));
  }

  /** The role of a matrix that has no name. */
  public Optional<Role> role() {
    return lines().map(RoleWords::inText).flatMap(Optional::stream).findFirst();
  }

  /** The role of a matrix of this name, which the names of other matrices say nothing of. */
  public Optional<Role> roleOf(String name) {
    return name.isEmpty() || name.equals("ans")
        ? role()
        : RoleWords.inName(name)
            .or(() -> lines().map(RoleWords::inPhrase).flatMap(Optional::stream).findFirst());
  }

  /** Refuses to guess the role of a matrix whose title names both. */
  public void requireClearRole() {
    for (Line line : nearestFirst) {
      if (RoleWords.namesBoth(line.text())) {
        throw line.fault(
            Line.quote(line.text())
                + " names both matrices; say which this is (--as generator or --as parity-check)");
      }
    }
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

  public OptionalInt lifting() {
    return matches(LIFTING)
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .filter(z -> z > 0)
        .findFirst();
  }

  /** Refuses a printout that is not as large as its console announced. */
  public void requireShape(int rows, int columns) {
    Line line = nearestFirst.peekFirst();
    Matcher shape = SHAPE.matcher(nearest());
    if (line != null
        && shape.find()
        && Long.parseLong(shape.group(1)) * Long.parseLong(shape.group(2))
            != (long) rows * columns) {
      throw line.fault(
          "a matrix of "
              + shape.group(1)
              + " × "
              + shape.group(2)
              + " is announced, but "
              + Sizes.shape(rows, columns)
              + " entries follow");
    }
  }

  /** Under the title "G = [I | P]", refuses a matrix that has no identity, as it may be P. */
  public void requireIdentity(BitMatrix matrix) {
    Line line = nearestFirst.peekFirst();
    Matcher form = SYSTEMATIC.matcher(nearest());
    if (line == null || !form.matches()) {
      return;
    }
    int size = matrix.rows();
    int offset = form.group(1) != null ? 0 : matrix.columns() - size;
    if (size >= matrix.columns()
        || !IntStream.range(0, size)
            .allMatch(
                r ->
                    IntStream.range(0, size)
                        .allMatch(c -> matrix.get(r, offset + c) == (r == c)))) {
      throw line.fault(
          Line.quote(line.text())
              + " does not fit the rows below; if they are its block, put the block's name before"
              + " them, as in P =");
    }
  }

  /** Refuses a matrix that is declared over another field, even if its entries are all 0 and 1. */
  public void requireBinary() {
    for (Line line : nearestFirst) {
      Matcher field = FIELD.matcher(line.text());
      if (field.find()) {
        String order = field.group(1) == null ? "3" : field.group(1);
        if (order.matches("2(\\D+1)?")) {
          return;
        }
        throw notBinary(line.number(), order.replaceAll("\\D+", "^"));
      }
    }
  }

  public static BadInputException notBinary(int line, String order) {
    return Line.fault(
        line,
        "the code is over a field or ring of "
            + Line.shorten(order, 20)
            + " elements, so it is not binary; only binary codes are read");
  }

  private Stream<String> lines() {
    return nearestFirst.stream().map(Line::text);
  }

  private Stream<MatchResult> matches(Pattern pattern) {
    return lines().flatMap(line -> pattern.matcher(line).results());
  }
}
