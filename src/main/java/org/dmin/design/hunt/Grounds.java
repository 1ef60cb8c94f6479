package org.dmin.design.hunt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Families;
import org.dmin.gf2.Polynomial;
import org.dmin.gf2.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each unit hunts: first once through the algebraic codes near the size, then at
 * random among the searches that suit it. It keeps the best leads of each size for reworking.
 */
public final class Grounds {
  /**
   * Beyond this length the screen sees too little to tell codes apart, unless k or n − k is narrow.
   */
  private static final int SURVEYED_LENGTH = 300;

  private static final int NARROW = 24;

  /** Equally good codes of a size differ in how well they can be reworked. */
  static final int TIES = 6;

  private final int n;
  private final int k;
  private final Set<DesignFamily> families;
  private final boolean restricted;
  private final FreeBits freeBits;
  private final Textbook textbook;
  private final List<Integer> cyclicLengths;
  private final Deque<Consumer<Hunt>> opening = new ArrayDeque<>();
  private final Map<List<Integer>, List<Lead>> stock = new LinkedHashMap<>();

  /** Takes no family for all. */
  public Grounds(int n, int k, @Nullable DesignFamily chosen, FreeBits freeBits) {
    this.n = n;
    this.k = k;
    this.freeBits = freeBits;
    restricted = chosen != null;
    families = chosen != null ? EnumSet.of(chosen) : EnumSet.allOf(DesignFamily.class);
    textbook = new Textbook(n);
    cyclicLengths =
        keepsCyclicSize()
            ? List.of(n)
            : IntStream.rangeClosed(Math.max(3, n - 12), Math.min(SURVEYED_LENGTH, n + 26))
                .filter(m -> m % 2 == 1)
                .boxed()
                .sorted(Comparator.comparingInt(m -> Math.abs(m - n)))
                .toList();
    for (int p = Math.max(3, k - 1); p < Math.max(n, 2 * k) + 24; p++) {
      if (families.contains(DesignFamily.QR) && Families.isQrPrime(p) && p + 1 >= 2 * k) {
        openWith(DesignFamily.QR, p, (p + 1) / 2, p);
      }
      if (families.contains(DesignFamily.QDC) && Families.isQdcPrime(p)) {
        openWith(DesignFamily.QDC, 2 * p + 2, p + 1, p);
      }
    }
    if (families.contains(DesignFamily.CYCLIC)) {
      for (int m : cyclicLengths) {
        int shares = m > Reworking.MAX_LENGTH ? 1 : CyclicCodes.shares(m);
        IntStream.range(0, shares)
            .forEach(share -> opening.add(hunt -> surveyCyclic(m, share, shares, hunt)));
      }
    }
    if (families.contains(DesignFamily.GOPPA)) {
      opening.add(hunt -> goppa(hunt, true));
    }
  }

  private boolean keepsCyclicSize() {
    return restricted
        && families.contains(DesignFamily.CYCLIC)
        && CyclicCodes.dimensions(n, k, k).length > 0;
  }

  private void openWith(DesignFamily family, int length, int dimension, int p) {
    boolean near = dimension < Math.max(k, n - k) + 14 && length > n - 24;
    if (near && (restricted || length <= SURVEYED_LENGTH)) {
      opening.add(
          hunt -> {
            int need =
                restricted
                    ? hunt.goal.need(length, dimension)
                    : Reworking.leastUseful(hunt.goal, length, dimension);
            if (need <= length / 2 + 1) {
              hunt.offer(CodeSpec.parse(family.text() + ":" + p), family, need, p);
            }
          });
    }
  }

  /** The codes that need no search, the best of each family. */
  public List<Lead> fromTheory() {
    return textbook.leads(new Goal(n, k, 1), families);
  }

  public void keep(Lead lead) {
    List<Lead> ties = stock.computeIfAbsent(List.of(lead.n(), lead.k()), _ -> new ArrayList<>());
    ties.removeIf(old -> old.d() < lead.d() || old.spec().equals(lead.spec()));
    if (ties.isEmpty() || ties.getFirst().d() == lead.d()) {
      ties.add(lead);
    }
    if (ties.size() > TIES) {
      ties.removeFirst();
    }
  }

  /** The next unit's hunt; none once the chosen family is used up. */
  public Optional<Consumer<Hunt>> next(Goal goal, Rng rng) {
    if (!opening.isEmpty()) {
      return Optional.of(opening.remove());
    }
    if (!restricted && n > SURVEYED_LENGTH && Math.min(k, n - k) > NARROW) {
      return Optional.empty();
    }
    List<Consumer<Hunt>> lots = new ArrayList<>();
    boolean halfRate = Math.abs(n - 2 * k) <= 2;
    if (restricted || halfRate) {
      add(
          lots,
          DesignFamily.DCC,
          4,
          hunt -> freeBits.search(Shapes.doubleCirculant(hunt, false, restricted), hunt));
      add(
          lots,
          DesignFamily.BDC,
          3,
          hunt -> freeBits.search(Shapes.doubleCirculant(hunt, true, restricted), hunt));
    }
    boolean small = k < 16;
    add(
        lots,
        DesignFamily.QC,
        small ? 8 : 16,
        hunt ->
            Shapes.promising(hunt, restricted).ifPresent(shape -> freeBits.search(shape, hunt)));
    if (small) {
      add(lots, DesignFamily.QC, k < 13 ? 12 : 4, this::exchange);
    }
    if (!cyclicLengths.isEmpty()) {
      add(lots, DesignFamily.CYCLIC, 1, hunt -> surveyCyclic(hunt.any(cyclicLengths), 0, 1, hunt));
      add(
          lots,
          DesignFamily.COMBINED,
          1,
          hunt -> new CyclicCodes(hunt.any(cyclicLengths), hunt).combine(textbook));
    }
    if (restricted || (n <= SURVEYED_LENGTH && rng.nextInt(4) == 0)) {
      add(lots, DesignFamily.GOPPA, 1, hunt -> goppa(hunt, false));
    }
    List<Lead> near =
        stock.values().stream()
            .flatMap(List::stream)
            .filter(lead -> Reworking.applies(goal, lead))
            .toList();
    if (!near.isEmpty()) {
      add(lots, DesignFamily.COMBINED, 5, hunt -> rework(near, hunt));
    }
    return lots.isEmpty() ? Optional.empty() : Optional.of(lots.get(rng.nextInt(lots.size())));
  }

  private void add(List<Consumer<Hunt>> lots, DesignFamily family, int share, Consumer<Hunt> way) {
    if (families.contains(family)) {
      lots.addAll(Collections.nCopies(share, way));
    }
  }

  private void exchange(Hunt hunt) {
    Shapes.quasiCyclic(hunt, restricted, BlockExchange.MOST_ORBITS, false)
        .ifPresent(shape -> new BlockExchange(shape, hunt).run());
  }

  private static void rework(List<Lead> near, Hunt hunt) {
    while (hunt.leads().isEmpty() && hunt.hasWorkLeft()) {
      Reworking.rework(hunt.any(near), hunt);
    }
  }

  private void surveyCyclic(int m, int share, int shares, Hunt hunt) {
    int[] dimensions =
        keepsCyclicSize()
            ? new int[] {k}
            : CyclicCodes.dimensions(m, restricted ? k : k - 8, k + 24);
    new CyclicCodes(m, hunt)
        .survey(IntStream.of(dimensions).filter(d -> d % shares == share).toArray(), !restricted);
  }

  /** The binomials, which give the best known Goppa codes, or else random polynomials. */
  private void goppa(Hunt hunt, boolean binomials) {
    int m = Math.max(3, 32 - Integer.numberOfLeadingZeros(Math.max(1, n - 8)));
    if (1 << m > SURVEYED_LENGTH && !restricted) {
      return;
    }
    int fitting = Math.max(1, (n - k) / m);
    for (int i = 0; i < 12 && hunt.hasWorkLeft(); i++) {
      int t = Math.max(1, binomials ? fitting - 1 + i : fitting + hunt.rng.nextInt(2));
      int[] terms =
          IntStream.rangeClosed(0, t)
              .filter(e -> e == 0 || e == t || (!binomials && hunt.rng.nextBoolean()))
              .toArray();
      try {
        LinearCode code = CodeSpec.parse("goppa:" + m + "," + Polynomial.ofExponents(terms));
        int need =
            restricted
                ? hunt.goal.need(code.n(), code.k())
                : Reworking.leastUseful(hunt.goal, code.n(), code.k());
        hunt.screen.charge(300L << m);
        hunt.offer(code, DesignFamily.GOPPA, need, 1);
      } catch (BadInputException _) {
        // The degree leaves no dimension.
        return;
      }
    }
  }
}
