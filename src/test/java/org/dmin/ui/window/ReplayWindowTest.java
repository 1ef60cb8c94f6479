package org.dmin.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.search.replay.Replays;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.junit.jupiter.api.Test;

class ReplayWindowTest extends WindowFixture {
  private static Request brief(LinearCode code) {
    return Request.of(
        code, Methods.named("ga-sets"), Map.of("population", "10", "generations", "12"));
  }

  @Test
  void aQuickRunPlaysAndASavedOneReplaysAfterARestart() throws Exception {
    Request request = brief(CodeSpec.parse("qr:47"));
    String sentence = Replays.of(request).sentence(Terms.ofWeights("position"));
    menu("Replay");
    interact(() -> bench.setup.restore(request, bench.runs::run));
    awaitText("#replay-generation", " of 12");
    interact(() -> lookup("#replay-speed").queryComboBox().setValue(4.0));
    awaitText("#replay-generation", "12 of 12");
    awaitText("#replay-sentence", sentence);

    interact(() -> lookup("#auto-play").<CheckBox>query().fire());
    restart();
    awaitText("#replay-sentence", sentence);
    interact(() -> lookup("#replay-slider").<Slider>query().setValue(4.2));
    interact(() -> lookup("#replay-step").queryButton().fire());
    awaitText("#replay-generation", "Generation 5 of");
    assertThat(lookup("#auto-play").<CheckBox>query().isSelected()).isFalse();
    Path file = folder.resolve("population.csv");
    dialogs.path = file;
    interact(() -> lookup("#replay-population").<ChartPane>query().exportCsv());
    await(() -> dialogs.messages.contains("Saved " + file));
    assertThat(Files.readAllLines(file).stream().skip(1))
        .hasSize(10)
        .allMatch(line -> line.startsWith("5,"));
  }
}
