package org.dmin.search.decoder;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.dmin.gf2.TableKernels;
import org.dmin.search.Finds;
import org.dmin.search.infoset.InformationSet;

/**
 * An ordered statistics decoder, for bits sent as 0 → −1 and 1 → +1.
 *
 * <p>A candidate's distance from y is, up to constants, its cost: the sum of −y over its ones. That
 * is its weight less the noise y + 1 on them, so it is at least the weight less all positive noise.
 * The vector sweep therefore needs weights alone, and only what passes it is scored in full.
 */
public final class Osd implements Decoder {
  private static final TableKernels KERNELS = TableKernels.BEST;

  private final InformationSet set;
  private final ReliableBasis basis;
  private final int order;
  private final LinearCode code;
  private final Rng rng;
  private final BooleanSupplier running;

  /** The redundancy of the hard decision with the first so many flips. */
  private final long[][] sums;

  private final int[] flips = new int[MAX_ORDER];
  private final boolean[] hard;
  private final int[] noisy;
  private Finds finds = new Finds(0);
  private double[] y = new double[0];
  private int noisyCount;
  private int[] hardRows = new int[0];
  private double slack;
  private double bestCost;
  private int bestWeight;
  private int[] bestFlips = new int[0];

  public Osd(LinearCode code, int order, Rng rng, BooleanSupplier running) {
    set = new InformationSet(code);
    basis = new ReliableBasis(set);
    this.order = order;
    this.code = code;
    this.rng = rng;
    this.running = running;
    sums = new long[MAX_ORDER + 1][set.table().length];
    hard = new boolean[code.k() + 1];
    noisy = new int[code.n()];
  }

  /** The number of candidates that one decoding scores. */
  public static double candidates(int k, int order) {
    double total = 1;
    double term = 1;
    for (int i = 1; i <= order; i++) {
      term *= (k - i + 1.0) / i;
      total += term;
    }
    return total;
  }

  @Override
  public int decode(double[] received, Finds met) {
    finds = met;
    if (!running.getAsBoolean() || !basis.moveTo(received, rng, running)) {
      return -1;
    }
    takeHardDecision(received);
    bestCost = Double.POSITIVE_INFINITY;
    bestWeight = 0;
    score(0, hardRows.length);
    if (order > 0 && !flipFrom(0, 0, hardRows.length)) {
      return -1;
    }
    finds.count((long) candidates(set.k(), order));
    return bestWeight;
  }

  @Override
  public Insight insight() {
    return new Insight(
        Arrays.stream(y).map(Math::abs).toArray(),
        BitVector.ofPositions(y.length, IntStream.range(0, set.k()).map(set::coordinate).toArray()),
        word(bestWeight == 0 ? hardRows : bestFlips));
  }

  private void takeHardDecision(double[] received) {
    y = received;
    for (int row : hardRows) {
      hard[row] = false;
    }
    Arrays.fill(sums[0], 0);
    noisyCount = 0;
    slack = 0;
    IntStream.Builder ones = IntStream.builder();
    for (int position = 0; position < y.length; position++) {
      if (y[position] != -1) {
        noisy[noisyCount++] = position;
        slack += Math.max(0, y[position] + 1);
        int row = set.slot(position);
        if (y[position] > 0 && row < set.k()) {
          hard[row] = true;
          ones.add(row);
          set.addRow(sums[0], row, sums[0]);
        }
      }
    }
    hardRows = ones.build().toArray();
  }

  /** Tries one more flip, of each row from {@code from} on, and the further flips after each. */
  private boolean flipFrom(int depth, int from, int ones) {
    int k = set.k();
    // Flipping a hard one lowers the information weight, so the sweep's limit does not suit those
    // rows.
    for (int row : hardRows) {
      if (row >= from) {
        score(depth + 1, flip(depth, row, ones));
      }
    }
    for (int row = next(depth, from, ones); row < k; row = next(depth, row + 1, ones)) {
      if (!hard[row]) {
        score(depth + 1, flip(depth, row, ones));
      }
    }
    for (int row = from; depth + 1 < order && row < k - 1; row++) {
      if ((row % 256 == 255 && !running.getAsBoolean())
          || !flipFrom(depth + 1, row + 1, flip(depth, row, ones))) {
        return false;
      }
    }
    return true;
  }

  private int next(int depth, int from, int ones) {
    int heaviestOfUse = (int) Math.max(finds.limit(), Math.min(y.length, bestCost + slack + 1e-9));
    return KERNELS.firstWithin(set.table(), from, set.k(), sums[depth], heaviestOfUse - ones - 1);
  }

  /** Returns the information weight after the flip. */
  private int flip(int depth, int row, int ones) {
    flips[depth] = row;
    set.addRow(sums[depth], row, sums[depth + 1]);
    return hard[row] ? ones - 1 : ones + 1;
  }

  private void score(int depth, int ones) {
    int weight = ones + Bits.weight(sums[depth]);
    if (weight > 0 && weight <= finds.limit()) {
      finds.add(word(Arrays.copyOf(flips, depth)));
    }
    if (weight - slack > bestCost) {
      return;
    }
    double cost = weight;
    for (int i = 0; i < noisyCount; i++) {
      if (has(depth, set.slot(noisy[i]))) {
        cost -= y[noisy[i]] + 1;
      }
    }
    if (cost < bestCost && (weight == 0 || counts(depth))) {
      bestCost = cost;
      bestWeight = weight;
      bestFlips = Arrays.copyOf(flips, depth);
    }
  }

  private boolean counts(int depth) {
    return code.logicals().isEmpty() || code.isOutsideSubcode(word(Arrays.copyOf(flips, depth)));
  }

  private boolean has(int depth, int slot) {
    if (slot >= set.k()) {
      return Bits.get(sums[depth], slot - set.k());
    }
    boolean one = hard[slot];
    for (int i = 0; i < depth; i++) {
      one ^= flips[i] == slot;
    }
    return one;
  }

  private BitVector word(int[] flipped) {
    int[] rows = Arrays.copyOf(hardRows, hardRows.length + flipped.length);
    System.arraycopy(flipped, 0, rows, hardRows.length, flipped.length);
    return set.word(rows);
  }
}
