package org.dmin.search.impulse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.dmin.Shared;
import org.dmin.code.LinearCode;
import org.dmin.format.CodeSource;
import org.dmin.format.ReadOptions;
import org.dmin.run.Methods;
import org.dmin.run.study.Preset;
import org.dmin.run.study.StudyCode;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;

/**
 * The median weight that {@code mim} reaches with each decoder in equal time, and {@code auto}
 * beside them; then the time that {@code auto} takes to weight 62 on AR4JA. Arguments: the seconds
 * of a run (1), and the number of seeds (3).
 */
public final class DecoderBench {
  private static final List<String> DECODERS = List.of("osd", "min-sum", "sum-product");
  private static final String AR4JA = "files/aff3ct_AR4JA_4096_8192.qc";

  private DecoderBench() {}

  public static void main(String[] args) {
    Limits limits =
        new Limits(
            Duration.ofMillis((long) (1000 * (args.length > 0 ? Double.parseDouble(args[0]) : 1))),
            0);
    int seeds = args.length > 1 ? Integer.parseInt(args[1]) : 3;
    Limits target = new Limits(Limits.DEFAULT_TIME, 62);
    // First, so that the first seed pays for the compiler as a user would.
    System.out.print("auto on AR4JA, a new copy for each seed:");
    for (long seed = 1; seed <= 2L * seeds; seed++) {
      Result result = auto(open(AR4JA)).withSeed(seed).withLimits(target).run();
      System.out.printf(" %d in %.2f s;", result.upper(), result.secondsToBest());
    }
    List<LinearCode> codes = new ArrayList<>();
    Preset.named("decoders").orElseThrow().study().codes().stream()
        .map(StudyCode::code)
        .forEach(codes::add);
    for (String file :
        List.of("ldpc/N1944_R12.qc", "files/aff3ct_10GBPS-ETHERNET_1723_2048.alist", AR4JA)) {
      codes.add(open(file));
    }
    System.out.printf("%n%-56s %s, auto%n", "median weight", String.join(", ", DECODERS));
    for (LinearCode code : codes) {
      System.out.printf("%-56s", code);
      for (String decoder : DECODERS) {
        Request request = Request.of(code, new MultipleImpulse(), Map.of("decoder", decoder));
        System.out.printf(" %5d", median(seeds, request.withLimits(limits)::withSeed));
      }
      System.out.printf(" %5d%n", median(seeds, auto(code).withLimits(limits)::withSeed));
    }
  }

  private static Request auto(LinearCode code) {
    return Request.of(code, Methods.named("auto"), Map.of());
  }

  private static LinearCode open(String name) {
    Path file = Shared.path(name).toAbsolutePath();
    return CodeSource.open(file.getFileName().toString(), ReadOptions.DEFAULT, file.getParent())
        .code();
  }

  private static int median(int seeds, LongFunction<Request> request) {
    return LongStream.rangeClosed(1, seeds)
        .mapToInt(seed -> request.apply(seed).run().upper())
        .sorted()
        .toArray()[seeds / 2];
  }
}
