package org.dmin.cli.estimate;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.code.Pauli;
import org.dmin.run.Csv;
import org.dmin.run.Json;
import org.dmin.run.ResultCsv;
import org.dmin.run.ResultJson;
import org.dmin.search.Result;
import org.dmin.search.Times;

/** Prints results as they come, in the chosen format. Notes go to stderr. */
public final class ResultPrinter {
  private final Console console;
  private final Format format;
  private final ResultCsv table;
  private boolean first = true;

  public ResultPrinter(Console console, Format format, String method) {
    this(console, format, method, false);
  }

  /** With {@code quantum}, a CSV has columns for the sides of CSS codes. */
  public ResultPrinter(Console console, Format format, String method, boolean quantum) {
    this.console = console;
    this.format = format;
    table = new ResultCsv(List.of(method), quantum);
  }

  public void print(Result result) throws IOException {
    print(result, Map.of(), Map.of());
  }

  /** With more fields for JSON and CSV, the same for every result, and more lines for text. */
  public void print(Result result, Map<String, Object> fields, Map<String, String> lines)
      throws IOException {
    PrintWriter out = console.out();
    switch (format) {
      case JSON -> {
        Map<String, Object> all = ResultJson.fields(result);
        all.putAll(fields);
        out.println(Json.line(all));
      }
      case CSV -> {
        if (first) {
          Csv.writeRow(
              out, Stream.concat(table.header().stream(), fields.keySet().stream()).toList());
        }
        Csv.writeRow(
            out, Stream.concat(table.row(result).stream(), fields.values().stream()).toList());
      }
      case TEXT -> {
        if (!first) {
          out.println();
        }
        printText(result);
        lines.forEach(this::line);
      }
    }
    first = false;
    out.flush();
    result.details().notes().forEach(note -> console.note(result.code() + ": " + note));
  }

  private void printText(Result result) {
    console.out().println(result.code() + " " + result.size() + "  " + result.interval());
    line("lower", result.lower().value() + ": " + result.lower().reason());
    line(
        "upper",
        result.upper()
            + ": a checked "
            + result.css().map(css -> "logical " + css.pauli() + " operator").orElse("codeword")
            + ", found after "
            + Times.describe(result.secondsToBest()));
    line("ones at", result.codeword().positionsText());
    result
        .css()
        .ifPresent(
            css -> {
              line("sides", css.interval(Pauli.X) + ",  " + css.interval(Pauli.Z));
              css.verdictText().ifPresent(text -> line("claim", text));
            });
    line(
        "search",
        String.format(
            Locale.ROOT,
            "%s, seed %d, %,d evaluations in %s; %s",
            result.method(),
            result.seed(),
            result.evaluations(),
            Times.describe(result.seconds()),
            result.stopReason().describe()));
    Result.Details details = result.details();
    if (!details.weightDistribution().isEmpty()) {
      line(
          "weights",
          counts(details.weightDistribution())
              + (result.css().isPresent()
                  ? " (all X and Z logical operators)"
                  : " (all codewords)"));
    } else if (details.lightest().size() > 1) {
      line("kept", counts(details.lightestCounts()) + " (distinct words met, not all there are)");
    }
    details
        .figures()
        .forEach(
            (name, value) ->
                line(
                    name.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT),
                    value instanceof Double real && Double.isFinite(real)
                        ? new BigDecimal(real, new MathContext(3)).toString()
                        : value.toString()));
  }

  private static String counts(Map<Integer, ?> byWeight) {
    return byWeight.entrySet().stream()
        .map(e -> e.getValue() + " of weight " + e.getKey())
        .collect(Collectors.joining(", "));
  }

  private void line(String label, String text) {
    console.out().printf("  %-8s %s%n", label, text);
  }
}
