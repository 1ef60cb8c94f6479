package org.dmin.search.exact;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Tally;
import org.jspecify.annotations.Nullable;

/** Runs the units of a plan on a run's threads, a few milliseconds' worth at a time. */
final class StepRunner implements Units.Job<StepRunner.Piece, StepRunner.Done> {
  /** Pieces planned ahead for each thread, so that a slow one does not hold up the others. */
  private static final int AHEAD = 128;

  /** The units from {@code from} to {@code to} − 1 of a step. */
  record Piece(Step step, long from, long to) {
    boolean endsStep() {
      return to == step.units();
    }
  }

  /** A piece that was run, to its end unless {@code found} gave up. */
  record Done(Piece piece, Tally.Builder found) {}

  /** Takes the finished pieces in the order of their units; false ends the run. */
  interface Listener {
    boolean accept(Piece piece, Tally.Builder found);
  }

  private final Search search;
  private final List<Step> steps;
  private final long end;
  private final long listed;
  private final Listener listener;
  private int step;
  private long next;
  private volatile boolean refused;

  private StepRunner(Search search, Plan plan, long end, long listed, Listener listener) {
    this.search = search;
    this.end = end;
    this.listed = listed;
    this.listener = listener;
    steps = plan.steps();
    next = plan.firstUnit();
  }

  /**
   * Runs a plan until the listener or the search says stop.
   *
   * @param end the unit of the last step before which to stop
   * @param listed how many of the counted words a piece may keep
   */
  static void run(Search search, Plan plan, long end, long listed, Listener listener) {
    Units.run(
        search,
        AHEAD * search.request().threads(),
        new StepRunner(search, plan, end, listed, listener));
  }

  @Override
  public @Nullable Piece plan(long number) {
    if (step == steps.size()) {
      return null;
    }
    Step current = steps.get(step);
    long last = step == steps.size() - 1 ? end : current.units();
    Piece piece = new Piece(current, next, Math.min(last, current.pieceEnd(next)));
    next = piece.to();
    if (next == last) {
      step++;
      next = 0;
    }
    return piece;
  }

  @Override
  public Function<Piece, Done> newWorker() {
    IdentityHashMap<Step, Step.Worker> current = new IdentityHashMap<>();
    return piece -> {
      current.keySet().retainAll(List.of(piece.step()));
      Tally.Builder found =
          new Tally.Builder(piece.step().limit(), listed, () -> !refused && search.running());
      current.computeIfAbsent(piece.step(), Step::newWorker).run(piece.from(), piece.to(), found);
      return new Done(piece, found);
    };
  }

  @Override
  public boolean commit(Done done) {
    // A run that is cut short still commits the pieces under way, even after a refusal.
    refused = refused || done.found().givenUp() || !listener.accept(done.piece(), done.found());
    return !refused;
  }
}
