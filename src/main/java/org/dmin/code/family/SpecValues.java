package org.dmin.code.family;

import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Polynomial;

/** What follows a family's name in a spec, cut at its commas, in lower case and without blanks. */
record SpecValues(List<String> texts) {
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
