package org.dmin.code.family;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Polynomial;

/**
 * Reads a binary polynomial in one variable, given in lower case and without blanks:
 *
 * <pre>sum     = product {("+" | "-") product}
 * product = power {["*"] power}
 * power   = (variable | "0" | "1" | "z(2)" | "(" sum ")") [("^" | "**") exponent]</pre>
 */
public final class PolynomialText {
  private static final int MAX_DEGREE = 99_999;
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_DEPTH = 20;

  /** A letter, or a variable as GAP and Magma print it. */
  private static final Pattern VARIABLE = Pattern.compile("\\p{L}(_\\d)?|\\$\\.1");

  private static final Pattern EXPONENT =
      Pattern.compile("(?:\\^|\\*\\*)(?:\\{(\\d{1,5})}|\\((\\d{1,5})\\)|(\\d{1,5}+))");
  private static final Pattern BARE_EXPONENT = Pattern.compile("\\d{1,5}+");

  private final String text;
  private String variable = "";
  private int at;

  private PolynomialText(String text) {
    this.text = text;
  }

  public static Polynomial parse(String written) {
    String text = written.replaceFirst("^\\p{L}(\\(\\p{L}\\))?=", "");
    if (text.matches("0x[0-9a-f]+|0o[0-7]+|0b[01]+")) {
      int radix =
          switch (text.charAt(1)) {
            case 'x' -> 16;
            case 'o' -> 8;
            default -> 2;
          };
      return new Polynomial(new BigInteger(text.substring(2), radix));
    }
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException("the polynomial is too long");
    }
    if (text.matches("[\\[(]?[01][01,]++[\\])]?")) {
      return ofCoefficients(text.replaceAll("[^01]", ""));
    }
    PolynomialText parser = new PolynomialText(text);
    Polynomial polynomial = parser.sum(0);
    if (parser.at < text.length()) {
      throw parser.noTerm();
    }
    return polynomial;
  }

  /** Books and programs differ on which end comes first. */
  private static Polynomial ofCoefficients(String bits) {
    Polynomial falling = new Polynomial(new BigInteger(bits, 2));
    Polynomial rising =
        new Polynomial(new BigInteger(new StringBuilder(bits).reverse().toString(), 2));
    if (!falling.equals(rising)) {
      throw new BadInputException(
          "a row of coefficients is ambiguous in its order: write "
              + spelled(falling)
              + " if the highest power comes first, or "
              + spelled(rising)
              + " if the constant does");
    }
    return falling;
  }

  private static String spelled(Polynomial polynomial) {
    return polynomial.bits().bitCount() < 12
        ? polynomial.toString()
        : "0b" + polynomial.bits().toString(2);
  }

  private Polynomial sum(int depth) {
    if (depth > MAX_DEPTH) {
      throw new BadInputException("the polynomial's brackets nest too deeply");
    }
    Polynomial sum = Polynomial.of(0);
    BigInteger powers = BigInteger.ZERO;
    do {
      Polynomial term = product(depth);
      // Over GF(2) the two would cancel, which is more likely a slip than meant.
      if (term.bits().bitCount() == 1) {
        if (powers.testBit(term.degree())) {
          throw new BadInputException("the polynomial has the term " + term + " twice");
        }
        powers = powers.setBit(term.degree());
      }
      sum = sum.plus(term);
    } while (take("+") || take("-"));
    return sum;
  }

  private Polynomial product(int depth) {
    Polynomial product = power(depth);
    while (take("*")
        || (at < text.length()
            && (text.charAt(at) == '(' || Character.isLetter(text.charAt(at))))) {
      product = times(product, power(depth));
    }
    return product;
  }

  private Polynomial power(int depth) {
    Matcher name = ahead(VARIABLE);
    if (take("z(2)") || take("1")) {
      exponent(false);
      return Polynomial.ONE;
    }
    if (take("0")) {
      return Polynomial.of(0);
    }
    if (take("(")) {
      Polynomial base = sum(depth + 1);
      if (!take(")")) {
        throw noTerm();
      }
      return raised(base, exponent(false));
    }
    if (!name.lookingAt()) {
      throw noTerm();
    }
    if (!variable.isEmpty() && !variable.equals(name.group())) {
      throw new BadInputException(
          "the polynomial has two variables, " + variable + " and " + name.group());
    }
    variable = name.group();
    at = name.end();
    return Polynomial.ofExponents(exponent(true));
  }

  /** After the variable, x3 is x^3 as it comes out of a PDF. */
  private int exponent(boolean bare) {
    Matcher exponent = ahead(EXPONENT);
    if (!exponent.lookingAt()) {
      exponent = ahead(BARE_EXPONENT);
      if (!bare || !exponent.lookingAt()) {
        return 1;
      }
    }
    at = exponent.end();
    return Integer.parseInt(exponent.group().replaceAll("\\D", ""));
  }

  private static Polynomial raised(Polynomial base, int exponent) {
    if (exponent < 2) {
      return exponent == 0 ? Polynomial.ONE : base;
    }
    Polynomial half = raised(base, exponent / 2);
    Polynomial square = times(half, half);
    return exponent % 2 == 0 ? square : times(square, base);
  }

  private static Polynomial times(Polynomial a, Polynomial b) {
    Cancellation.check();
    if (a.degree() + b.degree() > MAX_DEGREE) {
      throw new BadInputException("the polynomial's degree is beyond " + MAX_DEGREE);
    }
    return a.times(b);
  }

  private Matcher ahead(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length());
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private BadInputException noTerm() {
    int end = text.indexOf('+', at);
    String term = text.substring(text.lastIndexOf('+', at - 1) + 1, end < 0 ? text.length() : end);
    return new BadInputException(
        "'" + term + "' is no term of a polynomial; write it like x^3+x+1, 0o13 or 0xB");
  }
}
