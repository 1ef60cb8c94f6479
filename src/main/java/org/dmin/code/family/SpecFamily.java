package org.dmin.code.family;

import java.util.List;
import java.util.function.Function;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.Polynomial;

/**
 * A family that a spec can name.
 *
 * @param example a whole spec, which gives the family's name and its number of values
 * @param takesMore whether more values like the last may follow
 */
record SpecFamily(String example, boolean takesMore, Function<SpecValues, LinearCode> builder) {
  static final List<SpecFamily> ALL =
      List.of(
          new SpecFamily("bch:255,99", SpecFamily::bch),
          new SpecFamily("qr:223", v -> Families.quadraticResidue(v.whole(0))),
          new SpecFamily("qdc:59", v -> Families.quadraticDoubleCirculant(v.whole(0))),
          new SpecFamily("dcc:1001111110", v -> Families.doubleCirculant(v.header(0))),
          new SpecFamily("bdc:11011100010", v -> Circulants.bordered(v.header(0))),
          new SpecFamily("qc:7x3,17-1d-39", true, Circulants::quasiCyclic),
          new SpecFamily("goppa:6,x^9+1", v -> Goppa.of(v.whole(0), v.polynomial(1))),
          new SpecFamily("uuv:(rm:1,3),(rm:0,3)", v -> Constructions.uuv(v.code(0), v.code(1))),
          new SpecFamily(
              "join:(rm:1,3),(hamming:3)", v -> Constructions.joined(v.code(0), v.code(1))),
          new SpecFamily(
              "x:(bch:15,7),(bch:15,5),(cyclic:3,x+1)",
              v -> Constructions.x(v.code(0), v.code(1), v.code(2))),
          new SpecFamily("cyclic:23,x^11+x^9+x^7+x^6+x^5+x+1", true, SpecFamily::cyclic),
          new SpecFamily("hamming:4", v -> Families.hamming(v.whole(0))),
          new SpecFamily("golay:24", v -> Families.golay(v.whole(0))),
          new SpecFamily("rm:2,6", v -> Families.reedMuller(v.whole(0), v.whole(1))),
          new SpecFamily("crc:0x104C11DB7,2974", v -> Crc.full(v.text(0)).code(v.whole(1))),
          new SpecFamily("koopman:0x82608EDB,2974", v -> Crc.koopman(v.text(0)).code(v.whole(1))),
          new SpecFamily(
              "random:128,64,1", v -> Families.random(v.whole(0), v.whole(1), v.seed(2))),
          new SpecFamily(
              "bb:12,6,x^3+y+y^2,y^3+x+x^2",
              v -> CssFamilies.bivariateBicycle(v.whole(0), v.whole(1), v.text(2), v.text(3))),
          new SpecFamily("toric:5", v -> CssFamilies.toric(v.whole(0))),
          new SpecFamily("surface:5", v -> CssFamilies.surface(v.whole(0))));

  private SpecFamily(String example, Function<SpecValues, LinearCode> builder) {
    this(example, false, builder);
  }

  String name() {
    return example.substring(0, example.indexOf(':'));
  }

  LinearCode build(String values) {
    List<String> texts = SpecValues.split(values, ',');
    int expected = SpecValues.split(example, ',').size();
    if ((takesMore ? texts.size() < expected : texts.size() != expected) || texts.contains("")) {
      throw new BadInputException(
          name()
              + " takes "
              + expected
              + (expected == 1 ? " value" : " values")
              + (takesMore ? " or more" : "")
              + ", as in "
              + example);
    }
    return builder.apply(new SpecValues(texts));
  }

  private static LinearCode bch(SpecValues v) {
    return v.text(1).startsWith("d=")
        ? Bch.ofDistance(v.whole(0), SpecValues.whole(v.text(1).substring(2)))
        : Bch.ofDimension(v.whole(0), v.whole(1));
  }

  private static LinearCode cyclic(SpecValues v) {
    // A row of coefficients may have commas of its own.
    String written = String.join(",", v.texts().subList(1, v.texts().size()));
    Polynomial generator = PolynomialText.parse(written);
    String spelled = written.matches("0[xob]\\w+|[x\\d^+]+") ? written : generator.toString();
    return Families.cyclic("cyclic:" + v.whole(0) + "," + spelled, v.whole(0), generator);
  }
}
