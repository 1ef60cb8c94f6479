package org.dmin.ui.impulse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.dmin.search.Request;
import org.dmin.search.impulse.AmplitudeSweep;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.jspecify.annotations.Nullable;

/** The failure rate and the weights against amplitude. A click moves an end of d0…d1. */
final class SweepPane extends BorderPane {
  private static final String WAITING = "Trying the decoder at each amplitude…";
  private static final int MOST_PASSES = 300;

  /** The sweep is drawn after each slice of this many nanoseconds, for so many slices at most. */
  private static final long SLICE = 250_000_000;

  private static final int MOST_SLICES = 40;

  private record Slice(AmplitudeSweep sweep, List<AmplitudeSweep.Rung> rungs, int count) {
    boolean isLast() {
      return count >= MOST_SLICES || rungs.getFirst().probes().size() >= MOST_PASSES;
    }
  }

  private final AmplitudeRange range;
  private final ObservableValue<Boolean> visible;
  private final LatestTask sweeping;
  private final ChartPane failures;
  private final ChartPane weights;
  private final StringProperty hint = new SimpleStringProperty("");
  private @Nullable RunSnapshot run;

  /** The latest slice, and whether the next is under way. */
  private @Nullable Slice slice;

  private boolean busy;

  SweepPane(Ui ui, AmplitudeRange range, ObservableValue<Boolean> visible) {
    this.range = range;
    this.visible = visible;
    sweeping = new LatestTask(ui);
    failures =
        chart(
            ui,
            "sweep-failures",
            "Failures by amplitude",
            "The share of decodings that gave a nonzero word, at each amplitude of the noise.");
    weights =
        chart(
            ui,
            "sweep-weights",
            "Weights by amplitude",
            "The median and quartiles of the nonzero words that the decoder chose, and of the"
                + " lightest candidate that it met in each decoding.");
    setCenter(new HBox(4, failures, weights));
    setBottom(Widgets.styled(Widgets.note(hint, "hint"), "run-notes"));
    range.onChange(this::draw);
    visible.subscribe(this::goOn);
  }

  private ChartPane chart(Ui ui, String id, String title, String help) {
    ChartPane pane = Widgets.growing(new ChartPane(ui, WAITING));
    pane.setId(id);
    pane.setTitle(title);
    pane.setAccessibleHelp(help);
    pane.setPrefWidth(400);
    pane.onPick(this::moveEnd);
    return pane;
  }

  void show(RunSnapshot next) {
    boolean same = run != null && run.isOn(next.code()) && inputs(run).equals(inputs(next));
    run = next;
    if (!same) {
      slice = null;
      hint.set("");
      empty(WAITING);
      Request request = next.request();
      advance(() -> new AmplitudeSweep(request), 1);
    }
  }

  /** What a sweep depends on, apart from the code. */
  private static List<Object> inputs(RunSnapshot run) {
    Map<String, String> settings = new HashMap<>(run.request().settings().texts());
    settings.keySet().removeAll(List.of("d0", "d1", "trials", "passes"));
    return List.of(run.method().name(), settings, run.request().seed());
  }

  private void advance(Supplier<AmplitudeSweep> source, int count) {
    busy = true;
    sweeping.start(
        () -> {
          AmplitudeSweep sweep = source.get();
          long start = System.nanoTime();
          do {
            sweep.pass();
          } while (sweep.passes() < MOST_PASSES
              && System.nanoTime() - start < SLICE
              && !Thread.currentThread().isInterrupted());
          return new Slice(sweep, sweep.rungs(), count);
        },
        done -> {
          busy = false;
          slice = done;
          draw();
          goOn();
        },
        problem -> empty(Wording.sentence(problem)));
  }

  private void goOn() {
    if (slice != null && !slice.isLast() && !busy && visible.getValue()) {
      advance(slice::sweep, slice.count() + 1);
    }
  }

  private void empty(String text) {
    for (ChartPane pane : List.of(failures, weights)) {
      pane.setEmptyText(text);
      pane.clear();
    }
  }

  private void moveEnd(double amplitude) {
    RunSnapshot shown = run;
    if (shown != null) {
      range.of(shown).ifPresent(ends -> range.set(shown, ends.movedTo(amplitude)));
    }
  }

  private void draw() {
    if (run == null || slice == null) {
      return;
    }
    Optional<AmplitudeRange.Ends> ends = range.of(run);
    SweepCharts charts = new SweepCharts(Wording.codeName(run.code().name()), slice.rungs(), ends);
    failures.show(charts.failures());
    weights.show(charts.weights());
    hint.set(
        Wording.count(slice.rungs().getFirst().probes().size(), "decoding")
            + " at each amplitude"
            + (run.code().css().isPresent() ? ", on the X side" : "")
            + (slice.isLast() ? "." : " so far.")
            + ends.map(
                    e ->
                        " The next run takes d0 = %d to d1 = %d (shaded): click a chart to move the nearer end."
                            .formatted(e.d0(), e.d1()))
                .orElse(""));
  }
}
