package org.dmin.run.study.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.dmin.run.Latex;
import org.dmin.run.study.Study;

/** A pivot table as LaTeX that needs no package. A wide or long table becomes several. */
public final class PivotLatex {
  private static final int MOST_COLUMNS = 11;
  private static final int MOST_ROWS = 40;

  private PivotLatex() {}

  public static void write(Writer out, Pivot pivot) throws IOException {
    Study study = pivot.plan().study();
    List<List<List<PivotColumn>>> parts = parts(PivotColumn.groups(PivotColumn.of(pivot)));
    String caption =
        Latex.escape(study.title())
            + ". Seeds: "
            + study.seeds().count()
            + ". ``At best'' is the share of a setting's runs that reached its best weight; times"
            + " are medians.";
    List<List<Pivot.Row>> pages =
        pivot.lines().stream().gather(Gatherers.windowFixed(MOST_ROWS)).toList();
    for (List<List<PivotColumn>> part : parts) {
      for (List<Pivot.Row> page : pages) {
        out.write(
            "\\begin{table}[htbp]\n"
                + "\\centering\\footnotesize\\setlength{\\tabcolsep}{3pt}\n"
                + "\\caption{"
                + caption
                + "}\n");
        tabular(out, part, page);
        out.write("\\end{table}\n");
        caption = Latex.escape(study.title()) + ", continued.";
      }
    }
    for (String note : pivot.notes()) {
      out.write("\n\\noindent{\\footnotesize " + Latex.escape(note) + "\\par}\n");
    }
  }

  /** Shares the groups out among tables; each further one repeats the code's name. */
  private static List<List<List<PivotColumn>>> parts(List<List<PivotColumn>> groups) {
    List<List<List<PivotColumn>>> parts = new ArrayList<>();
    parts.add(new ArrayList<>(groups.subList(0, 1)));
    for (List<PivotColumn> group : groups.subList(1, groups.size())) {
      if (parts.getLast().size() > 1
          && parts.getLast().stream().mapToInt(List::size).sum() + group.size() > MOST_COLUMNS) {
        parts.add(new ArrayList<>(List.of(groups.getFirst().subList(0, 1))));
      }
      parts.getLast().add(group);
    }
    return parts;
  }

  private static void tabular(Writer out, List<List<PivotColumn>> groups, List<Pivot.Row> rows)
      throws IOException {
    List<PivotColumn> columns = groups.stream().flatMap(List::stream).toList();
    out.write(
        "\\begin{tabular}{"
            + groups.stream()
                .map(
                    group ->
                        group.stream()
                            .map(c -> c.isText() ? "l" : "r")
                            .collect(Collectors.joining()))
                .collect(Collectors.joining("|"))
            + "}\n\\hline\n");
    if (columns.stream().anyMatch(column -> !column.group().isEmpty())) {
      out.write(
          line(
              groups.stream()
                  .map(
                      group ->
                          "\\multicolumn{"
                              + group.size()
                              + "}{c}{"
                              + Latex.escape(group.getFirst().group())
                              + "}")));
    }
    out.write(line(columns.stream().map(column -> Latex.escape(column.heading()))) + "\\hline\n");
    for (Pivot.Row row : rows) {
      out.write(line(columns.stream().map(column -> cell(column, row))));
    }
    out.write("\\hline\n\\end{tabular}\n");
  }

  private static String cell(PivotColumn column, Pivot.Row row) {
    String text = column.text(row);
    if (column.kind() == PivotColumn.Kind.INTERVAL && !text.isEmpty()) {
      return "$" + text.replace("≤", "\\le") + "$";
    }
    return column.leads(row) ? "\\textbf{" + text + "}" : Latex.escape(text);
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
