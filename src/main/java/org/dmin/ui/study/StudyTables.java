package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Widgets;

/** What the tables of the Study tab share. */
final class StudyTables {
  private static final double ROW_HEIGHT = 26;

  private StudyTables() {}

  static <T> TableView<T> dense(String id, String name) {
    TableView<T> table =
        Widgets.named(Widgets.styled(new TableView<T>(), Styles.DENSE, Styles.STRIPED), id, name);
    table.setFixedCellSize(ROW_HEIGHT);
    table.setPlaceholder(new Label("Nothing to show yet"));
    return table;
  }

  /** A column of numbers as text, which sorts by value; empty cells come last. */
  static <T> TableColumn<T, String> number(String title, double width, Function<T, String> text) {
    TableColumn<T, String> column = Columns.number(title, width, text);
    column.setComparator(
        Comparator.comparingDouble(
            cell -> cell.isEmpty() ? Double.MAX_VALUE : Double.parseDouble(cell)));
    return column;
  }

  /** Replaces the rows and keeps the order that the user chose, and the place of the selection. */
  static <T> void refill(TableView<T> table, List<T> rows) {
    int selected = table.getSelectionModel().getSelectedIndex();
    table.getItems().setAll(rows);
    table.sort();
    table.getSelectionModel().select(selected);
  }
}
