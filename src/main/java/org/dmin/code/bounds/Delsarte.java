package org.dmin.code.bounds;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Delsarte's linear programming bound for even codes of one length.
 *
 * <p>Take multipliers β_j ≥ 0 and f(i) = Σ β_j K_j(i), over the Krawtchouk polynomials. If f(i) ≤
 * −c &lt; 0 at every even weight i ≥ d, no even code with distance d has more than 1 + f(0)/c
 * words. The simplex method only proposes the β; {@link #certifies} checks them in whole numbers.
 */
final class Delsarte {
  private static final int MARGIN_BITS = 40;

  private final int n;

  /** K_j(i) for j up to n/2; the others repeat them at even i. */
  private final BigInteger[][] krawtchouk;

  Delsarte(int n) {
    this.n = n;
    krawtchouk = new BigInteger[n / 2 + 1][n + 1];
    for (int i = 0; i <= n; i += 2) {
      krawtchouk[0][i] = BigInteger.ONE;
      for (int j = 0; j < n / 2; j++) {
        BigInteger before = j == 0 ? BigInteger.ZERO : krawtchouk[j - 1][i];
        krawtchouk[j + 1][i] =
            krawtchouk[j][i]
                .multiply(BigInteger.valueOf(n - 2L * i))
                .subtract(before.multiply(BigInteger.valueOf(n - j + 1L)))
                .divide(BigInteger.valueOf(j + 1L));
      }
    }
  }

  /**
   * The least even distance from {@code least} to {@code most} that a checked certificate rules out
   * for dimension k; else most + 2.
   */
  int leastRuledOut(int k, int least, int most) {
    int[] weights = weights(least);
    int rows = n / 2;
    BigInteger[][] tableau = new BigInteger[rows + 1][weights.length + 1];
    // Scaled by the square roots of the binomial coefficients, the matrix is nearly orthogonal.
    int[] rowScales = new int[rows + 1];
    int[] columnScales = new int[weights.length + 1];
    for (int r = 0; r <= rows; r++) {
      BigInteger[] polynomial = krawtchouk[(r + 1) % (rows + 1)];
      for (int w = 0; w < weights.length; w++) {
        tableau[r][w] = polynomial[weights[w]].negate();
        columnScales[w] = (krawtchouk[Math.min(weights[w], n - weights[w])][0].bitLength() - n) / 2;
      }
      tableau[r][weights.length] = r < rows ? polynomial[0] : BigInteger.ZERO;
      rowScales[r] = -(polynomial[0].bitLength() / 2);
    }
    // In the tails a gain of 1 would drown in rounding errors, so a little more is asked there.
    for (int w = 0; w < weights.length; w++) {
      int margin = Math.min(0, k - n / 2) - MARGIN_BITS - columnScales[w];
      tableau[rows][w] = tableau[rows][w].subtract(BigInteger.ONE.shiftLeft(margin));
    }
    Simplex simplex = new Simplex(tableau, rowScales, columnScales);
    int ruledOut = most + 2;
    // A smaller distance only adds variables, so each programme starts where the last one ended.
    for (int d = most;
        d >= least && simplex.staysBelow(Math.scalb(1.0, k), (d - least) / 2);
        d -= 2) {
      List<BigInteger> multipliers =
          IntStream.range(0, rows)
              .mapToObj(r -> simplex.multiplier(r, 2 * n + 64 + rowScales[r]))
              .toList();
      ruledOut = certifies(multipliers, k, d) ? d : ruledOut;
    }
    return ruledOut;
  }

  /** Whether the multipliers prove that an even code with distance d has fewer than 2^k words. */
  boolean certifies(List<BigInteger> multipliers, int k, int d) {
    BigInteger c =
        IntStream.of(weights(d))
            .mapToObj(i -> value(multipliers, i).negate())
            .min(BigInteger::compareTo)
            .orElseThrow();
    return multipliers.stream().allMatch(beta -> beta.signum() >= 0)
        && c.signum() > 0
        && c.add(value(multipliers, 0)).compareTo(c.shiftLeft(k)) < 0;
  }

  private int[] weights(int d) {
    return IntStream.iterate(d, i -> i <= n, i -> i + 2).toArray();
  }

  private BigInteger value(List<BigInteger> multipliers, int i) {
    return IntStream.range(0, multipliers.size())
        .mapToObj(j -> multipliers.get(j).multiply(krawtchouk[j + 1][i]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
