package org.dmin.run.study.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.dmin.run.Csv;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;

/** A study's results as CSV. */
public final class StudyCsv {
  private StudyCsv() {}

  /** One row a run. */
  public static void writeRuns(Writer out, StudyResults results) throws IOException {
    RunRows rows = new RunRows(results.plan());
    Csv.writeRow(out, rows.header());
    for (StudyRun run : results.runs()) {
      Csv.writeRow(out, rows.of(run));
    }
  }

  /** One row a line of the table. Times are in seconds and shares are fractions. */
  public static void writePivot(Writer out, Pivot pivot) throws IOException {
    List<PivotColumn> columns = PivotColumn.of(pivot);
    boolean misprints = pivot.rows().stream().anyMatch(row -> !row.misprint().isEmpty());
    List<String> header = new ArrayList<>(columns.stream().map(StudyCsv::heading).toList());
    if (misprints) {
      header.add("note");
    }
    Csv.writeRow(out, header);
    for (Pivot.Row row : pivot.lines()) {
      List<Object> cells =
          new ArrayList<>(columns.stream().map(column -> cell(column, row)).toList());
      if (misprints) {
        cells.add(row.misprint());
      }
      Csv.writeRow(out, cells);
    }
  }

  private static String heading(PivotColumn column) {
    return Csv.ascii(
        (column.group().isEmpty() ? "" : column.group() + ": ")
            + column.heading()
            + (column.kind() == PivotColumn.Kind.SECONDS ? " (s)" : ""));
  }

  private static Object cell(PivotColumn column, Pivot.Row row) {
    return column
        .value()
        .apply(row)
        .<Object>map(
            value ->
                switch (value) {
                  case Double real -> Math.round(real * 1e6) / 1e6;
                  case String text when column.kind() == PivotColumn.Kind.INTERVAL ->
                      Csv.ascii(text);
                  default -> value;
                })
        .orElse("");
  }
}
