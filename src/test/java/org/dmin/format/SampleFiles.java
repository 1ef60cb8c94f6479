package org.dmin.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;

/** Generates {@code sample-codes/}; {@code ./check bench Samples} writes the files again. */
final class SampleFiles {
  static final Path FOLDER = Path.of("sample-codes");

  private SampleFiles() {}

  static Map<String, byte[]> generate() {
    Map<String, String> texts = new LinkedHashMap<>();
    texts.put(
        "hamming-7-4.txt",
        "# The [7, 4, 3] Hamming code, as a generator matrix\n" + generator("hamming:3"));
    texts.put("hamming-15-11-H.csv", spreadsheet(CodeSpec.parse("hamming:4").parityCheck()));
    texts.put("reed-muller-32-16.m", matlab(generator("rm:2,5")));
    texts.put(
        "bch-31-family.txt",
        Stream.of(3, 5, 7, 11).map(SampleFiles::bch31).collect(Collectors.joining("\n")));
    texts.put(
        "double-circulant-60-30.gen",
        "30 60 2\n" + Matrices.text(generator("qdc:29"), "", " ", "\n"));
    texts.put("tanner-155-64.qc", tanner());
    texts.put("protograph-155-62.qc", protograph());
    texts.put("base-graph-224-96.csv", baseGraph());
    texts.put(
        "low-weight-200.txt",
        "# n\n"
            + "200\n"
            + "# seed\n"
            + "1\n"
            + "# H^transpose (one column of H a line; the identity part is omitted)\n"
            + Matrices.random(new Random(1), 100, 100));
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
    files.put(
        "golay-24-12.g", Matrices.bytes(OutputFormat.GAP, generator("golay:24"), Role.GENERATOR));
    files.put(
        "qr-47-24.magma", Matrices.bytes(OutputFormat.MAGMA, generator("qr:47"), Role.GENERATOR));
    files.put(
        "bch-63-36.npy", Matrices.bytes(OutputFormat.NPY, generator("bch:63,36"), Role.GENERATOR));
    files.put(
        "gallager-96.alist",
        Matrices.bytes(
            OutputFormat.ALIST, Matrices.gallager(new Random(1), 96), Role.PARITY_CHECK));
    files.put(
        "product-64-16.mtx",
        Matrices.bytes(OutputFormat.MTX, product(CodeSpec.parse("rm:1,3")), Role.PARITY_CHECK));
    return files;
  }

  private static BitMatrix generator(String spec) {
    return CodeSpec.parse(spec).generator();
  }

  private static String bch31(int designed) {
    LinearCode code = CodeSpec.parse("bch:31,d=" + designed);
    return "31," + code.k() + "," + designed + "\n" + code.generator();
  }

  private static String spreadsheet(BitMatrix h) {
    StringBuilder csv = new StringBuilder("row");
    IntStream.range(0, h.columns()).forEach(c -> csv.append(",x").append(c));
    List<String> rows = Matrices.text(h, "", ",", "\n").lines().toList();
    IntStream.range(0, h.rows())
        .forEach(r -> csv.append('\n').append(r + 1).append(',').append(rows.get(r)));
    return csv + "\n";
  }

  private static String matlab(BitMatrix g) {
    List<BitVector> rows =
        new ArrayList<>(IntStream.range(0, g.rows()).mapToObj(g::vector).toList());
    rows.add(g.vector(0).plus(g.vector(1)));
    rows.add(BitVector.ofPositions(g.columns()));
    return "% RM(2, 5). Row 17 is the sum of the first two, and row 18 is zero.\nG = [\n"
        + Matrices.text(BitMatrix.of(g.columns(), rows), "  ", " ", ";\n")
        + "];\n";
  }

  /** Block (i, j) is shifted by 5^i 2^j modulo 31. */
  private static String tanner() {
    return "# block columns, block rows, Z; then the shifts\n5 3 31\n"
        + IntStream.of(1, 5, 25)
            .mapToObj(
                b ->
                    IntStream.range(0, 5)
                        .mapToObj(j -> String.valueOf((b << j) % 31))
                        .collect(Collectors.joining(" ", "", "\n")))
            .collect(Collectors.joining());
  }

  /** An accumulate-repeat-jagged-accumulate protograph, with a random shift for each edge. */
  private static String protograph() {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "# block columns, block rows, Z; the shifts; then 0 for a block column that is not"
                + " sent\n"
                + "5 3 31\n");
    for (int[] edges : new int[][] {{0, 0, 1, 0, 2}, {1, 1, 0, 1, 3}, {1, 2, 0, 2, 1}}) {
      text.append(
          Arrays.stream(edges)
              .mapToObj(count -> count == 0 ? "-1" : shifts(random, count, 31, "+"))
              .collect(Collectors.joining(" ", "", "\n")));
    }
    return text + "\n1 1 1 1 0\n";
  }

  private static String shifts(Random random, int count, int bound, String separator) {
    return IntStream.generate(() -> random.nextInt(bound))
        .distinct()
        .limit(count)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(separator));
  }

  /** Four rows with a double diagonal, then rows that each add one parity column, as in 5G. */
  private static String baseGraph() {
    int[][] rows = {
      {0, 1, 2, 3, 5, 6, 7}, {0, 2, 3, 4, 5, 7, 8}, {0, 1, 3, 4, 6, 8, 9}, {1, 2, 4, 5, 6, 9},
      {0, 1, 7, 10}, {0, 3, 5, 8, 11}, {1, 2, 4, 9, 12}, {0, 1, 6, 13}
    };
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            """
            # A small graph with random shifts, laid out as 3GPP's tables are. Z = 16
            Row index;Column index;Set index;;;;;;;
            ;;0;1;2;3;4;5;6;7
            """);
    for (int r = 0; r < rows.length; r++) {
      for (int c : rows[r]) {
        boolean fixed = c >= 6 && (r < 4 || c == 6 + r);
        text.append(c == rows[r][0] ? r + ";" : ";")
            .append(c)
            .append(
                fixed
                    ? (r == 2 && c == 6 ? ";1" : ";0").repeat(8)
                    : ";" + shifts(random, 8, 208, ";"))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** Checks on every row of a square, and on the columns of an information set. */
  private static BitMatrix product(LinearCode factor) {
    int n = factor.n();
    BitMatrix h = factor.parityCheck();
    List<BitVector> checks = new ArrayList<>();
    for (int r = 0; r < h.rows(); r++) {
      int[] ones = h.vector(r).positions();
      IntStream.range(0, n)
          .forEach(
              i ->
                  checks.add(
                      BitVector.ofPositions(
                          n * n, Arrays.stream(ones).map(j -> i * n + j).toArray())));
      Arrays.stream(factor.informationSet())
          .forEach(
              j ->
                  checks.add(
                      BitVector.ofPositions(
                          n * n, Arrays.stream(ones).map(i -> i * n + j).toArray())));
    }
    return BitMatrix.of(n * n, checks);
  }
}
