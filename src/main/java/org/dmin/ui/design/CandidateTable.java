package org.dmin.ui.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.dmin.design.Candidate;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.importing.MatrixDialogs;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The best candidates, and what can be done with one. */
final class CandidateTable extends VBox {
  private final TableView<Candidate> table = new TableView<>();
  private final ObservableValue<Optional<Candidate>> selected =
      table.getSelectionModel().selectedItemProperty().map(Optional::of).orElse(Optional.empty());

  CandidateTable(Ui ui, BestCodeModel model) {
    Widgets.named(Widgets.styled(table, Styles.DENSE), "design-candidates", "The best candidates");
    List<TableColumn<Candidate, String>> columns =
        List.of(
            Columns.text("Distance", 90, Candidate::interval),
            Columns.number(
                "Lightest words",
                110,
                c ->
                    c.lightestWords().isPresent()
                        ? Wording.grouped(c.lightestWords().getAsLong())
                        : ""),
            Columns.text("From", 160, c -> c.family().title()),
            Columns.text("Spec", 200, Candidate::spec));
    PursuitPage.fill(table, columns);
    table.setRowFactory(
        _ -> {
          TableRow<Candidate> row = new TableRow<>();
          row.setOnMouseClicked(
              click -> {
                if (click.getClickCount() == 2 && !row.isEmpty()) {
                  model.open(row.getItem());
                }
              });
          return row;
        });
    table.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.ENTER) {
            selected.getValue().ifPresent(model::open);
          }
        });
    Button csv =
        Widgets.flatButton("CSV…", Feather.DOWNLOAD, "Export this table", model::exportCandidates);
    csv.setId("design-csv");
    getChildren()
        .addAll(
            Widgets.row(
                Widgets.heading("Candidates"),
                Widgets.spacer(),
                action(
                    "open",
                    "Open",
                    Feather.EXTERNAL_LINK,
                    "Work on this code in the workbench",
                    model::open),
                action(
                    "copy",
                    "Copy spec",
                    Feather.COPY,
                    "Copy the text that rebuilds this code",
                    c -> ui.copy("the spec", c.spec())),
                action(
                    "matrix",
                    "Matrix…",
                    Feather.GRID,
                    "Export this code's generator or parity-check matrix",
                    c ->
                        MatrixDialogs.export(
                            getScene().getWindow(),
                            c.code(),
                            file -> ui.dialogs().inform("Saved " + file))),
                csv),
            table);
  }

  ObservableValue<Optional<Candidate>> selected() {
    return selected;
  }

  /** The selection stays on the best, unless the user has moved it. */
  void show(List<Candidate> candidates) {
    if (!candidates.equals(table.getItems())) {
      int kept =
          table.getSelectionModel().getSelectedIndex() > 0
              ? selected.getValue().map(candidates::indexOf).orElse(0)
              : 0;
      table.getItems().setAll(candidates);
      table.getSelectionModel().clearAndSelect(Math.max(0, kept));
    }
  }

  private Button action(
      String id, String text, Ikon icon, String help, Consumer<Candidate> action) {
    Button button =
        Widgets.flatButton(text, icon, help, () -> selected.getValue().ifPresent(action));
    button.setId("design-" + id);
    button.disableProperty().bind(selected.map(Optional::isEmpty));
    return button;
  }
}
