package org.dmin.format.css;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.CssFamilies;
import org.dmin.format.CodeSource;
import org.dmin.format.Entry;
import org.dmin.format.MatrixFile;
import org.dmin.format.ReadOptions;
import org.dmin.format.Reading;
import org.dmin.format.Role;

/** {@code css:HX,HZ}, and {@code hgp:CODE} or {@code hgp:CODE,CODE} where a code is a file. */
public final class CssSource {
  private static final String CSS = "css:";
  private static final String PRODUCT = "hgp:";

  private CssSource() {}

  /** Whether the text starts like one of these, and is no plain spec. */
  public static boolean matches(String source) {
    return startsWith(source, CSS) || (startsWith(source, PRODUCT) && !CodeSpec.isSpec(source));
  }

  private static boolean startsWith(String source, String prefix) {
    return source.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  public static CodeSource.Opened open(String source, ReadOptions options, Path folder) {
    List<String> parts = parts(source, folder);
    if (startsWith(source, PRODUCT)) {
      CodeSource.Opened first = CodeSource.open(parts.getFirst(), options, folder);
      CodeSource.Opened second =
          parts.size() == 1 ? first : CodeSource.open(parts.getLast(), options, folder);
      return new CodeSource.Opened(
          CssFamilies.hypergraphProduct(source, first.code(), second.code()),
          Stream.concat(first.notes().stream(), second.notes().stream()).distinct().toList());
    }
    if (parts.size() == 1) {
      return CodeSource.file(parts.getFirst(), folder)
          .flatMap(file -> file.css(options))
          .orElseThrow(
              () ->
                  new BadInputException(
                      source
                          + ": name two matrices, as in css:hx.mtx,hz.mtx, or a file that holds"
                          + " both as hx and hz"))
          .named(source)
          .open();
    }
    return CssReading.of(
            source,
            checks(parts.getFirst(), Pauli.X, options, folder),
            checks(parts.getLast(), Pauli.Z, options, folder),
            options.transpose(),
            Claim.NONE)
        .open();
  }

  /** The one or two codes after the colon. Names and specs may have commas of their own. */
  private static List<String> parts(String source, Path folder) {
    String both = source.substring(source.indexOf(':') + 1).strip();
    if (CodeSource.isFile(both, folder)) {
      return List.of(both);
    }
    List<List<String>> cuts =
        IntStream.range(0, both.length())
            .filter(i -> both.charAt(i) == ',')
            .mapToObj(i -> List.of(both.substring(0, i).strip(), both.substring(i + 1).strip()))
            .toList();
    return cuts.stream()
        .filter(
            cut -> cut.stream().allMatch(p -> CodeSource.isFile(p, folder) || CodeSpec.isSpec(p)))
        .findFirst()
        .orElse(cuts.isEmpty() || CodeSpec.isSpec(both) ? List.of(both) : cuts.getFirst());
  }

  /** The rows of a file, whatever it calls them, or the H of a spec. */
  private static Entry.Loaded checks(String part, Pauli type, ReadOptions options, Path folder) {
    Optional<MatrixFile> file = CodeSource.file(part, folder);
    if (file.isEmpty()) {
      LinearCode code = CodeSpec.parse(part);
      return new Entry.Loaded(
          code.parityCheck(), "H of " + part, Role.PARITY_CHECK, OptionalInt.empty(), List.of());
    }
    OptionalInt named = CssReading.find(file.get().titles(), type);
    ReadOptions asChecks = options.withRole(Role.PARITY_CHECK);
    Reading reading =
        file.get()
            .read(
                named.isPresent() && options.entry() == null
                    ? asChecks.withEntry(named.getAsInt())
                    : asChecks);
    List<String> notes = new ArrayList<>(reading.notes());
    notes.replaceAll(note -> part + ": " + note);
    // The k that one matrix's file states is that of its classical code.
    return new Entry.Loaded(
        reading.loaded().matrix(),
        reading.loaded().format(),
        Role.PARITY_CHECK,
        OptionalInt.empty(),
        notes);
  }
}
