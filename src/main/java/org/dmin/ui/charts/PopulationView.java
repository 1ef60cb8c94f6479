package org.dmin.ui.charts;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.ShownRuns;

/** A genetic algorithm's population: its weights now, and how its diversity went. */
public final class PopulationView extends HBox {
  private final ChartPane histogram;
  private final ChartPane diversity;
  private final BooleanProperty filled = new SimpleBooleanProperty();

  public PopulationView(Ui ui, ShownRuns shown, ObservableValue<Boolean> visible) {
    super(4);
    histogram =
        new ChartPane(
            ui,
            "Run a genetic algorithm, or select such a run in the table,\n"
                + "to see its population's weights and diversity.");
    histogram.setId("histogram");
    diversity = Widgets.shownWhen(new ChartPane(ui, ""), filled);
    diversity.setId("diversity");
    diversity.setTitle("Diversity");
    for (ChartPane pane : List.of(histogram, diversity)) {
      pane.setPrefWidth(400);
      getChildren().add(Widgets.growing(pane));
    }
    Widgets.whileVisible(visible, shown.shown(), this::draw);
  }

  private void draw(ShownRuns.Shown shown) {
    List<RunSeries> runs =
        shown.series().stream()
            .filter(run -> !run.first().curves().generations().isEmpty())
            .toList();
    filled.set(!runs.isEmpty());
    if (runs.isEmpty()) {
      histogram.clear();
    } else {
      Overlay overlay = new Overlay(runs, shown.selected(), List.of());
      histogram.setTitle(
          "Weights in generation " + overlay.main().curves().generations().getLast().generation());
      histogram.show(GeneticCharts.histogram(shown.selected() ? overlay : overlay.mainOnly()));
      diversity.show(GeneticCharts.diversity(overlay));
    }
  }
}
