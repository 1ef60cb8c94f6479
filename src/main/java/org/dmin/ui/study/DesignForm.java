package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.run.Methods;
import org.dmin.run.study.StudyCode;
import org.dmin.search.Request;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.importing.Imported;
import org.dmin.ui.importing.MatrixDialogs;
import org.kordamp.ikonli.feather.Feather;

/** The form that builds a study. */
final class DesignForm extends VBox {
  private static final double CODES_WIDTH = 215;

  private final DesignModel model;

  DesignForm(DesignModel model, Supplier<Optional<Request>> current) {
    super(8);
    this.model = model;
    getChildren()
        .addAll(
            budget(), Widgets.growing(new HBox(14, codes(current), Widgets.growing(methods()))));
  }

  private Node budget() {
    HBox row = Widgets.row();
    Widgets.growing(
        field(row, "Title", model.title, "Study", 120, "Names the study in its tables and files"));
    field(
        row,
        "Seeds",
        model.seeds,
        "",
        60,
        "How often each setting runs on each code; 20 or more let differences stand out");
    field(row, "First seed", model.firstSeed, "1", 50, "The seeds count up from this one");
    field(
        row,
        "Time a run",
        model.time,
        "own end",
        75,
        "Like 500ms, 10s or 2m. Without one, a method runs to its own end, or 10 s where it has"
            + " none");
    field(
        row,
        "Target",
        model.target,
        "none",
        55,
        "Stop each run at the first word of this weight or less");
    return row;
  }

  private static TextField field(
      HBox row, String name, StringProperty text, String prompt, double width, String help) {
    TextField field =
        Widgets.named(
            Widgets.styled(new TextField(), Styles.SMALL),
            "study-" + name.toLowerCase(Locale.ROOT).replace(' ', '-'),
            name);
    field.textProperty().bindBidirectional(text);
    field.setPromptText(prompt);
    field.setPrefWidth(width);
    field.setTooltip(Widgets.tooltip(help));
    Label label = new Label((row.getChildren().isEmpty() ? "" : "  ") + name);
    label.setLabelFor(field);
    label.setMinWidth(USE_PREF_SIZE);
    row.getChildren().addAll(label, field);
    return field;
  }

  private Node codes(Supplier<Optional<Request>> current) {
    ListView<StudyCode> list =
        Widgets.named(
            Widgets.styled(new ListView<>(model.codes), Styles.DENSE),
            "study-codes",
            "Codes of the study");
    list.setCellFactory(
        TextFieldListCell.forListView(
            Widgets.shownAs(code -> Wording.codeName(code.name()) + "  " + code.code().size())));
    list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    list.setPlaceholder(new Label("Add a code below"));
    list.setPrefHeight(0);
    Runnable removeSelected =
        () -> model.codes.removeAll(List.copyOf(list.getSelectionModel().getSelectedItems()));
    list.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.DELETE || key.getCode() == KeyCode.BACK_SPACE) {
            removeSelected.run();
          }
        });
    Button remove =
        Widgets.flatButton(
            "", Feather.TRASH_2, "Remove the selected codes (Delete)", removeSelected);
    Widgets.named(remove, "study-remove-code", "Remove the selected codes")
        .disableProperty()
        .bind(Bindings.isEmpty(list.getSelectionModel().getSelectedItems()));
    MenuButton add = menu("Add", "study-add-code");
    add.getItems()
        .addAll(
            Widgets.item(
                "The current code",
                () ->
                    current
                        .get()
                        .ifPresent(request -> model.addCode(StudyCode.of(request.code())))),
            Widgets.item(
                "From a file…", () -> MatrixDialogs.chooseFile(getScene().getWindow(), this::add)),
            Widgets.item(
                "Paste a matrix…",
                () -> MatrixDialogs.paste(getScene().getWindow(), "", this::add)));
    VBox column =
        new VBox(
            4,
            Widgets.row(Widgets.heading("Codes"), Widgets.spacer(), remove, add),
            Widgets.growing(list),
            specField(),
            Widgets.note(model.codeProblem, "problem"));
    column.setMinWidth(CODES_WIDTH);
    column.setPrefWidth(CODES_WIDTH);
    return column;
  }

  private Node specField() {
    TextField spec =
        Widgets.named(
            Widgets.styled(new TextField(), Styles.SMALL), "study-spec", "Specs of codes to add");
    spec.setPromptText("qr:199 bch:255,99, then Enter");
    spec.setOnAction(
        _ -> {
          if (!spec.getText().isBlank()) {
            model.addCodes(spec.getText(), spec::clear);
          }
        });
    spec.textProperty()
        .subscribe(
            (_, typed) -> {
              if (!typed.isEmpty()) {
                model.codeProblem.set("");
              }
            });
    return spec;
  }

  private void add(Imported imported) {
    Path file = imported.file();
    model.addCode(
        new StudyCode(
            imported.code(),
            file == null
                ? null
                : new StudyCode.Source(file.toAbsolutePath().normalize(), imported.options())));
  }

  private VBox methods() {
    VBox cards = new VBox(6);
    model.methods.subscribe(
        () ->
            cards
                .getChildren()
                .setAll(
                    model.methods.stream()
                        .map(sweep -> new SweepCard(sweep, () -> model.methods.remove(sweep)))
                        .toList()));
    ScrollPane scroll = new ScrollPane(cards);
    scroll.setFitToWidth(true);
    scroll.setPrefSize(0, 0);
    MenuButton add = menu("Add", "study-add-method");
    Methods.ALL.forEach(
        method ->
            add.getItems()
                .add(
                    Widgets.item(
                        method.title(),
                        () -> {
                          model.addMethod(method);
                          scroll.applyCss();
                          scroll.layout();
                          scroll.setVvalue(1);
                        })));
    Label hint =
        Widgets.styled(
            new Label(
                "Switch on several choices, or list values like 100, 1000 or 2..6, to compare"
                    + " them."),
            "hint");
    return new VBox(
        4,
        Widgets.row(Widgets.heading("Methods"), hint, Widgets.spacer(), add),
        Widgets.growing(scroll));
  }

  /** A small menu button. */
  static MenuButton menu(String text, String id) {
    MenuButton menu = Widgets.styled(new MenuButton(text), Styles.SMALL);
    menu.setId(id);
    menu.setMinWidth(USE_PREF_SIZE);
    return menu;
  }
}
