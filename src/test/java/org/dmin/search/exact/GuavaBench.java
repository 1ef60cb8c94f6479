package org.dmin.search.exact;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Request;

/**
 * Compares {@code exact} with GUAVA's {@code minimum-weight} (Debian's gap-guava), on one thread.
 *
 * <pre>
 * ./check bench Guava [--994 PATH] [SPEC]...   times; PATH is test_distance of Algorithm 994
 * ./check bench Guava agree [COUNT]            distances of 200 mid-sized codes
 * </pre>
 */
public final class GuavaBench {
  private static final List<String> CODES =
      List.of("random:150,50,1", "random:140,48,1", "random:136,68,1");
  private static final int[] REDUNDANCIES = {63, 64, 65, 128, 129};

  private GuavaBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path guava =
        Programs.findGuava()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "install gap-guava, or set GUAVA_MINIMUM_WEIGHT to its minimum-weight"));
    Programs programs = Programs.inNewFolder();
    List<String> rest = new ArrayList<>(List.of(args));
    if (rest.remove("agree")) {
      int count = rest.isEmpty() ? 200 : Integer.parseInt(rest.getFirst());
      List<String> differing = disagreements(programs, guava, count, 0);
      differing.forEach(System.out::println);
      System.out.println(count - differing.size() + " of " + count + " distances agree");
      System.exit(differing.isEmpty() ? 0 : 1);
    }
    int at = rest.indexOf("--994");
    Optional<Path> other = at < 0 ? Optional.empty() : Optional.of(Path.of(rest.remove(at + 1)));
    rest.remove("--994");
    System.out.println(Programs.machine());
    for (String spec : rest.isEmpty() ? CODES : rest) {
      compare(programs, guava, other, spec);
    }
  }

  /**
   * Both programs on seeded codes, dmin without help from the searches; {@code ease} lowers their
   * dimensions.
   */
  static List<String> disagreements(Programs programs, Path guava, int count, int ease)
      throws IOException, InterruptedException {
    List<String> differing = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      int redundancy =
          i % 2 == 0 ? REDUNDANCIES[i / 2 % REDUNDANCIES.length] : 20 + random.nextInt(120);
      int k =
          (redundancy < 30 ? 64 : redundancy < 70 ? 52 : redundancy < 100 ? 38 : 31)
              - ease
              - random.nextInt(10);
      LinearCode code = CodeSpec.parse("random:" + (k + redundancy) + "," + k + "," + i);
      int theirs = Programs.guavaDistance(programs.guava(guava, code));
      String ours = ExactTest.request(code).run().interval();
      if (!ours.equals("d = " + theirs)) {
        differing.add(code.name() + ": GUAVA says " + theirs + ", dmin " + ours);
      }
    }
    return differing;
  }

  private static void compare(Programs programs, Path guava, Optional<Path> other, String spec)
      throws IOException, InterruptedException {
    LinearCode code = CodeSpec.parse(spec);
    Programs.Run ours = programs.exact(spec, "--threads", "1");
    double search = ours.json().get("seconds").asDouble();
    Request request = Request.of(code, new Exact(), Map.of()).withThreads(1);
    request.run();
    double warm = request.run().seconds();
    System.out.printf(
        Locale.ROOT,
        "%s: d = %d%n  dmin           search %.2f s; whole process %.2f s, %.2f s CPU; search in a"
            + " warm JVM %.2f s%n",
        spec,
        ours.json().get("lower").asInt(),
        search,
        ours.wall(),
        ours.cpu(),
        warm);
    BiConsumer<String, Programs.Run> report =
        (name, run) ->
            System.out.printf(
                Locale.ROOT,
                "  %s, %.1f s CPU: %.0f times the search, %.0f times the process's CPU, %.0f times"
                    + " the warm search%n",
                name,
                run.cpu(),
                run.cpu() / search,
                run.cpu() / ours.cpu(),
                run.cpu() / warm);
    Programs.Run theirs = programs.guava(guava, code);
    report.accept("GUAVA          d = " + Programs.guavaDistance(theirs), theirs);
    if (other.isPresent()) {
      theirs = programs.algorithm994(other.get(), code);
      report.accept(
          "Algorithm 994  d = " + theirs.number("Distance of input matrix: +(\\d+)"), theirs);
    }
  }
}
