package org.dmin.format.grid;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.format.text.Caption;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/** Rewrites what GAP, R, LaTeX and consoles add to a matrix as plain bits and brackets. */
final class Notation {
  private static final Pattern PROMPT =
      Pattern.compile("^(gap>|sage:|\\.{4}:|>++|\\.{3}(?= ++[\\[(]))( |$)");
  private static final Pattern R_ROW = Pattern.compile("^\\[(\\d++),]");
  private static final Pattern OTHER_FIELD =
      Pattern.compile("(?<![\\w.])Z\\((?!2\\))(\\d++(\\^\\d++)?)\\)");
  private static final Pattern GAP_FACTOR =
      Pattern.compile(
          "(?<=]) *+\\* *+(Z\\(2\\)(\\^0)?|One\\(GF\\(2\\)\\))|Z\\(2\\)(\\^0)? *+\\* *+(?=\\[)");
  private static final Pattern GAP_ZERO = Pattern.compile("0 *+\\* *+Z\\(2\\)(\\^0)?");

  private static final Pattern C_SIZES = Pattern.compile("(?<=\\w)(\\[\\w*+]){2}(?= *+=)");
  private static final Pattern NUMPY_SCALAR =
      Pattern.compile("np\\.(?:(?:u?int|float)\\d++\\(([^()]*+)\\)|(True|False)_)");
  private static final Pattern SPARSE_PRINTOUT =
      Pattern.compile("\\(\\d++, *+\\d++\\)\\s++(-> )?(1(\\.0*+)?|True)");

  /** A \[ that opens a formula, unlike the one that opens Magma's list of integers. */
  private static final Pattern DISPLAY_MATH = Pattern.compile("^\\\\\\[(?! *+\\d)|\\\\]");

  private Notation() {}

  static String plain(Line line) {
    String text = replaceStart(replaceStart(line.text(), PROMPT, ""), R_ROW, "$1:");
    if (SPARSE_PRINTOUT.matcher(text).matches()) {
      throw line.fault(
          "the printout of a sparse matrix does not give its size; print full(H) or H.toarray(), or"
              + " save it to a file");
    }
    if (text.contains("][")) {
      text = C_SIZES.matcher(text).replaceAll("");
    }
    if (text.contains("np.")) {
      text = NUMPY_SCALAR.matcher(text).replaceAll("$1$2");
    }
    if (text.contains("/*")) {
      text = text.replaceAll("/\\*[^*]*+\\*/", " ");
    }
    if (text.contains("Z(")) {
      Matcher field = OTHER_FIELD.matcher(text);
      if (field.find()) {
        throw Caption.notBinary(line.number(), field.group(1));
      }
      text =
          GAP_ZERO
              .matcher(GAP_FACTOR.matcher(text).replaceAll(""))
              .replaceAll("0")
              .replace("Z(2)^0", "1")
              .replace("Z(2)", "1");
    }
    if (text.contains("\\")) {
      text =
          DISPLAY_MATH
              .matcher(text.replace("\\\\", ";"))
              .replaceAll(" ")
              .replace("\\[", "[")
              .replaceAll("\\\\begin\\{(\\w*matrix|array|tabular)}(\\{[lcr| ]*+})?", "[")
              .replaceAll("\\\\end\\{(\\w*matrix|array|tabular)}", "]")
              .replaceAll("\\\\(left|right).|\\\\hline|\\$", " ");
    }
    return text.strip();
  }

  /** The text without the mark that continues it on the next line, or null if it has none. */
  static @Nullable String continued(String text) {
    if (text.endsWith("\\") && !text.endsWith("\\\\")) {
      return text.substring(0, text.length() - 1);
    }
    if (text.endsWith("...")) {
      String before = text.substring(0, text.length() - 3);
      String bare = before.stripTrailing();
      char last = bare.isEmpty() ? ' ' : bare.charAt(bare.length() - 1);
      // Without a blank before them, the dots may be the zeros of a run such as 1.1...
      if (",;[".indexOf(last) >= 0 || (Character.isDigit(last) && before.contains(" "))) {
        return before + " ";
      }
    }
    return null;
  }

  private static String replaceStart(String text, Pattern start, String replacement) {
    return start.matcher(text).lookingAt() ? start.matcher(text).replaceFirst(replacement) : text;
  }
}
