package org.dmin.code.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Modular;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.Rng;

/**
 * The named families of codes, built from their definitions. {@link Bch} has a class of its own.
 */
public final class Families {
  private static final Polynomial GOLAY = Polynomial.of(0xAE3);
  private static final int MAX_LOG_LENGTH = 16;

  private Families() {}

  /** Whether {@code qr:p} exists. */
  public static boolean isQrPrime(int p) {
    return Modular.isPrime(p) && (p % 8 == 1 || p % 8 == 7);
  }

  /** Whether {@code qdc:p} exists. */
  public static boolean isQdcPrime(int p) {
    return Modular.isPrime(p) && (p % 8 == 3 || p % 8 == 5);
  }

  public static LinearCode cyclic(String name, int n, Polynomial generator) {
    LinearCode.checkLength(n);
    if (generator.isZero() || !Polynomial.ofExponents(0, n).mod(generator).isZero()) {
      throw new BadInputException(
          generator
              + " does not divide x^"
              + n
              + "+1, so it generates no cyclic code of length "
              + n);
    }
    int r = generator.degree();
    long[][] rows = new long[n - r][];
    // x^(r+i) plus its remainder is a codeword; rotating it by k puts x^i first.
    Polynomial remainder = Polynomial.ofExponents(r).mod(generator);
    for (int i = 0; i < rows.length; i++) {
      Cancellation.check();
      rows[i] = remainder.toWords(r);
      remainder = remainder.timesX().mod(generator);
    }
    return LinearCode.ofSystematic(name, BitMatrix.wrap(rows, r));
  }

  static LinearCode quadraticResidue(int p) {
    checkPrime(
        "a QR code needs a prime p ≡ ±1 mod 8, so that 2 is a square",
        LinearCode.checkLength(p),
        Families::isQrPrime);
    Polynomial squares = Polynomial.ofExponents(Modular.squares(p));
    Polynomial idempotent = p % 8 == 1 ? squares.plus(Polynomial.ONE) : squares;
    return cyclic("qr:" + p, p, Polynomial.ofExponents(0, p).gcd(idempotent));
  }

  static LinearCode quadraticDoubleCirculant(int p) {
    int n = LinearCode.checkLength(2L * p + 2);
    checkPrime("a QDC code needs a prime p ≡ ±3 mod 8", p, Families::isQdcPrime);
    int[] squares = Modular.squares(p);
    BitMatrix g = new BitMatrix(p + 1, n);
    for (int i = 0; i < p; i++) {
      g.set(i, 0);
      g.set(i, 1 + i);
      for (int square : squares) {
        g.set(i, p + 2 + (square + i) % p);
      }
      if (p % 8 == 3) {
        g.set(i, p + 2 + i);
      }
    }
    for (int c = p + 1; c < n; c++) {
      g.set(p, c);
    }
    return LinearCode.ofGenerator("qdc:" + p, g);
  }

  static LinearCode doubleCirculant(BitVector header) {
    int k = LinearCode.checkLength(2L * header.length()) / 2;
    int[] ones = header.positions();
    BitMatrix a = new BitMatrix(k, k);
    for (int i = 0; i < k; i++) {
      for (int one : ones) {
        a.set(i, (one + i) % k);
      }
    }
    return LinearCode.ofSystematic("dcc:" + header, a);
  }

  static LinearCode hamming(int m) {
    checkRange("m of a Hamming code", m, 2, MAX_LOG_LENGTH);
    return Bch.ofDistance((1 << m) - 1, 3).named("hamming:" + m);
  }

  static LinearCode golay(int n) {
    if (n != 23 && n != 24) {
      throw new BadInputException("the binary Golay codes have length 23 or 24, not " + n);
    }
    LinearCode perfect = cyclic("golay:23", 23, GOLAY);
    return n == 23 ? perfect : perfect.extended().named("golay:24");
  }

  static LinearCode reedMuller(int r, int m) {
    checkRange("m of a Reed–Muller code", m, 1, MAX_LOG_LENGTH);
    checkRange("the order r", r, 0, m);
    int n = 1 << m;
    String name = "rm:" + r + "," + m;
    // The dual is RM(m − r − 1, m); reduce whichever matrix is smaller.
    boolean viaDual = 2 * r >= m;
    BitMatrix rows =
        BitMatrix.of(
            n,
            Arrays.stream(monomials(viaDual ? m - r - 1 : r, m))
                .mapToObj(monomial -> evaluate(monomial, n))
                .toList());
    return viaDual ? LinearCode.ofNullSpace(name, rows) : LinearCode.ofGenerator(name, rows);
  }

  /** [I | A] with A uniform. */
  static LinearCode random(int n, int k, long seed) {
    checkRange("the dimension k", k, 1, LinearCode.checkLength(n));
    Rng rng = new Rng(seed, -1);
    List<BitVector> rows = new ArrayList<>();
    for (int i = 0; i < k; i++) {
      rows.add(
          BitVector.ofWords(
              n - k, LongStream.generate(rng::nextLong).limit(Bits.words(n - k)).toArray()));
    }
    return LinearCode.ofSystematic("random:" + n + "," + k + "," + seed, BitMatrix.of(n - k, rows));
  }

  /** The monomials of degree at most r in m variables, each as a mask of its variables. */
  public static int[] monomials(int r, int m) {
    return IntStream.range(0, 1 << m).filter(mask -> Integer.bitCount(mask) <= r).toArray();
  }

  public static BitVector evaluate(int monomial, int n) {
    return BitVector.ofPositions(
        n, IntStream.range(0, n).filter(x -> (x & monomial) == monomial).toArray());
  }

  /** Names the valid values from 1 to {@code max} on either side of a wrong one. */
  static String nearest(String noun, int wrong, int max, IntPredicate valid) {
    List<String> found =
        Stream.of(
                IntStream.iterate(Math.min(wrong - 1, max), v -> v > 0, v -> v - 1)
                    .filter(valid)
                    .findFirst(),
                IntStream.rangeClosed(Math.min(wrong, max) + 1, max).filter(valid).findFirst())
            .flatMapToInt(OptionalInt::stream)
            .mapToObj(Integer::toString)
            .toList();
    return "the nearest valid "
        + noun
        + (found.size() == 1 ? " is " : "s are ")
        + String.join(" and ", found);
  }

  private static void checkPrime(String rule, int p, IntPredicate valid) {
    if (!valid.test(p)) {
      String fault = Modular.isPrime(p) ? p + " ≡ " + p % 8 + " mod 8" : p + " is not prime";
      throw new BadInputException(
          rule + ", but " + fault + "; " + nearest("prime", p, LinearCode.MAX_LENGTH, valid));
    }
  }

  private static void checkRange(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new BadInputException(what + " must be from " + min + " to " + max + ", not " + value);
    }
  }
}
