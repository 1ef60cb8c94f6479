package org.dmin.run;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps users' text as text in a command line or a script. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_./,:=+@-]+");

  private Shell() {}

  /** Whether a text is one word as it stands. */
  public static boolean isPlain(String text) {
    return PLAIN.matcher(text).matches();
  }

  /** One word for bash, on one line. */
  public static String quote(String text) {
    if (isPlain(text)) {
      return text;
    }
    StringBuilder word = new StringBuilder("'");
    text.chars()
        .forEach(
            c ->
                word.append(
                    c == '\''
                        ? "'\\''"
                        : c < ' ' || c == 0x7f
                            ? "'$'\\x" + HexFormat.of().toHexDigits((byte) c) + "''"
                            : String.valueOf((char) c)));
    return word.append('\'').toString();
  }
}
