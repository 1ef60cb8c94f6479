package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.search.Event;
import org.dmin.search.genetic.Evolution;
import org.jspecify.annotations.Nullable;

/** One unit of the search under way: what it is after, and what it has found. */
public final class Hunt {
  /** The word operations of a unit, a few milliseconds. */
  static final long WORK = 6_000_000;

  private static final int KEPT_GENERATIONS = 2000;

  final Goal goal;
  final Rng rng;
  final Screen screen = new Screen();
  private final List<Lead> leads = new ArrayList<>();
  private final List<Event.Generation> generations = new ArrayList<>();
  private @Nullable Evolution evolution;
  private long tried;

  /** A run of the genetic algorithm, with its first generations and its last. */
  public record Breeding(Evolution evolution, List<Event.Generation> generations) {
    /** Such as "qc [64, 32], d ≥ 12". */
    public String goal() {
      return evolution.genome().toString();
    }
  }

  public Hunt(Goal goal, Rng rng) {
    this.goal = goal;
    this.rng = rng;
  }

  public List<Lead> leads() {
    return leads;
  }

  /** The codes looked at. */
  public long tried() {
    return tried;
  }

  public Optional<Breeding> breeding() {
    return Optional.ofNullable(evolution).map(run -> new Breeding(run, generations));
  }

  void bred(Evolution run, Event.Generation generation) {
    evolution = run;
    if (generations.size() == KEPT_GENERATIONS) {
      generations.removeLast();
    }
    generations.add(generation);
  }

  boolean hasWorkLeft() {
    Cancellation.check();
    return screen.work() < WORK;
  }

  void count(long codes) {
    tried += codes;
  }

  void report(Lead lead) {
    leads.add(lead);
  }

  /** Screens a code, and reports it if it seems to reach the distance. */
  boolean offer(LinearCode code, DesignFamily family, int need, int order) {
    tried++;
    screen.charge(20L * code.n() * code.k());
    int d = screen.load(code).least(need, order, rng);
    if (d >= need) {
      report(new Lead(code.name(), family, code.n(), code.k(), d));
    }
    return d >= need;
  }

  <T> T any(List<T> options) {
    return options.get(rng.nextInt(options.size()));
  }
}
