package org.dmin.ui.tuning;

import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.ObservableMap;
import javafx.scene.layout.StackPane;
import org.dmin.code.LinearCode;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;

/** The sidebar's form for one method that has its own place in the window. */
public final class FixedForm extends StackPane {
  /** Shows some of the parameters, with the defaults for a code, and edits the given values. */
  public FixedForm(
      Method method,
      LinearCode code,
      ObservableMap<String, String> given,
      Predicate<Parameter> shown) {
    ObjectProperty<Optional<Tuning>> tuning = new SimpleObjectProperty<>();
    InvalidationListener update =
        _ -> tuning.set(Optional.of(Tuning.of(method, code, Map.copyOf(given))));
    given.addListener(update);
    update.invalidated(given);
    getChildren()
        .add(new ParameterForm(tuning, (p, text) -> given.put(p.name(), text), shown, null));
  }
}
