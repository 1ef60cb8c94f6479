package org.dmin.search.exact.collide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.RowSink;
import org.dmin.search.exact.bound.SymmetricCode;
import org.dmin.search.exact.bound.SystematicGenerator;
import org.dmin.search.exact.engine.Step;
import org.dmin.search.exact.engine.Tally;

/** Levels of small codes, and the words that a step yields of them. */
final class Levels {
  private Levels() {}

  /** On the code's leftmost set, for words of up to so many ones outside it. */
  static Level of(BitMatrix redundancy, int weight, int slack) {
    LinearCode code = LinearCode.ofSystematic("level", redundancy);
    return new Level(
        new SymmetricCode(code, true),
        List.of(SystematicGenerator.leftmost(code)),
        0,
        weight,
        Join.binomial(code.k(), weight),
        weight + slack + 1,
        1);
  }

  /** The rows of each sum that some units yield, sorted, with any that comes twice. */
  static List<List<Integer>> yielded(Collisions step, PairTest kernel, LongPredicate taken) {
    List<List<Integer>> sums = new ArrayList<>();
    RowSink sink =
        new RowSink() {
          @Override
          public int limit() {
            return step.level().weight() + step.level().slack();
          }

          @Override
          public void accept(int[] rows) {
            sums.add(Arrays.stream(rows).sorted().boxed().toList());
          }
        };
    Step.Worker worker = step.newWorker(() -> kernel, _ -> sink);
    Tally.Builder found = new Tally.Builder(step.limit(), 0, () -> true);
    LongStream.range(0, step.units()).filter(taken).forEach(u -> worker.run(u, u + 1, found));
    sums.sort(
        Comparator.comparing(sum -> sum.stream().mapToInt(x -> x).toArray(), Arrays::compare));
    return sums;
  }

  /** The same by brute force. */
  static List<List<Integer>> wanted(Level level) {
    List<List<Integer>> sums = new ArrayList<>();
    extend(level, new ArrayList<>(), new long[Bits.words(level.columns())], sums);
    return sums;
  }

  private static void extend(Level level, List<Integer> rows, long[] sum, List<List<Integer>> out) {
    if (rows.size() == level.weight()) {
      if (Bits.weight(sum) <= level.slack()) {
        out.add(List.copyOf(rows));
      }
      return;
    }
    for (int row = rows.isEmpty() ? 0 : rows.getLast() + 1; row < level.rows(); row++) {
      rows.add(row);
      Bits.xor(sum, level.redundancy().row(row));
      extend(level, rows, sum, out);
      Bits.xor(sum, level.redundancy().row(row));
      rows.removeLast();
    }
  }

  static BitMatrix random(int rows, int columns, double density, Random random) {
    BitMatrix matrix = new BitMatrix(rows, columns);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        if (random.nextDouble() < density) {
          matrix.set(row, column);
        }
      }
    }
    return matrix;
  }

  /** Changes the first of the rows so that they add up to the vector with these ones. */
  static void plant(BitMatrix matrix, int[] rows, int[] ones) {
    long[] first = matrix.row(rows[0]);
    Arrays.fill(first, 0);
    Arrays.stream(rows).skip(1).forEach(row -> Bits.xor(first, matrix.row(row)));
    Arrays.stream(ones).forEach(one -> Bits.flip(first, one));
  }
}
