package org.dmin.ui.tuning;

import atlantafx.base.controls.ToggleSwitch;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;

/** On or off. */
final class FlagField implements Field {
  private final Parameter parameter;
  private final ToggleSwitch toggle = Widgets.toggleSwitch();
  private final HBox editor = Widgets.row(toggle);

  FlagField(Parameter parameter, Consumer<String> set) {
    this.parameter = parameter;
    toggle.selectedProperty().subscribe((_, on) -> set.accept(on.toString()));
  }

  @Override
  public Region editor() {
    return editor;
  }

  @Override
  public Node input() {
    return toggle;
  }

  @Override
  public void show(Tuning tuning) {
    toggle.setSelected(tuning.settings().flag(parameter.name()));
  }
}
