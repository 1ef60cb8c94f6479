package org.dmin.ui.code;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.store.History;
import org.dmin.store.OwnCodes;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.dmin.ui.importing.Imported;

/**
 * The code that the window works on. Codes are built in the background; the newest request wins.
 */
public final class CodeModel {
  /** The preference that holds the code: a spec, or the fingerprint of one of the user's own. */
  private static final String LAST = "code";

  private static final String FIRST_CODE = "bch:255,99";

  private final Storage storage;
  private final LatestTask building;
  private final ReadOnlyObjectWrapper<Optional<ChosenCode>> chosen =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ObservableList<OwnCodes.Entry> own = FXCollections.observableArrayList();
  private final List<Runnable> waiting = new ArrayList<>();

  public CodeModel(Ui ui, Storage storage) {
    this.storage = storage;
    building = new LatestTask(ui);
    storage.ask(history -> history.ownCodes().list(), own::setAll);
  }

  /** The last code that could be built; empty only at the start. */
  public ReadOnlyObjectProperty<Optional<ChosenCode>> chosen() {
    return chosen.getReadOnlyProperty();
  }

  /** Why the latest request gave no code, or empty. */
  public ReadOnlyStringProperty problem() {
    return problem.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  ObservableList<OwnCodes.Entry> own() {
    return own;
  }

  /** Opens the code of the last session, or a good first one. */
  public void openLast() {
    build(
        () -> {
          History history = storage.history();
          String last = history.preferences().get(LAST).orElse(FIRST_CODE);
          LinearCode code =
              history.ownCodes().list().stream()
                  .filter(entry -> entry.fingerprint().equals(last))
                  .findFirst()
                  .map(history.ownCodes()::load)
                  .orElseGet(
                      () ->
                          CodeOrigin.isBuiltIn(last)
                              ? CodeSource.open(last, ReadOptions.DEFAULT, Path.of("")).code()
                              : CodeSpec.parse(FIRST_CODE));
          return ChosenCode.of(code, List.of());
        });
  }

  /** Opens a spec or a sample. */
  public void open(String source) {
    open(source, ReadOptions.DEFAULT);
  }

  void open(String source, ReadOptions options) {
    build(
        () -> {
          CodeSource.Opened opened = CodeSource.open(source, options, Path.of(""));
          return ChosenCode.of(opened.code(), opened.notes());
        });
  }

  /** Takes a matrix that the user accepted, and remembers where it came from. */
  public void open(Imported imported) {
    build(
        () -> {
          CodeOrigin.remember(storage.history(), imported);
          return ChosenCode.of(imported.code(), imported.notes());
        });
  }

  public void open(LinearCode code) {
    build(() -> ChosenCode.of(code, List.of()));
  }

  void open(OwnCodes.Entry entry) {
    build(() -> ChosenCode.of(storage.history().ownCodes().load(entry), List.of()));
  }

  /** Gives up on the code being built; the one before stays. */
  public void cancel() {
    building.cancel();
    waiting.clear();
    problem.set("");
    busy.set(false);
  }

  /** Adds the current code to the user's own. */
  void keep() {
    chosen.get().ifPresent(code -> changeOwn(codes -> codes.add(code.code())));
  }

  void forget(OwnCodes.Entry entry) {
    changeOwn(codes -> codes.remove(entry));
  }

  /** Runs the action once the code being built is there, or at once; not at all if it fails. */
  public void whenBuilt(Runnable action) {
    if (busy.get()) {
      waiting.add(action);
    } else {
      action.run();
    }
  }

  private void changeOwn(Consumer<OwnCodes> change) {
    storage.ask(
        history -> {
          change.accept(history.ownCodes());
          return history.ownCodes().list();
        },
        own::setAll);
  }

  private void build(Supplier<ChosenCode> work) {
    waiting.clear();
    busy.set(true);
    building.start(
        work,
        this::built,
        message -> {
          cancel();
          problem.set(Wording.sentence(message));
        });
  }

  private void built(ChosenCode code) {
    List<Runnable> due = List.copyOf(waiting);
    chosen.set(Optional.of(code));
    cancel();
    boolean builtIn = CodeOrigin.isBuiltIn(code.code().name());
    if (!builtIn) {
      keep();
    }
    storage.remember(LAST, builtIn ? code.code().name() : code.fingerprint());
    due.forEach(Runnable::run);
  }
}
