package org.dmin.search.exact;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.Simd;
import org.dmin.run.StoredJson;
import org.dmin.search.Request;
import tools.jackson.databind.JsonNode;

/** Runs dmin and its peers as processes, and times them alike. */
final class Programs {
  private static final Pattern CPU = Pattern.compile("(\\d+)m([\\d.,]+)s (\\d+)m([\\d.,]+)s\\s*$");

  /** What a process printed, and its seconds by the clock and on the CPU, start-up included. */
  record Run(String out, double wall, double cpu) {
    int number(String regex) {
      Matcher match = Pattern.compile(regex).matcher(out);
      if (!match.find()) {
        throw new IllegalStateException("no " + regex + " in: " + out);
      }
      return Integer.parseInt(match.group(1));
    }

    JsonNode json() {
      return StoredJson.parse(
          out.lines()
              .filter(line -> line.startsWith("{"))
              .findFirst()
              .orElseThrow(() -> new IllegalStateException(out)));
    }
  }

  private final Path folder;

  /** Keeps matrices, settings and checkpoints in this folder. */
  Programs(Path folder) {
    this.folder = folder;
  }

  static Programs inNewFolder() throws IOException {
    return new Programs(Files.createTempDirectory("dmin-bench"));
  }

  /** GUAVA's C program: where GUAVA_MINIMUM_WEIGHT says, or where distributions put it. */
  static Optional<Path> findGuava() {
    return Stream.of(
            Objects.requireNonNullElse(System.getenv("GUAVA_MINIMUM_WEIGHT"), ""),
            "/usr/libexec/x86_64-linux-gnu/gap/pkg/guava/bin/minimum-weight",
            "/usr/libexec/aarch64-linux-gnu/gap/pkg/guava/bin/minimum-weight",
            "/usr/lib/gap/pkg/guava/bin/minimum-weight")
        .map(Path::of)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  Run guava(Path program, LinearCode code) throws IOException, InterruptedException {
    return time(List.of(program.toAbsolutePath().toString(), matrix(code, "2")));
  }

  static int guavaDistance(Run run) {
    return run.number("(?s).*Minimum weight: (\\d+)");
  }

  /** With its saved-additions algorithm, on one core. */
  Run algorithm994(Path program, LinearCode code) throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("config.in"), "4 algorithm\n5 saved\n1 cores\n10 permutations\n0 print\n");
    return time(List.of(program.toAbsolutePath().toString(), matrix(code, "matrix dimensions")));
  }

  /** The method exact in a new JVM with this one's flags and a heap of 512 MB. */
  Run exact(String code, String... options) throws IOException, InterruptedException {
    return time(exactCommand(code, options));
  }

  /** The same, killed without warning after a time; says whether it was still running. */
  boolean exactKilledAfter(long millis, String code, String... options)
      throws IOException, InterruptedException {
    Process process =
        builder(exactCommand(code, options))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    boolean running = !process.waitFor(millis, TimeUnit.MILLISECONDS);
    process.destroyForcibly().waitFor();
    return running;
  }

  static String machine() {
    return String.format(
        Locale.ROOT,
        "%d cores, load %.1f, kernels: %s",
        Request.allCores(),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        Simd.description());
  }

  private static List<String> exactCommand(String code, String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx512m"));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    command.addAll(
        List.of(
            "-cp",
            classPath,
            "org.dmin.cli.Main",
            "estimate",
            code,
            "--method",
            "exact",
            "--format",
            "json"));
    command.addAll(List.of(options));
    return command;
  }

  private String matrix(LinearCode code, String headerEnd) throws IOException {
    String rows = code.generator().toString().replaceAll("([01])", "$1 ");
    return Files.writeString(
            folder.resolve("matrix.txt"), code.k() + " " + code.n() + " " + headerEnd + "\n" + rows)
        .toString();
  }

  /** Writes the checks as they are to a file of this name, and gives its path. */
  String matrixMarket(String name, TannerGraph graph) throws IOException {
    List<String> lines = new ArrayList<>();
    lines.add("%%MatrixMarket matrix coordinate integer general");
    lines.add(graph.checks() + " " + graph.positions() + " " + graph.edges());
    for (int check = 0; check < graph.checks(); check++) {
      for (int position : graph.positionsOf(check)) {
        lines.add((check + 1) + " " + (position + 1) + " 1");
      }
    }
    return Files.write(folder.resolve(name), lines).toString();
  }

  private ProcessBuilder builder(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("DMIN_HOME", folder.toString());
    return builder;
  }

  /** The shell's {@code times} ends with the user and system time of its children. */
  Run time(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        builder(
                Stream.concat(Stream.of("sh", "-c", "\"$@\"; times", "sh"), command.stream())
                    .toList())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    double wall = (System.nanoTime() - start) / 1e9;
    Matcher cpu = CPU.matcher(out);
    return new Run(out, wall, cpu.find() ? seconds(cpu, 1) + seconds(cpu, 3) : Double.NaN);
  }

  private static double seconds(Matcher times, int group) {
    return 60 * Double.parseDouble(times.group(group))
        + Double.parseDouble(times.group(group + 1).replace(',', '.'));
  }
}
