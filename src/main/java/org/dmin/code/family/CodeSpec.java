package org.dmin.code.family;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;

/** Builds a code from a spec such as {@code bch:255,99} or {@code qr:47:extended}. */
public final class CodeSpec {
  /** One example of each family. */
  public static final List<String> EXAMPLES =
      SpecFamily.ALL.stream().map(SpecFamily::example).toList();

  private CodeSpec() {}

  /** Whether the text starts with a family's name and a colon, be the rest right or wrong. */
  public static boolean isSpec(String text) {
    return family(normalize(text)).isPresent();
  }

  /** The code, named by the spec in its usual spelling. Letter case and blanks do not matter. */
  public static LinearCode parse(String text) {
    String spec = normalize(text);
    SpecFamily family =
        family(spec)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "'"
                            + text
                            + "' is no code spec; specs look like "
                            + String.join("  ", EXAMPLES)));
    try {
      String[] parts = spec.split(":", -1);
      LinearCode code = family.build(parts[1]);
      for (int i = 2; i < parts.length; i++) {
        code = derive(code, parts[i]);
      }
      return code;
    } catch (BadInputException e) {
      throw new BadInputException(text.strip() + ": " + e.getMessage(), e);
    }
  }

  private static LinearCode derive(LinearCode code, String suffix) {
    return switch (suffix) {
      case "extended" -> code.extended();
      case "dual" -> code.dual();
      default ->
          throw new BadInputException(
              "only :extended and :dual may follow a spec, not ':" + suffix + "'");
    };
  }

  private static String normalize(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("\\s", "");
  }

  private static Optional<SpecFamily> family(String spec) {
    return SpecFamily.ALL.stream()
        .filter(family -> spec.startsWith(family.name() + ":"))
        .findFirst();
  }
}
