package org.dmin.ui.results;

import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Region;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.ShownRuns;

/** The first column: for a run that is on the chart, the colour of its curve. */
final class SwatchColumn extends TableColumn<ResultLine, ResultLine> {
  static final int WIDTH = 22;

  /** The colours as CSS writes them, by run id. */
  private final ObjectProperty<Map<Long, String>> colors = new SimpleObjectProperty<>(Map.of());

  SwatchColumn(Ui ui, ShownRuns shown) {
    setMinWidth(WIDTH);
    setMaxWidth(WIDTH);
    setSortable(false);
    setReorderable(false);
    getStyleClass().add("swatch");
    setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
    setCellFactory(_ -> new Swatch());
    Runnable update =
        () ->
            colors.set(
                shown.shown().get().colors().entrySet().stream()
                    .collect(
                        Collectors.toMap(
                            Map.Entry::getKey,
                            run ->
                                String.format(
                                    "#%06x",
                                    ui.theme().get().chartStyle().series(run.getValue()).getRGB()
                                        & 0xffffff))));
    shown.shown().subscribe(_ -> update.run());
    ui.theme().subscribe(_ -> update.run());
  }

  private final class Swatch extends TableCell<ResultLine, ResultLine> {
    private final Region dot = Widgets.styled(new Region(), "run-swatch");

    Swatch() {
      setGraphic(dot);
      dot.styleProperty().bind(Bindings.createStringBinding(this::fill, colors, itemProperty()));
    }

    private String fill() {
      return getItem() instanceof ResultLine.OfRun(RunRow row, _)
              && colors.get().containsKey(row.id())
          ? "-fx-background-color: " + colors.get().get(row.id())
          : "";
    }
  }
}
