package org.dmin.search.exact.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.theory.Congruence;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;

/**
 * Proves by growing words along the user's checks. Each step searches anew with a higher weight
 * limit, which raises the bound early and meets a lighter word before it costs much.
 */
public final class SparseEngine implements Engine {
  public static final String NAME = "sparse";

  /** The step before the last is left out unless it is so much cheaper; so are those before it. */
  private static final double LAST_STRIDE = 5;

  private static final double STRIDE = 2;

  /** A step below so many core-seconds needs no smaller one before it. */
  private static final double TRIFLE = 0.002;

  private final LinearCode code;

  /** Shared by all values of the engine, and built on first use. */
  private final Supplier<TreeSizes> sizes;

  private final int searched;
  private final int lower;
  private final int goal;

  private SparseEngine(
      LinearCode code, Supplier<TreeSizes> sizes, int searched, int lower, int goal) {
    this.code = code;
    this.sizes = sizes;
    this.searched = searched;
    this.lower = lower;
    this.goal = goal;
  }

  /** Empty unless the code was given by its checks, and no position lies in more than 127. */
  public static Optional<Engine> of(LinearCode code, boolean counting) {
    return code.tannerGraph()
        .filter(PackedChecks::fits)
        .map(_ -> new Lazy<>(() -> new TreeSizes(Tree.of(code, counting))))
        .map(sizes -> new SparseEngine(code, sizes, 0, 1, code.n() + 1));
  }

  /** Whether the code's checks are sparse enough for the engine to be worth a forecast. */
  public static boolean suits(LinearCode code) {
    return code.tannerGraph()
        .filter(
            graph -> graph.edges() <= (long) graph.checks() * Math.max(8, graph.positions() / 8))
        .isPresent();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Engine aim(int newLower, int newGoal) {
    return new SparseEngine(code, sizes, searched, newLower, Math.min(newGoal, code.n() + 1));
  }

  @Override
  public List<Step> plan() {
    if (bound().value() >= goal) {
      return List.of();
    }
    Congruence possible = code.structure().congruence();
    List<Integer> limits = new ArrayList<>();
    double later = Double.POSITIVE_INFINITY;
    for (int limit = goal - 1; limit > searched && later > TRIFLE; limit--) {
      if (possible.roundUp(limit) == limit && (limit >= lower || limits.isEmpty())) {
        double work = sizes.get().work(limit);
        if (work * (limits.size() == 1 ? LAST_STRIDE : STRIDE) <= later) {
          limits.add(limit);
          later = work;
        }
      }
    }
    List<Step> steps = new ArrayList<>();
    int before = searched;
    for (int limit : limits.reversed()) {
      steps.add(SparseStep.of(sizes.get(), before, limit));
      before = limit;
    }
    return steps;
  }

  @Override
  public Engine after(Step step) {
    return step instanceof SparseStep done && done.searched() <= searched && done.limit() > searched
        ? new SparseEngine(code, sizes, done.limit(), lower, goal)
        : this;
  }

  @Override
  public LowerBound bound() {
    String reason =
        searched == 0
            ? "a nonzero word has weight 1 or more"
            : "branch and bound on the sparse checks, up to weight " + searched;
    return code.structure().congruence().sharpen(new LowerBound(searched + 1, reason));
  }

  @Override
  public Stored stored() {
    return Stored.EMPTY.with("searched", searched).with("lower", lower).with("goal", goal);
  }

  @Override
  public Engine restore(Stored stored) {
    int n = code.n();
    return new SparseEngine(
        code,
        sizes,
        stored.whole("searched", 0, n),
        stored.whole("lower", 0, n + 1),
        stored.whole("goal", 1, n + 1));
  }

  @Override
  public Step step(Stored stored) {
    return SparseStep.of(sizes.get(), stored);
  }
}
