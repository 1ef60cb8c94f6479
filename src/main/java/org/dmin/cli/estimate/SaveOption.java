package org.dmin.cli.estimate;

import java.util.Objects;
import java.util.function.Consumer;
import org.dmin.cli.common.Console;
import org.dmin.run.Curves;
import org.dmin.run.Recorder;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.store.History;
import org.dmin.store.LiveRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Adds runs to the history. */
public final class SaveOption {
  @Option(
      names = "--save",
      description = "Add the runs to the history that the window and 'dmin history' show.")
  private boolean save;

  @Option(names = "--label", paramLabel = "TEXT", description = "Save the runs with this label.")
  private @Nullable String label;

  private @Nullable History history;
  private @Nullable LiveRun live;
  private boolean warned;

  /** Listens to a run that starts now, after its recorder. */
  public Consumer<Event> listener(Request request, Recorder recorder, Console console) {
    if (!save && label == null) {
      return _ -> {};
    }
    history = History.open();
    // Said now, so that nobody waits for a long run that cannot be saved without knowing.
    history.onProblem(problem -> warn(problem, console));
    live = history.begin(request, recorder);
    return live;
  }

  /** Saves the ended run if asked to; false if that failed. */
  public boolean finish(Request request, Result result, Curves curves, Console console) {
    if (history == null || live == null) {
      return true;
    }
    try (History open = history) {
      live.finish(result, curves, Objects.requireNonNullElse(label, ""));
      return open.problem().isEmpty();
    }
  }

  /** Saves, if asked to, a run that had no listener; false if that failed. */
  public boolean whole(Request request, Result result, Console console) {
    var _ = listener(request, new Recorder(), console);
    return finish(request, result, Curves.NONE, console);
  }

  private synchronized void warn(String problem, Console console) {
    if (!warned) {
      warned = true;
      console.progress("");
      console.note("not saved: " + problem);
    }
  }
}
