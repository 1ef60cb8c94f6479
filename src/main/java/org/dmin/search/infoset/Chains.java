package org.dmin.search.infoset;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Bits;
import org.dmin.search.Finds;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.jspecify.annotations.Nullable;

/**
 * The information set search of a whole code: a fixed number of walks, which the units advance in
 * turn.
 */
final class Chains implements Units.Job<Chains.Leg, Chains.Leg> {
  static final String STAGE = "information sets";

  private static final double UNIT_COST = 2e6;
  private static final int MAX_WALKS = 64;
  private static final long WORDS_OF_ALL_WALKS = 4_000_000;

  /** One unit's stretch of a walk. */
  static final class Leg {
    private final long number;
    private final Finds finds;
    private final int upper;
    private double spent;
    private int aim;

    private Leg(long number, Finds finds, int upper) {
      this.number = number;
      this.finds = finds;
      this.upper = upper;
    }
  }

  private final Search search;
  private final Ground ground;
  private final Subcode code;
  private final @Nullable Walk[] walks;

  /** The least weight that each walk has met, which it knows sooner than a plan does. */
  private final int[] lightest;

  /** The model nanoseconds spent on each aim. */
  private final Map<Integer, Double> spent = new HashMap<>();

  private long planned;
  private double allowance;

  Chains(Search search, Ground ground) {
    this.search = search;
    this.ground = ground;
    LinearCode searched = ground.code();
    code = Subcode.whole(searched);
    walks =
        new Walk
            [Math.clamp(
                WORDS_OF_ALL_WALKS / searched.k() / (1 + Bits.words(searched.n() - searched.k())),
                2,
                MAX_WALKS)];
    lightest = new int[walks.length];
    Arrays.fill(lightest, searched.n() + 1);
  }

  /** Goes on for about so many model nanoseconds, which may be infinite. */
  void run(double budget) {
    allowance += budget;
    Units.run(search, walks.length, this);
  }

  /**
   * The chance that a given word of the next lighter weight was missed, if the sets tried were
   * independent and uniform.
   */
  double missChance() {
    int aim = ground.aim(search.upper());
    // Sets tuned for a heavier word served this one about as well, but are left out to be safe.
    return Math.exp(-spent.getOrDefault(aim, 0.0) * code.model().tuning(aim).rate());
  }

  /** Adds that chance to the result; in words too, if it is at most {@code worthSaying}. */
  void reportMissChance(double worthSaying) {
    if (search.best().isEmpty() || search.lower() == search.upper()) {
      return;
    }
    double chance = missChance();
    search.figure("missChance", chance);
    if (chance <= worthSaying) {
      String odds =
          chance > 0.99
              ? "over 99%"
              : chance < 1e-9
                  ? "below 1e-9"
                  : chance < 0.01
                      ? String.format(Locale.ROOT, "%.0e", chance)
                      : Math.round(100 * chance) + "%";
      search.note(
          "If one word of weight "
              + (ground.aim(search.upper()) - ground.excess())
              + " exists, the chance that the information set search missed it is "
              + odds
              + ". That assumes a random code and independent information sets, and is no proof.");
    }
  }

  @Override
  public @Nullable Leg plan(long unit) {
    if (allowance <= 0) {
      return null;
    }
    allowance -= Math.max(UNIT_COST, code.model().tuning(ground.aim(search.upper())).cost());
    return new Leg(planned++, search.newFinds(), search.upper());
  }

  @Override
  public Function<Leg, Leg> newWorker() {
    Collider collider = new Collider();
    return leg -> {
      // No other unit has this walk: the one before it on the walk was committed before this one
      // was planned.
      int index = (int) (leg.number % walks.length);
      Walk walk = walks[index];
      if (walk == null) {
        walk = code.newWalk();
        walks[index] = walk;
      }
      int upper = Math.min(leg.upper, lightest[index]);
      Harvest harvest = new Harvest(code, ground, leg.finds, upper, 0);
      leg.aim = harvest.aim();
      leg.spent =
          walk.advance(UNIT_COST, harvest, collider, search.rng(leg.number), search::running);
      lightest[index] = Math.min(upper, leg.finds.best());
      return leg;
    };
  }

  @Override
  public boolean commit(Leg leg) {
    search.accept(leg.finds, STAGE);
    spent.merge(leg.aim, leg.spent, Double::sum);
    search.progress(-1, () -> "Information sets, " + code.model().tuning(leg.aim).describe());
    return true;
  }
}
