package org.dmin.ui.results;

import java.io.IOException;
import java.io.Writer;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.design.DesignMethod;
import org.dmin.run.Csv;
import org.dmin.run.Latex;
import org.dmin.run.Methods;
import org.dmin.run.ResultCsv;
import org.dmin.run.Shell;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.store.History;
import org.dmin.store.RunRow;

/** Saved runs as text for other programs: a spreadsheet, LaTeX, a shell. */
final class ResultTexts {

  private ResultTexts() {}

  /**
   * The CSV of {@code estimate}, with each run's time of saving, label and id. Each word is checked
   * as it is read.
   */
  static void writeCsv(Writer out, List<RunRow> rows, History history, Predicate<String> wanted)
      throws IOException {
    ResultCsv table = csvOf(rows);
    List<String> header = csvHeader(rows);
    int[] kept =
        IntStream.range(0, header.size()).filter(i -> wanted.test(header.get(i))).toArray();
    Csv.writeRow(out, Arrays.stream(kept).mapToObj(header::get).toList());
    for (RunRow row : rows) {
      List<Object> cells = table.row(history.result(row.id()));
      cells.addAll(List.of(row.saved().truncatedTo(ChronoUnit.SECONDS), row.label(), row.id()));
      Csv.writeRow(out, Arrays.stream(kept).mapToObj(cells::get).toList());
    }
  }

  static List<String> csvHeader(List<RunRow> rows) {
    return Stream.concat(csvOf(rows).header().stream(), Stream.of("saved", "label", "id")).toList();
  }

  private static ResultCsv csvOf(List<RunRow> rows) {
    return new ResultCsv(
        rows.stream().map(RunRow::method).toList(), rows.stream().anyMatch(RunRow::quantum));
  }

  /**
   * The table's cells with tabs between them, which is what a spreadsheet takes from the clipboard.
   */
  static String tabbed(List<RunRow> rows, List<ResultColumn> columns) {
    StringBuilder text = new StringBuilder(line(columns, ResultColumn::title));
    rows.forEach(
        row -> text.append(line(columns, column -> column.text(row).replaceAll("\\s", " "))));
    return text.toString();
  }

  /** A tabular that needs no package. */
  static String latex(List<RunRow> rows, List<ResultColumn> columns) {
    return "\\begin{tabular}{"
        + columns.stream()
            .map(column -> column == ResultColumn.DISTANCE ? "c" : column.isNumeric() ? "r" : "l")
            .collect(Collectors.joining())
        + "}\n\\hline\n"
        + latexLine(columns, ResultTexts::latexTitle)
        + "\\hline\n"
        + rows.stream()
            .map(row -> latexLine(columns, column -> latexCell(column, row)))
            .collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }

  private static String latexTitle(ResultColumn column) {
    return switch (column) {
      case N, K -> "$" + column.title() + "$";
      case DIFFERS -> "Settings";
      default -> column.title();
    };
  }

  private static String latexCell(ResultColumn column, RunRow row) {
    return column == ResultColumn.DISTANCE
        ? "$" + row.interval().replace("≤", "\\le") + "$"
        : Latex.escape(column.text(row).replace("  ", ", "));
  }

  private static String latexLine(List<ResultColumn> columns, Function<ResultColumn, String> cell) {
    return columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  /** The command that repeats a run, given the arguments that open its code. */
  static String command(RunRow row, List<String> code) {
    boolean design = row.method().equals(DesignMethod.NAME);
    List<String> words = new ArrayList<>(List.of("dmin", design ? "design" : "estimate"));
    if (design) {
      words.add(row.n() + "," + row.k());
    } else {
      words.addAll(code);
      words.addAll(List.of("--method", row.method()));
    }
    for (Parameter parameter : Methods.ofResult(row.method()).parameters()) {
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
      words.addAll(
          List.of(design ? "--at-least" : "--target", String.valueOf(row.limits().target())));
    }
    return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  private static String line(List<ResultColumn> columns, Function<ResultColumn, String> cell) {
    return Csv.tabbed(columns.stream().map(cell).toList());
  }
}
