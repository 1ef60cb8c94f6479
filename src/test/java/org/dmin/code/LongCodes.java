package org.dmin.code;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.family.Ensembles;

/** Sparse codes of any length, for tests and benchmarks. */
public final class LongCodes {
  private LongCodes() {}

  public static TannerGraph regular(int n) {
    return Ensembles.regular(n);
  }

  public static TannerGraph accumulating(int n) {
    return Ensembles.accumulating(n);
  }

  public static TannerGraph quasiCyclic(int z) {
    return Ensembles.quasiCyclic(z);
  }

  /** An unpadded alist, written without a dense matrix. */
  public static String alist(TannerGraph graph) {
    int[] columns = IntStream.range(0, graph.positions()).map(graph.columns()::weight).toArray();
    int[] rows = IntStream.range(0, graph.checks()).map(graph.rows()::weight).toArray();
    StringBuilder text = new StringBuilder(line(0, columns.length, rows.length));
    text.append(
        line(0, Arrays.stream(columns).max().orElse(0), Arrays.stream(rows).max().orElse(0)));
    text.append(line(0, columns)).append(line(0, rows));
    IntStream.range(0, columns.length).forEach(p -> text.append(line(1, graph.checksOf(p))));
    IntStream.range(0, rows.length).forEach(c -> text.append(line(1, graph.positionsOf(c))));
    return text.toString();
  }

  private static String line(int offset, int... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(number -> String.valueOf(number + offset))
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
