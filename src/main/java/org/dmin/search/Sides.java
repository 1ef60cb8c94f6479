package org.dmin.search;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.dmin.code.CssCode;
import org.dmin.code.Pauli;
import org.dmin.code.symmetry.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * The run of a whole CSS code: the method's run on each side, within one time limit, or on the X
 * side alone where a symmetry swaps the two.
 *
 * <p>One side works at a time, with all the threads. A method that charts its bounds takes turns,
 * so that both lower bounds rise together, and neither is proven beyond the other's lightest word.
 * The turn passes after so many units, not by the clock, so the run repeats. Any other method runs
 * on X and then on Z.
 */
final class Sides {
  private static final int UNITS_A_TURN = 32;

  /**
   * Once d is proven, the side that is still open gets this many units, or half of those so far.
   */
  private static final long LEAST_EXTRA_UNITS = 200;

  /** A net for work that reports no units. It is wide, since a run that meets it may not repeat. */
  private static final double LEAST_EXTRA_SECONDS = 5;

  private final Request request;
  private final CssCode code;
  private final Control control;
  private final long start;
  private final double timeLimit;
  private final boolean takesTurns;
  private final Consumer<Event> listener;
  private final SideEvents events;
  private final @Nullable SideCheckpoints checkpoints;
  private final Seat x = new Seat(Pauli.X);
  private final Seat z = new Seat(Pauli.Z);
  private volatile Seat holder = x;
  private volatile @Nullable StopReason ending;
  private volatile double turnEnds;
  private volatile double extraEnds = Double.POSITIVE_INFINITY;

  /** The bound on d, where one side stands for both. */
  private volatile int lower;

  private long units;
  private long lastUnit = Long.MAX_VALUE;

  Sides(Request request, CssCode code, Control control, Consumer<Event> listener) {
    this.request = request;
    this.code = code;
    this.control = control;
    start = control.activeNanos();
    timeLimit =
        request
            .timeLimit()
            .map(Duration::toNanos)
            .map(t -> t / 1e9)
            .orElse(Double.POSITIVE_INFINITY);
    takesTurns = request.method().plot() == Method.Plot.BOUNDS;
    events = new SideEvents(code.n(), listener);
    this.listener = listener;
    turnEnds = timeLimit / 2;
    Checkpoint whole = request.checkpoint();
    checkpoints =
        whole == null ? null : new SideCheckpoints(whole, () -> Math.max(lower, events.lower()));
  }

  Result run() {
    boolean known = new Overrun(request, control, start).completes(code::swap);
    Optional<Permutation> swap = known ? code.swap() : Optional.empty();
    Result result = swap.map(this::runOne).orElseGet(this::runBoth);
    if (checkpoints != null && isAnswered(result)) {
      checkpoints.finished();
    }
    return result;
  }

  private boolean isAnswered(Result result) {
    return stopsWhenProven()
        ? result.exact()
            || request
                .method()
                .isAnswered(request.settings(), result.lower().value(), result.upper())
        : result.details().figures().containsKey(Result.COUNT);
  }

  private Result runOne(Permutation swap) {
    Consumer<Event> reports =
        event -> {
          if (event instanceof Event.Raised raised) {
            lower = raised.bound().value();
          }
          listener.accept(event);
        };
    return SideResults.mirrored(
        request.code(),
        new Search(sideRequest(Pauli.X), control, reports, Turn.ALONE, start).run(),
        swap);
  }

  private Result runBoth() {
    new Overrun(request, control, start).completes(() -> events.begin(code));
    FutureTask<Result> second = new FutureTask<>(z::run);
    Thread.ofPlatform().daemon().name("dmin-side").start(second);
    Result first;
    try {
      first = x.run();
    } catch (RuntimeException | Error e) {
      join(second);
      throw e;
    }
    Result other = join(second);
    return SideResults.joined(
        request, first, other, events.lighter(), seconds(), reason(first, other));
  }

  private Request sideRequest(Pauli type) {
    return request
        .withCode(code.side(type))
        .withCheckpoint(checkpoints == null ? null : checkpoints.of(type));
  }

  /** An interrupt stops the run, which still gives its result. */
  private Result join(FutureTask<Result> side) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return side.get();
        } catch (InterruptedException e) {
          interrupted = true;
          end(StopReason.STOPPED);
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private StopReason reason(Result first, Result second) {
    if (isProven()) {
      return StopReason.PROVEN;
    }
    for (StopReason reason :
        new StopReason[] {StopReason.TARGET, StopReason.STOPPED, StopReason.TIME}) {
      if (first.stopReason() == reason || second.stopReason() == reason) {
        return reason;
      }
    }
    return StopReason.FINISHED;
  }

  private boolean isProven() {
    return events.lower() == events.upper() && stopsWhenProven();
  }

  private boolean stopsWhenProven() {
    return request.method().stopsWhenProven(request.settings());
  }

  private double seconds() {
    return (control.activeNanos() - start) / 1e9;
  }

  private synchronized void end(StopReason reason) {
    if (ending == null) {
      ending = reason;
    }
  }

  private synchronized void review() {
    if (isProven()) {
      if (lastUnit == Long.MAX_VALUE) {
        lastUnit = units + Math.max(LEAST_EXTRA_UNITS, units / 2);
        extraEnds = seconds() + Math.max(LEAST_EXTRA_SECONDS, seconds());
      }
    } else if (events.upper() <= request.limits().target()) {
      end(StopReason.TARGET);
    } else if (request.method().isAnswered(request.settings(), events.lower(), events.upper())) {
      end(StopReason.FINISHED);
    }
  }

  private synchronized void give(Seat next) {
    holder = next;
    turnEnds = (seconds() + timeLimit) / 2;
    notifyAll();
  }

  private final class Seat implements Turn {
    private final Pauli type;
    private volatile boolean done;

    Seat(Pauli type) {
      this.type = type;
    }

    Result run() {
      Consumer<Event> reports =
          event -> {
            if (events.accept(type, event)) {
              review();
            }
          };
      try {
        waitForTurn();
        Result result = new Search(sideRequest(type), control, reports, this, start).run();
        if (result.stopReason() == StopReason.STOPPED) {
          end(StopReason.STOPPED);
        }
        return result;
      } catch (RuntimeException | Error e) {
        end(StopReason.STOPPED);
        throw e;
      } finally {
        done = true;
        events.ended(type);
        give(other());
      }
    }

    @Override
    public Optional<StopReason> await() {
      if (holder == this && !other().done && seconds() >= turnEnds) {
        if (!takesTurns) {
          return Optional.of(StopReason.TIME);
        }
        pass();
      }
      waitForTurn();
      if (seconds() >= extraEnds) {
        end(StopReason.PROVEN);
      }
      return Optional.ofNullable(ending);
    }

    @Override
    public void open(Runnable offerWord) {
      if (takesTurns) {
        offerWord.run();
        if (type == Pauli.X) {
          pass();
        }
      }
    }

    @Override
    public void committed() {
      boolean due;
      synchronized (Sides.this) {
        if (++units >= lastUnit) {
          end(StopReason.PROVEN);
        }
        due = units % UNITS_A_TURN == 0 || isIdle();
      }
      if (due) {
        pass();
      }
    }

    @Override
    public void raised() {
      if (events.lower(type) > events.lower(type.other())) {
        pass();
      }
    }

    @Override
    public int goal(int upper) {
      return stopsWhenProven() && events.lower(type) < events.upper()
          ? Math.min(upper, events.upper())
          : upper;
    }

    @Override
    public double share() {
      return other().done || other().isIdle() ? 1 : 0.5;
    }

    /** Whether more work here can change nothing about d, while the other side's can. */
    private boolean isIdle() {
      return stopsWhenProven() && events.lower(type) >= events.upper() && !isProven();
    }

    private void pass() {
      synchronized (Sides.this) {
        if (takesTurns && holder == this && ending == null && !other().done && !other().isIdle()) {
          give(other());
        }
      }
      waitForTurn();
    }

    private void waitForTurn() {
      if (holder == this) {
        return;
      }
      boolean interrupted = false;
      synchronized (Sides.this) {
        while (holder != this) {
          try {
            Sides.this.wait();
          } catch (InterruptedException e) {
            interrupted = true;
            end(StopReason.STOPPED);
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }

    private Seat other() {
      return this == x ? z : x;
    }
  }
}
