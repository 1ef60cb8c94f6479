package org.dmin.search.exact.bound;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Echelon;
import org.dmin.search.exact.engine.Stored;
import org.jspecify.annotations.Nullable;

/** A generator in systematic form on k coordinates: row i has the only one at the i-th of them. */
public final class SystematicGenerator {
  private final int[] coordinates;
  private final int[] checks;
  private final BitMatrix redundancy;

  private SystematicGenerator(int[] coordinates, int[] checks, BitMatrix redundancy) {
    this.coordinates = coordinates;
    this.checks = checks;
    this.redundancy = redundancy;
  }

  /** The one that the code is held on, which costs nothing. */
  public static SystematicGenerator leftmost(LinearCode code) {
    return new SystematicGenerator(code.informationSet(), code.checkSet(), code.redundancy());
  }

  /** Gives the first independent coordinates of any order of them all. */
  static Function<int[], SystematicGenerator> firstOf(LinearCode code) {
    if (3L * code.k() > 2L * code.n()) {
      BitMatrix parityCheck = code.parityCheck();
      return order -> byChecks(parityCheck, order);
    }
    BitMatrix generator = code.generator();
    return order -> byGenerator(generator, order);
  }

  /** The same set from fewer rows: it is what the last independent columns of H leave over. */
  static SystematicGenerator byChecks(BitMatrix parityCheck, int[] order) {
    int n = order.length;
    Echelon echelon =
        Echelon.of(parityCheck, IntStream.range(0, n).map(i -> order[n - 1 - i]).toArray());
    int[] pivots = echelon.pivots();
    BitVector taken = BitVector.ofPositions(n, pivots);
    int[] coordinates = Arrays.stream(order).filter(x -> !taken.get(x)).toArray();
    long[][] rowOf = new long[n][];
    for (int row = 0; row < pivots.length; row++) {
      rowOf[pivots[row]] = echelon.basis().row(row);
    }
    int[] checks = Arrays.stream(pivots).sorted().toArray();
    long[][] rows = Arrays.stream(checks).mapToObj(check -> rowOf[check]).toArray(long[][]::new);
    return new SystematicGenerator(
        coordinates, checks, BitMatrix.wrap(rows, n).selectColumns(coordinates).transpose());
  }

  static SystematicGenerator byGenerator(BitMatrix generator, int[] order) {
    Echelon echelon = Echelon.of(generator, order);
    int[] checks = echelon.freeColumns();
    return new SystematicGenerator(echelon.pivots(), checks, echelon.basis().selectColumns(checks));
  }

  /** The set on stored coordinates, refused unless they are one. */
  public static SystematicGenerator on(LinearCode code, int[] coordinates) {
    if (Arrays.equals(coordinates, code.informationSet())) {
      return leftmost(code);
    }
    if (coordinates.length == code.k()
        && Arrays.stream(coordinates).allMatch(x -> x >= 0 && x < code.n())) {
      SystematicGenerator set = byGenerator(code.generator(), coordinates);
      if (set.coordinates.length == code.k()) {
        return set;
      }
    }
    throw Stored.damaged("it lists coordinates that are no information set");
  }

  /** Shared: never modify it. */
  public int[] coordinates() {
    return coordinates;
  }

  public BitMatrix redundancy() {
    return redundancy;
  }

  /** The sum of distinct rows, or null if it is heavier than the limit. */
  @Nullable BitVector sum(int[] rows, int limit) {
    long[] parity = new long[Bits.words(checks.length)];
    for (int row : rows) {
      Bits.xor(parity, redundancy.row(row));
    }
    if (rows.length + Bits.weight(parity) > limit) {
      return null;
    }
    int n = coordinates.length + checks.length;
    long[] word = new long[Bits.words(n)];
    for (int row : rows) {
      Bits.set(word, coordinates[row]);
    }
    for (int column : Bits.positions(parity)) {
      Bits.set(word, checks[column]);
    }
    return BitVector.ofWords(n, word);
  }
}
