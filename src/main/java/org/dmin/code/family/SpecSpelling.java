package org.dmin.code.family;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;

/**
 * Turns a spec as a book spells it, such as "BCH(15,7)" or "[7,4] Hamming code", into
 * family:values.
 */
final class SpecSpelling {
  private static final Pattern SUPERSCRIPTS = Pattern.compile("[⁰¹²³⁴-⁹]++");
  private static final String SIZES =
      "[\\[(](?<%s>(?:[nk]=)?\\d++(?:,(?:[kdt]=)?\\d++){0,2})[\\])]";

  /** Words and sizes in any usual order. */
  private static final Pattern TITLE =
      Pattern.compile(
          "(?:the)?(?:binary)?(?<early>extended)?(?:"
              + SIZES.formatted("before")
              + ")?-?(?:binary)?(?<late>extended|e(?=bch))?(?:binary)?"
              + "(?<family>bch|hamming|golay|qr|quadratic-?residue|rm|reed-?muller)(?:-?code)?(?::?"
              + SIZES.formatted("after")
              + "|[:_](?<bare>(?:[nk]=)?\\d++(?:,(?:[kdt]=)?\\d++){0,2}))?(?:code)?(?<suffixes>:.*)?");

  private static final Pattern CALL = Pattern.compile("([a-z]++)\\((.*)\\)((?::[^()]*+)?)");

  private SpecSpelling() {}

  /** The text in lower case, without blanks, and with plain signs. */
  static String plain(String text) {
    String raised = SUPERSCRIPTS.matcher(text).replaceAll("^$0");
    String parted = raised.strip().replaceFirst("(?i)^(bch|hamming|golay|qr|rm) ++(?=\\d)", "$1:");
    return Normalizer.normalize(parted, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s\\p{Z}\\p{Cf}]", "")
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("\\\\cdot|[·⋅×]", "*")
        .replace('⊕', '+')
        .replace(":=", "=");
  }

  /** The start of the spec that a plain text means: its family and the colon, if it has one. */
  static String opening(String plain) {
    Matcher title = TITLE.matcher(plain);
    return isTitle(title) ? family(title) + ":" : CALL.matcher(plain).replaceFirst("$1:");
  }

  /** The spec that a plain text means, or the text itself. */
  static String usual(String plain) {
    Matcher title = TITLE.matcher(plain);
    if (!isTitle(title)) {
      Matcher call = CALL.matcher(plain);
      return call.matches() ? call.group(1) + ":" + call.group(2) + call.group(3) : plain;
    }
    boolean leading = title.group("before") != null;
    List<String> values =
        List.of(
            title
                .group(leading ? "before" : title.group("after") != null ? "after" : "bare")
                .replaceAll("[nk]=", "")
                .split(",", -1));
    boolean extended = title.group("early") != null || title.group("late") != null;
    String suffixes = title.group("suffixes") == null ? "" : title.group("suffixes");
    String family = family(title);
    int n = SpecValues.whole(values.getFirst());
    if (values.size() == 1) {
      if (family.equals("hamming") && title.group("bare") == null && (n == 7 || n == 15)) {
        throw new BadInputException(
            "write hamming:" + n + " for m = " + n + ", or give both n and k");
      }
      return family
          + ":"
          + n
          + (extended && !(family.equals("golay") && n == 24) ? ":extended" : "")
          + suffixes;
    }
    if (family.equals("bch")) {
      return bch(n, values.get(1), extended) + suffixes;
    }
    int k = SpecValues.whole(values.get(1));
    return (family.equals("rm")
                && !leading
                && values.size() == 2
                && (n <= k || title.group("bare") != null)
            ? "rm:" + n + "," + k + (extended ? ":extended" : "")
            : ofSizes(family, n, k, extended))
        + suffixes;
  }

  private static boolean isTitle(Matcher title) {
    return title.matches()
        && (title.group("before") != null)
            != (title.group("after") != null || title.group("bare") != null);
  }

  private static String family(Matcher title) {
    String name = title.group("family");
    return name.startsWith("q") ? "qr" : name.startsWith("r") ? "rm" : name;
  }

  /** "Extended BCH (16, 7)" gives the length that the code has once it is extended. */
  private static String bch(int n, String second, boolean extended) {
    String value =
        second.startsWith("t=") ? "d=" + (2L * SpecValues.whole(second.substring(2)) + 1) : second;
    return "bch:"
        + (extended && n % 2 == 0 ? n - 1 : n)
        + ","
        + value
        + (extended ? ":extended" : "");
  }

  /** The code of a family with this n and k. A third number claims d, and no claim is used. */
  private static String ofSizes(String family, int n, int k, boolean extended) {
    int m = 31 - Integer.numberOfLeadingZeros(n + 1);
    int odd = n % 2 == 0 ? n - 1 : n;
    String suffix = extended || n % 2 == 0 ? ":extended" : "";
    String spec =
        switch (family) {
          case "hamming" -> odd == (1L << m) - 1 && k == odd - m ? "hamming:" + m + suffix : "";
          case "golay" -> odd == 23 && k == 12 ? "golay:" + (suffix.isEmpty() ? 23 : 24) : "";
          case "qr" -> k == (odd + 1) / 2 ? "qr:" + odd + suffix : "";
          default ->
              Integer.bitCount(n) == 1 && n <= LinearCode.MAX_LENGTH && !extended
                  ? reedMuller(Integer.numberOfTrailingZeros(n), k)
                  : "";
        };
    if (spec.isEmpty()) {
      throw new BadInputException(
          "no binary "
              + switch (family) {
                case "hamming" -> "Hamming code (n = 2^m − 1, k = n − m)";
                case "golay" -> "Golay code (n = 23 or 24, k = 12)";
                case "qr" -> "quadratic residue code (n = p, k = (p+1)/2)";
                default -> "Reed–Muller code";
              }
              + " has n = "
              + n
              + " and k = "
              + k);
    }
    return spec;
  }

  private static String reedMuller(int m, int k) {
    return IntStream.rangeClosed(0, m)
        .filter(
            r ->
                IntStream.range(0, 1 << m)
                        .filter(monomial -> Integer.bitCount(monomial) <= r)
                        .count()
                    == k)
        .mapToObj(r -> "rm:" + r + "," + m)
        .findFirst()
        .orElse("");
  }
}
