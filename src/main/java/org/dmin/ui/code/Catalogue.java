package org.dmin.ui.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dmin.code.family.Bch;
import org.dmin.code.family.Families;
import org.dmin.format.Samples;
import org.dmin.store.OwnCodes;
import org.dmin.ui.common.Wording;

/**
 * Finds codes by a few typed words or numbers: the user's own, the samples, and the families'
 * members.
 */
final class Catalogue {
  private static final int MOST = 8;
  private static final int LONGEST = 1023;

  /** A code on offer, and what opens it. */
  record Entry(String name, String description, Consumer<CodeModel> open) {}

  private final List<OwnCodes.Entry> own;
  private final List<Entry> builtIn = new ArrayList<>();

  Catalogue(List<OwnCodes.Entry> own) {
    this.own = own;
  }

  /** The first few entries that hold every word of the query, those that start with it first. */
  List<Entry> search(String query) {
    String typed = query.strip().toLowerCase(Locale.ROOT);
    List<String> words = List.of(typed.split("[\\s,:()\\[\\]]+"));
    Stream<Entry> kept =
        own.stream()
            .map(
                entry ->
                    new Entry(
                        Wording.codeName(entry.name()),
                        "your code " + entry.size(),
                        model -> model.open(entry)));
    return typed.isEmpty()
        ? List.of()
        : Stream.concat(kept, builtIn().stream())
            .filter(
                entry ->
                    words.stream()
                        .allMatch(
                            (entry.name() + " " + entry.description()).toLowerCase(Locale.ROOT)
                                ::contains))
            .sorted(Comparator.comparing(entry -> !entry.name().startsWith(typed)))
            .limit(MOST)
            .toList();
  }

  private List<Entry> builtIn() {
    if (builtIn.isEmpty()) {
      fill();
    }
    return builtIn;
  }

  private void fill() {
    add(Family.GOLAY, "23", 23, 12);
    add(Family.GOLAY, "24", 24, 12);
    for (int m = 3, n = 7; n <= LONGEST; m++, n = 2 * n + 1) {
      add(Family.HAMMING, String.valueOf(m), n, n - m);
      for (Bch.Design design : Bch.designs(n)) {
        add(Family.BCH, n + "," + design.k(), n, design.k());
      }
      for (int r = 1, k = 1, binomial = 1; r < m - 1; r++) {
        binomial = binomial * (m - r + 1) / r;
        k += binomial;
        add(Family.RM, r + "," + m, n + 1, k);
      }
    }
    for (int p = 3; p <= LONGEST; p++) {
      if (Families.isQrPrime(p)) {
        add(Family.QR, String.valueOf(p), p, (p + 1) / 2);
      }
      if (Families.isQdcPrime(p)) {
        add(Family.QDC, String.valueOf(p), 2 * p + 2, p + 1);
      }
    }
    for (Family family : List.of(Family.DCC, Family.CYCLIC, Family.RANDOM)) {
      add(FamilySpec.exampleOf(family).text(), family.title());
    }
    add("toric:5", "Toric code, quantum [[50, 2]]");
    add("surface:5", "Rotated surface code, quantum [[25, 1]]");
    add("bb:12,6,x^3+y+y^2,y^3+x+x^2", "Bivariate bicycle, quantum [[144, 12]]");
    add("hgp:hamming:3", "Hypergraph product, quantum [[58, 16]]");
    Samples.list().forEach(sample -> add(sample.source(), sample.title()));
  }

  private void add(Family family, String values, int n, int k) {
    add(family.prefix() + values, family.title() + " " + size(n, k));
  }

  private void add(String source, String description) {
    builtIn.add(new Entry(source, description, model -> model.open(source)));
  }

  private static String size(int n, int k) {
    return "[" + n + ", " + k + "]";
  }
}
