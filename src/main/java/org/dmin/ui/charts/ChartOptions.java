package org.dmin.ui.charts;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.RunSeries;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.dmin.ui.tuning.Setup;

/** What the convergence chart shows besides the runs' best weights. */
final class ChartOptions {
  private final BooleanProperty spread = new SimpleBooleanProperty(true);
  private final BooleanProperty earlier = new SimpleBooleanProperty(true);
  private final BooleanProperty diversity = new SimpleBooleanProperty();
  private final BooleanProperty lower = new SimpleBooleanProperty(true);
  private final BooleanProperty published = new SimpleBooleanProperty(true);
  private final BooleanProperty found = new SimpleBooleanProperty(true);
  private final ObjectProperty<XAxis> axis = new SimpleObjectProperty<>(XAxis.STEPS);
  private final Function<RunSnapshot, OptionalInt> foundWeight;

  ChartOptions(Function<RunSnapshot, OptionalInt> foundWeight) {
    this.foundWeight = foundWeight;
  }

  void onChange(Runnable listener) {
    List.of(spread, earlier, diversity, lower, published, found, axis)
        .forEach(option -> option.subscribe(listener));
  }

  boolean spread() {
    return spread.get();
  }

  boolean diversity() {
    return diversity.get();
  }

  XAxis axis() {
    return axis.get();
  }

  /** The choice of the x-axis; {@code steps} names what the method on show counts, or is empty. */
  MenuButton axisMenu(ObservableValue<String> steps) {
    MenuButton menu =
        Widgets.named(
            Widgets.styled(new MenuButton(), Styles.FLAT, Styles.SMALL),
            "chart-axis",
            "What the curves are set against");
    Runnable fill =
        () -> {
          String own = steps.getValue();
          Function<XAxis, String> text =
              each -> "By " + (each == XAxis.STEPS ? own : Parameter.text(each));
          menu.setText(text.apply(axis.get()));
          menu.getItems()
              .setAll(
                  Arrays.stream(XAxis.values())
                      .filter(each -> each == XAxis.STEPS || !Parameter.text(each).equals(own))
                      .map(each -> Widgets.item(text.apply(each), () -> axis.set(each)))
                      .toList());
        };
    axis.subscribe(fill);
    steps.subscribe(_ -> fill.run());
    return Widgets.shownWhen(menu, steps.map(own -> !own.isEmpty()));
  }

  MenuButton menu(Runnable clearEarlier) {
    MenuButton menu =
        Widgets.named(
            Widgets.styled(new MenuButton("Show"), Styles.FLAT, Styles.SMALL),
            "chart-options",
            "What the chart shows");
    menu.getItems()
        .addAll(
            Widgets.checkItem("Mean and spread", spread),
            Widgets.checkItem("Earlier runs", earlier),
            Widgets.checkItem("A GA's diversity beside it", diversity),
            new SeparatorMenuItem(),
            Widgets.checkItem("Lower bound", lower),
            Widgets.checkItem("Published weight, if any", published),
            Widgets.checkItem("What Find d found, once it has run", found),
            new SeparatorMenuItem(),
            Widgets.item("Clear earlier runs", clearEarlier));
    return menu;
  }

  /** The runs to draw, which must not be none, with the reference lines for the plot. */
  Overlay overlay(ShownRuns.Shown shown, Method.Plot plot) {
    RunSnapshot main = shown.main().orElseThrow();
    List<RunSeries> series =
        shown.series().stream()
            .filter(
                curve ->
                    shown.selected()
                        || earlier.get()
                        || curve.pinned()
                        || curve.key().equals(shown.series().getFirst().key()))
            .toList();
    List<ReferenceLine> levels = new ArrayList<>();
    if (series.stream().allMatch(curve -> curve.first().isOn(main.code()))) {
      if (lower.get() && plot != Method.Plot.BOUNDS) {
        levels.add(ReferenceLine.lower(main.lower().value()));
      }
      if (published.get()) {
        ReferenceLine.published(main.request()).ifPresent(levels::add);
      }
      if (found.get() && !Setup.isFinder(main.method().name())) {
        foundWeight.apply(main).ifPresent(weight -> levels.add(ReferenceLine.found(weight)));
      }
    }
    return new Overlay(series, shown.selected(), levels);
  }
}
