package org.dmin.search.impulse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dmin.search.Event;
import org.dmin.search.Finds;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/** Runs the numbered trials of an impulse method in batches, and reports them. */
final class Trials implements Units.Job<Trials.Batch, Trials.Batch> {
  /** A batch is planned once the one this many before it has been committed. */
  static final int WINDOW = 32;

  /** The word operations that a batch aims at. */
  private static final double BATCH_WORK = 2e7;

  /** Consecutive trials, with what they found once they have run. */
  static final class Batch implements Channel.Watcher {
    private final long first;
    private final Finds finds;
    private final List<Event.Decoded> failures = new ArrayList<>();
    private final List<Event.Step> steps = new ArrayList<>();

    /** Those of this batch; the run may have passed them since it was planned. */
    private final List<Event.Landmark> landmarks = new ArrayList<>();

    private double leastFailure;
    private int lightestMet = Integer.MAX_VALUE;
    private int lightestOfTrial;

    private Batch(long first, Finds finds, double leastFailure) {
      this.first = first;
      this.finds = finds;
      this.leastFailure = leastFailure;
    }

    @Override
    public Finds finds() {
      return finds;
    }

    @Override
    public void decoded(Channel channel, double amplitude, int weight) {
      noteLightest(amplitude, weight);
      if (weight > 0) {
        failures.add(new Event.Decoded(amplitude, weight));
        lightestOfTrial = lightestOfTrial == 0 ? weight : Math.min(lightestOfTrial, weight);
        if (amplitude < leastFailure) {
          leastFailure = amplitude;
          mark(Event.Landmark.Kind.LEAST_FAILURE, amplitude, weight);
        }
      }
    }

    private void noteLightest(double amplitude, int chosen) {
      if (finds.best() < lightestMet) {
        lightestMet = finds.best();
        mark(
            chosen == lightestMet
                ? Event.Landmark.Kind.LIGHTEST_CHOSEN
                : Event.Landmark.Kind.LIGHTEST_PASSED_OVER,
            amplitude,
            lightestMet);
      }
    }

    private void mark(Event.Landmark.Kind kind, double amplitude, int weight) {
      landmarks.add(new Event.Landmark(kind, next() + 1, 0, amplitude, weight));
    }

    private long next() {
      return first + steps.size();
    }
  }

  private final Search search;
  private final ImpulseMethod method;
  private final Decoders decoders;
  private final int batchSize;
  private long count;
  private double leastFailure = Double.POSITIVE_INFINITY;
  private long done;

  Trials(Search search, ImpulseMethod method) {
    this.search = search;
    this.method = method;
    decoders = new Decoders(search.code(), search.settings());
    batchSize = batchSize(method, decoders, search.settings());
  }

  static int batchSize(ImpulseMethod method, Decoders decoders, Settings settings) {
    int each = method.decodingsEach(decoders.code().n(), settings);
    return Math.clamp((long) (BATCH_WORK / decoders.work() / each), 1, 50);
  }

  /** About the word operations of one decoding. */
  double decodingWork() {
    return decoders.work();
  }

  /** Runs so many trials, or {@link Long#MAX_VALUE} for no end. */
  void run(long trials) {
    count = trials;
    if (decoders.lackSparseChecks()) {
      search.note(
          "This code came without parity checks, so beliefs were passed over its systematic H."
              + " Unless that is sparse, decoder=osd does better.");
    }
    Units.run(search, WINDOW, this);
  }

  /** The least amplitude at which the decoder gave a nonzero word, or infinity. */
  double leastFailure() {
    return leastFailure;
  }

  /** The trials run. */
  long done() {
    return done;
  }

  @Override
  public @Nullable Batch plan(long unit) {
    return unit * batchSize < count
        ? new Batch(unit * batchSize, search.newFinds(), leastFailure)
        : null;
  }

  @Override
  public Function<Batch, Batch> newWorker() {
    return this::work;
  }

  private Batch work(Batch batch) {
    Channel channel = new Channel(decoders, search.rng(batch.first), search::running, batch);
    while (batch.next() < Math.min(count, batch.first + batchSize) && search.running()) {
      batch.lightestOfTrial = 0;
      method.trial(search.settings(), batch.next(), channel, batch.leastFailure);
      batch.steps.add(new Event.Step(batch.next() + 1, batch.lightestOfTrial, batch.finds.best()));
    }
    return batch;
  }

  @Override
  public boolean commit(Batch batch) {
    int before = search.upper();
    long lucky = batch.first + 1;
    for (Event.Step step : batch.steps) {
      int best = Math.min(before, step.best());
      search.emit(new Event.Step(step.step(), step.current(), best > search.code().n() ? 0 : best));
      lucky += step.best() > batch.finds.best() ? 1 : 0;
    }
    batch.failures.forEach(search::emit);
    batch.landmarks.stream()
        .filter(
            mark -> mark.isLightest() ? mark.weight() < before : mark.amplitude() < leastFailure)
        .forEach(search::emit);
    search.accept(batch.finds, "trial " + lucky);
    leastFailure = Math.min(leastFailure, batch.leastFailure);
    done += batch.steps.size();
    boolean endless = count == Long.MAX_VALUE;
    search.progress(
        endless ? -1 : (double) done / count,
        () -> "Trial " + done + (endless ? "" : " of " + count));
    return true;
  }
}
