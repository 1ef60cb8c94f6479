package org.dmin.ui.study;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.util.Duration;
import org.dmin.run.study.Preset;
import org.dmin.run.study.RunListener;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.Sweep;
import org.dmin.search.Request;
import org.dmin.store.SavedStudies;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The whole content of the Study tab. */
public final class StudyPane extends BorderPane {
  private static final Duration POLL = Duration.millis(300);

  private final Ui ui;
  private final Supplier<Optional<Request>> current;
  private final DesignModel design;
  private final Session session;
  private final StudyActions actions;
  private final PageStack pages;
  private final MenuButton files = DesignForm.menu("Study", "study-file");
  private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
  private final ObservableValue<Boolean> shown =
      parentProperty().flatMap(Node::visibleProperty).orElse(false);

  /** Where a study's runs go as they end. */
  public interface Saver {
    /** Both this and the listener are called off the JavaFX thread, so they may block. */
    RunListener listener(long id, Study study);
  }

  /**
   * Makes the pane.
   *
   * @param current the run that the window's forms describe now, if they are valid
   */
  public StudyPane(Ui ui, ObservableValue<Optional<Request>> current, Saver saver) {
    this.ui = ui;
    this.current = current::getValue;
    design = new DesignModel(ui);
    session = new Session(ui, saver);
    actions = new StudyActions(ui, design, session);
    pages = new PageStack(ui, session, new DesignForm(design, this.current));
    running.bind(session.active());
    getStyleClass().add("study");
    getStylesheets()
        .add(Objects.requireNonNull(StudyPane.class.getResource("study.css")).toExternalForm());
    setTop(Widgets.row(pages.switcher(), Widgets.spacer(), presetMenu(), fileMenu(), exportMenu()));
    setCenter(Widgets.styled(pages, "pages"));
    setBottom(runBar());
    pages.setMinSize(0, 0);
    pollWhileRunning();
    shown.subscribe((_, _) -> followWindow());
    current.subscribe((_, _) -> followWindow());
  }

  /** The presets, for a menu. */
  public static List<Preset> presets() {
    return Preset.ALL;
  }

  /** Loads a preset and runs it. */
  public void runPreset(Preset preset) {
    actions.runPreset(preset);
  }

  /** Starts a new study from the window's current code and settings. */
  public void startFromCurrent() {
    current
        .get()
        .ifPresentOrElse(
            design::startFrom, () -> ui.dialogs().inform("Choose a code and valid settings first"));
    pages.showDesign();
  }

  /** Loads a study file. */
  public void open(Path file) {
    actions.open(file, pages::showDesign);
  }

  /** Shows runs that were made elsewhere, as on a cluster. */
  public void show(StudyResults results) {
    actions.show(results, SavedStudies.newId());
  }

  /** Shows a study of the history, which {@code load} reads in the background. */
  public void reopen(long id, Supplier<StudyResults> load) {
    design.keep();
    actions.reopen(id, load);
  }

  /** Sets up a study of these methods on the run's code, with its seed and limits. */
  public void sweep(Request request, String title, List<Sweep> methods) {
    design.sweep(request, title, methods);
    pages.showDesign();
  }

  /** Lists the history's studies under the Study button. */
  public void offerSaved(Storage storage, LongConsumer open) {
    files.getItems().add(new SavedStudiesMenu(storage, files.showingProperty(), open));
  }

  /** Whether a study is under way, paused or not. */
  public ReadOnlyBooleanProperty runningProperty() {
    return running.getReadOnlyProperty();
  }

  /** Stops a study under way; its finished runs are kept. */
  public void stop() {
    session.stop();
  }

  /** The study that the form describes, if it is valid. */
  public Optional<Study> study() {
    return Optional.ofNullable(design.plan.get()).map(StudyPlan::study);
  }

  private void followWindow() {
    if (shown.getValue() && design.followsWindow()) {
      current.get().ifPresent(design::startFrom);
    }
  }

  private void pollWhileRunning() {
    Timeline clock = new Timeline(new KeyFrame(POLL, _ -> session.poll()));
    clock.setCycleCount(Animation.INDEFINITE);
    running.subscribe(
        on -> {
          if (on) {
            clock.play();
          } else {
            clock.stop();
          }
        });
  }

  private Node presetMenu() {
    MenuButton menu = DesignForm.menu("Presets", "study-presets");
    presets()
        .forEach(
            preset -> menu.getItems().add(Widgets.item(preset.title(), () -> runPreset(preset))));
    return menu;
  }

  private Node fileMenu() {
    files
        .getItems()
        .addAll(
            Widgets.item("New from the current settings", this::startFromCurrent),
            Widgets.item("Open…", () -> ui.dialogs().openFile("Open study").ifPresent(this::open)),
            Widgets.item("Save…", actions::save));
    return files;
  }

  private Node exportMenu() {
    MenuButton menu = DesignForm.menu("Export", "study-export");
    menu.getItems()
        .addAll(
            Widgets.item("Runs as CSV…", actions::exportRuns),
            Widgets.item("Table as CSV…", () -> actions.exportPivot(pages.tableLayout())),
            Widgets.item("Table as LaTeX…", () -> actions.exportLatex(pages.tableLayout())));
    menu.disableProperty().bind(session.runner.isNull());
    return menu;
  }

  private Node runBar() {
    Button run =
        Widgets.styled(
            Widgets.button("", Feather.PLAY, "Make the study's runs on all cores", actions::run),
            Styles.ACCENT,
            Styles.SMALL);
    run.setId("study-run");
    run.textProperty()
        .bind(
            Bindings.createStringBinding(
                () ->
                    !running.get() && session.continues(design.plan.get())
                        ? "Continue"
                        : "Run study",
                design.plan,
                running));
    run.disableProperty().bind(running.or(design.problem.isNotEmpty()));
    Button pause =
        whileRunning(
            Widgets.button("", Feather.PAUSE, "Pause or resume the study", session::togglePause),
            "study-pause");
    session.state.subscribe(
        state -> {
          pause.setText(state == Session.State.PAUSED ? "Resume" : "Pause");
          pause.setGraphic(
              new FontIcon(state == Session.State.PAUSED ? Feather.PLAY : Feather.PAUSE));
        });
    Button stop =
        whileRunning(
            Widgets.button(
                "Stop", Feather.SQUARE, "Stop the study and keep its finished runs", this::stop),
            "study-stop");
    Label size = Widgets.named(new Label(), "study-size", "Size of the study");
    size.textProperty()
        .bind(design.plan.map(plan -> Objects.requireNonNull(plan).describe()).orElse(""));
    Label problem = Widgets.note(design.problem, "problem");
    problem.setId("study-problem");
    Label status = Widgets.styled(new Label(), "hint");
    status.setId("study-status");
    status.setMinWidth(USE_PREF_SIZE);
    status
        .textProperty()
        .bind(Bindings.createStringBinding(session::status, session.state, session.progress));
    ProgressBar bar =
        Widgets.named(
            Widgets.styled(new ProgressBar(), Styles.SMALL),
            "study-progress",
            "Progress of the study");
    bar.progressProperty()
        .bind(session.progress.map(now -> Objects.requireNonNull(now).fraction()).orElse(0.0));
    return Widgets.row(
        run, pause, stop, size, problem, Widgets.spacer(), status, Widgets.shownWhen(bar, running));
  }

  private Button whileRunning(Button button, String id) {
    button.setId(id);
    return Widgets.shownWhen(Widgets.styled(button, Styles.SMALL), running);
  }
}
