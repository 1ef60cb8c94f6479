package org.dmin.format;

import java.util.ArrayList;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.jspecify.annotations.Nullable;

/**
 * How to read a matrix file. What is null is left to the file.
 *
 * @param role whether the matrix is G or H
 * @param lifting the size Z of the circulants of a shift table
 * @param entry which of the file's matrices, from 1
 * @param transpose whether the file's rows are the matrix's columns
 * @param blockRows how many of a shift table's block rows to take
 * @param sending what is punctured and shortened
 */
public record ReadOptions(
    @Nullable Role role,
    @Nullable Integer lifting,
    @Nullable Integer entry,
    boolean transpose,
    @Nullable Integer blockRows,
    Sending sending) {
  public static final ReadOptions DEFAULT = new ReadOptions(null, null, null, false);

  public ReadOptions {
    if (lifting != null && (lifting < 1 || lifting > LinearCode.MAX_LENGTH)) {
      throw new BadInputException(
          "the lifting size must be from 1 to " + LinearCode.MAX_LENGTH + ", not " + lifting);
    }
    if (entry != null && entry < 1) {
      throw new BadInputException("entries count from 1, so there is no entry " + entry);
    }
    if (blockRows != null && blockRows < 1) {
      throw new BadInputException("the number of block rows must be 1 or more, not " + blockRows);
    }
  }

  /** Options for the whole of a matrix. */
  public ReadOptions(
      @Nullable Role role, @Nullable Integer lifting, @Nullable Integer entry, boolean transpose) {
    this(role, lifting, entry, transpose, null, Sending.WHOLE);
  }

  public ReadOptions withRole(@Nullable Role value) {
    return new ReadOptions(value, lifting, entry, transpose, blockRows, sending);
  }

  public ReadOptions withLifting(@Nullable Integer value) {
    return new ReadOptions(role, value, entry, transpose, blockRows, sending);
  }

  public ReadOptions withEntry(@Nullable Integer value) {
    return new ReadOptions(role, lifting, value, transpose, blockRows, sending);
  }

  public ReadOptions withTranspose(boolean value) {
    return new ReadOptions(role, lifting, entry, value, blockRows, sending);
  }

  public ReadOptions withBlockRows(@Nullable Integer value) {
    return new ReadOptions(role, lifting, entry, transpose, value, sending);
  }

  public ReadOptions withSending(Sending value) {
    return new ReadOptions(role, lifting, entry, transpose, blockRows, value);
  }

  /** Refuses the options that would make another code of a CSS code's matrices. */
  void checkForCss(String name) {
    if (blockRows != null || !sending.isWhole()) {
      throw new BadInputException(
          name + ": a CSS code cannot be punctured, shortened or cut to block rows");
    }
  }

  /** The command-line arguments that ask for these options; none needs quoting. */
  public List<String> toArguments() {
    List<String> arguments = new ArrayList<>();
    if (role != null) {
      arguments.addAll(List.of("--as", role.word()));
    }
    if (lifting != null) {
      arguments.addAll(List.of("--lifting", lifting.toString()));
    }
    if (entry != null) {
      arguments.addAll(List.of("--entry", entry.toString()));
    }
    if (transpose) {
      arguments.add("--transpose");
    }
    if (blockRows != null) {
      arguments.addAll(List.of("--block-rows", blockRows.toString()));
    }
    if (!sending.punctureText().isEmpty()) {
      arguments.addAll(List.of("--puncture", sending.punctureText()));
    }
    if (!sending.shortened().isEmpty()) {
      arguments.addAll(List.of("--shorten", sending.shortened().toString()));
    }
    return List.copyOf(arguments);
  }
}
