package org.dmin.run.cluster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.Times;
import org.dmin.search.exact.Exact;
import org.dmin.search.exact.Forecast;
import org.dmin.search.exact.ProofPlan;
import org.dmin.search.exact.Question;
import org.dmin.search.exact.engine.Tally;
import tools.jackson.databind.JsonNode;

/** A proof: each task takes a range of the plan's units, and all ranges take about as long. */
final class ProofWork implements Work<ProofWork.State> {
  /** A proof of fewer core-seconds is not worth measuring the machine for. */
  private static final double WORTH_MEASURING = 1;

  private static final int STAGES_SHOWN = 3;

  /** The share is done up to, but without, {@code nextUnit}; those units have this size. */
  record State(long nextUnit, long size, Tally tally, double seconds, double secondsToBest) {}

  private final Request request;
  private final ProofPlan plan;
  private final int tasks;

  ProofWork(Request request, ProofPlan plan, int tasks) {
    this.request = request;
    this.plan = plan;
    this.tasks = tasks;
  }

  @Override
  public State start(int task) {
    return new State(firstUnit(task), 0, Tally.NONE, 0, 0);
  }

  @Override
  public State run(
      int task, State from, int threads, Control control, Consumer<Supplier<State>> live) {
    AtomicReference<State> state = new AtomicReference<>(from);
    Supplier<State> present = () -> Objects.requireNonNull(state.get());
    live.accept(present);
    long begin = control.activeNanos();
    plan.run(
        from.nextUnit(),
        firstUnit(task + 1),
        threads,
        control,
        progress -> {
          State before = present.get();
          Tally tally = from.tally().plus(progress.tally());
          double seconds = from.seconds() + (control.activeNanos() - begin) / 1e9;
          state.set(
              new State(
                  progress.nextUnit(),
                  from.size()
                      + plan.sizeBefore(progress.nextUnit())
                      - plan.sizeBefore(from.nextUnit()),
                  tally,
                  seconds,
                  tally.weight() < before.tally().weight() ? seconds : before.secondsToBest()));
        });
    return present.get();
  }

  @Override
  public boolean done(int task, State state) {
    return state.nextUnit() == firstUnit(task + 1);
  }

  @Override
  public double fraction(int task, State state) {
    return done(task, state) ? 1 : (double) cost(task, state.nextUnit()) / cost(task);
  }

  @Override
  public Comparator<State> preference() {
    return Comparator.comparingInt(state -> state.tally().weight());
  }

  @Override
  public Map<String, Object> fields(State state) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("nextUnit", state.nextUnit());
    fields.put("words", state.size());
    fields.put("evaluations", state.tally().evaluations());
    Optional.ofNullable(state.tally().lightest())
        .ifPresent(word -> fields.put("word", StoredResult.positions(word)));
    fields.put("count", state.tally().count());
    fields.put("seconds", state.seconds());
    fields.put("secondsToBest", state.secondsToBest());
    return fields;
  }

  @Override
  public State read(int task, JsonNode json) {
    long next = json.required("nextUnit").longValue();
    long words = json.required("words").longValue();
    long first = firstUnit(task);
    if (next < first
        || next > firstUnit(task + 1)
        || words != plan.sizeBefore(next) - plan.sizeBefore(first)) {
      throw new BadInputException("its units and words are not those of task " + task);
    }
    BitVector word =
        json.has("word") ? StoredResult.word(json.required("word"), plan.code()) : null;
    return new State(
        next,
        words,
        new Tally(json.path("evaluations").asLong(words), word, json.required("count").longValue()),
        json.required("seconds").doubleValue(),
        json.required("secondsToBest").doubleValue());
  }

  @Override
  public Outcome.OfCode merge(List<State> states) {
    Tally found = states.stream().map(State::tally).reduce(Tally.NONE, Tally::plus);
    // The units not accounted for, as disjoint ranges: from each key up to its value.
    NavigableMap<Long, Long> gaps = new TreeMap<>();
    for (int task = 0; task < tasks; task++) {
      if (!done(task, states.get(task))) {
        gaps.put(states.get(task).nextUnit(), firstUnit(task + 1));
      }
    }
    LowerBound lower =
        plan.lowerBound(
            step -> {
              Map.Entry<Long, Long> gap = gaps.lowerEntry(step.endUnit());
              return gap == null || gap.getValue() <= step.firstUnit();
            },
            found);
    BitVector best = plan.best(found);
    Question question = plan.question();
    boolean proven = lower.value() == best.weight() && !question.count();
    boolean decided =
        question.atLeast() > 0
            && (lower.value() >= question.atLeast() || best.weight() < question.atLeast());
    boolean answered = gaps.isEmpty() || proven || decided;
    double secondsToBest =
        states.stream()
            .filter(
                state ->
                    best.weight() < plan.word().weight() && state.tally().weight() == best.weight())
            .mapToDouble(State::secondsToBest)
            .min()
            .orElse(0);
    return new Outcome.OfCode(
        request,
        StoredResult.of(
            request,
            lower,
            best,
            found.evaluations(),
            states.stream().mapToDouble(State::seconds).sum(),
            secondsToBest,
            proven ? StopReason.PROVEN : answered ? StopReason.FINISHED : StopReason.STOPPED,
            question.count() && answered
                ? Map.of(Exact.COUNT_FIGURE, BigInteger.valueOf(found.count()))
                : Map.of(),
            notes(lower.value(), best.weight(), answered)),
        answered);
  }

  @Override
  public Cost cost(Control control) {
    List<String> details = new ArrayList<>();
    double work = plan.forecast(1).work();
    // The preview also measures the machine, which the forecast below relies on.
    Forecast local =
        work > WORTH_MEASURING ? Exact.preview(request.withThreads(1)) : plan.forecast(1);
    Forecast forecast = plan.forecast(1);
    details.add(
        "starts from " + Result.interval(plan.code().lowerBound().value(), plan.word().weight()));
    if (plan.units() == 0) {
      details.add("that answers the question: the tasks have nothing to do");
    } else {
      long largest = IntStream.range(0, tasks).mapToLong(this::cost).max().orElseThrow();
      details.add(
          String.format(
              Locale.ROOT,
              "%,d units; the largest share is %.2f%% above the mean",
              plan.units(),
              Math.max(0, 100 * ((double) largest * tasks / plan.costBefore(plan.units()) - 1))));
      details.add(
          forecast.stages().stream()
              .skip(Math.max(0, forecast.stages().size() - STAGES_SHOWN))
              .map(stage -> "d ≥ " + stage.lower() + " takes " + Cost.text(stage.seconds()))
              .collect(Collectors.joining(", ")));
    }
    if (local.work() < work / 10) {
      details.add(
          "'dmin estimate --method exact' has a shorter way, of "
              + Times.describe(local.seconds())
              + " on one core");
    }
    return new Cost(forecast.seconds(), false, false, details);
  }

  /** The predicted cost of a task's share, in the plan's measure. */
  long cost(int task) {
    return cost(task, firstUnit(task + 1));
  }

  private long cost(int task, long endUnit) {
    return plan.costBefore(endUnit) - plan.costBefore(firstUnit(task));
  }

  private long firstUnit(int task) {
    return plan.shareStart(task, tasks);
  }

  private List<String> notes(int lower, int upper, boolean answered) {
    Question question = plan.question();
    if (question.atLeast() > 0) {
      return List.of(question.verdict(lower, upper));
    }
    return question.count() && !answered ? List.of("The count did not finish.") : List.of();
  }
}
