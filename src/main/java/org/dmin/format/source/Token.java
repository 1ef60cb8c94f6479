package org.dmin.format.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.text.Line;
import org.jspecify.annotations.Nullable;

/**
 * A word or sign of source text.
 *
 * @param spaced whether a blank comes before it
 * @param depth the number of brackets round it; a bracket does not count itself
 * @param bits the entries of a token of kind BITS
 */
record Token(Kind kind, String text, int line, boolean spaced, int depth, @Nullable Row bits) {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SIGN,
    /** A brace that opens or closes a block of statements. */
    BRACE,
    /** A line's end within brackets. */
    BREAK,
    /** Many zeros and ones of a list, packed so that a large matrix takes little room. */
    BITS
  }

  boolean is(String sign) {
    return kind != Kind.STRING && kind != Kind.BRACE && text.equals(sign);
  }

  boolean isAny(Set<String> signs) {
    return kind != Kind.STRING && kind != Kind.BRACE && signs.contains(text);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean opens() {
    return kind == Kind.SIGN && text.length() == 1 && "([{⟨".contains(text);
  }

  boolean closes() {
    return kind == Kind.SIGN && text.length() == 1 && ")]}⟩".contains(text);
  }

  /** A refusal that names this token: "line 3: 'x' " and the cause. */
  BadInputException fault(String cause) {
    return Line.fault(line, Line.quote(text) + " " + cause);
  }

  BadInputException notUnderstood() {
    return is("...") ? Line.fault(line, Table.ELIDED) : fault("is not understood here");
  }

  /** The start of the text that the tokens came from. */
  static String text(List<Token> tokens) {
    return tokens.stream()
        .limit(100)
        .map(token -> (token.spaced ? " " : "") + token.text)
        .collect(Collectors.joining())
        .strip();
  }
}
