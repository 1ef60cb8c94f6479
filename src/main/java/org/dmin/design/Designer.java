package org.dmin.design;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.design.hunt.Goal;
import org.dmin.design.hunt.Grounds;
import org.dmin.design.hunt.Hunt;
import org.dmin.design.hunt.Lead;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.StopReason;
import org.dmin.search.Units;
import org.jspecify.annotations.Nullable;

/**
 * A design under way. A unit either hunts for leads or judges one. While a lead is being judged,
 * the hunts already aim above it.
 */
final class Designer
    implements Units.Job<Supplier<Designer.Outcome>, Designer.Outcome>, Units.Host {
  private static final int WINDOW = 16;
  private static final int FIRST_TRIAL = 2 * WINDOW;
  private static final int QUICK_LENGTH = 128;
  private static final int TABLE_SIZE = 20;

  /** Without any candidate after so many units, the chosen family has none. */
  private static final int PATIENCE = 200;

  /** Every so many units one hunts for a code as good as the best, to fill the table. */
  private static final int RIVAL_PERIOD = 12;

  private static final double RIVAL_WORK = 0.05;

  /** What a unit gives. */
  sealed interface Outcome {}

  private record Hunted(Hunt hunt) implements Outcome {}

  private record Judged(Lead lead, Optional<Candidate> candidate) implements Outcome {}

  private final DesignRequest request;
  private final Control control;
  private final Consumer<Standing> listener;
  private final long start;
  private final double timeLimit;
  private final SizeBounds bounds;
  private final Goal size;
  private final Grounds grounds;
  private final Judge judge;
  private final AtomicReference<@Nullable StopReason> stopReason = new AtomicReference<>();
  private final Set<String> seen = new HashSet<>();
  private final List<Lead> waiting = new ArrayList<>();
  private final List<Lead> onTrial = new ArrayList<>();
  private volatile List<Candidate> table = List.of();
  private List<Standing.Rise> climb = List.of();
  private Hunt.@Nullable Breeding breeding;
  private long tried;
  private long work;
  private int rivals;
  private int underWay;

  Designer(DesignRequest request, Control control, Consumer<Standing> listener) {
    this.request = request;
    this.control = control;
    this.listener = listener;
    start = control.activeNanos();
    timeLimit = request.timeLimit().map(t -> t.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY);
    bounds = request.bounds();
    size = new Goal(request.n(), request.k(), 1);
    grounds =
        new Grounds(
            request.n(),
            request.k(),
            DesignMethod.family(request.settings()).orElse(null),
            DesignMethod.freeBits(request.settings()));
    judge = new Judge(control, this::timeLeft);
  }

  Design run() {
    grounds.fromTheory().forEach(this::consider);
    Units.run(this, WINDOW, this);
    if (table.isEmpty()) {
      if (stopReason.get() == StopReason.STOPPED) {
        throw new CancellationException();
      }
      throw new BadInputException(
          "no code of the family "
              + request.settings().text(DesignMethod.FAMILY)
              + " leads to the size "
              + LinearCode.size(request.n(), request.k(), false));
    }
    if (!table.getFirst().exact() && Double.isFinite(timeLimit) && !isEnough(proven())) {
      Candidate narrowed = judge.narrow(table.getFirst(), request.threads());
      table = table.subList(1, table.size());
      enter(narrowed);
    }
    end(StopReason.FINISHED);
    return new Design(request, standing(), Optional.ofNullable(stopReason.get()).orElseThrow());
  }

  @Override
  public @Nullable Supplier<Outcome> plan(long unit) {
    Rng rng = new Rng(request.seed(), unit);
    int aim = aim();
    waiting.removeIf(lead -> lead.known() == null && size.value(lead) < proven());
    Lead lead =
        waiting.stream()
            .max(
                Comparator.<Lead>comparingInt(size::value)
                    .thenComparingInt(l -> -l.spec().length()))
            .orElse(null);
    int hoped = lead == null ? 0 : size.value(lead);
    boolean better = hoped >= aim;
    // The first leads are soon outdone, and a proof costs more than a hunt.
    boolean early = unit < FIRST_TRIAL && request.n() <= QUICK_LENGTH && !isEnough(hoped);
    underWay++;
    if (lead != null && !early && (better || (unit >= 2 * FIRST_TRIAL && rivals < 5 + unit / 50))) {
      waiting.remove(lead);
      onTrial.add(lead);
      rivals += better ? 0 : 1;
      double allowance = better ? DesignMethod.proofSeconds(request.settings()) : RIVAL_WORK;
      Goal goal = goal(better ? proven() + 1 : size.value(lead));
      return () -> new Judged(lead, judge.judge(lead, goal, allowance, rng));
    }
    boolean forRival =
        unit % RIVAL_PERIOD == RIVAL_PERIOD - 1 && lead == null && unit > FIRST_TRIAL;
    Goal goal = goal(Math.clamp(forRival ? aim - 1 : Math.max(aim, hoped + 1), 1, bounds.upper()));
    Consumer<Hunt> way = grounds.next(goal, rng).orElse(null);
    if (way == null && underWay == 1 && lead == null) {
      return null;
    }
    return () -> {
      Hunt hunt = new Hunt(goal, rng);
      if (way != null) {
        way.accept(hunt);
      }
      return new Hunted(hunt);
    };
  }

  @Override
  public Function<Supplier<Outcome>, Outcome> newWorker() {
    return Supplier::get;
  }

  @Override
  public boolean commit(Outcome outcome) {
    underWay--;
    work++;
    if (outcome instanceof Hunted(Hunt hunt)) {
      tried += hunt.tried();
      breeding = hunt.breeding().orElse(breeding);
      hunt.leads().forEach(this::consider);
    } else if (outcome instanceof Judged(Lead lead, Optional<Candidate> candidate)) {
      onTrial.remove(lead);
      candidate.ifPresent(this::enter);
    }
    listener.accept(standing());
    if (table.isEmpty()) {
      return work < PATIENCE || !onTrial.isEmpty();
    }
    int allowed = request.settings().whole(DesignMethod.WORK);
    if (isEnough(proven())) {
      end(bounds.isOptimal(proven()) ? StopReason.PROVEN : StopReason.TARGET);
    }
    if (allowed > 0 && work >= allowed) {
      end(StopReason.FINISHED);
    }
    return stopReason.get() == null;
  }

  private void consider(Lead lead) {
    grounds.keep(lead);
    if (size.value(lead) >= Math.max(1, proven()) && seen.add(lead.spec())) {
      waiting.add(lead);
    }
  }

  private void enter(Candidate candidate) {
    Set<String> fingerprints = new HashSet<>();
    table =
        Stream.concat(table.stream(), Stream.of(candidate))
            .sorted(Candidate.RANKING)
            .filter(entry -> fingerprints.add(entry.code().fingerprint()))
            .limit(TABLE_SIZE)
            .toList();
    if (climb.isEmpty() || proven() > climb.getLast().d()) {
      Standing.Rise rise = new Standing.Rise(seconds(), proven(), table.getFirst().spec());
      climb = Stream.concat(climb.stream(), Stream.of(rise)).toList();
    }
  }

  private int proven() {
    return table.isEmpty() ? 0 : table.getFirst().lower().value();
  }

  /** The distance that would beat the best candidate and all that are being judged. */
  private int aim() {
    int hoped = onTrial.stream().mapToInt(size::value).max().orElse(0);
    return Math.max(hoped, table.isEmpty() ? 0 : table.getFirst().upper()) + 1;
  }

  private boolean isEnough(int d) {
    int wanted = request.limits().target();
    return bounds.isOptimal(d) || (wanted > 0 && d >= wanted);
  }

  private Goal goal(int d) {
    return new Goal(request.n(), request.k(), d);
  }

  private Standing standing() {
    return new Standing(bounds, table, climb, seconds(), tried, work, breeding);
  }

  private double seconds() {
    return (control.activeNanos() - start) / 1e9;
  }

  private Limits timeLeft() {
    return table.isEmpty() || Double.isInfinite(timeLimit)
        ? Limits.NONE
        : new Limits(Duration.ofNanos(Math.max(1, (long) ((timeLimit - seconds()) * 1e9))), 0);
  }

  @Override
  public int threads() {
    return request.threads();
  }

  /** The clock ends no search that has nothing to show. An open interval gets half the time. */
  @Override
  public boolean running() {
    List<Candidate> now = table;
    if (!control.proceed()) {
      end(StopReason.STOPPED);
    } else if (!now.isEmpty() && seconds() >= timeLimit / (now.getFirst().exact() ? 1 : 2)) {
      end(StopReason.TIME);
    }
    return stopReason.get() == null;
  }

  @Override
  public boolean cutShort() {
    return stopReason.get() == StopReason.TIME || stopReason.get() == StopReason.STOPPED;
  }

  @Override
  public void abort() {
    end(StopReason.STOPPED);
  }

  @Override
  public boolean completes(Runnable task) {
    try {
      Cancellation.once(() -> !running(), task);
      return true;
    } catch (CancellationException _) {
      end(control.isStopped() ? StopReason.STOPPED : StopReason.TIME);
      return false;
    }
  }

  private void end(StopReason reason) {
    stopReason.compareAndSet(null, reason);
  }
}
