package org.dmin.design;

import java.util.Comparator;
import java.util.OptionalLong;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.design.hunt.DesignFamily;
import org.dmin.design.hunt.Hunt;
import org.dmin.gf2.BitVector;
import org.dmin.search.Result;
import org.jspecify.annotations.Nullable;

/**
 * A code of the wanted size, with what is proven of it. Its name is a spec that rebuilds it.
 *
 * @param word a checked codeword, the lightest found
 * @param lightestWords the number of words of weight d, where counting them was cheap
 * @param breeding the run of the genetic algorithm that bred the code that it comes from
 */
public record Candidate(
    LinearCode code,
    DesignFamily family,
    LowerBound lower,
    BitVector word,
    OptionalLong lightestWords,
    Hunt.@Nullable Breeding breeding) {

  /** The best first: by what is proven, then by what is possible, then by fewer lightest words. */
  static final Comparator<Candidate> RANKING =
      Comparator.<Candidate>comparingInt(c -> -c.lower.value())
          .thenComparingInt(c -> -c.upper())
          .thenComparingLong(c -> c.lightestWords.orElse(Long.MAX_VALUE))
          .thenComparingInt(c -> c.spec().length());

  public String spec() {
    return code.name();
  }

  public int upper() {
    return word.weight();
  }

  public boolean exact() {
    return lower.value() == upper();
  }

  /** "d = 12" or "12 ≤ d ≤ 14". */
  public String interval() {
    return Result.interval(lower.value(), upper());
  }
}
