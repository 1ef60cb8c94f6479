package org.dmin.ui.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.dmin.chart.CrcChart;
import org.dmin.code.LinearCode;
import org.dmin.code.family.Crc;
import org.dmin.design.CrcProfile;
import org.dmin.run.DesignTables;
import org.dmin.search.Times;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.kordamp.ikonli.feather.Feather;

/** Charts the distance of some CRCs against the data length, and lists the steps. */
final class CrcPage extends PursuitPage {
  private record Line(Crc crc, CrcProfile.Stretch step) {}

  private final ChartPane chart;
  private final TableView<Line> table = new TableView<>();

  CrcPage(Ui ui, CrcModel model, ObservableValue<Boolean> visible, Consumer<LinearCode> onOpen) {
    super("crc", model.pursuit, model::run);
    MenuButton names = Widgets.styled(new MenuButton("Add"), Styles.SMALL);
    names.setMinWidth(USE_PREF_SIZE);
    Crc.NAMED.forEach(
        crc -> names.getItems().add(Widgets.item(crc.shortName(), () -> model.add(crc))));
    fields
        .getChildren()
        .addAll(
            field(
                "names",
                "CRCs",
                model.crcs,
                "crc-32, 0x11EDC6F41, koopman:0xBA0DC66B",
                380,
                "Names, polynomials with their top and bottom bits, or koopman: and a polynomial"
                    + " in his notation, with commas between them."),
            names,
            field(
                "longest", "Data bits up to", model.longest, "", 70, "The greatest data length."));
    chart = new ChartPane(ui, "Name one or more CRCs, and press Prove.");
    chart.setTitle("Distance by data length");
    chart.setMinSize(0, 0);
    chart.setPrefHeight(0);
    setUpTable();
    Button open =
        button(
            "open",
            Widgets.flatButton(
                "Open",
                Feather.EXTERNAL_LINK,
                "Work on this CRC, at the last length of this step, in the workbench",
                () -> {
                  Line line = table.getSelectionModel().getSelectedItem();
                  ui.compute(
                      "The code could not be built", () -> line.crc.code(line.step.to()), onOpen);
                }));
    open.disableProperty().bind(table.getSelectionModel().selectedItemProperty().isNull());
    VBox steps = new VBox(Widgets.row(Widgets.heading("Steps"), Widgets.spacer(), open), table);
    setCenter(
        new VBox(
            4,
            Widgets.growing(chart),
            Widgets.shownWhen(steps, model.profiles.map(all -> !all.isEmpty()))));
    setRunBar(
        "Prove",
        "Prove each step, from the shortest data on",
        field(
            "time",
            "Time",
            model.time,
            Times.text(CrcProfile.DEFAULT_TIME),
            60,
            "The most time for each CRC."));
    Widgets.whileVisible(visible, model.profiles, this::show);
  }

  private void setUpTable() {
    Widgets.named(Widgets.styled(table, Styles.DENSE), "crc-steps", "The steps");
    List<TableColumn<Line, String>> columns =
        List.of(
            Columns.text("CRC", 150, line -> line.crc.shortName()),
            Columns.number("From", 70, line -> Wording.grouped(line.step.from())),
            Columns.number("To", 70, line -> Wording.grouped(line.step.to())),
            Columns.text("Distance", 90, line -> line.step.interval()),
            Columns.text("An undetected error", 200, line -> line.step.word().toString()));
    PursuitPage.fill(table, columns);
  }

  private void show(List<CrcProfile> profiles) {
    if (!profiles.isEmpty()) {
      chart.show(
          new ChartPane.Content(
              "crc-distance",
              style -> CrcChart.draw(profiles, style),
              out -> DesignTables.writeCsv(out, DesignTables.rows(profiles))));
      table
          .getItems()
          .setAll(
              profiles.stream()
                  .flatMap(p -> p.steps().stream().map(step -> new Line(p.crc(), step)))
                  .toList());
    }
  }
}
