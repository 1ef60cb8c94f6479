package org.dmin.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.run.Methods;
import org.dmin.store.Checkpoints;
import org.dmin.store.RunRow;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Theme;
import org.jfree.data.Range;
import org.jfree.data.general.DatasetUtils;
import org.junit.jupiter.api.Test;

class MainWindowTest extends WindowFixture {
  @Test
  void runsAGeneticAlgorithmStopsALongRunAndExports() throws Exception {
    awaitText("#code-title", "Hamming [7, 4]");
    pick("#family", "BCH");
    pick("#family-n", "255");
    pick("#family-k", "99");
    awaitText("#code-title", "BCH [255, 99]");
    method("ga-b");
    pick("#parameter-crossover", "Uniform");
    clickOn("#run");
    awaitRows(1);

    set("#parameter-generations", "1000000");
    clickOn("#run");
    await(() -> curveEnd() > 100);
    double earlier = curveEnd();
    await(() -> curveEnd() > earlier);
    clickOn("#stop");
    awaitRows(2);

    List<NamedCsvRecord> rows = exported("bch:255,99");
    assertThat(rows).extracting(row -> row.getField("crossover")).containsOnly("uniform");
    assertThat(rows).extracting(row -> row.getField("lower")).containsOnly("47");
    assertThat(rows)
        .extracting(row -> row.getField("generations") + " " + row.getField("stopReason"))
        .containsExactlyInAnyOrder("75 finished", "1000000 stopped");
  }

  @Test
  void runsMimOverTheRangeOfItsSlider() throws Exception {
    pickCode("bch:255,99", "BCH [255, 99]");
    method("mim");
    String before = lookup("#parameter-d0").queryTextInputControl().getText();
    drag("#range .low-thumb").dropBy(-30, 0);
    drag("#range .high-thumb").dropBy(20, 0);
    String low = lookup("#parameter-d0").queryTextInputControl().getText();
    String high = lookup("#parameter-d1").queryTextInputControl().getText();
    assertThat(Integer.parseInt(low)).isLessThan(Integer.parseInt(before));

    set("#parameter-trials", "5");
    clickOn("#run");
    awaitRows(1);
    NamedCsvRecord row = exported("bch:255,99").getFirst();
    assertThat(List.of("method", "d0", "d1").stream().map(row::getField))
        .containsExactly("mim", low, high);

    // MIM soon meets the BCH bound, so a long run needs a code without one.
    pickCode("random:255,99,1", "[255, 99]");
    set("#parameter-trials", "");
    set("#time", "1h");
    clickOn("#run");
    await(() -> curveEnd() > 1);
    double earlier = curveEnd();
    await(() -> curveEnd() > earlier);
    clickOn("#stop");
    assertThat(awaitRows(2).getFirst().ending()).isEqualTo("stopped");
  }

  @Test
  void liveLaysANewCurveOverTheOld() throws Exception {
    pickCode("qr:79", "[79, 40]");
    method("ga-a");
    set("#parameter-population", "100");
    clickOn("#live");
    awaitRows(1);
    pick("#parameter-selection", "Roulette");
    awaitRows(2);
    await(() -> bench.shown.shown().get().runs().size() == 2);
    assertThat(bench.shown.shown().get().runs())
        .extracting(run -> run.request().settings().text("selection"))
        .containsExactly("roulette", "random");
  }

  @Test
  void aRestartBringsBackRunsThemeAndAStoppedProof() throws Exception {
    pickCode("qr:47", "[47, 24]");
    clickOn("#find");
    awaitText("#interval", "d = 11");
    awaitRows(1);
    pickCode("random:220,110,1", "[220, 110]");
    method("exact");

    clickOn("#run");
    await(() -> bench.runs.current().get().filter(run -> run.lower().value() >= 7).isPresent());
    // A proof that is stopped in its first second leaves nothing to resume.
    await(() -> !Checkpoints.unfinished(bench.storage.history().checkpoints(), _ -> {}).isEmpty());
    clickOn("#stop");
    RunRow stopped = awaitRows(2).getFirst();
    interact(() -> bench.ui.theme().set(Theme.DARK));

    restart();
    assertThat(awaitRows(2)).extracting(RunRow::code).containsExactly("random:220,110,1", "qr:47");
    assertThat(bench.ui.theme().get()).isEqualTo(Theme.DARK);
    awaitText("#interval", stopped.lower().value() + " ≤ d ≤ " + stopped.upper());
    await(() -> lookup("#resume").query().getParent().isVisible());
    clickOn("#resume");
    await(() -> bench.runs.forecast().get().isPresent());
    assertThat(lookup("#method").queryComboBox().getValue()).isSameAs(Methods.named("exact"));
    clickOn("#stop");
    assertThat(awaitRows(3).getFirst().lower().value())
        .isGreaterThanOrEqualTo(stopped.lower().value());
  }

  @Test
  void aPastedMatrixIsPreviewedInFullAndSwitchedToH() throws Exception {
    awaitText("#code-title", "Hamming");
    clickOn("Paste…");
    set("#import-text", "11110000\n00111100\n10101011");
    awaitText("#import-headline", "k = 3");
    Region headline = lookup("#import-headline").query();
    await(() -> headline.getWidth() >= headline.prefWidth(-1));
    DialogPane pane = lookup(".dialog-pane").query();
    assertThat(onFx(() -> pane.maxWidth(-1) >= pane.prefWidth(-1))).isTrue();

    interact(() -> lookup("#role-H").<ToggleButton>query().fire());
    awaitText("#import-headline", "k = 5");
    await(() -> !lookup("#matrix-accept").query().isDisabled());
    awaitText("#import-formats", "LaTeX");
    // Where Open starts disabled, Cancel has the focus.
    Node cancel = lookup("#matrix-cancel").query();
    interact(cancel::requestFocus);
    interact(
        () ->
            cancel.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
    awaitText("#code-title", "[8, 5]");
  }

  @Test
  void aPuncturedCodesWordIsDrawnOnItsGraphAndMarkedOnH() throws Exception {
    awaitText("#code-title", "Hamming");
    clickOn("Paste…");
    set("#import-text", "4 2 5\n0 0 0 0\n0 1 2 4");
    set("#import-puncture", "0-");
    await(() -> lookup(".problem").queryAll().toString().contains("Cannot puncture"));
    set("#import-puncture", "0-4");
    awaitText("#import-headline", "n = 15");
    await(() -> !lookup("#matrix-accept").query().isDisabled());
    interact(() -> lookup("#matrix-accept").queryButton().fire());
    awaitText("#code-title", "[15, ");
    clickOn("#find");
    awaitRows(1);
    clickOn("Matrix");
    awaitText("#matrix-marks", "punctured");
    clickOn("Codeword");
    interact(() -> lookup("#word-graph").<ToggleButton>query().fire());
    await(() -> lookup("#tanner").<ChartPane>query().chart().isPresent());
  }

  @Test
  void aBadSpecIsExplainedAndNothingRuns() throws Exception {
    awaitText("#code-title", "Hamming");
    set("#spec", "bch:255,100");
    await(() -> bench.codes.problem().get().contains("99"));
    assertThat(lookup("#run").query().isDisabled()).isTrue();
    clickOn("#spec").type(KeyCode.ESCAPE);
    await(() -> !lookup("#run").query().isDisabled());
  }

  private void method(String name) {
    pick("#method", Methods.named(name).title());
  }

  /** The greatest x value that the main chart draws. */
  private double curveEnd() {
    return onFx(
        () ->
            lookup("#convergence").<ChartPane>query().chart().stream()
                .flatMap(chart -> chart.getXYPlot().getDatasets().values().stream())
                .filter(Objects::nonNull)
                .map(DatasetUtils::findDomainBounds)
                .filter(Objects::nonNull)
                .mapToDouble(Range::getUpperBound)
                .max()
                .orElse(0));
  }

  /** The exported table, whose words are checked against the code. */
  private List<NamedCsvRecord> exported(String spec) throws Exception {
    Path file = folder.resolve("results.csv");
    dialogs.path = file;
    clickOn("Export CSV…");
    await(() -> dialogs.messages.contains("Saved " + file));
    LinearCode code = CodeSpec.parse(spec);
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      List<NamedCsvRecord> rows = csv.stream().toList();
      for (NamedCsvRecord row : rows) {
        char[] bits = "0".repeat(code.n()).toCharArray();
        Arrays.stream(row.getField("codeword").replaceAll("\\D+", " ").strip().split(" "))
            .forEach(position -> bits[Integer.parseInt(position)] = '1');
        BitVector word = BitVector.parse(new String(bits));
        assertThat(code.contains(word)).isTrue();
        assertThat(word.weight()).hasToString(row.getField("upper"));
      }
      return rows;
    }
  }
}
