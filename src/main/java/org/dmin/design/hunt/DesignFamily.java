package org.dmin.design.hunt;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;

/** The kinds of code that a design may start from. */
public enum DesignFamily {
  DCC("double circulant"),
  BDC("bordered double circulant"),
  QC("quasi-cyclic"),
  CYCLIC("cyclic"),
  BCH("BCH"),
  QR("quadratic residue"),
  QDC("quadratic double circulant"),
  RM("Reed–Muller"),
  GOPPA("Goppa"),
  COMBINED("combined");

  private final String title;

  DesignFamily(String title) {
    this.title = title;
  }

  /** The family with this name or title, or a refusal that lists them. */
  public static DesignFamily named(String text) {
    String wanted = letters(text);
    return Arrays.stream(values())
        .filter(
            family ->
                wanted.equals(family.text())
                    || wanted.equals(letters(family.title))
                    || (family == BDC && wanted.equals("bordered")))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there is no family '"
                        + text
                        + "'; the families are "
                        + Arrays.stream(values())
                            .map(DesignFamily::text)
                            .collect(Collectors.joining(", "))));
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[-–_\\s]", "");
  }

  /** The name on the command line. */
  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }
}
