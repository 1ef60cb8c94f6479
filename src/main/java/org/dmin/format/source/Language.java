package org.dmin.format.source;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.dmin.format.text.Line;

/** The language of a text, which decides what the same signs mean. The first that fits is taken. */
enum Language {
  R("[\\w\\]] *<- *[\\w.]+\\(|\\w\\[.*] *<- |\\bbyrow *=|\\b[cr]bind\\(|\\bmatrix\\(c\\("),
  GAP("\\bZ\\(2\\)|;;|MatCode\\(|\\b(Transposed|Identity|Null)Mat\\(|LoadPackage"),
  MAGMA("[\\w\\]>] *:=|LinearCode *<"),
  SAGE(
      "\\b(matrix|Matrix|vector|MatrixSpace) *\\("
          + " *(GF|F\\b|F2|K\\b|ZZ)|\\bcodes\\.|_matrix\\(GF|\\.<\\w"),
  PYTHON(
      "\\b(np|numpy|galois|scipy|sympy|torch)\\.|^ *(import \\w|from [\\w.]+ import|def \\w+\\()"
          + "|[\\w)]\\.(T\\b|\\w+\\()|\\barray\\(|\\bfor \\w+ in "),
  /** Also Java, JavaScript, Rust and Verilog. */
  C(
      "^ *(static|const|int|unsigned|u?int\\d+_t|bool|char|byte|public|private|final|assign|wire|reg"
          + "|logic|localparam|parameter|module)\\b.*[=;({]"),
  /** Also Octave, Julia and PARI. */
  MATLAB(
      "\\[ *[01] +[01]\\b|\\[.*[\\w')] *; *[\\w\\[]|\\[[^\\]]*; *$|^ *[01][ ,]+[01].*; *$"
          + "|\\b(eye|zeros|ones|reshape)\\(|^ *function\\b|\\w\\([^()]*[:,][^()]*\\) *=[^=]"),
  /** JSON, or mathematics as it is typed. Its lists behave like Python's. */
  PLAIN("");

  private static final int SNIFFED = 240;

  private final Pattern marks;

  Language(String marks) {
    this.marks = Pattern.compile(marks);
  }

  static Language of(List<Line> lines) {
    List<String> texts =
        lines.stream()
            .map(line -> line.text().substring(0, Math.min(line.text().length(), SNIFFED)))
            .filter(text -> text.chars().anyMatch(c -> c > '9'))
            .limit(5000)
            .toList();
    return Arrays.stream(values())
        .filter(language -> texts.stream().anyMatch(language.marks.asPredicate()))
        .findFirst()
        .orElse(PLAIN);
  }

  boolean isPython() {
    return this == PYTHON || this == SAGE;
  }

  boolean hasPythonLists() {
    return isPython() || this == PLAIN;
  }

  /** Whether a statement runs on to its semicolon. */
  boolean ignoresLineEnds() {
    return this == GAP || this == MAGMA || this == C;
  }

  /** The index of a first row. */
  int base() {
    return hasPythonLists() || this == C ? 0 : 1;
  }
}
