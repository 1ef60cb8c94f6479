package org.dmin.search.exact.census;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.search.Event;
import org.dmin.search.LightestWords;
import org.dmin.search.Search;
import org.dmin.search.Units;
import org.dmin.search.exact.engine.Speedometer;
import org.dmin.search.exact.engine.Stored;
import org.jspecify.annotations.Nullable;

/** Counts the words of each weight, in the code itself or in its dual. */
public final class Census {
  /** More dimensions than this would take years on any machine. */
  public static final int MAX_DIMENSION = 56;

  private final Search search;
  private final LinearCode code;
  private final boolean dual;
  private final boolean listing;
  private final GrayCode gray;
  private final long[] counts;
  private long done;

  /** The unit's lightest words are wanted, up to so many, if they weigh at most the limit. */
  private record Task(long unit, int limit, int words) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Weighed(int[] counts, List<BitVector> lightest) {}

  /**
   * Of the code or its dual, whichever is smaller; it may list the lightest words that it meets.
   */
  public Census(Search search, boolean listing) {
    this(search, search.code(), listing);
  }

  /** The same for a code that need not be the search's own. */
  public Census(Search search, LinearCode code, boolean listing) {
    this.search = search;
    this.listing = listing;
    this.code = code;
    dual = 2 * code.k() > code.n();
    gray = new GrayCode(dual ? code.redundancy().transpose() : code.redundancy());
    counts = new long[code.n() + 1];
  }

  /** The dimension of the code or its dual, whichever is smaller. */
  public static int dimension(LinearCode code) {
    return Math.min(code.k(), code.n() - code.k());
  }

  /** The time on one core of the reference machine. */
  public static double work(LinearCode code) {
    int dimension = dimension(code);
    return Math.scalb(0.35e-9 + 0.06e-9 * Bits.words(code.n() - dimension), dimension);
  }

  /** Goes on from where an earlier run stood. */
  public void restore(Stored stored) {
    long[] saved = stored.numbers("counts", counts.length, Long.MAX_VALUE);
    done = stored.number("units");
    System.arraycopy(saved, 0, counts, 0, counts.length);
    if (done > gray.units() || Arrays.stream(counts).sum() != done * gray.unitWords()) {
      throw Stored.damaged("its counts do not add up");
    }
  }

  public Stored stored() {
    return Stored.EMPTY.with("units", done).with("counts", counts);
  }

  /** Whether the words that it weighs are those that count in the search. */
  private boolean showsWords() {
    return !dual && code.equals(search.code()) && code.logicals().isEmpty();
  }

  /** Whether it weighs the dual, and so shows no word of the code. */
  public boolean dual() {
    return dual;
  }

  /** Weighs the words that are left, with a call after each unit. Says whether all are weighed. */
  public boolean run(Runnable afterUnit) {
    long first = done;
    Speedometer speed = new Speedometer(search);
    Units.run(
        search,
        4 * search.request().threads(),
        new Units.Job<Task, Weighed>() {
          @Override
          public @Nullable Task plan(long unit) {
            return first + unit < gray.units() ? task(first + unit) : null;
          }

          @Override
          public Function<Task, Weighed> newWorker() {
            return Census.this::weigh;
          }

          @Override
          public boolean commit(Weighed unit) {
            add(unit);
            if (speed.advance(1)) {
              search.emit(
                  new Event.Forecast(
                      List.of(
                          new Event.Milestone(
                              Math.min(code.n(), search.upper()),
                              speed.secondsFor((double) (gray.units() - done))))));
            }
            afterUnit.run();
            return true;
          }
        });
    return done == gray.units();
  }

  /** The code's own distribution up to a weight, once all words are weighed. */
  public SortedMap<Integer, BigInteger> distribution(int upTo) {
    if (dual) {
      return MacWilliams.transform(counts, code.n() - code.k(), upTo);
    }
    SortedMap<Integer, BigInteger> own = new TreeMap<>();
    IntStream.rangeClosed(0, upTo)
        .filter(w -> counts[w] > 0)
        .forEach(w -> own.put(w, BigInteger.valueOf(counts[w])));
    return own;
  }

  /** The distance that a distribution shows, with its reason. */
  public LowerBound distance(SortedMap<Integer, BigInteger> distribution) {
    return new LowerBound(
        distribution.tailMap(1).firstKey(),
        dual
            ? "MacWilliams identities on all 2^" + (code.n() - code.k()) + " words of the dual code"
            : "all 2^" + code.k() + " codewords enumerated");
  }

  private Task task(long unit) {
    int cap = LightestWords.countedCap(code.n());
    int upper = search.upper();
    boolean more = listing && (upper > code.n() || counts[upper] < cap);
    return new Task(unit, !showsWords() ? 0 : more ? upper : upper - 1, listing ? cap : 1);
  }

  private Weighed weigh(Task task) {
    int[] histogram = gray.histogram(task.unit());
    for (int w = 1; w <= Math.min(code.n(), task.limit()); w++) {
      if (histogram[w] > 0) {
        return new Weighed(
            histogram,
            Arrays.stream(gray.messages(task.unit(), w, Math.min(histogram[w], task.words())))
                .mapToObj(message -> code.encode(new long[] {message}))
                .toList());
      }
    }
    return new Weighed(histogram, List.of());
  }

  private void add(Weighed unit) {
    Arrays.setAll(counts, w -> counts[w] + unit.counts()[w]);
    done++;
    search.count(gray.unitWords());
    if (!unit.lightest().isEmpty()) {
      search.offer(unit.lightest().getFirst(), "enumeration");
      if (listing) {
        search.keepCounted(unit.lightest(), "enumeration");
      }
    }
    search.progress(
        (double) done / gray.units(),
        () -> dual ? "weighing the dual code" : "weighing all codewords");
  }
}
