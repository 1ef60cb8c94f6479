package org.dmin.ui.study;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import org.dmin.store.SavedStudies;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;

/** The latest studies of the history, to open again. */
public final class SavedStudiesMenu extends Menu {
  private static final int MOST = 20;
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM uuuu HH:mm", Locale.US);

  /** It reads the history whenever its parent menu opens. */
  public SavedStudiesMenu(
      Storage storage, ObservableValue<Boolean> parentShowing, LongConsumer open) {
    super("Saved studies");
    setDisable(true);
    parentShowing.subscribe(
        (_, showing) -> {
          if (showing) {
            storage.ask(history -> history.studies().list(), studies -> list(studies, open));
          }
        });
  }

  private void list(List<SavedStudies.Summary> studies, LongConsumer open) {
    setDisable(studies.isEmpty());
    getItems()
        .setAll(
            studies.stream()
                .limit(MOST)
                .map(
                    study ->
                        Widgets.item(
                            Wording.abridged(study.title(), 60)
                                + " · "
                                + Wording.count(study.runs(), "run")
                                + " · "
                                + WHEN.format(study.saved().atZone(ZoneId.systemDefault())),
                            () -> open.accept(study.id())))
                .toList());
  }
}
