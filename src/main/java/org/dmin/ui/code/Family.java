package org.dmin.ui.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.code.family.Bch;
import org.dmin.code.family.Families;
import org.dmin.search.parameter.Parameter;

/** A family of codes as a form: its fields, and for each the values that exist. */
enum Family {
  BCH("BCH", "255,99", "n", "k"),
  QR("Quadratic residue", "47", "p"),
  QDC("Quadratic double circulant", "29", "p"),
  DCC("Double circulant", "1001111110", "header"),
  CYCLIC("Cyclic", "23,x^11+x^9+x^7+x^6+x^5+x+1", "n", "g(x)"),
  HAMMING("Hamming", "4", "m"),
  GOLAY("Golay", "24", "n"),
  RM("Reed–Muller", "2,6", "r", "m"),
  RANDOM("Random", "128,64,1", "n", "k", "seed");

  /** The lists end here; a spec may go further. */
  private static final int LARGEST_PRIME = 2000;

  private static final int LARGEST_LOG_LENGTH = 12;
  private static final int LARGEST_NON_PRIMITIVE = 255;

  private final String title;
  private final String example;
  private final String fields;

  Family(String title, String example, String... fields) {
    this.title = title;
    this.example = example;
    this.fields = String.join(",", fields);
  }

  String title() {
    return title;
  }

  String prefix() {
    return Parameter.text(this) + ":";
  }

  List<String> fields() {
    return List.of(fields.split(",", -1));
  }

  List<String> example() {
    return List.of(example.split(",", -1));
  }

  /** The valid values of a field beside the other fields' values; empty for free text. */
  List<Integer> choices(int field, List<String> values) {
    IntStream choices =
        switch (this) {
          case BCH ->
              field == 0
                  ? bchLengths()
                  : Bch.designs(Integer.parseInt(values.get(0))).stream().mapToInt(Bch.Design::k);
          case QR -> IntStream.range(3, LARGEST_PRIME).filter(Families::isQrPrime);
          case QDC -> IntStream.range(3, LARGEST_PRIME).filter(Families::isQdcPrime);
          case HAMMING -> IntStream.rangeClosed(2, LARGEST_LOG_LENGTH);
          case GOLAY -> IntStream.of(23, 24);
          case RM ->
              field == 0
                  ? IntStream.rangeClosed(0, Integer.parseInt(values.get(1)))
                  : IntStream.rangeClosed(1, LARGEST_LOG_LENGTH);
          case DCC, CYCLIC, RANDOM -> IntStream.empty();
        };
    return choices.boxed().toList();
  }

  /**
   * The values after one field changed, with the field that depends on it moved to the nearest
   * valid value.
   */
  List<String> with(List<String> values, int field, String value) {
    List<String> next = new ArrayList<>(values);
    next.set(field, value);
    if (this == BCH && field == 0) {
      double sameRate =
          Double.parseDouble(values.get(1))
              * Integer.parseInt(value)
              / Integer.parseInt(values.get(0));
      next.set(
          1,
          Collections.min(choices(1, next), Comparator.comparingDouble(k -> Math.abs(k - sameRate)))
              .toString());
    } else if (this == RM) {
      next.set(
          0,
          String.valueOf(Math.min(Integer.parseInt(next.get(0)), Integer.parseInt(next.get(1)))));
    }
    return next;
  }

  /** The primitive lengths first, since they are the ones mostly wanted. */
  private static IntStream bchLengths() {
    return IntStream.concat(
        IntStream.rangeClosed(3, LARGEST_LOG_LENGTH).map(m -> (1 << m) - 1),
        IntStream.range(9, LARGEST_NON_PRIMITIVE)
            .filter(n -> n % 2 == 1 && Integer.bitCount(n + 1) > 1 && Bch.designs(n).size() > 1));
  }
}
