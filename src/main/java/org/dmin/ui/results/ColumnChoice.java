package org.dmin.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;

/** Which columns the user wants in the table or in an export. It outlasts the window. */
final class ColumnChoice {
  private final Ui ui;
  private final Storage storage;
  private final String key;

  /** Those left out, so that a column that is new to the user is in. */
  private final ObjectProperty<Set<String>> leftOut;

  ColumnChoice(Ui ui, Storage storage, String name, Set<String> leftOutAtFirst) {
    this.ui = ui;
    this.storage = storage;
    key = "columns." + name;
    leftOut = new SimpleObjectProperty<>(leftOutAtFirst);
    storage.ask(
        history -> history.preferences().get(key),
        saved -> saved.ifPresent(text -> leftOut.set(text.lines().collect(Collectors.toSet()))));
  }

  ObservableValue<Set<String>> leftOut() {
    return leftOut;
  }

  /** Lets the user choose among the columns; empty if cancelled. */
  Optional<List<String>> ask(String title, String action, List<String> columns) {
    Optional<List<String>> chosen =
        ui.dialogs().tick(title, action, columns, column -> !leftOut.get().contains(column));
    chosen.ifPresent(
        kept -> {
          Set<String> next = new TreeSet<>(leftOut.get());
          next.addAll(columns);
          kept.forEach(next::remove);
          leftOut.set(next);
          storage.remember(key, String.join("\n", next));
        });
    return chosen;
  }
}
