package org.dmin.ui.replay;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Tab;
import javafx.scene.layout.Region;
import org.dmin.search.Event;
import org.dmin.search.genetic.EvolvingMethod;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.jspecify.annotations.Nullable;

/** The replay of the main run on show. Its view is built when first needed. */
public final class ReplayTab extends Tab {
  private static final String NOTHING =
      "Run a genetic algorithm, choose an example under Presets,\n"
          + "or select a saved run in the table under Convergence.";

  private final Ui ui;
  private final AutoPlay autoPlay;
  private @Nullable ReplayView view;

  /** The ids of the run in the view, and of the one that is to play; 0 for none. */
  private long opened;

  private long due;

  public ReplayTab(Ui ui, ShownRuns shown, AutoPlay autoPlay) {
    super("Replay");
    this.ui = ui;
    this.autoPlay = autoPlay;
    autoPlay.onQuickRun(
        run -> {
          due = run.id();
          if (opened == due) {
            view().playFromStart();
          }
        });
    Widgets.whileVisible(selectedProperty(), shown.shown(), runs -> show(runs.main()));
  }

  /** Comes to the front at a generation. */
  public void open(int generation) {
    getTabPane().getSelectionModel().select(this);
    view().seek(generation);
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
      view.addTools(auto);
      setContent(view);
    }
    return view;
  }

  private void show(Optional<RunSnapshot> main) {
    long before = opened;
    opened = 0;
    if (main.isEmpty() || !(main.get().method() instanceof EvolvingMethod method)) {
      view().clear(NOTHING);
      return;
    }
    RunSnapshot run = main.get();
    List<Event.Generation> generations = run.curves().generations();
    String name = Wording.codeName(run.code().name()) + "-" + method.name();
    Terms terms = Terms.ofWeights(method.gene());
    if (run.result().isEmpty()) {
      // A quick run would only make the screen flicker.
      if (!generations.isEmpty() && run.seconds() > AutoPlay.BLINK_SECONDS / 2) {
        view().follow(name, terms, generations, run.curves().histogram());
      }
    } else if (generations.isEmpty()) {
      view().clear("This run has no generation on record. Run it again to replay it.");
    } else {
      opened = run.id();
      if (opened != before) {
        view()
            .show(
                new Replayable(
                    name,
                    method.title() + ", seed " + run.request().seed(),
                    () -> method.evolution(run.request()),
                    generations.getLast().generation(),
                    terms),
                opened == due);
      }
    }
  }
}
