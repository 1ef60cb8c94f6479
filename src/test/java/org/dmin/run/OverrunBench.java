package org.dmin.run;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LongCodes;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * How long each method goes on after its time limit, and after a Stop, on long codes that are new
 * to it. Arguments: the seconds (default 2), then patterns for the codes and the methods.
 */
public final class OverrunBench {
  private static final double ALLOWED = 0.5;

  private OverrunBench() {}

  public static void main(String[] args) {
    Duration limit =
        Duration.ofMillis((long) (1000 * (args.length > 0 ? Double.parseDouble(args[0]) : 2)));
    Map<String, Supplier<LinearCode>> codes = new LinkedHashMap<>();
    codes.put("regular", () -> LinearCode.ofChecks("", LongCodes.regular(64_800)));
    codes.put("accumulating", () -> LinearCode.ofChecks("", LongCodes.accumulating(64_800)));
    codes.put("quasi-cyclic", () -> LinearCode.ofChecks("", LongCodes.quasiCyclic(10_000)));
    for (String spec : new String[] {"random:40000,20000,1", "bch:65535,65343", "rm:2,16"}) {
      codes.put(spec, () -> CodeSpec.parse(spec));
    }
    codes.keySet().removeIf(name -> args.length > 1 && !name.matches(args[1]));
    double worst = 0;
    for (var code : codes.entrySet()) {
      System.out.print(code.getKey() + ":");
      boolean stop = false;
      for (Method method : Methods.ALL) {
        if (args.length <= 2 || method.name().matches(args[2])) {
          stop = !stop;
          double late = overrun(code.getValue().get(), method, limit, stop);
          System.out.printf(" %s %.2f%s", method.name(), late, late > ALLOWED ? "!" : "");
          worst = Math.max(worst, late);
        }
      }
      System.out.println();
    }
    System.out.printf("worst overrun %.2f s, of %.1f s allowed%n", worst, ALLOWED);
  }

  /** Counts from before the request is made, as working out a default may take time too. */
  private static double overrun(LinearCode code, Method method, Duration limit, boolean byStop) {
    long start = System.nanoTime();
    Control control = new Control();
    if (byStop) {
      CompletableFuture.delayedExecutor(limit.toMillis(), TimeUnit.MILLISECONDS)
          .execute(control::stop);
    }
    try {
      Result result =
          Request.of(code, method, Map.of())
              .withLimits(new Limits(byStop ? Duration.ofHours(1) : limit, 0))
              .run(control, _ -> {});
      if (!code.counts(result.codeword())) {
        throw new AssertionError(method.name() + " gave no codeword");
      }
    } catch (BadInputException refused) {
      System.out.print(" (refused)");
    }
    return Math.max(0, (System.nanoTime() - start - limit.toNanos()) / 1e9);
  }
}
