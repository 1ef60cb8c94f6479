package org.dmin.ui.study;

import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.store.SavedStudies;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The study that is running or ran last. Its methods are for the JavaFX thread. */
final class Session {
  enum State {
    IDLE,
    RUNNING,
    PAUSED
  }

  final ObjectProperty<State> state = new SimpleObjectProperty<>(State.IDLE);
  final ObjectProperty<@Nullable StudyRunner> runner = new SimpleObjectProperty<>();

  /** Null before the first study; {@link #poll} brings it up to date. */
  final ObjectProperty<StudyRunner.@Nullable Progress> progress = new SimpleObjectProperty<>();

  private final Ui ui;
  private final StudyPane.Saver saver;
  private Control control = new Control();

  /** The id in the history of the runner's study. */
  private long id;

  Session(Ui ui, StudyPane.Saver saver) {
    this.ui = ui;
    this.saver = saver;
  }

  ObservableValue<Boolean> active() {
    return state.map(now -> now != State.IDLE);
  }

  /** Whether starting this plan would add to the runs that there are, and not replace them. */
  boolean continues(@Nullable StudyPlan plan) {
    StudyRunner last = runner.get();
    return plan != null
        && last != null
        && plan.continues(last.plan())
        && last.progress().done() > 0
        && last.progress().done() < plan.size();
  }

  /** Runs a plan on all cores, in place of any study under way. */
  void start(StudyPlan plan) {
    control.stop();
    boolean continued = continues(plan);
    StudyRunner next =
        continued ? Objects.requireNonNull(runner.get()).continuedAs(plan) : new StudyRunner(plan);
    long savedAs = continued ? id : SavedStudies.newId();
    id = savedAs;
    Control mine = new Control();
    control = mine;
    runner.set(next);
    state.set(State.RUNNING);
    poll();
    Thread.ofPlatform().daemon().name("dmin-study-runner").start(() -> work(next, savedAs, mine));
  }

  /** Whether the study with this id in the history is under way. */
  boolean isRunning(long study) {
    return state.get() != State.IDLE && id == study;
  }

  /** Shows runs made earlier or elsewhere, in place of any study under way. */
  void show(StudyResults results, long savedAs) {
    id = savedAs;
    control.stop();
    control = new Control();
    runner.set(new StudyRunner(results));
    state.set(State.IDLE);
    poll();
  }

  void togglePause() {
    if (state.get() == State.RUNNING) {
      control.pause();
      state.set(State.PAUSED);
    } else if (state.get() == State.PAUSED) {
      control.resume();
      state.set(State.RUNNING);
    }
  }

  void stop() {
    control.stop();
  }

  void poll() {
    Optional.ofNullable(runner.get()).ifPresent(now -> progress.set(now.progress()));
  }

  /** The state and the progress in words. */
  String status() {
    StudyRunner.Progress now = progress.get();
    if (now == null) {
      return "";
    }
    String count = Wording.grouped(now.done()) + " of " + Wording.count(now.total(), "run");
    return switch (state.get()) {
      case RUNNING -> now.describe();
      case PAUSED -> "Paused at " + count;
      case IDLE ->
          now.done() < now.total()
              ? "Stopped at " + count
              : "Finished " + Wording.count(now.total(), "run");
    };
  }

  private void work(StudyRunner mine, long savedAs, Control its) {
    try {
      mine.run(Request.allCores(), its, saver.listener(savedAs, mine.plan().study()));
    } catch (RuntimeException e) {
      ui.foreground().execute(() -> ui.dialogs().error("The study was stopped", Ui.describe(e)));
    } finally {
      ui.foreground()
          .execute(
              () -> {
                if (its.equals(control)) {
                  poll();
                  state.set(State.IDLE);
                }
              });
    }
  }
}
