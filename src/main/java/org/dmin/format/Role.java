package org.dmin.format;

import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Matrix;

/** What a matrix is to its code. */
public enum Role {
  /** The rows span the code. */
  GENERATOR("generator", "G"),
  /** The rows span the dual code. */
  PARITY_CHECK("parity-check", "H");

  private final String word;
  private final String letter;

  Role(String word, String letter) {
    this.word = word;
    this.letter = letter;
  }

  /** Reads a word or a letter, in any case. */
  public static Role parse(String text) {
    for (Role role : values()) {
      if (role.word.equalsIgnoreCase(text.replace('_', '-'))
          || role.letter.equalsIgnoreCase(text)) {
        return role;
      }
    }
    throw new BadInputException("'" + text + "' is neither generator nor parity-check");
  }

  /** The name on the command line. */
  public String word() {
    return word;
  }

  /** G or H. */
  public String letter() {
    return letter;
  }

  /** The matrix of a code in this role, of full rank. */
  public BitMatrix matrixOf(LinearCode code) {
    return this == GENERATOR ? code.generator() : code.parityCheck();
  }

  LinearCode codeOf(String name, Matrix matrix) {
    return this == GENERATOR
        ? LinearCode.ofGenerator(name, matrix.dense())
        : LinearCode.ofParityCheck(name, matrix);
  }
}
