package org.dmin.format;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words by which labels and names say whether a matrix is G or H. */
public final class RoleWords {
  private static final Pattern G_WORD =
      Pattern.compile("g(mat(rix)?|sys|std|t)?|gen(mat(rix)?)?|generators?(mat(rix)?)?");
  private static final Pattern H_WORD =
      Pattern.compile(
          "h(mat(rix)?|sys|std|base|[btxz])?|pcm|pchk|parity(check)?(mat(rix)?)?|checks|checkmat(rix)?");

  /** 5G, 10G, 802.11g, G.709, G.hn, and the extensions of GAP and C, which name no matrix. */
  private static final Pattern NO_ROLE =
      Pattern.compile(
          "(?i:5g|(?<![a-z\\d])\\d++[gh](?![a-z])|g\\.?(hn|[79]\\d\\d)|single.?parity)|\\.[gh]$");

  private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
  private static final Pattern VARIABLE =
      Pattern.compile(
          "([A-Za-z_][\\w.]*+)\\W{0,2}(?:\\[\\w*\\])*+ *+(?::=|=|<-|: *+[\\[{]*+$)|^\\W*+(?:name:"
              + " )?([A-Za-z_]\\w*+)\\W*+$");
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?<g>(?i:\\bgen(erator|erating)?[-_ ]?mat|\\bgenerator\\W*$)|\\bG[- ][mM]atrix|[mM]atrix"
              + " G\\b)|(?i:check[-_ ]?mat|parity[-_ ]?matrix|parity[-_"
              + " ]?checks?\\W*$|\\bpcm\\b)|\\bH[- ][mM]atrix|[mM]atrix H\\b");

  private RoleWords() {}

  /** The role that the name of a file or a variable states, unless it states both. */
  public static Optional<Role> inName(String name) {
    List<String> words =
        WORD_BREAK
            .splitAsStream(
                NO_ROLE.matcher(name).replaceAll(" ").replaceAll("(?i)check.?mat", " checkmat"))
            .map(word -> word.toLowerCase(Locale.ROOT))
            .toList();
    boolean g = words.stream().anyMatch(G_WORD.asMatchPredicate());
    boolean h = words.stream().anyMatch(H_WORD.asMatchPredicate());
    return g == h ? Optional.empty() : Optional.of(g ? Role.GENERATOR : Role.PARITY_CHECK);
  }

  /** The role that a line before a matrix states: by a variable, else by its first phrase. */
  public static Optional<Role> inText(String line) {
    return inConstructor(line)
        .or(() -> inVariable(line))
        .or(
            () -> {
              Matcher phrase = PHRASE.matcher(line);
              return phrase.find()
                  ? Optional.of(phrase.group("g") != null ? Role.GENERATOR : Role.PARITY_CHECK)
                  : Optional.empty();
            });
  }

  /** The role that a call of GUAVA or Sage gives its argument. */
  public static Optional<Role> inConstructor(String line) {
    if (line.matches(".*(CheckMatCode|from_parity_check_matrix|FromCheckMatrix)\\(.*")) {
      return Optional.of(Role.PARITY_CHECK);
    }
    return line.contains("GeneratorMatCode(") ? Optional.of(Role.GENERATOR) : Optional.empty();
  }

  private static Optional<Role> inVariable(String line) {
    Matcher variable = VARIABLE.matcher(line);
    while (variable.find()) {
      // In "g = x^3+x+1" and "h = 2" the letter names no matrix.
      boolean scalar = line.substring(variable.end()).matches(" *+(\\d|x\\b).*");
      Optional<Role> role =
          inName(Objects.requireNonNullElseGet(variable.group(1), () -> variable.group(2)));
      if (!scalar && role.isPresent()) {
        return role;
      }
    }
    return Optional.empty();
  }
}
