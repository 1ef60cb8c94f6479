package org.dmin.code.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;

/** What follows a family's name in a spec, cut at its commas, in lower case and without blanks. */
record SpecValues(List<String> texts) {
  private static final int MAX_DEPTH = 32;

  /** Cuts at each separator that no brackets enclose. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char c = text.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new BadInputException("its brackets are nested more than " + MAX_DEPTH + " deep");
      }
      if (c == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    if (depth != 0) {
      throw new BadInputException("its brackets do not match");
    }
    parts.add(text.substring(start));
    return parts;
  }

  /** Hex numbers between hyphens, such as 17-1d-39. */
  static List<Polynomial> hexes(String text) {
    List<Polynomial> numbers = new ArrayList<>();
    for (String digits : text.split("-", -1)) {
      if (!digits.matches("[0-9a-f]+")) {
        throw new BadInputException("'" + text + "' is no list of hex numbers like 17-1d-39");
      }
      numbers.add(new Polynomial(new BigInteger(digits, 16)));
    }
    return numbers;
  }

  /** A classical code's spec in brackets. */
  LinearCode code(int index) {
    String text = text(index);
    if (!text.startsWith("(") || !text.endsWith(")")) {
      throw new BadInputException("'" + text + "' should be a spec in brackets, like (rm:1,3)");
    }
    LinearCode code = CodeSpec.parse(text.substring(1, text.length() - 1));
    if (code.css().isPresent()) {
      throw new BadInputException(code.name() + " is a CSS code, and no classical one");
    }
    return code;
  }

  String text(int index) {
    return texts.get(index);
  }

  int whole(int index) {
    return whole(text(index));
  }

  Polynomial polynomial(int index) {
    return PolynomialText.parse(text(index));
  }

  static int whole(String text) {
    if (!text.matches("\\d{1,9}")) {
      throw new BadInputException(
          "'"
              + text
              + (text.matches("\\d+") ? "' is too large" : "' is not a whole number of 0 or more"));
    }
    return Integer.parseInt(text);
  }

  long seed(int index) {
    String text = text(index);
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new BadInputException("the seed '" + text + "' is not a whole number of 64 bits", e);
    }
  }

  BitVector header(int index) {
    try {
      return BitVector.parse(text(index));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("in the header, " + e.getMessage(), e);
    }
  }
}
