package org.dmin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dmin.code.LongCodes;
import org.dmin.code.TannerGraph;

/**
 * Times {@code info} on alists of 64,800 columns, as a new process with a heap of 512 MB. The
 * arguments are this dmin's launcher and, to compare with, another's, which gets its usual heap.
 */
public final class LongInfoBench {
  private static final int COLUMNS = 64_800;
  private static final int REPEATS = 3;

  private LongInfoBench() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    String launcher = args.length > 0 ? args[0] : "./dmin";
    for (String kind : List.of("regular", "accumulating")) {
      TannerGraph graph =
          kind.equals("regular") ? LongCodes.regular(COLUMNS) : LongCodes.accumulating(COLUMNS);
      Path file = Files.createTempFile(kind, ".alist");
      try {
        Files.writeString(file, LongCodes.alist(graph));
        double own = seconds(launcher, "-Xmx512m", file);
        System.out.printf("%-13s %.2f s", kind, own);
        if (args.length > 1) {
          double other = seconds(args[1], "", file);
          System.out.printf(", the other %.2f s: %.1f times as fast", other, other / own);
        }
        System.out.println();
      } finally {
        Files.delete(file);
      }
    }
  }

  /** The median. */
  private static double seconds(String launcher, String heap, Path file)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      ProcessBuilder info =
          new ProcessBuilder(launcher, "info", file.toString())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD);
      info.environment().put("DMIN_JAVA_OPTS", heap);
      long start = System.nanoTime();
      int status = info.start().waitFor();
      if (status != 0) {
        throw new IllegalStateException(launcher + " info ended with status " + status);
      }
      times.add((System.nanoTime() - start) / 1e9);
    }
    return times.stream().sorted().toList().get(REPEATS / 2);
  }
}
