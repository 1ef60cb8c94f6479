package org.dmin.cli.code;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.code.BadInputException;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.format.CodeSource;
import org.dmin.format.MatrixFile;
import org.dmin.format.Reading;
import org.dmin.format.Role;
import org.dmin.format.css.CssReading;
import org.dmin.format.css.CssSource;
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

  @Option(
      names = "--checks",
      paramLabel = "X|Z",
      description =
          "Of a CSS code, the checks to write (default: as an hx or hz in OUT's name says).")
  private @Nullable Pauli checks;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    OutputFormat format = to != null ? to : OutputFormat.of(out);
    Pauli type =
        checks != null
            ? checks
            : CssReading.typeInName(String.valueOf(out.getFileName())).orElse(null);
    Role role =
        matrix != null
            ? matrix
            : checks != null
                ? Role.PARITY_CHECK
                : MatrixFile.roleInName(out).orElse(format.usualRole());
    if (out.toString().equals("-")) {
      format.write(read(role, type), role, console.out());
      return 0;
    }
    AtomicFile.checkWritable(out);
    BitMatrix rows = read(role, type);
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

  private BitMatrix read(Role role, @Nullable Pauli type) {
    Optional<MatrixFile> file =
        CssSource.matches(source) ? Optional.empty() : CodeSource.file(source, Path.of(""));
    CodeSource.Opened opened;
    Function<LinearCode, BitMatrix> classical = role::matrixOf;
    if (file.isEmpty()) {
      opened = CodeSource.open(source, codeOptions.options(), Path.of(""));
    } else if (file.get().css(codeOptions.options()).isPresent()) {
      opened = file.get().open(codeOptions.options());
    } else {
      Reading reading = file.get().read(codeOptions.options());
      opened = reading.open();
      classical = code -> reading.matrixOf(code, role);
    }
    opened.notes().forEach(console::note);
    CssCode css = opened.code().css().orElse(null);
    if (css == null && checks != null) {
      throw new BadInputException("--checks needs a CSS code, but " + source + " is classical");
    }
    if (css == null) {
      return classical.apply(opened.code());
    }
    if (type == null || role != Role.PARITY_CHECK) {
      throw new BadInputException(
          "a CSS code has two check matrices and no generator; choose one with --checks X or"
              + " --checks Z");
    }
    return css.checks(type).matrix();
  }
}
