package org.dmin.ui.running;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.dmin.run.EstimationService;
import org.dmin.run.Job;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.exact.Exact;
import org.dmin.store.CheckpointFile;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.tuning.Setup;
import org.jspecify.annotations.Nullable;

/**
 * The queue of runs as the window sees it. While one is under way, its events are read once a
 * frame.
 */
public final class RunModel implements AutoCloseable {
  /** Charts share the cores with the search, and a long run changes little from frame to frame. */
  private static final double FRAME_MILLIS = 66;

  private static final double LONG_RUN_SECONDS = 5;
  private static final int FRAMES_SKIPPED_IN_LONG_RUN = 4;

  private final Setup setup;
  private final Path checkpoints;
  private final EstimationService service;
  private final Timeline frames =
      new Timeline(new KeyFrame(javafx.util.Duration.millis(FRAME_MILLIS), _ -> frame()));
  private final Debouncer rerun = new Debouncer(200, this::rerunLive);
  private final List<BiConsumer<RunRow, RunSnapshot>> endListeners = new ArrayList<>();
  private final ReadOnlyObjectWrapper<Optional<RunSnapshot>> current =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Optional<Event.Forecast>> forecast =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ReadOnlyObjectWrapper<Status> status = new ReadOnlyObjectWrapper<>(Status.IDLE);
  private final ReadOnlyObjectWrapper<List<Job>> queued = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper paused = new ReadOnlyBooleanWrapper();
  private final BooleanProperty live = new SimpleBooleanProperty();
  private final List<Runnable> submitListeners = new ArrayList<>();
  private final IntegerProperty liveSeeds = new SimpleIntegerProperty(1);
  private final List<Job> liveJobs = new ArrayList<>();
  private @Nullable Job watched;
  private long frame;

  public RunModel(Ui ui, Storage storage, Setup setup) {
    this.setup = setup;
    checkpoints = storage.history().checkpoints();
    service =
        new EstimationService(new RunSaver(ui, storage.history(), this::ended, this::refresh));
    frames.setCycleCount(Animation.INDEFINITE);
    setup.request().subscribe((_, _) -> rerun.trigger());
    live.subscribe((_, _) -> rerun.trigger());
    liveSeeds.subscribe((_, _) -> rerun.trigger());
  }

  /** The run under way. */
  public ReadOnlyObjectProperty<Optional<RunSnapshot>> current() {
    return current.getReadOnlyProperty();
  }

  /** What the run under way expects of its proof. */
  public ReadOnlyObjectProperty<Optional<Event.Forecast>> forecast() {
    return forecast.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<Status> status() {
    return status.getReadOnlyProperty();
  }

  public ReadOnlyObjectProperty<List<Job>> queued() {
    return queued.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty paused() {
    return paused.getReadOnlyProperty();
  }

  /** Whether each change of the settings starts a run in place of the one before. */
  public BooleanProperty live() {
    return live;
  }

  /** How many seeds Live tries each setting with, counting up from the given one. */
  public IntegerProperty liveSeeds() {
    return liveSeeds;
  }

  /** How many runs a request now stands for. A proof comes out the same under any seed. */
  int seedsFor(Request request) {
    return live.get() && !mayProve(request) ? liveSeeds.get() : 1;
  }

  /** Whether Live made this request for a seed after the first. */
  boolean isFurtherSeed(Request request) {
    return liveJobs.stream().skip(1).anyMatch(job -> job.request().equals(request));
  }

  /** Tells of each run once it is saved. */
  public void onEnded(BiConsumer<RunRow, RunSnapshot> listener) {
    endListeners.add(listener);
  }

  /** Tells of each run as it joins the queue. */
  public void onSubmitted(Runnable listener) {
    submitListeners.add(listener);
  }

  public void run() {
    setup.codes().whenBuilt(() -> setup.request().get().ifPresent(this::submit));
  }

  public void findDistance() {
    setup.codes().whenBuilt(() -> setup.findRequest().get().ifPresent(this::submit));
  }

  public void togglePause() {
    if (paused.get()) {
      service.resume();
    } else {
      service.pause();
    }
    refresh();
  }

  /** Stops the run under way, and with it the further seeds that Live has queued. */
  public void stop() {
    if (service.current().filter(liveJobs::contains).isPresent()) {
      liveJobs.reversed().forEach(service::cancel);
    } else {
      service.stop();
    }
  }

  public void stopAll() {
    service.stopAll();
  }

  public void cancel(Job job) {
    service.cancel(job);
  }

  /** Stops all runs and waits until the one under way is saved. */
  @Override
  public void close() {
    rerun.cancel();
    frames.stop();
    service.close();
  }

  /** Queues a run that the sidebar does not describe. */
  public void submit(Request request) {
    rerun.cancel();
    submitListeners.forEach(Runnable::run);
    liveJobs.clear();
    for (int i = 0; i < seedsFor(request); i++) {
      Job job = service.submit(resumable(request.withSeed(request.seed() + i)));
      if (live.get()) {
        liveJobs.add(job);
      }
    }
    refresh();
  }

  /**
   * A run that may prove keeps a checkpoint in the data folder, and goes on from one that is there.
   */
  private Request resumable(Request request) {
    return mayProve(request)
        ? request.withCheckpoint(CheckpointFile.automatic(checkpoints, request))
        : request;
  }

  private static boolean mayProve(Request request) {
    return request.method() instanceof Exact || Setup.isFinder(request.method().name());
  }

  private void rerunLive() {
    if (live.get() && setup.request().get().isPresent()) {
      liveJobs.reversed().forEach(service::cancel);
      submit(setup.request().get().orElseThrow());
    }
  }

  private void ended(RunRow row, RunSnapshot run) {
    endListeners.forEach(listener -> listener.accept(row, run));
  }

  private void frame() {
    Job job = watched;
    if (job != null
        && (job.seconds() < LONG_RUN_SECONDS || ++frame % FRAMES_SKIPPED_IN_LONG_RUN == 0)) {
      refresh();
    }
  }

  private void refresh() {
    Optional<Job> job = service.current();
    watched = job.orElse(null);
    queued.set(service.queued());
    busy.set(service.isBusy());
    paused.set(job.filter(Job::isPaused).isPresent());
    status.set(job.map(Status::of).orElse(Status.IDLE));
    current.set(job.map(RunSnapshot::of));
    forecast.set(job.flatMap(running -> running.recorder().forecast()));
    if (job.isPresent() && !paused.get()) {
      frames.play();
    } else {
      frames.stop();
    }
  }
}
