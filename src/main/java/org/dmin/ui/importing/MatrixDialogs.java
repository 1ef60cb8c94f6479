package org.dmin.ui.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.format.ReadOptions;
import org.dmin.format.Reading;
import org.dmin.format.write.OutputFormat;
import org.dmin.ui.common.Widgets;

/**
 * The dialogs that bring a matrix in and write one out. Call them on the JavaFX thread. Each takes
 * its owner's stylesheets, works in the background and shows its own errors. A callback runs on the
 * JavaFX thread, and only if the user accepts.
 */
public final class MatrixDialogs {
  private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);
  private static final ButtonType EXPORT = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);

  /** The key under which a window keeps the folder of its last matrix file. */
  private static final String FOLDER = "dmin.matrixFolder";

  /**
   * The key of the last preview accepted, whose rows an export keeps, so that sparse stays sparse.
   */
  private static final String ACCEPTED = "dmin.matrixAccepted";

  private MatrixDialogs() {}

  /** Asks for a file, then previews it. */
  public static void chooseFile(Window owner, Consumer<Imported> onOpen) {
    File file = chooser(owner, "Open a matrix").showOpenDialog(owner);
    if (file != null) {
      openFile(owner, file.toPath(), ReadOptions.DEFAULT, onOpen);
    }
  }

  /** Previews a file that was dropped or named, starting from these options. */
  public static void openFile(
      Window owner, Path file, ReadOptions options, Consumer<Imported> onOpen) {
    remember(owner, file);
    ImportModel model = new ImportModel(Worker.standard(), options);
    preview(owner, "Open " + file.getFileName(), model, onOpen);
    model.setFile(file);
  }

  /** Offers a paste box with a preview. It starts with {@code text}, which may be empty. */
  public static void paste(Window owner, String text, Consumer<Imported> onOpen) {
    ImportModel model = new ImportModel(Worker.standard(), ReadOptions.DEFAULT);
    PasteBox box = new PasteBox(model::setText);
    Label formats = Widgets.styled(new Label(PasteBox.FORMATS), "hint");
    formats.setId("import-formats");
    formats.setWrapText(true);
    formats.setMinHeight(Region.USE_PREF_SIZE);
    formats.setPrefWidth(800);
    preview(owner, "Paste a matrix", model, onOpen, box, formats);
    box.paste(text);
    Platform.runLater(box::requestFocus);
  }

  /** Writes G or H of a code in a format of the user's choice, and reports the file written. */
  public static void export(Window owner, LinearCode code, Consumer<Path> onWritten) {
    Worker worker = Worker.standard();
    Reading origin =
        owner.getProperties().get(ACCEPTED) instanceof Preview last
                && last.opened() != null
                && last.opened().code().equals(code)
            ? last.reading()
            : null;
    ExportModel model = new ExportModel(code, origin, worker);
    RoleSwitch role = new RoleSwitch(model.role::set);
    role.show(model.role.get());
    ComboBox<OutputFormat> format =
        Widgets.named(
            new ComboBox<>(FXCollections.observableArrayList(OutputFormat.values())),
            "export-format",
            "Format");
    format.setConverter(Widgets.shownAs(each -> each.title() + " (." + each.extension() + ")"));
    format.valueProperty().bindBidirectional(model.format);
    format.setMaxWidth(Double.MAX_VALUE);
    VBox content =
        new VBox(
            10,
            code.css().isPresent() ? checksList(model) : role,
            format,
            Widgets.note(model.description(), "hint"),
            Widgets.note(model.problem, "problem"),
            progress(worker.activity()));
    content.setPrefSize(400, 170);
    Dialog<ButtonType> dialog = dialog(owner, "Export matrix", content, EXPORT);
    Node button = dialog.getDialogPane().lookupButton(EXPORT);
    button.disableProperty().bind(worker.activity().isNotEmpty());
    // The dialog stays open while it writes, to show a failure and to offer Cancel.
    button.addEventFilter(
        ActionEvent.ACTION,
        event -> {
          event.consume();
          FileChooser chooser = chooser(owner, "Export matrix");
          chooser.setInitialFileName(model.suggestedName());
          File file = chooser.showSaveDialog(content.getScene().getWindow());
          if (file != null) {
            remember(owner, file.toPath());
            model.write(
                file.toPath(),
                () -> {
                  dialog.close();
                  onWritten.accept(file.toPath());
                });
          }
        });
    dialog.setOnHidden(_ -> worker.cancel());
    dialog.show();
  }

  private static Node checksList(ExportModel model) {
    ComboBox<Pauli> checks =
        Widgets.named(
            new ComboBox<>(FXCollections.observableArrayList(Pauli.values())),
            "export-checks",
            "Checks");
    checks.setConverter(Widgets.shownAs(type -> "The " + type + " checks, H_" + type));
    checks.valueProperty().bindBidirectional(model.checks);
    checks.setMaxWidth(Double.MAX_VALUE);
    return checks;
  }

  private static void preview(
      Window owner, String title, ImportModel model, Consumer<Imported> onOpen, Node... above) {
    VBox content = new VBox(12, above);
    content.getChildren().addAll(new ImportPane(model), progress(model.activity()));
    Dialog<ButtonType> dialog = dialog(owner, title, content, OPEN);
    dialog
        .getDialogPane()
        .lookupButton(OPEN)
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> model.result().isEmpty(), model.preview(), model.activity()));
    acceptOnEnter(dialog);
    dialog.setOnHidden(
        _ -> {
          Optional<Imported> result = model.result().filter(_ -> OPEN.equals(dialog.getResult()));
          model.cancel();
          result.ifPresent(
              imported -> {
                owner.getProperties().put(ACCEPTED, model.preview().get().withoutFile());
                onOpen.accept(imported);
              });
        });
    dialog.show();
  }

  /**
   * Open is disabled while the matrix is read, which leaves the first focus to Cancel. Enter means
   * Open all the same, unless the user has tabbed to a button or is typing.
   */
  private static void acceptOnEnter(Dialog<ButtonType> dialog) {
    Button open = (Button) dialog.getDialogPane().lookupButton(OPEN);
    dialog
        .getDialogPane()
        .addEventFilter(
            KeyEvent.KEY_PRESSED,
            key -> {
              boolean taken =
                  key.getTarget() instanceof TextInputControl
                      || (key.getTarget() instanceof ComboBox<?> list && list.isShowing())
                      || (key.getTarget() instanceof Button button && button.isFocusVisible());
              if (key.getCode() == KeyCode.ENTER && (key.isShortcutDown() || !taken)) {
                key.consume();
                open.fire();
              }
            });
    Node cancel = dialog.getDialogPane().lookupButton(ButtonType.CANCEL);
    open.disabledProperty()
        .subscribe(
            disabled -> {
              if (!disabled && cancel.isFocused() && !cancel.isFocusVisible()) {
                open.requestFocus();
              }
            });
  }

  private static Dialog<ButtonType> dialog(
      Window owner, String title, Node content, ButtonType action) {
    Dialog<ButtonType> dialog = new Dialog<>();
    // This also binds the dialog's stylesheets and icons to the owner's.
    dialog.initOwner(owner);
    dialog.setTitle(title);
    Widgets.enlargeable(dialog);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().addAll(action, ButtonType.CANCEL);
    dialog.getDialogPane().lookupButton(action).setId("matrix-accept");
    dialog.getDialogPane().lookupButton(ButtonType.CANCEL).setId("matrix-cancel");
    return dialog;
  }

  /** It keeps its room while idle, so that nothing jumps. */
  private static Node progress(ReadOnlyStringProperty activity) {
    Label label = Widgets.styled(new Label(), "hint");
    label.textProperty().bind(activity);
    ProgressBar bar = new ProgressBar();
    bar.progressProperty()
        .bind(activity.map(text -> text.isEmpty() ? 0 : ProgressIndicator.INDETERMINATE_PROGRESS));
    HBox row = Widgets.row(bar, label);
    row.visibleProperty().bind(activity.isNotEmpty());
    return row;
  }

  private static FileChooser chooser(Window owner, String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(
        owner.getProperties().get(FOLDER) instanceof File last && last.isDirectory()
            ? last
            : new File("").getAbsoluteFile());
    return chooser;
  }

  private static void remember(Window owner, Path file) {
    owner.getProperties().put(FOLDER, file.toAbsolutePath().toFile().getParentFile());
  }
}
