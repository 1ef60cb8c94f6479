package org.dmin.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered units of work on a run's threads, with an outcome that does not depend on how many.
 *
 * <p>Results are committed in unit order, and unit u + window is planned right after unit u is
 * committed. So a plan may use all that was committed before, such as the best weight, and still be
 * the same in every run. When the clock or the user ends the run, units under way are committed as
 * they are, so that no word is lost; a worker that gives up early must say so in its result. A unit
 * that is cancelled for overrunning the end is not committed, and nor is any after it.
 *
 * @param <T> a unit's task
 * @param <R> a unit's result
 */
public final class Units<T, R> {
  /** The work to do. Planning and committing happen one call at a time. */
  public interface Job<T, R> {
    /** The task of a unit, or null when there are no more. */
    @Nullable T plan(long unit);

    /** A worker for one thread. Its result may depend on nothing but the task. */
    Function<T, R> newWorker();

    /** Takes a result in; false ends the job and drops the later units. */
    boolean commit(R result);
  }

  /** The run that the units belong to. */
  public interface Host {
    int threads();

    /** Waits out a pause, then says whether to go on. */
    boolean running();

    /** Whether the clock or the user ended the run, so that it need not be repeatable. */
    boolean cutShort();

    void abort();

    /** Does work on this thread; false if it was cancelled because the run is over. */
    boolean completes(Runnable work);
  }

  private record OfSearch(Search search) implements Host {
    @Override
    public int threads() {
      return search.request().threads();
    }

    @Override
    public boolean running() {
      return search.running();
    }

    @Override
    public boolean cutShort() {
      return search.cutShort();
    }

    @Override
    public void abort() {
      search.abort();
    }

    @Override
    public boolean completes(Runnable work) {
      return search.completes(work);
    }
  }

  private final Host host;
  private final Job<T, R> job;
  private final Deque<T> waiting = new ArrayDeque<>();
  private final Map<Long, R> finished = new HashMap<>();
  private long planned;
  private long committed;
  private boolean allPlanned;
  private boolean ended;
  private @Nullable Throwable failure;

  private record Taken<T>(long unit, T task) {}

  private Units(Host host, Job<T, R> job) {
    this.host = host;
    this.job = job;
  }

  /**
   * Runs a job with up to {@code window} units ahead of the last commit, and so as many threads.
   */
  public static <T, R> void run(Search search, int window, Job<T, R> job) {
    run(new OfSearch(search), window, job);
  }

  public static <T, R> void run(Host host, int window, Job<T, R> job) {
    new Units<>(host, job).run(window);
  }

  private void run(int window) {
    for (int i = 0; i < window; i++) {
      planOne();
    }
    List<Thread> helpers = new ArrayList<>();
    for (int i = Math.min(host.threads(), waiting.size()); i > 1; i--) {
      helpers.add(Thread.ofPlatform().daemon().name("dmin-worker").start(this::work));
    }
    work();
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
          host.abort();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    try {
      if (!host.completes(this::takeAndDeliver)) {
        giveUp();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private void takeAndDeliver() {
    Function<T, R> worker = job.newWorker();
    while (host.running()) {
      Taken<T> taken = take();
      if (taken == null) {
        return;
      }
      deliver(taken.unit(), worker.apply(taken.task()));
    }
  }

  /** A unit was cancelled and will never be delivered, so nobody may wait for those after it. */
  private synchronized void giveUp() {
    allPlanned = true;
    notifyAll();
  }

  private synchronized @Nullable Taken<T> take() {
    try {
      while (waiting.isEmpty() && !allPlanned && !ended) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      host.abort();
      return null;
    }
    return ended || waiting.isEmpty()
        ? null
        : new Taken<>(planned - waiting.size(), waiting.remove());
  }

  private synchronized void deliver(long unit, R result) {
    finished.put(unit, result);
    while (!ended && finished.containsKey(committed)) {
      boolean more = job.commit(Objects.requireNonNull(finished.remove(committed++)));
      if (more && host.running()) {
        planOne();
      } else if (host.cutShort()) {
        allPlanned = true;
      } else {
        ended = true;
      }
    }
    notifyAll();
  }

  private void planOne() {
    T task = allPlanned ? null : job.plan(planned);
    if (task == null) {
      allPlanned = true;
    } else {
      waiting.add(task);
      planned++;
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    ended = true;
    host.abort();
    notifyAll();
  }
}
