package org.dmin.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dmin.format.Entry;
import org.dmin.format.Sizes;
import org.dmin.format.binary.NumberGrid;
import org.dmin.format.binary.SparseArrays;
import org.dmin.format.binary.Variables;
import org.dmin.format.grid.Row;

/**
 * What Octave's "save" writes by default, even into a .mat: for each variable some "# key: value"
 * lines, then its rows, or "row column value" lines where it is sparse.
 */
public final class OctaveText {
  private static final Pattern KEY = Pattern.compile("[#%] (\\w++): (.{1,80})");

  private final Variables variables = new Variables("Octave variable");
  private final Map<String, String> keys = new HashMap<>();
  private final List<Line> body = new ArrayList<>();
  private int lastLine;

  private OctaveText() {}

  public static boolean recognises(List<Line> opening) {
    return opening.stream().anyMatch(line -> line.comment().contains("Created by Octave"))
        && opening.stream().anyMatch(line -> line.comment().startsWith("type: ", 2));
  }

  public static List<Entry> read(Text text) {
    OctaveText file = new OctaveText();
    text.lines().forEach(file::take);
    file.endVariable();
    return file.variables.entries();
  }

  private void take(Line line) {
    Matcher key = KEY.matcher(line.comment());
    if (key.matches()) {
      if (key.group(1).equals("name")) {
        endVariable();
      }
      keys.put(key.group(1), key.group(2));
      lastLine = line.number();
    } else if (!line.text().isEmpty()) {
      body.add(line);
      lastLine = line.number();
    }
  }

  private void endVariable() {
    String name = Line.shorten(keys.getOrDefault("name", ""), 63);
    String type = keys.getOrDefault("type", "");
    List<Line> lines = List.copyOf(body);
    if (type.endsWith("scalar") && lines.size() == 1) {
      variables.addScalar(name, Line.value(lines.getFirst().text()));
    } else if (type.matches("(global )?sparse (bool )?matrix")) {
      int rows = size("rows");
      int columns = size("columns");
      NumberGrid triples = grid(lines, size("nnz"), 3);
      variables.addSparse(
          name, rows, columns, () -> SparseArrays.ofTriples(rows, columns, triples));
    } else if (type.matches("(global )?(float |bool |u?int\\d+ )?matrix")) {
      if (keys.containsKey("rows")) {
        variables.addDense(name, grid(lines, size("rows"), size("columns")));
      } else if ("2".equals(keys.get("ndims")) && !lines.isEmpty()) {
        variables.addDense(name, byColumns(lines));
      }
    }
    keys.clear();
    body.clear();
  }

  /** Logical and integer matrices have a line of sizes, then a line for each value. */
  private NumberGrid byColumns(List<Line> lines) {
    NumberGrid sizes = grid(lines.subList(0, 1), 1, 2);
    int rows = (int) sizes.values().get(0, 0);
    int columns = (int) sizes.values().get(0, 1);
    if (rows < 0 || columns < 0) {
      throw lines.getFirst().fault(Line.quote(lines.getFirst().text()) + " is no pair of sizes");
    }
    requireCount(lines.size() - 1, (long) rows * columns);
    return new NumberGrid(rows, columns, (r, c) -> Line.value(lines.get(1 + c * rows + r).text()));
  }

  private NumberGrid grid(List<Line> lines, int rows, int columns) {
    requireCount(lines.size(), rows);
    List<Row> parsed = lines.stream().map(line -> Row.parse(line.number(), line.text())).toList();
    for (Row row : parsed) {
      if (row.width() != columns) {
        throw Line.fault(
            row.line(), "this row has " + Sizes.count(row.width(), "entry") + ", not " + columns);
      }
    }
    return new NumberGrid(rows, columns, (r, c) -> parsed.get(r).value(c));
  }

  private void requireCount(int found, long promised) {
    if (found != promised) {
      throw Line.fault(
          lastLine,
          "the header promises "
              + Sizes.count(promised, "line")
              + " of values and there are "
              + found
              + (found < promised ? "; the file seems cut short" : ""));
    }
  }

  private int size(String key) {
    String text = keys.getOrDefault(key, "");
    if (!text.matches("\\d{1,9}")) {
      throw Line.fault(lastLine, "the variable that ends here has no usable '# " + key + ":' line");
    }
    return Integer.parseInt(text);
  }
}
