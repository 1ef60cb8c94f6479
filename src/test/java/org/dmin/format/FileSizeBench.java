package org.dmin.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;

/** Opens large generated files: the time to parse each, and the time to reduce it to its code. */
public final class FileSizeBench {
  private FileSizeBench() {}

  public static void main(String[] args) throws IOException {
    System.out.printf(
        Locale.ROOT,
        "heap limit %d MiB; CPU seconds%n%-24s %7s %8s %6s %6s%n",
        Runtime.getRuntime().maxMemory() >> 20,
        "file",
        "n",
        "MB",
        "parse",
        "rank");
    for (int z : new int[] {51, 512, 3276}) {
      measure("shift table", shiftTable(z));
    }
    for (int n : new int[] {1026, 10_260, 64_800}) {
      measure(
          "alist, (3, 6)",
          Matrices.bytes(
              OutputFormat.ALIST, Matrices.gallager(new Random(1), n), Role.PARITY_CHECK));
    }
    for (int n : new int[] {1024, 10_240}) {
      BitMatrix dense = Matrices.random(new Random(1), n / 2, n);
      for (OutputFormat format : List.of(OutputFormat.BITS, OutputFormat.CSV, OutputFormat.NPY)) {
        measure(format.title(), Matrices.bytes(format, dense, Role.GENERATOR));
      }
    }
  }

  /** 12 × 20 blocks, about a quarter of them circulants. */
  private static byte[] shiftTable(int z) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("20 12 " + z + "\n");
    for (int i = 0; i < 240; i++) {
      text.append(i % 20 % 12 == i / 20 || random.nextInt(5) == 0 ? random.nextInt(z) : -1)
          .append(i % 20 == 19 ? '\n' : ' ');
    }
    return text.toString().getBytes(UTF_8);
  }

  private static void measure(String name, byte[] file) {
    try {
      double start = seconds();
      Reading reading = Matrices.read(file);
      double parsed = seconds();
      int n = reading.open().code().n();
      System.out.printf(
          Locale.ROOT,
          "%-24s %7d %8.3f %6.2f %6.2f%n",
          name,
          n,
          file.length / 1e6,
          parsed - start,
          seconds() - parsed);
    } catch (OutOfMemoryError e) {
      System.out.printf(Locale.ROOT, "%-24s needs a larger heap%n", name);
    }
  }

  private static double seconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
