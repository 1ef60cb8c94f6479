package org.dmin.format;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Echelon;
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

  /**
   * The matrix of a code in this role, of full rank. H is the user's own checks, less the dependent
   * ones, where the code keeps them and none of their columns is punctured.
   */
  public BitMatrix matrixOf(LinearCode code) {
    return this == GENERATOR
        ? code.generator()
        : code.tannerGraph()
            .filter(graph -> graph.length() == graph.positions())
            .map(graph -> independentRows(graph.rows(), code.n() - code.k()))
            .orElseGet(code::parityCheck);
  }

  /** The rows that do not depend on those before them. */
  static BitMatrix independentRows(Matrix matrix, int rank) {
    if (rank == matrix.rows()) {
      return matrix.dense();
    }
    int[] inOrder = IntStream.range(0, matrix.rows()).toArray();
    int[] independent = Echelon.inPlace(matrix.transpose().dense(), inOrder).pivots();
    return BitMatrix.wrap(
        Arrays.stream(independent).mapToObj(matrix.dense()::row).toArray(long[][]::new),
        matrix.columns());
  }

  LinearCode codeOf(String name, Matrix matrix) {
    return this == GENERATOR
        ? LinearCode.ofGenerator(name, matrix.dense())
        : LinearCode.ofParityCheck(name, matrix);
  }
}
