package org.dmin.search.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.Times;

/**
 * Whole proofs by collisions beside enumeration: {@code ./check bench Collision [--both] CODE...}.
 * Enumeration is forecast from the same word, and with {@code --both} it is run too.
 */
public final class CollisionBench {
  private CollisionBench() {}

  public static void main(String[] args) {
    System.out.println(Programs.machine());
    // The preview compiles the sieve, and this the pair test.
    Request.of(CodeSpec.parse("random:156,78,2"), new Exact(), Map.of("engine", "collide")).run();
    boolean both = List.of(args).contains("--both");
    Stream.of(args).filter(arg -> !arg.equals("--both")).forEach(spec -> compare(spec, both));
  }

  private static void compare(String spec, boolean both) {
    LinearCode code = CodeSpec.parse(spec);
    Request request = Request.of(code, new Exact(), Map.of());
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
    double enumeration =
        both
            ? Request.of(code, new Exact(), Map.of("engine", "enumerate")).run().seconds()
            : Prover.of(code, Question.DISTANCE, Engines.ENUMERATE)
                .forecast(code.lowerBound().value(), result.upper(), request.threads())
                .seconds();
    System.out.printf(
        Locale.ROOT,
        "%s: %s in %.1f s (forecast %.1f s before, %.1f s halfway); enumeration %s %s: %.0f times%n"
            + "  %s%n",
        spec,
        result.interval(),
        result.seconds(),
        before,
        ends.isEmpty() ? before : ends.get(ends.size() / 2),
        both ? "took" : "would take",
        Times.describe(enumeration),
        enumeration / result.seconds(),
        result.lower().reason());
  }
}
