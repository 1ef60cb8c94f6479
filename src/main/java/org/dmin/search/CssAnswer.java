package org.dmin.search;

import java.util.Optional;
import java.util.stream.Stream;
import org.dmin.code.Claim;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.Pauli;
import org.dmin.gf2.BitVector;
import org.dmin.search.parameter.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What the result for a CSS code says beyond d: an interval for each of d_X and d_Z.
 *
 * @param pauli the type of the result's codeword
 * @param claim what the code's file says, which is compared here and used nowhere
 */
public record CssAnswer(Pauli pauli, Side x, Side z, Claim claim) {
  /** The bounds on one side's distance; the upper one is a checked logical operator. */
  public record Side(LowerBound lower, BitVector operator) {
    public int upper() {
      return operator.weight();
    }

    Side with(Side other) {
      return new Side(lower.max(other.lower), other.upper() < upper() ? other.operator : operator);
    }
  }

  /** How a claimed distance stands. */
  public enum Verdict {
    /** It is proven. */
    CONFIRMED("confirmed"),
    /** It lies outside the proven interval. */
    REFUTED("refuted"),
    /** An operator of that weight was found, but a lighter one is not ruled out. */
    REACHED("reached, but not proven"),
    /** It lies in the interval, below the lightest operator found. */
    OPEN("neither reached nor refuted");

    private final String words;

    Verdict(String words) {
      this.words = words;
    }

    public String text() {
      return Parameter.text(this);
    }
  }

  /** From bounds on d alone. The other side gets a quick operator. Null for a classical code. */
  public static @Nullable CssAnswer of(LinearCode whole, LowerBound lower, BitVector word) {
    CssCode code = whole.css().orElse(null);
    if (code == null) {
      return null;
    }
    Pauli pauli = code.side(Pauli.X).counts(word) ? Pauli.X : Pauli.Z;
    Side own = new Side(lower, word);
    Side other = new Side(lower, code.side(pauli.other()).quickWord());
    return pauli == Pauli.X
        ? new CssAnswer(pauli, own, other, code.claim())
        : new CssAnswer(pauli, other, own, code.claim());
  }

  /** The bound on d that two sides give. */
  public static LowerBound lower(LowerBound x, LowerBound z) {
    return new LowerBound(
        Math.min(x.value(), z.value()),
        x.reason().equals(z.reason())
            ? "on both sides, " + x.reason()
            : "X side: " + x.reason() + "; Z side: " + z.reason());
  }

  /** What this and another answer for the same code show together. */
  public CssAnswer with(CssAnswer other) {
    Side bothX = x.with(other.x);
    Side bothZ = z.with(other.z);
    return new CssAnswer(
        bothX.upper() == bothZ.upper() ? pauli : bothX.upper() < bothZ.upper() ? Pauli.X : Pauli.Z,
        bothX,
        bothZ,
        claim);
  }

  /** "d_X = 8, 3 ≤ d_Z ≤ 5", and how any claim stands. */
  public String summary() {
    return interval(Pauli.X)
        + ", "
        + interval(Pauli.Z)
        + verdictText().map(text -> "; the claim " + text).orElse("");
  }

  public Side side(Pauli type) {
    return type == Pauli.X ? x : z;
  }

  /** "d_X = 12" or "9 ≤ d_X ≤ 12". */
  public String interval(Pauli type) {
    return Result.interval(side(type).lower().value(), side(type).upper())
        .replace("d", "d_" + type);
  }

  /** Whether each side's operator is one of this code, and no lighter than its lower bound. */
  public boolean fits(CssCode code) {
    for (Pauli type : Pauli.values()) {
      Side side = side(type);
      if (!code.side(type).counts(side.operator()) || side.lower().value() > side.upper()) {
        return false;
      }
    }
    return true;
  }

  /** How the claim for d stands; empty where the file makes none. */
  public Optional<Verdict> verdict() {
    if (claim.d() == 0) {
      return Optional.empty();
    }
    if (isOutside(claim.d(), lower(), upper())) {
      return Optional.of(Verdict.REFUTED);
    }
    return Optional.of(
        upper() > claim.d()
            ? Verdict.OPEN
            : lower() == upper() ? Verdict.CONFIRMED : Verdict.REACHED);
  }

  /** The verdict in words, and any claim for a side that is refuted. */
  public Optional<String> verdictText() {
    Stream<String> sides =
        Stream.of(Pauli.values())
            .filter(
                type -> isOutside(claim.of(type), side(type).lower().value(), side(type).upper()))
            .map(type -> "d_" + type + " = " + claim.of(type) + " is refuted");
    return Stream.concat(
            verdict().map(verdict -> "d = " + claim.d() + " is " + verdict.words).stream(), sides)
        .reduce((a, b) -> a + "; " + b);
  }

  private static boolean isOutside(int claimed, int lower, int upper) {
    return claimed != 0 && (claimed < lower || claimed > upper);
  }

  /** The bound on d. */
  public LowerBound lowerBound() {
    return lower(x.lower(), z.lower());
  }

  private int lower() {
    return Math.min(x.lower().value(), z.lower().value());
  }

  private int upper() {
    return Math.min(x.upper(), z.upper());
  }
}
