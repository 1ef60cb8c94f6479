package org.dmin.search.genetic;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dmin.gf2.Rng;
import org.jspecify.annotations.Nullable;

/** One run's generations. Places are filled in chunks, each with its own random stream. */
final class GenerationLoop implements AutoCloseable {
  /** About this many word operations make a chunk, and this many make threads worth waking. */
  private static final double CHUNK_WORK = 1e5;

  private static final double PARALLEL_WORK = 2e6;

  private final Recipe recipe;
  private final long seed;
  private final Evolution.Watcher watcher;
  private final Selector selector;
  private final int chunkSize;
  private final List<Breeder> breeders;
  private final ExecutorService helpers =
      Executors.newCachedThreadPool(Thread.ofPlatform().daemon().name("dmin-worker").factory());
  private Population current;
  private Population next;

  GenerationLoop(Evolution evolution, int threads, Evolution.Watcher watcher) {
    this.watcher = watcher;
    Genome genome = evolution.genome();
    recipe = evolution.recipe();
    seed = evolution.seed();
    selector = recipe.selector();
    current = new Population(genome, recipe.population());
    next = new Population(genome, recipe.population());
    double workEach = genome.work(recipe) + recipe.tournamentSize();
    chunkSize = (int) Math.max(2, CHUNK_WORK / workEach);
    int children = recipe.population() - recipe.eliteCount();
    int busy =
        workEach * children > PARALLEL_WORK
            ? Math.min(threads, Math.ceilDiv(children, chunkSize))
            : 1;
    breeders =
        Stream.generate(() -> new Breeder(genome.forThread(), recipe, selector, watcher.traces()))
            .limit(busy)
            .toList();
  }

  void run() {
    for (int generation = 0; generation <= recipe.generations(); generation++) {
      Trace trace = Trace.NONE;
      long evaluations = 0;
      for (Breeder.Brood brood : fill(generation)) {
        if (brood != null) {
          evaluations += brood.evaluations();
          trace = trace.then(brood.trace());
        }
      }
      watcher.evaluated(evaluations);
      if (!watcher.running()) {
        return;
      }
      Population filled = next;
      next = current;
      current = filled;
      current.rank();
      watcher.bred(current.summary(generation, new Rng(seed, ~generation)), current, trace);
    }
  }

  @Override
  public void close() {
    helpers.close();
  }

  /** Each chunk's brood, or null where the run ended before it. */
  private Breeder.@Nullable Brood[] fill(int generation) {
    int kept = generation == 0 ? 0 : recipe.eliteCount();
    next.inherit(current, kept);
    selector.prepare(current::weightAt);
    Breeder.@Nullable Brood[] broods =
        new Breeder.Brood[Math.ceilDiv(recipe.population() - kept, chunkSize)];
    AtomicInteger taken = new AtomicInteger();
    List<CompletableFuture<Void>> shares = new ArrayList<>();
    for (Breeder breeder : breeders.subList(1, breeders.size())) {
      shares.add(
          CompletableFuture.runAsync(
              () -> fillChunks(breeder, generation, kept, taken, broods), helpers));
    }
    fillChunks(breeders.getFirst(), generation, kept, taken, broods);
    try {
      shares.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return broods;
  }

  private void fillChunks(
      Breeder breeder,
      int generation,
      int kept,
      AtomicInteger taken,
      Breeder.@Nullable Brood[] broods) {
    for (int chunk; (chunk = taken.getAndIncrement()) < broods.length && watcher.running(); ) {
      int from = kept + chunk * chunkSize;
      int to = Math.min(from + chunkSize, recipe.population());
      Rng rng = new Rng(seed, (long) generation << 32 | chunk);
      broods[chunk] = breeder.fill(generation, current, next, from, to, rng);
    }
  }
}
