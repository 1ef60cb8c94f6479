package org.dmin.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.dmin.run.Methods;
import org.dmin.store.RunRow;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.running.RunSeries;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowFixture {
  @Test
  void liveKeepsColoursDrawsSeedsAndKeysItsCsv() throws Exception {
    smallGa();
    set("#parameter-elite", "0.25");
    interact(() -> bench.runs.liveSeeds().set(3));
    interact(() -> bench.runs.live().set(true));
    assertThat(awaitRows(3))
        .extracting(row -> row.parameters().text("elite") + " " + row.seed())
        .containsExactly("0.25 3", "0.25 2", "0.25 1");
    RunSeries first = series().getFirst();
    assertThat(first.seeds()).hasSize(3);

    interact(
        () ->
            lookup("#switch-elite")
                .query()
                .fireEvent(
                    new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.SPACE, false, false, false, false)));
    awaitRows(6);
    assertThat(
            onFx(
                () ->
                    lookup("#results").queryTableView().getColumns().stream()
                        .filter(column -> column.getText().equals("What differs"))
                        .findFirst()
                        .orElseThrow()
                        .getCellData(0)
                        .toString()))
        .startsWith("elite=0 ");
    assertThat(series())
        .extracting(RunSeries::color)
        .doesNotHaveDuplicates()
        .last()
        .isEqualTo(first.color());

    Path file = folder.resolve("chart.csv");
    dialogs.path = file;
    interact(() -> lookup("#convergence").<ChartPane>query().exportCsv());
    await(() -> dialogs.messages.contains("Saved " + file));
    assertThat(Files.readString(file)).startsWith("run,generation,best,mean,worst,diversity,");
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      assertThat(
              csv.stream()
                  .filter(row -> row.getField("generation").equals("3"))
                  .map(
                      row ->
                          String.join(
                              " ",
                              row.getField("id"),
                              row.getField("seed"),
                              row.getField("elite"),
                              row.getField("evaluations"))))
          .containsExactlyInAnyOrderElementsOf(
              bench.results.visible().get().stream()
                  .map(
                      row ->
                          row.id()
                              + " "
                              + row.seed()
                              + " "
                              + row.parameters().text("elite")
                              + " "
                              + row.evaluations())
                  .toList());
    }

    interact(() -> bench.shown.pins().add(first.key()));
    interact(bench.shown::clearEarlier);
    assertThat(series()).extracting(RunSeries::pinned).containsExactly(false, true);
    interact(() -> bench.shown.select(List.of(bench.results.visible().get().getLast())));
    await(() -> bench.shown.shown().get().selected());
    assertThat(series())
        .extracting(curve -> curve.seeds().size() + " " + curve.pinned())
        .containsExactly("1 false", "3 true");
  }

  @Test
  void aSweptStudyIsOneRowAndReopensAfterARestart() throws Exception {
    smallGa();
    interact(() -> lookup("#sweep-crossover").queryButton().fire());
    awaitText("#study-size", "3 settings × 20 seeds");
    set("#study-seeds", "2");
    awaitText("#study-size", "3 settings × 2 seeds");
    interact(() -> lookup("#study-run").queryButton().fire());
    awaitText("#study-status", "Finished 6 runs");
    interact(() -> lookup("#tabs").<TabPane>query().getSelectionModel().select(0));

    restart();
    awaitRows(6);
    assertThat(lookup("#results").queryTableView().getItems()).hasSize(1);
    interact(() -> lookup("#results").queryTableView().getSelectionModel().select(0));
    Path file = folder.resolve("table.tex");
    dialogs.path = file;
    dialogs.ticks = List.of("k", "Seed");
    interact(() -> lookup("#export-latex").queryButton().fire());
    await(() -> dialogs.messages.contains("Saved " + file));
    assertThat(file).content().contains("{rr}", "$k$ & Seed \\\\", "40 & 2 \\\\");

    interact(() -> lookup("#open-study").queryButton().fire());
    awaitText("#study-status", "Finished 6 runs");
    interact(() -> lookup("#study-page-setup").<ToggleButton>query().fire());
    set("#study-seeds", "3");
    awaitText("#study-run", "Continue");
    interact(() -> lookup("#study-run").queryButton().fire());
    assertThat(awaitRows(9).stream().map(RunRow::study).distinct()).hasSize(1);
  }

  private void smallGa() throws TimeoutException {
    pickCode("random:80,40,1", "[80, 40]");
    pick("#method", Methods.named("ga-b").title());
    set("#parameter-population", "10");
    set("#parameter-generations", "3");
  }

  private List<RunSeries> series() {
    return onFx(() -> bench.shown.shown().get().series());
  }
}
