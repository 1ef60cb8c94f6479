package org.dmin.format.css;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.format.CodeSource;
import org.dmin.format.Contents;
import org.dmin.format.Entry;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.format.Sizes;

/**
 * The two matrices of a CSS code: all that is known before elimination.
 *
 * @param origin where the matrices were found, for the first note
 */
public record CssReading(
    String name,
    TannerGraph x,
    TannerGraph z,
    String origin,
    OptionalInt statedK,
    Claim claim,
    List<String> notes) {
  static final String ONLY_CSS =
      "this stabiliser code is not CSS, and dmin takes only codes whose checks are each all X or"
          + " all Z";

  private static final Pattern X_NAME = namesOf(Pauli.X);
  private static final Pattern Z_NAME = namesOf(Pauli.Z);

  /** hx, H_X, H_{X}, Sx, x_checks. */
  private static Pattern namesOf(Pauli type) {
    return Pattern.compile(
        "(?i)(?<![a-z])([hs]_?\\{?%1$s|%1$s_?(checks|stabili[sz]ers))(?![a-z])".formatted(type));
  }

  /** The place, from 1, of the one matrix that is named as the checks of a type. */
  static OptionalInt find(List<String> titles, Pauli type) {
    Pattern wanted = type == Pauli.X ? X_NAME : Z_NAME;
    Pattern other = type == Pauli.X ? Z_NAME : X_NAME;
    int[] found =
        IntStream.range(0, titles.size())
            .filter(i -> wanted.matcher(titles.get(i)).find())
            .filter(i -> !other.matcher(titles.get(i)).find())
            .toArray();
    return found.length == 1 ? OptionalInt.of(found[0] + 1) : OptionalInt.empty();
  }

  /** The type of checks that a name such as hx.mtx states. */
  public static Optional<Pauli> typeInName(String name) {
    return Stream.of(Pauli.values())
        .filter(type -> find(List.of(name), type).isPresent())
        .findFirst();
  }

  /** Whether just one matrix is named as H_X, and one as H_Z. */
  public static boolean isAmong(List<String> titles) {
    return find(titles, Pauli.X).isPresent() && find(titles, Pauli.Z).isPresent();
  }

  /** The code of a file that names one matrix H_X and one H_Z, unless options ask for another. */
  public static Optional<CssReading> of(String name, Contents contents, ReadOptions options) {
    List<String> titles = contents.entries().stream().map(Entry::title).toList();
    OptionalInt x = find(titles, Pauli.X);
    OptionalInt z = find(titles, Pauli.Z);
    if (x.isEmpty() || z.isEmpty() || options.entry() != null || options.role() == Role.GENERATOR) {
      return Optional.empty();
    }
    Entry.Loaded first = load(contents.entries().get(x.getAsInt() - 1), options);
    Entry.Loaded second = load(contents.entries().get(z.getAsInt() - 1), options);
    return Optional.of(of(name, first, second, options.transpose(), contents.claim()));
  }

  private static Entry.Loaded load(Entry entry, ReadOptions options) {
    return entry.loader().load(options.lifting(), Role.PARITY_CHECK);
  }

  /** The code of two matrices. */
  static CssReading of(
      String name, Entry.Loaded x, Entry.Loaded z, boolean transpose, Claim claim) {
    return new CssReading(
        name,
        graph(x, transpose),
        graph(z, transpose),
        x.format().equals(z.format()) ? x.format() : x.format() + " and " + z.format(),
        x.statedK().equals(z.statedK()) ? x.statedK() : OptionalInt.empty(),
        claim,
        Stream.concat(x.notes().stream(), z.notes().stream()).distinct().toList());
  }

  private static TannerGraph graph(Entry.Loaded loaded, boolean transpose) {
    return TannerGraph.of(transpose ? loaded.matrix().transpose() : loaded.matrix());
  }

  CssReading named(String newName) {
    return new CssReading(newName, x, z, origin, statedK, claim, notes);
  }

  /** The contents of a file that can hold nothing but a CSS code. */
  static Contents contents(
      String format, TannerGraph x, TannerGraph z, OptionalInt statedK, Claim claim) {
    return new Contents(
        List.of(entry(Pauli.X, x, format, statedK), entry(Pauli.Z, z, format, statedK)),
        Optional.empty(),
        claim);
  }

  private static Entry entry(Pauli type, TannerGraph checks, String format, OptionalInt statedK) {
    Sizes.check(0, Math.max(1, checks.checks()), checks.positions());
    return new Entry(
        "H_" + type + " " + shape(checks),
        Optional.of(Role.PARITY_CHECK),
        (_, _) -> new Entry.Loaded(checks.rows(), format, Role.PARITY_CHECK, statedK, List.of()));
  }

  /** Builds the code, heeding interrupts. The first note says how it was taken. */
  public CodeSource.Opened open() {
    LinearCode code;
    try {
      code = CssCode.of(name, x, z, claim);
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage() + hint(), e);
    }
    List<String> all = new ArrayList<>();
    all.add(
        "%s taken as a CSS code with H_X %s and H_Z %s: n = %d, k = %d"
            .formatted(origin, shape(x), shape(z), code.n(), code.k()));
    all.addAll(notes);
    if (statedK.isPresent() && statedK.getAsInt() != code.k()) {
      all.add("the file states k = " + statedK.getAsInt() + ", but the ranks give k = " + code.k());
    }
    return new CodeSource.Opened(code, all.stream().map(note -> name + ": " + note).toList());
  }

  /** Row i of both may be one generator, whose products with the others then cancel in pairs. */
  private String hint() {
    if (x.checks() != z.checks() || x.positions() != z.positions()) {
      return "";
    }
    boolean anyOdd = false;
    for (int row = 0; row < x.checks(); row++) {
      BitSet odd = oddlyMet(x.positionsOf(row), z);
      if (!odd.equals(oddlyMet(z.positionsOf(row), x))) {
        return "";
      }
      anyOdd |= !odd.isEmpty();
    }
    return anyOdd
        ? ". If the matrices are the X and Z parts of the same generators, " + ONLY_CSS
        : "";
  }

  private static BitSet oddlyMet(int[] support, TannerGraph checks) {
    BitSet odd = new BitSet();
    IntStream.of(support).flatMap(qubit -> IntStream.of(checks.checksOf(qubit))).forEach(odd::flip);
    return odd;
  }

  private static String shape(TannerGraph checks) {
    return Sizes.shape(checks.checks(), checks.positions());
  }
}
