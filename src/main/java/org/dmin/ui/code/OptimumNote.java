package org.dmin.ui.code;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import org.dmin.code.bounds.SizeBounds;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;

/** Says how good a code of the chosen one's size can be, or that this one is optimal. */
public final class OptimumNote extends Label {
  private final ObservableValue<Integer> lower;
  private Optional<SizeBounds> bounds = Optional.empty();

  /** Follows a code and what is proven of its distance. */
  public OptimumNote(Ui ui, CodeModel codes, ObservableValue<Integer> lower) {
    this.lower = lower;
    setId("optimum");
    getStyleClass().add("hint");
    LatestTask task = new LatestTask(ui);
    codes
        .chosen()
        .subscribe(
            chosen -> {
              task.cancel();
              show(Optional.empty());
              chosen.ifPresent(
                  code -> task.start(() -> SizeBounds.of(code.code()), this::show, _ -> {}));
            });
    lower.subscribe((_, _) -> show(bounds));
  }

  private void show(Optional<SizeBounds> known) {
    bounds = known;
    int d = lower.getValue();
    setText(
        known
            .map(
                b ->
                    b.isOptimal(d)
                        ? "optimal"
                        : "GV " + b.gilbertVarshamov() + " · limit " + b.upper())
            .orElse(""));
    setTooltip(known.map(b -> Widgets.tooltip(b.describe(d))).orElse(null));
  }
}
