package org.dmin.search.auto;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.Shared;
import org.dmin.cli.Opener;
import org.dmin.code.LinearCode;
import org.dmin.code.family.Bch;
import org.dmin.code.family.CodeSpec;
import org.dmin.code.family.Families;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * How soon {@code auto} reaches its weights. Arguments: none for the 120 reference codes, each run
 * to its reachable weight; {@code files} for the public matrix files; or {@code long [SECONDS]} for
 * QR and QDC codes to length 650 and BCH codes of length 511 and 1023, where a longer run of
 * another seed is the yardstick.
 */
public final class ReachBench {
  private ReachBench() {}

  public static void main(String[] args) {
    switch (args.length == 0 ? "" : args[0]) {
      case "long" ->
          longCodes(
              args.length > 1 ? Double.parseDouble(args[1]) : 10, args.length > 2 ? args[2] : "");
      case "files" -> files();
      default -> referenceCodes(args.length == 0 ? 1 : Long.parseLong(args[0]));
    }
  }

  private static Result auto(LinearCode code, double seconds, int target, long seed) {
    return Request.of(code, new Auto(), Map.of())
        .withSeed(seed)
        .withLimits(new Limits(Duration.ofMillis((long) (1000 * seconds)), target))
        .run();
  }

  private static void referenceCodes(long seed) {
    List<Result> results = new ArrayList<>();
    int reached = 0;
    int lighter = 0;
    for (var row : Shared.table("reference/reachable.csv")) {
      int reachable = Integer.parseInt(row.getField("reachable"));
      Result result = auto(CodeSpec.parse(row.getField("code")), 10, reachable, seed);
      results.add(result);
      reached += result.upper() <= reachable ? 1 : 0;
      lighter += result.upper() < Integer.parseInt(row.getField("published")) ? 1 : 0;
      if (result.upper() != reachable || result.seconds() > 0.3) {
        print(result, "reachable " + reachable);
      }
    }
    System.out.printf(
        "reached %d of %d; lighter than the paper on %d; slowest %.2f s; all %.1f s; BCH codes"
            + " proven: %d%n",
        reached,
        results.size(),
        lighter,
        results.stream().mapToDouble(Result::seconds).max().orElseThrow(),
        results.stream().mapToDouble(Result::seconds).sum(),
        results.stream()
            .filter(result -> result.code().startsWith("bch") && result.exact())
            .count());
  }

  private static void files() {
    for (var row : Shared.table("files/expected.csv")) {
      String weight = row.getField("weight");
      print(
          auto(
              Opener.open(Shared.path("files/" + row.getField("file")), row.getField("options")),
              10,
              weight.isEmpty() ? 0 : Integer.parseInt(weight),
              1),
          "expected " + weight);
    }
  }

  private static void longCodes(double yardstick, String prefix) {
    List<String> specs = new ArrayList<>();
    IntStream.rangeClosed(440, 650).filter(Families::isQrPrime).forEach(p -> specs.add("qr:" + p));
    IntStream.rangeClosed(164, 324)
        .filter(Families::isQdcPrime)
        .forEach(p -> specs.add("qdc:" + p));
    for (int n : new int[] {511, 1023}) {
      Bch.designs(n).forEach(design -> specs.add("bch:" + n + "," + design.k()));
    }
    specs.removeIf(spec -> !spec.startsWith(prefix));
    int proven = 0;
    int matched = 0;
    for (String spec : specs) {
      LinearCode code = CodeSpec.parse(spec);
      Result brief = auto(code, 2, 0, 1);
      Result longer = brief.exact() || yardstick == 0 ? brief : auto(code, yardstick, 0, 2);
      proven += brief.exact() ? 1 : 0;
      matched += brief.upper() <= longer.upper() ? 1 : 0;
      if (!brief.exact()) {
        print(
            brief,
            String.format("longer run %d after %.2f s", longer.upper(), longer.secondsToBest()));
      }
    }
    System.out.printf(
        "%d codes: %d proven within 2 s; %d as light in 2 s as in the longer run%n",
        specs.size(), proven, matched);
  }

  private static void print(Result result, String remark) {
    System.out.printf(
        "%-14s %-16s found after %5.2f s  %s%n",
        result.code(), result.interval(), result.secondsToBest(), remark);
  }
}
