package org.dmin.code;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.Echelon;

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
    int n = parityCheck.columns();
    // The rightmost pivots of H are the complement of the leftmost information set.
    Echelon echelon = Echelon.of(parityCheck, IntStream.range(0, n).map(c -> n - 1 - c).toArray());
    int rank = echelon.rank();
    long[][] ascending = new long[rank][];
    Arrays.setAll(ascending, r -> echelon.basis().row(rank - 1 - r));
    int[] information = echelon.freeColumns();
    int[] checks = Arrays.stream(echelon.pivots()).sorted().toArray();
    return new SystematicForm(
        information, checks, BitMatrix.wrap(ascending, n).selectColumns(information).transpose());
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
    return BitMatrix.of(n(), IntStream.range(0, k()).mapToObj(this::generatorRow).toList());
  }

  BitMatrix parityCheck() {
    BitMatrix h = new BitMatrix(checks.length, n());
    for (int j = 0; j < checks.length; j++) {
      h.set(j, checks[j]);
    }
    for (int i = 0; i < k(); i++) {
      for (int j : Bits.positions(redundancy.row(i))) {
        h.set(j, information[i]);
      }
    }
    return h;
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
