package org.dmin.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Matrix;

/** One matrix of a file in the role that it is taken in: all that is known before elimination. */
public final class Reading {
  private final String name;
  private final Entry.Loaded loaded;
  private final Matrix matrix;
  private final Sending sending;
  private final boolean transposed;
  private final Role role;
  private final String reason;
  private final List<String> notes;

  Reading(
      String name,
      Entry.Loaded loaded,
      ReadOptions options,
      Role role,
      String reason,
      List<String> notes) {
    this.name = name;
    this.loaded = loaded;
    transposed = options.transpose();
    this.matrix = transposed ? loaded.matrix().transpose() : loaded.matrix();
    sending = options.sending();
    this.role = role;
    this.reason = reason;
    this.notes = notes;
  }

  /** The matrix, transposed if that was asked. Shared: never modify it. */
  public Matrix ones() {
    return matrix;
  }

  /** The same as packed rows. */
  public BitMatrix matrix() {
    return matrix.dense();
  }

  /** The columns that the file says are not sent. */
  public Optional<PositionList> pattern() {
    return loaded.puncturing().filter(_ -> !transposed).map(Entry.Puncturing::positions);
  }

  /** The matrix as the file has it. */
  public Entry.Loaded loaded() {
    return loaded;
  }

  /** What the user should know of how it was found. */
  public List<String> notes() {
    return notes;
  }

  public Role role() {
    return role;
  }

  /** The size of the circulants, if the file is a shift table. */
  public OptionalInt lifting() {
    return loaded.lifting();
  }

  /** Whether it has more rows than columns, and so may be stored transposed. */
  public boolean tall() {
    return matrix.rows() > matrix.columns();
  }

  /** Reduces the matrix to its code, heeding interrupts. The first note says how it was taken. */
  public CodeSource.Opened open() {
    LinearCode code;
    try {
      code = role.codeOf(name, matrix);
    } catch (BadInputException e) {
      String why =
          role == Role.GENERATOR
              ? "the generator matrix is all zero"
              : "taken as a parity-check matrix, "
                  + reason
                  + ", it has rank n = "
                  + matrix.columns();
      throw new BadInputException(
          e.getMessage() + " (" + why + (tall() ? "; " + tallNote() : "") + ")", e);
    }
    List<String> all = new ArrayList<>(List.of(summary(code)));
    all.addAll(notes);
    if (loaded.statedK().isPresent() && loaded.statedK().getAsInt() != code.k()) {
      all.add(
          "the file states k = "
              + loaded.statedK().getAsInt()
              + ", but the rank of the matrix gives k = "
              + code.k());
    }
    if (tall()) {
      all.add(tallNote());
    }
    return sending.apply(
        new CodeSource.Opened(code, all.stream().map(note -> name + ": " + note).toList()),
        name.startsWith(Samples.PREFIX) ? sending.nameFor(name) : name,
        pattern());
  }

  /**
   * A matrix of full rank for the code that {@link #open} gave. In the file's own role it is the
   * file's own rows, less the dependent ones, so that a sparse matrix stays sparse.
   */
  public BitMatrix matrixOf(LinearCode code, Role wanted) {
    return wanted == role && sending.isWhole()
        ? Role.independentRows(matrix, rank(code))
        : wanted.matrixOf(code);
  }

  private int rank(LinearCode code) {
    return role == Role.GENERATOR ? code.k() : code.n() - code.k();
  }

  private String summary(LinearCode code) {
    long zero = IntStream.range(0, matrix.rows()).filter(r -> matrix.weight(r) == 0).count();
    long dependent = matrix.rows() - rank(code) - zero;
    StringJoiner dropped = new StringJoiner(" and ").setEmptyValue("no rows");
    if (dependent > 0) {
      dropped.add(Sizes.count(dependent, "dependent row"));
    }
    if (zero > 0) {
      dropped.add(Sizes.count(zero, "zero row"));
    }
    return loaded.format()
        + (transposed ? ", transposed," : "")
        + " taken as the "
        + Sizes.shape(matrix.rows(), matrix.columns())
        + " "
        + role.word()
        + " matrix "
        + role.letter()
        + ", "
        + reason
        + ": n = "
        + code.n()
        + ", k = "
        + code.k()
        + ", "
        + dropped
        + " dropped";
  }

  private String tallNote() {
    return "the matrix has more rows than columns"
        + (transposed
            ? " now that it is transposed"
            : ", so it may be stored transposed (--transpose)");
  }
}
