package org.dmin.cli.common;

import java.nio.file.Path;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.format.Sending;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how to read a matrix file. */
public final class CodeOptions {
  @Option(
      names = "--as",
      paramLabel = "generator|parity-check",
      converter = RoleConverter.class,
      description =
          "What a file's matrix is (default: as its label or name says; else parity-check for"
              + " sparse formats and shift tables, generator for dense ones).")
  private @Nullable Role role;

  @Option(
      names = "--lifting",
      paramLabel = "Z",
      description =
          "Read the file as a table of shifts of Z x Z circulants; of a 5G base graph, Z also picks"
              + " the set.")
  private @Nullable Integer lifting;

  @Option(
      names = "--entry",
      paramLabel = "N",
      description = "Which of a file's matrices to read, from 1.")
  private @Nullable Integer entry;

  @Option(names = "--transpose", description = "Take a file's rows as the matrix's columns.")
  private boolean transpose;

  @Option(
      names = "--block-rows",
      paramLabel = "R",
      description =
          "Of a 5G base graph or a shift table, take the first R block rows and the columns that"
              + " they use.")
  private @Nullable Integer blockRows;

  @Option(
      names = "--puncture",
      paramLabel = "LIST|file",
      description =
          "Leave these positions unsent, such as 0-767,900; 'file' takes the file's own pattern.")
  private String puncture = "";

  @Option(
      names = "--shorten",
      paramLabel = "LIST",
      description = "Fix these positions to 0 and leave them unsent. Both lists count from 0.")
  private String shorten = "";

  public ReadOptions options() {
    return new ReadOptions(
        role, lifting, entry, transpose, blockRows, Sending.parse(puncture, shorten));
  }

  /** Opens a spec or a file, and says on stderr how a file was read. */
  public LinearCode open(String source, Console console) {
    CodeSource.Opened opened = CodeSource.open(source, options(), Path.of(""));
    opened.notes().forEach(console::note);
    return opened.code();
  }

  /** Reads generator, parity-check, G or H. */
  public static final class RoleConverter implements CommandLine.ITypeConverter<Role> {
    @Override
    public Role convert(String text) {
      try {
        return Role.parse(text);
      } catch (BadInputException e) {
        throw new CommandLine.TypeConversionException(e.getMessage());
      }
    }
  }
}
