package org.dmin.ui.word;

import javafx.scene.layout.StackPane;
import org.dmin.chart.tanner.TannerPiece;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;

/** A word as its piece of the Tanner graph. The layout is worked out in the background. */
final class TannerPane extends StackPane {
  private final ChartPane chart;
  private final LatestTask laying;

  TannerPane(Ui ui) {
    chart = Widgets.named(new ChartPane(ui, ""), "tanner", "The word on the Tanner graph");
    chart.setTitle("The word and its checks");
    chart.makeCompact(
        "The word's positions, and the checks that they meet, each an even number of times");
    laying = new LatestTask(ui);
    getChildren().add(chart);
  }

  void show(LinearCode code, BitVector word) {
    String name =
        "%s-word-%d-%08x".formatted(Wording.codeName(code.name()), word.weight(), word.hashCode());
    laying.start(
        () -> TannerPiece.of(code, word),
        drawn ->
            drawn.ifPresentOrElse(
                piece -> chart.show(new ChartPane.Content(name, piece::chart, piece::writeCsv)),
                () -> explain("This word meets too many checks to draw.")),
        this::explain);
  }

  private void explain(String why) {
    chart.setEmptyText(why);
    chart.clear();
  }
}
