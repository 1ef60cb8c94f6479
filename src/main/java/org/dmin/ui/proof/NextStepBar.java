package org.dmin.ui.proof;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.Knowledge;
import org.dmin.ui.running.RunModel;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.running.ShownRuns;
import org.dmin.ui.tuning.Setup;
import org.kordamp.ikonli.feather.Feather;

/**
 * Under the chart of a Find d that left the interval open: what to do next, and what that takes.
 */
public final class NextStepBar extends FlowPane {
  private record Question(RunSnapshot run, int lower, int upper) {}

  private final ShownRuns shown;
  private final Knowledge knowledge;
  private final RunModel runs;
  private final LatestTask forecasting;
  private Optional<Question> asked = Optional.empty();

  public NextStepBar(Ui ui, ShownRuns shown, Knowledge knowledge, RunModel runs) {
    super(8, 2);
    this.shown = shown;
    this.knowledge = knowledge;
    this.runs = runs;
    forecasting = new LatestTask(ui);
    Widgets.named(Widgets.styled(this, "next-step"), "next-step", "Next steps");
    Widgets.shownWhen(this, Bindings.isNotEmpty(getChildren()));
    shown.shown().subscribe(_ -> update());
    knowledge.known().subscribe(_ -> update());
    runs.busy().subscribe(_ -> update());
  }

  private void update() {
    Optional<Question> question =
        shown
            .shown()
            .get()
            .main()
            .filter(
                run ->
                    !runs.busy().get()
                        && Setup.isFinder(run.method().name())
                        && knowledge.isAbout(run))
            .flatMap(
                run ->
                    knowledge
                        .known()
                        .get()
                        .filter(known -> !known.exact())
                        .map(known -> new Question(run, known.lower().value(), known.upper())));
    if (!question.equals(asked)) {
      asked = question;
      forecasting.cancel();
      getChildren().clear();
      question.ifPresent(
          open ->
              forecasting.start(
                  () -> NextSteps.after(open.run(), open.lower(), open.upper()),
                  this::offer,
                  failure -> {
                    offer(NextSteps.of(open.run(), open.upper(), List.of()));
                    getChildren()
                        .add(
                            Widgets.styled(
                                new Label("No forecast of a proof: " + failure), "hint"));
                  }));
    }
  }

  private void offer(NextSteps steps) {
    getChildren().setAll(Widgets.heading("Still open"));
    for (NextSteps.Offer offer : steps.offers()) {
      boolean search = Setup.isFinder(offer.request().method().name());
      Button button =
          Widgets.button(
              offer.text(),
              search ? Feather.SEARCH : Feather.CHECK_CIRCLE,
              offer.help(),
              () -> runs.submit(offer.request()));
      button.setId(search ? "next-search" : "next-proof");
      getChildren().add(Widgets.styled(button, Styles.SMALL));
    }
    getChildren().add(Widgets.styled(new Label(steps.remark()), "hint"));
  }
}
