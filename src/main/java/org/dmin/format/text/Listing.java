package org.dmin.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of a script or a console's log as their program sees them: without prompts, with block
 * comments as line comments, and with the lines that a backslash continues joined.
 */
final class Listing {
  private static final int MAX_LINES = 2_000_000;
  private static final int MAX_CELL_LINES = 20;
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?:gap>|sage:|\\.{4}:| *+\\.{3}:|>++|K>>|julia>|octave:\\d++>|(?:In |Out)\\[\\d++]:"
              + "|\\.{3}(?= ++[\\[(\\]\\d]))(?: |$)|>>(?=\\p{L})");

  /** These comments open and close on lines of their own, and nest. */
  private static final Pattern OPENER = Pattern.compile("[%#]\\{|#=");

  private static final Pattern CLOSER = Pattern.compile("[%#]}|=#");

  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder continued = new StringBuilder();
  private int continuedFrom;
  private int nesting;
  private String awaited = "";
  private int opened;

  private Listing() {}

  static List<Line> lines(Text text) {
    Listing listing = new Listing();
    text.lines().forEach(listing::take);
    if (!listing.continued.isEmpty()) {
      listing.add(Line.of(listing.continuedFrom, listing.continued.toString()));
    }
    if (!listing.awaited.isEmpty() || listing.nesting > 0) {
      throw Line.fault(listing.opened, "the comment that opens here is never closed");
    }
    return listing.lines;
  }

  private void take(Line line) {
    String raw = line.raw();
    boolean mark = line.text().isEmpty() && OPENER.matcher(line.comment()).matches();
    if (mark || nesting > 0) {
      opened = nesting == 0 ? line.number() : opened;
      nesting += mark ? 1 : CLOSER.matcher(raw.strip()).matches() ? -1 : 0;
      addComment(line.number(), raw);
      return;
    }
    Matcher prompt = PROMPT.matcher(raw);
    String text = withoutBlocks(line, prompt.lookingAt() ? raw.substring(prompt.end()) : raw);
    String end = text.stripTrailing();
    if (end.endsWith("\\") && !end.endsWith("\\\\") && line.comment().isEmpty()) {
      continuedFrom = continued.isEmpty() ? line.number() : continuedFrom;
      continued.append(end, 0, end.length() - 1);
    } else if (opensCell(continued.isEmpty() ? text : continued + text)
        && (continued.isEmpty() || line.number() < continuedFrom + MAX_CELL_LINES)) {
      continuedFrom = continued.isEmpty() ? line.number() : continuedFrom;
      continued.append(text).append(' ');
    } else if (!continued.isEmpty()) {
      add(Line.of(continuedFrom, continued + text));
      continued.setLength(0);
    } else {
      add(text.equals(raw) ? line : Line.of(line.number(), text));
    }
  }

  /** Whether a spreadsheet's line ends inside a quoted cell, which has a line break in it. */
  private static boolean opensCell(String text) {
    int quote = text.lastIndexOf('"');
    return quote >= 0
        && text.chars().filter(c -> c == '"').count() % 2 == 1
        && (quote == 0 || ",;\t".indexOf(text.charAt(quote - 1)) >= 0)
        && text.substring(0, quote).chars().noneMatch(c -> "=([#%".indexOf(c) >= 0);
  }

  /** Takes out the block comments of C, Magma and Mathematica. */
  private String withoutBlocks(Line line, String text) {
    if (awaited.isEmpty() && text.indexOf('*') < 0) {
      return text;
    }
    StringBuilder kept = new StringBuilder();
    StringBuilder comment = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!awaited.isEmpty()) {
        if (text.startsWith(awaited, i)) {
          awaited = "";
          kept.append(' ');
          i++;
        } else {
          comment.append(c);
        }
      } else if (!quoted
          && ((text.startsWith("/*", i) && (i == 0 || !Character.isLetter(text.charAt(i - 1))))
              || text.startsWith("(* ", i))) {
        awaited = c == '/' ? "*/" : "*)";
        opened = line.number();
        i++;
      } else if (!quoted
          && (c == '#' || text.startsWith("//", i) || (c == '%' && kept.toString().isBlank()))) {
        kept.append(text, i, text.length());
        break;
      } else {
        quoted ^= c == '"';
        kept.append(c);
      }
    }
    if (kept.toString().isBlank()) {
      addComment(line.number(), comment.toString());
    }
    return kept.toString();
  }

  /** What is commented out as a block may be another matrix, whose label must not count. */
  private void addComment(int number, String text) {
    if (!text.contains("=") && !text.isBlank()) {
      add(Line.of(number, "# " + text));
    }
  }

  private void add(Line line) {
    if (lines.size() == MAX_LINES) {
      throw line.fault("there are too many rows for a file of matrices");
    }
    if (!line.isBlank() || lines.isEmpty() || !lines.getLast().isBlank()) {
      lines.add(line);
    }
  }
}
