package org.dmin.cli.code;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.run.Json;
import org.dmin.search.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description =
        "Show a code's n and k, the structure found in it, the degrees and girth of its H, and the"
            + " bounds that need no search.")
public final class InfoCommand implements Callable<Integer> {
  /** More would scroll the rest off a terminal. */
  private static final int MOST_POSITIONS = 200;

  /** Up to this length the systematic form takes under a second, so it is worth building. */
  private static final int LONGEST_REDUCED = 12_000;

  private final Console console;

  @Parameters(paramLabel = "CODE", description = "A spec or a matrix file.")
  private String source = "";

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text).")
  private Format format = Format.TEXT;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    LinearCode code = codeOptions.open(source, console);
    LowerBound lower = code.lowerBound();
    boolean systematic = code.isDenseCheap() || code.n() <= LONGEST_REDUCED;
    BitVector row = systematic ? code.lightestRow() : code.quickWord();
    List<GraphFacts> graphs = GraphFacts.of(code);
    List<String> features = code.features();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("code", code.name());
    fields.put("n", code.n());
    fields.put("k", code.k());
    fields.put("rate", (double) code.k() / code.n());
    fields.put("structure", features);
    fields.put("lower", lower.value());
    fields.put("lowerReason", lower.reason());
    fields.put("upper", row.weight());
    fields.put("exact", row.weight() == lower.value());
    fields.put("codeword", row.toString());
    graphs.forEach(graph -> fields.putAll(graph.fields(format == Format.CSV)));
    Optional<SizeBounds> bounds = SizeBounds.of(code);
    bounds.ifPresent(known -> fields.putAll(known.fields(lower.value())));
    PrintWriter out = console.out();
    switch (format) {
      case JSON -> out.println(Json.line(fields));
      case CSV -> {
        fields.putAll(
            Map.of(
                "structure",
                String.join("; ", features),
                "lowerReason",
                Csv.ascii(lower.reason()),
                "codeword",
                row.positionsText()));
        Csv.writeRow(out, List.copyOf(fields.keySet()));
        Csv.writeRow(out, new ArrayList<>(fields.values()));
      }
      case TEXT -> {
        out.println(code + "  " + Result.interval(lower.value(), row.weight()));
        out.printf(
            Locale.ROOT,
            "  size       n = %d, k = %d, rate %.3f%n",
            code.n(),
            code.k(),
            (double) code.k() / code.n());
        out.println(
            "  structure  " + (features.isEmpty() ? "none found" : String.join("; ", features)));
        graphs.forEach(graph -> graph.lines().forEach(out::println));
        out.println("  lower      " + lower.value() + ": " + lower.reason());
        out.println(
            "  upper      "
                + row.weight()
                + (code.css().isPresent()
                    ? ": the lightest logical operator among the systematic generators"
                    : systematic
                        ? ": the lightest row of the systematic generator"
                        : ": the lightest of some rows of a generator"));
        String ones =
            row.weight() > MOST_POSITIONS
                ? "too many to list; see --format json"
                : row.positionsText();
        out.println("  ones at    " + ones);
        bounds.ifPresent(known -> out.println("  bounds     " + known.describe(lower.value())));
      }
    }
    return 0;
  }
}
