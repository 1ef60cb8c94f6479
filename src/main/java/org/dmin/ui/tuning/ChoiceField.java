package org.dmin.ui.tuning;

import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;

/** A list of words. */
final class ChoiceField implements Field {
  private final Parameter parameter;
  private final ComboBox<String> box;

  ChoiceField(Parameter parameter, Domain.Choice choice, Consumer<String> set) {
    this.parameter = parameter;
    box = Widgets.growing(new ComboBox<>(FXCollections.observableArrayList(choice.options())));
    box.setConverter(Widgets.shownAs(ChoiceField::label));
    box.valueProperty().subscribe((_, value) -> set.accept(value));
  }

  private static String label(String option) {
    return option.equals("osd") ? "OSD" : Wording.capitalized(option);
  }

  @Override
  public Region editor() {
    return box;
  }

  @Override
  public Node input() {
    return box;
  }

  @Override
  public void show(Tuning tuning) {
    box.setValue(tuning.settings().text(parameter.name()));
  }
}
