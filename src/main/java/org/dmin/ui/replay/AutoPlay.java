package org.dmin.ui.replay;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.dmin.search.Method;
import org.dmin.search.StopReason;
import org.dmin.ui.common.Storage;
import org.dmin.ui.running.RunModel;
import org.dmin.ui.running.RunSnapshot;

/** Whether a run that was too quick to follow is played out once it has ended. */
public final class AutoPlay {
  /** A run that takes longer could be followed as it went. */
  static final double BLINK_SECONDS = 2;

  private static final String KEY = "auto-play";

  private final BooleanProperty on = new SimpleBooleanProperty(true);
  private final RunModel runs;

  public AutoPlay(Storage storage, RunModel runs) {
    this.runs = runs;
    storage.ask(
        history -> history.preferences().get(KEY).map(Boolean::parseBoolean).orElse(true),
        saved -> {
          on.set(saved);
          on.subscribe((_, now) -> storage.remember(KEY, now.toString()));
        });
  }

  public BooleanProperty on() {
    return on;
  }

  /** Tells of each run that is to be played out. Bounds over time have no story to tell. */
  public void onQuickRun(Consumer<RunSnapshot> listener) {
    runs.onEnded(
        (_, run) -> {
          if (on.get()
              && run.seconds() < BLINK_SECONDS
              && run.method().plot() != Method.Plot.BOUNDS
              && run.result().filter(end -> end.stopReason() != StopReason.STOPPED).isPresent()) {
            listener.accept(run);
          }
        });
  }
}
