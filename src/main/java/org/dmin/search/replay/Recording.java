package org.dmin.search.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.search.Event;
import org.dmin.search.genetic.Birth;
import org.dmin.search.genetic.Evolution;
import org.dmin.search.genetic.Population;
import org.dmin.search.genetic.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Runs an evolution again and keeps its frames, in bounded memory however long it is. Most happens
 * early, so when room runs out it keeps equally many frames between each generation and its double,
 * and besides those the takeover, the improvements and the last.
 */
public final class Recording implements Evolution.Watcher {
  public static final int MOST_FRAMES = 2048;

  private static final long MOST_BYTES = 48 << 20;
  private static final int MOST_ROWS = 100;

  /** The genes of a frame's rows take at most this, so that long ones leave room for frames. */
  private static final int MOST_WORDS = 1 << 14;

  private static final int BYTES_AN_OBJECT = 80;

  private record Kept(Frame frame, boolean marked) {}

  private final Evolution evolution;
  private final int last;
  private final BooleanSupplier wanted;
  private final Consumer<Recording> grown;
  private final int words;
  private final int rows;
  private final List<Kept> kept = new ArrayList<>();
  private long bytes;
  private int perDoubling = MOST_FRAMES;
  private int radius;
  private Optional<Takeover> takeover = Optional.empty();
  private Event.@Nullable Generation peak;
  private @Nullable Birth best;
  private long bestFitness;
  private volatile boolean ended;

  private Recording(
      Evolution evolution, int last, BooleanSupplier wanted, Consumer<Recording> grown) {
    this.evolution = evolution;
    this.last = Math.min(last, evolution.recipe().generations());
    this.wanted = wanted;
    this.grown = grown;
    words = Bits.words(evolution.genome().bits());
    rows = Math.min(evolution.recipe().population(), Math.clamp(MOST_WORDS / words, 2, MOST_ROWS));
  }

  /**
   * Records up to generation {@code last}, or while it is wanted. After each new frame it calls
   * {@code grown}, which may look at the {@link #replay} so far.
   */
  public static void record(
      Evolution evolution,
      int last,
      int threads,
      BooleanSupplier wanted,
      Consumer<Recording> grown) {
    evolution.run(threads, new Recording(evolution, last, wanted, grown));
  }

  /** Whether the last generation is in. */
  public boolean ended() {
    return ended;
  }

  public Replay replay() {
    return new Replay(
        kept.stream().map(Kept::frame).toList(),
        last,
        evolution.recipe().population(),
        takeover,
        Objects.requireNonNull(peak));
  }

  @Override
  public boolean running() {
    return !ended && wanted.getAsBoolean();
  }

  @Override
  public boolean traces() {
    return true;
  }

  @Override
  public void bred(Event.Generation summary, Population population, Trace trace) {
    int generation = summary.generation();
    if (generation == 0) {
      radius = Takeover.radius(summary, evolution.genome().bits());
    }
    boolean marked = false;
    if (peak == null || summary.best() < peak.best()) {
      peak = summary;
      marked = true;
    }
    if (takeover.isEmpty()) {
      takeover = Takeover.in(population, generation, radius);
      marked |= takeover.isPresent();
    }
    if (!staysBest(population)) {
      best = trace.best();
      bestFitness = trace.fitness();
    }
    ended = generation == last;
    if (marked || ended || isDue(generation)) {
      Frame frame =
          new Frame(
              summary,
              population.histogram().counts(),
              sample(population),
              trace.crossover(),
              trace.mutation(),
              Objects.requireNonNull(best));
      kept.add(new Kept(frame, marked || ended));
      bytes += bytesOf(frame);
      makeRoom();
      grown.accept(this);
    }
  }

  /**
   * Whether the individual whose birth is on record still leads, and is among the elite, so that it
   * will be there next time too. A mere copy of it is no news. Where it does not, a newcomer leads.
   */
  private boolean staysBest(Population population) {
    int safe = Math.max(1, evolution.recipe().eliteCount());
    for (int rank = 0; best != null && rank < safe; rank++) {
      if (population.fitnessAt(rank) != bestFitness) {
        return false;
      }
      if (population.genes(rank).equals(best.child().genes())) {
        return true;
      }
    }
    return false;
  }

  private List<Frame.Row> sample(Population population) {
    BitVector leader = Objects.requireNonNull(best).child().genes();
    int close = Takeover.around(leader, radius);
    return IntStream.range(0, rows)
        .map(row -> row * (population.size() - 1) / (rows - 1))
        .mapToObj(
            rank -> {
              BitVector genes = population.genes(rank);
              return new Frame.Row(
                  rank, population.weightAt(rank), genes, genes.plus(leader).weight() <= close);
            })
        .toList();
  }

  private boolean isDue(int generation) {
    return generation % Math.max(1, Integer.highestOneBit(generation) / perDoubling) == 0;
  }

  private void makeRoom() {
    while (kept.size() > MOST_FRAMES || (bytes > MOST_BYTES && kept.size() > 2)) {
      if (perDoubling > 1) {
        perDoubling /= 2;
        kept.removeIf(old -> !old.marked() && !isDue(old.frame().generation()));
      } else {
        kept.remove(kept.size() / 2);
      }
      bytes = kept.stream().mapToLong(old -> bytesOf(old.frame())).sum();
    }
  }

  /** A birth holds five strings of genes. */
  private long bytesOf(Frame frame) {
    return (rows + 5L) * (BYTES_AN_OBJECT + Long.BYTES * words)
        + (long) BYTES_AN_OBJECT * frame.histogram().size();
  }
}
