package org.dmin.gf2;

import java.util.Arrays;

/**
 * The table kernels, each plain at first and on vectors once those are ready; see {@link WarmUp}.
 */
final class WarmingTableKernels implements TableKernels {
  private static final int ROWS = 64;

  /** From so many words on, a caller that polls every few hundred calls would be late. */
  private static final int LARGE_TABLE = 1 << 16;

  private final WarmUp<TableKernels> adding;
  private final WarmUp<TableKernels> sweeping;
  private final WarmUp<TableKernels> narrow;
  private final WarmUp<TableKernels> wide;

  WarmingTableKernels(TableKernels plain, TableKernels vector) {
    long[][] changing = sample(4 * ROWS, 2);
    long[] addend = {2, 0};
    adding =
        new WarmUp<>(
            plain, vector, (kernels, _) -> kernels.addWhereSet(changing, 4 * ROWS, 0, addend));
    long[][][] tables = {sample(2 * ROWS, 2), sample(2 * ROWS, 4), sample(2 * ROWS, 6)};
    long[] prefix = new long[6];
    sweeping =
        new WarmUp<>(
            plain,
            vector,
            (kernels, round) -> {
              for (long[][] table : tables) {
                int _ =
                    kernels.firstWithin(
                        table,
                        round % 8,
                        2 * ROWS,
                        prefix,
                        Math.min(130, 25 * table.length) + round % 8);
              }
            });
    int[] hits = new int[1];
    narrow =
        new WarmUp<>(
            plain,
            vector,
            (kernels, round) -> kernels.collide(tables[0], ROWS - 2 * (round % 8), 37, hits));
    wide =
        new WarmUp<>(
            plain,
            vector,
            (kernels, round) -> kernels.collide(tables[1], ROWS - 2 * (round % 8), 81, hits));
  }

  private static void heedCancellation(long[][] table, int rows) {
    if ((long) rows * table.length >= LARGE_TABLE) {
      Cancellation.check();
    }
  }

  private static long[][] sample(int rows, int words) {
    Rng rng = new Rng(0, words);
    long[][] table = TableKernels.newTable(rows, 64 * words);
    for (long[] column : table) {
      Arrays.setAll(column, _ -> rng.nextLong());
    }
    return table;
  }

  @Override
  public void addWhereSet(long[][] table, int rows, int bit, long[] addend) {
    heedCancellation(table, rows);
    adding.get().addWhereSet(table, rows, bit, addend);
  }

  @Override
  public int firstWithin(long[][] table, int from, int to, long[] prefix, int limit) {
    heedCancellation(table, to - from);
    return sweeping.get().firstWithin(table, from, to, prefix, limit);
  }

  @Override
  public int collide(long[][] table, int rows, int threshold, int[] hits) {
    return (table.length == 2 ? narrow : wide).get().collide(table, rows, threshold, hits);
  }
}
