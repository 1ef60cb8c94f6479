package org.dmin.design.hunt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.family.Bch;
import org.dmin.code.family.CodeSpec;
import org.dmin.design.hunt.Goal.Proven;
import org.dmin.gf2.Cancellation;

/**
 * The codes whose distance a theorem guarantees, at any length: BCH and Reed–Muller codes, and what
 * the combining constructions make of them. Only the winner is built.
 */
final class Textbook {
  /** A code that is not built yet. */
  private record Option(DesignFamily family, int n, int k, int d, Supplier<Proven> builder) {}

  private final List<Option> basic = new ArrayList<>();
  private final Map<Integer, List<Option>> bchByLength = new HashMap<>();
  private final Map<List<Integer>, Option> known = new HashMap<>();

  /** With the codes that are of use up to this length. */
  Textbook(int length) {
    for (int m = 1; 1 << m <= 2 * length + 2; m++) {
      int n = 1 << m;
      long k = 0;
      for (long r = 0, terms = 1; r <= m; terms = terms * (m - r) / (r + 1), r++) {
        k += terms;
        basic.add(
            named(DesignFamily.RM, "rm:" + r + "," + m, n, (int) k, n >> r, "a Reed–Muller code"));
      }
      if (m > 1) {
        List<Option> chain = new ArrayList<>();
        for (Bch.Design design : Bch.designs(n - 1)) {
          String spec = "bch:" + (n - 1) + "," + design.k();
          chain.add(
              named(DesignFamily.BCH, spec, n - 1, design.k(), design.distance(), "the BCH bound"));
        }
        bchByLength.put(n - 1, chain);
        basic.addAll(chain);
      }
    }
  }

  /** The best code of each of these families for the goal's size. */
  synchronized List<Lead> leads(Goal goal, Set<DesignFamily> families) {
    List<Option> options = new ArrayList<>(basic);
    if (families.contains(DesignFamily.COMBINED)) {
      options.addAll(combinations(goal.n(), goal.k()));
    }
    return families.stream()
        .flatMap(family -> best(goal, options.stream().filter(o -> o.family == family)).stream())
        .map(
            option -> {
              Proven built = option.builder.get();
              return new Lead(
                  built.code().name(),
                  option.family,
                  option.n,
                  option.k,
                  option.d,
                  built.lower(),
                  null);
            })
        .toList();
  }

  synchronized int distance(int n, int k) {
    return option(n, k).d;
  }

  synchronized Proven best(int n, int k) {
    return option(n, k).builder.get();
  }

  private static Optional<Option> best(Goal size, Stream<Option> options) {
    return options
        .filter(o -> size.value(o.n, o.k, o.d) > 0)
        .max(
            Comparator.<Option>comparingInt(o -> size.value(o.n, o.k, o.d))
                .thenComparingInt(o -> -Math.abs(o.n - size.n()) - (o.k - size.k())));
  }

  private Option option(int n, int k) {
    Option option = known.get(List.of(n, k));
    if (option == null) {
      Cancellation.check();
      Goal size = new Goal(n, k, 0);
      Option source =
          best(size, Stream.concat(basic.stream(), combinations(n, k).stream())).orElseThrow();
      int d = size.value(source.n, source.k, source.d);
      option = new Option(source.family, n, k, d, () -> size.derive(source.builder.get()));
      known.put(List.of(n, k), option);
    }
    return option;
  }

  private List<Option> combinations(int n, int k) {
    List<Option> options = new ArrayList<>();
    int copies = n / k;
    String repeated = "cyclic:" + k + ",1" + (copies > 1 ? ":padded=" + (copies - 1) * k : "");
    options.add(
        named(DesignFamily.COMBINED, repeated, copies * k, k, copies, "each bit is repeated"));
    if (k > 1 && n - k > 2) {
      plotkin(n, k).ifPresent(options::add);
      simplexCopies(n, k).ifPresent(options::add);
      options.addAll(tails(n, k));
    }
    return options;
  }

  /**
   * The best (u | u+v). As u gains dimensions it gets worse and v better, so bisection finds it.
   */
  private Optional<Option> plotkin(int n, int k) {
    int half = (n + 1) / 2;
    int least = Math.max(1, k - half);
    int low = least;
    for (int high = Math.min(half, k - 1); low < high; ) {
      int middle = (low + high + 1) / 2;
      if (2 * option(half, middle).d >= option(half, k - middle).d) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return Stream.of(low, low + 1)
        .filter(first -> first <= half && first < k)
        .map(
            first -> {
              Option u = option(half, first);
              Option v = option(half, k - first);
              return combined("uuv", 2 * half, k, Math.min(2 * u.d, v.d), "(u | u+v)", u, v);
            })
        .max(Comparator.comparingInt(Option::d));
  }

  /** Copies of the simplex code, beside the best code for the length that is left. */
  private Optional<Option> simplexCopies(int n, int k) {
    int period = (1 << Math.min(k, 30)) - 1;
    if (n < period) {
      return Optional.empty();
    }
    int length = n / period * period;
    String spec =
        "hamming:" + k + ":dual" + (length > period ? ":padded=" + (length - period) : "");
    int d = (length / period) << (k - 1);
    Option copies = named(DesignFamily.COMBINED, spec, length, k, d, "copies of a simplex code");
    if (n - length < k) {
      return Optional.of(copies);
    }
    Option rest = option(n - length, k);
    return Optional.of(combined("join", n, k, d + rest.d, "juxtaposition", copies, rest));
  }

  /** Construction X on the longest BCH codes that leave room for a tail. */
  private List<Option> tails(int n, int k) {
    List<Option> options = new ArrayList<>();
    List<Option> chain = bchByLength.getOrDefault(Integer.highestOneBit(n) - 1, List.of());
    int first = (int) chain.stream().filter(code -> code.k >= k).count() - 1;
    for (int i = first + 1; first >= 0 && i < Math.min(chain.size(), first + 4); i++) {
      Option code = chain.get(first);
      Option subcode = chain.get(i);
      int length = n + code.k - k - code.n;
      if (length >= code.k - subcode.k && length < n) {
        Option tail = option(length, code.k - subcode.k);
        int d = Math.min(subcode.d, code.d + tail.d);
        options.add(
            combined("x", code.n + length, code.k, d, "Construction X", code, subcode, tail));
      }
    }
    return options;
  }

  private static Option named(DesignFamily family, String spec, int n, int k, int d, String why) {
    return new Option(
        family, n, k, d, () -> new Proven(CodeSpec.parse(spec), new LowerBound(d, why)));
  }

  private static Option combined(String name, int n, int k, int d, String why, Option... parts) {
    Supplier<Proven> builder =
        () -> {
          List<String> specs = Stream.of(parts).map(p -> p.builder.get().code().name()).toList();
          List<String> sizes =
              Stream.of(parts)
                  .map(p -> LinearCode.size(p.n, p.k, false) + " with d ≥ " + p.d)
                  .toList();
          return new Proven(
              CodeSpec.parse(name + ":(" + String.join("),(", specs) + ")"),
              new LowerBound(d, why + " of " + String.join(" and ", sizes)));
        };
    return new Option(DesignFamily.COMBINED, n, k, d, builder);
  }
}
