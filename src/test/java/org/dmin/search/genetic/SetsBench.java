package org.dmin.search.genetic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.Rng;
import org.dmin.run.Published;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;

/**
 * {@code ga-sets} with its defaults against as many random information sets, weighed alike: {@code
 * ./check bench Sets [SEEDS [CODE]...]}. It takes 20 seeds and the codes of table 6 unless told.
 * Each run has one thread.
 */
public final class SetsBench {
  private record Pair(int bred, double bredSeconds, int drawn, double drawnSeconds) {}

  private SetsBench() {}

  public static void main(String[] args) {
    int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 20;
    List<String> specs =
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : Published.table(6).stream().map(Published.Entry::code).distinct().toList();
    double[] bred = new double[seeds];
    double[] drawn = new double[seeds];
    System.out.println("code: mean weight and time of ga-sets, of random sets; won-tied-lost");
    for (String spec : specs) {
      LinearCode code = CodeSpec.parse(spec);
      List<Pair> pairs =
          IntStream.rangeClosed(1, seeds).parallel().mapToObj(seed -> pair(code, seed)).toList();
      for (int i = 0; i < seeds; i++) {
        bred[i] += pairs.get(i).bred();
        drawn[i] += pairs.get(i).drawn();
      }
      System.out.printf(
          Locale.ROOT,
          "%-12s %6.2f %.2f s   %6.2f %.2f s   %d-%d-%d%n",
          spec,
          pairs.stream().mapToDouble(Pair::bred).sum() / seeds,
          pairs.stream().mapToDouble(Pair::bredSeconds).sum() / seeds,
          pairs.stream().mapToDouble(Pair::drawn).sum() / seeds,
          pairs.stream().mapToDouble(Pair::drawnSeconds).sum() / seeds,
          pairs.stream().filter(p -> p.bred() < p.drawn()).count(),
          pairs.stream().filter(p -> p.bred() == p.drawn()).count(),
          pairs.stream().filter(p -> p.bred() > p.drawn()).count());
    }
    printSums("ga-sets", bred);
    printSums("random sets", drawn);
  }

  private static Pair pair(LinearCode code, int seed) {
    Result result =
        Request.of(code, new SetsMethod(), Map.of()).withSeed(seed).withThreads(1).run();
    long start = System.nanoTime();
    SetGenome genome = new SetGenome(code, () -> true);
    long[] set = new long[genome.size()];
    Rng rng = new Rng(seed, -1);
    long best = Long.MAX_VALUE;
    for (long done = 0; done < result.evaluations(); done += genome.evaluationsEach()) {
      genome.randomize(set, rng);
      best = Math.min(best, genome.fitness(set));
    }
    return new Pair(
        result.upper(), result.seconds(), genome.weight(best), (System.nanoTime() - start) / 1e9);
  }

  private static void printSums(String name, double[] sums) {
    DescriptiveStatistics all = new DescriptiveStatistics(sums);
    System.out.printf(
        Locale.ROOT,
        "%s: one run a code sums to %.1f ± %.1f (standard error), from %.0f to %.0f; seed 1:"
            + " %.0f%n",
        name,
        all.getMean(),
        all.getStandardDeviation() / Math.sqrt(sums.length),
        all.getMin(),
        all.getMax(),
        sums[0]);
  }
}
