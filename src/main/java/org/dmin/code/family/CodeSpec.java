package org.dmin.code.family;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.code.Shortening;

/** Builds a code from a spec such as {@code bch:255,99} or {@code qr:47:extended}. */
public final class CodeSpec {
  /** One example of each family. */
  public static final List<String> EXAMPLES =
      Stream.concat(SpecFamily.ALL.stream().map(SpecFamily::example), Stream.of("hgp:hamming:3"))
          .toList();

  private static final String PRODUCT = "hgp:";

  private CodeSpec() {}

  /** Whether the text names a family as a spec does, be its values right or wrong. */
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
      List<String> parts = SpecValues.split(SpecSpelling.usual(spec), ':');
      LinearCode code = family.build(parts.get(1));
      for (String suffix : parts.subList(2, parts.size())) {
        code = derive(code, suffix);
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

  /** The code that a spec's suffix, such as {@code punctured=0-2}, makes of another. */
  public static LinearCode derive(LinearCode code, String suffix) {
    String name = code.name() + ":" + suffix;
    int cut = suffix.indexOf('=') + 1;
    String value = suffix.substring(cut);
    return switch (cut == 0 ? suffix : suffix.substring(0, cut)) {
      case "extended" -> code.extended();
      case "dual" -> code.dual();
      case "punctured=" -> Shortening.of(code, name, positions(code, value), new int[0]);
      case "shortened=" -> Shortening.of(code, name, new int[0], positions(code, value));
      case "subcode=" -> Constructions.subcode(name, code, SpecValues.whole(value));
      case "padded=" -> Constructions.padded(name, code, SpecValues.whole(value));
      case "appended=" -> Constructions.appended(name, code, SpecValues.hexes(value));
      case "augmented=" -> Constructions.augmented(name, code, SpecValues.hexes(value));
      default ->
          throw new BadInputException(
              "only :extended, :dual, :punctured=LIST, :shortened=LIST, :subcode=K, :padded=COUNT,"
                  + " :appended=MASKS and :augmented=ROWS may follow a spec, not ':"
                  + suffix
                  + "'");
    };
  }

  private static int[] positions(LinearCode code, String list) {
    if (list.isEmpty()) {
      throw new BadInputException("the list of positions is empty");
    }
    return PositionList.parse(list).below(code.n());
  }

  private static String normalize(String text) {
    return SpecSpelling.plain(text);
  }

  private static Optional<SpecFamily> family(String spec) {
    String opening = SpecSpelling.opening(spec);
    return SpecFamily.ALL.stream()
        .filter(family -> opening.startsWith(family.name() + ":"))
        .findFirst();
  }
}
