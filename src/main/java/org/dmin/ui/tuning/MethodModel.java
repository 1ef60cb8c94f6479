package org.dmin.ui.tuning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dmin.run.Json;
import org.dmin.run.Methods;
import org.dmin.run.StoredJson;
import org.dmin.search.Method;
import org.dmin.search.parameter.Parameter;
import org.dmin.store.History;
import org.dmin.store.Presets;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Storage;
import org.jspecify.annotations.Nullable;

/**
 * The chosen method and what the user has set for each method. Whatever is not set follows the
 * code.
 */
public final class MethodModel {
  private static final String LAST = "method";
  private static final String VALUES = "parameters.";
  private static final String FIRST_METHOD = "ga-b";

  private final CodeModel codes;
  private final Debouncer saver = new Debouncer(1000, this::save);
  private final Storage storage;
  private final ObjectProperty<Method> method;
  private final Map<String, Map<String, String>> given = new HashMap<>();
  private final ReadOnlyObjectWrapper<Optional<Tuning>> tuning =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableList<Presets.Preset> presets = FXCollections.observableArrayList();
  private @Nullable Example offered;

  public MethodModel(CodeModel codes, Storage storage) {
    this.codes = codes;
    this.storage = storage;
    method = new SimpleObjectProperty<>(Methods.named(FIRST_METHOD));
    storage.ask(
        history -> history.preferences().get(LAST).orElse(FIRST_METHOD),
        name ->
            Methods.ALL.stream().filter(known -> known.name().equals(name)).forEach(method::set));
    storage.ask(
        MethodModel::savedValues,
        saved -> {
          saved.forEach(
              (name, values) -> given.merge(name, values, (now, old) -> now.isEmpty() ? old : now));
          dropValuesForOldCode();
          update();
        });
    method.subscribe(
        (_, picked) -> {
          storage.remember(LAST, picked.name());
          changePresets(_ -> {});
          update();
        });
    codes
        .chosen()
        .subscribe(
            _ -> {
              dropValuesForOldCode();
              update();
            });
    changePresets(_ -> {});
  }

  public ObjectProperty<Method> method() {
    return method;
  }

  /** Chooses a method with these values, as a saved run or a preset has them. */
  public void restore(Method chosen, Map<String, String> values) {
    given.put(chosen.name(), new HashMap<>(values));
    // The list of methods knows only its own instances, and a design is not among them.
    Methods.ALL.stream().filter(known -> known.name().equals(chosen.name())).forEach(method::set);
    update();
    saver.trigger();
  }

  /**
   * Sets up an example for one who has never chosen a method or a value. Left as it is, it gives
   * way to the defaults on another code.
   */
  public void offer(Example example) {
    storage.ask(
        history -> history.preferences().get(LAST).isEmpty() && savedValues(history).isEmpty(),
        isNew -> {
          if (isNew && given.values().stream().allMatch(Map::isEmpty)) {
            given.put(example.method(), new HashMap<>(example.parameters()));
            offered = example;
            update();
          }
        });
  }

  /** Saves a change of the last moment. */
  public void flush() {
    saver.flush();
  }

  /** Empty until there is a code. */
  ReadOnlyObjectProperty<Optional<Tuning>> tuning() {
    return tuning.getReadOnlyProperty();
  }

  ObservableList<Presets.Preset> presets() {
    return presets;
  }

  void set(Parameter parameter, String text) {
    set(Map.of(parameter.name(), text));
  }

  void set(Map<String, String> texts) {
    given().putAll(texts);
    update();
    saver.trigger();
  }

  void reset() {
    restore(method.get(), Map.of());
  }

  void savePreset(String name) {
    Presets.Preset preset =
        new Presets.Preset(method.get().name(), name.strip(), Map.copyOf(given()));
    changePresets(all -> all.save(preset));
  }

  void deletePreset(Presets.Preset preset) {
    changePresets(all -> all.delete(preset.method(), preset.name()));
  }

  private void changePresets(Consumer<Presets> change) {
    String name = method.get().name();
    storage.ask(
        history -> {
          change.accept(history.presets());
          return history.presets().list(name);
        },
        presets::setAll);
  }

  private void save() {
    given.forEach((name, values) -> storage.remember(VALUES + name, Json.line(values)));
  }

  private static Map<String, Map<String, String>> savedValues(History history) {
    Map<String, Map<String, String>> saved = new HashMap<>();
    for (Method method : Methods.ALL) {
      history
          .preferences()
          .get(VALUES + method.name())
          .ifPresent(
              json ->
                  saved.put(
                      method.name(),
                      new HashMap<>(StoredJson.settings(StoredJson.parse(json)).texts())));
    }
    return saved;
  }

  private Map<String, String> given() {
    return given.computeIfAbsent(method.get().name(), _ -> new HashMap<>());
  }

  /**
   * A value whose default depends on the code, such as MIM's range, makes no sense for another
   * code.
   */
  private void dropValuesForOldCode() {
    given.forEach(
        (name, values) ->
            Methods.named(name).parameters().stream()
                .filter(parameter -> parameter.domain().parse(parameter.defaultText()).isEmpty())
                .forEach(parameter -> values.remove(parameter.name())));
  }

  private void update() {
    Example example = offered;
    if (example != null
        && codes
            .chosen()
            .get()
            .filter(now -> !now.code().name().equals(example.code()))
            .isPresent()) {
      given.remove(example.method(), example.parameters());
      offered = null;
    }
    tuning.set(codes.chosen().get().map(code -> Tuning.of(method.get(), code.code(), given())));
  }
}
