package org.dmin.search.genetic;

import java.util.Arrays;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.search.genetic.operator.Mutation;
import org.dmin.search.genetic.operator.MutationRate;
import org.jspecify.annotations.Nullable;

/** Fills places of the next generation. One thread's own. */
final class Breeder {
  /** What filling some places took. */
  record Brood(long evaluations, Trace trace) {}

  private final Genome genome;
  private final Recipe recipe;
  private final Selector selector;
  private final MutationRate rate;
  private final long[][] pair;
  private final long[] mask;
  private final @Nullable Tracer tracer;
  private long evaluations;

  Breeder(Genome genome, Recipe recipe, Selector selector, boolean traced) {
    this.genome = genome;
    this.recipe = recipe;
    this.selector = selector;
    rate = new MutationRate(recipe.mutationRate());
    pair = new long[2][genome.size()];
    mask = new long[Bits.words(genome.bits())];
    tracer = traced ? new Tracer(genome, pair) : null;
  }

  /** Generation 0 is drawn at random, and has no use for parents. */
  Brood fill(int generation, Population parents, Population children, int from, int to, Rng rng) {
    evaluations = 0;
    if (tracer != null) {
      tracer.begin(generation);
    }
    for (int place = from; place < to; ) {
      if (generation == 0) {
        Arrays.fill(pair[0], 0);
        genome.randomize(pair[0], rng);
        put(children, place++, 0, weigh(0));
      } else {
        place = mate(parents, children, place, to, rng);
      }
    }
    return new Brood(evaluations, tracer == null ? Trace.NONE : tracer.trace());
  }

  /** Returns the next free place. */
  private int mate(Population parents, Population children, int place, int to, Rng rng) {
    int firstRank = selector.pick(rng);
    int secondRank = selector.pick(rng);
    parents.get(firstRank, pair[0]);
    parents.get(secondRank, pair[1]);
    if (tracer != null) {
      tracer.picked(parents.fitnessAt(firstRank), parents.fitnessAt(secondRank));
    }
    boolean crossing = rng.nextDouble() < recipe.crossoverRate();
    if (recipe.mutateFirst()) {
      mutateBoth(rng);
      if (crossing) {
        cross(rng);
      }
      long one = weigh(0);
      long other = weigh(1);
      put(children, place, one <= other ? 0 : 1, Math.min(one, other));
    } else if (crossing) {
      cross(rng);
      mutateBoth(rng);
      put(children, place, 0, weigh(0));
      if (place + 1 < to) {
        put(children, place + 1, 1, weigh(1));
        return place + 2;
      }
    } else {
      boolean heads = rng.nextBoolean();
      put(children, place, heads ? 0 : 1, parents.fitnessAt(heads ? firstRank : secondRank));
    }
    return place + 1;
  }

  private void put(Population children, int place, int side, long fitness) {
    children.put(place, pair[side], fitness);
    if (tracer != null) {
      tracer.born(side, fitness);
    }
  }

  private long weigh(int side) {
    evaluations += genome.evaluationsEach();
    return genome.fitness(pair[side]);
  }

  private void cross(Rng rng) {
    recipe.crossover().drawMask(mask, genome.bits(), rng);
    genome.cross(pair[0], pair[1], mask, rng);
    if (tracer != null) {
      tracer.crossed(mask);
    }
  }

  private void mutateBoth(Rng rng) {
    for (long[] individual : pair) {
      if (recipe.mutation() == Mutation.GREEDY) {
        evaluations += genome.improve(individual, rng);
      } else {
        genome.mutate(individual, rate, rng);
      }
    }
    if (tracer != null) {
      tracer.mutated();
    }
  }
}
