package org.dmin.search.exact;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dmin.Dmin;
import org.dmin.Shared;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.code.symmetry.Permutation;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.exact.sparse.SmallCodes;
import org.dmin.search.exact.sparse.SparseAudit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Proofs on sparse checks: {@code ./check bench Sparse standards|wifi|peer|audit [OPTION]...}. Each
 * run of dmin starts from a code just read, so its time includes symmetries, search and forecast.
 */
public final class SparseBench {
  private static final List<String> LDPC_BESIDE_PEER =
      List.of(
          "files/yairmz_N648_R12.qc",
          "ldpc/N1296_R12.qc",
          "ldpc/N1944_R23.qc",
          "files/aff3ct_WIMAX_288_576.alist",
          "ldpc/wimax_672_0_5.alist",
          "ldpc/wimax_2304_0_66A.alist");

  private static final List<String> CSS_BESIDE_PEER =
      List.of("108-8-10", "128-13-10", "144-12-12", "230-46-8", "288-12-18");

  private static final int SEEDS = 5;

  @Parameters(paramLabel = "PART")
  List<String> parts = List.of();

  @Option(names = "--only", description = "Only the codes whose file matches.")
  String only = ".*";

  @Option(names = "--seconds", description = "The limit for a proof.")
  double seconds = 600;

  @Option(names = "--prototype", description = "standards: a program that takes FILE.mtx Z W.")
  @Nullable Path prototype;

  @Option(names = "--folder", description = "wifi: the folder of the shift tables.")
  Path folder = Path.of("..", "shared", "ldpc");

  @Option(names = "--dist-m4ri", description = "peer: the program.")
  Path distM4ri = Path.of("dist_m4ri");

  @Option(names = "--peer-seconds", description = "peer: its bound rises until it takes so long.")
  double peerSeconds = 5;

  @Option(names = "--seeds", description = "audit: the codes drawn of each family.")
  int seeds = 20_000;

  private final Programs programs;

  private SparseBench(Programs programs) {
    this.programs = programs;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    SparseBench bench = CommandLine.populateCommand(new SparseBench(Programs.inNewFolder()), args);
    System.out.println(Programs.machine());
    for (String part : bench.parts) {
      switch (part) {
        case "standards" -> bench.standards();
        case "wifi" -> bench.wifi();
        case "peer" -> bench.peer();
        case "audit" -> bench.audit();
        default -> throw new IllegalArgumentException("no part " + part);
      }
    }
  }

  /** Each row of the table by auto: on all cores, then warm on one beside the prototype. */
  private void standards() throws IOException, InterruptedException {
    warmUp();
    for (NamedCsvRecord row : Shared.table("ldpc/expected.csv")) {
      if (!row.getField("file").matches(only)) {
        continue;
      }
      int upper = Integer.parseInt(row.getField("upper"));
      int lower = Integer.parseInt("0" + row.getField("lower"));
      Supplier<LinearCode> code = () -> read(row);
      // Where the table's bounds lie far apart, the figure is what 10 s give.
      Result result = auto(code.get(), upper - lower > 2 ? Math.min(seconds, 10) : seconds).run();
      if (result.upper() < lower || result.lower().value() > upper) {
        throw new AssertionError(row + " contradicts " + result.interval());
      }
      print(
          "%-40s table %2d..%-2d  %-14s %7.3f s, word at %6.3f s",
          Path.of(row.getField("file")).getFileName() + " " + result.size(),
          lower,
          upper,
          result.interval(),
          result.seconds(),
          result.secondsToBest());
      if (lower == upper && prototype != null) {
        double warm = median(() -> auto(code.get(), seconds).withThreads(1).run().seconds());
        double theirs = prototypeSeconds(prototype, code.get(), upper - 1);
        print(
            "; one thread %.4f s, prototype %.4f s, %.1f times as fast",
            warm, theirs, theirs / warm);
      }
      print("%n");
    }
  }

  /** The prototype is told the block size and d, and only rules out the lighter words. */
  private double prototypeSeconds(Path program, LinearCode code, int limit)
      throws IOException, InterruptedException {
    int block =
        code.structure().shift().map(Permutation::cycles).map(c -> c.getFirst().length).orElse(1);
    String checks = programs.matrixMarket("h.mtx", code.tannerGraph().orElseThrow());
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 3; i++) {
      Programs.Run run =
          programs.time(
              List.of(program.toAbsolutePath().toString(), checks, "" + block, "" + limit));
      if (run.number("none, d > (\\d+)") != limit) {
        throw new AssertionError(run.out());
      }
      least = Math.min(least, run.wall());
    }
    return least;
  }

  private void wifi() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".qc") && file.toString().matches(only)) {
          Result result =
              Dmin.request(Dmin.code(file.toString()), Exact.NAME, Map.of(Exact.COUNT, "true"))
                  .withLimits(limit(seconds, 0))
                  .run();
          print(
              "%-14s %-13s %-14s %6s words %8.2f s%n",
              file.getFileName(),
              result.size(),
              result.interval(),
              result.details().figures().get(Result.COUNT),
              result.seconds());
        }
      }
    }
  }

  /** Both programs on one thread; dist-m4ri's times include its start, of some milliseconds. */
  private void peer() throws IOException, InterruptedException {
    warmUp();
    for (String file :
        Stream.concat(
                LDPC_BESIDE_PEER.stream(),
                CSS_BESIDE_PEER.stream().map(name -> "quantum/" + name + ".json"))
            .filter(name -> name.matches(only))
            .toList()) {
      Supplier<LinearCode> code = () -> Dmin.code(Shared.path(file).toString());
      int d = auto(code.get(), seconds).run().upper();
      List<List<String>> sides = peerInputs(code.get());
      print("%-24s", Path.of(file).getFileName());
      sameLowerBound(code, sides, d);
      if (sides.size() > 1) {
        sameUpperBound(code, sides, d);
      }
      print("%n");
    }
  }

  /** The cluster method is given the weight at once, and keeps no confinement profile. */
  private void sameLowerBound(Supplier<LinearCode> code, List<List<String>> sides, int d)
      throws IOException, InterruptedException {
    int weight = 0;
    double theirs = 0;
    while (weight + 1 < d && theirs < peerSeconds) {
      weight++;
      theirs = 0;
      for (List<String> side : sides) {
        Programs.Run run = runPeer(side, "method=2", "noscan=1", "smax=0", "wmax=" + weight);
        if (run.number("(?m)^(\\d+) \\d+ \\d+$") != weight + 1) {
          throw new AssertionError(run.out());
        }
        theirs += run.wall();
      }
    }
    int bound = weight + 1;
    double byAuto = median(() -> secondsToLowerBound(code.get(), bound));
    double asked =
        median(
            () ->
                Dmin.request(code.get(), Exact.NAME, Map.of(Exact.AT_LEAST, "" + bound))
                    .withThreads(1)
                    .run()
                    .seconds());
    print(
        " d >= %2d: dist-m4ri %6.2f s, auto %.4f s (%.0f times), --at-least %.4f s (%.0f times)",
        bound, theirs, byAuto, theirs / byAuto, asked, theirs / asked);
  }

  /** The mean over some seeds; dist-m4ri is credited with the quicker of its two sides. */
  private void sameUpperBound(Supplier<LinearCode> code, List<List<String>> sides, int d)
      throws IOException, InterruptedException {
    double theirs = Double.POSITIVE_INFINITY;
    for (List<String> side : sides) {
      double mean = 0;
      for (int seed = 1; seed <= SEEDS; seed++) {
        mean +=
            runPeer(side, "method=1", "steps=1000000", "wmin=" + d, "seed=" + seed).wall() / SEEDS;
      }
      theirs = Math.min(theirs, mean);
    }
    double ours = 0;
    for (int seed = 1; seed <= SEEDS; seed++) {
      Request request = auto(code.get(), seconds).withLimits(limit(seconds, d));
      ours += request.withThreads(1).withSeed(seed).run().seconds() / SEEDS;
    }
    print("; d <= %d: dist-m4ri %.4f s, auto %.4f s (%.1f times)", d, theirs, ours, theirs / ours);
  }

  private double secondsToLowerBound(LinearCode code, int bound) {
    Control control = new Control();
    List<Double> times = new ArrayList<>();
    auto(code, seconds)
        .withThreads(1)
        .run(
            control,
            event -> {
              if (event instanceof Event.Raised raised && raised.bound().value() >= bound) {
                times.add(raised.seconds());
                control.stop();
              }
            });
    return times.getFirst();
  }

  private List<List<String>> peerInputs(LinearCode code) throws IOException {
    if (code.css().isEmpty()) {
      return List.of(
          List.of("finH=" + programs.matrixMarket("h.mtx", code.tannerGraph().orElseThrow())));
    }
    TannerGraph hx = code.css().get().checks(Pauli.X);
    String x = programs.matrixMarket("x.mtx", hx);
    String z = programs.matrixMarket("z.mtx", code.css().get().checks(Pauli.Z));
    return List.of(List.of("finH=" + x, "finG=" + z), List.of("finH=" + z, "finG=" + x));
  }

  private Programs.Run runPeer(List<String> input, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(distM4ri.toAbsolutePath().toString(), "debug=0"));
    command.addAll(List.of(options));
    command.addAll(List.of("threads=1", "timeout=" + seconds));
    command.addAll(input);
    return programs.time(command);
  }

  private void audit() {
    for (SmallCodes family : SmallCodes.values()) {
      print(
          "%-11s %d codes agree with brute force%n", family, SparseAudit.run(family, seeds, 0.002));
    }
  }

  /** Has the JVM compile what short runs need, on codes that are not measured. */
  private void warmUp() {
    for (int i = 0; i < Math.min(100, seconds); i++) {
      auto(Dmin.code("bb:15,3,x^9+y+y^2,1+x^2+x^7"), 1).withThreads(1).run();
      auto(LinearCode.ofChecks("lifted", LongCodes.quasiCyclic(31 + i % 30)), 0.2)
          .withThreads(1)
          .run();
    }
  }

  private static LinearCode read(NamedCsvRecord row) {
    ReadOptions options = ReadOptions.DEFAULT;
    String[] words = row.getField("options").split(" ", -1);
    for (int i = 1; i < words.length; i += 2) {
      int value = Integer.parseInt(words[i]);
      options =
          switch (words[i - 1]) {
            case "--lifting" -> options.withLifting(value);
            case "--block-rows" -> options.withBlockRows(value);
            default -> throw new IllegalArgumentException(words[i - 1]);
          };
    }
    return CodeSource.open(row.getField("file"), options, Shared.path("ldpc")).code();
  }

  private static Request auto(LinearCode code, double seconds) {
    return Dmin.request(code, "auto", Map.of()).withLimits(limit(seconds, 0));
  }

  private static Limits limit(double seconds, int target) {
    return new Limits(Duration.ofMillis(Math.round(1e3 * seconds)), target);
  }

  private static double median(DoubleSupplier run) {
    return DoubleStream.generate(run).limit(5).sorted().toArray()[2];
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static void print(String format, Object... values) {
    System.out.print(String.format(Locale.ROOT, format, values));
  }
}
