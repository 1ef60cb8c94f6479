package org.dmin.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.symmetry.Permutation;
import org.dmin.code.symmetry.TannerSymmetry;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A quantum CSS code, as its two sides. The X side holds the words that satisfy H_Z, of which the
 * sums of rows of H_X do not count; the Z side mirrors it. Its distance is the lesser of theirs.
 */
public final class CssCode implements Form {
  static final String TAG = "css";

  private final LinearCode x;
  private final LinearCode z;
  private final Claim claim;
  private volatile @Nullable List<Permutation> swaps;

  private CssCode(LinearCode x, LinearCode z, Claim claim) {
    this.x = x;
    this.z = z;
    this.claim = claim;
  }

  /** The code with these checks, which may be dependent; refused unless they commute and k > 0. */
  public static LinearCode of(String name, TannerGraph hx, TannerGraph hz, Claim claim) {
    if (hx.positions() != hz.positions()) {
      throw new BadInputException(
          "H_X has %d columns and H_Z has %d, but both need one for each qubit"
              .formatted(hx.positions(), hz.positions()));
    }
    checkCommuting(hx, hz);
    return new LinearCode(
        name, new CssCode(side(name, Pauli.X, hz, hx), side(name, Pauli.Z, hx, hz), claim), null);
  }

  public static LinearCode of(String name, TannerGraph hx, TannerGraph hz) {
    return of(name, hx, hz, Claim.NONE);
  }

  private static LinearCode side(
      String name, Pauli type, TannerGraph checks, TannerGraph stabilisers) {
    Form form = new SparseForm(checks);
    Logicals logicals = form.k() == 0 ? null : new Logicals(form.systematic(), stabilisers);
    if (logicals == null || logicals.count() == 0) {
      throw new BadInputException(
          "the code has k = 0: the ranks of H_X and H_Z add up to n = "
              + checks.positions()
              + ", so it has no logical operator and no distance");
    }
    return new LinearCode(name + ", " + type + " side", form, logicals);
  }

  private static void checkCommuting(TannerGraph hx, TannerGraph hz) {
    int[] shared = new int[hz.checks()];
    for (int row = 0; row < hx.checks(); row++) {
      Cancellation.check();
      for (int qubit : hx.positionsOf(row)) {
        for (int other : hz.checksOf(qubit)) {
          shared[other]++;
        }
      }
      for (int qubit : hx.positionsOf(row)) {
        for (int other : hz.checksOf(qubit)) {
          if (shared[other] % 2 != 0) {
            throw new BadInputException(
                ("X check %d and Z check %d (counted from 0) do not commute: they share an odd"
                        + " number of qubits, %d")
                    .formatted(row, other, shared[other]));
          }
          shared[other] = 0;
        }
      }
    }
  }

  /** Whether a stored fingerprint is that of a CSS code. */
  public static boolean isFingerprint(String fingerprint) {
    return fingerprint.startsWith(TAG);
  }

  /** The operators of one type, as a code with {@link LinearCode#logicals}. */
  public LinearCode side(Pauli type) {
    return type == Pauli.X ? x : z;
  }

  /** H_X or H_Z, as the user gave it. */
  public TannerGraph checks(Pauli type) {
    return side(type).logicals().orElseThrow().stabilisers();
  }

  /** The checks of one graph above those of another, for a picture. */
  public static TannerGraph stacked(TannerGraph hx, TannerGraph hz) {
    return TannerGraph.of(
        Math.max(hx.positions(), hz.positions()),
        Stream.of(hx, hz)
            .flatMap(graph -> IntStream.range(0, graph.checks()).mapToObj(graph::positionsOf))
            .toArray(int[][]::new));
  }

  List<String> features() {
    List<String> features = new ArrayList<>(List.of("CSS"));
    for (Pauli type : Pauli.values()) {
      TannerGraph checks = checks(type);
      int heaviest =
          IntStream.range(0, checks.checks())
              .map(c -> checks.positionsOf(c).length)
              .max()
              .orElse(0);
      features.add(checks.checks() + " " + type + " checks of weight ≤ " + heaviest);
    }
    int orbits = Permutation.orbits(n(), x.structure().allAutomorphisms()).size();
    if (orbits < n()) {
      features.add("automorphisms with " + orbits + (orbits == 1 ? " orbit" : " orbits"));
    }
    swap().ifPresent(_ -> features.add("a symmetry swaps X and Z"));
    return features;
  }

  public Claim claim() {
    return claim;
  }

  /**
   * A verified permutation that takes the X side onto the Z side, so that d_X = d_Z. Looked for on
   * first use, heeding interrupts.
   */
  public Optional<Permutation> swap() {
    List<Permutation> known = swaps;
    if (known == null) {
      known = swapCandidates().filter(this::isSwappedBy).limit(1).toList();
      swaps = known;
    }
    return known.stream().findFirst();
  }

  private Stream<Permutation> swapCandidates() {
    Stream<Supplier<Optional<Permutation>>> searches =
        Stream.of(
            () -> Optional.of(Permutation.identity(n())),
            () -> TannerSymmetry.of(checks(Pauli.X), checks(Pauli.Z)).swap());
    return x.k() == z.k() ? searches.flatMap(search -> search.get().stream()) : Stream.empty();
  }

  /** Whether a permutation takes the X stabilisers onto the Z ones, and those onto the X ones. */
  public boolean isSwappedBy(Permutation permutation) {
    return Arrays.stream(Pauli.values())
        .allMatch(
            type ->
                IntStream.range(0, checks(type).checks())
                    .mapToObj(s -> BitVector.ofPositions(n(), checks(type).positionsOf(s)))
                    .map(permutation::apply)
                    .allMatch(
                        image -> {
                          Cancellation.check();
                          return side(type.other()).isTrivial(image);
                        }));
  }

  @Override
  public int n() {
    return x.n();
  }

  /** The number of logical qubits. */
  @Override
  public int k() {
    return x.logicals().orElseThrow().count();
  }

  /** Whether an operator of either type on these qubits commutes with all checks. */
  @Override
  public boolean contains(int[] support) {
    return x.form().contains(support) || z.form().contains(support);
  }

  @Override
  public boolean isKeptBy(IntUnaryOperator permutation) {
    return x.isKeptBy(permutation);
  }

  @Override
  public BitVector quickWord() {
    BitVector first = x.lightestRow();
    BitVector second = z.lightestRow();
    return second.weight() < first.weight() ? second : first;
  }

  @Override
  public SystematicForm systematic() {
    throw new BadInputException(
        "this needs a classical code; a CSS code has H_X and H_Z, and no single G or H");
  }

  LowerBound lowerBound() {
    return z.lowerBound().value() < x.lowerBound().value() ? z.lowerBound() : x.lowerBound();
  }
}
