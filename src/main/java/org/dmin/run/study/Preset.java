package org.dmin.run.study;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Ensembles;
import org.dmin.run.Methods;
import org.dmin.run.Published;
import org.dmin.search.Limits;
import org.dmin.search.Request;

/**
 * A built-in study: one of the paper's tables, {@code auto} on all its codes, or a comparison. Its
 * name serves on the command line, its title in a menu.
 */
public record Preset(String name, String title, Supplier<Study> builder) {
  /** The table that holds the GAs' settings in place of results. */
  public static final int SETTINGS_TABLE = 5;

  private static final int GA_SEEDS = 20;
  private static final int FEW_SEEDS = 5;

  public static final List<Preset> ALL =
      List.of(
          table(1, "elitism", GA_SEEDS),
          table(2, "crossover", GA_SEEDS),
          table(3, "selection", GA_SEEDS),
          table(4, "mutation", GA_SEEDS),
          defaults(),
          table(6, "GAs and local searches on BCH codes", FEW_SEEDS),
          table(7, "GAs and annealing on BCH codes", GA_SEEDS),
          table(8, "GAs on QR codes", GA_SEEDS),
          table(9, "GAs and exhaustive search on double circulant codes", FEW_SEEDS),
          impulse(10, "MIM on QR codes of known distance", 200),
          impulse(11, "MIM on BCH codes of known distance", 200),
          impulse(12, "MIM on QDC codes of known distance", 200),
          impulse(13, "MIM on longer BCH codes", 4000),
          impulse(14, "MIM on QR codes of length 8m + 1", 4000),
          impulse(15, "MIM on QR codes of length 8m - 1", 4000),
          impulse(16, "MIM on longer QDC codes", 4000),
          records(),
          decoders());

  public static Optional<Preset> named(String name) {
    return ALL.stream().filter(preset -> preset.name().equalsIgnoreCase(name)).findFirst();
  }

  /** Builds the study and its codes, which can take a moment. */
  public Study study() {
    return builder.get();
  }

  private static Preset table(int number, String subject, int seeds) {
    return ofTable(number, subject, seeds, () -> codesOf(number), () -> columnsOf(number));
  }

  /** The paper gives no number of trials. A fixed one, unlike a time, repeats on any machine. */
  private static Preset impulse(int number, String subject, int trials) {
    return ofTable(
        number,
        subject,
        FEW_SEEDS,
        () -> codesOf(number),
        () ->
            List.of(
                new Sweep(
                    Methods.named("mim"), Map.of("trials", List.of(Integer.toString(trials))))));
  }

  /** Table 5 holds settings and no codes, so they are tried on the codes of tables 1 to 4. */
  private static Preset defaults() {
    Map<String, List<String>> sizes = Map.of("population", List.of("1000", "10000"));
    return ofTable(
        SETTINGS_TABLE,
        "the three GAs at their published settings",
        FEW_SEEDS,
        () -> codesOf(1),
        () ->
            Stream.of("wallis", "ga-a", "ga-b")
                .map(name -> new Sweep(Methods.named(name), sizes))
                .toList());
  }

  private static Preset records() {
    String title = "Records: auto on all the paper's codes";
    return new Preset(
        "records",
        title,
        () ->
            new Study(
                title,
                open(Published.codes()),
                List.of(new Sweep(Methods.named("auto"), Map.of())),
                new Study.Seeds(Request.DEFAULT_SEED, 1),
                new Limits(Duration.ofSeconds(2), 0),
                0));
  }

  /** The decoders cost very different amounts, so they get equal time rather than equal trials. */
  private static Preset decoders() {
    String title = "Decoders: MIM on algebraic and LDPC codes";
    return new Preset(
        "decoders",
        title,
        () ->
            new Study(
                title,
                Stream.of(
                        CodeSpec.parse("qr:313"),
                        CodeSpec.parse("bch:511,304"),
                        LinearCode.ofChecks("Gallager 204", Ensembles.regular(204)),
                        LinearCode.ofChecks("Gallager 816", Ensembles.regular(816)),
                        LinearCode.ofChecks("quasi-cyclic 1800", Ensembles.quasiCyclic(300)),
                        LinearCode.ofChecks("repeat-accumulate 6000", Ensembles.accumulating(6000)))
                    .map(StudyCode::of)
                    .toList(),
                List.of(
                    new Sweep(
                        Methods.named("mim"),
                        Map.of("decoder", List.of("osd", "min-sum", "sum-product")))),
                new Study.Seeds(Request.DEFAULT_SEED, FEW_SEEDS),
                new Limits(Duration.ofSeconds(1), 0),
                0));
  }

  private static Preset ofTable(
      int number,
      String subject,
      int seeds,
      Supplier<List<StudyCode>> codes,
      Supplier<List<Sweep>> methods) {
    String title = "Table " + number + ": " + subject;
    return new Preset(
        "table-" + number,
        title,
        () ->
            new Study(
                title,
                codes.get(),
                methods.get(),
                new Study.Seeds(Request.DEFAULT_SEED, seeds),
                Limits.NONE,
                number));
  }

  private static List<StudyCode> codesOf(int table) {
    return open(Published.table(table).stream().map(Published.Entry::code).distinct().toList());
  }

  private static List<StudyCode> open(List<String> specs) {
    return specs.stream().map(CodeSpec::parse).map(StudyCode::of).toList();
  }

  private static List<Sweep> columnsOf(int table) {
    Map<String, Map<String, List<String>>> methods = new LinkedHashMap<>();
    for (Published.Entry entry : Published.table(table)) {
      Map<String, List<String>> values =
          methods.computeIfAbsent(entry.method(), _ -> new LinkedHashMap<>());
      entry
          .parameters()
          .forEach(
              (name, value) -> values.computeIfAbsent(name, _ -> new ArrayList<>()).add(value));
    }
    return methods.entrySet().stream()
        .map(e -> new Sweep(Methods.named(e.getKey()), e.getValue()))
        .toList();
  }
}
