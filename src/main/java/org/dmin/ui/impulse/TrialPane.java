package org.dmin.ui.impulse;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.dmin.search.Event;
import org.dmin.search.Request;
import org.dmin.search.impulse.TrialReplay;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.RunSnapshot;
import org.jspecify.annotations.Nullable;

/** One decoding of one trial, run again from the seed. It opens at the run's lightest word. */
final class TrialPane extends BorderPane {
  private final LatestTask replaying;
  private final ChartPane chart;
  private final TrialPicker trial = new TrialPicker("Trial", "trial", this::seek);
  private final TrialPicker decoding = new TrialPicker("Decoding", "decoding", this::turnTo);
  private final MenuButton records = new MenuButton("Records");
  private final CheckBox sorted = new CheckBox("By reliability");
  private final StringProperty sentence = new SimpleStringProperty("");
  private final HBox tools;
  private @Nullable RunSnapshot run;
  private Optional<TrialReplay.Scene> scene = Optional.empty();

  TrialPane(Ui ui) {
    replaying = new LatestTask(ui);
    chart = new ChartPane(ui, "");
    chart.setId("trial-chart");
    Widgets.named(
        Widgets.styled(records, Styles.FLAT, Styles.SMALL),
        "trial-records",
        "Go to a trial that set a record");
    sorted.setId("trial-sorted");
    sorted.setSelected(true);
    sorted.setTooltip(
        Widgets.tooltip("Order the positions as the decoder did, from the most reliable on."));
    sorted.selectedProperty().subscribe(this::draw);
    chart.addTools(sorted);
    tools = Widgets.styled(Widgets.row(trial, records, decoding), "replay-tools");
    Label said = Widgets.note(sentence, "replay-sentence");
    said.setId("trial-sentence");
    setTop(tools);
    setCenter(chart);
    setBottom(said);
  }

  void show(RunSnapshot next) {
    if (run != null && run.id() == next.id()) {
      return;
    }
    run = next;
    List<Event.Step> steps = next.curves().steps();
    List<Event.Landmark> landmarks = next.curves().landmarks();
    boolean ready = next.result().isPresent() && !landmarks.isEmpty();
    tools.setDisable(!ready);
    if (!ready) {
      empty(
          next.result().isEmpty()
              ? "The trials can be looked into once the run has ended."
              : "This run has no word on record. If an earlier version saved it, run it again.");
      return;
    }
    trial.show(1, steps.getLast().step());
    List<Event.Landmark> lightest = landmarks.stream().filter(Event.Landmark::isLightest).toList();
    records
        .getItems()
        .setAll(
            lightest.reversed().stream()
                .filter(
                    mark ->
                        lightest.stream()
                            .noneMatch(
                                o -> o.trial() == mark.trial() && o.weight() < mark.weight()))
                .map(
                    mark ->
                        Widgets.item(
                            "Weight "
                                + mark.weight()
                                + " in trial "
                                + Wording.grouped(mark.trial()),
                            () -> seek(mark.trial())))
                .toList());
    seek(lightest.isEmpty() ? 1 : lightest.getLast().trial());
  }

  void seek(long number) {
    if (!tools.isDisable()) {
      trial.show(number);
      turnTo(TrialReplay.LIGHTEST);
    }
  }

  private void turnTo(long number) {
    if (run == null) {
      return;
    }
    Request request = run.request();
    List<Event.Landmark> landmarks = run.curves().landmarks();
    long wanted = trial.value();
    if (scene.isEmpty()) {
      chart.setEmptyText("Running the trial again…");
    }
    replaying.start(
        () -> TrialReplay.of(request, landmarks, wanted, Math.toIntExact(number)),
        found -> {
          scene = found;
          found.ifPresentOrElse(_ -> draw(), () -> empty("This trial decoded nothing."));
        },
        problem -> empty(Wording.sentence(problem)));
  }

  private void empty(String text) {
    replaying.cancel();
    scene = Optional.empty();
    sentence.set("");
    chart.setEmptyText(text);
    chart.clear();
  }

  private void draw() {
    if (run != null && scene.isPresent()) {
      TrialReplay.Scene shown = scene.get();
      TrialChart picture = new TrialChart(shown, sorted.isSelected());
      decoding.show(shown.number(), shown.decodings());
      chart.setTitle(picture.title());
      chart.show(picture.content(Wording.codeName(run.code().name())));
      sentence.set(picture.sentence());
    }
  }
}
