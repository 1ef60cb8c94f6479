package org.dmin.ui.window;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.dmin.chart.ChartFile;
import org.dmin.ui.cluster.ClusterActions;
import org.dmin.ui.code.CodePanel;
import org.dmin.ui.common.Action;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Theme;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.help.HelpWindow;
import org.dmin.ui.proof.ResumeBar;
import org.dmin.ui.study.SavedStudiesMenu;
import org.dmin.ui.study.StudyPane;
import org.jspecify.annotations.Nullable;

/** The menu bar, which also carries the shortcuts. */
final class Menus extends MenuBar {
  private final Workbench bench;
  private final Stage stage;
  private final CodePanel codePanel;
  private final WorkArea area;
  private @Nullable HelpWindow help;
  private boolean openBeforeAlt;

  Menus(
      Workbench bench,
      Stage stage,
      CodePanel codePanel,
      WorkArea area,
      RunActions actions,
      ClusterActions cluster,
      Runnable resetLayout) {
    this.bench = bench;
    this.stage = stage;
    this.codePanel = codePanel;
    this.area = area;
    setUseSystemMenuBar(true);
    stage.addEventFilter(KeyEvent.ANY, this::keepMenuOpenedWithAlt);
    getMenus()
        .addAll(file(), run(actions, cluster), results(), study(), view(resetLayout), helpMenu());
  }

  HelpWindow help() {
    if (help == null) {
      help = new HelpWindow(stage, getMenus());
    }
    return help;
  }

  /** JavaFX takes the release of Alt after a mnemonic for a lone Alt, and closes the menu again. */
  private void keepMenuOpenedWithAlt(KeyEvent key) {
    if (key.getCode() == KeyCode.ALT) {
      boolean open = getMenus().stream().anyMatch(Menu::isShowing);
      if (key.getEventType() == KeyEvent.KEY_PRESSED) {
        openBeforeAlt = open;
      } else if (open && !openBeforeAlt) {
        key.consume();
      }
    }
  }

  private Menu file() {
    return menu(
        "_File",
        Action.of("Find a code", codePanel::focusSearch).on("Shortcut+K").item(),
        Action.of("Open matrix…", codePanel::chooseFile).on("Shortcut+O").item(),
        Action.of(
                "Paste matrix…",
                () ->
                    codePanel.paste(
                        Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")))
            .on("Shortcut+Shift+V")
            .item(),
        menu("Samples", codePanel.sampleItems().toArray(MenuItem[]::new)),
        new SeparatorMenuItem(),
        Action.of("Export matrix…", codePanel::export)
            .when(bench.codes.chosen().map(Optional::isPresent))
            .item(),
        bench.resultActions.exportCsv().titled("Export results as CSV…").item(),
        bench.resultActions.exportChosenCsv().item(),
        bench.resultActions.exportLatex().titled("Export results as LaTeX…").item(),
        menu(
            "Export chart",
            Arrays.stream(ChartFile.values())
                .map(kind -> chartAction(kind + "…", pane -> pane.export(kind)))
                .toArray(MenuItem[]::new)),
        chartAction("Export chart data as CSV…", ChartPane::exportCsv),
        new SeparatorMenuItem(),
        Action.of(
                "Quit",
                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))
            .on("Shortcut+Q")
            .item());
  }

  private MenuItem chartAction(String text, Consumer<ChartPane> export) {
    return Action.of(
            text,
            () -> {
              area.select(0);
              export.accept(area.mainChart());
            })
        .when(bench.shown.shown().map(shown -> !shown.runs().isEmpty()))
        .item();
  }

  private Menu run(RunActions actions, ClusterActions cluster) {
    MenuItem live = Widgets.checkItem("Live", bench.runs.live());
    live.setAccelerator(KeyCombination.valueOf("Shortcut+L"));
    return menu(
        "_Run",
        actions.find().item(),
        actions.run().item(),
        live,
        new SeparatorMenuItem(),
        actions.pause().item(),
        actions.stop().item(),
        actions.stopAll().item(),
        new SeparatorMenuItem(),
        ResumeBar.menu(bench.proofs),
        new SeparatorMenuItem(),
        Widgets.item(
            "Prepare for cluster…",
            () -> {
              codePanel.flush();
              bench.codes.whenBuilt(
                  () ->
                      cluster.prepare(
                          bench.setup.request().get(),
                          area.study().flatMap(StudyPane::study),
                          area.showsStudy()));
            }),
        Widgets.item("Open cluster folder…", cluster::chooseFolder));
  }

  private Menu results() {
    Menu menu =
        menu(
            "R_esults",
            Action.of("Filter", area::focusFilter).on("Shortcut+F").item(),
            bench.resultActions.chooseColumns().item(),
            bench.resultActions.foldStudies(),
            new SeparatorMenuItem());
    menu.getItems().addAll(bench.resultActions.selectionItems());
    menu.getItems().add(bench.resultActions.undo().item());
    return menu;
  }

  private Menu study() {
    Menu presets = new Menu("Published tables");
    StudyPane.presets()
        .forEach(
            preset ->
                presets
                    .getItems()
                    .add(Widgets.item(preset.title(), () -> area.openStudy().runPreset(preset))));
    Menu menu =
        menu(
            "_Study",
            Action.of("New study from these settings", () -> area.openStudy().startFromCurrent())
                .on("Shortcut+N")
                .item(),
            Action.of(
                    "Open study file…",
                    () ->
                        bench
                            .ui
                            .dialogs()
                            .openFile("Open study")
                            .ifPresent(file -> area.openStudy().open(file)))
                .item(),
            presets);
    menu.getItems()
        .add(1, new SavedStudiesMenu(bench.storage, menu.showingProperty(), area::reopenStudy));
    return menu;
  }

  private Menu view(Runnable resetLayout) {
    Menu menu = new Menu("_View");
    for (int i = 0; i < area.tabs().size(); i++) {
      int tab = i;
      menu.getItems()
          .add(
              Action.of(area.tabs().get(tab).getText(), () -> area.select(tab))
                  .on("Shortcut+" + (tab + 1))
                  .item());
    }
    CheckMenuItem theme = new CheckMenuItem("Dark theme");
    bench.ui.theme().subscribe(now -> theme.setSelected(now == Theme.DARK));
    theme
        .selectedProperty()
        .subscribe((_, on) -> bench.ui.theme().set(on ? Theme.DARK : Theme.LIGHT));
    theme.setAccelerator(KeyCombination.valueOf("Shortcut+T"));
    menu.getItems()
        .addAll(
            new SeparatorMenuItem(),
            theme,
            Widgets.checkItem("Auto-play quick runs", area.autoPlay()),
            Widgets.item("Reset layout", resetLayout));
    return menu;
  }

  private Menu helpMenu() {
    return menu(
        "_Help",
        Action.of("Help", () -> help().showStart()).on("F1").item(),
        Widgets.item("This method", () -> help().show(bench.setup.methods().method().get())),
        Widgets.item("Keyboard shortcuts", () -> help().showShortcuts()),
        Widgets.item("About dmin", () -> help().showAbout()));
  }

  private static Menu menu(String title, MenuItem... items) {
    return new Menu(title, null, items);
  }
}
