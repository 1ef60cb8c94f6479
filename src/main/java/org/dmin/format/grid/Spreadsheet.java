package org.dmin.format.grid;

import java.util.List;
import java.util.regex.Pattern;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Caption;

/** Takes off the row of column numbers and the columns of row labels that spreadsheets add. */
final class Spreadsheet {
  /** A row of names whose first cell is empty or names an index. */
  private static final Pattern CORNER =
      Pattern.compile("(?i)(\"\"|\"?(index|idx|id|row|no\\.?|nr|#|unnamed: 0)\"?)? *[,;\\t].*");

  private Spreadsheet() {}

  /**
   * The entries alone. Shifts may count up by themselves, so where the table may hold shifts it
   * takes more evidence to call them labels.
   */
  static List<Row> strip(List<Row> table, Caption caption, boolean shifts, List<String> notes) {
    List<Row> rows = table;
    boolean suspect = !shifts || (ShiftTable.zeroBlocks(rows) > 0 && rows.size() > 4);
    boolean corner = CORNER.matcher(caption.nearest()).matches();
    if (rows.size() > 1) {
      Row first = rows.getFirst();
      boolean named = PlainLines.isWord(first.cell(0));
      Row numbers = named ? first.slice(1, first.width()) : first;
      boolean narrower = numbers.width() == rows.get(1).width() - 1;
      if (numbers.countsUp()
          && numbers.width() > 2
          && (suspect || narrower || (numbers.width() > 5 && ShiftTable.zeroBlocks(rows) > 0))) {
        notes.add("line " + first.line() + " numbers the columns and was skipped");
        rows = rows.subList(1, rows.size());
        corner = narrower;
      }
    }
    int labels = 0;
    while (allWords(rows, labels)) {
      labels++;
    }
    boolean indexed = (corner && labels == 0) || (suspect && rows.size() > 2);
    if (indexed && isIndex(rows, labels)) {
      labels++;
    }
    if (labels == 0) {
      return rows;
    }
    notes.add("the first column labels the rows and was skipped");
    int skipped = labels;
    return rows.stream().map(row -> row.slice(skipped, row.width())).toList();
  }

  private static boolean allWords(List<Row> rows, int column) {
    // One row gives no pattern: its word may as well be a damaged entry.
    return rows.size() > 1
        && rows.stream()
            .allMatch(row -> row.width() > column + 1 && PlainLines.isWord(row.cell(column)));
  }

  private static boolean isIndex(List<Row> rows, int column) {
    if (rows.stream().anyMatch(row -> row.width() <= column + 1)) {
      return false;
    }
    Row index = new Row(0);
    rows.forEach(row -> index.add(row.cell(column)));
    return index.countsUp();
  }
}
