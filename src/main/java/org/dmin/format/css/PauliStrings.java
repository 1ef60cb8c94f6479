package org.dmin.format.css;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.TannerGraph;
import org.dmin.format.Contents;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Echelon;

/** Stabiliser generators such as {@code XXXXIII}, one a line or parted by commas. */
public final class PauliStrings {
  private static final Pattern LETTERS = Pattern.compile("[+-]?[IXYZ_.]{2,}+");
  private static final Pattern DECORATION = Pattern.compile("[\\s\"'\\[\\]⊗]");

  private PauliStrings() {}

  /** Whether the first two lines with any text start with such strings. */
  public static boolean recognises(List<Line> opening) {
    List<String> first =
        opening.stream()
            .map(PauliStrings::strings)
            .filter(strings -> !strings.isEmpty())
            .map(List::getFirst)
            .limit(2)
            .toList();
    return first.stream().allMatch(LETTERS.asMatchPredicate())
        && first.stream().anyMatch(string -> string.matches(".*[XYZ].*"));
  }

  private static List<String> strings(Line line) {
    return List.of(DECORATION.matcher(line.text()).replaceAll("").split("[,;]", -1)).stream()
        .filter(string -> !string.isEmpty())
        .toList();
  }

  public static Contents read(Text text) {
    List<String> generators = new ArrayList<>();
    text.lines().forEach(line -> strings(line).forEach(string -> add(string, line, generators)));
    int n = generators.getFirst().length();
    Sizes.check(0, generators.size(), n);
    // The X and Z parts generate the same group just if it is CSS; else they generate more.
    BitMatrix both = new BitMatrix(generators.size(), 2 * n);
    for (int row = 0; row < generators.size(); row++) {
      for (int qubit : support(generators.get(row), 'X')) {
        both.set(row, qubit);
      }
      for (int qubit : support(generators.get(row), 'Z')) {
        both.set(row, n + qubit);
      }
    }
    TannerGraph x = parts(generators, 'X');
    TannerGraph z = parts(generators, 'Z');
    if (rank(x.matrix()) + rank(z.matrix()) != rank(both)) {
      throw new BadInputException(
          "these generators mix X and Z, and no choice of generators parts them; "
              + CssReading.ONLY_CSS);
    }
    return CssReading.contents("Pauli strings", x, z, OptionalInt.empty(), Claim.NONE);
  }

  /** A sign changes the code space, but no distance. */
  private static void add(String string, Line line, List<String> generators) {
    if (!LETTERS.matcher(string).matches()) {
      throw line.fault(Line.quote(string) + " is no string of I, X, Y and Z");
    }
    String letters = string.replaceFirst("^[+-]", "");
    if (!generators.isEmpty() && letters.length() != generators.getFirst().length()) {
      throw line.fault(
          "a generator acts on %d qubits, but the first on %d"
              .formatted(letters.length(), generators.getFirst().length()));
    }
    generators.add(letters);
  }

  private static TannerGraph parts(List<String> generators, char letter) {
    return TannerGraph.of(
        generators.getFirst().length(),
        generators.stream()
            .map(generator -> support(generator, letter))
            .filter(support -> support.length > 0)
            .toArray(int[][]::new));
  }

  private static int[] support(String generator, char letter) {
    return IntStream.range(0, generator.length())
        .filter(qubit -> generator.charAt(qubit) == letter || generator.charAt(qubit) == 'Y')
        .toArray();
  }

  private static int rank(BitMatrix matrix) {
    return Echelon.of(matrix).pivots().length;
  }
}
