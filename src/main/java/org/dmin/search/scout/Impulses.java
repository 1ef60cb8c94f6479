package org.dmin.search.scout;

import java.util.List;
import java.util.function.Function;
import org.dmin.code.Logicals;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.dmin.search.decoder.CheckRule;
import org.dmin.search.decoder.FlatGraph;
import org.dmin.search.decoder.Propagation;
import org.dmin.search.decoder.SparseOsd;
import org.jspecify.annotations.Nullable;

/**
 * The search of a sparse code: one impulse into belief propagation, then ordered statistics. Which
 * words a decoder sees depends on its rule, its flow and its rounds, so each trial draws its own.
 */
final class Impulses implements Units.Job<Impulses.Volley, Impulses.Volley> {
  static final String STAGE = "impulses";

  /** Fitted nanoseconds for an edge in a round, and in the ordered statistics after it. */
  private static final double ROUND_COST = 4.5;

  private static final double OSD_COST = 20;
  private static final double UNIT_COST = 2e6;
  private static final double BEFORE_ORBITS = 3e7;
  private static final int WINDOW = 32;
  private static final int DEPTH = 256;

  /** Keeps these units' random streams apart from those of the dense searches. */
  private static final long FIRST_STREAM = 1L << 59;

  /** A trial looks for words after each of these numbers of further rounds, jittered. */
  private static final int[] STRETCHES = {3, 4, 7};

  private static final int MEAN_ROUNDS = 18;
  private static final List<Propagation.Flow> FLOWS = List.of(Propagation.Flow.values());

  /** One unit's trials. Orbits are null until they have been looked for. */
  record Volley(long number, Finds finds, @Nullable OrbitChoice orbits) {}

  private final Search search;
  private final TannerGraph graph;
  private final FlatGraph flat;
  private final @Nullable Logicals logicals;
  private final int trialsEach;
  private final double unitCost;
  private @Nullable OrbitChoice orbits;
  private long planned;
  private long done;
  private double allowance;

  Impulses(Search search, TannerGraph graph) {
    this.search = search;
    this.graph = graph;
    flat = new FlatGraph(graph);
    logicals = search.code().logicals().orElse(null);
    double trialCost =
        (flat.edges() + graph.positions())
                * (MEAN_ROUNDS * ROUND_COST + STRETCHES.length * OSD_COST)
            + 3e4;
    trialsEach = (int) Math.max(1, UNIT_COST / trialCost);
    unitCost = trialsEach * trialCost;
  }

  /** Goes on for about so many model nanoseconds. */
  void run(double budget) {
    // A code whose light words show at once need not wait for its symmetries.
    if (orbits == null && planned * unitCost >= BEFORE_ORBITS && logicals == null) {
      orbits = new OrbitChoice(graph);
    }
    allowance += budget;
    Units.run(search, WINDOW, this);
  }

  @Override
  public @Nullable Volley plan(long unit) {
    if (allowance <= 0) {
      return null;
    }
    allowance -= unitCost;
    return new Volley(planned++, search.newFinds(), orbits);
  }

  @Override
  public Function<Volley, Volley> newWorker() {
    Propagation propagation = new Propagation(flat);
    SparseOsd osd = new SparseOsd(flat, logicals, DEPTH);
    return volley -> {
      Rng rng = search.rng(FIRST_STREAM + volley.number());
      for (int i = 0; i < trialsEach; i++) {
        aim(propagation, volley.orbits(), rng);
        decode(propagation, osd, volley.finds(), rng);
      }
      return volley;
    };
  }

  private void aim(Propagation propagation, @Nullable OrbitChoice choice, Rng rng) {
    propagation.restart(
        rng.nextInt(6) == 0
            ? new CheckRule.SumProduct()
            : new CheckRule.MinSum(200 + rng.nextInt(57)),
        rng);
    int position;
    if (logicals != null && rng.nextInt(3) > 0) {
      // An impulse alone draws a stabiliser, unless the word must also meet a logical operator.
      int[] operator = Bits.positions(logicals.operators().row(rng.nextInt(logicals.count())));
      propagation.requireOdd(operator);
      if (rng.nextInt(3) == 0) {
        return;
      }
      position = operator[rng.nextInt(operator.length)];
    } else if (choice != null && choice.isOfUse() && rng.nextBoolean()) {
      position = choice.freezeOthers(propagation::freeze, rng);
    } else {
      position = rng.nextInt(graph.positions());
    }
    propagation.addImpulse(position, 16 + rng.nextInt(84));
  }

  private void decode(Propagation propagation, SparseOsd osd, Finds finds, Rng rng) {
    Propagation.Flow flow = FLOWS.get(rng.nextInt(FLOWS.size()));
    for (int stretch : STRETCHES) {
      for (int left = stretch - 1 + rng.nextInt(stretch + 1); left > 0; left--) {
        if (!search.running()) {
          return;
        }
        propagation.round(flow);
      }
      finds.count(osd.sweep(propagation.suspects(), 2, SparseOsd.into(finds)));
    }
  }

  @Override
  public boolean commit(Volley volley) {
    search.accept(volley.finds(), STAGE);
    done += trialsEach;
    search.progress(-1, () -> "Impulses, " + done + " trials");
    return true;
  }
}
