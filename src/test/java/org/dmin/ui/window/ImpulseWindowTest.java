package org.dmin.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeoutException;
import javafx.event.ActionEvent;
import javafx.geometry.Bounds;
import org.dmin.run.Methods;
import org.dmin.ui.common.ChartPane;
import org.junit.jupiter.api.Test;

class ImpulseWindowTest extends WindowFixture {
  @Test
  void aRunOpensAtItsLightestWordAndAClickOnTheSweepSetsTheRange() throws TimeoutException {
    pickCode("golay:24", "[24, 12]");
    interact(
        () ->
            bench
                .setup
                .methods()
                .restore(
                    Methods.named("mim"),
                    Map.of("d0", "8", "d1", "9", "trials", "20", "max-impulses", "1")));
    interact(bench.runs::run);
    awaitRows(1);
    interact(() -> lookup("#open-sweep").queryButton().fire());
    awaitText("#trial-sentence", "returned a word of weight 8 that covers the impulse");
    set("#trial", "99");
    interact(() -> lookup("#trial").query().fireEvent(new ActionEvent()));
    assertThat(lookup("#trial").queryTextInputControl().getText()).isEqualTo("20");

    ChartPane failures = lookup("#sweep-failures").query();
    await(() -> failures.chart().isPresent());
    Bounds area = onFx(() -> failures.localToScreen(failures.getLayoutBounds()));
    clickOn(area.getMinX() + 0.3 * area.getWidth(), area.getMinY() + 0.35 * area.getHeight());
    await(() -> bench.setup.request().get().orElseThrow().settings().whole("d0") < 8);
    assertThat(bench.setup.request().get().orElseThrow().settings().texts())
        .containsEntry("d1", "9")
        .containsEntry("trials", "20");
  }
}
