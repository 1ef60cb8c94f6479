package org.dmin.search;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a run: {@code lower ≤ d ≤ upper}, with a checked codeword and the lower bound's
 * reason.
 *
 * @param code the code's name
 * @param seconds the search time, pauses apart
 */
public record Result(
    String code,
    int n,
    int k,
    String method,
    Settings parameters,
    long seed,
    LowerBound lower,
    BitVector codeword,
    long evaluations,
    double seconds,
    double secondsToBest,
    StopReason stopReason,
    Details details) {
  /** The JSON name of the figure that counts the words of weight d. */
  public static final String COUNT = "minimumWeightWords";

  /**
   * What only some runs have.
   *
   * @param lightest distinct codewords found, lightest first, at most {@link LightestWords#CAP};
   *     after a count, those of weight d, at most {@link LightestWords#countedCap}
   * @param weightDistribution the exact number of words of each weight that occurs, or empty
   * @param figures further numbers by their JSON names, such as an estimate that is no bound
   * @param notes remarks for the user, one sentence each
   * @param css the two sides, if the code is a CSS code
   */
  public record Details(
      List<BitVector> lightest,
      SortedMap<Integer, BigInteger> weightDistribution,
      Map<String, Number> figures,
      List<String> notes,
      @Nullable CssAnswer css) {
    public static final Details NONE =
        new Details(List.of(), Collections.emptySortedMap(), Map.of(), List.of());

    public Details(
        List<BitVector> lightest,
        SortedMap<Integer, BigInteger> weightDistribution,
        Map<String, Number> figures,
        List<String> notes) {
      this(lightest, weightDistribution, figures, notes, null);
    }

    public Details withCss(@Nullable CssAnswer value) {
      return new Details(lightest, weightDistribution, figures, notes, value);
    }

    /** How many of the lightest words kept have each weight. */
    public SortedMap<Integer, Long> lightestCounts() {
      return lightest.stream()
          .collect(Collectors.groupingBy(BitVector::weight, TreeMap::new, Collectors.counting()));
    }
  }

  /** The two sides, if the code is a CSS code. Then k counts logical qubits. */
  public Optional<CssAnswer> css() {
    return Optional.ofNullable(details.css());
  }

  /** Whether it has sides just if the code has, each with a logical operator of that code. */
  public boolean sidesFit(LinearCode code) {
    return code.css()
        .map(sides -> css().filter(answer -> answer.fits(sides)).isPresent())
        .orElse(css().isEmpty());
  }

  /** "[n, k]"; for a CSS code "[[n, k]]", or "[[n, k, d]]" once d is proven. */
  public String size() {
    return css().isPresent() && exact()
        ? "[[" + n + ", " + k + ", " + upper() + "]]"
        : LinearCode.size(n, k, css().isPresent());
  }

  public int upper() {
    return codeword.weight();
  }

  /** Whether the bounds meet, so that d is proven. */
  public boolean exact() {
    return lower.value() == upper();
  }

  /** "d = 47" or "47 ≤ d ≤ 52". */
  public String interval() {
    return interval(lower.value(), upper());
  }

  public static String interval(int lower, int upper) {
    return lower == upper ? "d = " + upper : lower + " ≤ d ≤ " + upper;
  }

  /** The same with these sides, and the bounds on d that they give. */
  public Result withSides(CssAnswer sides) {
    return new Result(
        code,
        n,
        k,
        method,
        parameters,
        seed,
        lower.max(sides.lowerBound()),
        sides.side(sides.pauli()).operator(),
        evaluations,
        seconds,
        secondsToBest,
        stopReason,
        details.withCss(sides));
  }

  /** The same without the list of lightest words, for where thousands of results are held. */
  public Result withoutWords() {
    return new Result(
        code,
        n,
        k,
        method,
        parameters,
        seed,
        lower,
        codeword,
        evaluations,
        seconds,
        secondsToBest,
        stopReason,
        new Details(
            List.of(),
            details.weightDistribution(),
            details.figures(),
            details.notes(),
            details.css()));
  }
}
