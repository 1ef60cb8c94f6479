package org.dmin.ui.word;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dmin.chart.tanner.TannerPiece;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.dmin.search.LightestWords;
import org.dmin.search.Times;
import org.dmin.ui.common.Columns;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/**
 * The main run's lightest word as positions and as bits, beside its other light words and the
 * counts by weight.
 */
public final class CodewordView extends StackPane {
  /** A text area lays out all its text at once. Copy always takes the whole word. */
  private static final int MOST_SHOWN = 6000;

  private final Ui ui;
  private final Label title = Widgets.styled(new Label(), "chart-title");
  private final TextArea positions = area("positions", "Positions of the ones");
  private final TextArea bits = area("bits", "Bits of the codeword");
  private final TableView<BitVector> words =
      Widgets.named(Widgets.styled(new TableView<>(), Styles.DENSE), "words", "Lightest words");
  private final TableView<WordList.Count> counts =
      Widgets.named(Widgets.styled(new TableView<>(), Styles.DENSE), "counts", "Counts by weight");
  private final TableColumn<WordList.Count, String> all =
      Columns.number("In the code", 110, count -> count.all().map(Wording::grouped).orElse(""));
  private final Label wordsHeading = Widgets.heading("");
  private final StringProperty figures = new SimpleStringProperty("");
  private final BooleanProperty filled = new SimpleBooleanProperty();
  private final ToggleButton drawn = Widgets.styled(new ToggleButton("Tanner graph"), Styles.SMALL);
  private final TannerPane tanner;
  private @Nullable WordList shownList;

  public CodewordView(Ui ui, ShownRuns shown, ObservableValue<Boolean> visible) {
    this.ui = ui;
    tanner = new TannerPane(ui);
    Widgets.named(drawn, "word-graph", "Show the word on the Tanner graph");
    drawn.setMinWidth(USE_PREF_SIZE);
    drawn.managedProperty().bind(drawn.visibleProperty());
    drawn.setOnAction(_ -> showWord(selectedWord()));
    HBox content =
        Widgets.styled(
            new HBox(
                14,
                Widgets.growing(wordPane()),
                wordsPane(),
                Widgets.shownWhen(countsPane(), drawn.selectedProperty().not())),
            "tab-body");
    getChildren()
        .addAll(
            Widgets.shownWhen(content, filled),
            Widgets.shownWhen(
                Widgets.emptyState(
                    Feather.HASH,
                    "Run a search, or select a run in the table,\n"
                        + "to see the lightest codewords that it found."),
                filled.not()));
    words
        .getSelectionModel()
        .selectedItemProperty()
        .subscribe(
            (_, word) -> {
              if (word != null) {
                showWord(word);
              }
            });
    Widgets.whileVisible(
        visible, shown.shown(), runs -> show(runs.main().filter(run -> run.word().isPresent())));
  }

  private void show(Optional<RunSnapshot> run) {
    filled.set(run.isPresent());
    figures.set(run.map(CodewordView::describe).orElse(""));
    run.map(WordList::of)
        .filter(next -> !next.equals(shownList))
        .ifPresent(
            next -> {
              if (shownList == null || !shownList.code().name().equals(next.code().name())) {
                drawn.setSelected(isSparse(next.code()));
              }
              drawn.setVisible(TannerPiece.suits(next.code()));
              drawn.setSelected(drawn.isSelected() && drawn.isVisible());
              shownList = next;
              wordsHeading.setText(
                  Wording.count(next.words().size(), "word").toUpperCase(Locale.ROOT) + " KEPT");
              words.getItems().setAll(next.words());
              words.getSelectionModel().clearAndSelect(0);
              words.scrollTo(0);
              counts.getItems().setAll(next.counts());
              all.setVisible(next.hasDistribution());
              showWord(next.words().getFirst());
            });
  }

  /** The controls that ask for it are hidden until there is one. */
  private WordList list() {
    return Objects.requireNonNull(shownList);
  }

  /** Whether the graph of a light word says more than its bits. */
  private static boolean isSparse(LinearCode code) {
    return code.tannerGraph()
        .filter(graph -> 8L * graph.edges() <= (long) graph.checks() * graph.positions())
        .isPresent();
  }

  private BitVector selectedWord() {
    return Objects.requireNonNullElse(
        words.getSelectionModel().getSelectedItem(), list().words().getFirst());
  }

  private void showWord(BitVector word) {
    if (drawn.isSelected()) {
      tanner.show(list().code(), word);
    }
    title.setText(
        list().describe(word) + ", checked against " + Wording.codeName(list().code().name()));
    positions.setText(Wording.abridged(word.positionsText(), MOST_SHOWN));
    bits.setText(Wording.abridged(word.toString(), MOST_SHOWN).replaceAll("([01]{8})", "$1 "));
  }

  /** The run's work and its further figures; nothing while it is under way. */
  private static String describe(RunSnapshot run) {
    List<String> parts = new ArrayList<>();
    run.result()
        .ifPresent(
            result -> {
              parts.add(
                  "Found after "
                      + Times.describe(result.secondsToBest())
                      + ", in a run of "
                      + Times.describe(result.seconds())
                      + " and "
                      + Wording.count(result.evaluations(), "evaluation"));
            });
    parts.addAll(run.figures());
    return String.join(" · ", parts);
  }

  private VBox wordPane() {
    VBox text =
        new VBox(
            2,
            copyRow("Positions of the ones, from 0", "positions", BitVector::positionsText),
            Widgets.growing(positions),
            copyRow("Bits", "bits", BitVector::toString),
            Widgets.growing(bits));
    VBox pane =
        new VBox(
            2,
            Widgets.row(title, Widgets.spacer(), drawn),
            Widgets.shownWhen(Widgets.growing(text), drawn.selectedProperty().not()),
            Widgets.shownWhen(Widgets.growing(tanner), drawn.selectedProperty()),
            Widgets.note(figures, "hint"));
    pane.setPrefWidth(0);
    return pane;
  }

  private HBox copyRow(String heading, String what, Function<BitVector, String> text) {
    Button copy =
        Widgets.flatButton(
            "Copy",
            Feather.COPY,
            "Copy the " + what,
            () -> ui.copy("the " + what, text.apply(selectedWord())));
    return Widgets.row(
        Widgets.heading(heading),
        Widgets.spacer(),
        Widgets.named(copy, "copy-" + what, "Copy the " + what));
  }

  private VBox wordsPane() {
    words
        .getColumns()
        .setAll(
            List.of(
                Columns.number("Weight", 66, word -> String.valueOf(word.weight())),
                Columns.text("Positions", 150, BitVector::positionsText)));
    Button export =
        Widgets.flatButton(
            "CSV",
            Feather.DOWNLOAD,
            "Export the distinct lightest words; a run keeps up to " + LightestWords.CAP,
            () ->
                ui.exportText(
                    "Export the lightest words",
                    Wording.codeName(list().code().name()) + "-words.csv",
                    list()::writeWords));
    return tablePane(
        wordsHeading, Widgets.named(export, "export-words", "Export the words"), words);
  }

  private VBox countsPane() {
    counts
        .getColumns()
        .setAll(
            List.of(
                Columns.number("Weight", 66, count -> String.valueOf(count.weight())),
                Columns.number(
                    "Kept", 56, count -> count.kept() == 0 ? "" : Wording.grouped(count.kept())),
                all));
    Button export =
        Widgets.flatButton(
            "CSV",
            Feather.DOWNLOAD,
            "Export the counts, with the weight distribution where the run worked it out",
            () ->
                ui.exportText(
                    "Export the counts by weight",
                    Wording.codeName(list().code().name()) + "-weights.csv",
                    list()::writeCounts));
    return tablePane(
        Widgets.heading("By weight"),
        Widgets.named(export, "export-counts", "Export the counts"),
        counts);
  }

  private static VBox tablePane(Label heading, Button export, TableView<?> table) {
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
    table.getColumns().forEach(column -> column.setSortable(false));
    VBox pane = new VBox(2, Widgets.row(heading, Widgets.spacer(), export), Widgets.growing(table));
    pane.setPrefWidth(256);
    return pane;
  }

  private static TextArea area(String id, String name) {
    TextArea area = Widgets.named(Widgets.styled(new TextArea(), "monospace"), id, name);
    area.setEditable(false);
    area.setWrapText(true);
    area.setPrefRowCount(2);
    return area;
  }
}
