package org.dmin.code.bounds;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Cancellation;

/**
 * What any linear [n, k] code can do.
 *
 * @param gilbertVarshamov some code has at least this distance
 * @param upper no code has a greater distance
 * @param upperName the bound that says so
 */
public record SizeBounds(int n, int k, int gilbertVarshamov, int upper, String upperName) {
  /** The linear programme is solved up to this length. */
  public static final int MAX_LP_LENGTH = 256;

  private static final double CLOSE = 1e-6;

  /** Computes the bounds, heeding interrupts. */
  public static SizeBounds of(int n, int k) {
    SizeBounds bounds = elementary(n, k);
    return n <= MAX_LP_LENGTH ? bounds.withLinearProgramme() : bounds;
  }

  /** The bounds for a code's size; none for a CSS code, to which they do not apply. */
  public static Optional<SizeBounds> of(LinearCode code) {
    return code.css().isPresent() || code.logicals().isPresent()
        ? Optional.empty()
        : Optional.of(of(code.n(), code.k()));
  }

  /** The same without the linear programme. */
  public static SizeBounds elementary(int n, int k) {
    LinearCode.checkLength(n);
    if (k < 1 || k > n) {
      throw new BadInputException(
          "there is no ["
              + n
              + ", "
              + k
              + "] code: the dimension k must be from 1 to the length n");
    }
    int exists = radius(n - 1, n - k, 1) + 2;
    return new SizeBounds(n, k, exists, griesmer(n, k), "Griesmer")
        .capped(plotkin(n, k), "Plotkin")
        .capped(hamming(n, k), "Hamming");
  }

  /** Whether a proven distance meets the upper bound. */
  public boolean isOptimal(int lower) {
    return lower >= upper;
  }

  /** Both bounds in a line, and whether a code with this proven lower bound is optimal. */
  public String describe(int lower) {
    return (isOptimal(lower) ? "Optimal: no " : "No ")
        + LinearCode.size(n, k, false)
        + " code has d > "
        + upper
        + " ("
        + upperName
        + " bound). Gilbert–Varshamov promises "
        + gilbertVarshamov
        + ".";
  }

  /** The same under the names that JSON and CSV use. */
  public Map<String, Object> fields(int lower) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("gilbertVarshamov", gilbertVarshamov);
    fields.put("bestPossible", upper);
    fields.put("bestPossibleReason", upperName + " bound");
    fields.put("optimal", isOptimal(lower));
    return fields;
  }

  /** An [n, k, 2e] code can be made even, and an [n, k, 2e − 1] code extends to an even one. */
  private SizeBounds withLinearProgramme() {
    if (upper == gilbertVarshamov) {
      return this;
    }
    int least = (gilbertVarshamov + 2) / 2 * 2;
    int d = Math.min(upper, new Delsarte(n + 1).leastRuledOut(k, least, upper + upper % 2) - 2);
    boolean alsoHere =
        d % 2 == 0 && d > gilbertVarshamov && new Delsarte(n).leastRuledOut(k, d, d) == d;
    return capped(alsoHere ? d - 1 : d, "linear programming");
  }

  private SizeBounds capped(int value, String name) {
    return value < upper ? new SizeBounds(n, k, gilbertVarshamov, value, name) : this;
  }

  private static int griesmer(int n, int k) {
    int d = 1;
    while (griesmerLength(k, d + 1) <= n) {
      d++;
    }
    return d;
  }

  private static long griesmerLength(int k, int d) {
    long length = 0;
    int rows = 0;
    for (int term = d; term > 1 && rows < k; term = (term + 1) / 2, rows++) {
      length += term;
    }
    return length + k - rows;
  }

  /** The mean weight of the nonzero words. Griesmer's bound implies it, for linear codes. */
  private static int plotkin(int n, int k) {
    BigInteger words = BigInteger.ONE.shiftLeft(k).subtract(BigInteger.ONE);
    return BigInteger.valueOf(n).shiftLeft(k - 1).divide(words).intValueExact();
  }

  /** A code of even distance 2t + 2 still corrects t errors once it is punctured. */
  private static int hamming(int n, int k) {
    return k == n ? 1 : Math.max(2 * radius(n, n - k, 0) + 1, 2 * radius(n - 1, n - k - 1, 0) + 2);
  }

  /** The greatest radius of a ball with at most 2^bits − less words, or −1. */
  private static int radius(int n, int bits, int less) {
    double shell = 0;
    double ball = 0;
    for (int r = 0; r <= n; r++) {
      // Logarithms decide all but the close cases.
      double room = bits * Math.log(2) - ball;
      if (room < -CLOSE || (room < CLOSE && exceeds(n, r, bits, less))) {
        return r - 1;
      }
      shell += Math.log((n - r) / (r + 1.0));
      ball += Math.log1p(Math.exp(shell - ball));
    }
    return n;
  }

  private static boolean exceeds(int n, int radius, int bits, int less) {
    if (bits >= n) {
      return radius == n && less > 0;
    }
    BigInteger shell = BigInteger.ONE;
    BigInteger ball = BigInteger.valueOf(1L + less);
    for (int r = 0; r < radius; r++) {
      Cancellation.check();
      shell = shell.multiply(BigInteger.valueOf(n - r)).divide(BigInteger.valueOf(r + 1L));
      ball = ball.add(shell);
    }
    return ball.compareTo(BigInteger.ONE.shiftLeft(bits)) > 0;
  }
}
