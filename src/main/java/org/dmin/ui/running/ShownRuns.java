package org.dmin.ui.running;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.dmin.chart.ChartStyle;
import org.dmin.search.Method;
import org.dmin.store.RunRow;
import org.dmin.ui.code.ChosenCode;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;

/**
 * Which runs the tabs show: those selected in the table, else the latest on the current code over
 * the few before it; and with either, those that are pinned.
 */
public final class ShownRuns {
  private static final int MOST_EARLIER = 4;
  private static final int MOST_SEEDS = 30;

  /**
   * The curves on show, the main one first.
   *
   * @param selected whether the user picked them, so that none is fainter than another
   * @param leftOut how many of the selected runs found no room
   */
  public record Shown(List<RunSeries> series, boolean selected, int leftOut) {
    /** A run for each curve. */
    public List<RunSnapshot> runs() {
      return series.stream().map(RunSeries::first).toList();
    }

    public Optional<RunSnapshot> main() {
      return series.stream().findFirst().map(RunSeries::first);
    }

    /** The colour of each saved run on show, by its id. */
    public Map<Long, Integer> colors() {
      Map<Long, Integer> colors = new HashMap<>();
      series.forEach(curve -> curve.seeds().forEach(run -> colors.put(run.id(), curve.color())));
      return colors;
    }
  }

  private final Ui ui;
  private final Storage storage;
  private final CodeModel codes;
  private final RunModel runs;
  private final LatestTask loading;
  private final RunColors colors = new RunColors();
  private final ReadOnlyObjectWrapper<Shown> shown =
      new ReadOnlyObjectWrapper<>(new Shown(List.of(), false, 0));
  private final ObservableSet<String> pins = FXCollections.observableSet();

  /** Here and below, each inner list is one curve. */
  private final Deque<List<RunSnapshot>> recent = new ArrayDeque<>();

  private List<List<RunSnapshot>> selection = List.of();
  private int leftOut;

  public ShownRuns(Ui ui, Storage storage, CodeModel codes, RunModel runs) {
    this.ui = ui;
    this.storage = storage;
    this.codes = codes;
    this.runs = runs;
    loading = new LatestTask(ui);
    runs.current().subscribe(this::update);
    runs.onEnded((_, run) -> remember(run));
    pins.subscribe(this::update);
    codes
        .chosen()
        .subscribe(
            (before, now) -> {
              if (!before.map(ChosenCode::fingerprint).equals(now.map(ChosenCode::fingerprint))) {
                recent.clear();
                pins.clear();
              }
              update();
            });
  }

  public ReadOnlyObjectProperty<Shown> shown() {
    return shown.getReadOnlyProperty();
  }

  /** The keys of the curves that stay on show whatever runs or is selected next. */
  public ObservableSet<String> pins() {
    return pins;
  }

  /**
   * Shows these saved runs; none goes back to the latest. Where they outnumber the colours, the
   * seeds of each setting make one curve.
   */
  public void select(List<RunRow> rows) {
    List<List<RunRow>> few =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        rows.size() <= ChartStyle.COLORS
                            ? List.<Object>of(row.id())
                            : List.<Object>of(
                                row.fingerprint(), row.method(), row.parameters(), row.limits()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .limit(ChartStyle.COLORS)
            .map(
                curve ->
                    List.copyOf(
                        curve.stream()
                            .collect(
                                Collectors.toMap(
                                    RunRow::seed, row -> row, (first, _) -> first, TreeMap::new))
                            .values()
                            .stream()
                            .limit(MOST_SEEDS)
                            .toList()))
            .toList();
    loading.start(
        () -> few.stream().map(curve -> curve.stream().map(this::load).toList()).toList(),
        loaded -> {
          selection = loaded;
          leftOut = rows.size() - loaded.stream().mapToInt(List::size).sum();
          update();
        },
        message -> ui.dialogs().inform(Wording.sentence(message)));
  }

  /** Shows a saved run of the current code where nothing newer is on show, as after a restart. */
  public void fallBackOn(RunRow row) {
    if (recent.isEmpty()) {
      new LatestTask(ui)
          .start(
              () -> load(row),
              run -> {
                if (recent.isEmpty()) {
                  remember(run);
                }
              },
              _ -> {});
    }
  }

  /** Drops the curves of runs that are not in the history any more. */
  public void keepOnly(LongPredicate exists) {
    Predicate<RunSnapshot> kept = run -> run.id() == 0 || exists.test(run.id());
    List<List<RunSnapshot>> left =
        recent.stream()
            .map(curve -> curve.stream().filter(kept).toList())
            .filter(curve -> !curve.isEmpty())
            .toList();
    recent.clear();
    recent.addAll(left);
    shown.get().series().stream()
        .filter(curve -> !curve.seeds().stream().allMatch(kept))
        .forEach(curve -> pins.remove(curve.key()));
    update();
  }

  /** Takes all but the latest curve and the pinned ones off the chart. */
  public void clearEarlier() {
    int kept = underWay().isPresent() ? 0 : 1;
    while (recent.size() > kept) {
      recent.removeLast();
    }
    update();
  }

  private RunSnapshot load(RunRow row) {
    return RunSnapshot.of(storage.history().load(row.id()));
  }

  private void remember(RunSnapshot run) {
    if (isOnCurrentCode(run)) {
      List<RunSnapshot> curve = curveWith(run);
      recent.removeIf(old -> overlap(old, curve));
      recent.addFirst(curve);
      if (recent.size() > 2 * MOST_EARLIER) {
        recent.removeLast();
      }
      update();
    }
  }

  /**
   * Under Live with several seeds, a run joins the others of its setting. One that was cut short
   * would count against the setting, so it shows only while there is no other.
   */
  private List<RunSnapshot> curveWith(RunSnapshot run) {
    if (runs.seedsFor(run.request()) == 1) {
      return List.of(run);
    }
    SortedMap<Long, RunSnapshot> bySeed = new TreeMap<>();
    Stream.concat(recent.reversed().stream().flatMap(List::stream), Stream.of(run))
        .filter(other -> other.hasSettingOf(run) && other.isComplete())
        .forEach(other -> bySeed.put(other.request().seed(), other));
    return bySeed.isEmpty() ? List.of(run) : bySeed.values().stream().limit(MOST_SEEDS).toList();
  }

  private static boolean overlap(List<RunSnapshot> curve, List<RunSnapshot> other) {
    return curve.stream().anyMatch(run -> other.stream().anyMatch(run::repeats));
  }

  private boolean isOnCurrentCode(RunSnapshot run) {
    return codes.chosen().get().filter(code -> run.isOn(code.code())).isPresent();
  }

  /** A further seed shows once it has ended, in the curve of the first. */
  private Optional<RunSnapshot> underWay() {
    return runs.current()
        .get()
        .filter(run -> isOnCurrentCode(run) && !runs.isFurtherSeed(run.request()));
  }

  private void update() {
    List<List<RunSnapshot>> curves = new ArrayList<>(selection.isEmpty() ? latest() : selection);
    int pinsAt = selection.isEmpty() ? Math.min(1, curves.size()) : curves.size();
    for (RunSeries old : shown.get().series()) {
      if (pins.contains(old.key())
          && curves.stream()
              .noneMatch(
                  curve -> old.seeds().stream().allMatch(run -> overlap(curve, List.of(run))))) {
        curves.add(pinsAt++, old.seeds());
      }
    }
    List<List<RunSnapshot>> few = curves.stream().limit(ChartStyle.COLORS).toList();
    List<RunColors.Tag> tags = colors.assign(few);
    Shown next =
        new Shown(
            IntStream.range(0, few.size())
                .mapToObj(
                    i ->
                        new RunSeries(
                            tags.get(i).key(),
                            tags.get(i).color(),
                            pins.contains(tags.get(i).key()),
                            few.get(i)))
                .toList(),
            !selection.isEmpty(),
            leftOut);
    if (!next.equals(shown.get())) {
      shown.set(next);
    }
  }

  /**
   * Curves against time all differ in scale, so only curves by generation, trial or step are laid
   * over.
   */
  private List<List<RunSnapshot>> latest() {
    Optional<List<RunSnapshot>> main =
        underWay().map(this::curveWith).or(() -> recent.stream().findFirst());
    if (main.isEmpty()) {
      return List.of();
    }
    Method method = main.get().getFirst().method();
    return Stream.concat(
            main.stream(),
            recent.stream()
                .filter(curve -> !overlap(curve, main.get()))
                .filter(
                    curve ->
                        method.plot() == Method.Plot.BOUNDS
                            ? curve.getFirst().method().equals(method)
                            : curve.getFirst().method().plot() == method.plot())
                .limit(MOST_EARLIER))
        .toList();
  }
}
