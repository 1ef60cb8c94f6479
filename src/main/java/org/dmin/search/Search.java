package org.dmin.search;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.symmetry.Permutation;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Rng;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/**
 * A run under way: what a method reads its task from and reports to. This is the one place where
 * words are checked against the code. All methods are thread-safe, but a run is repeatable only if
 * it reports in a fixed order, as {@link Units} arranges.
 */
public final class Search {
  private static final double PROGRESS_INTERVAL = 0.03;

  private final Request request;
  private final Control control;
  private final Consumer<Event> listener;
  private final Turn turn;
  private final long start;
  private final long timeLimit;
  private final Overrun overrun;
  private final LightestWords lightest = new LightestWords();
  private final Map<String, Number> figures = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final AtomicReference<@Nullable StopReason> stopReason = new AtomicReference<>();
  private SortedMap<Integer, BigInteger> weightDistribution = Collections.emptySortedMap();
  private LowerBound lower = new LowerBound(0, "");
  private @Nullable BitVector best;
  private long evaluations;
  private double secondsToBest;
  private double lastProgress = -1;

  /** The latest generation or step whose pace is still to be told; -1 for none. */
  private long unpaced = -1;

  /** The clock counts from {@code start}, a time of {@link Control#activeNanos}. */
  Search(Request request, Control control, Consumer<Event> listener, Turn turn, long start) {
    this.request = request;
    this.control = control;
    this.listener = listener;
    this.turn = turn;
    this.start = start;
    timeLimit = request.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    overrun = new Overrun(request, control, start);
  }

  public Request request() {
    return request;
  }

  public LinearCode code() {
    return request.code();
  }

  public Settings settings() {
    return request.settings();
  }

  /** The random stream of a numbered unit of this run. */
  public Rng rng(long unit) {
    return new Rng(request.seed(), unit);
  }

  /** Waits out a pause, then says whether to go on. Call it every few milliseconds of work. */
  public boolean running() {
    turn.await().ifPresent(this::end);
    if (!control.proceed()) {
      end(StopReason.STOPPED);
    } else if (control.activeNanos() - start >= timeLimit) {
      end(StopReason.TIME);
    }
    return stopReason.get() == null;
  }

  /** The search time so far. */
  public double seconds() {
    return (control.activeNanos() - start) / 1e9;
  }

  /** The time left, infinite without a limit. */
  public double secondsLeft() {
    return timeLimit == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : (timeLimit / 1e9 - seconds()) * turn.share();
  }

  public synchronized int lower() {
    return lower.value();
  }

  /** The weight of the best word, or n + 1 before the first. */
  public synchronized int upper() {
    return best == null ? code().n() + 1 : best.weight();
  }

  /**
   * The lower bound that would settle the run. It is {@link #upper}, or less where the other side
   * of a CSS code has a lighter word; it may rise again, so a proof should plan for it, and go on.
   */
  public int goal() {
    return turn.goal(upper());
  }

  public synchronized Optional<BitVector> best() {
    return Optional.ofNullable(best);
  }

  /** The greatest weight worth offering: a little above the best, until enough words are kept. */
  public synchronized int wanted() {
    return Math.min(code().n(), lightest.wanted());
  }

  /** A collector for a unit that is planned now. It passes over stabilisers. */
  public Finds newFinds() {
    return new Finds(wanted(), code()::isOutsideSubcode);
  }

  /** Takes a word that counts, in the user's coordinates; says whether it is the lightest yet. */
  public synchronized boolean offer(BitVector word, String stage) {
    if (word.weight() > wanted()) {
      return false;
    }
    check(word, stage);
    lightest.add(word);
    if (word.weight() >= upper()) {
      return false;
    }
    best = word;
    secondsToBest = seconds();
    compareBounds();
    listener.accept(new Event.Improved(secondsToBest, word, stage));
    return true;
  }

  /**
   * Takes words of weight d that a count has met, and keeps them and their images under the code's
   * automorphisms, up to {@link LightestWords#countedCap}. So one word of each orbit is enough.
   */
  public synchronized void keepCounted(Collection<BitVector> words, String stage) {
    int cap = LightestWords.countedCap(code().n());
    Deque<BitVector> waiting = new ArrayDeque<>(words);
    Set<BitVector> seen = new HashSet<>(words);
    List<Permutation> automorphisms = code().structure().allAutomorphisms();
    for (int kept = 0; kept < cap && !waiting.isEmpty(); kept++) {
      BitVector word = waiting.remove();
      check(word, stage);
      offer(word, stage);
      lightest.addCounted(word, cap);
      for (Permutation automorphism : automorphisms) {
        BitVector image = automorphism.apply(word);
        if (seen.size() < cap && seen.add(image)) {
          waiting.add(image);
        }
      }
    }
  }

  /** How many words of the least weight {@link #keepCounted} holds. */
  public synchronized int counted() {
    return lightest.counted();
  }

  private void check(BitVector word, String stage) {
    if (!code().counts(word)) {
      throw new IllegalStateException(
          stage + " gave a word that is no nonzero codeword, or is a stabiliser");
    }
  }

  /** Offers a unit's words and counts its evaluations. */
  public void accept(Finds finds, String stage) {
    synchronized (this) {
      evaluations += finds.evaluations();
      for (BitVector word : finds.words()) {
        offer(word, stage);
      }
    }
    turn.committed();
  }

  /** Takes a proven bound on d itself, and rounds it up as far as the code's structure allows. */
  public void raise(LowerBound bound, String stage) {
    record(bound, stage);
    turn.raised();
  }

  private synchronized void record(LowerBound bound, String stage) {
    LowerBound sharpened = code().structure().congruence().sharpen(bound);
    if (sharpened.value() > lower.value()) {
      lower = sharpened;
      compareBounds();
      listener.accept(new Event.Raised(seconds(), lower, stage));
    }
  }

  /** Counts the evaluations of a unit that is committed. */
  public void count(long evaluated) {
    synchronized (this) {
      evaluations += evaluated;
    }
    turn.committed();
  }

  public synchronized long evaluations() {
    return evaluations;
  }

  /**
   * Reports a point of a chart or a forecast. Bounds go through {@link #offer} and {@link #raise}.
   */
  public synchronized void emit(Event event) {
    if (event instanceof Event.Generation generation) {
      unpaced = generation.generation();
    } else if (event instanceof Event.Step step) {
      unpaced = step.step();
    }
    listener.accept(event);
  }

  /** Reports the share of the work done, negative if unknown. Cheap: most calls are dropped. */
  public synchronized void progress(double fraction, Supplier<String> text) {
    double now = seconds();
    if (unpaced >= 0) {
      listener.accept(new Event.Pace(unpaced, evaluations, now));
      unpaced = -1;
    }
    if (now - lastProgress >= PROGRESS_INTERVAL) {
      lastProgress = now;
      double byClock = timeLimit == Long.MAX_VALUE ? -1 : now * 1e9 / timeLimit;
      listener.accept(
          new Event.Progress(
              now, evaluations, Math.min(1, Math.max(fraction, byClock)), text.get()));
    }
  }

  public synchronized void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a number to the result, under its JSON name. */
  public synchronized void figure(String name, Number value) {
    figures.put(name, value);
  }

  public synchronized void weightDistribution(SortedMap<Integer, BigInteger> counts) {
    weightDistribution = Collections.unmodifiableSortedMap(new TreeMap<>(counts));
  }

  /** Whether the clock or the user ended the run, so that it need not be repeatable. */
  boolean cutShort() {
    return stopReason.get() == StopReason.TIME || stopReason.get() == StopReason.STOPPED;
  }

  void abort() {
    end(StopReason.STOPPED);
  }

  /** Does work on one of the run's threads; false if the end of the run cut it short. */
  boolean completes(Runnable work) {
    if (overrun.completes(work)) {
      return true;
    }
    // This records why the run has ended.
    var _ = running();
    return false;
  }

  Result run() {
    if (!code().isDenseCheap()) {
      // The word to fall back on takes a moment here, which must not come after the limit.
      var _ = code().quickWord();
    }
    completes(this::search);
    end(StopReason.FINISHED);
    return Overrun.regardless(this::result);
  }

  private void search() {
    record(code().lowerBound(), "theory");
    turn.open(() -> offer(code().quickWord(), "generator row"));
    if (turn.await().isPresent() && !running()) {
      // The other side has ended the run.
      offer(code().lightestRow(), "generator row");
    } else {
      request.method().search(this);
    }
  }

  private synchronized Result result() {
    if (lower.value() == 0) {
      lower = LowerBound.TRIVIAL;
      listener.accept(new Event.Raised(seconds(), lower, "theory"));
    }
    if (best == null) {
      offer(code().quickWord(), "generator row");
      note(
          "The search found no nonzero codeword; the upper bound is the lightest row of the"
              + " generator.");
    }
    return new Result(
        code().name(),
        code().n(),
        code().k(),
        request.method().name(),
        settings(),
        request.seed(),
        lower,
        Objects.requireNonNull(best),
        evaluations,
        seconds(),
        secondsToBest,
        Objects.requireNonNull(stopReason.get()),
        new Result.Details(
            lightest.toList(),
            weightDistribution,
            Collections.unmodifiableMap(figures),
            List.copyOf(notes)));
  }

  private void compareBounds() {
    if (best == null) {
      return;
    }
    if (lower.value() > upper()) {
      throw new IllegalStateException(
          "a word of weight "
              + upper()
              + " contradicts d ≥ "
              + lower.value()
              + " ("
              + lower.reason()
              + ")");
    }
    if (lower.value() == upper() && request.method().stopsWhenProven(settings())) {
      end(StopReason.PROVEN);
    } else if (upper() <= request.limits().target()) {
      end(StopReason.TARGET);
    }
  }

  private void end(StopReason reason) {
    stopReason.compareAndSet(null, reason);
  }
}
