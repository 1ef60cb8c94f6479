package org.dmin.cli.code;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.dmin.code.GraphProfile;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.jspecify.annotations.Nullable;

/**
 * What {@code info} says of the user's own checks.
 *
 * @param title H, H_X or H_Z
 * @param prefix what starts its fields' names: nothing, x or z
 */
record GraphFacts(String title, String prefix, TannerGraph graph, GraphProfile profile) {
  /** A dense matrix has too many different degrees to list in a line. */
  private static final int MOST_DEGREES = 16;

  /** One for a code that keeps its checks, two for a CSS code, else none. */
  static List<GraphFacts> of(LinearCode code) {
    return code.css()
        .map(
            css ->
                List.of(of("H_X", "x", css.checks(Pauli.X)), of("H_Z", "z", css.checks(Pauli.Z))))
        .or(() -> code.tannerGraph().map(graph -> List.of(of("H", "", graph))))
        .orElse(List.of());
  }

  private static GraphFacts of(String title, String prefix, TannerGraph graph) {
    return new GraphFacts(title, prefix, graph, GraphProfile.of(graph));
  }

  /** For JSON, or with each profile as one text for CSV. */
  Map<String, @Nullable Object> fields(boolean flat) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put(key("checks"), graph.checks());
    if (prefix.isEmpty()) {
      fields.put("punctured", graph.positions() - graph.length());
    }
    fields.put(
        key("columnDegrees"), flat ? list(profile.columnDegrees()) : profile.columnDegrees());
    fields.put(key("rowDegrees"), flat ? list(profile.rowDegrees()) : profile.rowDegrees());
    fields.put(key("girth"), profile.girth().isPresent() ? profile.girth().getAsInt() : null);
    return fields;
  }

  List<String> lines() {
    int punctured = graph.positions() - graph.length();
    List<String> lines = new ArrayList<>();
    lines.add(
        "  %-10s %d × %d with %d ones%s"
            .formatted(
                title,
                graph.checks(),
                graph.positions(),
                graph.edges(),
                punctured == 0 ? "" : "; " + punctured + " of the columns punctured"));
    lines.add("  columns    " + describe(profile.columnDegrees()));
    lines.add("  rows       " + describe(profile.rowDegrees()));
    lines.add(
        "  girth      "
            + (profile.girth().isPresent() ? profile.girth().getAsInt() : "none: no cycles"));
    return lines;
  }

  private String key(String name) {
    return prefix.isEmpty()
        ? name
        : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String describe(SortedMap<Integer, Integer> degrees) {
    if (degrees.isEmpty()) {
      return "none";
    }
    return degrees.size() > MOST_DEGREES
        ? "of degrees %d to %d; see --format json".formatted(degrees.firstKey(), degrees.lastKey())
        : list(degrees);
  }

  private static String list(SortedMap<Integer, Integer> degrees) {
    return degrees.entrySet().stream()
        .map(count -> count.getValue() + " of degree " + count.getKey())
        .collect(Collectors.joining(", "));
  }
}
