package org.dmin.code.symmetry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.code.theory.Congruence;
import org.dmin.gf2.BitVector;
import org.jspecify.annotations.Nullable;

/**
 * The symmetries and divisibility of a code. All of it is found in the matrix and verified there,
 * never read from a spec, so a code from a file has as much structure as the same code by name.
 */
public final class Structure {
  private final LinearCode code;
  private final Automorphisms own;
  private final int divisor;
  private final @Nullable Extension extension;

  /** Whether the words that count are one coset of even stabilisers, and that coset is odd. */
  private final boolean oddCoset;

  private volatile @Nullable List<Permutation> ofChecks;

  /**
   * The code extended by a parity bit, where its group is transitive. Then every word of it can be
   * moved to cover the parity bit, so the code's distance is the extension's less one.
   */
  public record Extension(LinearCode code, List<Permutation> automorphisms) {
    /** Moves a nonzero word of the extension over the parity bit and drops that bit. */
    public BitVector puncture(BitVector word) {
      int last = code.n() - 1;
      // Breadth first, backwards from the parity bit: toward[x] takes x one step closer to it.
      Map<Integer, Permutation> toward = new HashMap<>();
      List<Permutation> inverses = automorphisms.stream().map(Permutation::inverse).toList();
      Deque<Integer> queue = new ArrayDeque<>(List.of(last));
      while (!word.get(queue.element())) {
        int reached = queue.remove();
        for (int g = 0; g < inverses.size(); g++) {
          int from = inverses.get(g).apply(reached);
          if (from != last && toward.putIfAbsent(from, automorphisms.get(g)) == null) {
            queue.add(from);
          }
        }
      }
      BitVector moved = word;
      for (int x = queue.element(); x != last; ) {
        Permutation step = Objects.requireNonNull(toward.get(x));
        moved = step.apply(moved);
        x = step.apply(x);
      }
      return BitVector.ofWords(last, moved.toWords());
    }
  }

  private Structure(
      LinearCode code,
      Automorphisms own,
      int divisor,
      @Nullable Extension extension,
      boolean oddCoset) {
    this.code = code;
    this.oddCoset = oddCoset;
    this.own = own;
    this.divisor = divisor;
    this.extension = extension;
  }

  /** For {@link LinearCode#structure}, which knows the divisor. */
  public static Structure of(LinearCode code, int divisor) {
    Automorphisms own = new Automorphisms(code);
    Blocks blocks = own.blocks();
    Extension extension = null;
    if (divisor == 1
        && code.logicals().isEmpty()
        && blocks != null
        && blocks.length() == code.n()
        && code.n() < LinearCode.MAX_LENGTH) {
      LinearCode extended = code.extended();
      Structure larger = extended.structure();
      if (larger.transitive()) {
        extension = new Extension(extended, larger.automorphisms());
      }
    }
    boolean oddCoset =
        divisor == 1
            && code.logicals().filter(l -> l.count() == 1 && l.stabilisersAreEven()).isPresent();
    return new Structure(code, own, divisor, extension, oddCoset);
  }

  /** Generators of the automorphism group found; there may be more automorphisms. */
  public List<Permutation> automorphisms() {
    return own.generators();
  }

  /**
   * {@link #automorphisms}, and those of the user's checks, in whatever order the columns are.
   * These are looked for on first use, heeding interrupts.
   */
  public List<Permutation> allAutomorphisms() {
    List<Permutation> known = ofChecks;
    if (known == null) {
      known = code.tannerGraph().map(this::automorphismsOf).orElse(List.of());
      ofChecks = known;
    }
    return Stream.concat(automorphisms().stream(), known.stream()).distinct().toList();
  }

  private List<Permutation> automorphismsOf(TannerGraph graph) {
    Permutation identity = Permutation.identity(code.n());
    return code
        .logicals()
        .map(logicals -> TannerSymmetry.of(graph, logicals.stabilisers()))
        .orElseGet(() -> TannerSymmetry.of(graph))
        .generators()
        .stream()
        .map(
            moved ->
                Permutation.of(code.n(), c -> graph.coordinateOf(moved.apply(graph.positionOf(c)))))
        .filter(moved -> !moved.equals(identity))
        .toList();
  }

  /** The shift with the longest cycles. They all have one length, but for fixed border points. */
  public Optional<Permutation> shift() {
    return own.blocks() == null ? Optional.empty() : Optional.of(automorphisms().getFirst());
  }

  /** Whether the automorphisms found take any coordinate to any other. */
  public boolean transitive() {
    return own.transitive();
  }

  /** 4 for a doubly even code, 2 for another even one, else 1. It divides every weight. */
  public int divisor() {
    return divisor;
  }

  /** The extended code, if this one is cyclic, has odd weights, and extends to a transitive one. */
  public Optional<Extension> extension() {
    return Optional.ofNullable(extension);
  }

  /**
   * What the structure says of d modulo 2 or 4. With an extension it binds d, not other weights.
   */
  public Congruence congruence() {
    if (extension != null) {
      return extension.code().structure().divisor() == 4
          ? new Congruence(4, 3, "d ≡ 3 mod 4, as the extended code is transitive and doubly even")
          : new Congruence(2, 1, "d is odd, as the extended code is transitive");
    }
    if (oddCoset) {
      return new Congruence(2, 1, "every logical operator has odd weight");
    }
    return divisor == 1
        ? Congruence.NONE
        : new Congruence(
            divisor, 0, divisor == 4 ? "all weights are multiples of 4" : "all weights are even");
  }

  /** What was found, as short phrases; the kind of shift comes first. */
  public List<String> features() {
    List<String> features = new ArrayList<>();
    Blocks blocks = own.blocks();
    if (blocks != null) {
      features.add(
          blocks.count() == 1
              ? (blocks.bordered() ? "extended cyclic" : "cyclic")
              : (blocks.bordered() ? "bordered " : "")
                  + "quasi-cyclic, "
                  + blocks.count()
                  + " blocks of "
                  + blocks.length());
    }
    if (divisor > 1) {
      features.add(divisor == 4 ? "doubly even" : "even");
    }
    features.addAll(own.names());
    if (extension != null) {
      List<String> larger = extension.code().structure().own.names();
      features.add(
          (larger.isEmpty() ? "transitive group" : larger.getLast()) + " on the extended code");
    }
    return features;
  }

  public @Nullable Blocks blocks() {
    return own.blocks();
  }
}
