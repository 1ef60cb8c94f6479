package org.dmin.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dmin.gf2.Cancellation;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/**
 * The history's runs as the table lists them. Filtering and sorting happen in the background, so
 * that tens of thousands of rows never hold up the window.
 */
public final class ResultsModel {
  private static final List<ResultColumn> SEARCHED =
      List.of(
          ResultColumn.LABEL,
          ResultColumn.CODE,
          ResultColumn.METHOD,
          ResultColumn.ENDING,
          ResultColumn.DIFFERS);

  /** A column to sort by, and the direction. */
  record Sort(ResultColumn column, boolean ascending) {}

  private record Batch(long settled, List<RunRow> rows) {
    static Batch after(History history, long id) {
      return new Batch(history.lastSettledId(), history.rowsAfter(id));
    }
  }

  private final Ui ui;
  private final Storage storage;
  private final LatestTask querying;
  private final NavigableMap<Long, RunRow> byId = new TreeMap<>(Comparator.reverseOrder());
  private final Queue<RunRow> arrived = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean arrivalsDue = new AtomicBoolean();
  private final StringProperty filter = new SimpleStringProperty("");
  private final ObjectProperty<List<Sort>> sorts = new SimpleObjectProperty<>(List.of());
  private final ReadOnlyObjectWrapper<List<RunRow>> visible =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<List<ResultLine>> lines =
      new ReadOnlyObjectWrapper<>(List.of());
  private final BooleanProperty folded = new SimpleBooleanProperty(true);
  private final ReadOnlyBooleanWrapper loading = new ReadOnlyBooleanWrapper(true);
  private final ObjectProperty<List<RunRow>> selected = new SimpleObjectProperty<>(List.of());
  private final ObservableList<List<RunRow>> deletions = FXCollections.observableArrayList();
  private final List<Runnable> listeners = new ArrayList<>();

  private boolean loaded;

  /** All runs up to this id have been read. */
  private long settled;

  public ResultsModel(Ui ui, Storage storage) {
    this.ui = ui;
    this.storage = storage;
    querying = new LatestTask(ui);
    filter.subscribe((_, _) -> query());
    sorts.subscribe((_, _) -> query());
    folded.subscribe((_, _) -> query());
    ui.compute(
        "The history could not be read",
        () -> Batch.after(storage.history(), 0),
        batch -> {
          loaded = true;
          settled = batch.settled();
          addAll(batch.rows());
        });
  }

  /** Tells of each change to the runs themselves. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** The rows that pass the filter, in the table's order. */
  public ReadOnlyObjectProperty<List<RunRow>> visible() {
    return visible.getReadOnlyProperty();
  }

  public ObjectProperty<List<RunRow>> selected() {
    return selected;
  }

  public ObservableValue<Boolean> canUndo() {
    return Bindings.isNotEmpty(deletions);
  }

  public boolean contains(long id) {
    return byId.containsKey(id);
  }

  /** A code's runs, the newest first. */
  public List<RunRow> rowsOf(String fingerprint) {
    return byId.values().stream().filter(row -> row.fingerprint().equals(fingerprint)).toList();
  }

  public void add(RunRow row) {
    addAll(List.of(row));
  }

  /** Adds a row from any thread, together with the others of the same half second. */
  public void addSoon(RunRow row) {
    arrived.add(row);
    if (arrivalsDue.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, ui.foreground())
          .execute(
              () -> {
                arrivalsDue.set(false);
                addAll(Stream.generate(arrived::poll).takeWhile(Objects::nonNull).toList());
              });
    }
  }

  /** Takes in what another window or the command line has saved meanwhile. */
  public void catchUp() {
    if (loaded) {
      long known = settled;
      storage.ask(
          history -> Batch.after(history, known),
          batch -> {
            settled = batch.settled();
            Set<Long> deleted =
                deletions.stream()
                    .flatMap(List::stream)
                    .map(RunRow::id)
                    .collect(Collectors.toSet());
            List<RunRow> rows =
                batch.rows().stream()
                    .filter(row -> !contains(row.id()) && !deleted.contains(row.id()))
                    .toList();
            if (!rows.isEmpty()) {
              addAll(rows);
            }
          });
    }
  }

  public void undoDelete() {
    if (!deletions.isEmpty()) {
      List<RunRow> rows = deletions.removeLast();
      storage.write(history -> history.restore(ids(rows)));
      addAll(rows);
      ui.dialogs().inform("Restored " + Wording.count(rows.size(), "run"));
    }
  }

  /** {@link #visible} as the table has it. */
  ReadOnlyObjectProperty<List<ResultLine>> lines() {
    return lines.getReadOnlyProperty();
  }

  /** Whether each study takes one line. */
  BooleanProperty folded() {
    return folded;
  }

  /** True until the stored runs are listed. */
  ReadOnlyBooleanProperty loading() {
    return loading.getReadOnlyProperty();
  }

  StringProperty filter() {
    return filter;
  }

  ObjectProperty<List<Sort>> sorts() {
    return sorts;
  }

  int total() {
    return byId.size();
  }

  void deleteSelected() {
    List<RunRow> rows = selected.get();
    if (!rows.isEmpty()) {
      selected.set(List.of());
      deletions.add(rows);
      storage.write(history -> history.delete(ids(rows)));
      rows.forEach(row -> byId.remove(row.id()));
      changed();
      ui.dialogs().inform("Deleted " + Wording.count(rows.size(), "run"));
    }
  }

  void labelSelected() {
    List<RunRow> rows = selected.get();
    if (!rows.isEmpty()) {
      ui.dialogs()
          .askText(
              "Label", "A label for " + Wording.count(rows.size(), "run"), rows.getFirst().label())
          .map(String::strip)
          .ifPresent(
              label ->
                  storage.write(
                      history -> history.label(ids(rows), label),
                      () ->
                          addAll(
                              rows.stream()
                                  .filter(row -> contains(row.id()))
                                  .map(row -> row.withLabel(label))
                                  .toList())));
    }
  }

  private void addAll(List<RunRow> rows) {
    rows.forEach(row -> byId.put(row.id(), row));
    changed();
  }

  private void changed() {
    query();
    listeners.forEach(Runnable::run);
  }

  private void query() {
    List<RunRow> rows = new ArrayList<>(byId.values());
    List<String> words =
        filter.get().isBlank()
            ? List.of()
            : List.of(filter.get().strip().toLowerCase(Locale.ROOT).split("\\s+"));
    Comparator<ResultLine> order =
        sorts.get().stream()
            .map(
                sort -> sort.ascending() ? sort.column().order() : sort.column().order().reversed())
            .reduce(Comparator::thenComparing)
            .orElse((_, _) -> 0);
    boolean fold = folded.get();
    boolean complete = loaded;
    querying.start(
        () ->
            ResultLine.of(rows.stream().filter(row -> matches(row, words)).toList(), fold).stream()
                .sorted(order)
                .toList(),
        found -> {
          visible.set(found.stream().flatMap(line -> line.runs().stream()).toList());
          lines.set(found);
          loading.set(!complete);
        },
        ui.dialogs()::inform);
  }

  private static boolean matches(RunRow row, List<String> words) {
    Cancellation.check();
    return words.stream()
        .allMatch(
            word ->
                SEARCHED.stream()
                    .anyMatch(column -> column.text(row).toLowerCase(Locale.ROOT).contains(word)));
  }

  private static List<Long> ids(List<RunRow> rows) {
    return rows.stream().map(RunRow::id).toList();
  }
}
