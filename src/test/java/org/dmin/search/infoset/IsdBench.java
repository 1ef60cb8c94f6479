package org.dmin.search.infoset;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Simd;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * The mean CPU time that {@code isd} takes on one thread to reach a weight on a random [n, n/2]
 * code.
 *
 * <p>Arguments: {@code N WEIGHT RUNS [CAP PEER]}, or {@code threads} for the gain from a second
 * thread. PEER is a vvasseur/isd executable built for low-weight words. Its runs alternate with
 * ours on the same code, and each is cut off after CAP CPU seconds.
 */
public final class IsdBench {
  private IsdBench() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 3) {
      threads();
      return;
    }
    int n = Integer.parseInt(args[0]);
    int target = Integer.parseInt(args[1]);
    int runs = Integer.parseInt(args[2]);
    LinearCode code = random(n);
    Request request =
        Request.of(code, new Isd(), Map.of("effort", "1000"))
            .withThreads(1)
            .withLimits(new Limits(null, target));
    double ours = 0;
    double peer = 0;
    int peerHits = 0;
    for (int seed = 1; seed <= runs; seed++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      if (request.withSeed(seed).run().upper() > target) {
        throw new IllegalArgumentException("the target is out of reach");
      }
      ours += (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
      if (args.length > 4) {
        double cap = Double.parseDouble(args[3]);
        OptionalDouble seconds = runPeer(args[4], code, target, cap);
        peer += seconds.orElse(cap);
        peerHits += seconds.isPresent() ? 1 : 0;
      }
    }
    System.out.printf(
        "%s to weight %d, kernels %s: mean %.3f s over %d runs%n",
        code, target, Simd.description(), ours / runs, runs);
    if (peer > 0) {
      System.out.printf(
          "peer: %d of %d runs arrived; mean at least %.1f s (ratio %.1f); %.1f s a hit (ratio"
              + " %.1f)%n",
          peerHits,
          runs,
          peer / runs,
          peer / ours,
          peer / peerHits,
          peer / peerHits / (ours / runs));
    }
  }

  private static LinearCode random(int n) {
    return CodeSpec.parse("random:" + n + "," + n / 2 + ",1");
  }

  private static void threads() {
    for (int n : new int[] {256, 256, 512, 1280}) {
      Request request = Request.of(random(n), new Isd(), Map.of("effort", "1"));
      Result one = request.withThreads(1).run();
      Result two = request.withThreads(2).run();
      System.out.printf(
          "n = %d: %.2f s on one thread (%.1f G pairs/s), %.2f s on two, ratio %.2f%n",
          n,
          one.seconds(),
          one.evaluations() / one.seconds() / 1e9,
          two.seconds(),
          one.seconds() / two.seconds());
    }
  }

  /** The peer prints "weight: word" at each improvement, and never ends. */
  private static OptionalDouble runPeer(String program, LinearCode code, int target, double cap)
      throws Exception {
    Path input = Files.createTempFile("isd", ".txt");
    Path output = Files.createTempFile("isd", ".out");
    Files.writeString(
        input, "# n\n" + code.n() + "\n# seed\n1\n# H^transpose\n" + code.redundancy());
    Process process =
        new ProcessBuilder(program, "1", "LW", input.toString())
            .redirectOutput(output.toFile())
            .start();
    try {
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        double seconds = process.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
        if (Pattern.compile("(?m)^(\\d+): ")
            .matcher(Files.readString(output))
            .results()
            .anyMatch(line -> Integer.parseInt(line.group(1)) <= target)) {
          return OptionalDouble.of(seconds);
        }
        if (seconds >= cap) {
          return OptionalDouble.empty();
        }
      }
      throw new IOException("the peer ended with status " + process.exitValue());
    } finally {
      process.destroyForcibly().waitFor();
      Files.delete(input);
      Files.delete(output);
    }
  }
}
