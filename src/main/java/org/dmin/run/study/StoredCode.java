package org.dmin.run.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.PositionList;
import org.dmin.code.TannerGraph;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.run.Json;

/**
 * A code as it was given, as one JSON object. Study files, cluster plans, checkpoints and the
 * history all hold this form; docs/studies.md describes it.
 */
public final class StoredCode {
  /** The fields that tell the kinds of code apart. */
  static final List<String> KINDS = List.of("generator", "parityCheck", "checks", "xChecks");

  /** Longer rows are written in hex, at a quarter of the size. */
  private static final int LONGEST_IN_BITS = 256;

  /** A few bytes of ranges can stand for many ones. */
  private static final int MOST_ONES = 8 * TannerGraph.MAX_EDGES;

  private static final String HEX = "0x";

  private StoredCode() {}

  /** One line of JSON. */
  public static String text(LinearCode code) {
    return Json.line(fields(code));
  }

  /** Takes back {@link #text}, with the same {@link LinearCode#digest}. */
  public static LinearCode parse(String text) {
    return read(Placed.parse(text));
  }

  /** Whether it is stored by its own checks, which version 1 of any format cannot hold. */
  public static boolean keepsChecks(LinearCode code) {
    return code.tannerGraph().isPresent() || code.css().isPresent();
  }

  static Map<String, Object> fields(LinearCode code) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", code.name());
    if (code.css().isPresent()) {
      putCss(fields, code.css().get());
    } else if (code.tannerGraph().isPresent()) {
      putGraph(fields, code.tannerGraph().get());
      code.logicals().ifPresent(side -> fields.put("stabilisers", checks(side.stabilisers())));
    } else {
      putMatrix(fields, code);
    }
    return fields;
  }

  static LinearCode read(Placed entry) {
    if (entry.find("xChecks").isPresent()) {
      return css(entry);
    }
    if (entry.find("stabilisers").isPresent()) {
      return side(entry);
    }
    return entry.find("checks").isPresent() ? sparse(entry) : dense(entry);
  }

  private static void putCss(Map<String, Object> fields, CssCode css) {
    fields.put("columns", css.n());
    fields.put("xChecks", checks(css.checks(Pauli.X)));
    fields.put("zChecks", checks(css.checks(Pauli.Z)));
    Claim claim = css.claim();
    if (!claim.equals(Claim.NONE)) {
      fields.put("claim", new TreeMap<>(Map.of("d", claim.d(), "x", claim.x(), "z", claim.z())));
    }
  }

  private static LinearCode css(Placed entry) {
    entry.allowOnly("name", "columns", "xChecks", "zChecks", "claim");
    String name = entry.get("name").text();
    TannerGraph hx = graph(entry, "xChecks");
    TannerGraph hz = graph(entry, "zChecks");
    Claim claim = entry.find("claim").map(StoredCode::claim).orElse(Claim.NONE);
    return entry.checked(() -> CssCode.of(name, hx, hz, claim));
  }

  private static Claim claim(Placed claim) {
    claim.allowOnly("d", "x", "z");
    return new Claim(claimed(claim, "d"), claimed(claim, "x"), claimed(claim, "z"));
  }

  private static int claimed(Placed claim, String field) {
    return claim.find(field).map(d -> (int) d.whole(0, Integer.MAX_VALUE)).orElse(0);
  }

  private static LinearCode side(Placed entry) {
    entry.allowOnly("name", "columns", "checks", "stabilisers");
    String name = entry.get("name").text();
    TannerGraph checks = graph(entry, "checks");
    TannerGraph stabilisers = graph(entry, "stabilisers");
    return entry.checked(
        () -> CssCode.of(name, stabilisers, checks).css().orElseThrow().side(Pauli.X).named(name));
  }

  private static void putGraph(Map<String, Object> fields, TannerGraph graph) {
    fields.put("columns", graph.positions());
    if (graph.length() < graph.positions()) {
      fields.put("puncture", PositionList.of(graph.puncturedPositions()).toString());
    }
    fields.put("checks", checks(graph));
  }

  private static LinearCode sparse(Placed entry) {
    entry.allowOnly("name", "columns", "puncture", "checks");
    String name = entry.get("name").text();
    TannerGraph graph = graph(entry, "checks");
    int[] punctured =
        entry
            .find("puncture")
            .map(list -> list.as(text -> PositionList.parse(text).below(graph.positions())))
            .orElse(new int[0]);
    return entry.checked(() -> LinearCode.ofChecks(name, graph.punctured(punctured)));
  }

  /** Each check as a list of positions, or in hex where it is dense. */
  private static List<String> checks(TannerGraph graph) {
    int columns = graph.positions();
    return IntStream.range(0, graph.checks())
        .mapToObj(graph::positionsOf)
        .map(
            ones ->
                ones.length > Math.max(32, columns / 16)
                    ? hex(BitVector.ofPositions(columns, ones))
                    : PositionList.of(ones).toString())
        .toList();
  }

  private static TannerGraph graph(Placed entry, String field) {
    int columns = (int) entry.get("columns").whole(1, LinearCode.MAX_LENGTH);
    List<Placed> rows = entry.get(field).items();
    int[][] checks = new int[rows.size()][];
    long edges = 0;
    for (int c = 0; c < checks.length; c++) {
      checks[c] =
          rows.get(c)
              .as(
                  text ->
                      text.startsWith(HEX)
                          ? row(text, columns).positions()
                          : PositionList.parse(text).below(columns));
      edges += checks[c].length;
      if (edges > MOST_ONES) {
        throw rows.get(c).refusal("the checks have more than " + MOST_ONES + " ones");
      }
    }
    return TannerGraph.of(columns, checks);
  }

  /** The generator or the parity-check matrix, whichever has fewer rows. */
  private static void putMatrix(Map<String, Object> fields, LinearCode code) {
    boolean generator = 2 * code.k() <= code.n() || code.k() == code.n();
    BitMatrix matrix = generator ? code.generator() : code.parityCheck();
    fields.put("n", code.n());
    fields.put(
        generator ? "generator" : "parityCheck",
        IntStream.range(0, matrix.rows())
            .mapToObj(matrix::vector)
            .map(row -> code.n() <= LONGEST_IN_BITS ? row.toString() : hex(row))
            .toList());
  }

  private static LinearCode dense(Placed entry) {
    boolean generator = entry.find("generator").isPresent();
    String field = generator ? "generator" : "parityCheck";
    entry.allowOnly("name", "n", field);
    String name = entry.get("name").text();
    List<Placed> rows = entry.get(field).list();
    String first = rows.getFirst().text();
    int n =
        first.startsWith(HEX) || entry.find("n").isPresent()
            ? (int) entry.get("n").whole(1, LinearCode.MAX_LENGTH)
            : entry.checked(() -> LinearCode.checkLength(first.length()));
    BitMatrix matrix =
        BitMatrix.of(n, rows.stream().map(row -> row.as(text -> row(text, n))).toList());
    return entry.checked(
        () ->
            generator
                ? LinearCode.ofGenerator(name, matrix)
                : LinearCode.ofNullSpace(name, matrix));
  }

  private static String hex(BitVector row) {
    byte[] bytes = BitSet.valueOf(row.toWords()).toByteArray();
    return HEX + HexFormat.of().formatHex(Arrays.copyOf(bytes, Math.ceilDiv(row.length(), 8)));
  }

  private static BitVector row(String text, int n) {
    boolean hex = text.startsWith(HEX);
    int length = hex ? 2 * Math.ceilDiv(n, 8) : n;
    String digits = text.substring(hex ? HEX.length() : 0);
    if (digits.length() != length || !digits.matches(hex ? "\\p{XDigit}*+" : "[01]*+")) {
      throw new BadInputException(
          "a row must have " + length + (hex ? " hex digits" : " characters 0 or 1"));
    }
    return hex
        ? BitVector.ofWords(n, BitSet.valueOf(HexFormat.of().parseHex(digits)).toLongArray())
        : BitVector.parse(digits);
  }
}
