package org.dmin.search.exact.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.search.exact.bound.Cover;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.bound.SetChooser;
import org.dmin.search.exact.bound.SymmetricCode;
import org.dmin.search.exact.bound.SystematicGenerator;
import org.dmin.search.exact.engine.Engine;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.enumerate.Enumeration;

/**
 * Finds the light words of information weight 1, 2, 3, … on several information sets, until the
 * cover of the sets leaves no room for an unseen word below the goal.
 */
public final class BrouwerZimmermann implements Engine {
  public static final String NAME = "levels";

  /** The information sets; none, but a cover as if rank never stood in the way, until prepared. */
  private record Sets(
      List<SystematicGenerator> generators, LevelOrder order, LevelCosts costs, boolean sliding) {}

  /** How the finished levels were done; each later way includes the earlier ones. */
  private enum Done {
    ENUMERATED,
    COLLIDED,
    /** Some only for the weights below their own bound, which ties the proof to one set. */
    SLID;

    /** A stored proof has the place in this list. */
    static List<Done> stored() {
      return List.of(ENUMERATED, COLLIDED, SLID);
    }
  }

  /**
   * What the levels are searched for.
   *
   * @param cap the goal as far as it was within the horizon; no heavier word is looked for
   * @param sets how many are in use. A count depends on it, so it changes only with the goal.
   */
  private record Aim(int goal, int cap, int sets) {}

  private final SymmetricCode symmetric;
  private final Sets sets;
  private final Aim aim;

  /** The last complete level of each set. */
  private final int[] levels;

  private final Done done;

  private BrouwerZimmermann(SymmetricCode symmetric, Sets sets, Aim aim, int[] levels, Done done) {
    this.symmetric = symmetric;
    this.sets = sets;
    this.aim = aim;
    this.levels = levels;
    this.done = done;
  }

  public static BrouwerZimmermann of(LinearCode code, boolean counting, Way way) {
    SymmetricCode symmetric = new SymmetricCode(code, counting);
    LevelOrder order = order(symmetric, new SetChooser(symmetric).assume());
    return fresh(symmetric, new Sets(List.of(), order, new LevelCosts(way, List.of()), false));
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Engine aim(int lower, int goal) {
    if (goal >= aim.goal()) {
      return this;
    }
    int most = Math.min(goal, aim.cap());
    int inUse =
        done == Done.SLID
            ? 1
            : sets.order()
                .cheapestSets(
                    levels, most, weight -> sets.costs().effort(level(0, 0, weight, most, 0)));
    Aim lowered = new Aim(goal, sets.order().withinHorizon(levels, inUse, most), inUse);
    return new BrouwerZimmermann(symmetric, sets, lowered, levels, done);
  }

  @Override
  public List<Step> plan() {
    List<Step> steps = new ArrayList<>();
    int reached = sets.order().bound(levels, aim.sets());
    for (LevelOrder.Move move :
        sets.order().moves(levels, aim.sets(), aim.goal(), Double.POSITIVE_INFINITY)) {
      int inUse = reached < aim.cap() ? aim.sets() : 0;
      Level level = level(inUse, move.set(), move.weight(), aim.cap(), move.bound());
      steps.add(sets.costs().cheapest(level, soughtBelow(reached, move.bound())));
      reached = move.bound();
    }
    return steps;
  }

  /** The weight below which a level must find every word, given the bounds before and after it. */
  private int soughtBelow(int before, int after) {
    if (!sliding()) {
      return aim.cap();
    }
    // A level that raises no bound need find nothing, and no word weighs less than 1.
    return after > before ? after : 1;
  }

  @Override
  public double groundwork() {
    return prepared() ? 0 : new SetChooser(symmetric).work();
  }

  @Override
  public Engine prepare() {
    if (prepared()) {
      return this;
    }
    Engine ready = fresh(symmetric, setsOn(new SetChooser(symmetric).choose()));
    return ready.aim(0, aim.goal());
  }

  @Override
  public Engine after(Step step) {
    Level level = ((LevelStep) step).level();
    boolean slid = level.goal() < aim.cap();
    boolean enough =
        level.goal() >= level.bound() || level.bound() <= sets.order().bound(levels, aim.sets());
    if (levels[level.set()] != level.weight() - 1 || (slid && !(sliding() && enough))) {
      return this;
    }
    Done way = slid ? Done.SLID : step instanceof Enumeration ? Done.ENUMERATED : Done.COLLIDED;
    return new BrouwerZimmermann(
        symmetric, sets, aim, raised(level.set()), Collections.max(List.of(done, way)));
  }

  @Override
  public LowerBound bound() {
    if (!prepared()) {
      return new LowerBound(1, "a nonzero word has a one");
    }
    Cover cover = sets.order().cover();
    int best = cover.bestSets(levels, aim.sets());
    return new LowerBound(
        Math.min(aim.cap(), cover.bound(levels, best)),
        cover.reason(levels, best, done != Done.ENUMERATED));
  }

  @Override
  public Stored stored() {
    return Stored.EMPTY
        .with("ground", symmetric.ground())
        .with("goal", aim.goal())
        .with("cap", aim.cap())
        .with("setsInUse", aim.sets())
        .with("levels", levels)
        .with("done", Done.stored().indexOf(done))
        .with(
            "sets",
            sets.generators().stream()
                .map(set -> Stored.EMPTY.with("coordinates", set.coordinates()))
                .toList());
  }

  @Override
  public Engine restore(Stored stored) {
    if (stored.has("ground") && !stored.text("ground").equals(symmetric.ground())) {
      throw new BadInputException(
          "the saved proof rests on other symmetries than this dmin finds in "
              + symmetric.original.name()
              + "; finish it with the dmin that began it, or delete it");
    }
    LinearCode code = symmetric.code;
    List<SystematicGenerator> generators =
        stored.objects("sets").stream()
            .map(set -> set.wholes("coordinates", code.k(), code.n() - 1))
            .map(coordinates -> SystematicGenerator.on(code, coordinates))
            .toList();
    int goal = stored.whole("goal", 1, Integer.MAX_VALUE);
    Aim saved =
        new Aim(
            goal, stored.whole("cap", 1, goal), stored.whole("setsInUse", 1, generators.size()));
    return new BrouwerZimmermann(
        symmetric,
        setsOn(generators),
        saved,
        stored.wholes("levels", generators.size(), code.k()),
        Done.stored().get(stored.whole("done", 0, Done.stored().size() - 1)));
  }

  @Override
  public Step step(Stored stored) {
    int set = stored.whole("set", 0, levels.length - 1);
    int weight =
        stored.whole("weight", levels[set] + 1, Math.min(symmetric.code.k(), levels[set] + 1));
    int bound = sets.order().bound(raised(set), aim.sets());
    return sets.costs()
        .restore(level(Math.max(aim.sets(), set + 1), set, weight, aim.cap(), bound), stored);
  }

  private static BrouwerZimmermann fresh(SymmetricCode symmetric, Sets sets) {
    Aim none = new Aim(Integer.MAX_VALUE, Integer.MAX_VALUE, 1);
    return new BrouwerZimmermann(
        symmetric, sets, none, new int[sets.order().cover().sets()], Done.ENUMERATED);
  }

  private static LevelOrder order(SymmetricCode symmetric, List<int[]> coordinates) {
    return new LevelOrder(new Cover(symmetric, coordinates), symmetric.code.k());
  }

  private Sets setsOn(List<SystematicGenerator> generators) {
    return new Sets(
        generators,
        order(symmetric, generators.stream().map(SystematicGenerator::coordinates).toList()),
        new LevelCosts(sets.costs().way(), generators),
        !symmetric.counting && symmetric.slides(generators.getFirst().coordinates()));
  }

  /** Whether a level need only find the words below its own bound; see docs/proofs.md. */
  private boolean sliding() {
    return sets.sliding() && aim.sets() == 1;
  }

  private boolean prepared() {
    return !sets.generators().isEmpty();
  }

  private int[] raised(int set) {
    int[] next = levels.clone();
    next[set]++;
    return next;
  }

  private Level level(int setsInUse, int set, int weight, int goal, int bound) {
    List<SystematicGenerator> inUse = sets.generators().subList(0, prepared() ? setsInUse : 0);
    return new Level(symmetric, inUse, set, weight, sets.order().words(weight), goal, bound);
  }
}
