package org.dmin.cli.code;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.format.CodeSource;
import org.dmin.format.MatrixFile;
import org.dmin.format.Reading;
import org.dmin.format.Role;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.dmin.run.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write a code's generator or parity-check matrix in a format of another program.")
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "CODE", description = "A spec or a matrix file.")
  private String source = "";

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "The file to write, or - for stdout. Its extension picks the format: .txt .csv .alist"
              + " .mtx .npy .g .magma.")
  private Path out = Path.of("-");

  @Option(
      names = "--matrix",
      paramLabel = "generator|parity-check",
      converter = CodeOptions.RoleConverter.class,
      description =
          "The matrix to write (default: as a G or H in OUT's name says; else parity-check for"
              + " alist and mtx, generator for the rest).")
  private @Nullable Role matrix;

  @Option(
      names = "--to",
      paramLabel = "bits|csv|alist|mtx|npy|gap|magma",
      description = "The format, whatever the extension (default: by extension, else bits).")
  private @Nullable OutputFormat to;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = to != null ? to : OutputFormat.of(out);
    Role role = matrix != null ? matrix : MatrixFile.roleInName(out).orElse(format.usualRole());
    if (out.toString().equals("-")) {
      format.write(read(role), role, console.out());
      return 0;
    }
    AtomicFile.checkWritable(out);
    BitMatrix rows = read(role);
    AtomicFile.write(out, stream -> format.write(rows, role, stream));
    console.note(
        "wrote the "
            + rows.rows()
            + " × "
            + rows.columns()
            + " "
            + role.word()
            + " matrix to "
            + out
            + " ("
            + format.title()
            + ")"
            + (format.readsBackAs(role, out) ? "" : "; read it back with --as " + role.word()));
    return 0;
  }

  private BitMatrix read(Role role) {
    Optional<MatrixFile> file = CodeSource.file(source, Path.of(""));
    if (file.isEmpty()) {
      return role.matrixOf(codeOptions.open(source, console));
    }
    Reading reading = file.get().read(codeOptions.options());
    CodeSource.Opened opened = reading.open();
    opened.notes().forEach(console::note);
    return reading.matrixOf(opened.code(), role);
  }
}
