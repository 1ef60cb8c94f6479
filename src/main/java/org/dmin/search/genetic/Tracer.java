package org.dmin.search.genetic;

import java.util.Arrays;
import java.util.List;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Looks over a breeder's shoulder at the pair in work, and weighs it after each operator. It draws
 * no random number and counts no evaluation, so the run is the same with it and without.
 */
final class Tracer {
  private final Genome genome;
  private final long[][] pair;
  private final int words;
  private final long[][] parents;
  private final long[] parentFitness = new long[2];
  private final long[] fitness = new long[2];
  private final long[][] unmutated;
  private final long[][] flipped;
  private final long[] mask;
  private boolean crossed;
  private int generation;
  private Successes crossover = Successes.NONE;
  private Successes mutation = Successes.NONE;
  private @Nullable Birth best;
  private long bestFitness;

  Tracer(Genome genome, long[][] pair) {
    this.genome = genome;
    this.pair = pair;
    words = Bits.words(genome.bits());
    parents = new long[2][words];
    unmutated = new long[2][words];
    flipped = new long[2][words];
    mask = new long[words];
  }

  void begin(int itsGeneration) {
    generation = itsGeneration;
    crossover = Successes.NONE;
    mutation = Successes.NONE;
    best = null;
    bestFitness = Long.MAX_VALUE;
  }

  Trace trace() {
    return new Trace(crossover, mutation, best, bestFitness);
  }

  void picked(long firstFitness, long secondFitness) {
    parentFitness[0] = firstFitness;
    parentFitness[1] = secondFitness;
    crossed = false;
    Arrays.fill(mask, 0);
    for (int side = 0; side < 2; side++) {
      fitness[side] = parentFitness[side];
      System.arraycopy(pair[side], 0, parents[side], 0, words);
      System.arraycopy(pair[side], 0, unmutated[side], 0, words);
      Arrays.fill(flipped[side], 0);
    }
  }

  void crossed(long[] exchanged) {
    crossed = true;
    long toBeat = Math.min(fitness[0], fitness[1]);
    for (int w = 0; w < words; w++) {
      mask[w] = exchanged[w];
      // An earlier flip goes where its gene goes.
      long moved = (flipped[0][w] ^ flipped[1][w]) & mask[w];
      flipped[0][w] ^= moved;
      flipped[1][w] ^= moved;
    }
    for (int side = 0; side < 2; side++) {
      System.arraycopy(pair[side], 0, unmutated[side], 0, words);
      crossover = crossover.plus(judge(side, toBeat));
    }
  }

  void mutated() {
    for (int side = 0; side < 2; side++) {
      for (int w = 0; w < words; w++) {
        flipped[side][w] = unmutated[side][w] ^ pair[side][w];
      }
      mutation = mutation.plus(judge(side, fitness[side]));
    }
  }

  /** One of the pair has joined the generation. */
  void born(int side, long itsFitness) {
    if (itsFitness > bestFitness) {
      return;
    }
    bestFitness = itsFitness;
    List<Birth.Member> both = List.of(parent(side), parent(1 - side));
    best =
        new Birth(
            generation,
            new Birth.Member(genes(pair[side]), genome.weight(itsFitness)),
            both.subList(0, generation == 0 ? 0 : crossed ? 2 : 1),
            genes(mask),
            genes(flipped[side]));
  }

  private Successes judge(int side, long toBeat) {
    fitness[side] = genome.fitness(pair[side]);
    return new Successes(1, fitness[side] < toBeat ? 1 : 0);
  }

  private Birth.Member parent(int side) {
    return new Birth.Member(genes(parents[side]), genome.weight(parentFitness[side]));
  }

  private BitVector genes(long[] individual) {
    return BitVector.ofWords(genome.bits(), individual);
  }
}
