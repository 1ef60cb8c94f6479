package org.dmin.code.family;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;
import org.dmin.gf2.Polynomial;

/** Reads a binary polynomial in one variable. */
public final class PolynomialText {
  private static final Pattern TERM = Pattern.compile("1|x(?:\\^?(\\d{1,5}))?");

  private PolynomialText() {}

  public static Polynomial parse(String text) {
    if (text.matches("0x[0-9a-f]+|0o[0-7]+|0b[01]+")) {
      int radix =
          switch (text.charAt(1)) {
            case 'x' -> 16;
            case 'o' -> 8;
            default -> 2;
          };
      return new Polynomial(new BigInteger(text.substring(2), radix));
    }
    Set<Integer> exponents = new HashSet<>();
    for (String term : text.split("\\+", -1)) {
      Matcher match = TERM.matcher(term);
      if (!match.matches()) {
        throw new BadInputException(
            "'" + term + "' is no term of a polynomial; write it like x^3+x+1, 0o13 or 0xB");
      }
      if (!exponents.add(
          term.equals("1") ? 0 : match.group(1) == null ? 1 : Integer.parseInt(match.group(1)))) {
        throw new BadInputException("the polynomial has the term " + term + " twice");
      }
    }
    return Polynomial.ofExponents(exponents.stream().mapToInt(Integer::intValue).toArray());
  }
}
