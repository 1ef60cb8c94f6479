package org.dmin.code.family;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Polynomial;

/**
 * A cyclic redundancy check. Its initial value, final XOR and bit order leave the distance alone,
 * so the polynomial is all that matters.
 *
 * @param name a spec without its data length, such as {@code crc:0x11021}
 * @param polynomial with its top and bottom bits
 */
public record Crc(String name, Polynomial polynomial) {
  private static final String PREFIX = "crc:";
  private static final String KOOPMAN = "koopman:";

  /** The common ones. */
  public static final List<Crc> NAMED =
      List.of(
          named("crc-5-usb", "25"),
          named("crc-7", "89"),
          named("crc-8", "107"),
          named("crc-8-autosar", "12F"),
          named("crc-8-maxim", "131"),
          named("crc-11-flexray", "B85"),
          named("crc-15-can", "C599"),
          named("crc-16", "18005"),
          named("crc-16-ccitt", "11021"),
          named("crc-16-dnp", "13D65"),
          named("crc-17-can-fd", "3685B"),
          named("crc-21-can-fd", "302899"),
          named("crc-24", "1864CFB"),
          named("crc-24-ble", "100065B"),
          named("crc-32", "104C11DB7"),
          named("crc-32c", "11EDC6F41"),
          named("crc-32k", "1741B8CD7"),
          named("crc-32q", "1814141AB"),
          named("crc-64-ecma", "142F0E1EBA9EA3693"),
          named("crc-64-iso", "1000000000000001B"));

  private static Crc named(String name, String hex) {
    return new Crc(PREFIX + name, new Polynomial(new BigInteger(hex, 16)));
  }

  /** Reads a name or a polynomial, bare or after {@code crc:} or {@code koopman:}. */
  public static Crc parse(String text) {
    String spec = text.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
    return spec.startsWith(KOOPMAN)
        ? koopman(spec.substring(KOOPMAN.length()))
        : full(spec.startsWith(PREFIX) ? spec.substring(PREFIX.length()) : spec);
  }

  static Crc full(String text) {
    if (!text.matches("0[xob].*|[xdz1(]([^0-9a-z].*)?|[x(]\\d.*|\\([xdz].*")) {
      return byName(text);
    }
    Polynomial polynomial = PolynomialText.parse(text);
    if (polynomial.degree() < 1) {
      throw new BadInputException("a CRC polynomial has degree 1 or more");
    }
    if (!polynomial.bits().testBit(0)) {
      throw new BadInputException(
          hex(polynomial)
              + " is even, so it lacks the +1 that every CRC has. In Koopman's notation that is"
              + " implicit: write "
              + KOOPMAN
              + hex(polynomial)
              + ", which is "
              + PREFIX
              + hex(polynomial.timesX().plus(Polynomial.ONE)));
    }
    if (text.startsWith("0x0")) {
      Polynomial whole = polynomial.plus(Polynomial.ofExponents(4 * (text.length() - 2)));
      throw new BadInputException(
          "the leading zero suggests that the top bit is left out; with it, write "
              + PREFIX
              + hex(whole));
    }
    return new Crc(PREFIX + hex(polynomial), polynomial);
  }

  static Crc koopman(String text) {
    if (!text.matches("0x0*[1-9a-f][0-9a-f]*")) {
      throw new BadInputException(
          "Koopman's notation is a nonzero number in hex, as in 0x82608EDB, not '" + text + "'");
    }
    Polynomial written = PolynomialText.parse(text);
    return new Crc(KOOPMAN + hex(written), written.timesX().plus(Polynomial.ONE));
  }

  private static Crc byName(String text) {
    return NAMED.stream()
        .filter(crc -> squeezed(crc.shortName()).equals(squeezed(text)))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "'"
                        + text
                        + "' is neither a polynomial like 0x104C11DB7 or x^8+x^2+x+1, nor one of "
                        + NAMED.stream().map(Crc::shortName).collect(Collectors.joining(", "))));
  }

  private static String squeezed(String name) {
    return name.replaceAll("^crc|[-_/]", "");
  }

  private static String hex(Polynomial polynomial) {
    return "0x" + polynomial.bits().toString(16).toUpperCase(Locale.ROOT);
  }

  /** The name without {@code crc:}. */
  public String shortName() {
    return name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name;
  }

  /** The number of check bits. */
  public int width() {
    return polynomial.degree();
  }

  /** Refuses a number of data bits that gives no code. */
  public void checkLength(int dataBits) {
    int most = LinearCode.MAX_LENGTH - width();
    if (dataBits < 1 || dataBits > most) {
      throw new BadInputException("the data bits must be from 1 to " + most + ", not " + dataBits);
    }
  }

  /** The code on this many data bits: the data, then the check, each from its highest power. */
  public LinearCode code(int dataBits) {
    checkLength(dataBits);
    int r = width();
    BitMatrix checks = new BitMatrix(dataBits, r);
    Polynomial remainder = Polynomial.ofExponents(r).mod(polynomial);
    for (int row = dataBits - 1; row >= 0; row--) {
      Cancellation.check();
      for (int exponent : remainder.exponents()) {
        checks.set(row, r - 1 - exponent);
      }
      remainder = remainder.timesX().mod(polynomial);
    }
    return LinearCode.ofSystematic(name + "," + dataBits, checks);
  }
}
