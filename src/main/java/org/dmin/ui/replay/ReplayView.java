package org.dmin.ui.replay;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.dmin.search.Event;
import org.dmin.search.replay.Frame;
import org.dmin.search.replay.Replay;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.kordamp.ikonli.feather.Feather;

/**
 * A run of any genome on one screen: its course on the left, one generation on the right, and a
 * slider that links them.
 */
public final class ReplayView extends StackPane {
  private static final String WAIT = "One moment…";
  private static final String LATER = "Shown once the run has ended.";

  private final Playback playback;
  private final Transport transport;
  private final HBox top;
  private final Label empty = Widgets.emptyState(Feather.FILM, "");
  private final BooleanProperty filled = new SimpleBooleanProperty();
  private final StringProperty sentence = new SimpleStringProperty("");
  private final ChartPane fitness;
  private final ChartPane diversity;
  private final ChartPane operators;
  private final ChartPane population;
  private final ChartPane histogram;
  private final ChartPane birth;

  /** Records and plays only while {@code visible}. It wants 900 × 520 pixels. */
  public ReplayView(Ui ui, ObservableValue<Boolean> visible) {
    playback = new Playback(ui);
    transport = new Transport(playback);
    fitness =
        pane(
            ui,
            "fitness",
            210,
            "The best, the mean and the worst of each generation. At the dashed line most of the"
                + " population has come close to one individual. Click a curve to go there.");
    diversity =
        pane(
            ui,
            "diversity",
            120,
            "The share of their bits in which two individuals differ, by generation.");
    diversity.setTitle("Diversity");
    operators =
        pane(
            ui,
            "operators",
            150,
            "By generation, the share of crossed children that beat both parents, and of mutated"
                + " ones that beat what they were.");
    operators.setTitle("Children that improve");
    population =
        pane(
            ui,
            "population",
            230,
            "Each row is an individual's bits, the best on top. Upright stripes are a pattern that"
                + " spreads. A large population shows evenly spaced ranks.");
    histogram = pane(ui, "histogram", 115, "How many individuals of this generation are how fit.");
    birth =
        pane(
            ui,
            "birth",
            135,
            "The best individual under its parents. It has the shaded part of each; upright lines"
                + " are the cuts of the crossover, and the flips are the mutation.");
    birth.setMinHeight(120);
    for (ChartPane course : List.of(fitness, diversity, operators)) {
      course.onPick(this::seek);
    }
    top = Widgets.styled(Widgets.row(Widgets.growing(transport)), "replay-tools");
    Label story = Widgets.note(sentence, "replay-sentence");
    story.setId("replay-sentence");
    HBox charts =
        new HBox(
            column(400, fitness, diversity, operators), column(500, population, histogram, birth));
    VBox body = new VBox(top, story, Widgets.growing(charts));
    charts.setMinSize(0, 0);
    body.visibleProperty().bind(filled);
    empty.visibleProperty().bind(filled.not());
    empty.setId("replay-empty");
    getChildren().addAll(body, empty);
    setMinSize(0, 0);
    playback.place().subscribe((before, now) -> now.ifPresent(place -> draw(before, place)));
    playback.problem().subscribe((_, text) -> tell(text));
    visible.subscribe(playback::setActive);
  }

  /** Puts more controls after the speed. */
  public void addTools(Node... controls) {
    top.getChildren().addAll(controls);
  }

  /** Plays an ended run from its start, or shows its end. */
  public void show(Replayable run, boolean play) {
    prepare();
    playback.open(run, play);
  }

  /** Stops what plays, since another run is coming. Its charts stay until then. */
  void prepare() {
    playback.close();
    empty.setText(WAIT);
    sentence.set(WAIT);
  }

  /**
   * Shows what a run under way has reported, which must be a generation at least.
   *
   * @param name the stem of exported files' names
   * @param counts the weights of its latest generation
   */
  public void follow(
      String name,
      Terms terms,
      List<Event.Generation> generations,
      SortedMap<Integer, Integer> counts) {
    playback.close();
    filled.set(true);
    int last = generations.getLast().generation();
    CourseCharts course = new CourseCharts(name, terms, generations, last, Optional.empty());
    fitness.setTitle("Fitness");
    fitness.show(course.fitness());
    diversity.show(course.diversity());
    histogram.setTitle(histogramTitle(terms));
    histogram.show(new FrameCharts(name, terms).histogram(counts, generations));
    List.of(operators, population, birth).forEach(ChartPane::clear);
    mark(Double.NaN);
    sentence.set("The run is under way. It can be replayed once it has ended or been stopped.");
  }

  /** Shows a text in place of any run. */
  public void clear(String text) {
    playback.close();
    tell(text);
  }

  /** Goes to the nearest generation that is kept, and stops there. */
  public void seek(double generation) {
    playback.seek(generation);
    transport.focusSlider();
  }

  private void tell(String text) {
    if (!text.isEmpty()) {
      empty.setText(text);
      filled.set(false);
    }
  }

  private void draw(Optional<Playback.Place> before, Playback.Place place) {
    filled.set(true);
    Replay replay = place.replay();
    Replayable run = place.run();
    List<Event.Generation> generations = replay.frames().stream().map(Frame::summary).toList();
    if (before.filter(old -> old.replay().equals(replay)).isEmpty()) {
      CourseCharts course =
          new CourseCharts(run.name(), run.terms(), generations, replay.last(), replay.takeover());
      fitness.setTitle(run.title());
      fitness.show(course.fitness());
      diversity.show(course.diversity());
      operators.show(course.operators(replay.frames()));
      sentence.set(sentence(run, replay));
    }
    Frame frame = place.frame();
    FrameCharts charts = new FrameCharts(run.name(), run.terms());
    mark(frame.generation());
    population.setTitle(
        frame.rows().size() == replay.population()
            ? "Population, best on top"
            : "Population: " + frame.rows().size() + " of " + Wording.grouped(replay.population()));
    population.show(charts.population(frame));
    histogram.setTitle(histogramTitle(run.terms()));
    histogram.show(charts.histogram(frame.histogram(), generations));
    if (before.filter(old -> old.frame().best().equals(frame.best())).isEmpty()) {
      BirthChart family = new BirthChart(frame.best(), run.terms());
      birth.setTitle(family.title());
      birth.show(family.content(run.name()));
    }
  }

  private static String sentence(Replayable run, Replay replay) {
    if (!replay.complete()) {
      long done = replay.frames().getLast().generation();
      return "Running it again from its seed: " + 100 * done / replay.last() + " %";
    }
    return run.agreesWith(replay)
        ? replay.sentence(run.terms())
        : "These settings and this seed no longer give the saved curve, so this is another run.";
  }

  private static String histogramTitle(Terms terms) {
    return "Individuals by " + terms.measure();
  }

  private void mark(double generation) {
    List.of(fitness, diversity, operators).forEach(course -> course.markX(generation));
  }

  private static ChartPane pane(Ui ui, String id, double height, String help) {
    ChartPane pane = Widgets.growing(new ChartPane(ui, LATER));
    pane.makeCompact(help);
    pane.setId("replay-" + id);
    pane.setPrefHeight(height);
    pane.setMinSize(0, 0);
    return pane;
  }

  private static VBox column(double width, Node... panes) {
    VBox column = Widgets.growing(new VBox(panes));
    column.setPrefWidth(width);
    column.setMinSize(0, 0);
    return column;
  }
}
