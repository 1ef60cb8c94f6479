package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.dmin.run.study.Setting;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.table.Pivot;
import org.dmin.run.study.table.PivotColumn;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The pivot table and its notes. */
final class PivotPage implements Page {
  /** A table with thousands of columns would stall the window. */
  private static final int SETTINGS_A_PAGE = 12;

  /** The widest type in the table, as study.css sets it. */
  private static final Font BOLD = Font.font(null, FontWeight.BOLD, 12);

  private static final double PADDING = 20;
  private static final double MOST_NOTES_HEIGHT = 120;

  private final TableView<Pivot.Row> table = StudyTables.dense("study-table", "Pivot table");
  private final ComboBox<Integer> page =
      Widgets.named(new ComboBox<>(), "study-table-page", "Settings shown");
  private final StringProperty notes = new SimpleStringProperty("");
  private final Set<PivotColumn.Kind> hidden = EnumSet.noneOf(PivotColumn.Kind.class);
  private final CheckBox settingsDown = new CheckBox("Settings as rows");
  private final VBox root;
  private @Nullable StudyPlan offered;
  private @Nullable StudyPlan plan;
  private List<String> headings = List.of();

  PivotPage(Runnable refresh) {
    page.setConverter(
        Widgets.shownAs(
            first ->
                "Settings "
                    + (first + 1)
                    + " to "
                    + Math.min(
                        first + SETTINGS_A_PAGE, plan == null ? 0 : plan.settings().size())));
    page.setOnAction(_ -> refresh.run());
    settingsDown.setId("study-settings-down");
    settingsDown.setOnAction(_ -> refresh.run());
    Label noteLabel = Widgets.note(notes, "hint");
    ScrollPane below = new ScrollPane(noteLabel);
    below.setFitToWidth(true);
    below.setMinHeight(0);
    below
        .prefViewportHeightProperty()
        .bind(Bindings.min(noteLabel.heightProperty().add(2), MOST_NOTES_HEIGHT));
    table.setPrefHeight(0);
    root =
        new VBox(
            6,
            Widgets.row(
                Widgets.styled(new Label("Show"), "hint"),
                toggle("Proven", refresh, PivotColumn.Kind.INTERVAL),
                toggle("Median", refresh, PivotColumn.Kind.MEDIAN),
                toggle("At best", refresh, PivotColumn.Kind.SHARE),
                toggle("Times", refresh, PivotColumn.Kind.SECONDS),
                toggle("Paper", refresh, PivotColumn.Kind.PUBLISHED, PivotColumn.Kind.REMARK),
                Widgets.spacer(),
                Widgets.shownWhen(
                    Widgets.styled(page, Styles.SMALL),
                    Bindings.size(page.getItems())
                        .greaterThan(1)
                        .and(settingsDown.selectedProperty().not())),
                settingsDown),
            Widgets.growing(table),
            Widgets.shownWhen(below, notes.isNotEmpty()));
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Function<StudyResults, Runnable> update() {
    Pivot.Layout layout = layout();
    return results -> {
      Pivot pivot = Pivot.of(results, layout);
      List<PivotColumn> columns = PivotColumn.of(pivot);
      String text = String.join("\n", pivot.notes());
      return () -> show(pivot, columns, text);
    };
  }

  /** A new study starts with the longer of its two lists down the page. */
  void offer(StudyPlan next) {
    if (offered == null || !next.continues(offered)) {
      settingsDown.setSelected(next.settings().size() > Math.max(2, next.study().codes().size()));
    }
    offered = next;
  }

  Pivot.Layout layout() {
    return new Pivot.Layout(settingsDown.isSelected(), Set.copyOf(hidden));
  }

  /** Hiding a kind of column lets more settings stand side by side. */
  private Node toggle(String name, Runnable refresh, PivotColumn.Kind... kinds) {
    CheckBox box = new CheckBox(name);
    box.setId("study-show-" + Parameter.text(kinds[0]));
    box.setSelected(true);
    box.setOnAction(
        _ -> {
          if (box.isSelected()) {
            hidden.removeAll(List.of(kinds));
          } else {
            hidden.addAll(List.of(kinds));
          }
          refresh.run();
        });
    return box;
  }

  private void show(Pivot pivot, List<PivotColumn> all, String text) {
    List<String> labels = pivot.plan().settings().stream().map(Setting::label).toList();
    if (!pivot.plan().equals(plan)) {
      plan = pivot.plan();
      headings = List.of();
      page.getItems()
          .setAll(
              IntStream.iterate(0, first -> first < labels.size(), first -> first + SETTINGS_A_PAGE)
                  .boxed()
                  .toList());
      page.setValue(0);
    }
    int first = Objects.requireNonNullElse(page.getValue(), 0);
    List<String> onPage = labels.subList(first, Math.min(labels.size(), first + SETTINGS_A_PAGE));
    List<PivotColumn> shown =
        all.stream()
            .filter(column -> column.group().isEmpty() || onPage.contains(column.group()))
            .toList();
    List<String> wanted = shown.stream().map(column -> column.group() + column.heading()).toList();
    if (!wanted.equals(headings)) {
      headings = wanted;
      table
          .getColumns()
          .setAll(
              PivotColumn.groups(shown).stream().flatMap(group -> columns(group, pivot)).toList());
    }
    StudyTables.refill(table, pivot.lines());
    notes.set(text);
  }

  private static Stream<TableColumn<Pivot.Row, Pivot.Row>> columns(
      List<PivotColumn> group, Pivot pivot) {
    List<TableColumn<Pivot.Row, Pivot.Row>> leaves =
        group.stream().map(column -> leaf(column, pivot)).toList();
    String label = group.getFirst().group();
    if (label.isEmpty()) {
      return leaves.stream();
    }
    double lacking = width(label) - leaves.stream().mapToDouble(TableColumn::getPrefWidth).sum();
    leaves.forEach(
        leaf -> leaf.setPrefWidth(leaf.getPrefWidth() + Math.max(0, lacking) / leaves.size()));
    TableColumn<Pivot.Row, Pivot.Row> parent = new TableColumn<>(label);
    parent.setReorderable(false);
    parent.getColumns().setAll(leaves);
    return Stream.of(parent);
  }

  private static TableColumn<Pivot.Row, Pivot.Row> leaf(PivotColumn column, Pivot pivot) {
    TableColumn<Pivot.Row, Pivot.Row> leaf = new TableColumn<>();
    Label heading = Widgets.styled(new Label(column.heading()), "tipped");
    if (!column.kind().help().isEmpty()) {
      heading.setTooltip(Widgets.tooltip(column.kind().help()));
    }
    leaf.setGraphic(heading);
    leaf.setReorderable(false);
    leaf.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
    leaf.setCellFactory(_ -> new ValueCell(column));
    leaf.setComparator(
        Comparator.<Pivot.Row>comparingDouble(
                row ->
                    column.value().apply(row).orElse(null) instanceof Number number
                        ? number.doubleValue()
                        : Double.MAX_VALUE)
            .thenComparing(column::text));
    leaf.setPrefWidth(Math.max(width(column.heading()), width(widestValue(column, pivot))));
    leaf.getStyleClass().add(column.isText() ? "words" : "figure");
    return leaf;
  }

  /** Columns keep their width while the table fills in, so this allows for values to come. */
  private static String widestValue(PivotColumn column, Pivot pivot) {
    String length =
        Integer.toString(pivot.rows().stream().mapToInt(row -> row.code().n()).max().orElse(0));
    return switch (column.kind()) {
      case NAME ->
          pivot.rows().stream()
              .map(row -> Wording.codeName(row.code().name()))
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      case SETTING ->
          pivot.plan().settings().stream()
              .map(Setting::label)
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      case INTERVAL -> "00 ≤ d ≤ " + length;
      case REMARK -> "heavier by 00";
      case SECONDS -> "000 ms";
      case NUMBER, BEST, MEDIAN, SHARE, PUBLISHED -> length;
    };
  }

  private static double width(String words) {
    Text text = new Text(words);
    text.setFont(BOLD);
    return PADDING + Math.ceil(text.getLayoutBounds().getWidth());
  }

  private static final class ValueCell extends TableCell<Pivot.Row, Pivot.Row> {
    private final PivotColumn column;

    ValueCell(PivotColumn column) {
      this.column = column;
      if (column.kind() == PivotColumn.Kind.PUBLISHED) {
        getStyleClass().add("published");
      }
    }

    @Override
    protected void updateItem(Pivot.@Nullable Row row, boolean empty) {
      super.updateItem(row, empty);
      String text = empty || row == null ? "" : column.text(row);
      setText(column.kind() == PivotColumn.Kind.NAME ? Wording.codeName(text) : text);
      getStyleClass().remove("leader");
      if (!empty && row != null && column.leads(row)) {
        getStyleClass().add("leader");
      }
    }
  }
}
