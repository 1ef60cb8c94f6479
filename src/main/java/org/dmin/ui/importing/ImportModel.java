package org.dmin.ui.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.format.MatrixFile;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.format.Sending;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The state of the preview dialog. Every change of an option reads again, in the background. */
final class ImportModel {
  private static final String PASTED = "pasted matrix";

  private final Worker worker;
  private final ObjectProperty<Preview> preview;
  private ReadOptions options;
  private @Nullable Path path;
  private @Nullable Supplier<MatrixFile> source;
  private String name = PASTED;

  /** Why the text in a field cannot be used, by field. */
  private final Map<String, String> problems = new TreeMap<>();

  ImportModel(Worker worker, ReadOptions options) {
    this.worker = worker;
    this.options = options;
    preview = new SimpleObjectProperty<>(Preview.nothing(options));
  }

  ReadOnlyObjectProperty<Preview> preview() {
    return preview;
  }

  ReadOnlyStringProperty activity() {
    return worker.activity();
  }

  ReadOptions options() {
    return options;
  }

  void setFile(Path file) {
    path = file;
    name = file.toString();
    source = () -> MatrixFile.read(file, file.toString());
    read();
  }

  void setText(String text) {
    source = text.isBlank() ? null : () -> MatrixFile.ofText(PASTED, text);
    read();
  }

  /** Switches the role of the matrix shown, and not to another entry that has that role. */
  void setRole(Role role) {
    Preview shown = preview.get();
    options =
        (shown.choices().isEmpty() ? options : withChoice(shown, shown.choice())).withRole(role);
    read();
  }

  /** Chooses from {@link Preview#choices}. The new entry's own label decides its role. */
  void setChoice(int index) {
    Preview shown = preview.get();
    options = withChoice(shown, index);
    if ((shown.holdsCss() && index == 0)
        || (shown.file() != null && shown.file().labelsRole(options))) {
      options = options.withRole(null);
    }
    read();
  }

  void setTranspose(boolean transpose) {
    options = options.withTranspose(transpose);
    read();
  }

  /** Blank text leaves the lifting size to the file. */
  void setLifting(String text) {
    change("lifting", () -> options.withLifting(count(text, "the lifting size")));
  }

  /** Blank text takes them all. */
  void setBlockRows(String text) {
    change("block rows", () -> options.withBlockRows(count(text, "the number of block rows")));
  }

  void setSending(String puncture, String shorten) {
    change("sending", () -> options.withSending(Sending.parse(puncture, shorten)));
  }

  private void change(String field, Supplier<ReadOptions> changed) {
    try {
      options = changed.get();
      problems.remove(field);
    } catch (BadInputException e) {
      problems.put(field, String.valueOf(e.getMessage()));
    }
    read();
  }

  private static @Nullable Integer count(String text, String what) {
    if (text.isBlank()) {
      return null;
    }
    int value = text.strip().matches("\\d{1,9}") ? Integer.parseInt(text.strip()) : 0;
    if (value < 1 || value > LinearCode.MAX_LENGTH) {
      throw new BadInputException(
          what + " must be a whole number from 1 to " + LinearCode.MAX_LENGTH);
    }
    return value;
  }

  /** The notes, or else the problem, as sentences without the file's name or command-line hints. */
  List<String> remarks() {
    Preview shown = preview.get();
    List<String> lines =
        shown.opened() != null
            ? shown.opened().notes()
            : shown.problem().isEmpty() ? List.of() : List.of(shown.problem());
    return lines.stream()
        .map(
            line ->
                Wording.sentence(
                    line.replace(name + ": ", "")
                        .replace(name + " has", "the code has")
                        .replaceAll(" \\(--[^)]*\\)", "")))
        .toList();
  }

  /** The code that is shown, unless a newer reading is under way. */
  Optional<Imported> result() {
    Preview shown = preview.get();
    return Optional.ofNullable(shown.opened())
        .filter(_ -> activity().get().isEmpty())
        .map(opened -> new Imported(opened.code(), opened.notes(), path, shown.options()));
  }

  void cancel() {
    worker.cancel();
  }

  private ReadOptions withChoice(Preview shown, int index) {
    int entry = index + shown.firstChoice();
    return options.withEntry(entry == 0 ? null : entry);
  }

  private void read() {
    Supplier<MatrixFile> from = source;
    ReadOptions asked = options;
    if (from == null || !problems.isEmpty()) {
      worker.cancel();
      preview.set(
          new Preview(
              asked,
              from == null ? null : preview.get().file(),
              null,
              null,
              null,
              String.join("; ", problems.values())));
      return;
    }
    worker.start(
        "Reading…",
        reports -> {
          Preview done =
              Preview.of(
                  from,
                  asked,
                  partial -> reports.execute(() -> show(partial, "Computing the rank…")));
          reports.execute(() -> show(done, ""));
        });
  }

  private void show(Preview next, String activity) {
    MatrixFile file = next.file();
    if (file != null) {
      source = () -> file;
      if (path == null && next.choice() >= Math.max(1, next.choices().size())) {
        // The text was edited, and the chosen entry is gone.
        options = options.withEntry(null);
        read();
        return;
      }
    }
    worker.describe(activity);
    preview.set(next);
  }
}
