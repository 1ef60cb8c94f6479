package org.dmin.search.infoset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.Logicals;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The words of a code that are constant on some orbits, as a shorter code with one coordinate an
 * orbit. With single points for orbits it is the code itself.
 */
final class Subcode {
  private final LinearCode quotient;
  private final List<int[]> orbits;
  private final boolean whole;
  private final int length;
  private final CostModel model;

  /** One for each orbit; see {@link #tags}. */
  private final long @Nullable [] tags;

  /** Entry u is the size of the u smallest orbits together. */
  private final int[] leastWeight;

  private Subcode(
      LinearCode quotient, List<int[]> orbits, boolean whole, long @Nullable [] coordinateTags) {
    tags =
        coordinateTags == null
            ? null
            : orbits.stream()
                .mapToLong(
                    orbit ->
                        IntStream.of(orbit)
                            .mapToLong(x -> coordinateTags[x])
                            .reduce(0, (a, b) -> a ^ b))
                .toArray();
    this.whole = whole;
    this.quotient = quotient;
    this.orbits = orbits;
    model = CostModel.of(quotient.n(), quotient.k());
    leastWeight =
        IntStream.concat(IntStream.of(0), orbits.stream().mapToInt(orbit -> orbit.length).sorted())
            .toArray();
    for (int u = 1; u < leastWeight.length; u++) {
      leastWeight[u] += leastWeight[u - 1];
    }
    length = leastWeight[orbits.size()];
  }

  static Subcode whole(LinearCode code) {
    return new Subcode(
        code, IntStream.range(0, code.n()).mapToObj(x -> new int[] {x}).toList(), true, tags(code));
  }

  /**
   * For a side of a CSS code, 64 bits a coordinate, which cancel on a stabiliser. They are random
   * sums of the logical operators, so on another word they cancel by a chance of 2^−64.
   */
  static long @Nullable [] tags(LinearCode code) {
    Logicals logicals = code.logicals().orElse(null);
    if (logicals == null) {
      return null;
    }
    long[] tags = new long[code.n()];
    Rng rng = new Rng(0, 0);
    for (int operator = 0; operator < logicals.count(); operator++) {
      long tag = rng.nextLong();
      for (int x : Bits.positions(logicals.operators().row(operator))) {
        tags[x] ^= tag;
      }
    }
    return tags;
  }

  /**
   * Empty where no word that counts is constant on the orbits, or when told to stop. The words are
   * the dependencies among the orbits' syndromes, which one pass of elimination gives in systematic
   * form.
   *
   * @param checkColumns the columns of H, as rows
   */
  static Optional<Subcode> fixed(
      BitMatrix checkColumns, long @Nullable [] tags, List<int[]> orbits, BooleanSupplier running) {
    int syndromeWords = Bits.words(checkColumns.columns());
    int most = Math.min(orbits.size(), checkColumns.columns());
    // A row is a syndrome, followed by which of the independent orbits add up to it.
    long[][] basis = new long[most][];
    int[] pivots = new int[most];
    List<int[]> independent = new ArrayList<>();
    List<int[]> dependent = new ArrayList<>();
    List<long[]> dependencies = new ArrayList<>();
    for (int[] orbit : orbits) {
      int rank = independent.size();
      if (rank % 64 == 63 && !running.getAsBoolean()) {
        return Optional.empty();
      }
      long[] row = new long[syndromeWords + Bits.words(most)];
      for (int coordinate : orbit) {
        Bits.xor(row, checkColumns.row(coordinate));
      }
      for (int i = 0; i < rank; i++) {
        if (Bits.get(row, pivots[i])) {
          Bits.xor(row, basis[i]);
        }
      }
      int w = 0;
      while (w < syndromeWords && row[w] == 0) {
        w++;
      }
      if (w == syndromeWords) {
        dependent.add(orbit);
        dependencies.add(row);
      } else {
        pivots[rank] = 64 * w + Long.numberOfTrailingZeros(row[w]);
        Bits.set(row, 64 * syndromeWords + rank);
        basis[rank] = row;
        independent.add(orbit);
      }
    }
    if (dependent.isEmpty()) {
      return Optional.empty();
    }
    int end = syndromeWords + Bits.words(independent.size());
    long[][] redundancy =
        dependencies.stream()
            .map(row -> Arrays.copyOfRange(row, syndromeWords, end))
            .toArray(long[][]::new);
    dependent.addAll(independent);
    return Optional.of(
            new Subcode(
                LinearCode.ofSystematic("subcode", BitMatrix.wrap(redundancy, independent.size())),
                dependent,
                false,
                tags))
        .filter(Subcode::anyCounts);
  }

  private boolean anyCounts() {
    return tags == null
        || Arrays.stream(InformationSet.rowTags(quotient, tags)).anyMatch(tag -> tag != 0);
  }

  int dimension() {
    return quotient.k();
  }

  CostModel model() {
    return model;
  }

  Walk newWalk() {
    return new Walk(new InformationSet(quotient, tags), model);
  }

  /** Equal for conjugate subgroups, and so for most subcodes that are alike. */
  String signature() {
    return dimension() + " " + Arrays.hashCode(leastWeight);
  }

  /** The most orbits that a word of this weight can cover. */
  int mostOrbits(int weight) {
    int found = Arrays.binarySearch(leastWeight, weight);
    return found >= 0 ? found : ~found - 1;
  }

  /** The orbits that a word of this weight is likely to cover. */
  int likelyOrbits(int weight) {
    return Math.max(
        1, Math.min(mostOrbits(weight), (int) Math.ceil((double) weight * orbits.size() / length)));
  }

  /** The weight of a quotient word in the full code. */
  int weigh(BitVector word) {
    int weight = 0;
    for (int o : word.positions()) {
      weight += orbits.get(o).length;
    }
    return weight;
  }

  BitVector expand(BitVector word) {
    return whole
        ? word
        : BitVector.ofPositions(
            length,
            Arrays.stream(word.positions()).flatMap(o -> Arrays.stream(orbits.get(o))).toArray());
  }
}
