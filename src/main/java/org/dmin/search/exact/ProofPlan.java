package org.dmin.search.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.engine.Tally;

/**
 * A whole proof laid out in advance, for work that is shared among machines.
 *
 * <p>The units of all its steps are numbered from 0, and need nothing of each other. The same code,
 * question and word give the same plan everywhere. A plan is immutable, and is stored with its
 * steps, so that a dmin with other cost models runs the same units.
 */
public final class ProofPlan {
  /** In core-seconds; it keeps the nanoseconds within a long. */
  private static final double MOST_WORK = 4e9;

  /** The units of one step, from {@code firstUnit} to {@code endUnit} − 1. */
  public record Range(long firstUnit, long endUnit) {}

  /** A range of units is done up to, but without, {@code nextUnit}, with this tally. */
  public record Reached(long nextUnit, Tally tally) {}

  private final LinearCode code;
  private final Question question;
  private final BitVector word;
  private final Engine engine;
  private final List<Step> steps;

  /** For each step, and then the end: the units, their size and their cost before it. */
  private final long[] units;

  private final long[] sizes;
  private final long[] costs;

  /** The costs of the steps are in any one measure. */
  ProofPlan(
      LinearCode code,
      Question question,
      BitVector word,
      Engine engine,
      List<Step> steps,
      long[] stepCosts) {
    this.code = code;
    this.question = question;
    this.word = word;
    this.engine = engine;
    this.steps = List.copyOf(steps);
    units = new long[steps.size() + 1];
    sizes = new long[steps.size() + 1];
    costs = new long[steps.size() + 1];
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      units[i + 1] = Math.addExact(units[i], step.units());
      sizes[i + 1] = Math.addExact(sizes[i], step.sizeBefore(step.units()));
      costs[i + 1] = Math.addExact(costs[i], stepCosts[i]);
    }
  }

  /** The cheapest plan that starts from a word that counts. One of centuries is refused. */
  public static ProofPlan of(LinearCode code, Question question, BitVector word) {
    return of(code, question, word, Engines.AUTO);
  }

  public static ProofPlan of(LinearCode code, Question question, BitVector word, Engines engines) {
    if (!code.counts(word)) {
      throw new IllegalArgumentException("no nonzero codeword");
    }
    int lower = code.lowerBound().value();
    Engine engine =
        Prover.of(code, question, engines).cheapestEngine(lower, goal(code, question, word));
    Plan plan = new Plan(engine.plan(), 0);
    if (plan.work() > MOST_WORK
        || !plan.steps().stream().allMatch(Step::withinReach)
        || plan.steps().stream().mapToDouble(step -> (double) step.sizeBefore(step.units())).sum()
            > Long.MAX_VALUE / 2.0) {
      throw new BadInputException(
          "a proof from weight "
              + word.weight()
              + " for "
              + code.name()
              + " would take "
              + Times.describe(plan.forecast(lower, word.weight(), Prover.pace(1)).seconds())
              + " on one core, which is beyond any cluster; ask for less with at-least");
    }
    long[] nanos =
        plan.steps().stream().mapToLong(step -> 1 + (long) (1e9 * step.work())).toArray();
    return new ProofPlan(code, question, word, engine, plan.steps(), nanos);
  }

  /** Takes back {@link #stored}; refuses a damaged plan, and one of another code. */
  public static ProofPlan read(LinearCode code, Map<String, Object> values) {
    Stored stored = new Stored(values);
    Question question = Question.in(stored, code);
    Engine first =
        Engines.named(stored.text("engine"), code, question.count())
            .restore(stored.object("state"));
    List<Step> steps = new ArrayList<>();
    Engine engine = first;
    for (Stored step : stored.objects("steps")) {
      steps.add(engine.step(step));
      engine = engine.after(steps.getLast());
    }
    long[] costs = stored.numbers("costs", steps.size(), Long.MAX_VALUE);
    ProofPlan plan = new ProofPlan(code, question, stored.word("word", code), first, steps, costs);
    if (plan.units() != stored.number("units") || !engine.plan().isEmpty()) {
      throw Stored.damaged("its steps are not those that this dmin takes");
    }
    return plan;
  }

  /** The plan as a JSON object, tied to the code but without its matrix. */
  public Map<String, Object> stored() {
    return question
        .addTo(Stored.EMPTY, code)
        .with("word", word.positions())
        .with("engine", engine.name())
        .with("state", engine.stored())
        .with("steps", steps.stream().map(Step::stored).toList())
        .with("costs", IntStream.range(0, steps.size()).mapToLong(this::cost).toArray())
        .with("units", units())
        .values();
  }

  static int goal(LinearCode code, Question question, BitVector word) {
    return question.settled(code.lowerBound().value(), word.weight())
        ? 1
        : question.goal(word.weight());
  }

  public LinearCode code() {
    return code;
  }

  public Question question() {
    return question;
  }

  /** The codeword that the plan starts from. */
  public BitVector word() {
    return word;
  }

  /** The steps, cheapest first; none where theory and the word answer the question. */
  public List<Step> steps() {
    return steps;
  }

  public long units() {
    return units[steps.size()];
  }

  /** The size of the units before this one, which may be {@link #units}; see {@link Step}. */
  public long sizeBefore(long unit) {
    int i = stepOf(unit);
    return sizes[i] + (unit == units[i] ? 0 : steps.get(i).sizeBefore(unit - units[i]));
  }

  /** The predicted cost of the units before this one, in a measure of the plan's own. */
  public long costBefore(long unit) {
    int i = stepOf(unit);
    return unit == units[i]
        ? costs[i]
        : costs[i] + scaled(cost(i), sizeBefore(unit) - sizes[i], sizes[i + 1] - sizes[i]);
  }

  /**
   * The first unit of one of so many shares of equal cost; share {@code shares} starts at {@link
   * #units}.
   */
  public long shareStart(int share, int shares) {
    long wanted = scaled(costs[steps.size()], share, shares);
    long low = share == shares ? units() : 0;
    long high = units();
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (costBefore(middle) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** What the whole plan takes on so many threads of this machine. */
  public Forecast forecast(int threads) {
    return new Plan(steps, 0)
        .forecast(
            code.lowerBound().value(),
            Math.min(word.weight(), question.goal(word.weight())),
            Prover.pace(threads));
  }

  /**
   * Runs the units from {@code from} to {@code to} − 1, or until the control stops it. The listener
   * hears of the progress every few milliseconds, one call at a time; a later run can go on from
   * any such point.
   */
  public Reached run(long from, long to, int threads, Control control, Consumer<Reached> listener) {
    Objects.checkFromToIndex(from, to, units());
    List<Reached> reached = new ArrayList<>(List.of(new Reached(from, Tally.NONE)));
    if (from < to) {
      int first = stepOf(from);
      int last = stepOf(to - 1);
      Plan plan = new Plan(steps.subList(first, last + 1), from - units[first]);
      plan.warmUp();
      Request request = Request.of(code, new Exact(), Map.of()).withThreads(threads);
      StepRunner.run(
          request.open(control),
          plan,
          to - units[last],
          0,
          (piece, found) -> {
            Reached before = reached.getFirst();
            long next = before.nextUnit() + piece.to() - piece.from();
            reached.set(0, new Reached(next, before.tally().plus(found.build())));
            listener.accept(reached.getFirst());
            return true;
          });
    }
    return reached.getFirst();
  }

  /** The lighter of the plan's word and the one found. */
  public BitVector best(Tally found) {
    return found.weight() < word.weight() ? Objects.requireNonNull(found.lightest()) : word;
  }

  /**
   * The bound on d that theory and the complete steps prove. A step counts only with those that it
   * builds on.
   *
   * @param found must include the tallies of all units of the complete steps
   */
  public LowerBound lowerBound(Predicate<Range> complete, Tally found) {
    int top = best(found).weight();
    Engine at = engine;
    // As in a local run, the reason is that of the first step to reach the bound.
    LowerBound bound = code.lowerBound().max(bound(at, top));
    for (int i = 0; i < steps.size(); i++) {
      if (complete.test(new Range(units[i], units[i + 1]))) {
        at = at.after(steps.get(i));
        bound = bound.max(bound(at, top));
      }
    }
    return bound;
  }

  private LowerBound bound(Engine at, int top) {
    return code.structure().congruence().sharpen(Progress.none(at).bound(top));
  }

  /** The step that has this unit, or the number of steps for {@link #units}. */
  private int stepOf(long unit) {
    int found = Arrays.binarySearch(units, Objects.checkIndex(unit, units() + 1));
    return found >= 0 ? found : -found - 2;
  }

  private long cost(int step) {
    return costs[step + 1] - costs[step];
  }

  private static long scaled(long value, long numerator, long denominator) {
    return BigInteger.valueOf(value)
        .multiply(BigInteger.valueOf(numerator))
        .divide(BigInteger.valueOf(denominator))
        .longValueExact();
  }
}
