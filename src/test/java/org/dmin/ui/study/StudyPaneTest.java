package org.dmin.ui.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.dmin.chart.ChartFile;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.search.Request;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.FakeDialogs;
import org.dmin.ui.common.Theme;
import org.dmin.ui.common.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class StudyPaneTest extends ApplicationTest {
  private final FakeDialogs dialogs = new FakeDialogs();
  private final AtomicInteger saved = new AtomicInteger();

  /** Each run takes a permit as it ends, so that a test can hold a study at a known point. */
  private final Semaphore permits = new Semaphore(0);

  @TempDir Path folder;
  private StudyPane pane;

  @Override
  public void start(Stage stage) {
    Request current =
        Request.of(
            CodeSpec.parse("random:80,40,1").named("pasted"),
            Methods.named("ga-b"),
            Map.of("population", "10", "generations", "2"));
    Ui ui =
        new Ui(
            dialogs,
            new SimpleObjectProperty<>(Theme.LIGHT),
            Thread::startVirtualThread,
            Platform::runLater);
    pane =
        new StudyPane(
            ui,
            new SimpleObjectProperty<>(Optional.of(current)),
            (_, _) ->
                (_, _, _, _) -> {
                  permits.acquireUninterruptibly();
                  saved.incrementAndGet();
                });
    Theme.LIGHT.install();
    pane.startFromCurrent();
    stage.setScene(new Scene(pane, 960, 560));
    stage.show();
  }

  @AfterEach
  void endStudy() {
    interact(pane::stop);
    permits.release(100_000);
    assertThat(dialogs.errors).isEmpty();
  }

  @Test
  void buildsRunsAndExportsAStudy() throws Exception {
    permits.release(1000);
    clickOn("#study-ga-b-crossover-uniform");
    clickOn("#study-spec").write("qr:47").type(KeyCode.ENTER);
    set("#study-ga-b-elite", "0, 7");
    awaitText("#study-problem", "Elite must be a number from 0");
    set("#study-ga-b-elite", "0, 0.5");
    awaitText("#study-size", "160 runs: 2 codes × 4 settings × 20 seeds");
    clickOn("#study-run");
    awaitText("#study-status", "Finished 160 runs");
    assertThat(saved).hasValue(160);
    await(() -> lookup("#study-table").queryTableView().getItems().size() == 8);
    interact(() -> lookup("#study-show-seconds").<CheckBox>query().fire());
    assertThat(export("#study-export", "Table as CSV…"))
        .content(UTF_8)
        .hasLineCount(9)
        .startsWith("code,n,k,proven,setting,best,median,at best\n");
    interact(() -> lookup("#study-settings-down").<CheckBox>query().fire());
    await(() -> lookup("#study-table").queryTableView().getItems().size() == 2);

    assertThat(export("#study-export", "Runs as CSV…")).content(UTF_8).hasLineCount(161);
    assertThat(export("#study-export", "Table as CSV…"))
        .content(UTF_8)
        .hasLineCount(3)
        .contains("elite=0 crossover=uniform: median");
    assertThat(export("#study-export", "Table as LaTeX…"))
        .content(UTF_8)
        .contains("pasted & 80 & 40");
    assertThat(new StudyPlan(StudyFile.read(export("#study-file", "Save…"))).size()).isEqualTo(160);
    for (String page : List.of("box-plots", "convergence", "heat-map")) {
      clickOn("#study-page-" + page);
      await(
          () ->
              lookup((Node node) -> node instanceof ChartPane chart && chart.chart().isPresent())
                  .tryQuery()
                  .isPresent());
    }
    assertThat(
            written(() -> lookup("#study-chart-heat-map").<ChartPane>query().export(ChartFile.PNG)))
        .binaryContent()
        .startsWith(0x89 - 256, 'P', 'N', 'G');
    clickOn("#study-page-significance");
    await(() -> lookup("#study-verdicts").queryListView().getItems().size() == 7);
  }

  @Test
  void pausesStopsAndContinuesTenThousandRuns() throws Exception {
    set("#study-seeds", "10000");
    awaitText("#study-size", "10,000 runs");
    permits.release(30);
    clickOn("#study-run");
    awaitText("#study-status", "30 of 10,000 runs · about");
    clickOn("#study-pause");
    awaitText("#study-status", "Paused at 30");
    clickOn("#study-stop");
    permits.release(100_000);
    awaitText("#study-run", "Continue");
    assertThat(saved.get()).isBetween(30, 30 + Request.allCores());
    clickOn("#study-run").clickOn("#study-page-runs");
    awaitText("#study-status", "Finished 10,000 runs");
    await(() -> lookup("#study-runs").queryTableView().getItems().size() == 10_000);
    assertThat(saved).hasValue(10_000);
  }

  private void set(String field, String text) {
    interact(() -> lookup(field).queryTextInputControl().setText(text));
  }

  private Path export(String menu, String item) throws Exception {
    return written(
        () ->
            lookup(menu).<MenuButton>query().getItems().stream()
                .filter(each -> each.getText().equals(item))
                .findFirst()
                .orElseThrow()
                .fire());
  }

  private Path written(Runnable action) throws Exception {
    Path file = folder.resolve("export-" + dialogs.messages.size());
    dialogs.path = file;
    interact(action);
    await(() -> dialogs.messages.contains("Saved " + file));
    return file;
  }

  private void awaitText(String label, String start) throws TimeoutException {
    await(() -> lookup(label).queryLabeled().getText().startsWith(start));
  }

  private static void await(Callable<Boolean> condition) throws TimeoutException {
    WaitForAsyncUtils.waitFor(
        90, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
  }
}
