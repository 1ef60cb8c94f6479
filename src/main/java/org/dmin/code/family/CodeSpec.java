package org.dmin.code.family;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;

/** Builds a code from a spec such as {@code bch:255,99} or {@code qr:47:extended}. */
public final class CodeSpec {
  /** One example of each family. */
  public static final List<String> EXAMPLES =
      Stream.concat(SpecFamily.ALL.stream().map(SpecFamily::example), Stream.of("hgp:hamming:3"))
          .toList();

  private static final String PRODUCT = "hgp:";

  private CodeSpec() {}

  /** Whether the text starts with a family's name and a colon, be the rest right or wrong. */
  public static boolean isSpec(String text) {
    String spec = normalize(text);
    // A factor with a dot in it is a file.
    return spec.startsWith(PRODUCT)
        ? !spec.contains(".")
            && !spec.contains("sample:")
            && family(spec.substring(PRODUCT.length())).isPresent()
        : family(spec).isPresent();
  }

  /** The code, named by the spec in its usual spelling. Letter case and blanks do not matter. */
  public static LinearCode parse(String text) {
    String spec = normalize(text);
    if (spec.startsWith(PRODUCT) && isSpec(spec)) {
      return product(spec.substring(PRODUCT.length()));
    }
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

  /** The hypergraph product of one spec with itself, or of two that a comma parts. */
  private static LinearCode product(String factors) {
    List<LinearCode> codes =
        Stream.of(factors.split(",(?=[a-z]+:)", 2)).map(CodeSpec::parse).toList();
    String name = PRODUCT + String.join(",", codes.stream().map(LinearCode::name).toList());
    return CssFamilies.hypergraphProduct(name, codes.getFirst(), codes.getLast());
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
