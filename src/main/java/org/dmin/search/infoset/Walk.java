package org.dmin.search.infoset;

import java.util.function.BooleanSupplier;
import org.dmin.gf2.Rng;
import org.dmin.gf2.TableKernels;

/** A chain of information sets of one code, each searched as the cost model advises. */
final class Walk {
  private static final TableKernels KERNELS = TableKernels.BEST;

  /** A collision search misses sums of one or two rows, so this share of the time goes to those. */
  private static final double SWEEP_SHARE = 0.02;

  private final InformationSet set;
  private final CostModel model;
  private final long[] prefix;

  /** So many passes over the table go between two looks at the clock, less one. */
  private final int pollMask;

  private double sweepDebt;

  Walk(InformationSet set, CostModel model) {
    this.set = set;
    this.model = model;
    prefix = new long[set.table().length];
    pollMask =
        Integer.highestOneBit(Math.clamp((1 << 23) / (1L + (long) set.k() * prefix.length), 1, 64))
            - 1;
  }

  /** Moves to an information set that has little to do with the present one; returns the cost. */
  double scramble(Rng rng, BooleanSupplier running) {
    int swaps = Math.min(set.k(), set.r());
    for (int i = 0; i < swaps && goesOn(i, running); i++) {
      set.swapAtRandom(rng);
    }
    return swaps * model.swapCost();
  }

  /**
   * Searches sets until the budget of model nanoseconds is spent, one set at least; returns what
   * was spent.
   */
  double advance(double budget, Sink sink, Collider collider, Rng rng, BooleanSupplier running) {
    double spent = 0;
    double nextPoll = 0;
    int aim = sink.aim();
    IsdTuning tuning = model.tuning(aim);
    do {
      if (spent >= nextPoll) {
        if (!running.getAsBoolean()) {
          break;
        }
        nextPoll = spent + 2e4;
      }
      IsdTuning.Collisions collisions = tuning.collisions();
      if (collisions == null || sweepDebt >= 0) {
        sweep(sink, running);
        sweepDebt = collisions == null ? 0 : sweepDebt - model.sweepCost();
      }
      for (int pass = 0;
          collisions != null
              && pass < collisions.passes()
              && (pass % 4 != 3 || running.getAsBoolean());
          pass++) {
        collider.pass(set, collisions, sink, rng);
      }
      for (int i = 0; i < tuning.swaps() && goesOn(i, running); i++) {
        set.swapAtRandom(rng);
      }
      sweepDebt += SWEEP_SHARE * tuning.cost();
      spent += tuning.cost();
      if (sink.aim() != aim) {
        aim = sink.aim();
        tuning = model.tuning(aim);
      }
    } while (spent < budget);
    return spent;
  }

  private boolean goesOn(int step, BooleanSupplier running) {
    return (step & pollMask) != pollMask || running.getAsBoolean();
  }

  /** Lee–Brickell: every sum of two rows, the zero row among them. */
  private void sweep(Sink sink, BooleanSupplier running) {
    long[][] table = set.table();
    int end = set.k() + 1;
    int limit = sink.limit();
    for (int i = 0; i < set.k() && goesOn(i, running); i++) {
      for (int w = 0; w < prefix.length; w++) {
        prefix[w] = table[w][i];
      }
      for (int j = i; (j = KERNELS.firstWithin(table, j + 1, end, prefix, limit - 1)) < end; ) {
        if (!set.counts(i, j, set.k(), set.k())) {
          continue;
        }
        int weight = j == set.k() ? 1 : 2;
        for (int w = 0; w < prefix.length; w++) {
          weight += Long.bitCount(prefix[w] ^ table[w][j]);
        }
        if (weight <= limit) {
          sink.add(set.word(i, j));
          limit = sink.limit();
          // On a long code, the hits of one row can take seconds.
          if (!running.getAsBoolean()) {
            return;
          }
        }
      }
      sink.count(end - 1L - i);
    }
  }
}
