package org.dmin.search.local;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.search.Event;
import org.dmin.search.Method;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What the local searches share: independent walks from random light messages, until a budget of
 * evaluations is spent.
 */
abstract class LocalSearch implements Method {
  private static final Parameter EVALUATIONS =
      Parameter.whole(
          "budget",
          "Evaluations",
          1,
          1_000_000_000_000L,
          750_000,
          "How many words to weigh in all. The default is a GA's budget: 10000 individuals for 75"
              + " generations.");
  private static final Parameter INITIAL_WEIGHT =
      Parameter.whole(
          "initial-weight",
          "Initial weight",
          1,
          LinearCode.MAX_LENGTH,
          6,
          "Each walk starts from 1 to this many information bits, drawn at random.");
  private static final long UNIT_EVALUATIONS = 1 << 16;
  private static final int WINDOW = 64;
  private static final int CHART_POINTS = 500;
  private static final long WIDEST_SAMPLING = 1 << 20;

  /** The parameters beside those that all local searches have. */
  abstract List<Parameter> ownParameters();

  /** The most evaluations that one walk takes; a unit holds whole walks. */
  abstract long walkLength(int k, Settings settings);

  /** One thread's rule for a walk from where the walker stands. */
  abstract Consumer<Walker> walk(int k, Settings settings);

  @Override
  public final List<Parameter> parameters() {
    return Stream.of(List.of(EVALUATIONS), ownParameters(), List.of(INITIAL_WEIGHT))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public final Plot plot() {
    return Plot.STEPS;
  }

  @Override
  public final void search(Search search) {
    Units.run(search, WINDOW, new Walks(search));
  }

  private final class Walks implements Units.Job<Walker.Task, Walker.Trail> {
    private final Search search;
    private final long[][] columns;
    private final long budget;
    private final long unitBudget;
    private final int goal;
    private int best = Integer.MAX_VALUE;

    Walks(Search search) {
      this.search = search;
      columns = Walker.columnsOf(search.code());
      budget = search.settings().wholeLong(EVALUATIONS.name());
      long walk = Math.min(budget, walkLength(search.code().k(), search.settings()));
      unitBudget = walk * Math.ceilDiv(UNIT_EVALUATIONS, walk);
      goal = Math.max(search.lower(), search.request().limits().target());
    }

    @Override
    public Walker.@Nullable Task plan(long unit) {
      long left = budget - unit * unitBudget;
      return left <= 0 ? null : new Walker.Task(unit, Math.min(left, unitBudget), search.wanted());
    }

    @Override
    public Function<Walker.Task, Walker.Trail> newWorker() {
      Walker walker =
          new Walker(
              search,
              columns,
              search.settings().whole(INITIAL_WEIGHT.name()),
              goal,
              Math.min(WIDEST_SAMPLING, budget / CHART_POINTS));
      Consumer<Walker> walk = walk(search.code().k(), search.settings());
      return task -> walker.run(task, walk);
    }

    @Override
    public boolean commit(Walker.Trail trail) {
      long before = search.evaluations();
      search.accept(trail.finds(), name());
      for (Walker.Point point : trail.points()) {
        best = Math.min(best, point.weight());
        search.emit(new Event.Step(before + point.evaluations(), point.weight(), best));
      }
      long done = search.evaluations();
      search.progress(
          (double) done / budget,
          () -> String.format(Locale.ROOT, "%,d of %,d evaluations", done, budget));
      return true;
    }
  }
}
