package org.dmin.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.dmin.code.LinearCode;
import org.dmin.run.Curves;
import org.dmin.run.Recorder;
import org.dmin.search.CssAnswer;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;

/**
 * A run under way. Pass it the run's events after the recorder has had them; it saves the best word
 * so far on a thread of its own, so that the search never waits for the disk.
 */
public final class LiveRun implements Consumer<Event>, AutoCloseable {
  /** Improvements come in bursts, and a run shorter than this is written only once. */
  private static final Executor SOON =
      CompletableFuture.delayedExecutor(
          100,
          TimeUnit.MILLISECONDS,
          task -> Thread.ofPlatform().daemon().name("dmin-history").start(task));

  private static final Result.Details UNFINISHED =
      new Result.Details(
          List.of(),
          Collections.emptySortedMap(),
          Map.of(),
          List.of("This run was interrupted; its bounds are those of its last improvement."));

  private final History history;
  private final Request request;
  private final Recorder recorder;
  private final Lease lease;
  private final AtomicBoolean due = new AtomicBoolean();
  private boolean ended;

  LiveRun(History history, Request request, Recorder recorder, Lease lease) {
    this.history = history;
    this.request = request;
    this.recorder = recorder;
    this.lease = lease;
  }

  @Override
  public void accept(Event event) {
    if ((event instanceof Event.Improved || event instanceof Event.Raised)
        && due.compareAndSet(false, true)) {
      SOON.execute(this::saveBestSoFar);
    }
  }

  /** Saves the run as ended, in place of its improvements. */
  public RunRow finish(Result result, Curves curves) {
    return finish(result, curves, "");
  }

  /** The same with a label. */
  public synchronized RunRow finish(Result result, Curves curves, String label) {
    ended = true;
    try (lease) {
      return history.save(new RunTable.Entry(request, result, curves, label, lease.name(), true));
    }
  }

  /**
   * Ends a run that has no result: its best word stays as an interrupted run. Harmless after a
   * finish.
   */
  @Override
  public synchronized void close() {
    try (lease) {
      saveBestSoFar();
    } finally {
      ended = true;
    }
  }

  synchronized void saveBestSoFar() {
    due.set(false);
    if (ended) {
      return;
    }
    recorder
        .improved()
        .ifPresent(
            best -> {
              lease.acquire();
              history.saveIfOpen(
                  new RunTable.Entry(
                      request, soFar(best), recorder.curves(), "", lease.name(), false));
            });
  }

  private Result soFar(Event.Improved best) {
    LinearCode code = request.code();
    Event.Raised raised =
        recorder.raised().orElseGet(() -> new Event.Raised(0, code.lowerBound(), ""));
    Event.Progress progress = recorder.progress().orElse(new Event.Progress(0, 0, 0, ""));
    return new Result(
        code.name(),
        code.n(),
        code.k(),
        request.method().name(),
        request.settings(),
        request.seed(),
        raised.bound(),
        best.word(),
        progress.evaluations(),
        Math.max(progress.seconds(), Math.max(best.seconds(), raised.seconds())),
        best.seconds(),
        StopReason.STOPPED,
        UNFINISHED.withCss(CssAnswer.of(code, raised.bound(), best.word())));
  }
}
