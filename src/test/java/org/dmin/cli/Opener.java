package org.dmin.cli;

import java.nio.file.Path;
import org.dmin.cli.common.CodeOptions;
import org.dmin.code.LinearCode;
import org.dmin.format.CodeSource;
import picocli.CommandLine;

/** Opens a file with options as the command line takes them. */
public final class Opener {
  private Opener() {}

  public static LinearCode open(Path file, String options) {
    CodeOptions parsed =
        CommandLine.populateCommand(
            new CodeOptions(), options.isBlank() ? new String[0] : options.split(" ", -1));
    return CodeSource.open(
            file.getFileName().toString(), parsed.options(), file.toAbsolutePath().getParent())
        .code();
  }
}
