package org.dmin.run.study.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A pivot table for a terminal. Settings that do not fit side by side go into further blocks. */
public final class PivotText {
  private static final int WIDTH = 120;
  private static final String GAP = "  ";

  private PivotText() {}

  public static String of(Pivot pivot) {
    List<List<String>> groups =
        PivotColumn.groups(PivotColumn.of(pivot)).stream()
            .map(group -> lines(group, pivot))
            .toList();
    List<String> names = lines(PivotColumn.of(pivot).subList(0, 1), pivot);
    StringBuilder text = new StringBuilder();
    List<String> block = groups.getFirst();
    for (int i = 1; i < groups.size(); i++) {
      List<String> group = groups.get(i);
      if (i > 1 && block.getFirst().length() + group.getFirst().length() > WIDTH) {
        append(text, block).append('\n');
        block = names;
      }
      block = beside(block, group, " | ");
    }
    return append(text, block).toString();
  }

  /** A group's label, its headings and its rows, all equally wide. */
  private static List<String> lines(List<PivotColumn> group, Pivot pivot) {
    List<String> body =
        group.stream()
            .map(
                column ->
                    padded(
                        Stream.concat(
                                Stream.of(column.heading()),
                                pivot.rows().stream().map(column::text))
                            .toList(),
                        column.isText()))
            .reduce((left, right) -> beside(left, right, GAP))
            .orElseThrow();
    return padded(Stream.concat(Stream.of(group.getFirst().group()), body.stream()).toList(), true);
  }

  private static List<String> padded(List<String> cells, boolean toLeft) {
    int width = cells.stream().mapToInt(String::length).max().orElse(0);
    return cells.stream()
        .map(
            cell ->
                toLeft
                    ? cell + " ".repeat(width - cell.length())
                    : " ".repeat(width - cell.length()) + cell)
        .toList();
  }

  private static List<String> beside(List<String> left, List<String> right, String gap) {
    return IntStream.range(0, left.size()).mapToObj(i -> left.get(i) + gap + right.get(i)).toList();
  }

  private static StringBuilder append(StringBuilder text, List<String> lines) {
    lines.forEach(line -> text.append(line.stripTrailing()).append('\n'));
    return text;
  }
}
