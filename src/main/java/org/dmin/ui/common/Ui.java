package org.dmin.ui.common;

import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.dmin.code.BadInputException;
import org.dmin.run.AtomicFile;

/**
 * What every feature of the window is handed.
 *
 * @param background for work that must stay off the JavaFX thread
 * @param foreground runs a task on the JavaFX thread
 */
public record Ui(
    Dialogs dialogs,
    ObjectProperty<Theme> theme,
    Executor background,
    Executor foreground,
    ObjectProperty<ChartExport> chartExport) {

  public Ui(
      Dialogs dialogs, ObjectProperty<Theme> theme, Executor background, Executor foreground) {
    this(dialogs, theme, background, foreground, new SimpleObjectProperty<>(ChartExport.DEFAULT));
  }

  /**
   * Does the work in the background and hands over its value; a failure is shown under the title.
   */
  public <T> void compute(String failureTitle, Supplier<T> work, Consumer<T> then) {
    background.execute(
        () -> {
          try {
            T value = work.get();
            foreground.execute(() -> then.accept(value));
          } catch (RuntimeException | OutOfMemoryError e) {
            foreground.execute(() -> dialogs.error(failureTitle, describe(e)));
          }
        });
  }

  /** Asks for a file and writes UTF-8 text to it, atomically and in the background. */
  public void exportText(String title, String suggestedName, AtomicFile.Content<Writer> content) {
    export(title, suggestedName, path -> AtomicFile.writeText(path, content));
  }

  /** The same for bytes. */
  public void exportBytes(
      String title, String suggestedName, AtomicFile.Content<OutputStream> content) {
    export(title, suggestedName, path -> AtomicFile.write(path, content));
  }

  /** Puts text on the clipboard and says so: "Copied " and then {@code what}. */
  public void copy(String what, String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    dialogs.inform("Copied " + what);
  }

  /** A failure in one line for the user. */
  public static String describe(Throwable failure) {
    return switch (failure) {
      case BadInputException e -> String.valueOf(e.getMessage());
      case OutOfMemoryError _ -> "out of memory; allow more with DMIN_JAVA_OPTS=-Xmx8g";
      default -> "internal error, please report it: " + failure;
    };
  }

  private void export(String title, String suggestedName, Consumer<Path> write) {
    dialogs
        .saveFile(title, suggestedName.replaceAll("[^\\p{L}\\p{N}._]+", "-"))
        .ifPresent(
            path ->
                compute(
                    "The file was not written",
                    () -> {
                      write.accept(path);
                      return path;
                    },
                    _ -> dialogs.inform("Saved " + path)));
  }
}
