package org.dmin.ui.common;

import java.awt.Color;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.dmin.chart.Emphasis;
import org.jfree.chart.LegendItem;
import org.jfree.fx.FXGraphics2D;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * A chart's legend as controls. Pointing at an entry highlights its curve, a click hides it, and
 * its pin keeps it. A long name wraps.
 */
final class ChartLegend extends ScrollPane {
  private static final double MOST_HEIGHT = 62;
  private static final double SWATCH_WIDTH = 22;
  private static final double SWATCH_HEIGHT = 12;
  private static final double ROOM_BESIDE_NAME = 44;

  private final FlowPane entries = new FlowPane(2, 0);
  private final Runnable redraw;
  private final Set<String> hidden = new HashSet<>();
  private ObservableSet<String> pinned = FXCollections.observableSet();
  private Predicate<String> pinnable = _ -> false;
  private String pinHelp = "";
  private Optional<String> highlighted = Optional.empty();

  /** What the entries on show were made from. */
  private List<List<?>> listed = List.of();

  ChartLegend(Runnable redraw) {
    this.redraw = redraw;
    Widgets.styled(this, "legend");
    entries.setAlignment(Pos.CENTER);
    setContent(entries);
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    setMinWidth(0);
    setPrefWidth(0);
    prefViewportHeightProperty().bind(Bindings.min(entries.heightProperty().add(1), MOST_HEIGHT));
    Widgets.shownWhen(this, Bindings.isNotEmpty(entries.getChildren()));
  }

  void alignRight() {
    entries.setAlignment(Pos.CENTER_RIGHT);
    setMinHeight(0);
    setMaxHeight(USE_PREF_SIZE);
  }

  void offerPins(ObservableSet<String> keys, Predicate<String> which, String help) {
    pinned = keys;
    pinnable = which;
    pinHelp = help;
  }

  /** The state for the screen, or without the passing highlight for a file. */
  Emphasis emphasis(boolean withHighlight) {
    return new Emphasis(
        Set.copyOf(hidden), Set.copyOf(pinned), highlighted.filter(_ -> withHighlight));
  }

  /** Lists the items. The controls stay while the items do, since the pointer may be on one. */
  void show(List<LegendItem> items) {
    List<List<?>> next =
        items.stream()
            .<List<?>>map(
                item ->
                    Arrays.asList(
                        item.getSeriesKey(),
                        item.getLabel(),
                        item.getDescription(),
                        item.getLinePaint(),
                        item.getFillPaint()))
            .toList();
    if (!next.equals(listed)) {
      listed = next;
      List<String> keys = items.stream().map(item -> String.valueOf(item.getSeriesKey())).toList();
      hidden.retainAll(keys);
      highlighted = Optional.empty();
      entries.getChildren().setAll(items.stream().map(this::entry).toList());
    }
  }

  private Node entry(LegendItem item) {
    if (item.getSeriesKey() == null) {
      return fitted(new Label(item.getLabel(), swatch(item)));
    }
    String key = item.getSeriesKey().toString();
    ToggleButton name = fitted(new ToggleButton(item.getLabel(), swatch(item)));
    String described = Objects.requireNonNullElse(item.getDescription(), "");
    name.setTooltip(Widgets.tooltip((described + "\n\nClick to hide or show it.").strip()));
    toggles(name, key, hidden);
    HBox entry = Widgets.styled(new HBox(name), "legend-row");
    entry.setAlignment(Pos.CENTER_LEFT);
    if (pinnable.test(key)) {
      ToggleButton pin =
          Widgets.styled(new ToggleButton("", new FontIcon(Feather.MAP_PIN)), "legend-pin");
      pin.setAccessibleText("Pin " + item.getLabel());
      pin.setTooltip(Widgets.tooltip(pinHelp));
      toggles(pin, key, pinned);
      entry.getChildren().add(pin);
    }
    entry.hoverProperty().subscribe((_, on) -> highlight(key, on));
    name.focusVisibleProperty().subscribe((_, on) -> highlight(key, on));
    return entry;
  }

  private void toggles(ToggleButton button, String key, Set<String> keys) {
    button.setSelected(keys.contains(key));
    button.setOnAction(
        _ -> {
          if (button.isSelected()) {
            keys.add(key);
          } else {
            keys.remove(key);
          }
          redraw.run();
        });
  }

  private void highlight(String key, boolean on) {
    if (on || highlighted.filter(key::equals).isPresent()) {
      highlighted = Optional.of(key).filter(_ -> on);
      // An entry also loses the pointer while it is being replaced, in the midst of a drawing.
      Platform.runLater(redraw);
    }
  }

  private <T extends Labeled> T fitted(T name) {
    name.setMnemonicParsing(false);
    name.setWrapText(true);
    name.maxWidthProperty().bind(widthProperty().subtract(ROOM_BESIDE_NAME));
    name.getStyleClass().setAll("legend-entry");
    return name;
  }

  private static Canvas swatch(LegendItem item) {
    Canvas canvas = new Canvas(SWATCH_WIDTH, SWATCH_HEIGHT);
    FXGraphics2D pen = new FXGraphics2D(canvas.getGraphicsContext2D());
    pen.translate(SWATCH_WIDTH / 2, SWATCH_HEIGHT / 2);
    if (item.isLineVisible() && item.getLinePaint() instanceof Color color) {
      pen.setColor(color);
      pen.setStroke(item.getLineStroke());
      pen.draw(item.getLine());
    }
    if (item.isShapeVisible() && item.getFillPaint() instanceof Color color) {
      pen.setColor(color);
      pen.fill(item.getShape());
    }
    return canvas;
  }
}
