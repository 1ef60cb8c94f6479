package org.dmin.ui.code;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.dmin.format.ReadOptions;
import org.dmin.format.Samples;
import org.dmin.store.OwnCodes;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.importing.Imported;
import org.dmin.ui.importing.MatrixDialogs;
import org.kordamp.ikonli.feather.Feather;

/** The part of the sidebar that says which code to work on. */
public final class CodePanel extends VBox {
  private final Ui ui;
  private final CodeModel model;
  private final SpecField spec;
  private final FamilyForm form;

  public CodePanel(Ui ui, CodeModel model) {
    super(6);
    this.ui = ui;
    this.model = model;
    spec = new SpecField(model, file -> openFile(file, ReadOptions.DEFAULT));
    form =
        new FamilyForm(
            text -> {
              spec.show(text);
              model.open(text);
            });
    model.chosen().subscribe(code -> form.show(code.flatMap(c -> FamilySpec.of(c.code().name()))));
    ObservableValue<String> facts =
        Bindings.createStringBinding(
            () ->
                model.problem().get().isEmpty()
                    ? model.chosen().get().map(CodePanel::describe).orElse("")
                    : "",
            model.chosen(),
            model.problem());
    getChildren()
        .addAll(
            Widgets.row(
                Widgets.heading("Code"),
                Widgets.spacer(),
                Widgets.flatButton(
                    "Open…",
                    Feather.FOLDER,
                    "Open a generator or parity-check matrix, or drop its file on the window",
                    this::chooseFile),
                Widgets.flatButton(
                    "Paste…", Feather.CLIPBOARD, "Paste or type a matrix", () -> paste("")),
                library()),
            spec,
            form,
            building(),
            Widgets.note(model.problem(), "problem"),
            Widgets.note(facts, "hint"));
  }

  public void chooseFile() {
    MatrixDialogs.chooseFile(window(), this::accept);
  }

  public void openFile(Path file, ReadOptions options) {
    MatrixDialogs.openFile(window(), file, options, this::accept);
  }

  public void paste(String text) {
    MatrixDialogs.paste(window(), text, this::accept);
  }

  public void export() {
    model
        .chosen()
        .get()
        .ifPresent(
            code ->
                MatrixDialogs.export(
                    window(), code.code(), file -> ui.dialogs().inform("Saved " + file)));
  }

  /** Opens what the command line named. */
  public void open(String source, ReadOptions options) {
    if (new File(source).isFile()) {
      model.openLast();
      openFile(Path.of(source), options);
    } else {
      spec.show(source);
      model.open(source, options);
    }
  }

  public void focusSearch() {
    spec.requestFocus();
    spec.selectAll();
  }

  /** Takes up what was typed a moment ago, so that a run that starts now is on that code. */
  public void flush() {
    spec.flush();
    form.flush();
  }

  public List<MenuItem> sampleItems() {
    return Samples.list().stream()
        .map(
            sample ->
                Widgets.item(
                    sample.title(),
                    () -> {
                      spec.show(sample.source());
                      model.open(sample.source());
                    }))
        .toList();
  }

  private void accept(Imported imported) {
    spec.show(imported.code().name());
    model.open(imported);
  }

  private MenuButton library() {
    MenuButton menu =
        Widgets.styled(
            Widgets.named(new MenuButton("Samples"), "samples", "Samples and your own codes"),
            Styles.FLAT,
            Styles.SMALL);
    menu.setMinWidth(USE_PREF_SIZE);
    menu.setTooltip(Widgets.tooltip("Sample matrices, and the codes that you have opened or kept"));
    Runnable fill =
        () -> {
          menu.getItems().setAll(ownMenu(), new SeparatorMenuItem());
          menu.getItems().addAll(sampleItems());
        };
    model.own().subscribe(fill);
    fill.run();
    return menu;
  }

  private Menu ownMenu() {
    Menu own = new Menu("Your codes");
    Menu forget = new Menu("Forget");
    for (OwnCodes.Entry entry : model.own()) {
      String text = Wording.codeName(entry.name()) + "  " + entry.size();
      own.getItems()
          .add(
              Widgets.item(
                  text,
                  () -> {
                    spec.show(entry.name());
                    model.open(entry);
                  }));
      forget.getItems().add(Widgets.item(text, () -> model.forget(entry)));
    }
    if (!model.own().isEmpty()) {
      own.getItems().addAll(new SeparatorMenuItem(), forget);
    }
    own.getItems().add(Widgets.item("Keep the current code", model::keep));
    return own;
  }

  /** Shown only when building takes long enough to notice, so that the panel does not jump. */
  private Node building() {
    BooleanProperty slow = new SimpleBooleanProperty();
    Debouncer delay = new Debouncer(400, () -> slow.set(model.busy().get()));
    model
        .busy()
        .subscribe(
            busy -> {
              if (busy) {
                delay.trigger();
              } else {
                slow.set(false);
              }
            });
    return Widgets.shownWhen(
        Widgets.row(
            Widgets.styled(new Label("Building the code and its bounds…"), "hint"),
            Widgets.spacer(),
            Widgets.flatButton("Cancel", Feather.X, "Keep the code from before", this::cancel)),
        slow);
  }

  private void cancel() {
    model.cancel();
    model
        .chosen()
        .get()
        .map(code -> code.code().name())
        .ifPresent(
            name -> {
              spec.show(name);
              form.show(FamilySpec.of(name));
            });
  }

  private static String describe(ChosenCode code) {
    return Stream.concat(Stream.of(code.facts()), code.notes().stream().map(Wording::sentence))
        .collect(Collectors.joining("\n"));
  }

  private Window window() {
    return getScene().getWindow();
  }
}
