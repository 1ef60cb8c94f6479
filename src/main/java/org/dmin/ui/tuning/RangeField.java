package org.dmin.ui.tuning;

import java.util.function.BiConsumer;
import javafx.beans.property.DoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.controlsfx.control.RangeSlider;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;

/**
 * Two whole numbers that bound a range of weights: a slider with two thumbs between their boxes.
 */
final class RangeField implements Field {
  private static final int LEAST_SPAN = 10;

  private final Parameter low;
  private final Parameter high;
  private final RangeSlider slider =
      Widgets.named(Widgets.growing(new RangeSlider(0, 1, 0, 1)), "range", "Range of weights");
  private final TextField lowBox;
  private final TextField highBox;
  private final HBox editor;

  RangeField(Parameter low, Parameter high, BiConsumer<Parameter, String> set) {
    this.low = low;
    this.high = high;
    lowBox = box(low, slider.lowValueProperty(), set);
    highBox = box(high, slider.highValueProperty(), set);
    slider.setBlockIncrement(1);
    slider.setMinWidth(0);
    slider.setPrefWidth(0);
    editor = Widgets.row(lowBox, slider, highBox);
  }

  @Override
  public Region editor() {
    return editor;
  }

  @Override
  public Node input() {
    return lowBox;
  }

  @Override
  public void show(Tuning tuning) {
    if (!slider.isLowValueChanging() && !slider.isHighValueChanging()) {
      double top =
          Math.min(tuning.code().n(), Math.max(LEAST_SPAN, 2 * tuning.defaultNumber(high)));
      slider.setMax(Math.max(top, tuning.number(high)));
      slider.setMin((double) ((Domain.Whole) low.domain()).min());
      // Each thumb stops at the other, so make way first.
      slider.setLowValue(slider.getMin());
      slider.setHighValue(tuning.number(high));
      slider.setLowValue(tuning.number(low));
    }
    if (!lowBox.getText().equals(tuning.text(low))) {
      lowBox.setText(tuning.text(low));
    }
    if (!highBox.getText().equals(tuning.text(high))) {
      highBox.setText(tuning.text(high));
    }
  }

  private static TextField box(
      Parameter parameter, DoubleProperty thumb, BiConsumer<Parameter, String> set) {
    TextField box =
        Widgets.named(
            Widgets.styled(new TextField(), "number-box", "narrow"),
            "parameter-" + parameter.name(),
            parameter.label());
    box.setTooltip(ParameterForm.tooltip(parameter));
    box.textProperty().subscribe((_, text) -> set.accept(parameter, text));
    thumb.subscribe(
        (_, value) -> set.accept(parameter, String.valueOf(Math.round(value.doubleValue()))));
    return box;
  }
}
