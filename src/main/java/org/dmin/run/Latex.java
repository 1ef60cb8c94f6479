package org.dmin.run;

import java.util.stream.Collectors;

/** Text for a LaTeX document that loads no package. */
public final class Latex {
  private Latex() {}

  /** Text that prints as itself. */
  public static String escape(String text) {
    return text.replaceAll("\"([^\"]*)\"", "“$1”")
        .codePoints()
        .mapToObj(
            c ->
                switch (c) {
                  case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                  case '\\' -> "\\textbackslash{}";
                  case '^' -> "\\textasciicircum{}";
                  case '~' -> "\\textasciitilde{}";
                  case '<', '>', '|' -> "$" + (char) c + "$";
                  // After a line break these would be read as its options.
                  case '[', ']', '*' -> "{" + (char) c + "}";
                  case '“' -> "``";
                  case '”', '"' -> "''";
                  case '≤' -> "$\\le$";
                  case '≥' -> "$\\ge$";
                  case '√' -> "$\\surd$";
                  case '·' -> "$\\cdot$";
                  case '×' -> "$\\times$";
                  case '−' -> "$-$";
                  default -> Character.isISOControl(c) ? " " : Character.toString(c);
                })
        .collect(Collectors.joining());
  }
}
