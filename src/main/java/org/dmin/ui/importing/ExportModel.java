package org.dmin.ui.importing;

import java.nio.file.Path;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.format.MatrixFile;
import org.dmin.format.Reading;
import org.dmin.format.Role;
import org.dmin.format.write.OutputFormat;
import org.dmin.run.AtomicFile;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The state of the export dialog. */
final class ExportModel {
  final ObjectProperty<Role> role = new SimpleObjectProperty<>(Role.GENERATOR);

  /** Of a CSS code, the checks to write. */
  final ObjectProperty<Pauli> checks = new SimpleObjectProperty<>(Pauli.X);

  final ObjectProperty<OutputFormat> format = new SimpleObjectProperty<>(OutputFormat.BITS);
  final StringProperty problem = new SimpleStringProperty("");

  private final LinearCode code;
  private final Worker worker;

  private final @Nullable Reading origin;

  /** {@code origin} is the matrix that the code was read from, where that is at hand. */
  ExportModel(LinearCode code, @Nullable Reading origin, Worker worker) {
    this.origin = origin;
    if (origin != null) {
      role.set(origin.role());
    }
    this.code = code;
    this.worker = worker;
  }

  ObservableValue<String> description() {
    if (code.css().isPresent()) {
      return checks.map(
          type ->
              code.css().get().checks(type).checks()
                  + " × "
                  + code.n()
                  + ": the checks as they were given.");
    }
    return Bindings.createStringBinding(
        () ->
            (role.get() == Role.GENERATOR ? code.k() : code.n() - code.k())
                + " × "
                + code.n()
                + (isAsRead()
                    ? ": the rows that were read, less any dependent ones."
                    : ", in systematic form and in the code's own column order."),
        role);
  }

  private boolean isAsRead() {
    return (origin != null && origin.role() == role.get() && origin.ones().columns() == code.n())
        || (role.get() == Role.PARITY_CHECK
            && code.tannerGraph().filter(graph -> graph.positions() == code.n()).isPresent());
  }

  /** A name whose G or H tells a reader, dmin too, what the matrix is. */
  String suggestedName() {
    String stem =
        Wording.codeName(code.name())
            .replaceFirst("^sample:", "")
            .replaceFirst("\\.\\w+$", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-");
    if (code.css().isPresent()) {
      return stem + "-H" + checks.get() + "." + format.get().extension();
    }
    String end = "-" + role.get().letter() + "." + format.get().extension();
    return (MatrixFile.roleInName(Path.of(stem + end)).isPresent()
                && !stem.endsWith("-" + role.get().letter())
            ? stem
            : "code-" + code.n() + "-" + code.k())
        + end;
  }

  /** Writes in the background; a cancelled or failed export leaves the file as it was. */
  void write(Path file, Runnable written) {
    Role chosenRole = code.css().isPresent() ? Role.PARITY_CHECK : role.get();
    Pauli type = checks.get();
    OutputFormat chosenFormat = format.get();
    problem.set("");
    worker.start(
        "Writing…",
        reports -> {
          try {
            AtomicFile.write(
                file,
                out ->
                    chosenFormat.write(
                        code.css().isPresent()
                            ? code.css().get().checks(type).matrix()
                            : origin == null
                                ? chosenRole.matrixOf(code)
                                : origin.matrixOf(code, chosenRole),
                        chosenRole,
                        out));
            reports.execute(written);
          } catch (RuntimeException | OutOfMemoryError e) {
            reports.execute(() -> problem.set(Wording.sentence(Ui.describe(e))));
          }
          reports.execute(() -> worker.describe(""));
        });
  }
}
