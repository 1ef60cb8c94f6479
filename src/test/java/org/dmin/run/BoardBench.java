package org.dmin.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.Dmin;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.search.CssAnswer;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The codes of a checkout of unitaryfoundation/qldpc-challenge, one after another in one process.
 * The times include reading each file. It fails if a result contradicts a certificate.
 */
final class BoardBench {
  @Parameters(paramLabel = "CHECKOUT")
  Path board = Path.of("");

  @Option(names = "--certified", description = "Only the codes whose distance is certified.")
  boolean certifiedOnly;

  @Option(names = "--shuffle", description = "Shuffle the qubits and the checks.")
  boolean shuffle;

  @Option(names = "--only", description = "Only the codes whose name matches.")
  String only = ".*";

  @Option(names = "--seconds", description = "The limit for a code.")
  double seconds = 10;

  @Option(names = "--method")
  String method = "auto";

  @Option(names = "--threads")
  int threads = Request.allCores();

  @Option(names = "--to-claim", description = "Stop at an operator of the claimed weight.")
  boolean toClaim;

  private record Row(String name, boolean certified, Result result, double seconds) {
    CssAnswer answer() {
      return result.css().orElseThrow();
    }

    int claim() {
      return answer().claim().d();
    }
  }

  public static void main(String[] args) throws IOException {
    CommandLine.populateCommand(new BoardBench(), args).run();
  }

  private void run() throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Stream<Path> files = Files.list(board.resolve("codes"))) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString().replace(".json", "");
        Path certificate = board.resolve("certs").resolve(file.getFileName());
        boolean certified =
            Files.exists(certificate)
                && StoredJson.parse(Files.readString(certificate)).path("d_exact").asBoolean(false);
        if (name.matches(only) && (certified || !certifiedOnly)) {
          rows.add(measure(file, name, certified));
          print(rows.getLast());
        }
      }
    }
    summarise("certified", rows.stream().filter(Row::certified).toList());
    if (!certifiedOnly) {
      summarise("all", rows);
    }
    List<Row> refuted =
        rows.stream()
            .filter(row -> row.answer().verdict().orElseThrow() == CssAnswer.Verdict.REFUTED)
            .toList();
    refuted.forEach(row -> System.out.println(row.name() + ": " + row.answer().summary()));
    if (refuted.stream()
        .anyMatch(
            row ->
                row.result().lower().value() > row.claim()
                    || (row.certified() && row.result().upper() < row.claim()))) {
      throw new AssertionError("a result contradicts a certificate or a witness of the board");
    }
  }

  private Row measure(Path file, String name, boolean certified) {
    long start = System.nanoTime();
    LinearCode code = Dmin.code(file.toString());
    if (shuffle) {
      code = shuffled(code, new Random(name.hashCode()));
    }
    int target = toClaim ? code.css().orElseThrow().claim().d() : 0;
    Result result =
        Dmin.request(code, method, Map.of())
            .withLimits(new Limits(Duration.ofMillis(Math.round(1e3 * seconds)), target))
            .withThreads(threads)
            .run();
    return new Row(name, certified, result, (System.nanoTime() - start) / 1e9);
  }

  private static LinearCode shuffled(LinearCode code, Random random) {
    CssCode css = code.css().orElseThrow();
    List<Integer> order = permutation(code.n(), random);
    return CssCode.of(
        code.name(),
        moved(css.checks(Pauli.X), order, random),
        moved(css.checks(Pauli.Z), order, random),
        css.claim());
  }

  private static TannerGraph moved(TannerGraph checks, List<Integer> order, Random random) {
    return TannerGraph.of(
        order.size(),
        permutation(checks.checks(), random).stream()
            .map(check -> IntStream.of(checks.positionsOf(check)).map(order::get).toArray())
            .toArray(int[][]::new));
  }

  private static List<Integer> permutation(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static void print(Row row) {
    System.out.printf(
        Locale.ROOT,
        "%-14s %-12s %7.3f s  word at %6.3f s  %s%n",
        row.name(),
        row.result().interval(),
        row.seconds(),
        row.result().secondsToBest(),
        row.answer().summary());
  }

  private static void summarise(String title, List<Row> rows) {
    System.out.printf(
        Locale.ROOT,
        "%s: %d of %d proven, %d claims reached, %d of them beaten, in %.1f s%s%n",
        title,
        rows.stream().filter(row -> row.result().exact()).count(),
        rows.size(),
        rows.stream().filter(row -> row.result().upper() <= row.claim()).count(),
        rows.stream().filter(row -> row.result().upper() < row.claim()).count(),
        rows.stream().mapToDouble(Row::seconds).sum(),
        rows.stream()
            .max(Comparator.comparingDouble(Row::seconds))
            .map(
                row ->
                    String.format(
                        Locale.ROOT, "; at most %.2f s, for %s", row.seconds(), row.name()))
            .orElse(""));
  }
}
