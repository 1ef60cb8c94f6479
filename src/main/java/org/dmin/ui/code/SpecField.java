package org.dmin.ui.code;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.stage.Popup;
import org.dmin.code.family.CodeSpec;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Widgets;
import org.jspecify.annotations.Nullable;

/** The box that takes a spec or a file's name, or searches the catalogue as one types. */
final class SpecField extends TextField {
  private static final int ROW_HEIGHT = 26;

  private final CodeModel model;
  private final Consumer<Path> openFile;
  private final Catalogue catalogue;
  private final ListView<Catalogue.Entry> matches = Widgets.styled(new ListView<>(), "suggestions");
  private final Popup popup = new Popup();
  private final Debouncer typing = new Debouncer(450, this::openIfSpec);
  private boolean showing;

  SpecField(CodeModel model, Consumer<Path> openFile) {
    this.model = model;
    this.openFile = openFile;
    catalogue = new Catalogue(model.own());
    Widgets.named(this, "spec", "Code: search, or type a spec");
    setPromptText("Search, or type a spec like qr:47");
    setTooltip(
        Widgets.tooltip(
            "A name to search for, a file, or a spec:\n" + String.join("\n", CodeSpec.EXAMPLES)));
    setUpPopup();
    textProperty().subscribe(this::typed);
    addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    focusedProperty()
        .subscribe(
            (_, focused) -> {
              if (!focused) {
                popup.hide();
                flush();
              }
            });
    // What is being typed stays as typed.
    model
        .chosen()
        .subscribe(
            code ->
                code.filter(_ -> !isFocused() || getText().isEmpty())
                    .ifPresent(c -> show(c.code().name())));
  }

  /** Shows a text without opening it. */
  void show(String text) {
    typing.cancel();
    showing = true;
    setText(text);
    showing = false;
  }

  /** Opens a spec whose typing has only just ended. */
  void flush() {
    typing.flush();
  }

  private void setUpPopup() {
    matches.setFixedCellSize(ROW_HEIGHT);
    matches.setFocusTraversable(false);
    matches.setCellFactory(_ -> new MatchCell());
    matches.setOnMouseClicked(_ -> accept());
    // A popup sees its owner's keys first.
    popup.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
    popup.getContent().add(matches);
    popup.setAutoHide(true);
    popup.setConsumeAutoHidingEvents(false);
  }

  private void typed() {
    if (showing) {
      return;
    }
    typing.trigger();
    List<Catalogue.Entry> found = catalogue.search(getText());
    matches.getItems().setAll(found);
    matches.getSelectionModel().clearSelection();
    if (found.isEmpty()
        || !isFocused()
        || found.getFirst().name().equalsIgnoreCase(getText().strip())) {
      popup.hide();
    } else {
      matches.setPrefSize(Math.max(getWidth(), 420), found.size() * ROW_HEIGHT + 4);
      Bounds box = localToScreen(getLayoutBounds());
      popup.show(this, box.getMinX(), box.getMaxY() + 2);
    }
  }

  private void keyPressed(KeyEvent key) {
    switch (key.getCode()) {
      case ENTER -> accept();
      case DOWN -> matches.getSelectionModel().selectNext();
      case UP -> matches.getSelectionModel().selectPrevious();
      case ESCAPE -> {
        if (popup.isShowing()) {
          popup.hide();
        } else {
          revert();
        }
      }
      default -> {
        return;
      }
    }
    key.consume();
  }

  private void revert() {
    model.cancel();
    model.chosen().get().ifPresent(code -> show(code.code().name()));
    selectAll();
  }

  private void accept() {
    String text = getText().strip();
    Catalogue.Entry picked =
        popup.isShowing() ? matches.getSelectionModel().getSelectedItem() : null;
    popup.hide();
    typing.cancel();
    if (picked != null) {
      open(picked);
    } else if (text.isEmpty()
        || model.chosen().get().filter(code -> code.code().name().equals(text)).isPresent()) {
      revert();
    } else if (CodeSpec.isSpec(text)) {
      model.open(text);
    } else if (new File(text).isFile()) {
      openFile.accept(Path.of(text));
    } else {
      // With nothing found, opening it is what words the refusal.
      catalogue.search(text).stream()
          .findFirst()
          .ifPresentOrElse(this::open, () -> model.open(text));
    }
  }

  private void open(Catalogue.Entry entry) {
    show(entry.name());
    end();
    entry.open().accept(model);
  }

  /** While matches are on offer the spec is plainly unfinished, and no mistake yet. */
  private void openIfSpec() {
    if (CodeSpec.isSpec(getText()) && !popup.isShowing()) {
      model.open(getText());
    }
  }

  private static final class MatchCell extends ListCell<Catalogue.Entry> {
    MatchCell() {
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(Catalogue.@Nullable Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      setGraphic(
          empty || entry == null
              ? null
              : Widgets.row(
                  new Label(entry.name()),
                  Widgets.spacer(),
                  Widgets.styled(new Label(entry.description()), "hint")));
    }
  }
}
