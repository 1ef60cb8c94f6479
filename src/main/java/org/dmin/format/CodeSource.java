package org.dmin.format;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.css.CssSource;

/** Opens what a user calls a code: a spec, a file or a sample. */
public final class CodeSource {
  private CodeSource() {}

  /** A code, with one line for each thing the user should know of how it was read. */
  public record Opened(LinearCode code, List<String> notes) {}

  /** A relative file name counts from {@code folder}. A file's code is named {@code source}. */
  public static Opened open(String source, ReadOptions options, Path folder) {
    if (CssSource.matches(source) && !isFile(source, folder)) {
      options.checkForCss(source);
      return CssSource.open(source, options, folder);
    }
    return file(source, folder)
        .map(file -> file.open(options))
        .orElseGet(() -> openSpec(source, options));
  }

  private static Opened openSpec(String spec, ReadOptions options) {
    if (options.blockRows() != null) {
      throw new BadInputException(spec + " is a spec, not a shift table, so it has no block rows");
    }
    Sending sending = options.sending();
    List<String> unused = options.withSending(Sending.WHOLE).toArguments();
    String note = spec + " is a spec, not a file, so " + String.join(" ", unused) + " was not used";
    Opened whole = new Opened(CodeSpec.parse(spec), unused.isEmpty() ? List.of() : List.of(note));
    return sending.apply(whole, sending.nameFor(whole.code().name()), Optional.empty());
  }

  /** The file or sample that {@code source} names; empty where it is a spec, which comes first. */
  public static Optional<MatrixFile> file(String source, Path folder) {
    Optional<Path> path = existing(source, folder);
    boolean spec = CodeSpec.isSpec(source);
    // bch:15,7.alist is a file, but a file that is named like a whole spec must not shadow it.
    if (path.isPresent() && (!spec || source.contains(".") || !source.contains(":"))) {
      return Optional.of(MatrixFile.read(path.get(), source));
    }
    if (spec) {
      return Optional.empty();
    }
    if (isSample(source)) {
      return Optional.of(Samples.read(source.substring(Samples.PREFIX.length())));
    }
    throw new BadInputException(
        "'"
            + source
            + "' is neither a file nor a code spec"
            + (source.matches(".*[./\\\\].*")
                ? ""
                : "; specs look like " + String.join("  ", CodeSpec.EXAMPLES)));
  }

  /** Whether {@code source} names a sample, or a file that exists. */
  public static boolean isFile(String source, Path folder) {
    return existing(source, folder).isPresent() || isSample(source);
  }

  private static boolean isSample(String source) {
    return source.regionMatches(true, 0, Samples.PREFIX, 0, Samples.PREFIX.length());
  }

  private static Optional<Path> existing(String source, Path folder) {
    try {
      return source.isBlank()
          ? Optional.empty()
          : Optional.of(folder.resolve(source)).filter(path -> !Files.notExists(path));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
