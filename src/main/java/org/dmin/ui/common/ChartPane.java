package org.dmin.ui.common;

import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.ObservableSet;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import org.dmin.chart.ChartFile;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.Emphasis;
import org.dmin.run.AtomicFile;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * A chart that follows the theme, shows values on hover, and exports as a picture and as CSV.
 * Dragging or the wheel zooms; a double click zooms back out.
 */
public final class ChartPane extends BorderPane {
  private static final int LEGEND_ROOM = 212;

  /**
   * What to show.
   *
   * @param name the stem of an exported file's name
   * @param chart draws a new chart in a style, {@link ChartStyle#apply} included
   * @param csv writes the numbers behind it; called off the JavaFX thread
   */
  public record Content(
      String name, Function<ChartStyle, JFreeChart> chart, AtomicFile.Content<Writer> csv) {}

  private final Ui ui;
  private final ChartViewer viewer = new ChartViewer(null, false);
  private final ChartHover hover = new ChartHover(viewer);
  private final ChartMark mark = new ChartMark(viewer);
  private final ChartLegend legend = new ChartLegend(this::draw);
  private final Label title = Widgets.styled(new Label(), "chart-title");
  private final Label empty;
  private final HBox tools;
  private final ExportMenu export;
  private final HBox extras = Widgets.row();
  private final BooleanProperty zoomed = new SimpleBooleanProperty();
  private @Nullable Content content;
  private DoubleConsumer onPick = _ -> {};
  private boolean compact;
  private double marked = Double.NaN;

  /** The ranges of the axes as the content drew them, and as the user has zoomed them. */
  private List<Range> home = List.of();

  private List<Range> zoom = List.of();

  /** Shows {@code emptyText} until it is given content. */
  public ChartPane(Ui ui, String emptyText) {
    this.ui = ui;
    empty = Widgets.emptyState(Feather.ACTIVITY, emptyText);
    export = new ExportMenu(ui, this);
    tools =
        Widgets.row(
            title,
            Widgets.spacer(),
            Widgets.shownWhen(
                Widgets.flatButton(
                    "Fit", Feather.MAXIMIZE, "Zoom back out (double-click)", this::fit),
                zoomed),
            extras,
            export);
    tools.getStyleClass().add("chart-tools");
    extras.setMinWidth(USE_PREF_SIZE);
    setUpViewer();
    StackPane center = new StackPane(viewer, mark, hover, empty);
    center.setMinSize(0, 0);
    setTop(tools);
    setCenter(new BorderPane(center, null, null, legend, null));
    ui.theme().subscribe(this::draw);
    draw();
  }

  /** Sets the heading above the chart, which is also its name for screen readers. */
  public void setTitle(String text) {
    title.setText(text);
    viewer.setAccessibleText("Chart: " + text);
  }

  public void setEmptyText(String text) {
    empty.setText(text);
  }

  /**
   * For a screen of many charts: the legend moves up beside the title, and the x-axis keeps its
   * label for exports only. The help is the title's tooltip.
   */
  public void makeCompact(String help) {
    title.setTooltip(Widgets.tooltip(help));
    viewer.setAccessibleHelp(help);
    compact = true;
    getStyleClass().add("compact-chart");
    ((BorderPane) getCenter()).setBottom(null);
    legend.alignRight();
    StackPane room = Widgets.growing(new StackPane(legend));
    // In a narrow window the title gives way, not the legend.
    room.minWidthProperty().bind(legend.visibleProperty().map(on -> on ? LEGEND_ROOM : 0));
    tools.getChildren().set(1, room);
    export.showIconOnly();
  }

  /** Puts more controls beside the export buttons. */
  public void addTools(Node... controls) {
    extras.getChildren().addAll(controls);
  }

  /** Gives the legend's entries with such keys a pin, which puts the key into {@code pinned}. */
  public void offerPins(ObservableSet<String> pinned, Predicate<String> which, String help) {
    legend.offerPins(pinned, which, help);
  }

  /** Tells of the x under a click on the plot. */
  public void onPick(DoubleConsumer listener) {
    onPick = listener;
  }

  /** Draws an upright line at x, or none for NaN. It is cheap enough for every frame. */
  public void markX(double x) {
    marked = x;
    mark.moveTo(x);
  }

  /** Covers the plot and uncovers it from left to right, at a speed that the eye can follow. */
  public void unveil() {
    mark.unveil();
  }

  /** Replaces the chart. A zoom is kept while the name stays the same. */
  public void show(Content next) {
    if (content == null || !content.name().equals(next.name())) {
      zoom = List.of();
    }
    content = next;
    draw();
  }

  /** Goes back to the empty state. */
  public void clear() {
    content = null;
    draw();
  }

  /** The chart on show. */
  public Optional<JFreeChart> chart() {
    return content == null ? Optional.empty() : Optional.ofNullable(viewer.getChart());
  }

  /** Asks for a file, and writes the chart as it is zoomed, without the curves that are hidden. */
  public void export(ChartFile kind) {
    if (content != null) {
      Content shown = content;
      List<Range> ranges = zoom;
      Emphasis emphasis = legend.emphasis(false);
      ChartExport how = ui.chartExport().get();
      ChartStyle style = how.light() ? ChartStyle.LIGHT : ui.theme().get().chartStyle();
      ui.exportBytes(
          "Export chart, " + how.size().text(),
          shown.name() + kind.extension(),
          out ->
              kind.write(
                  emphasis.applyTo(zoomTo(shown.chart().apply(style), ranges)), how.size(), out));
    }
  }

  public void exportCsv() {
    if (content != null) {
      ui.exportText("Export chart data", content.name() + ".csv", content.csv());
    }
  }

  private void setUpViewer() {
    viewer.getCanvas().setTooltipEnabled(false);
    // FXGraphics2D takes this font to be set already, and would draw larger than it measures.
    viewer
        .getCanvas()
        .getGraphicsContext2D()
        .setFont(
            javafx.scene.text.Font.font(ChartStyle.FONT.getFamily(), ChartStyle.FONT.getSize()));
    viewer.setZoomFillPaint(Color.rgb(56, 139, 253, 0.2));
    viewer.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    // The viewer's own menu offers formats that it cannot write.
    viewer.setOnContextMenuRequested(null);
    viewer.getContextMenu().getItems().clear();
    viewer.setOnMouseClicked(
        click -> {
          if (click.getClickCount() == 2) {
            fit();
          } else if (click.isStillSincePress()) {
            mark.valueAt(click.getX(), click.getY()).ifPresent(onPick);
          }
        });
    viewer.addEventHandler(MouseEvent.MOUSE_RELEASED, _ -> noteZoom());
    viewer.addEventHandler(ScrollEvent.SCROLL, _ -> noteZoom());
  }

  private void noteZoom() {
    chart()
        .ifPresent(
            chart -> {
              // Dragging up and left makes the viewer fall back on automatic ranges.
              boolean undone = axes(chart).stream().allMatch(ValueAxis::isAutoRange);
              if (undone || ranges(chart).equals(home)) {
                if (zoomed.get() || !ranges(chart).equals(home)) {
                  fit();
                }
              } else {
                zoom = ranges(chart);
                zoomed.set(true);
              }
            });
  }

  private void fit() {
    zoom = List.of();
    draw();
  }

  private void draw() {
    viewer.setVisible(content != null);
    tools.setVisible(content != null);
    empty.setVisible(content == null);
    zoomed.set(!zoom.isEmpty());
    if (content != null) {
      ChartStyle style = ui.theme().get().chartStyle();
      presetFill(style.background());
      JFreeChart chart = content.chart().apply(style);
      home = ranges(chart);
      legend.show(chart.getLegend() == null ? List.of() : Emphasis.legend(chart.getPlot()));
      chart.removeLegend();
      if (compact && chart.getPlot() instanceof XYPlot plot) {
        plot.getDomainAxis().setLabel(null);
        chart.setPadding(new RectangleInsets(2, 2, 0, 4));
      }
      viewer.setChart(legend.emphasis(true).applyTo(zoomTo(chart, zoom)));
      hover.refresh();
    } else {
      legend.show(List.of());
      hover.hide();
    }
    mark.moveTo(marked);
  }

  /**
   * FXGraphics2D skips a colour that equals its last one, though the canvas forgets it between
   * drawings. The background comes first, and would then be black.
   */
  private void presetFill(java.awt.Color background) {
    viewer
        .getCanvas()
        .getGraphicsContext2D()
        .setFill(Color.rgb(background.getRed(), background.getGreen(), background.getBlue()));
  }

  private static JFreeChart zoomTo(JFreeChart chart, List<Range> ranges) {
    List<ValueAxis> axes = axes(chart);
    for (int i = 0; i < Math.min(axes.size(), ranges.size()); i++) {
      axes.get(i).setRange(ranges.get(i));
    }
    return chart;
  }

  private static List<Range> ranges(JFreeChart chart) {
    return axes(chart).stream().map(ValueAxis::getRange).toList();
  }

  private static List<ValueAxis> axes(JFreeChart chart) {
    return switch (chart.getPlot()) {
      case XYPlot plot ->
          Stream.of(plot.getDomainAxis(), plot.getRangeAxis()).filter(Objects::nonNull).toList();
      case CategoryPlot plot -> Stream.ofNullable(plot.getRangeAxis()).toList();
      default -> List.of();
    };
  }
}
