package org.dmin.ui.replay;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tab;
import javafx.scene.layout.Region;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.genetic.EvolvingMethod;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.impulse.ImpulseView;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.dmin.ui.tuning.Setup;
import org.jspecify.annotations.Nullable;

/** The replay of the main run on show. Its view is built when first needed. */
public final class ReplayTab extends Tab {
  private static final String NOTHING =
      "Run a genetic algorithm or an impulse method, choose an example under Presets,\n"
          + "or select a saved run in the table under Convergence.";

  /** Three charts share the cores with a search under way, so they are drawn this seldom. */
  private static final double FOLLOW_SECONDS = 0.4;

  private final Ui ui;
  private final Setup setup;
  private final AutoPlay autoPlay;
  private final LatestTask finding;
  private final ComboBox<Replayable> sides = new ComboBox<>();
  private @Nullable ReplayView view;
  private @Nullable ImpulseView impulses;

  /** The ids of the run in the view, and of the one that is to play; 0 for none. */
  private long opened;

  private long due;
  private double followed;

  /** The generation at which to open the run, or −1. */
  private int wanted = -1;

  public ReplayTab(Ui ui, ShownRuns shown, Setup setup, AutoPlay autoPlay) {
    super("Replay");
    this.ui = ui;
    this.setup = setup;
    this.autoPlay = autoPlay;
    finding = new LatestTask(ui);
    autoPlay.onQuickRun(run -> due = run.id());
    Widgets.named(sides, "replay-side", "The side of the CSS code");
    sides.setConverter(Widgets.shownAs(Replayable::title));
    sides.setMinWidth(Region.USE_PREF_SIZE);
    sides.valueProperty().subscribe((_, run) -> start(run));
    Widgets.whileVisible(selectedProperty(), shown.shown(), runs -> show(runs.main()));
  }

  /** Whether a method's runs have anything to show here. */
  public static boolean suits(Method method) {
    return method instanceof EvolvingMethod || method.plot() == Method.Plot.TRIALS;
  }

  /** Comes to the front at a generation or a trial. */
  public void open(long step) {
    getTabPane().getSelectionModel().select(this);
    if (getContent() instanceof ImpulseView trials) {
      trials.seek(step);
      return;
    }
    wanted = Math.toIntExact(step);
    if (!sides.getItems().isEmpty()) {
      chooseSide();
    }
  }

  /** A CSS code's curve counts the generations of Z on from those of X. */
  private void chooseSide() {
    Replayable side = sides.getItems().getFirst();
    if (wanted > side.last() && sides.getItems().size() > 1) {
      wanted -= side.last() + 1;
      side = sides.getItems().getLast();
    }
    sides.setValue(side);
    if (wanted >= 0) {
      view().seek(wanted);
      wanted = -1;
    }
  }

  private ReplayView view() {
    if (view == null) {
      view = new ReplayView(ui, selectedProperty());
      CheckBox auto = new CheckBox("Auto-play");
      auto.setId("auto-play");
      auto.setMinWidth(Region.USE_PREF_SIZE);
      auto.setTooltip(
          Widgets.tooltip(
              "Play out a run that ends in a blink, here and under Convergence. The search itself"
                  + " is never slowed."));
      auto.selectedProperty().bindBidirectional(autoPlay.on());
      view.addTools(Widgets.shownWhen(sides, Bindings.size(sides.getItems()).greaterThan(1)), auto);
    }
    setContent(view);
    return view;
  }

  private void show(Optional<RunSnapshot> main) {
    if (opened != 0 && main.filter(run -> run.id() == opened).isPresent()) {
      return;
    }
    followed = opened == 0 && main.filter(run -> run.result().isEmpty()).isPresent() ? followed : 0;
    opened = 0;
    wanted = -1;
    finding.cancel();
    sides.getItems().clear();
    if (main.isPresent() && main.get().method().plot() == Method.Plot.TRIALS) {
      showImpulses(main.get());
      return;
    }
    if (main.isEmpty() || !(main.get().method() instanceof EvolvingMethod method)) {
      view().clear(NOTHING);
      return;
    }
    RunSnapshot run = main.get();
    RunReplays replays = new RunReplays(run, method);
    List<Event.Generation> generations = run.curves().generations();
    if (run.result().isPresent()) {
      opened = run.id();
      view().prepare();
      finding.start(
          replays::all,
          all -> {
            sides.getItems().setAll(all);
            chooseSide();
          },
          problem -> view().clear(Wording.sentence(problem)));
    } else if (!generations.isEmpty() && run.seconds() > AutoPlay.BLINK_SECONDS / 2) {
      if (Math.abs(run.seconds() - followed) >= FOLLOW_SECONDS) {
        followed = run.seconds();
        view().follow(replays.name(), replays.terms(), generations, run.curves().histogram());
      }
    } else {
      // The charts of a quick run would only flicker.
      view().prepare();
    }
  }

  private void showImpulses(RunSnapshot run) {
    if (impulses == null) {
      impulses = new ImpulseView(ui, setup, selectedProperty());
    }
    if (view != null && getContent() instanceof ReplayView) {
      view.clear(NOTHING);
    }
    setContent(impulses);
    impulses.show(run);
  }

  private void start(@Nullable Replayable run) {
    if (run != null) {
      view().show(run, opened == due && wanted < 0);
      due = 0;
    }
  }
}
