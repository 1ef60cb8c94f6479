package org.dmin.search.decoder;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.gf2.TableKernels;

/**
 * The rows of the systematic generator on the most reliable information set, found from the sparse
 * checks alone. They come 64 at a time, those of the least reliable positions first, as those are
 * the ones that a light word is made of.
 */
final class SuspectRows {
  static final int ROWS = 64;

  /** The rows as sent, in a {@link TableKernels} table. */
  final long[][] table;

  private final TannerGraph graph;
  private final Inactivation erasures;
  private final long[] values;
  private final long[] tile = new long[64];

  /** For each guess met: the constraints that it breaks, then the guesses that it is a sum of. */
  private long[][] reduced = new long[0][];

  /** For each constraint, the guess whose reduced form begins with it, or −1. */
  private final int[] pivots;

  private final int[] free = new int[ROWS];
  private int constraintWords;
  private int width;
  private int depth;
  private int met;

  SuspectRows(FlatGraph flat) {
    graph = flat.graph;
    erasures = new Inactivation(flat);
    values = new long[graph.positions()];
    pivots = new int[graph.checks()];
    table = TableKernels.newTable(ROWS, graph.length());
  }

  /** Starts on an order of the positions, and will look at no more than so many guesses. */
  void start(int[] suspects, int mostGuesses) {
    erasures.run(suspects);
    depth = Math.min(mostGuesses, erasures.guesses());
    met = 0;
    int constraints = erasures.constraintsOn(depth);
    constraintWords = Bits.words(constraints);
    width = constraintWords + Bits.words(depth);
    Arrays.fill(pivots, 0, constraints, -1);
    if (reduced.length < depth || reduced[0].length < width) {
      reduced = new long[Math.min(mostGuesses, values.length)][width + width / 2];
    }
  }

  /** Fills the table with the next rows; returns how many, 0 once there are no more. */
  int next() {
    int rows = 0;
    for (; rows < ROWS && met < depth; met++) {
      if (met % 64 == 0) {
        load(met, Math.min(depth, met + 64));
      }
      if (isFree(met)) {
        free[rows++] = met;
      }
    }
    if (rows > 0) {
      expand(rows);
    }
    return rows;
  }

  /** The information positions among all guesses within the depth. It uses up the rows. */
  int[] informationPositions() {
    boolean[] bound = new boolean[depth];
    while (met < depth) {
      int _ = next();
    }
    Arrays.stream(pivots, 0, erasures.constraintsOn(depth))
        .filter(guess -> guess >= 0)
        .forEach(guess -> bound[guess] = true);
    return IntStream.range(0, depth).filter(g -> !bound[g]).map(erasures::position).toArray();
  }

  /** The position at which a row of the table, alone of all rows, is 1. */
  int position(int row) {
    return erasures.position(free[row]);
  }

  /** Works out which constraints each of up to 64 guesses breaks. */
  private void load(int from, int to) {
    Arrays.fill(values, 0);
    for (int guess = from; guess < to; guess++) {
      values[erasures.position(guess)] = 1L << guess;
      Arrays.fill(reduced[guess], 0, width, 0);
      Bits.set(reduced[guess], 64 * constraintWords + guess);
    }
    erasures.complete(values, to);
    int constraints = erasures.constraintsOn(to);
    for (int w = 0; w < Bits.words(constraints); w++) {
      for (int i = 0; i < 64; i++) {
        tile[i] = 64 * w + i < constraints ? erasures.broken(64 * w + i, values) : 0;
      }
      BitMatrix.transposeTile(tile);
      for (int guess = from; guess < to; guess++) {
        reduced[guess][w] = tile[guess - from];
      }
    }
  }

  /** Whether less reliable guesses can mend all that this one breaks. */
  private boolean isFree(int guess) {
    long[] row = reduced[guess];
    int end = constraintWords + Bits.words(guess + 1);
    for (int w = 0; w < constraintWords; w++) {
      while (row[w] != 0) {
        int constraint = 64 * w + Long.numberOfTrailingZeros(row[w]);
        if (pivots[constraint] < 0) {
          pivots[constraint] = guess;
          return false;
        }
        long[] pivot = reduced[pivots[constraint]];
        for (int i = w; i < end; i++) {
          row[i] ^= pivot[i];
        }
      }
    }
    return true;
  }

  private void expand(int rows) {
    int guesses = free[rows - 1] + 1;
    Arrays.fill(values, 0);
    for (int first = 0; first < guesses; first += 64) {
      for (int row = 0; row < ROWS; row++) {
        tile[row] = row < rows ? reduced[free[row]][constraintWords + first / 64] : 0;
      }
      BitMatrix.transposeTile(tile);
      for (int guess = first; guess < Math.min(guesses, first + 64); guess++) {
        values[erasures.position(guess)] = tile[guess - first];
      }
    }
    erasures.complete(values, guesses);
    int n = graph.length();
    for (int w = 0; w < Bits.words(n); w++) {
      for (int i = 0; i < 64; i++) {
        tile[i] = 64 * w + i < n ? values[graph.positionOf(64 * w + i)] : 0;
      }
      BitMatrix.transposeTile(tile);
      System.arraycopy(tile, 0, table[w], 0, ROWS);
    }
  }
}
