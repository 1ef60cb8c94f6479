package org.dmin.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.dmin.code.PositionList;
import org.dmin.gf2.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * One matrix of a file. It is checked only when loaded, so that a bad one does not spoil the rest.
 *
 * @param title what tells it from the others, in a list
 * @param label the role that the file gives it
 * @param holds what its values are, where a file keeps other data beside its codes
 * @param transposed whether the file labels it as the transpose of its matrix
 */
public record Entry(
    String title,
    Optional<Role> label,
    Holds holds,
    Standing standing,
    boolean transposed,
    Loader loader) {
  public Entry(String title, Optional<Role> label, Holds holds, Loader loader) {
    this(title, label, holds, Standing.MATRIX, false, loader);
  }

  public Entry(String title, Optional<Role> label, Loader loader) {
    this(title, label, Holds.BITS, loader);
  }

  /** The kinds of values, the likeliest to be a code first. */
  public enum Holds {
    BITS,
    WHOLE_NUMBERS,
    UNKNOWN,
    OTHER
  }

  /** What a matrix is to the text that holds it, the likeliest to be meant first. */
  public enum Standing {
    /** The text asks for its minimum distance. */
    ASKED,
    /** The text makes a code of it. */
    CODE,
    MATRIX,
    /** Another matrix is built from it, or replaces it. */
    PART,
    /** A single row that is more likely a message, a polynomial or a weight distribution. */
    ASIDE
  }

  /** Builds the matrix. The role is the one stated by the user, a label or the file's name. */
  public interface Loader {
    Loaded load(@Nullable Integer lifting, @Nullable Role role);
  }

  /**
   * A matrix as its file has it.
   *
   * @param format the name of the format, as a noun
   * @param usualRole what such files hold, where nothing says otherwise
   * @param statedK the dimension that the file claims
   * @param lifting the size of the circulants, if it was a shift table
   */
  public record Loaded(
      Matrix matrix,
      String format,
      Role usualRole,
      OptionalInt statedK,
      OptionalInt lifting,
      Optional<Puncturing> puncturing,
      List<String> notes) {
    public Loaded(
        Matrix matrix, String format, Role usualRole, OptionalInt statedK, List<String> notes) {
      this(matrix, format, usualRole, statedK, OptionalInt.empty(), Optional.empty(), notes);
    }
  }

  /**
   * The columns that a file says are not sent.
   *
   * @param unapplied the note for a reading that leaves them in
   */
  public record Puncturing(PositionList positions, String unapplied) {}

  /** The only matrix of a file. */
  public static Entry only(Optional<Role> label, Loaded loaded) {
    return new Entry(
        Sizes.shape(loaded.matrix().rows(), loaded.matrix().columns()), label, (_, _) -> loaded);
  }
}
