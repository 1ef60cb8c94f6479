package org.dmin.search.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.search.Finds;
import org.dmin.search.Search;

/**
 * A codeword that moves by one information bit at a time, on a budget of evaluations. It keeps the
 * light words that it meets and a sample of its path. One thread reuses it for unit after unit.
 */
final class Walker {
  /**
   * The weight of a neighbour that is the zero word or a stabiliser, so that no rule ever chooses
   * it.
   */
  static final int BARRED = Integer.MAX_VALUE / 2;

  private static final long EVALUATIONS_BETWEEN_CHECKS = 1 << 14;

  /** A unit of work: {@code budget} evaluations, with words up to weight {@code wanted} kept. */
  record Task(long unit, long budget, int wanted) {}

  /** The weight after a number of a unit's evaluations. */
  record Point(long evaluations, int weight) {}

  /** What a unit found, and where it went. */
  record Trail(Finds finds, List<Point> points) {}

  private final Search search;
  private final LinearCode code;

  /** The redundancy as one array for each 64 columns, so that the loop over rows vectorises. */
  private final long[][] columns;

  private final int initialWeight;
  private final int goal;
  private final long sampling;
  private final long[] message;
  private final long[] parity;

  /** For each information bit, what flipping it adds to the message's weight: 1 or −1. */
  private final long[] change;

  /** On a side of a CSS code, the logical operators that each information bit meets; else none. */
  private final long[][] operators;

  /** Those that the word meets oddly. */
  private final long[] met;

  private final long[] sums;
  private final Rng rng = new Rng(0, 0);
  private Trail trail = new Trail(new Finds(0), List.of());
  private int messageWeight;
  private int weight;
  private long budget;
  private long spent;
  private long nextCheck;
  private long nextSample;

  /**
   * A walker that stops at a word of weight {@code goal} and notes its weight every {@code
   * sampling} evaluations.
   */
  Walker(Search search, long[][] columns, int initialWeight, int goal, long sampling) {
    this.search = search;
    this.code = search.code();
    this.columns = columns;
    this.initialWeight = Math.min(initialWeight, code.k());
    this.goal = goal;
    this.sampling = sampling;
    message = new long[Bits.words(code.k())];
    parity = new long[columns.length];
    change = new long[code.k()];
    Arrays.fill(change, 1);
    sums = new long[code.k()];
    operators =
        code.logicals()
            .map(
                logicals ->
                    Arrays.stream(code.informationSet())
                        .mapToObj(logicals::column)
                        .toArray(long[][]::new))
            .orElse(new long[0][]);
    met = new long[operators.length == 0 ? 0 : operators[0].length];
  }

  static long[][] columnsOf(LinearCode code) {
    long[][] columns = new long[Bits.words(code.n() - code.k())][code.k()];
    for (int i = 0; i < code.k(); i++) {
      Cancellation.check();
      for (int w = 0; w < columns.length; w++) {
        columns[w][i] = code.redundancy().row(i)[w];
      }
    }
    return columns;
  }

  /** Spends a unit's budget on walks, each from a new random word. */
  Trail run(Task task, Consumer<Walker> walk) {
    rng.reseed(search.request().seed(), task.unit());
    trail = new Trail(new Finds(task.wanted()), new ArrayList<>());
    budget = task.budget();
    spent = 0;
    nextCheck = EVALUATIONS_BETWEEN_CHECKS;
    nextSample = 0;
    while (affords(1)) {
      restart();
      walk.accept(this);
    }
    trail.finds().count(spent);
    return trail;
  }

  int k() {
    return change.length;
  }

  int weight() {
    return weight;
  }

  Rng rng() {
    return rng;
  }

  /** Whether to go on for this many more evaluations. */
  boolean affords(int evaluations) {
    if (spent >= nextCheck) {
      nextCheck = spent + EVALUATIONS_BETWEEN_CHECKS;
      budget = search.running() ? budget : spent;
    }
    return spent + evaluations <= budget;
  }

  /** Weighs the neighbour across one bit. */
  int weigh(int bit) {
    spent++;
    int sum = messageWeight + (int) change[bit];
    long[] row = code.redundancy().row(bit);
    for (int w = 0; w < row.length; w++) {
      sum += Long.bitCount(parity[w] ^ row[w]);
    }
    return sum == 0 || (met.length > 0 && Arrays.equals(met, operators[bit])) ? BARRED : sum;
  }

  /** Weighs all k neighbours, for {@link #neighbour} to give. */
  void weighAll() {
    spent += k();
    System.arraycopy(change, 0, sums, 0, sums.length);
    for (int w = 0; w < columns.length; w++) {
      long[] column = columns[w];
      long word = parity[w];
      for (int i = 0; i < sums.length; i++) {
        sums[i] += Long.bitCount(word ^ column[i]);
      }
    }
    if (messageWeight == 1) {
      sums[Bits.positions(message)[0]] = BARRED - 1;
    }
    for (int bit = 0; bit < operators.length; bit++) {
      if (Arrays.equals(met, operators[bit])) {
        bar(bit);
      }
    }
  }

  int neighbour(int bit) {
    return messageWeight + (int) sums[bit];
  }

  /** Takes a neighbour of {@link #weighAll} out of the running until the next weighing. */
  void bar(int bit) {
    sums[bit] = (long) BARRED - messageWeight;
  }

  /** The lightest neighbour of {@link #weighAll}; among equals, the first after a random bit. */
  int lightestNeighbour() {
    long least = Long.MAX_VALUE;
    for (long sum : sums) {
      least = Math.min(least, sum);
    }
    int bit = rng.nextInt(sums.length);
    while (sums[bit] != least) {
      bit = bit + 1 == sums.length ? 0 : bit + 1;
    }
    return bit;
  }

  /** Moves to a neighbour, which must not be barred. */
  void move(int bit) {
    flip(bit);
    arrive();
  }

  /**
   * Keeps a neighbour of {@link #weighAll} if it is the lightest word yet, without staying there.
   */
  void glance(int bit) {
    if (neighbour(bit) < Math.min(BARRED, trail.finds().best())) {
      move(bit);
      move(bit);
    }
  }

  private void restart() {
    for (int bit : Bits.positions(message)) {
      flip(bit);
    }
    int wanted = 1 + rng.nextInt(initialWeight);
    while (messageWeight < wanted) {
      int bit = rng.nextInt(k());
      if (change[bit] > 0) {
        flip(bit);
      }
    }
    while (met.length > 0 && Bits.weight(met) == 0) {
      int bit = rng.nextInt(k());
      if (Bits.weight(operators[bit]) > 0) {
        flip(bit);
      }
    }
    spent++;
    arrive();
  }

  private void flip(int bit) {
    Bits.flip(message, bit);
    Bits.xor(parity, code.redundancy().row(bit));
    if (met.length > 0) {
      Bits.xor(met, operators[bit]);
    }
    messageWeight += (int) change[bit];
    change[bit] = -change[bit];
  }

  private void arrive() {
    weight = messageWeight + Bits.weight(parity);
    Finds finds = trail.finds();
    boolean wanted = weight <= finds.limit();
    if (spent >= nextSample || (wanted && weight < finds.best())) {
      trail.points().add(new Point(spent, weight));
      nextSample = spent + sampling;
    }
    if (wanted) {
      finds.add(code.encode(message));
    }
    if (weight <= goal) {
      budget = spent;
    }
  }
}
