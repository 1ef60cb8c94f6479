package org.dmin.code.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Echelon;
import org.dmin.gf2.Polynomial;

/** New codes from old ones. Rows are those of the reduced generator, which is unique. */
final class Constructions {
  private Constructions() {}

  /** Plotkin's (u | u+v). */
  static LinearCode uuv(LinearCode u, LinearCode v) {
    if (u.n() != v.n()) {
      throw new BadInputException("the two codes differ in length: " + u.n() + " and " + v.n());
    }
    BitVector zero = BitVector.ofPositions(u.n());
    return spanned(
        name("uuv", u, v),
        Stream.concat(rows(u).map(row -> beside(row, row)), rows(v).map(row -> beside(zero, row))));
  }

  /** Two generators side by side. */
  static LinearCode joined(LinearCode left, LinearCode right) {
    if (left.k() != right.k()) {
      throw new BadInputException(
          "the two codes differ in dimension: " + left.k() + " and " + right.k());
    }
    return spanned(
        name("join", left, right),
        IntStream.range(0, left.k())
            .mapToObj(i -> beside(left.generatorRow(i), right.generatorRow(i))));
  }

  /** Construction X: each coset of the subcode gets its own word of the tail. */
  static LinearCode x(LinearCode code, LinearCode subcode, LinearCode tail) {
    if (!rows(subcode).allMatch(code::contains)) {
      throw new BadInputException(subcode.name() + " is no subcode of " + code.name());
    }
    if (tail.k() != code.k() - subcode.k()) {
      throw new BadInputException(
          "the tail needs dimension " + (code.k() - subcode.k()) + ", not " + tail.k());
    }
    List<BitVector> rows = new ArrayList<>();
    rows(subcode).forEach(row -> rows.add(beside(row, BitVector.ofPositions(tail.n()))));
    // A subcode's leftmost information set lies within the code's; the other rows complete it.
    BitVector taken = BitVector.ofPositions(code.n(), subcode.informationSet());
    int[] pivots = code.informationSet();
    for (int i = 0; i < pivots.length; i++) {
      if (!taken.get(pivots[i])) {
        rows.add(beside(code.generatorRow(i), tail.generatorRow(rows.size() - subcode.k())));
      }
    }
    return spanned(name("x", code, subcode, tail), rows.stream());
  }

  /** The span of the first rows. */
  static LinearCode subcode(String name, LinearCode code, int k) {
    if (k < 1 || k > code.k()) {
      throw new BadInputException("a subcode's dimension is from 1 to " + code.k() + ", not " + k);
    }
    return spanned(name, rows(code).limit(k));
  }

  /** With the first coordinates sent once more. */
  static LinearCode padded(String name, LinearCode code, int count) {
    int n = LinearCode.checkLength((long) code.n() + count);
    int[] columns = IntStream.range(0, n).map(c -> c % code.n()).toArray();
    return LinearCode.ofGenerator(name, code.generator().selectColumns(columns));
  }

  /** With one more coordinate for each mask: the sum of the coordinates in it. */
  static LinearCode appended(String name, LinearCode code, List<Polynomial> masks) {
    if (masks.stream().anyMatch(mask -> mask.degree() >= code.n())) {
      throw new BadInputException("a mask has more bits than the code's " + code.n());
    }
    return spanned(name, rows(code).map(row -> beside(row, parities(row, masks))));
  }

  /** With more rows, and as many zero columns as they need. */
  static LinearCode augmented(String name, LinearCode code, List<Polynomial> added) {
    int reach = added.stream().mapToInt(Polynomial::degree).max().orElse(0) + 1;
    int n = LinearCode.checkLength(Math.max(code.n(), reach));
    List<BitVector> rows =
        Stream.concat(
                rows(code).map(BitVector::positions), added.stream().map(Polynomial::exponents))
            .map(ones -> BitVector.ofPositions(n, ones))
            .toList();
    if (Echelon.of(BitMatrix.of(n, rows)).rank() < rows.size()) {
      throw new BadInputException("the added rows depend on the code or on each other");
    }
    return spanned(name, rows.stream());
  }

  private static BitVector parities(BitVector word, List<Polynomial> masks) {
    return BitVector.ofPositions(
        masks.size(),
        IntStream.range(0, masks.size())
            .filter(i -> IntStream.of(masks.get(i).exponents()).filter(word::get).count() % 2 == 1)
            .toArray());
  }

  private static String name(String construction, LinearCode... parts) {
    return Stream.of(parts)
        .map(LinearCode::name)
        .collect(Collectors.joining("),(", construction + ":(", ")"));
  }

  private static Stream<BitVector> rows(LinearCode code) {
    return IntStream.range(0, code.k()).mapToObj(code::generatorRow);
  }

  private static BitVector beside(BitVector left, BitVector right) {
    return BitVector.ofPositions(
        LinearCode.checkLength((long) left.length() + right.length()),
        IntStream.concat(
                IntStream.of(left.positions()),
                IntStream.of(right.positions()).map(p -> p + left.length()))
            .toArray());
  }

  private static LinearCode spanned(String name, Stream<BitVector> rows) {
    List<BitVector> all = rows.toList();
    return LinearCode.ofGenerator(name, BitMatrix.of(all.getFirst().length(), all));
  }
}
