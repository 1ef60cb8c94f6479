package org.dmin.run;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.dmin.search.CssAnswer;
import org.dmin.search.Result;
import org.dmin.search.parameter.Parameter;

/** Results as CSV: the facts of the JSON, one column a parameter, the codeword as its positions. */
public final class ResultCsv {
  private static final List<String> SIDES =
      List.of("pauli", "xLower", "xUpper", "zLower", "zUpper", "claim");

  private final List<String> parameters;

  private final boolean quantum;

  /** For results of these methods on classical codes. */
  public ResultCsv(Collection<String> methods) {
    this(methods, false);
  }

  /** With {@code quantum}, it has columns for the sides of CSS codes too. */
  public ResultCsv(Collection<String> methods, boolean quantum) {
    this.quantum = quantum;
    parameters =
        methods.stream()
            .distinct()
            .flatMap(name -> Methods.ofResult(name).parameters().stream())
            .map(Parameter::name)
            .distinct()
            .toList();
  }

  /** A header and a row for each result. */
  public static void write(Writer out, List<Result> results) throws IOException {
    ResultCsv table =
        new ResultCsv(
            results.stream().map(Result::method).toList(),
            results.stream().anyMatch(result -> result.css().isPresent()));
    Csv.writeRow(out, table.header());
    for (Result result : results) {
      Csv.writeRow(out, table.row(result));
    }
  }

  public List<String> header() {
    List<String> header = new ArrayList<>(List.of("code", "n", "k", "method"));
    header.addAll(parameters);
    header.addAll(
        List.of(
            "seed",
            "lower",
            "lowerReason",
            "upper",
            "exact",
            "codeword",
            "evaluations",
            "seconds",
            "secondsToBest",
            "stopReason",
            "figures"));
    if (quantum) {
      header.addAll(SIDES);
    }
    return header;
  }

  /** A new list, to which a caller may add cells. */
  public List<Object> row(Result result) {
    List<Object> row =
        new ArrayList<>(List.of(result.code(), result.n(), result.k(), result.method()));
    for (String name : parameters) {
      row.add(result.parameters().values().getOrDefault(name, ""));
    }
    String figures =
        result.details().figures().entrySet().stream()
            .map(e -> e.getKey() + "=" + e.getValue())
            .collect(Collectors.joining(" "));
    row.addAll(
        List.of(
            result.seed(),
            result.lower().value(),
            Csv.ascii(result.lower().reason()),
            result.upper(),
            result.exact(),
            result.codeword().positionsText(),
            result.evaluations(),
            ResultJson.rounded(result.seconds()),
            ResultJson.rounded(result.secondsToBest()),
            result.stopReason().text(),
            figures));
    if (quantum) {
      row.addAll(result.css().map(ResultCsv::cells).orElse(Collections.nCopies(SIDES.size(), "")));
    }
    return row;
  }

  private static List<Object> cells(CssAnswer css) {
    return List.of(
        css.pauli(),
        css.x().lower().value(),
        css.x().upper(),
        css.z().lower().value(),
        css.z().upper(),
        css.verdict().map(CssAnswer.Verdict::text).orElse(""));
  }
}
