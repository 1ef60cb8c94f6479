package org.dmin.search.auto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.code.CssCode;
import org.dmin.code.Pauli;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.format.sparse.MatrixMarket;
import org.dmin.run.AtomicFile;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * Times {@code auto} to the upper bound that dist-m4ri's random window method reaches on the X side
 * of CSS codes, both on one thread. The peer's time is that of a process that stops at this bound;
 * ours is in a warm JVM, on a code just read. Arguments: the peer's program, a folder of board
 * files, the peer's steps (1000), and every how many files to take (6).
 */
public final class RandomWindowBench {
  private static final int WARM_UP_CODES = 12;

  private record Bound(int weight, double seconds) {}

  private RandomWindowBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    int steps = args.length > 2 ? Integer.parseInt(args[2]) : 1000;
    int stride = args.length > 3 ? Integer.parseInt(args[3]) : 6;
    List<Path> files = new ArrayList<>();
    try (Stream<Path> all = Files.list(Path.of(args[1]))) {
      List<Path> sorted = all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      for (int i = 0; i < sorted.size(); i += stride) {
        files.add(sorted.get(i));
      }
    }
    for (Path file : files.subList(Math.max(0, files.size() - WARM_UP_CODES), files.size())) {
      Result _ = ours(open(file), new Limits(Duration.ofMillis(500), 0));
    }
    Path folder = Files.createTempDirectory("dmin-bench");
    List<Double> ratios = new ArrayList<>();
    double[] totals = new double[2];
    for (Path file : files) {
      CssCode code = open(file);
      for (Pauli type : Pauli.values()) {
        AtomicFile.writeText(
            folder.resolve(type + ".mtx"),
            out -> MatrixMarket.write(code.checks(type).matrix(), "checks", out));
      }
      Bound peer = peer(args[0], folder, steps, peer(args[0], folder, steps, 1).weight());
      Result result = ours(code, new Limits(null, peer.weight()));
      double seconds =
          result.upper() <= peer.weight() ? result.secondsToBest() : Double.POSITIVE_INFINITY;
      ratios.add(peer.seconds() / seconds);
      totals[0] += peer.seconds();
      totals[1] += seconds;
      if (seconds > peer.seconds()) {
        System.out.printf(
            "slower on %s to weight %d: %.1f ms against %.1f ms%n",
            file.getFileName(), peer.weight(), 1e3 * seconds, 1e3 * peer.seconds());
      }
    }
    for (Path path : List.of(folder.resolve("X.mtx"), folder.resolve("Z.mtx"), folder)) {
      Files.delete(path);
    }
    Collections.sort(ratios);
    System.out.printf(
        "%d codes: the peer %.2f s, auto %.2f s; peer/auto least %.2f, median %.1f, greatest"
            + " %.0f%n",
        ratios.size(),
        totals[0],
        totals[1],
        ratios.getFirst(),
        ratios.get(ratios.size() / 2),
        ratios.getLast());
  }

  private static CssCode open(Path file) {
    Path whole = file.toAbsolutePath();
    return CodeSource.open(whole.toString(), ReadOptions.DEFAULT, whole.getParent())
        .code()
        .css()
        .orElseThrow();
  }

  private static Result ours(CssCode code, Limits limits) {
    return Request.of(code.side(Pauli.X), new Auto(), Map.of())
        .withThreads(1)
        .withLimits(limits)
        .run();
  }

  /** The peer prints its lower bound, its upper bound and its steps. */
  private static Bound peer(String program, Path folder, int steps, int stopAt)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(
                program,
                "method=1",
                "finH=" + folder.resolve("Z.mtx"),
                "finG=" + folder.resolve("X.mtx"),
                "steps=" + steps,
                "wmin=" + stopAt,
                "threads=1",
                "seed=1",
                "debug=0")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    process.waitFor();
    return new Bound(
        Integer.parseInt(answer.split("\\s+", -1)[1]), (System.nanoTime() - start) / 1e9);
  }
}
