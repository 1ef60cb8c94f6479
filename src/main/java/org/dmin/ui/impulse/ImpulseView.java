package org.dmin.ui.impulse;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Separator;
import javafx.scene.layout.VBox;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.running.RunSnapshot;
import org.dmin.ui.tuning.Setup;

/** The amplitude sweep of a run's decoder, over one trial of that run. */
public final class ImpulseView extends VBox {
  private final SweepPane sweep;
  private final TrialPane trial;

  /** It works only while {@code visible}. */
  public ImpulseView(Ui ui, Setup setup, ObservableValue<Boolean> visible) {
    sweep = new SweepPane(ui, new AmplitudeRange(setup), visible);
    trial = new TrialPane(ui);
    sweep.setPrefHeight(260);
    trial.setPrefHeight(300);
    getChildren().addAll(Widgets.growing(sweep), new Separator(), Widgets.growing(trial));
    setId("impulse-view");
  }

  /** Shows a run of an impulse method, under way or ended. */
  public void show(RunSnapshot run) {
    sweep.show(run);
    trial.show(run);
  }

  /** Turns to a trial of the run on show, numbered from 1. */
  public void seek(long number) {
    trial.seek(number);
  }
}
