package org.dmin.ui.study;

import java.util.OptionalInt;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import org.dmin.chart.Figure;
import org.dmin.chart.StudyChart;
import org.dmin.chart.StudyView;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyResults;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/** One kind of chart, for the code and the measure chosen. */
final class ChartPage implements Page {
  private final StudyChart kind;
  private final Focus focus;
  private final ChartPane pane;

  ChartPage(Ui ui, StudyChart kind, Focus focus) {
    this.kind = kind;
    this.focus = focus;
    pane =
        new ChartPane(
            ui,
            kind == StudyChart.HEAT_MAP
                ? "A heat map needs two parameters that vary. Give each several values under"
                    + " Setup."
                : "Drawing…");
    pane.setId("study-chart-" + Parameter.text(kind));
    pane.addTools(focus.codeBox());
    if (kind == StudyChart.CONVERGENCE) {
      pane.offerPins(
          FXCollections.observableSet(), _ -> true, "Pin: keep this setting's band shaded");
      pane.addTools(focus.byBox());
    } else {
      pane.addTools(focus.measureBox());
    }
  }

  @Override
  public Node node() {
    return pane;
  }

  @Override
  public Function<StudyResults, Runnable> update() {
    OptionalInt code = focus.code();
    Measure measure = focus.measure();
    StudyChart.By by = focus.by();
    return results -> {
      Study study = results.plan().study();
      if (!kind.suits(study)) {
        return pane::clear;
      }
      Figure figure = kind.figure(new StudyView(results, code, measure), by);
      String name =
          String.join(
              "-",
              study.title(),
              Parameter.text(kind),
              code.isEmpty() ? "all" : Wording.codeName(study.codes().get(code.getAsInt()).name()),
              Parameter.text(kind == StudyChart.CONVERGENCE ? by : measure));
      return () -> {
        pane.setTitle(study.title());
        pane.show(new ChartPane.Content(name, figure::draw, figure::writeCsv));
      };
    };
  }
}
