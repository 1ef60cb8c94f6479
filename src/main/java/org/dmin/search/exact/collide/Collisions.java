package org.dmin.search.exact.collide;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.bound.RowSink;
import org.dmin.search.exact.bound.Subsets;
import org.dmin.search.exact.engine.Lazy;
import org.dmin.search.exact.engine.Stored;
import org.dmin.search.exact.engine.Tally;
import org.jspecify.annotations.Nullable;

/**
 * A level by collisions: it finds the wanted words without visiting the others.
 *
 * <p>A wanted word is zero on one of the {@link Windows}, and is the sum of the two halves of
 * exactly one {@link Join}. There its halves are equal, so they share a class and a bucket. The
 * first such window reports it.
 */
public final class Collisions implements LevelStep {
  /** In core-seconds; it keeps all counts within a long. */
  private static final double MOST_WORK = 1e10;

  /** Less work than this is done before the vector test is compiled. */
  private static final double WORTH_WARMING = 0.3;

  /** A piece within a join takes at least this many times as long as the join's tables. */
  private static final double TABLES_A_PIECE = 0.5;

  /** The tables of one window and one join. */
  private record Shared(int window, int join, HalfMatcher.Tables tables) {}

  private final Level level;
  private final Covering covering;
  private final double work;
  private final Supplier<Numbering> numbering;
  private final Supplier<List<JoinCost>> joins;
  private final Supplier<Subsets> subsets;

  /** The tables made last. Units are taken in order, so the threads mostly want the same. */
  private final AtomicReference<@Nullable Shared> latest = new AtomicReference<>();

  public Collisions(Level level, Covering covering) {
    this(level, covering, covering.work(), new Lazy<>(() -> Numbering.of(covering, level.rows())));
  }

  private Collisions(Level level, Covering covering, double work, Supplier<Numbering> numbering) {
    this.level = level;
    this.covering = covering;
    this.work = work;
    this.numbering = numbering;
    subsets = new Lazy<>(() -> new Subsets(level.rows(), level.weight()));
    joins =
        new Lazy<>(
            () -> {
              Numbering units = numbering.get();
              return IntStream.range(0, units.joins.size())
                  .mapToObj(
                      j -> JoinCost.of(units.joins.get(j), covering.keyInts(), units.classBits[j]))
                  .toList();
            });
  }

  /** Whether a stored step is one of these. */
  public static boolean isIn(Stored stored) {
    return stored.has("parts");
  }

  /**
   * Takes back {@link #stored}, perhaps for a lower goal; the covering is today's for that goal.
   */
  public static Collisions restore(Level level, Covering covering, Stored stored) {
    Numbering numbering = Numbering.restore(stored, level);
    return new Collisions(level, covering, numbering.work(), () -> numbering);
  }

  @Override
  public Level level() {
    return level;
  }

  @Override
  public double work() {
    return work;
  }

  @Override
  public double seconds() {
    return work * covering.seconds() / covering.work();
  }

  @Override
  public boolean withinReach() {
    return work <= MOST_WORK && !level.sets().isEmpty();
  }

  @Override
  public long units() {
    return numbering.get().units();
  }

  @Override
  public long sizeBefore(long unit) {
    return numbering.get().sizeBefore(unit);
  }

  @Override
  public long pieceEnd(long unit) {
    JoinCost join = joins.get().get(numbering.get().place(unit).join());
    double whole = Math.min(1e-9 * join.nanos(), 0.02);
    return numbering
        .get()
        .pieceEnd(
            unit, Math.max(PIECE_WORK + 2 * whole, 1e-9 * TABLES_A_PIECE * join.tableNanos()));
  }

  @Override
  public Worker newWorker() {
    return newWorker(PairTests.of(covering.keyInts())::get, level::sink);
  }

  Worker newWorker(Supplier<PairTest> test, Function<Tally.Builder, RowSink> sinks) {
    HalfMatcher matcher =
        new HalfMatcher(
            level.slack(),
            covering.keyInts(),
            joins.get().stream().mapToInt(JoinCost::batch).max().orElseThrow(),
            joins.get().stream().mapToInt(JoinCost::bucketBits).max().orElseThrow());
    return (from, to, found) -> {
      RowSink sink = sinks.apply(found);
      Shared shared = null;
      for (long unit = from; unit < to && !found.givenUp(); unit++) {
        Numbering.Place place = numbering.get().place(unit);
        shared = fits(shared, place) ? Objects.requireNonNull(shared) : tables(place);
        matcher.match(
            shared.tables(),
            place.wanted(),
            test.get(),
            found,
            rows -> report(rows, place.window(), sink));
      }
    };
  }

  @Override
  public boolean worthWarming() {
    return work > WORTH_WARMING;
  }

  @Override
  public void warmUp() {
    PairTests.of(covering.keyInts()).start();
  }

  @Override
  public boolean warming() {
    return PairTests.of(covering.keyInts()).warming();
  }

  @Override
  public String describe() {
    return level.describe() + ", by collisions";
  }

  @Override
  public Stored stored() {
    return numbering.get().addTo(level.stored().with("goal", level.goal()));
  }

  private void report(int[] rows, int window, RowSink sink) {
    BitMatrix redundancy = level.redundancy();
    long[] sum = new long[Bits.words(level.columns())];
    for (int row : rows) {
      Bits.xor(sum, redundancy.row(row));
    }
    if (rows.length + Bits.weight(sum) <= sink.limit()
        && numbering.get().windows.firstZero(Bits.positions(sum)) == window) {
      sink.accept(rows);
    }
  }

  private static boolean fits(@Nullable Shared shared, Numbering.Place place) {
    return shared != null && shared.window() == place.window() && shared.join() == place.join();
  }

  private Shared tables(Numbering.Place place) {
    Shared known = latest.get();
    if (fits(known, place)) {
      return Objects.requireNonNull(known);
    }
    JoinCost join = joins.get().get(place.join());
    WindowKeys keys =
        new WindowKeys(
            level.redundancy(),
            numbering.get().windows.columns(place.window()),
            covering.keyInts(),
            join.classBits(),
            join.bucketBits());
    Shared made =
        new Shared(
            place.window(),
            place.join(),
            new HalfMatcher.Tables(
                keys,
                new Lazy<>(() -> new HalfSums(join.held(), join.heldTail(), keys, subsets.get())),
                new Lazy<>(
                    () -> new HalfSums(join.probing(), join.probingTail(), keys, subsets.get()))));
    return Objects.requireNonNull(latest.updateAndGet(last -> fits(last, place) ? last : made));
  }
}
