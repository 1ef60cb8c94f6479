package org.dmin.ui.tuning;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.dmin.run.Methods;
import org.dmin.search.Method;
import org.dmin.store.Presets;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The part of the sidebar that chooses a method and tunes it. */
public final class MethodPanel extends VBox {
  private final Ui ui;
  private final MethodModel model;
  private final Consumer<Example> play;

  public MethodPanel(
      Ui ui, MethodModel model, Sweeps sweeps, Consumer<Method> explain, Consumer<Example> play) {
    super(6);
    this.ui = ui;
    this.model = model;
    this.play = play;
    ComboBox<Method> method =
        Widgets.named(
            Widgets.growing(new ComboBox<>(FXCollections.observableArrayList(Methods.ALL))),
            "method",
            "Method");
    method.setConverter(Widgets.shownAs(Method::title));
    method.setVisibleRowCount(Methods.ALL.size());
    method.setMinWidth(0);
    Sweeps.offer(method, List.of(sweeps.ofMethod()));
    method.valueProperty().bindBidirectional(model.method());
    method.tooltipProperty().bind(model.method().map(chosen -> Widgets.tooltip(chosen.help())));
    getChildren()
        .addAll(
            Widgets.row(
                Widgets.heading("Method"),
                Widgets.spacer(),
                Widgets.named(
                    Widgets.flatButton(
                        "Reset",
                        Feather.ROTATE_CCW,
                        "Go back to this method's defaults",
                        model::reset),
                    "reset",
                    "Reset the parameters"),
                presets()),
            Widgets.row(
                method,
                Widgets.styled(
                    Widgets.iconButton(
                        "How this method works",
                        Feather.HELP_CIRCLE,
                        () -> explain.accept(model.method().get())),
                    Styles.FLAT)),
            new ParameterForm(model, sweeps),
            Widgets.note(model.method().map(MethodPanel::summary), "hint"));
  }

  /** A short form leaves room to say what the method does. */
  private static String summary(Method method) {
    return method.parameters().size() > 6
        ? ""
        : method.parameters().size() > 4 ? method.help().split("(?<=\\.)\\s", 2)[0] : method.help();
  }

  private MenuButton presets() {
    MenuButton menu =
        Widgets.styled(
            Widgets.named(new MenuButton("Presets"), "presets", "Parameter presets"),
            Styles.FLAT,
            Styles.SMALL);
    menu.setTooltip(
        Widgets.tooltip(
            "Save these parameters under a name, bring saved ones back, or watch an example"));
    Runnable fill = () -> menu.getItems().setAll(presetItems());
    model.presets().subscribe(fill);
    fill.run();
    return menu;
  }

  private List<MenuItem> presetItems() {
    List<MenuItem> items = new ArrayList<>();
    Menu delete = new Menu("Delete");
    for (Presets.Preset preset : model.presets()) {
      items.add(
          Widgets.item(
              preset.name(),
              () -> model.restore(Methods.named(preset.method()), preset.parameters())));
      delete.getItems().add(Widgets.item(preset.name(), () -> model.deletePreset(preset)));
    }
    if (!items.isEmpty()) {
      items.addAll(List.of(new SeparatorMenuItem(), delete));
    }
    items.add(Widgets.item("Save these parameters…", this::savePreset));
    items.add(new SeparatorMenuItem());
    MenuItem heading = new MenuItem("Examples, each on its own code:");
    heading.setDisable(true);
    items.add(heading);
    for (Example example : Example.values()) {
      items.add(Widgets.item(example.title(), () -> play.accept(example)));
    }
    return items;
  }

  private void savePreset() {
    ui.dialogs()
        .askText(
            "Save preset", "A name for these parameters of " + model.method().get().title(), "")
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .filter(
            name ->
                model.presets().stream().noneMatch(preset -> preset.name().equals(name))
                    || ui.dialogs()
                        .confirm(
                            "Replace the preset?",
                            "There already is a preset named “" + name + "”.",
                            "Replace"))
        .ifPresent(model::savePreset);
  }
}
