package org.dmin.ui.window;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.dmin.format.ReadOptions;
import org.dmin.store.History;
import org.dmin.ui.charts.Rehearsal;
import org.dmin.ui.cluster.ClusterActions;
import org.dmin.ui.code.CodePanel;
import org.dmin.ui.common.ChartExport;
import org.dmin.ui.common.Debouncer;
import org.dmin.ui.common.Dialogs;
import org.dmin.ui.common.Theme;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.proof.ResumeBar;
import org.dmin.ui.running.StatusBar;
import org.dmin.ui.study.StudyPane;
import org.dmin.ui.tuning.BudgetPanel;
import org.dmin.ui.tuning.Example;
import org.dmin.ui.tuning.MethodPanel;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The workbench's window. */
public final class MainWindow {
  private static final String THEME = "theme";
  private static final String CHART_EXPORT = "chart-export";
  private static final List<Integer> ICON_SIZES = List.of(32, 64, 256);

  /** What the window must know before it shows. */
  public record Appearance(Theme theme, String layout) {
    /** Reads the disk. */
    public static Appearance of(History history) {
      return new Appearance(
          history.preferences().get(THEME).filter(Theme.DARK.name()::equals).isPresent()
              ? Theme.DARK
              : Theme.LIGHT,
          history.preferences().get(Layout.KEY).orElse(""));
    }
  }

  private final Stage stage;
  private final Workbench bench;
  private final CodePanel codePanel;
  private final WorkArea area;
  private final ClusterActions cluster;

  private final Debouncer layoutSaver = new Debouncer(1000, this::saveLayout);
  private Layout layout;

  /** Builds the window on a history, which it closes when it closes. */
  public MainWindow(Stage stage, History history, Appearance appearance) {
    this(stage, history, appearance, UnaryOperator.identity());
  }

  /** The same with the dialogs replaced, for tests. */
  MainWindow(Stage stage, History history, Appearance appearance, UnaryOperator<Dialogs> dialogs) {
    this.stage = stage;
    Toast toast = new Toast();
    ObjectProperty<Theme> theme = new SimpleObjectProperty<>(appearance.theme());
    theme.subscribe(Theme::install);
    bench =
        new Workbench(
            new Ui(
                dialogs.apply(new WindowDialogs(stage, toast)),
                theme,
                Executors.newCachedThreadPool(
                    Thread.ofPlatform().name("dmin-background").daemon().factory()),
                Platform::runLater),
            history);
    theme.subscribe((_, chosen) -> bench.storage.remember(THEME, chosen.name()));
    bench.storage.ask(
        open -> ChartExport.parse(open.preferences().get(CHART_EXPORT).orElse("")),
        saved -> {
          bench.ui.chartExport().set(saved);
          bench
              .ui
              .chartExport()
              .subscribe((_, how) -> bench.storage.remember(CHART_EXPORT, how.text()));
        });
    layout = Layout.parse(appearance.layout());
    codePanel = new CodePanel(bench.ui, bench.codes);
    area = new WorkArea(bench, codePanel::export);
    RunActions actions = RunActions.of(bench, codePanel::flush);
    cluster = new ClusterActions(stage, bench.ui, area::show);
    Menus menus = new Menus(bench, stage, codePanel, area, actions, cluster, this::resetLayout);

    VBox work =
        new VBox(
            storageWarning(),
            new ResumeBar(bench.proofs),
            new Header(bench, actions),
            Widgets.growing(area));
    work.setMinSize(0, 0);
    setUpStage(
        new StackPane(
            new BorderPane(
                work, menus, null, new StatusBar(bench.runs, area.studyRunning()), sidebar(menus)),
            toast));
  }

  /** Shows the window on this code or cluster folder, or on the code from last time. */
  public void show(@Nullable String code, ReadOptions options) {
    stage.show();
    area.setSplit(layout.split());
    area.select(layout.tab());
    if (code == null) {
      bench.codes.openLast();
      bench.setup.methods().offer(Example.DESCENT);
    } else if (new File(code).isDirectory()) {
      bench.codes.openLast();
      cluster.open(Path.of(code));
    } else {
      codePanel.open(code, options);
    }
    new Debouncer(300, () -> bench.ui.background().execute(Rehearsal::run)).trigger();
    Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
        .forEach(measure -> measure.subscribe((_, _) -> layoutSaver.trigger()));
  }

  /** Tells the user of a fault that nothing else caught. */
  public void report(Throwable fault) {
    bench.ui.dialogs().inform(Wording.sentence(Ui.describe(fault)));
  }

  Workbench bench() {
    return bench;
  }

  private Region sidebar(Menus menus) {
    VBox panels =
        Widgets.styled(
            new VBox(
                10,
                codePanel,
                new MethodPanel(
                    bench.ui,
                    bench.setup.methods(),
                    bench.setup.sweeps(),
                    method -> menus.help().show(method),
                    area::play)),
            "sidebar-content");
    ScrollPane scroll = new ScrollPane(panels);
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return Widgets.styled(
        new VBox(Widgets.growing(scroll), new BudgetPanel(bench.setup)), "sidebar");
  }

  private Node storageWarning() {
    Label warning =
        Widgets.note(
            bench
                .storage
                .problem()
                .map(
                    problem ->
                        problem.isEmpty()
                            ? ""
                            : Wording.sentence(problem)
                                + " You can go on working, but new runs last only until you quit:"
                                + " export what you want to keep."),
            "banner");
    warning.setId("storage-warning");
    warning.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
    warning.setMaxWidth(Double.MAX_VALUE);
    return warning;
  }

  private void setUpStage(Parent root) {
    layout.place(stage);
    Scene scene = new Scene(root, stage.getWidth(), stage.getHeight());
    scene.getStylesheets().add(Theme.stylesheet());
    scene.setOnDragOver(
        drag -> {
          if (drag.getDragboard().hasFiles() || drag.getDragboard().hasString()) {
            drag.acceptTransferModes(TransferMode.COPY);
          }
        });
    scene.setOnDragDropped(this::dropped);
    stage.setScene(scene);
    stage
        .titleProperty()
        .bind(
            bench.codes.chosen().map(code -> code.map(c -> c.title() + " – ").orElse("") + "dmin"));
    ICON_SIZES.stream()
        .map(size -> MainWindow.class.getResource("/org/dmin/icons/dmin-" + size + ".png"))
        .filter(Objects::nonNull)
        .forEach(icon -> stage.getIcons().add(new Image(icon.toExternalForm())));
    stage
        .focusedProperty()
        .subscribe(
            (_, focused) -> {
              if (focused) {
                bench.results.catchUp();
              }
            });
    stage.setOnCloseRequest(
        request -> {
          if (!mayClose()) {
            request.consume();
          }
        });
    stage.setOnHiding(_ -> saveLayout());
    stage.setOnHidden(_ -> close());
  }

  /** The preview opens after the drop has ended, or the program dragged from would wait for it. */
  private void dropped(DragEvent drop) {
    List<File> files = drop.getDragboard().getFiles();
    String text = drop.getDragboard().getString();
    drop.setDropCompleted(true);
    Platform.runLater(
        () -> {
          if (files != null && !files.isEmpty()) {
            Path file = files.getFirst().toPath();
            if (Files.isDirectory(file)) {
              cluster.open(file);
            } else {
              codePanel.openFile(file, ReadOptions.DEFAULT);
            }
          } else if (text != null) {
            codePanel.paste(text);
          }
        });
  }

  private boolean mayClose() {
    boolean study = area.studyRunning().get();
    return (!study && !bench.runs.busy().get() && !area.design().isDesigning())
        || bench
            .ui
            .dialogs()
            .confirm(
                study ? "A study is under way" : "A run is under way",
                study
                    ? "Stop it and quit? Its finished runs stay in the history."
                    : "Stop it and quit? Its best word and its bounds stay in the history, and a"
                        + " proof can be resumed. Queued runs are dropped.",
                "Stop and quit");
  }

  private void close() {
    layoutSaver.cancel();
    area.study().ifPresent(StudyPane::stop);
    area.design().close();
    bench.close();
  }

  private void resetLayout() {
    Layout.FIRST.place(stage);
    area.setSplit(Layout.FIRST.split());
  }

  /** A maximized window keeps the size that it goes back to. */
  private void saveLayout() {
    Layout frame =
        stage.isMaximized()
            ? layout
            : new Layout(
                stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight(), false, 0, 0);
    layout =
        new Layout(
            frame.x(),
            frame.y(),
            frame.width(),
            frame.height(),
            stage.isMaximized(),
            area.split(),
            area.selectedTab());
    bench.storage.remember(Layout.KEY, layout.text());
  }
}
