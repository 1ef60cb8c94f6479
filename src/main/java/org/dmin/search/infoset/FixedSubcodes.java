package org.dmin.search.infoset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dmin.code.LinearCode;
import org.dmin.code.symmetry.Permutation;
import org.dmin.code.symmetry.Structure;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.jspecify.annotations.Nullable;

/**
 * The symmetry search. Half the units draw new subgroups and search their fixed subcodes briefly;
 * the others go back to the kinds of subcode that gave light words and have not been searched out.
 */
final class FixedSubcodes implements Units.Job<FixedSubcodes.Visit, FixedSubcodes.Visit> {
  static final String STAGE = "symmetry";

  private static final double UNIT_COST = 2e6;
  private static final double BRIEF_COST = 2e5;

  /** A subcode is searched out once a given lighter word in it would have shown this many times. */
  private static final double ENOUGH_SIGHTINGS = 4;

  private static final int MAX_KINDS = 128;
  private static final int WINDOW = 32;

  /** Keeps these units' random streams apart from those of {@link Chains}. */
  private static final long FIRST_STREAM = 1L << 60;

  /** A subcode with the least weight it gave and the model nanoseconds it had. */
  private record Trial(Subcode subcode, int lightest, double spent) {}

  /** One unit: a return to a known subcode, or else new draws. */
  record Visit(long number, Finds finds, int upper, @Nullable Trial known, List<Trial> trials) {}

  private final Search search;
  private final Ground ground;
  private final BitMatrix checkColumns;
  private final long @Nullable [] tags;
  private final Subgroups subgroups;
  private final Map<String, Trial> kinds = new LinkedHashMap<>();
  private final double drawCost;
  private long planned;
  private double allowance;
  private long drawn;
  private boolean anyOpen = true;

  /** The code must have an automorphism. */
  FixedSubcodes(Search search) {
    this.search = search;
    ground = Ground.best(search.code());
    LinearCode code = ground.code();
    checkColumns = code.parityCheck().transpose();
    tags = Subcode.tags(code);
    subgroups = new Subgroups(generators(code), search.rng(FIRST_STREAM - 1));
    drawCost = 2e4 + 200.0 * code.n();
  }

  /** The automorphisms to draw from. A classical code that shows a shift needs no graph search. */
  static List<Permutation> generators(LinearCode code) {
    Structure structure = code.structure();
    return code.logicals().isEmpty() && !structure.automorphisms().isEmpty()
        ? structure.automorphisms()
        : structure.allAutomorphisms();
  }

  /** Goes on for about so many model nanoseconds, which may be infinite. */
  void run(double budget) {
    allowance += budget;
    Units.run(search, WINDOW, this);
  }

  long drawn() {
    return drawn;
  }

  /** Whether every kind of subcode met so far has been searched out. */
  boolean searchedOut() {
    return !anyOpen && drawn > 20L * kinds.size();
  }

  @Override
  public @Nullable Visit plan(long unit) {
    if (allowance <= 0) {
      return null;
    }
    allowance -= UNIT_COST;
    long number = planned++;
    Trial known = number % 2 == 0 ? null : promising(search.rng(~(FIRST_STREAM + number)));
    return new Visit(number, search.newFinds(), search.upper(), known, new ArrayList<>());
  }

  /**
   * The better of two open subcodes: by the lightest word given, or at times by how little it would
   * take to search it out.
   */
  private @Nullable Trial promising(Rng rng) {
    int upper = search.upper();
    List<Trial> open =
        kinds.values().stream()
            .filter(trial -> trial.spent() < enough(trial.subcode(), upper))
            .toList();
    anyOpen = !open.isEmpty();
    if (!anyOpen) {
      return null;
    }
    Trial one = open.get(rng.nextInt(open.size()));
    Trial other = open.get(rng.nextInt(open.size()));
    boolean first =
        rng.nextBoolean()
            ? one.lightest() <= other.lightest()
            : enough(one.subcode(), upper) <= enough(other.subcode(), upper);
    return first ? one : other;
  }

  /** The model nanoseconds that search a subcode out. */
  private double enough(Subcode subcode, int upper) {
    int aim = subcode.likelyOrbits(ground.aim(upper));
    double rate = subcode.model().tuning(aim).rate();
    // A subcode of few words is weighed whole in a few sets, whatever a random word's chance would
    // be.
    return Math.min(ENOUGH_SIGHTINGS / rate, Math.scalb(200.0, subcode.dimension()));
  }

  @Override
  public Function<Visit, Visit> newWorker() {
    Collider collider = new Collider();
    return visit -> {
      Rng rng = search.rng(FIRST_STREAM + visit.number());
      Trial known = visit.known();
      if (known != null) {
        visit
            .trials()
            .add(walk(visit, known.subcode(), known.lightest(), UNIT_COST, collider, rng));
      } else {
        explore(visit, collider, rng);
      }
      return visit;
    };
  }

  private void explore(Visit visit, Collider collider, Rng rng) {
    int n = checkColumns.rows();
    for (double spent = 0; spent < UNIT_COST && search.running(); spent += drawCost) {
      int upper = Math.min(visit.upper(), visit.finds().best());
      List<int[]> orbits = subgroups.draw(Math.min(upper + 1, n / 2), rng);
      if (orbits.size() == n) {
        continue;
      }
      spent += orbits.size() * (checkColumns.columns() * (2 + orbits.size() / 400.0) + 100);
      Subcode subcode = Subcode.fixed(checkColumns, tags, orbits, search::running).orElse(null);
      if (subcode != null) {
        Trial trial =
            walk(
                visit, subcode, n + 1, Math.min(BRIEF_COST, enough(subcode, upper)), collider, rng);
        visit.trials().add(trial);
        spent += trial.spent();
      }
    }
  }

  private Trial walk(
      Visit visit, Subcode subcode, int lightest, double budget, Collider collider, Rng rng) {
    Harvest harvest = new Harvest(subcode, ground, visit.finds(), visit.upper(), lightest);
    Walk walk = subcode.newWalk();
    // A long scramble is worth it only before a walk at least as long.
    double spent =
        walk.advance(
            Math.max(budget, walk.scramble(rng, search::running)),
            harvest,
            collider,
            rng,
            search::running);
    return new Trial(subcode, harvest.lightest(), spent);
  }

  @Override
  public boolean commit(Visit visit) {
    search.accept(visit.finds(), STAGE);
    drawn += visit.known() == null ? visit.trials().size() : 0;
    for (Trial trial : visit.trials()) {
      kinds.merge(trial.subcode().signature(), trial, FixedSubcodes::merge);
    }
    while (kinds.size() > MAX_KINDS) {
      kinds.remove(
          Collections.max(
                  kinds.entrySet(), Comparator.comparingInt(entry -> entry.getValue().lightest()))
              .getKey());
    }
    search.progress(-1, () -> "Symmetry, " + drawn + " subgroups tried");
    return true;
  }

  /** Of two subcodes of a kind, the one with the lighter word stands for it. */
  private static Trial merge(Trial old, Trial next) {
    Trial better = next.lightest() < old.lightest() ? next : old;
    return new Trial(better.subcode(), better.lightest(), old.spent() + next.spent());
  }
}
