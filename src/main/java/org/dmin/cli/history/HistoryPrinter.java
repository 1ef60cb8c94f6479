package org.dmin.cli.history;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.cli.estimate.ResultPrinter;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.Csv;
import org.dmin.run.Json;
import org.dmin.run.ResultCsv;
import org.dmin.run.ResultJson;
import org.dmin.search.Result;
import org.dmin.search.Times;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.jspecify.annotations.Nullable;

/** Saved runs as a table, or in the JSON and CSV of {@code estimate} with a few more fields. */
final class HistoryPrinter {
  private static final List<String> MORE =
      List.of("id", "saved", "label", "interrupted", "timeLimit", "target");
  private static final DateTimeFormatter LOCAL_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final History history;
  private final List<RunRow> rows;
  private final Console console;
  private boolean printedAll = true;

  private interface Line {
    void print(RunRow row, Result result) throws IOException;
  }

  HistoryPrinter(History history, List<RunRow> rows, Console console) {
    this.history = history;
    this.rows = rows;
    this.console = console;
  }

  /** False once a damaged run was left out. */
  boolean printedAll() {
    return printedAll;
  }

  void json(Writer out) throws IOException {
    forEach(
        (row, result) -> {
          Map<String, @Nullable Object> fields = new LinkedHashMap<>(ResultJson.fields(result));
          List<@Nullable Object> more = more(row);
          for (int i = 0; i < MORE.size(); i++) {
            fields.put(MORE.get(i), more.get(i));
          }
          out.write(Json.line(fields) + "\n");
        });
  }

  void csv(Writer out) throws IOException {
    ResultCsv table =
        new ResultCsv(
            rows.stream().map(RunRow::method).toList(), rows.stream().anyMatch(RunRow::quantum));
    Csv.writeRow(out, Stream.concat(table.header().stream(), MORE.stream()).toList());
    forEach(
        (row, result) -> {
          List<@Nullable Object> cells = new ArrayList<>(table.row(result));
          cells.addAll(more(row));
          Csv.writeRow(out, cells);
        });
  }

  void text(Writer writer, boolean inFull, @Nullable LinearCode only) throws IOException {
    PrintWriter out = new PrintWriter(writer);
    if (rows.isEmpty()) {
      console.note(
          "no saved runs"
              + (only == null ? "" : " on " + only.name())
              + "; the window and 'dmin estimate --save' add them");
    } else if (inFull) {
      ResultPrinter printer =
          new ResultPrinter(
              new Console(out, console.err(), false), Format.TEXT, rows.getFirst().method());
      forEach(
          (row, result) -> {
            printer.print(result);
            out.println(
                ("  saved    run "
                        + row.id()
                        + ", "
                        + LOCAL_TIME.format(row.saved())
                        + "  "
                        + row.label())
                    .stripTrailing());
            row.parameters()
                .texts()
                .forEach((name, value) -> out.println("  -p       " + name + "=" + value));
          });
    } else {
      table(out);
    }
    if (only != null) {
      history
          .best(only)
          .ifPresent(
              best ->
                  out.printf(
                      "%nBest of all runs on %s: %s (%s)%n",
                      only, best.interval(), best.lower().reason()));
    }
    out.flush();
  }

  private void table(PrintWriter out) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "id", "saved", "code", "n", "k", "method", "seed", "result", "time", "end", "label"));
    for (RunRow row : rows) {
      lines.add(
          Stream.<Object>of(
                  row.id(),
                  LOCAL_TIME.format(row.saved()),
                  row.code(),
                  row.n(),
                  row.k(),
                  row.method(),
                  row.seed(),
                  row.interval(),
                  Times.describe(row.seconds()),
                  row.ending(),
                  row.label())
              .map(cell -> cell.toString().replace('\n', ' '))
              .toList());
    }
    int[] widths = new int[lines.getFirst().size()];
    Arrays.setAll(
        widths,
        column -> lines.stream().mapToInt(line -> line.get(column).length()).max().orElse(0));
    for (List<String> cells : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(cells.get(column)).repeat(' ', widths[column] + 2 - cells.get(column).length());
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** One damaged run must not keep the others from being exported. */
  private void forEach(Line line) throws IOException {
    for (RunRow row : rows) {
      try {
        line.print(row, history.result(row.id()));
      } catch (BadInputException e) {
        if (history.isComplete()) {
          console.note(e.getMessage() + "; it is left out");
        }
        printedAll = false;
      }
    }
  }

  private static List<@Nullable Object> more(RunRow row) {
    Duration time = row.limits().time();
    int target = row.limits().target();
    return Arrays.<@Nullable Object>asList(
        row.id(),
        row.saved().truncatedTo(ChronoUnit.SECONDS),
        row.label(),
        row.interrupted(),
        time == null ? null : Times.text(time),
        target == 0 ? null : target);
  }
}
