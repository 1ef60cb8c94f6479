package org.dmin.code;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.dmin.code.symmetry.Structure;
import org.dmin.code.theory.Theory;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Bits;
import org.dmin.gf2.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * An immutable binary linear code, in the user's own coordinates.
 *
 * <p>Its systematic form, on its leftmost information set, is unique: the same whichever matrix or
 * spec the code came from. A code that is given by its checks keeps them, and builds that form on
 * first use, heeding interrupts.
 *
 * <p>Its distance is the least weight of a word that {@link #counts}: one outside a subcode, which
 * for a classical code is zero and for a side of a CSS code holds the stabilisers. A whole {@link
 * #css} code is two such sides, and has no generator of its own.
 */
public final class LinearCode {
  /** The greatest length. */
  public static final int MAX_LENGTH = 65_536;

  private final String name;
  private final Form form;
  private final @Nullable Logicals logicals;

  private volatile @Nullable Structure structure;
  private volatile @Nullable LowerBound lowerBound;
  private volatile @Nullable String fingerprint;

  private LinearCode(String name, Form form) {
    this(name, form, null);
  }

  LinearCode(String name, Form form, @Nullable Logicals logicals) {
    if (form.k() == 0) {
      throw new BadInputException(
          name + " has dimension k = 0: its only codeword is zero, so it has no minimum distance");
    }
    checkLength(form.n());
    this.name = name;
    this.form = form;
    this.logicals = logicals;
  }

  /** The row space of a matrix; dependent and zero rows do no harm. */
  public static LinearCode ofGenerator(String name, BitMatrix generator) {
    return new LinearCode(name, SystematicForm.ofGenerator(generator));
  }

  /** The code with these checks, which it keeps; dependent and zero rows do no harm. */
  public static LinearCode ofParityCheck(String name, Matrix parityCheck) {
    return parityCheck.weight() <= TannerGraph.MAX_EDGES
        ? ofChecks(name, TannerGraph.of(parityCheck))
        : ofNullSpace(name, parityCheck.dense());
  }

  /** What is sent of the words that satisfy these checks. */
  public static LinearCode ofChecks(String name, TannerGraph graph) {
    return new LinearCode(name, new SparseForm(graph));
  }

  /** The null space of a matrix that is not the user's own, and so is not kept. */
  public static LinearCode ofNullSpace(String name, BitMatrix matrix) {
    return new LinearCode(name, SystematicForm.ofParityCheck(matrix));
  }

  /** The code that [I | A] generates. Takes over A without copying. */
  public static LinearCode ofSystematic(String name, BitMatrix a) {
    int k = a.rows();
    return new LinearCode(
        name,
        new SystematicForm(
            IntStream.range(0, k).toArray(), IntStream.range(k, k + a.columns()).toArray(), a));
  }

  /** Returns the length, or refuses it. */
  public static int checkLength(long n) {
    if (n < 1 || n > MAX_LENGTH) {
      throw new BadInputException("the length must be from 1 to " + MAX_LENGTH + ", not " + n);
    }
    return (int) n;
  }

  /** The spec or file name. */
  public String name() {
    return name;
  }

  public LinearCode named(String newName) {
    return new LinearCode(newName, form, logicals);
  }

  public int n() {
    return form.n();
  }

  /** The dimension, stabilisers included; of a whole CSS code, the number of logical qubits. */
  public int k() {
    return form.k();
  }

  /** The user's own checks, if the code was given by them. */
  public Optional<TannerGraph> tannerGraph() {
    return form instanceof SparseForm sparse ? Optional.of(sparse.graph()) : Optional.empty();
  }

  /** What tells the words that count from the stabilisers, if this is a side of a CSS code. */
  public Optional<Logicals> logicals() {
    return Optional.ofNullable(logicals);
  }

  /** The two sides, if this is a whole CSS code. A method only ever sees one of them. */
  public Optional<CssCode> css() {
    return form instanceof CssCode css ? Optional.of(css) : Optional.empty();
  }

  /** The coordinates of the leftmost information set, ascending. */
  public int[] informationSet() {
    return form.systematic().information.clone();
  }

  /** The other coordinates, ascending. */
  public int[] checkSet() {
    return form.systematic().checks.clone();
  }

  /** The k × (n − k) part of the generator on {@link #checkSet}. Shared: never modify it. */
  public BitMatrix redundancy() {
    return form.systematic().redundancy;
  }

  /** Row i of the systematic generator. */
  public BitVector generatorRow(int i) {
    return form.systematic().generatorRow(i);
  }

  /** A new k × n generator in reduced row echelon form. */
  public BitMatrix generator() {
    return form.systematic().generator();
  }

  /** A new (n − k) × n parity-check matrix of full rank. */
  public BitMatrix parityCheck() {
    return form.systematic().parityCheck();
  }

  /** The codeword with these k packed bits on the information set. */
  public BitVector encode(long[] message) {
    return form.systematic().encode(message);
  }

  public boolean contains(BitVector word) {
    return word.length() == n() && form.contains(word.positions());
  }

  /** Whether a word bounds the distance: it is a codeword, and neither zero nor a stabiliser. */
  public boolean counts(BitVector word) {
    if (form instanceof CssCode css) {
      return css.side(Pauli.X).counts(word) || css.side(Pauli.Z).counts(word);
    }
    return contains(word) && isOutsideSubcode(word);
  }

  /** Whether a word is zero or a stabiliser. */
  boolean isTrivial(BitVector word) {
    return contains(word) && !isOutsideSubcode(word);
  }

  /** The cheap half of {@link #counts}, for a word that is known to be a codeword. */
  public boolean isOutsideSubcode(BitVector codeword) {
    return logicals == null ? codeword.weight() > 0 : logicals.meet(codeword);
  }

  /** Whether a permutation of the coordinates maps the code onto itself, and the subcode too. */
  public boolean isKeptBy(IntUnaryOperator permutation) {
    return form.isKeptBy(permutation) && (logicals == null || logicals.areKeptBy(permutation));
  }

  /** The lightest row of the systematic generator that counts: a bound with no search. */
  public BitVector lightestRow() {
    if (form instanceof CssCode) {
      return form.quickWord();
    }
    if (logicals != null) {
      // The operators lie in the information set, so a row's own coordinate tells if it counts.
      int[] information = informationSet();
      return generatorRow(
          IntStream.range(0, k())
              .filter(row -> Bits.weight(logicals.column(information[row])) > 0)
              .boxed()
              .min(Comparator.comparingInt(row -> Bits.weight(redundancy().row(row))))
              .orElseThrow());
    }
    return form.systematic().quickWord();
  }

  /** Whether the systematic form is there, or takes only a moment to build. */
  public boolean isDenseCheap() {
    return logicals != null || !(form instanceof SparseForm sparse) || sparse.isSmall();
  }

  /** {@link #lightestRow} where {@link #isDenseCheap}, else a word from the checks alone. */
  public BitVector quickWord() {
    return isDenseCheap() ? lightestRow() : form.quickWord();
  }

  /** A lightest nonzero word, if it has weight 1 or 2. It may be a stabiliser. */
  public Optional<BitVector> wordUpToWeightTwo() {
    return form.wordUpToWeightTwo();
  }

  /**
   * The positions of the {@link #tannerGraph} that a codeword has: its own, and punctured ones that
   * make all checks even.
   */
  public int[] positionsOf(BitVector codeword) {
    return form instanceof SparseForm sparse
        ? sparse.completed(codeword.positions())
        : codeword.positions();
  }

  /** The code with an overall parity bit as its last coordinate. */
  public LinearCode extended() {
    return new LinearCode(name + ":extended", form.systematic().extended());
  }

  /** The dual code; refused where k = n. */
  public LinearCode dual() {
    return ofGenerator(name + ":dual", parityCheck());
  }

  /**
   * The symmetries and divisibility found in the code. Computed on first use, heeding interrupts.
   */
  public Structure structure() {
    Structure known = structure;
    if (known == null) {
      known =
          form instanceof CssCode css
              ? css.side(Pauli.X).structure()
              : Structure.of(this, form.divisor());
      structure = known;
    }
    return known;
  }

  /** What was found in the code, as short phrases. Heeds interrupts. */
  public List<String> features() {
    return form instanceof CssCode css ? css.features() : structure().features();
  }

  /** The best lower bound from theory. Computed on first use, heeding interrupts. */
  public LowerBound lowerBound() {
    LowerBound known = lowerBound;
    if (known == null) {
      known = form instanceof CssCode css ? css.lowerBound() : Theory.lowerBound(this);
      lowerBound = known;
    }
    return known;
  }

  /**
   * A SHA-256 in hex that is equal just for equal sets of codewords; that of a CSS code has a tag
   * in front. Stored data relies on it.
   */
  public String fingerprint() {
    String known = fingerprint;
    if (known == null) {
      known = hash();
      fingerprint = known;
    }
    return known;
  }

  /**
   * A SHA-256 in hex of the code as it was given: of its checks where it keeps them, and otherwise
   * the {@link #fingerprint}. It never needs the systematic form built. Stored data relies on it.
   */
  public String digest() {
    if (form instanceof CssCode css) {
      return joined("css", css.side(Pauli.X).digest());
    }
    String words = tannerGraph().map(TannerGraph::digest).orElseGet(this::fingerprint);
    return logicals == null ? words : joined(words, logicals.stabilisers().digest());
  }

  private String hash() {
    if (form instanceof CssCode css) {
      return CssCode.TAG + css.side(Pauli.X).fingerprint();
    }
    String words = form.systematic().hash();
    return logicals == null
        ? words
        : joined(words, SystematicForm.ofGenerator(logicals.operators()).hash());
  }

  private static String joined(String first, String second) {
    byte[] both = (first + second).getBytes(StandardCharsets.UTF_8);
    return HexFormat.of().formatHex(SystematicForm.sha256().digest(both));
  }

  /** "[n, k]", or "[[n, k]]" for a CSS code. */
  public String size() {
    return size(n(), k(), form instanceof CssCode);
  }

  public static String size(int n, int k, boolean quantum) {
    return quantum ? "[[" + n + ", " + k + "]]" : "[" + n + ", " + k + "]";
  }

  @Override
  public String toString() {
    return name + " " + size();
  }

  Form form() {
    return form;
  }
}
