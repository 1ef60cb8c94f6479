package org.dmin.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextInputDialog;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.dmin.ui.common.Dialogs;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The real dialogs, over the main window. */
final class WindowDialogs implements Dialogs {
  private static final int TICK_COLUMNS = 3;

  private final Stage owner;
  private final Toast toast;
  private @Nullable File folder;

  WindowDialogs(Stage owner, Toast toast) {
    this.owner = owner;
    this.toast = toast;
  }

  @Override
  public Optional<Path> saveFile(String title, String suggestedName) {
    FileChooser chooser = chooser(title);
    chooser.setInitialFileName(suggestedName);
    return chosen(chooser.showSaveDialog(owner));
  }

  @Override
  public Optional<Path> openFile(String title) {
    return chosen(chooser(title).showOpenDialog(owner));
  }

  @Override
  public Optional<Path> chooseFolder(String title) {
    DirectoryChooser chooser = new DirectoryChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startFolder());
    return chosen(chooser.showDialog(owner));
  }

  @Override
  public boolean confirm(String title, String question, String action) {
    ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
    return dressed(new Alert(Alert.AlertType.CONFIRMATION, question, yes, ButtonType.CANCEL), title)
        .showAndWait()
        .filter(yes::equals)
        .isPresent();
  }

  @Override
  public Optional<String> askText(String title, String prompt, String initial) {
    TextInputDialog dialog = dressed(new TextInputDialog(initial), prompt);
    dialog.setTitle(title);
    dialog.setGraphic(null);
    dialog.getEditor().setAccessibleText(prompt);
    return dialog.showAndWait();
  }

  @Override
  public Optional<List<String>> tick(
      String title, String action, List<String> options, Predicate<String> ticked) {
    ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
    Alert dialog = dressed(new Alert(Alert.AlertType.NONE, "", yes, ButtonType.CANCEL), title);
    GridPane grid = new GridPane(24, 8);
    List<CheckBox> boxes = options.stream().map(CheckBox::new).toList();
    Supplier<List<String>> chosen =
        () -> boxes.stream().filter(CheckBox::isSelected).map(CheckBox::getText).toList();
    int rows = Math.ceilDiv(boxes.size(), TICK_COLUMNS);
    for (int i = 0; i < boxes.size(); i++) {
      CheckBox box = boxes.get(i);
      box.setMnemonicParsing(false);
      box.setMinWidth(Region.USE_PREF_SIZE);
      box.setSelected(ticked.test(box.getText()));
      box.selectedProperty()
          .subscribe(
              _ -> dialog.getDialogPane().lookupButton(yes).setDisable(chosen.get().isEmpty()));
      grid.add(box, i / rows, i % rows);
    }
    dialog.getDialogPane().setContent(grid);
    dialog.getDialogPane().setPrefWidth(Region.USE_COMPUTED_SIZE);
    return dialog.showAndWait().filter(yes::equals).map(_ -> chosen.get());
  }

  @Override
  public void error(String title, String message) {
    dressed(new Alert(Alert.AlertType.ERROR, Wording.sentence(message)), title).show();
  }

  @Override
  public void inform(String message) {
    toast.show(message);
  }

  private <D extends Dialog<?>> D dressed(D dialog, String header) {
    dialog.initOwner(owner);
    dialog.setTitle("dmin");
    dialog.setHeaderText(header);
    dialog.getDialogPane().setPrefWidth(460);
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    return dialog;
  }

  private FileChooser chooser(String title) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(startFolder());
    return chooser;
  }

  private File startFolder() {
    return folder != null && folder.isDirectory() ? folder : new File("").getAbsoluteFile();
  }

  private Optional<Path> chosen(@Nullable File file) {
    if (file != null) {
      folder = file.getParentFile();
    }
    return Optional.ofNullable(file).map(File::toPath);
  }
}
