package org.dmin.code.family;

import java.util.ArrayList;
import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.RootsOfUnity;

/** Narrow-sense binary BCH codes of any odd length. */
public final class Bch {
  private Bch() {}

  /** A dimension that exists, with the greatest designed distance that gives it. */
  public record Design(int k, int distance) {}

  /** The BCH codes of a length, by falling dimension, without the whole space. */
  public static List<Design> designs(int n) {
    if (LinearCode.checkLength(n) < 3 || n % 2 == 0) {
      throw new BadInputException(
          "a BCH code has an odd length of 3 or more, not "
              + n
              + (n > 3 ? "; try bch:" + (n - 1) + ",K:extended" : ""));
    }
    int[] leaders = Modular.cosetLeaders(n);
    List<Design> designs = new ArrayList<>();
    int k = n;
    for (int i = 1; i < leaders.length; i++) {
      k -= Modular.coset(leaders[i], n).length;
      designs.add(new Design(k, i + 1 < leaders.length ? leaders[i + 1] : n));
    }
    return designs;
  }

  static LinearCode ofDimension(int n, int k) {
    List<Design> designs = designs(n);
    for (Design design : designs) {
      if (design.k() == k) {
        return build(n, design);
      }
    }
    List<Integer> dimensions = designs.stream().map(Design::k).toList();
    throw new BadInputException(
        "no BCH code of length "
            + n
            + " has dimension "
            + k
            + "; "
            + Families.nearest("dimension", k, n, dimensions::contains));
  }

  static LinearCode ofDistance(int n, int distance) {
    List<Design> designs = designs(n);
    if (distance < 2 || distance > n) {
      throw new BadInputException(
          "the designed distance must be from 2 to " + n + ", not " + distance);
    }
    return build(
        n,
        designs.stream().filter(design -> design.distance() >= distance).findFirst().orElseThrow());
  }

  private static LinearCode build(int n, Design design) {
    RootsOfUnity roots = new RootsOfUnity(n);
    Polynomial generator = Polynomial.ONE;
    for (int leader : Modular.cosetLeaders(n)) {
      if (leader > 0 && leader < design.distance()) {
        generator = generator.times(roots.minimalPolynomial(leader));
      }
    }
    return Families.cyclic("bch:" + n + "," + design.k(), n, generator);
  }
}
