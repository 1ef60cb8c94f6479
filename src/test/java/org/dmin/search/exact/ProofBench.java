package org.dmin.search.exact;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.exact.bound.Level;
import org.dmin.search.exact.bound.LevelStep;
import org.dmin.search.exact.enumerate.BareSieve;
import org.dmin.search.exact.enumerate.Sieves;

/**
 * The prover's own figures: {@code ./check bench Proof
 * [codes|rate|threads|forecast|kill|audit]...}, by default all.
 */
public final class ProofBench {
  private static final Path CCSDS = Path.of("..", "shared", "files", "aff3ct_CCSDS_64_128.alist");
  private static final int AUDITED = 1500;
  private static final String SCALING = "random:144,72,1";

  private static final LongSupplier CPU =
      ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

  private ProofBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.out.println(Programs.machine());
    for (String part :
        args.length > 0
            ? List.of(args)
            : List.of("codes", "rate", "threads", "forecast", "kill", "audit")) {
      switch (part) {
        case "codes" -> codes();
        case "rate" ->
            List.of("random:150,50,1", "random:140,48,1", "random:136,68,1", "random:170,42,1")
                .forEach(ProofBench::rate);
        case "threads" -> threads();
        case "forecast" ->
            List.of("random:156,78,1", "random:180,58,1", "qr:191").forEach(ProofBench::forecast);
        case "kill" -> kill();
        case "audit" -> audit();
        default -> throw new IllegalArgumentException("no part " + part);
      }
    }
  }

  private static Request request(String spec) {
    return Request.of(CodeSpec.parse(spec), new Exact(), Map.of());
  }

  private static void codes() throws IOException, InterruptedException {
    List<String> codes = new ArrayList<>(List.of("qr:137", "qr:151", "qr:167", "qdc:61"));
    if (Files.exists(CCSDS)) {
      codes.add(CCSDS.toRealPath().toString());
    }
    for (String code : codes) {
      Programs.Run run = Programs.inNewFolder().exact(code);
      System.out.printf(
          Locale.ROOT,
          "%s: %s, %.2g words, whole process %.1f s%n",
          run.json().get("code").asString(),
          Result.interval(run.json().get("lower").asInt(), run.json().get("upper").asInt()),
          run.json().get("evaluations").asDouble(),
          run.wall());
    }
  }

  /**
   * A whole proof on one thread beside the bare sieve, with the filter of its last step; the best
   * of three each.
   */
  private static void rate(String spec) {
    Request request = request(spec).withThreads(1);
    ProofPlan plan =
        ProofPlan.of(
            request.code(), Question.DISTANCE, request.run().codeword(), Engines.ENUMERATE);
    Sieves.awaitWarm();
    double whole =
        plan.sizeBefore(plan.units())
            / fastest(CPU, () -> plan.run(0, plan.units(), 1, new Control(), _ -> {}));
    Level last = ((LevelStep) plan.steps().getLast()).level();
    double bare = BareSieve.wordsPerSecond(last, work -> fastest(CPU, work));
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f G words/s, the bare kernel %.1f G/s: %.0f%%%n",
        spec,
        whole / 1e9,
        bare / 1e9,
        100 * whole / bare);
  }

  private static void threads() {
    Request request = request(SCALING);
    double one = fastest(System::nanoTime, () -> request.withThreads(1).run());
    double two = fastest(System::nanoTime, () -> request.withThreads(2).run());
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s on one thread, %.2f s on two: %.2f times%n",
        SCALING,
        one,
        two,
        one / two);
  }

  private static void forecast(String spec) {
    Request request = request(spec);
    double before = Exact.preview(request).seconds();
    List<Double> ends = new ArrayList<>();
    long start = System.nanoTime();
    Result result =
        request.run(
            new Control(),
            event -> {
              if (event instanceof Event.Forecast forecast) {
                ends.add(
                    (System.nanoTime() - start) / 1e9 + forecast.milestones().getLast().seconds());
              }
            });
    System.out.printf(
        Locale.ROOT,
        "%s: %s in %.1f s; forecast %.1f s before the run, %.1f s at its start, %.1f to %.1f s"
            + " during it%n",
        spec,
        result.interval(),
        result.seconds(),
        before,
        ends.getFirst(),
        Collections.min(ends),
        Collections.max(ends));
  }

  private static void audit() {
    List<String> faults = Audit.faults(AUDITED, 24);
    faults.forEach(System.out::println);
    System.out.println(faults.size() + " faults on " + AUDITED + " codes with symmetries");
  }

  private static void kill() throws IOException, InterruptedException {
    Programs programs = Programs.inNewFolder();
    String code = "qr:167";
    String[] options = {"--count", "--threads", "1", "--checkpoint", "proof"};
    Random random = new Random();
    int kills = 0;
    while (programs.exactKilledAfter(2000 + random.nextLong(4000 + 200L * kills), code, options)) {
      kills++;
    }
    System.out.printf(
        Locale.ROOT,
        "%s: %s words of weight d after %d kills, %s in one go%n",
        code,
        programs.exact(code, options).json().findValue(Exact.COUNT_FIGURE),
        kills,
        programs.exact(code, "--count").json().findValue(Exact.COUNT_FIGURE));
  }

  private static double fastest(LongSupplier clock, Runnable work) {
    return IntStream.range(0, 3)
        .mapToDouble(
            _ -> {
              long start = clock.getAsLong();
              work.run();
              return (clock.getAsLong() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }
}
