package org.dmin.search.genetic;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.dmin.Shared;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * The speed of a whole GA-B run beside {@link BooleanGa}, on one thread, and the sums over table 6.
 */
public final class GaBench {
  private GaBench() {}

  public static void main(String[] args) {
    LinearCode code = CodeSpec.parse("bch:255,99");
    for (int round = 1; round <= 4; round++) {
      long start = System.nanoTime();
      BooleanGa baseline = new BooleanGa(code, round);
      int weight = baseline.run();
      double baselineRate = baseline.evaluations() / ((System.nanoTime() - start) / 1e9);
      List<Result> runs =
          LongStream.range(0, 10)
              .mapToObj(
                  seed ->
                      Request.of(code, GeneticMethod.B, Map.of())
                          .withSeed(seed)
                          .withThreads(1)
                          .run())
              .toList();
      double rate =
          runs.stream().mapToLong(Result::evaluations).sum()
              / runs.stream().mapToDouble(Result::seconds).sum();
      System.out.printf(
          "round %d: baseline %.2f M individuals/s (weight %d), ga-b %.1f M/s, ratio %.1f%n",
          round, baselineRate / 1e6, weight, rate / 1e6, rate / baselineRate);
    }
    meetTable6(GeneticMethod.A, 1805);
    meetTable6(GeneticMethod.B, 1775);
  }

  private static void meetTable6(Method method, int most) {
    int sum = sumOverTable6(method);
    System.out.println(
        method.name() + ": the best of seeds 1 to 5 sums to " + sum + " over table 6");
    if (sum > most) {
      throw new AssertionError("more than " + most);
    }
  }

  private static int sumOverTable6(Method method) {
    return Shared.table("reference/published.csv").stream()
        .filter(row -> row.getField("table").equals("6"))
        .map(row -> row.getField("code"))
        .distinct()
        .map(spec -> Request.of(CodeSpec.parse(spec), method, Map.of()))
        .mapToInt(
            request ->
                IntStream.rangeClosed(1, 5)
                    .map(seed -> request.withSeed(seed).run().upper())
                    .min()
                    .orElseThrow())
        .sum();
  }
}
