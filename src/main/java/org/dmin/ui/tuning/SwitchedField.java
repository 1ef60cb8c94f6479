package org.dmin.ui.tuning;

import atlantafx.base.controls.ToggleSwitch;
import java.util.function.Consumer;
import javafx.scene.layout.Region;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;

/** A number whose 0 means off, with a switch that brings back the value from before. */
final class SwitchedField extends NumberField {
  private final Parameter parameter;
  private final ToggleSwitch toggle = Widgets.toggleSwitch();
  private String whenOn;

  SwitchedField(Parameter parameter, Consumer<String> set) {
    super(parameter, set);
    this.parameter = parameter;
    whenOn = parameter.defaultText().equals("0") ? "0.5" : parameter.defaultText();
    Widgets.named(toggle, "switch-" + parameter.name(), parameter.label() + " on or off");
    toggle.setMinWidth(Region.USE_PREF_SIZE);
    toggle.selectedProperty().subscribe((_, on) -> set.accept(on ? whenOn : "0"));
    editor().getChildren().addFirst(toggle);
  }

  @Override
  public void show(Tuning tuning) {
    super.show(tuning);
    boolean on = tuning.number(parameter) > 0;
    if (on) {
      whenOn = tuning.settings().text(parameter.name());
    }
    toggle.setSelected(on);
  }
}
