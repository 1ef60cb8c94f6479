package org.dmin.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.code.Shortening;

/**
 * The positions of a code that are not sent. Both lists count in the code as it was read.
 *
 * @param byFile whether the file's own pattern says what is punctured
 */
public record Sending(PositionList punctured, boolean byFile, PositionList shortened) {
  public static final Sending WHOLE = new Sending(PositionList.NONE, false, PositionList.NONE);

  private static final String FILE = "file";

  /** From the texts of {@code --puncture} and {@code --shorten}; blank stands for none. */
  public static Sending parse(String puncture, String shorten) {
    boolean byFile = puncture.strip().equalsIgnoreCase(FILE);
    return new Sending(
        byFile ? PositionList.NONE : list("puncture", puncture), byFile, list("shorten", shorten));
  }

  private static PositionList list(String verb, String text) {
    try {
      return PositionList.parse(text);
    } catch (BadInputException e) {
      throw cannot(verb, e);
    }
  }

  public boolean isWhole() {
    return equals(WHOLE);
  }

  /** What {@link #parse} takes. */
  public String punctureText() {
    return byFile ? FILE : punctured.toString();
  }

  /** The code as it is sent, under a new name, with notes on what that did to it. */
  CodeSource.Opened apply(CodeSource.Opened whole, String name, Optional<PositionList> pattern) {
    if (isWhole()) {
      return whole;
    }
    LinearCode code = whole.code();
    List<String> said = new ArrayList<>();
    LinearCode sent;
    try {
      if (byFile && pattern.isEmpty()) {
        throw new BadInputException(
            "it has no puncturing pattern of its own; list the positions, as in 0-767,900");
      }
      int[] unsent = positions("puncture", byFile ? pattern.get() : punctured, code);
      int[] zero = positions("shorten", shortened, code);
      LinearCode shorter =
          zero.length == 0 ? code : Shortening.of(code, "once shortened, it", new int[0], zero);
      sent = unsent.length == 0 ? shorter : Shortening.of(code, "once punctured, it", unsent, zero);
      said.add(summary(unsent.length, zero.length, sent));
      if (sent.k() < shorter.k()) {
        said.add(
            ("puncturing loses dimension, from k = %d to %d: some nonzero codewords lie on"
                    + " punctured positions alone and are sent as zero; d is that of the words as"
                    + " sent")
                .formatted(shorter.k(), sent.k()));
      }
    } catch (BadInputException e) {
      throw new BadInputException(code.name() + ": " + e.getMessage(), e);
    }
    List<String> notes = new ArrayList<>(whole.notes());
    said.forEach(note -> notes.add(code.name() + ": " + note));
    return new CodeSource.Opened(sent.named(name), notes);
  }

  /** The name for a spec or a sample, whose own name would rebuild the whole code. */
  String nameFor(String source) {
    return (shortened.isEmpty() ? "" : "shortened ")
        + (byFile || !punctured.isEmpty() ? "punctured " : "")
        + source;
  }

  private String summary(int unsent, int zero, LinearCode sent) {
    List<String> parts = new ArrayList<>();
    if (unsent > 0 || zero == 0) {
      parts.add(Sizes.count(unsent, "position") + " punctured" + (byFile ? " by its pattern" : ""));
    }
    if (zero > 0) {
      parts.add(Sizes.count(zero, "position") + " shortened");
    }
    return "with %s, it is sent with n = %d, k = %d; a word's positions count the sent ones from 0"
        .formatted(String.join(" and ", parts), sent.n(), sent.k());
  }

  private static int[] positions(String verb, PositionList list, LinearCode code) {
    try {
      return list.below(code.n());
    } catch (BadInputException e) {
      throw cannot(verb, e);
    }
  }

  private static BadInputException cannot(String verb, BadInputException cause) {
    return new BadInputException("cannot " + verb + ": " + cause.getMessage(), cause);
  }
}
