package org.dmin.design;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dmin.Shared;
import org.dmin.code.family.Crc;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;

/**
 * Designs beside the best known codes: {@code ./check bench Design WHAT}.
 *
 * <ul>
 *   <li>{@code rate-half [TIME]}: the sizes of {@code ../shared/reference/rate-half.csv}
 *   <li>{@code table [TIME [FIRST [STEP]]]}: every seventh cell of Brouwer's table, from GUAVA
 *   <li>{@code search [TIME [STEP]]}: the GA and random search, on the families with free bits
 *   <li>{@code speed [SECONDS]}: double circulants a second, beside the C++ prototype
 *   <li>{@code crc}: the published limits of CRC-32 and CRC-32C
 * </ul>
 *
 * The first two take {@code -Dsearch=random} in DMIN_JAVA_OPTS. A run ends at the best known
 * distance. That only saves time: the search does not aim by it.
 */
public final class DesignBench {
  private record Cell(int n, int k, int known) {}

  private DesignBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> given = List.of(args);
    Map<String, String> search = Map.of("search", System.getProperty("search", "auto"));
    switch (argument(given, 0, "")) {
      case "rate-half" -> score("rate 1/2", rateHalf(), search, argument(given, 1, "10s"));
      case "table" ->
          score(
              "Brouwer's table",
              table(
                  Integer.parseInt(argument(given, 2, "0")),
                  Integer.parseInt(argument(given, 3, "7"))),
              search,
              argument(given, 1, "3s"));
      case "search" ->
          searches(argument(given, 1, "500ms"), Integer.parseInt(argument(given, 2, "41")));
      case "speed" -> speed(argument(given, 1, "2"));
      case "crc" -> crcs();
      default -> System.out.println("name one of rate-half, table, search, speed, crc");
    }
  }

  private static String argument(List<String> given, int index, String otherwise) {
    return index < given.size() ? given.get(index) : otherwise;
  }

  private static void score(
      String title, List<Cell> cells, Map<String, String> parameters, String time) {
    int reached = 0;
    int furthest = 0;
    int lacking = 0;
    double seconds = 0;
    List<String> misses = new ArrayList<>();
    for (Cell cell : cells) {
      Design design =
          DesignRequest.of(cell.n, cell.k, parameters)
              .withLimits(new Limits(Times.parse(time), cell.known))
              .run();
      int below = Math.max(0, cell.known - design.best().lower().value());
      reached += below == 0 ? 1 : 0;
      furthest = Math.max(furthest, below);
      lacking += below;
      seconds += design.standing().seconds();
      if (below > 0) {
        misses.add("[%d,%d]-%d".formatted(cell.n, cell.k, below));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %s each: the best known d on %d of %d (%.1f%%), at most %d below, %d in all; %.0f s%n",
        title,
        time,
        reached,
        cells.size(),
        100.0 * reached / cells.size(),
        furthest,
        lacking,
        seconds);
    if (!parameters.containsKey("family")) {
      System.out.println("missed: " + String.join(" ", misses));
    }
  }

  private static void searches(String time, int step) throws IOException, InterruptedException {
    List<Cell> halves = rateHalf().stream().filter(cell -> cell.n % 6 == 0).toList();
    List<Cell> cells = table(0, step).stream().filter(cell -> cell.known > 4).toList();
    for (String search : List.of("ga", "random")) {
      score("dcc by " + search, halves, Map.of("family", "dcc", "search", search), time);
      score("qc by " + search, cells, Map.of("family", "qc", "search", search), time);
    }
  }

  private static List<Cell> rateHalf() {
    return Shared.table("reference/rate-half.csv").stream()
        .map(row -> cell(row.getField("n"), row.getField("k"), row.getField("best known d")))
        .toList();
  }

  private static Cell cell(String... numbers) {
    return new Cell(
        Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]), Integer.parseInt(numbers[2]));
  }

  /** Some of the cells with 20 ≤ n ≤ 64 and 1 ≤ k ≤ n, counted by n and then k. */
  private static List<Cell> table(int first, int step) throws IOException, InterruptedException {
    String script =
        """
        LoadPackage("guava");;
        cells := Concatenation(List([20..64], n -> List([1..n], k -> [n, k])));;
        for i in Filtered([1..Length(cells)], i -> (i - 1) mod %d = %d) do c := cells[i];
          Print("cell ", c[1], " ", c[2], " ", BoundsMinimumDistance(c[1], c[2], 2).lowerBound, "\\n");
        od;
        """
            .formatted(step, first % step);
    return output(script, "gap", "-q")
        .lines()
        .filter(line -> line.startsWith("cell "))
        .map(line -> cell(line.substring(5).split(" ", -1)))
        .toList();
  }

  /** Both search the even codes of a size from scratch, on one thread, with their proofs. */
  private static void speed(String seconds) throws IOException, InterruptedException {
    Path program = Files.createTempFile("design", "");
    String source = Shared.path("prototypes/design.cpp").toString();
    output("", "g++", "-O3", "-march=native", "-o", program.toString(), source);
    for (int k : new int[] {32, 28, 20, 18, 16, 36, 40, 48}) {
      String[] theirs = output("", program.toString(), "" + k, seconds).strip().split(" ", -1);
      Standing ours =
          DesignRequest.of(2 * k, k, Map.of("family", "dcc", "search", "random"))
              .withLimits(new Limits(Times.parse(seconds + "s"), 0))
              .withThreads(1)
              .run()
              .standing();
      double prototype = Long.parseLong(theirs[3]) / Double.parseDouble(seconds);
      double rate = ours.tried() / ours.seconds();
      System.out.printf(
          Locale.ROOT,
          "k = %d: dmin %.3g a second (d = %d), the prototype %.3g (d = %s), ratio %.2f%n",
          k,
          rate,
          ours.candidates().getFirst().upper(),
          prototype,
          theirs[1],
          rate / prototype);
    }
    Files.delete(program);
  }

  private static void crcs() {
    Map<String, List<String>> published =
        Map.of(
            "crc-32", List.of("91: d = 8", "171: d = 7", "268: d = 6", "2974: d = 5"),
            "crc-32c", List.of("177: d = 8", "5243: d = 6"));
    for (String name : List.of("crc-32", "crc-32c")) {
      long start = System.nanoTime();
      CrcProfile profile =
          CrcProfile.of(
              Crc.parse(name),
              CrcProfile.DEFAULT_LENGTH,
              CrcProfile.DEFAULT_TIME,
              Request.allCores(),
              new Control(),
              _ -> {});
      List<String> ends = profile.steps().stream().map(s -> s.to() + ": " + s.interval()).toList();
      System.out.printf(
          Locale.ROOT,
          "%s in %.1f s, %s: up to %s%n",
          name,
          (System.nanoTime() - start) / 1e9,
          ends.containsAll(published.get(name)) ? "as published" : "NOT as published",
          String.join(", ", ends));
    }
  }

  private static String output(String input, String... command)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (var in = process.getOutputStream()) {
      in.write(input.getBytes(StandardCharsets.UTF_8));
    }
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command[0] + " failed");
    }
    return text;
  }
}
