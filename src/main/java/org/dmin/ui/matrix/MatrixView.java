package org.dmin.ui.matrix;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.format.Role;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.SparseMatrix;
import org.dmin.ui.code.ChosenCode;
import org.dmin.ui.code.CodeModel;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.kordamp.ikonli.feather.Feather;

/**
 * The current code's systematic generator or its parity-check matrix, as a picture. Checks that the
 * user gave are shown as given, with the main run's lightest word marked on them.
 */
public final class MatrixView extends BorderPane {
  /** A matrix of more entries would take over 64 MB. */
  private static final long MOST_ENTRIES = 1L << 29;

  private final MatrixCanvas canvas;
  private final LatestTask building;
  private final LatestTask marking;
  private final HBox roleSwitch;
  private final ToggleGroup roles = new ToggleGroup();
  private final Label size = Widgets.styled(new Label(), "hint");
  private final Label marks =
      Widgets.named(Widgets.styled(new Label(), "hint"), "matrix-marks", "The marked word");
  private final Label empty = Widgets.emptyState(Feather.GRID, "");
  private Optional<LinearCode> code = Optional.empty();
  private Optional<RunSnapshot> run = Optional.empty();

  public MatrixView(
      Ui ui, CodeModel codes, ShownRuns shown, ObservableValue<Boolean> visible, Runnable export) {
    canvas = Widgets.named(new MatrixCanvas(ui), "matrix", "Picture of the matrix");
    building = new LatestTask(ui);
    marking = new LatestTask(ui);
    getStyleClass().add("tab-body");
    Label pointed = Widgets.styled(new Label(), "hint");
    pointed.textProperty().bind(canvas.pointed());
    roleSwitch =
        new HBox(
            toggle("Generator", Role.GENERATOR, Styles.LEFT_PILL),
            toggle("Parity check", Role.PARITY_CHECK, Styles.RIGHT_PILL));
    roleSwitch.setMinWidth(USE_PREF_SIZE);
    setTop(
        Widgets.row(
            roleSwitch,
            size,
            marks,
            Widgets.spacer(),
            pointed,
            Widgets.styled(
                Widgets.iconButton("Zoom out", Feather.ZOOM_OUT, () -> canvas.zoom(0.5)),
                Styles.FLAT,
                Styles.SMALL),
            Widgets.styled(
                Widgets.iconButton(
                    "Zoom in; the wheel zooms too, and dragging moves",
                    Feather.ZOOM_IN,
                    () -> canvas.zoom(2)),
                Styles.FLAT,
                Styles.SMALL),
            Widgets.flatButton("Export…", Feather.DOWNLOAD, "Write the matrix to a file", export)));
    setCenter(new StackPane(canvas, Widgets.shownWhen(empty, empty.textProperty().isNotEmpty())));
    setMargin(getCenter(), new Insets(8, 0, 0, 0));
    roles.selectToggle(roles.getToggles().getFirst());
    roles
        .selectedToggleProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                roles.selectToggle(before);
              } else {
                build();
              }
            });
    Widgets.whileVisible(
        visible,
        codes.chosen(),
        chosen -> {
          code = chosen.map(ChosenCode::code);
          if (code.flatMap(LinearCode::tannerGraph).isPresent()) {
            roles.selectToggle(roles.getToggles().getLast());
          }
          build();
        });
    Widgets.whileVisible(
        visible,
        shown.shown(),
        runs -> {
          Optional<BitVector> before = word();
          run = runs.main();
          if (!word().equals(before)) {
            mark();
          }
        });
  }

  private ToggleButton toggle(String text, Role role, String pill) {
    ToggleButton button = Widgets.styled(new ToggleButton(text), pill, Styles.SMALL);
    button.setId("matrix-" + role.word());
    button.setUserData(role);
    button.setToggleGroup(roles);
    return button;
  }

  private void build() {
    building.cancel();
    canvas.setMatrix(null);
    code.ifPresentOrElse(this::build, () -> empty.setText("Choose a code on the left."));
    canvas.setMarked();
    mark();
  }

  private Role role() {
    return (Role) roles.getSelectedToggle().getUserData();
  }

  /** The lightest word of the main run, if that is on this code and its own checks are shown. */
  private Optional<BitVector> word() {
    return code.filter(
            shown ->
                shown.css().isPresent()
                    || (shown.tannerGraph().isPresent() && role() == Role.PARITY_CHECK))
        .flatMap(shown -> run.filter(main -> main.isOn(shown)))
        .flatMap(RunSnapshot::word);
  }

  private void mark() {
    marking.cancel();
    BitVector word = word().orElse(null);
    if (word == null) {
      marks.setText("");
      canvas.setMarked();
      return;
    }
    LinearCode shown = code.orElseThrow();
    marking.start(
        () -> shown.positionsOf(word),
        columns -> {
          int punctured = columns.length - word.weight();
          marks.setText(
              "· marked: weight "
                  + word.weight()
                  + (punctured == 0 ? "" : ", and " + punctured + " punctured"));
          canvas.setMarked(columns);
        },
        marks::setText);
  }

  private void build(LinearCode shown) {
    CssCode css = shown.css().orElse(null);
    roleSwitch.setVisible(css == null);
    roleSwitch.setManaged(css == null);
    if (css != null) {
      TannerGraph x = css.checks(Pauli.X);
      TannerGraph z = css.checks(Pauli.Z);
      size.setText(
          "H_X, "
              + x.checks()
              + " × "
              + shown.n()
              + ", above H_Z, "
              + z.checks()
              + " × "
              + shown.n());
      drawSparse(() -> CssCode.stacked(x, z).rows());
      return;
    }
    Role role = role();
    TannerGraph given = shown.tannerGraph().filter(graph -> graph.checks() > 0).orElse(null);
    if (given != null && role == Role.PARITY_CHECK) {
      size.setText("H, " + given.checks() + " × " + given.positions() + ", as given");
      drawSparse(given::rows);
      return;
    }
    int rows = role == Role.GENERATOR ? shown.k() : shown.n() - shown.k();
    size.setText(role.letter() + ", " + rows + " × " + shown.n() + ", in systematic form");
    draw(rows, shown.n(), () -> role.matrixOf(shown));
  }

  private void drawSparse(Supplier<SparseMatrix> matrix) {
    empty.setText("");
    building.start(matrix, canvas::setMatrix, empty::setText);
  }

  private void draw(int rows, int columns, Supplier<BitMatrix> matrix) {
    empty.setText(
        rows == 0
            ? "This code is the whole space, so it has no parity checks."
            : (long) rows * columns > MOST_ENTRIES
                ? "This matrix is too large to draw. The other one may fit."
                : "");
    if (empty.getText().isEmpty()) {
      building.start(matrix, canvas::setMatrix, empty::setText);
    }
  }
}
