package org.dmin.search.auto;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dmin.Shared;
import org.dmin.run.StoredJson;
import tools.jackson.databind.JsonNode;

/**
 * What a new process costs: {@code ./check bench ColdStart DMIN...}, for one launcher or several
 * side by side. Each runs the 120 reference codes, one process a code, and then the same proof
 * several times in one process.
 */
public final class ColdStartBench {
  private static final String PROVEN = "random:140,48,1";
  private static final int ROUNDS = 3;

  private ColdStartBench() {}

  public static void main(String[] args) throws Exception {
    double[] search = new double[args.length];
    double[] whole = new double[args.length];
    int[] reached = new int[args.length];
    for (var row : Shared.table("reference/reachable.csv")) {
      String weight = row.getField("reachable");
      for (int i = 0; i < args.length; i++) {
        long start = System.nanoTime();
        JsonNode result = estimate(args[i], row.getField("code"), "--target", weight).getFirst();
        whole[i] += (System.nanoTime() - start) / 1e9;
        search[i] += result.path("seconds").asDouble();
        reached[i] += result.path("upper").asInt() <= Integer.parseInt(weight) ? 1 : 0;
      }
    }
    for (int i = 0; i < args.length; i++) {
      double first = 0;
      double later = 0;
      for (int round = 0; round < ROUNDS; round++) {
        List<JsonNode> proofs =
            estimate(args[i], PROVEN, PROVEN, PROVEN, "-m", "exact", "--threads", "1");
        first += proofs.getFirst().path("seconds").asDouble() / ROUNDS;
        later += proofs.getLast().path("seconds").asDouble() / ROUNDS;
      }
      System.out.printf(
          Locale.ROOT,
          "%s: %d reached in %.1f s of search, %.1f s in all; %s in %.2f s at first, %.2f s later:"
              + " %.2f times%n",
          args[i],
          reached[i],
          search[i],
          whole[i],
          PROVEN,
          first,
          later,
          first / later);
    }
  }

  private static List<JsonNode> estimate(String launcher, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(launcher, "estimate", "--format", "json"));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (BufferedReader out = process.inputReader()) {
      return out.lines().map(StoredJson::parse).toList();
    }
  }
}
