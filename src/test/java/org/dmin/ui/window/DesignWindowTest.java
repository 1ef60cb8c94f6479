package org.dmin.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeoutException;
import javafx.scene.control.ButtonBase;
import org.dmin.store.RunRow;
import org.junit.jupiter.api.Test;

class DesignWindowTest extends WindowFixture {
  @Test
  void aDesignIsKeptExportedAndOpened() throws TimeoutException {
    menu("Design");
    set("#design-n", "22");
    set("#design-k", "23");
    press("#design-run");
    awaitText("#design-problem", "the dimension k must be from 1 to the length");

    set("#design-k", "11");
    press("#design-run");
    RunRow row = awaitRows(1).getFirst();
    awaitText("#design-bounds", "Optimal");
    assertThat(row.method() + " " + row.interval()).isEqualTo("design d = 7");

    dialogs.path = folder.resolve("candidates.csv");
    press("#design-csv");
    await(() -> !dialogs.messages.isEmpty());
    assertThat(dialogs.path).content().contains(row.code());

    press("#design-open");
    awaitText("#code-title", "[22, 11]");
    awaitText("#interval", "d = 7");
    awaitText("#optimum", "optimal");

    menu("Design");
    press("#design-page-crc");
    set("#crc-names", "crc-8");
    set("#crc-longest", "150");
    press("#crc-run");
    await(() -> lookup("#crc-steps").queryTableView().getItems().size() == 2);
  }

  private void press(String button) {
    interact(() -> lookup(button).<ButtonBase>query().fire());
  }
}
