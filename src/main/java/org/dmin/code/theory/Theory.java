package org.dmin.code.theory;

import java.util.Arrays;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.Families;
import org.dmin.code.symmetry.Blocks;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;

/** Lower bounds that need no search. */
public final class Theory {
  private Theory() {}

  public static LowerBound lowerBound(LinearCode code) {
    LowerBound bound = fromColumns(code).max(reedMuller(code));
    Blocks blocks = code.structure().blocks();
    if (blocks != null && blocks.count() == 1 && blocks.length() % 2 == 1) {
      bound = cyclic(code, blocks).map(bound::max).orElse(bound);
    }
    return code.structure().congruence().sharpen(bound);
  }

  /** A word of weight 1 is a zero column of H, one of weight 2 a repeated column. */
  private static LowerBound fromColumns(LinearCode code) {
    return switch (code.wordUpToWeightTwo().map(BitVector::weight).orElse(3)) {
      case 1 -> LowerBound.TRIVIAL;
      case 2 -> new LowerBound(2, "no parity-check column is zero");
      default -> new LowerBound(3, "parity-check columns are nonzero and distinct");
    };
  }

  /** The bounds of the cyclic code, or of the one left when the border point is dropped. */
  private static Optional<LowerBound> cyclic(LinearCode code, Blocks blocks) {
    int n = blocks.length();
    if (blocks.bordered()
        && code.contains(BitVector.ofPositions(code.n(), blocks.coordinate(0, n)))) {
      return Optional.empty();
    }
    // The generator polynomial is the gcd of the rows. The last row alone usually gives it.
    Polynomial generator = Polynomial.ofExponents(0, n);
    for (int i = code.k() - 1; generator.degree() > n - code.k(); i--) {
      int[] row =
          Arrays.stream(code.generatorRow(i).positions())
              .map(blocks::indexOf)
              .filter(e -> e < n)
              .toArray();
      generator = generator.gcd(Polynomial.ofExponents(row));
    }
    Zeros zeros = new Zeros(n, generator.exponents());
    LowerBound bound = zeros.bch().max(zeros.hartmannTzeng()).max(zeros.squareRoot());
    return Optional.of(
        blocks.bordered()
            ? new LowerBound(bound.value(), bound.reason() + " on the punctured code")
            : bound);
  }

  /** A code that holds the monomials up to degree r, and nothing more, has d = 2^(m − r). */
  private static LowerBound reedMuller(LinearCode code) {
    int n = code.n();
    int m = Integer.numberOfTrailingZeros(n);
    for (int r = 0; r <= m && Integer.bitCount(n) == 1; r++) {
      int[] monomials = Families.monomials(r, m);
      if (monomials.length == code.k()
          && Arrays.stream(monomials)
              .allMatch(monomial -> code.contains(Families.evaluate(monomial, n)))) {
        return new LowerBound(n >> r, "it is the Reed–Muller code RM(" + r + "," + m + ")");
      }
    }
    return new LowerBound(1, "");
  }
}
