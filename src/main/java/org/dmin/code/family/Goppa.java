package org.dmin.code.family;

import java.util.ArrayList;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.RootsOfUnity;

/** Binary Goppa codes whose polynomial has binary coefficients. */
final class Goppa {
  private static final int MAX_FIELD = 13;

  private Goppa() {}

  /** The code on those of 1, α, α², … and 0 in GF(2^m) that are no roots of the polynomial. */
  static LinearCode of(int m, Polynomial g) {
    if (m < 2 || m > MAX_FIELD) {
      throw new BadInputException("m of a Goppa code must be from 2 to " + MAX_FIELD);
    }
    int order = (1 << m) - 1;
    int t = g.degree();
    if (t < 1 || t > order / 2) {
      throw new BadInputException("the Goppa polynomial's degree must be from 1 to " + order / 2);
    }
    RootsOfUnity field = new RootsOfUnity(order);
    int[] log = new int[order + 1];
    for (int i = 0; i < order; i++) {
      log[field.power(i)] = i;
    }
    int[] exponents = g.exponents();
    List<int[]> columns = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      int value = 0;
      for (int exponent : exponents) {
        value ^= field.power(i * exponent);
      }
      if (value != 0) {
        int[] column = new int[t];
        for (int j = 0; j < t; j++) {
          column[j] = field.power(i * j + order - log[value]);
        }
        columns.add(column);
      }
    }
    if (exponents[0] == 0) {
      int[] ofZero = new int[t];
      ofZero[0] = 1;
      columns.add(ofZero);
    }
    BitMatrix checks = new BitMatrix(m * t, columns.size());
    for (int c = 0; c < columns.size(); c++) {
      Cancellation.check();
      for (int row = 0; row < m * t; row++) {
        if ((columns.get(c)[row / m] >> (row % m) & 1) != 0) {
          checks.set(row, c);
        }
      }
    }
    return LinearCode.ofNullSpace("goppa:" + m + "," + g, checks);
  }
}
