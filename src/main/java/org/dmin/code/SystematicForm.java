package org.dmin.code;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Echelon;
import org.dmin.gf2.Modular;

/** A code held as its generator in reduced row echelon form, which is unique. */
final class SystematicForm implements Form {
  final int[] information;
  final int[] checks;
  final BitMatrix redundancy;

  /** For each coordinate, its index in the information set, or ~index among the checks. */
  private final int[] slot;

  SystematicForm(int[] information, int[] checks, BitMatrix redundancy) {
    this.information = information;
    this.checks = checks;
    this.redundancy = redundancy;
    slot = new int[information.length + checks.length];
    for (int i = 0; i < information.length; i++) {
      slot[information[i]] = i;
    }
    for (int j = 0; j < checks.length; j++) {
      slot[checks[j]] = ~j;
    }
  }

  static SystematicForm ofGenerator(BitMatrix generator) {
    Echelon echelon = Echelon.of(generator);
    int[] checks = echelon.freeColumns();
    return new SystematicForm(echelon.pivots(), checks, echelon.basis().selectColumns(checks));
  }

  static SystematicForm ofParityCheck(BitMatrix parityCheck) {
    return ofChecks(parityCheck.copy(), IntStream.range(0, parityCheck.columns()).toArray());
  }

  /** What the null space of a matrix has on some columns, ascending. Spoils the matrix. */
  static SystematicForm ofChecks(BitMatrix parityCheck, int[] sent) {
    int n = sent.length;
    int[] coordinate = new int[parityCheck.columns()];
    Arrays.fill(coordinate, -1);
    for (int c = 0; c < n; c++) {
      coordinate[sent[c]] = c;
    }
    // Once the other columns are eliminated, the rows that are left check the sent ones alone.
    // Their rightmost pivots are the complement of the leftmost information set.
    int[] order =
        IntStream.concat(
                IntStream.range(0, coordinate.length).filter(p -> coordinate[p] < 0),
                IntStream.range(0, n).map(c -> sent[n - 1 - c]))
            .toArray();
    Echelon echelon = Echelon.inPlace(parityCheck, order);
    int[] checks =
        Arrays.stream(echelon.pivots())
            .map(p -> coordinate[p])
            .filter(c -> c >= 0)
            .sorted()
            .toArray();
    int[] free = Arrays.stream(echelon.freeColumns()).filter(p -> coordinate[p] >= 0).toArray();
    long[][] ascending = new long[checks.length][];
    Arrays.setAll(ascending, r -> echelon.basis().row(echelon.rank() - 1 - r));
    return new SystematicForm(
        Arrays.stream(free).map(p -> coordinate[p]).toArray(),
        checks,
        BitMatrix.wrap(ascending, coordinate.length).selectColumns(free).transpose());
  }

  @Override
  public int n() {
    return slot.length;
  }

  @Override
  public int k() {
    return information.length;
  }

  @Override
  public SystematicForm systematic() {
    return this;
  }

  BitVector generatorRow(int i) {
    return BitVector.ofPositions(n(), rowSupport(i));
  }

  BitMatrix generator() {
    return spread(information, redundancy, checks);
  }

  BitMatrix parityCheck() {
    return spread(checks, redundancy.transpose(), information);
  }

  /** The identity on some coordinates, and a matrix on the others. */
  private BitMatrix spread(int[] identity, BitMatrix rest, int[] others) {
    BitMatrix matrix = new BitMatrix(identity.length, n());
    for (int r = 0; r < identity.length; r++) {
      Cancellation.check();
      matrix.set(r, identity[r]);
      for (int j : rest.ones(r)) {
        matrix.set(r, others[j]);
      }
    }
    return matrix;
  }

  BitVector encode(long[] message) {
    long[] word = new long[Bits.words(n())];
    long[] parity = new long[Bits.words(checks.length)];
    for (int i : Bits.positions(message)) {
      Bits.set(word, information[i]);
      Bits.xor(parity, redundancy.row(i));
    }
    for (int j : Bits.positions(parity)) {
      Bits.set(word, checks[j]);
    }
    return BitVector.ofWords(n(), word);
  }

  @Override
  public boolean contains(int[] support) {
    return containsImage(support, x -> x);
  }

  @Override
  public boolean isKeptBy(IntUnaryOperator permutation) {
    for (int i = 0; i < k(); i++) {
      Cancellation.check();
      if (!containsImage(rowSupport(i), permutation)) {
        return false;
      }
    }
    return true;
  }

  /** The lightest row. */
  @Override
  public BitVector quickWord() {
    return generatorRow(
        IntStream.range(0, k())
            .boxed()
            .min(Comparator.comparingInt(i -> Bits.weight(redundancy.row(i))))
            .orElseThrow());
  }

  @Override
  public Optional<BitVector> wordUpToWeightTwo() {
    Map<BitVector, Integer> seen = new HashMap<>();
    BitVector pair = null;
    for (int i = 0; i < k(); i++) {
      Cancellation.check();
      BitVector column = redundancy.vector(i);
      if (column.weight() == 0) {
        return Optional.of(generatorRow(i));
      }
      if (pair == null) {
        Integer twin = seen.put(column, i);
        if (column.weight() == 1) {
          pair = generatorRow(i);
        } else if (twin != null) {
          pair = generatorRow(i).plus(generatorRow(twin));
        }
      }
    }
    return Optional.ofNullable(pair);
  }

  /** Rows of weight 0 mod 4 that overlap evenly in pairs span a doubly even code. */
  @Override
  public int divisor() {
    int divisor = 4;
    for (int i = 0; i < k(); i++) {
      divisor = Modular.gcd(divisor, 1 + redundancy.weight(i));
    }
    for (int i = 0; i < k() && divisor == 4; i++) {
      Cancellation.check();
      long[] row = redundancy.row(i);
      for (int j = 0; j < i; j++) {
        long[] other = redundancy.row(j);
        long overlap = 0;
        for (int w = 0; w < row.length; w++) {
          overlap ^= row[w] & other[w];
        }
        if (Long.bitCount(overlap) % 2 != 0) {
          return 2;
        }
      }
    }
    return divisor;
  }

  SystematicForm extended() {
    int r = checks.length;
    long[][] rows = new long[k()][];
    for (int i = 0; i < k(); i++) {
      rows[i] = Arrays.copyOf(redundancy.row(i), Bits.words(r + 1));
      if (Bits.weight(rows[i]) % 2 == 0) {
        Bits.set(rows[i], r);
      }
    }
    int[] longer = Arrays.copyOf(checks, r + 1);
    longer[r] = n();
    return new SystematicForm(information, longer, BitMatrix.wrap(rows, r + 1));
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }

  String hash() {
    MessageDigest digest = sha256();
    digest.update(ByteBuffer.allocate(8).putInt(n()).putInt(k()).array());
    ByteBuffer row = ByteBuffer.allocate(4 + 8 * Bits.words(checks.length));
    for (int i = 0; i < k(); i++) {
      row.clear().putInt(information[i]).asLongBuffer().put(redundancy.row(i));
      digest.update(row.array());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  int[] rowSupport(int i) {
    int[] ones = Bits.positions(redundancy.row(i));
    int[] support = new int[ones.length + 1];
    for (int j = 0; j < ones.length; j++) {
      support[j] = checks[ones[j]];
    }
    support[ones.length] = information[i];
    return support;
  }

  private boolean containsImage(int[] support, IntUnaryOperator map) {
    long[] syndrome = new long[Bits.words(checks.length)];
    for (int position : support) {
      int s = slot[map.applyAsInt(position)];
      if (s >= 0) {
        Bits.xor(syndrome, redundancy.row(s));
      } else {
        Bits.flip(syndrome, ~s);
      }
    }
    return Bits.weight(syndrome) == 0;
  }
}
