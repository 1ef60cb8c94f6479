package org.dmin.search.exact.enumerate;

import java.util.function.Supplier;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.engine.Stored;

/** A level by visiting all its words, in the units of {@link Rectangles}. */
public final class Enumeration implements LevelStep {
  /** More words than this cannot be numbered within a long. */
  private static final double MOST_WORDS = 4e18;

  /** On the plain sieve, this much work takes about as long as compiling the vector one. */
  private static final double WORTH_WARMING = 0.02;

  /** The time for a word, on the reference machine and with the kernels of this one. */
  public record Pace(double referenceNanos, double nanos) {
    public static Pace of(Level level) {
      return new Pace(
          nanosPerWord(level, Sieves.REFERENCE_LANES), nanosPerWord(level, Sieves.lanes()));
    }

    private static double nanosPerWord(Level level, int lanes) {
      Filter filter = Filter.best(level.columns(), level.slack(), lanes);
      // The sides of a typical rectangle: short ones leave blocks part empty and spread their
      // preparation thinly.
      double side = Math.sqrt(3 * level.words() / level.rows());
      double overhead =
          Rectangles.BLOCK / side + Rectangles.LINES_PER_BLOCK / Math.min(side, Rectangles.BAND);
      return filter.nanosPerWord(lanes)
          + (filter.sliced() ? filter.sieveNanos(Sieves.REFERENCE_LANES) * overhead : 0);
    }
  }

  private final Level level;
  private final Pace pace;
  private final Supplier<Rectangles> rectangles;
  private final Supplier<RowKeys> keys;

  public Enumeration(Level level, Pace pace) {
    this.level = level;
    this.pace = pace;
    rectangles = new Lazy<>(() -> new Rectangles(level.rows(), level.weight()));
    keys =
        new Lazy<>(
            () ->
                new RowKeys(
                    level.redundancy(),
                    rectangles.get(),
                    Filter.best(level.columns(), level.slack(), Sieves.lanes())));
  }

  @Override
  public Level level() {
    return level;
  }

  @Override
  public double work() {
    return 1e-9 * pace.referenceNanos() * level.words();
  }

  @Override
  public double seconds() {
    return 1e-9 * pace.nanos() * level.words();
  }

  @Override
  public boolean withinReach() {
    return level.words() <= MOST_WORDS && !level.sets().isEmpty();
  }

  @Override
  public long units() {
    return rectangles.get().units();
  }

  /** The number of words. */
  @Override
  public long sizeBefore(long unit) {
    return rectangles.get().wordsBefore(unit);
  }

  @Override
  public Worker newWorker() {
    Sweeper sweeper = new Sweeper(keys.get());
    return (from, to, found) -> {
      long visited = sweeper.sweep(from, to, Sieves.readyLanes(), level.sink(found));
      if (visited != sizeBefore(to) - sizeBefore(from)) {
        throw new AssertionError("units " + from + " to " + to + " had " + visited + " words");
      }
      found.evaluated(visited);
    };
  }

  @Override
  public boolean worthWarming() {
    return work() > WORTH_WARMING;
  }

  @Override
  public void warmUp() {
    Sieves.warmUp();
  }

  @Override
  public boolean warming() {
    return Sieves.warming();
  }

  @Override
  public String describe() {
    return level.describe();
  }

  @Override
  public Stored stored() {
    return level.stored();
  }
}
