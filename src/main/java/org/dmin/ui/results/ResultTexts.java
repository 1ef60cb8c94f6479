package org.dmin.ui.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.run.Csv;
import org.dmin.run.Latex;
import org.dmin.run.Methods;
import org.dmin.run.ResultCsv;
import org.dmin.search.Parameter;
import org.dmin.search.Times;
import org.dmin.store.History;
import org.dmin.store.RunRow;

/** Saved runs as text for other programs: a spreadsheet, LaTeX, a shell. */
final class ResultTexts {
  private static final String LATEX_HEAD =
      """
      \\begin{tabular}{lrrllcr}
      \\hline
      Code & $n$ & $k$ & Method & Settings & Distance & Time \\\\
      \\hline
      """;

  private ResultTexts() {}

  /**
   * The CSV of {@code estimate}, with each run's label and time of saving. Each word is checked as
   * it is read.
   */
  static void writeCsv(Writer out, List<RunRow> rows, History history) throws IOException {
    ResultCsv table =
        new ResultCsv(
            rows.stream().map(RunRow::method).toList(), rows.stream().anyMatch(RunRow::quantum));
    Csv.writeRow(out, Stream.concat(table.header().stream(), Stream.of("saved", "label")).toList());
    for (RunRow row : rows) {
      List<Object> cells = table.row(history.result(row.id()));
      cells.addAll(
          List.of(row.saved().truncatedTo(java.time.temporal.ChronoUnit.SECONDS), row.label()));
      Csv.writeRow(out, cells);
    }
  }

  /**
   * The table's cells with tabs between them, which is what a spreadsheet takes from the clipboard.
   */
  static String tabbed(List<RunRow> rows) {
    StringBuilder text = new StringBuilder(line(ResultColumn::title));
    rows.forEach(row -> text.append(line(column -> column.text(row).replaceAll("\\s", " "))));
    return text.toString();
  }

  /** A tabular that needs no package. */
  static String latex(List<RunRow> rows) {
    StringBuilder text = new StringBuilder(LATEX_HEAD);
    for (RunRow row : rows) {
      text.append(
              String.join(
                  " & ",
                  Latex.escape(ResultColumn.CODE.text(row)),
                  String.valueOf(row.n()),
                  String.valueOf(row.k()),
                  Latex.escape(row.method()),
                  Latex.escape(ResultColumn.DIFFERS.text(row).replace("  ", ", ")),
                  "$" + row.interval().replace("≤", "\\le") + "$",
                  ResultColumn.TIME.text(row)))
          .append(" \\\\\n");
    }
    return text.append("\\hline\n\\end{tabular}\n").toString();
  }

  /** The command that repeats a run, given the arguments that open its code. */
  static String command(RunRow row, List<String> code) {
    List<String> words = new ArrayList<>(List.of("dmin", "estimate"));
    words.addAll(code);
    words.addAll(List.of("--method", row.method()));
    for (Parameter parameter : Methods.named(row.method()).parameters()) {
      String value = row.parameters().texts().get(parameter.name());
      if (value != null && !value.equals(parameter.defaultText())) {
        words.addAll(List.of("-p", parameter.name() + "=" + value));
      }
    }
    words.add("--seed=" + row.seed());
    if (row.limits().time() != null) {
      words.addAll(List.of("--time", Times.text(row.limits().time())));
    }
    if (row.limits().target() > 0) {
      words.addAll(List.of("--target", String.valueOf(row.limits().target())));
    }
    return words.stream().map(ResultTexts::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w./:,=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String line(Function<ResultColumn, String> cell) {
    return Csv.tabbed(Arrays.stream(ResultColumn.values()).map(cell).toList());
  }
}
