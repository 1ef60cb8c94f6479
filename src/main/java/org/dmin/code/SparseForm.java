package org.dmin.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Rng;
import org.dmin.gf2.SparseMatrix;
import org.dmin.gf2.SparseSolver;
import org.jspecify.annotations.Nullable;

/**
 * A code held as the user's checks. It answers from them alone, and builds the systematic form only
 * when asked for it. Random words serve to say no quickly; every answer is exact.
 *
 * <p>Arrays of longs are 64 words at once, sliced as in {@link SparseSolver}, with an entry for
 * each position of the graph.
 */
final class SparseForm implements Form {
  /** The word operations that take about a tenth of a second: in runs, and scattered. */
  private static final double MOMENT_OF_ELIMINATION = 5e8;

  private static final long MOMENT_OF_SOLVING = 30_000_000;

  private static final long PRIME = 2_654_435_761L;

  private final TannerGraph graph;
  private final int[] punctured;
  private final SparseSolver solver;
  private final SparseSolver puncturedSolver;
  private final int[] free;
  private final long[] randomWords;

  private final ReentrantLock building = new ReentrantLock();
  private volatile @Nullable SystematicForm systematic;
  private volatile @Nullable BitVector quickWord;

  SparseForm(TannerGraph graph) {
    this.graph = graph;
    punctured = graph.puncturedPositions();
    solver = new SparseSolver(graph.rows());
    puncturedSolver = new SparseSolver(graph.columns().selectRows(punctured).transpose());
    free = solver.freeColumns();
    randomWords = solver.nullWords(random(graph.positions()));
  }

  TannerGraph graph() {
    return graph;
  }

  @Override
  public int n() {
    return graph.length();
  }

  /** The words that lie on punctured positions alone are sent as zero. */
  @Override
  public int k() {
    return free.length - (punctured.length - puncturedSolver.rank());
  }

  /** Whether even a dense elimination would take only a moment. */
  boolean isSmall() {
    double rank = graph.positions() - free.length;
    return (rank + 256) * graph.checks() * Bits.words(graph.positions()) <= MOMENT_OF_ELIMINATION;
  }

  @Override
  public boolean contains(int[] support) {
    return canBeMended(syndrome(support));
  }

  /** The positions of a codeword, with punctured ones that make all checks even. */
  int[] completed(int[] support) {
    long[] mending = puncturedSolver.solve(syndrome(support));
    return IntStream.concat(
            Arrays.stream(support).map(graph::positionOf),
            IntStream.range(0, punctured.length)
                .filter(i -> mending[i] != 0)
                .map(i -> punctured[i]))
        .sorted()
        .toArray();
  }

  private long[] syndrome(int[] support) {
    long[] syndrome = new long[graph.checks()];
    for (int coordinate : support) {
      for (int check : graph.checksOf(graph.positionOf(coordinate))) {
        syndrome[check] ^= 1;
      }
    }
    return syndrome;
  }

  private boolean canBeMended(long[] syndromes) {
    puncturedSolver.solve(syndromes);
    return Bits.weight(syndromes) == 0;
  }

  @Override
  public boolean isKeptBy(IntUnaryOperator permutation) {
    Cancellation.check();
    boolean permutesChecks = punctured.length == 0;
    for (long i = 0; i < graph.checks(); i++) {
      // In a scattered order, as a map that is no symmetry may still keep a whole band of checks.
      int[] image = imageOf((int) (i * PRIME % graph.checks()), permutation);
      long parities = 0;
      for (int position : image) {
        parities ^= randomWords[position];
      }
      if (parities != 0) {
        return false;
      }
      permutesChecks = permutesChecks && isCheck(image);
    }
    if (permutesChecks) {
      return true;
    }
    int[] target = IntStream.range(0, n()).map(permutation).map(graph::positionOf).toArray();
    return holdsForAll(
        words -> {
          long[] moved = new long[words.length];
          for (int c = 0; c < target.length; c++) {
            moved[target[c]] = words[graph.positionOf(c)];
          }
          return canBeMended(graph.columns().sums(moved));
        });
  }

  /** The positions that a check is taken to; none if it has a punctured one, which has no image. */
  private int[] imageOf(int check, IntUnaryOperator permutation) {
    int[] image = graph.positionsOf(check).clone();
    for (int i = 0; i < image.length; i++) {
      if (graph.isPunctured(image[i])) {
        return new int[0];
      }
      image[i] = graph.positionOf(permutation.applyAsInt(graph.coordinateOf(image[i])));
    }
    Arrays.sort(image);
    return image;
  }

  private boolean isCheck(int[] positions) {
    return positions.length == 0
        || Arrays.stream(graph.checksOf(positions[0]))
            .anyMatch(check -> Arrays.equals(graph.positionsOf(check), positions));
  }

  /** Tries a linear property on the random words, and then on a basis. */
  private boolean holdsForAll(Predicate<long[]> property) {
    boolean holds = property.test(randomWords);
    for (int batch = 0; holds && batch < batches(); batch++) {
      Cancellation.check();
      holds = property.test(basis(batch));
    }
    return holds;
  }

  private int batches() {
    return Bits.words(free.length);
  }

  /** Words with one free position each. A batch takes them from all over the graph. */
  private long[] basis(int batch) {
    long[] units = new long[graph.positions()];
    for (int i = batch, lane = 0; i < free.length; i += batches()) {
      units[free[i]] = 1L << lane++;
    }
    return solver.nullWords(units);
  }

  @Override
  public int divisor() {
    boolean checksAddUpToAllOnes =
        IntStream.range(0, graph.positions())
            .allMatch(p -> graph.checksOf(p).length % 2 == (graph.isPunctured(p) ? 0 : 1));
    if (!checksAddUpToAllOnes && !holdsForAll(words -> weights(words)[0] == 0)) {
      return 1;
    }
    return weights(randomWords)[1] != 0 ? 2 : systematic().divisor();
  }

  /** The sent weights of 64 words, sliced: entry b has bit b of each. */
  private long[] weights(long[] words) {
    long[] digits = new long[Integer.SIZE];
    for (int c = 0; c < n(); c++) {
      long carry = words[graph.positionOf(c)];
      for (int b = 0; carry != 0; b++) {
        digits[b] ^= carry;
        carry &= ~digits[b];
      }
    }
    return digits;
  }

  /** The coordinates of such a word have equal entries in every word of the dual code. */
  @Override
  public Optional<BitVector> wordUpToWeightTwo() {
    SparseMatrix onPunctured = graph.columns().selectRows(punctured);
    long[] dual =
        graph.rows().sums(new SparseSolver(onPunctured).nullWords(random(graph.checks())));
    for (int c = 0; c < n(); c++) {
      if (dual[graph.positionOf(c)] == 0 && contains(new int[] {c})) {
        return Optional.of(BitVector.ofPositions(n(), c));
      }
    }
    Map<Long, List<Integer>> seen = new HashMap<>();
    for (int c = 0; c < n(); c++) {
      List<Integer> alike = seen.computeIfAbsent(dual[graph.positionOf(c)], _ -> new ArrayList<>());
      for (int other : alike) {
        if (contains(new int[] {other, c})) {
          return Optional.of(BitVector.ofPositions(n(), other, c));
        }
      }
      alike.add(c);
    }
    return Optional.empty();
  }

  /** The lightest of as many words of a basis as a moment allows. Never cut short. */
  @Override
  public BitVector quickWord() {
    BitVector best = quickWord;
    if (best != null) {
      return best;
    }
    long allowed = MOMENT_OF_SOLVING / (solver.cost() + 8L * n());
    for (int batch = 0; best == null || batch < Math.min(allowed, batches()); batch++) {
      long[] words = basis(batch);
      long[] digits = weights(words);
      long lanes = Arrays.stream(digits).reduce(0, (a, b) -> a | b);
      int weight = 0;
      for (int b = digits.length - 1; b >= 0; b--) {
        if ((lanes & ~digits[b]) != 0) {
          lanes &= ~digits[b];
        } else {
          weight |= 1 << b;
        }
      }
      long lane = Long.lowestOneBit(lanes);
      if (lane != 0 && (best == null || weight < best.weight())) {
        best =
            graph.word(
                IntStream.range(0, words.length).filter(p -> (words[p] & lane) != 0).toArray());
      }
    }
    quickWord = best;
    return best;
  }

  /** Built by one thread at a time, as it may take most of the heap. */
  @Override
  public SystematicForm systematic() {
    SystematicForm known = systematic;
    if (known != null) {
      return known;
    }
    awaitTurn();
    try {
      known = systematic;
      if (known == null) {
        int[] sent = IntStream.range(0, n()).map(graph::positionOf).toArray();
        known = SystematicForm.ofChecks(graph.matrix(), sent);
        systematic = known;
      }
      return known;
    } finally {
      building.unlock();
    }
  }

  private void awaitTurn() {
    try {
      while (!building.tryLock() && !building.tryLock(20, TimeUnit.MILLISECONDS)) {
        Cancellation.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static long[] random(int length) {
    Rng rng = new Rng(0, length);
    long[] bits = new long[length];
    Arrays.setAll(bits, _ -> rng.nextLong());
    return bits;
  }
}
