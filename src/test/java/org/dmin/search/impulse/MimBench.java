package org.dmin.search.impulse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.dmin.Shared;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * Runs {@code mim} with its defaults on tables 10 to 16, each code until it meets the published
 * weight. Argument: a seed.
 */
public final class MimBench {
  private MimBench() {}

  public static void main(String[] args) {
    List<Double> times = new ArrayList<>();
    int met = 0;
    for (var row : Shared.table("reference/published.csv")) {
      if (row.getField("method").equals("mim")) {
        int published = Integer.parseInt(row.getField("weight"));
        Result result =
            Request.of(CodeSpec.parse(row.getField("code")), new MultipleImpulse(), Map.of())
                .withSeed(args.length == 0 ? 1 : Long.parseLong(args[0]))
                .withLimits(new Limits(null, published))
                .run();
        times.add(result.seconds());
        met += result.upper() <= published ? 1 : 0;
        if (result.upper() > published || result.seconds() > 0.5) {
          System.out.printf(
              "%-12s published %d, found %d in %.1f s %s%n",
              result.code(),
              published,
              result.upper(),
              result.seconds(),
              result.details().figures());
        }
      }
    }
    System.out.printf(
        "met %d of %d; slowest %.1f s; all %.1f s%n",
        met, times.size(), Collections.max(times), times.stream().mapToDouble(t -> t).sum());
  }
}
