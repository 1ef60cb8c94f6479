package org.dmin.cli.history;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.AtomicFile;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "history",
    description =
        "List, export, label or delete the runs saved by the window or by estimate --save.",
    sortOptions = false)
public final class HistoryCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "ID", description = "Only these runs; as text, they are shown in full.")
  private List<Long> ids = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "Only runs on this code, under any name; text ends with their best interval.")
  private @Nullable String code;

  @Option(names = "--last", paramLabel = "N", description = "Only the latest N runs.")
  private int last = Integer.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "The form of the output (default: text, or as the name after --out ends).")
  private @Nullable Format format;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write to a file, whole or not at all.")
  private @Nullable Path out;

  @Option(names = "--label", paramLabel = "TEXT", description = "Label the runs named by ID.")
  private @Nullable String label;

  @Option(names = "--delete", description = "Delete the runs named by ID.")
  private boolean delete;

  @Option(names = "--undo", description = "Bring back the runs last deleted, for up to 7 days.")
  private boolean undo;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  public HistoryCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    try (History history = History.open()) {
      if (undo || delete || label != null) {
        change(history);
        return 0;
      }
      return list(history) ? 0 : 2;
    }
  }

  private void checkOptions() {
    if (last < 1) {
      throw new BadInputException("--last must be 1 or more, not " + last);
    }
    if (Stream.of(undo, delete, label != null).filter(given -> given).count() > 1) {
      throw new BadInputException("give only one of --label, --delete and --undo");
    }
    if ((delete || label != null) && ids.isEmpty()) {
      throw new BadInputException(
          "name the runs by their ids, as in: dmin history 3 4 "
              + (delete ? "--delete" : "--label TEXT"));
    }
    if (undo && !ids.isEmpty()) {
      throw new BadInputException("--undo takes no ids: it brings back the runs last deleted");
    }
  }

  private void change(History history) {
    requireSound(history);
    List<Long> chosen =
        undo ? history.lastDeleted() : select(history, null).stream().map(RunRow::id).toList();
    if (undo) {
      history.restore(chosen);
    } else if (label != null) {
      history.label(chosen, label);
    } else {
      history.delete(chosen);
    }
    requireSound(history);
    console.note(
        (undo ? "restored " : delete ? "deleted " : "labelled ")
            + chosen.size()
            + (chosen.size() == 1 ? " run" : " runs")
            + (delete ? "; 'dmin history --undo' takes that back" : ""));
  }

  private boolean list(History history) throws IOException {
    LinearCode only = code == null ? null : codeOptions.open(code, console);
    List<RunRow> rows = select(history, only);
    history.onProblem(console::note);
    HistoryPrinter printer = new HistoryPrinter(history, rows, console);
    AtomicFile.Content<Writer> content =
        writer -> {
          switch (chosenFormat()) {
            case JSON -> printer.json(writer);
            case CSV -> printer.csv(writer);
            case TEXT -> printer.text(writer, !ids.isEmpty(), only);
          }
        };
    if (out == null) {
      content.writeTo(console.out());
    } else {
      AtomicFile.writeText(out, content);
    }
    return printer.printedAll();
  }

  private List<RunRow> select(History history, @Nullable LinearCode only) {
    List<RunRow> all = history.rows();
    if (!history.isComplete()) {
      requireSound(history);
    }
    Set<Long> wanted = new HashSet<>(ids);
    Set<Long> unknown = new TreeSet<>(ids);
    all.forEach(row -> unknown.remove(row.id()));
    if (!unknown.isEmpty()) {
      throw new BadInputException("the history has no run " + unknown.iterator().next());
    }
    String fingerprint = only == null ? null : only.fingerprint();
    List<RunRow> rows =
        all.stream()
            .filter(row -> wanted.isEmpty() || wanted.contains(row.id()))
            .filter(row -> fingerprint == null || row.fingerprint().equals(fingerprint))
            .toList();
    return rows.subList(Math.max(0, rows.size() - last), rows.size());
  }

  private Format chosenFormat() {
    String name = String.valueOf(out).toLowerCase(Locale.ROOT);
    return format != null
        ? format
        : name.endsWith(".csv")
            ? Format.CSV
            : name.matches(".*\\.jsonl?") ? Format.JSON : Format.TEXT;
  }

  private static void requireSound(History history) {
    history
        .problem()
        .ifPresent(
            problem -> {
              throw new BadInputException(problem);
            });
  }
}
