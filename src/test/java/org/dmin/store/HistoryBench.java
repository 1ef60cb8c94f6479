package org.dmin.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.search.Request;
import org.dmin.search.Times;

/** Saves 50,000 runs one by one, then times what the window does with them. */
final class HistoryBench {
  private HistoryBench() {}

  /** An argument names a folder to fill and keep, to try the window on. */
  public static void main(String[] args) throws IOException {
    Path folder = args.length > 0 ? Path.of(args[0]) : Files.createTempDirectory("dmin-history");
    Runs run =
        Runs.of(
            Request.of(
                CodeSpec.parse("bch:255,99"), Methods.named("ga-b"), Map.of("population", "100")));
    try (History history = History.open(folder)) {
      time("save 50,000 runs", () -> IntStream.range(0, 50_000).forEach(_ -> run.saveIn(history)));
    }
    Path file = folder.resolve(History.FILE_NAME);
    System.out.printf("%-28s %d MB%n", "file", Files.size(file) >> 20);
    time(
        "open and list",
        () -> {
          try (History history = History.open(folder)) {
            history.rows();
          }
        });
    try (History history = History.open(folder)) {
      time("best interval", () -> history.best(run.request().code()));
      time("load one run", () -> history.load(25_000));
      time(
          "check and read all results",
          () -> history.rows().forEach(row -> history.result(row.id())));
    }
    if (args.length == 0) {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  private static void time(String what, Runnable work) {
    long start = System.nanoTime();
    work.run();
    System.out.printf("%-28s %s%n", what, Times.describe((System.nanoTime() - start) / 1e9));
  }
}
