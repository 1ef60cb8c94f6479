package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dmin.gf2.Rng;

/**
 * A tabu search for quasi-cyclic codes of low dimension. It tabulates the weight of every orbit of
 * messages in many possible blocks, and then again and again swaps one block for the best other.
 */
final class BlockExchange {
  static final int MOST_ORBITS = 1500;
  private static final int MOST_OPTIONS = 600;
  private static final int TENURE = 6;

  /** The possible blocks of one length: each one's rows, and its weight by orbit and option. */
  private static final class Options {
    final long[][] parts;
    final short[][] weights;

    /** The step from which an option that was swapped out may come back. */
    final int[] freeFrom;

    Options(long[][] parts, short[][] weights) {
      this.parts = parts;
      this.weights = weights;
      freeFrom = new int[parts.length];
    }
  }

  private final QuasiCyclic shape;
  private final Hunt hunt;
  private final Rng rng;
  private final int[] messages;
  private final Options[] options;
  private final int[] chosen;

  /** By orbit: how much weight it lacks. */
  private final int[] deficits;

  private final short[] costs = new short[MOST_OPTIONS];

  BlockExchange(QuasiCyclic shape, Hunt hunt) {
    this.shape = shape;
    this.hunt = hunt;
    rng = hunt.rng;
    messages = orbitLeaders();
    Map<Integer, Options> byLength = new HashMap<>();
    options = new Options[shape.blocks.length];
    Arrays.setAll(options, b -> byLength.computeIfAbsent(shape.blocks[b], _ -> tabulate(b)));
    chosen = new int[options.length];
    deficits = new int[messages.length];
  }

  void run() {
    int need = Shapes.need(shape, hunt.goal);
    Arrays.fill(deficits, need);
    for (int b = 0; b < chosen.length; b++) {
      chosen[b] = rng.nextInt(options[b].parts.length);
      add(b, -1);
    }
    long end = hunt.screen.work() + Hunt.WORK / 2;
    int steps = 40 * options[0].parts.length;
    for (int step = 1; step < steps && hunt.screen.work() < end; step++) {
      if (exchange(step) == 0) {
        report(need - Arrays.stream(deficits).max().orElseThrow());
        return;
      }
    }
  }

  /** Makes the best swap among some blocks, and returns the weight that is lacking after it. */
  private int exchange(int step) {
    int least = Integer.MAX_VALUE;
    int block = -1;
    int option = 0;
    int first = rng.nextInt(chosen.length);
    for (int i = 0; i < Math.min(chosen.length, 8); i++) {
      int b = (first + i) % chosen.length;
      int count = price(b);
      int offset = rng.nextInt(count);
      for (int j = 0; j < count; j++) {
        int o = j + offset - (j + offset < count ? 0 : count);
        if (costs[o] < least
            && (costs[o] == 0 || (o != chosen[b] && options[b].freeFrom[o] <= step))) {
          least = costs[o];
          block = b;
          option = o;
        }
      }
      hunt.count(count);
    }
    if (block >= 0) {
      options[block].freeFrom[chosen[block]] = step + 2 + rng.nextInt(TENURE);
      add(block, 1);
      chosen[block] = option;
      add(block, -1);
    }
    return least;
  }

  /** Fills in the lacking weight with each option in this block's place; returns their number. */
  private int price(int block) {
    short[][] weights = options[block].weights;
    int count = weights[0].length;
    Arrays.fill(costs, 0, count, (short) 0);
    int room = Short.MAX_VALUE;
    long work = messages.length + 2L * count;
    for (int orbit = 0; orbit < messages.length; orbit++) {
      short[] row = weights[orbit];
      int lacking = deficits[orbit] + row[chosen[block]];
      if (lacking > 0) {
        room -= lacking;
        if (room < 0) {
          Arrays.fill(costs, Short.MAX_VALUE);
          break;
        }
        for (int o = 0; o < count; o++) {
          short gap = (short) (lacking - row[o]);
          costs[o] += (short) (gap & ~(gap >> 15));
        }
        work += count / 8 + 12;
      }
    }
    hunt.screen.charge(work);
    return count;
  }

  private void add(int block, int sign) {
    for (int orbit = 0; orbit < messages.length; orbit++) {
      deficits[orbit] += sign * options[block].weights[orbit][chosen[block]];
    }
  }

  private void report(int d) {
    long[][] parts = new long[shape.checks.length][chosen.length];
    for (int r = 0; r < parts.length; r++) {
      for (int b = 0; b < chosen.length; b++) {
        parts[r][b] = options[b].parts[chosen[b]][r];
      }
    }
    hunt.report(new Lead(shape.spec(parts), DesignFamily.QC, shape.n(), shape.k(), d));
  }

  private int[] orbitLeaders() {
    boolean[] seen = new boolean[1 << shape.k()];
    int[] leaders = new int[seen.length];
    int count = 0;
    for (int message = 1; message < seen.length; message++) {
      if (!seen[message]) {
        leaders[count++] = message;
        for (int image = message; !seen[image]; image = shifted(image)) {
          seen[image] = true;
        }
      }
    }
    hunt.screen.charge(6L * seen.length);
    return Arrays.copyOf(leaders, count);
  }

  /** Each row's part of a message, times x modulo its check polynomial. */
  private int shifted(int message) {
    int image = 0;
    int at = 0;
    for (long check : shape.checks) {
      int degree = QuasiCyclic.degree(check);
      int part = (message >>> at & ((1 << degree) - 1)) << 1;
      image |= (part >>> degree == 0 ? part : part ^ (int) check) << at;
      at += degree;
    }
    return image;
  }

  private Options tabulate(int block) {
    List<long[]> parts = distinctBlocks(block);
    int length = shape.blocks[block];
    int half = shape.k() / 2;
    short[][] weights = new short[messages.length][parts.size()];
    long[] rows = new long[shape.k()];
    for (int o = 0; o < parts.size(); o++) {
      for (int r = 0, at = 0; r < shape.checks.length; r++) {
        long row = parts.get(o)[r];
        for (int s = QuasiCyclic.degree(shape.checks[r]); s > 0; s--) {
          rows[at++] = row;
          row = turned(row, length);
        }
      }
      long[] low = span(rows, 0, half);
      long[] high = span(rows, half, rows.length);
      for (int orbit = 0; orbit < messages.length; orbit++) {
        int message = messages[orbit];
        weights[orbit][o] =
            (short) Long.bitCount(low[message & (low.length - 1)] ^ high[message >>> half]);
      }
    }
    hunt.screen.charge(2L * parts.size() * (messages.length + 100));
    return new Options(parts.toArray(long[][]::new), weights);
  }

  /** Blocks of which none is a shift of another: all of them, or a sample. */
  private List<long[]> distinctBlocks(int block) {
    int rows = shape.checks.length;
    int bits = 0;
    for (int r = 0; r < rows; r++) {
      bits += shape.freedom(r, block);
    }
    List<long[]> found = new ArrayList<>();
    int stride = rng.nextInt(1 << bits) | 1;
    for (int i = 0; i < 1 << bits && found.size() < MOST_OPTIONS; i++) {
      long[] parts = new long[rows];
      int genes = i * stride;
      for (int r = 0; r < rows; genes >>>= shape.freedom(r++, block)) {
        parts[r] = shape.part(r, block, genes & ((1 << shape.freedom(r, block)) - 1));
      }
      if (isLeastShift(parts, shape.blocks[block])) {
        found.add(parts);
      }
      hunt.screen.charge(40);
    }
    return found;
  }

  private static boolean isLeastShift(long[] parts, int length) {
    long[] image = parts.clone();
    for (int shift = 1; shift < length; shift++) {
      Arrays.setAll(image, r -> turned(image[r], length));
      if (Arrays.compare(image, parts) < 0) {
        return false;
      }
    }
    return true;
  }

  private static long turned(long row, int length) {
    return (row << 1 | row >>> (length - 1)) & ((1L << length) - 1);
  }

  private static long[] span(long[] rows, int from, int to) {
    long[] sums = new long[1 << (to - from)];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i & (i - 1)] ^ rows[from + Integer.numberOfTrailingZeros(i)];
    }
    return sums;
  }
}
