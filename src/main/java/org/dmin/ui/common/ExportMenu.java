package org.dmin.ui.common;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.dmin.chart.ChartFile;
import org.dmin.chart.ChartSize;
import org.dmin.code.BadInputException;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A chart's Export button: the kinds of file, and the size and colours that all charts share. */
final class ExportMenu extends MenuButton {
  private static final List<Map.Entry<String, ChartSize>> SIZES =
      List.of(
          Map.entry("Slide", ChartSize.DEFAULT),
          Map.entry("Page width", ChartSize.parse("16x9cm")),
          Map.entry("One column", ChartSize.parse("8.5x7cm")));

  private final Ui ui;
  private final Menu sizes = new Menu();

  ExportMenu(Ui ui, ChartPane pane) {
    super("Export");
    this.ui = ui;
    Widgets.named(
        Widgets.styled(this, Styles.FLAT, Styles.SMALL), "chart-export", "Export the chart");
    setMinWidth(USE_PREF_SIZE);
    for (ChartFile kind : ChartFile.values()) {
      getItems().add(Widgets.item(kind + "…", () -> pane.export(kind)));
    }
    CheckMenuItem light = new CheckMenuItem("Always on white");
    light.setOnAction(
        _ ->
            ui.chartExport()
                .set(new ChartExport(ui.chartExport().get().size(), light.isSelected())));
    getItems()
        .addAll(
            Widgets.item("Its numbers as CSV…", pane::exportCsv),
            new SeparatorMenuItem(),
            sizes,
            light);
    setOnShowing(
        _ -> {
          light.setSelected(ui.chartExport().get().light());
          listSizes();
        });
  }

  void showIconOnly() {
    setText("");
    setGraphic(new FontIcon(Feather.DOWNLOAD));
    setTooltip(Widgets.tooltip("Export the chart"));
    getStyleClass().add(Tweaks.NO_ARROW);
  }

  private void listSizes() {
    ChartSize chosen = ui.chartExport().get().size();
    sizes.setText("Size: " + chosen.text());
    sizes.getItems().clear();
    for (Map.Entry<String, ChartSize> size : SIZES) {
      sizes
          .getItems()
          .add(
              Widgets.item(
                  size.getKey() + ", " + size.getValue().text(), () -> choose(size.getValue())));
    }
    sizes.getItems().add(Widgets.item("Other…", () -> ask(chosen)));
  }

  private void ask(ChartSize chosen) {
    try {
      ui.dialogs()
          .askText(
              "Size",
              "Width and height, as in 900x520, 8.5x6cm or 3.5x2.5in",
              chosen.text().replace('×', 'x'))
          .map(ChartSize::parse)
          .ifPresent(this::choose);
    } catch (BadInputException e) {
      ui.dialogs().error("The size was not changed", Ui.describe(e));
    }
  }

  private void choose(ChartSize size) {
    ui.chartExport().set(new ChartExport(size, ui.chartExport().get().light()));
    ui.dialogs().inform("Charts now export at " + size.text());
  }
}
