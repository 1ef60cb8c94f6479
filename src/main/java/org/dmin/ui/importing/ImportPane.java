package org.dmin.ui.importing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dmin.format.Reading;
import org.dmin.format.Sending;
import org.dmin.ui.common.Widgets;

/** The picture of a matrix beside the choices of how to read it. */
final class ImportPane extends HBox {
  private final ImportModel model;
  private final ImageView picture =
      Widgets.named(new ImageView(), "import-picture", "Picture of the matrix");
  private final Label headline = Widgets.styled(new Label(), Styles.TITLE_4);
  private final RoleSwitch role;
  private final ComboBox<String> entries =
      Widgets.named(new ComboBox<>(), "import-entry", "Which of the matrices");
  private final TextField lifting =
      Widgets.named(new TextField(), "import-lifting", "Lifting size");
  private final TextField blockRows =
      Widgets.named(new TextField(), "import-block-rows", "Block rows");
  private final TextField puncture =
      Widgets.named(new TextField(), "import-puncture", "Positions to puncture");
  private final TextField shorten =
      Widgets.named(new TextField(), "import-shorten", "Positions to shorten");
  private final BooleanProperty inBlocks = new SimpleBooleanProperty();
  private final CheckBox transpose =
      Widgets.named(new CheckBox("Transpose"), "import-transpose", "Transpose");
  private final VBox remarks = new VBox(6);
  private boolean showing;

  ImportPane(ImportModel model) {
    super(16);
    this.model = model;
    role = new RoleSwitch(model::setRole);
    headline.setId("import-headline");
    remarks.setId("import-remarks");
    StackPane frame = new StackPane(picture);
    frame.setMinSize(452, 312);
    frame.setStyle("-fx-border-color: -color-border-muted; -fx-border-radius: 6;");
    ScrollPane scroll = Widgets.growing(new ScrollPane(remarks));
    scroll.setFitToWidth(true);
    scroll.setPrefHeight(100);
    VBox side =
        Widgets.growing(
            new VBox(10, headline, role, entryList(), shapeOptions(), sendingOptions(), scroll));
    side.setPrefWidth(420);
    getChildren().addAll(frame, side);
    model.preview().subscribe(this::show);
  }

  private Node entryList() {
    entries.setMaxWidth(Double.MAX_VALUE);
    entries.setPrefWidth(200);
    entries.managedProperty().bind(entries.visibleProperty());
    entries
        .getSelectionModel()
        .selectedIndexProperty()
        .subscribe(
            (_, index) -> {
              if (!showing && index.intValue() >= 0) {
                model.setChoice(index.intValue());
              }
            });
    return entries;
  }

  private Node shapeOptions() {
    lifting.setText(Objects.toString(model.options().lifting(), ""));
    lifting.setPrefColumnCount(4);
    lifting.setTooltip(
        Widgets.tooltip(
            "Reads the entries as shifts of Z × Z circulants; a negative entry is a zero block"));
    lifting.textProperty().subscribe((_, text) -> model.setLifting(text));
    transpose.setSelected(model.options().transpose());
    transpose.setTooltip(Widgets.tooltip("Takes the file's rows as the matrix's columns"));
    transpose.setMinWidth(USE_PREF_SIZE);
    transpose.setOnAction(_ -> model.setTranspose(transpose.isSelected()));
    blockRows.setText(Objects.toString(model.options().blockRows(), ""));
    blockRows.setPrefColumnCount(2);
    blockRows.setPromptText("all");
    blockRows.setTooltip(
        Widgets.tooltip(
            "Takes the first block rows and the columns that they use, which sets a 5G code's"
                + " rate"));
    blockRows.textProperty().subscribe((_, text) -> model.setBlockRows(text));
    return Widgets.row(
        labelled("Lifting size Z", lifting),
        Widgets.shownWhen(labelled("Block rows", blockRows), inBlocks),
        Widgets.spacer(),
        transpose);
  }

  private Node sendingOptions() {
    Sending sending = model.options().sending();
    puncture.setText(sending.punctureText());
    puncture.setTooltip(
        Widgets.tooltip(
            "Positions that are not sent, from 0, such as 0-767,900; 'file' takes the file's own"
                + " pattern"));
    shorten.setText(sending.shortened().toString());
    shorten.setPromptText("none");
    shorten.setTooltip(Widgets.tooltip("Positions that are fixed to 0 and not sent, from 0"));
    for (TextField field : List.of(puncture, shorten)) {
      Widgets.growing(field).setPrefColumnCount(5);
      field
          .textProperty()
          .subscribe((_, _) -> model.setSending(puncture.getText(), shorten.getText()));
    }
    return Widgets.row(
        Widgets.growing(labelled("Puncture", puncture)),
        Widgets.growing(labelled("Shorten", shorten)));
  }

  private static HBox labelled(String text, TextField field) {
    Label label = new Label(text);
    label.setLabelFor(field);
    label.setMinWidth(USE_PREF_SIZE);
    return Widgets.row(label, field);
  }

  private void show(Preview preview) {
    showing = true;
    Reading reading = preview.reading();
    picture.setImage(preview.picture() == null ? null : preview.picture().image());
    headline.setText(preview.headline());
    role.show(reading != null ? reading.role() : preview.options().role());
    role.setVisible(!preview.showsCss());
    role.setManaged(role.isVisible());
    List<String> choices = preview.choices();
    if (!choices.equals(entries.getItems())) {
      entries.getItems().setAll(choices);
    }
    entries.getSelectionModel().select(preview.choice());
    entries.setVisible(!choices.isEmpty());
    lifting.setPromptText(
        reading != null && reading.lifting().isPresent()
            ? String.valueOf(reading.lifting().getAsInt())
            : "none");
    if (reading != null || !blockRows.getText().isEmpty()) {
      inBlocks.set(
          !blockRows.getText().isEmpty() || (reading != null && reading.lifting().isPresent()));
    }
    puncture.setPromptText(
        reading != null && reading.pattern().isPresent() ? "none, or file" : "none");
    remarks
        .getChildren()
        .setAll(
            model.remarks().stream()
                .map(text -> remark(text, preview.problem().isEmpty()))
                .toList());
    if (reading != null && reading.tall() && !preview.options().transpose()) {
      Button offer = new Button("Transpose this tall matrix");
      offer.setOnAction(_ -> transpose.fire());
      remarks.getChildren().addFirst(Widgets.styled(offer, Styles.ACCENT, Styles.BUTTON_OUTLINED));
    }
    showing = false;
  }

  private static Label remark(String text, boolean fine) {
    Label label = Widgets.styled(new Label(text), fine ? "hint" : "problem");
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }
}
