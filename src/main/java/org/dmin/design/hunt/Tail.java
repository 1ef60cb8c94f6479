package org.dmin.design.hunt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;

/**
 * Appends columns that lift a code's light words to the goal, which covers Constructions X and XX
 * with short tails. Each column in turn is solved for, to be 1 on the words that lack the most.
 */
final class Tail {
  private static final int MOST_WORDS = 3000;
  private static final int MOST_STEPS = 150;

  private final Hunt hunt;

  /** The light words on the information set, and the weight that each still lacks. */
  private final long[] messages;

  private final int[] deficits;
  private final long[] columns;

  private Tail(Hunt hunt, long[] messages, int[] deficits, int length) {
    this.hunt = hunt;
    this.messages = messages;
    this.deficits = deficits;
    columns = new long[length];
  }

  /** Works towards the odd distance, whose parity bit comes free. */
  static void attach(LinearCode source, DesignFamily family, Hunt hunt) {
    Goal even = hunt.goal.even();
    int need = even.d() - 1;
    int length = -1 - even.excess(source.n(), source.k());
    LinearCode code = shortened(source, even.k(), need, hunt);
    if (code.k() >= Long.SIZE || length < 1) {
      return;
    }
    List<BitVector> light = hunt.screen.load(code).collect(need, MOST_WORDS, hunt.rng);
    int[] information = code.informationSet();
    Tail tail =
        new Tail(
            hunt,
            light.stream().mapToLong(word -> message(word, information)).toArray(),
            light.stream().mapToInt(word -> need - word.weight()).toArray(),
            length);
    if (tail.solve()) {
      List<String> masks = Arrays.stream(tail.columns).mapToObj(c -> mask(c, information)).toList();
      hunt.offer(CodeSpec.derive(code, "appended=" + String.join("-", masks)), family, need, 1);
    }
  }

  /** Shortens, each time where most of the remaining light words have a one. */
  private static LinearCode shortened(LinearCode code, int k, int need, Hunt hunt) {
    if (code.k() == k) {
      return code;
    }
    List<BitVector> left =
        new ArrayList<>(hunt.screen.load(code).collect(need, MOST_WORDS, hunt.rng));
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < code.k() - k) {
      double[] ones = new double[code.n()];
      Arrays.setAll(ones, p -> chosen.contains(p) ? -1 : hunt.rng.nextDouble());
      left.forEach(word -> IntStream.of(word.positions()).forEach(p -> ones[p]++));
      hunt.screen.charge(100L * left.size());
      int best =
          IntStream.range(0, ones.length).reduce((a, b) -> ones[b] > ones[a] ? b : a).orElseThrow();
      chosen.add(best);
      left.removeIf(word -> word.get(best));
    }
    return CodeSpec.derive(
        code, "shortened=" + PositionList.of(chosen.stream().mapToInt(p -> p).toArray()));
  }

  private boolean solve() {
    int[] order = IntStream.range(0, messages.length).toArray();
    for (int step = 0; step < MOST_STEPS * columns.length; step++) {
      int c = step % columns.length;
      apply(columns[c], 1);
      hunt.rng.shuffle(order);
      long column = solved(order);
      if (cost(column) <= cost(columns[c]) + (hunt.rng.nextInt(8) == 0 ? 1 : 0)) {
        columns[c] = column;
      }
      apply(columns[c], -1);
      hunt.count(1);
      hunt.screen.charge(12L * messages.length + 1500);
      long cost = cost(0);
      if (cost == 0) {
        return true;
      }
      if (step > 6 * columns.length && (cost > 40 || !hunt.hasWorkLeft())) {
        break;
      }
    }
    return false;
  }

  /** A column that is 1 on as many lacking words as are independent, the neediest first. */
  private long solved(int[] order) {
    long[] basis = new long[Long.SIZE];
    long values = 0;
    int most = Arrays.stream(deficits).max().orElse(0);
    for (int deficit = most, taken = 0; deficit > 0; deficit--) {
      for (int i = 0; i < order.length && taken < 2 * Long.SIZE; i++) {
        if (deficits[order[i]] == deficit) {
          taken++;
          long message = messages[order[i]];
          long value = 1;
          while (message != 0 && basis[Long.numberOfTrailingZeros(message)] != 0) {
            int low = Long.numberOfTrailingZeros(message);
            message ^= basis[low];
            value ^= values >>> low & 1;
          }
          if (message != 0) {
            basis[Long.numberOfTrailingZeros(message)] = message;
            values |= value << Long.numberOfTrailingZeros(message);
          }
        }
      }
    }
    long column = 0;
    long free = hunt.rng.nextLong();
    for (int bit = Long.SIZE - 1; bit >= 0; bit--) {
      long value =
          basis[bit] == 0 ? free >>> bit : values >>> bit ^ Long.bitCount(column & basis[bit]);
      column |= (value & 1) << bit;
    }
    return column;
  }

  private long cost(long column) {
    long cost = 0;
    for (int i = 0; i < messages.length; i++) {
      int lacking = Math.max(0, deficits[i] - (Long.bitCount(messages[i] & column) & 1));
      cost += (long) lacking * lacking;
    }
    return cost;
  }

  private void apply(long column, int sign) {
    for (int i = 0; i < messages.length; i++) {
      deficits[i] += sign * (Long.bitCount(messages[i] & column) & 1);
    }
  }

  private static long message(BitVector word, int[] information) {
    long message = 0;
    for (int i = 0; i < information.length; i++) {
      message |= word.get(information[i]) ? 1L << i : 0;
    }
    return message;
  }

  private static String mask(long column, int[] information) {
    BigInteger mask = BigInteger.ZERO;
    for (int i = 0; i < information.length; i++) {
      mask = (column >>> i & 1) == 0 ? mask : mask.setBit(information[i]);
    }
    return mask.toString(16);
  }
}
