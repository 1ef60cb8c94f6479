package org.dmin.ui.design;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Tab;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.dmin.code.LinearCode;
import org.dmin.store.RunRow;
import org.dmin.ui.common.Storage;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;

/** The Design tab. Its pages are built when it is first opened. */
public final class DesignTab extends Tab {
  private final BestCodeModel best;
  private final CrcModel crcs;

  /** Tells of each run that it saves, and hands over the codes that the user opens. */
  public DesignTab(Ui ui, Storage storage, Consumer<RunRow> onSaved, Consumer<LinearCode> onOpen) {
    super("Design");
    best = new BestCodeModel(ui, storage, onSaved, onOpen);
    crcs = new CrcModel(ui);
    selectedProperty()
        .subscribe(
            (_, _) -> {
              if (getContent() == null) {
                build(
                    new BestCodePage(ui, best, selectedProperty()),
                    new CrcPage(ui, crcs, selectedProperty(), onOpen));
              }
            });
  }

  /** Whether a search for a code is under way. */
  public boolean isDesigning() {
    return best.pursuit.running.get();
  }

  /** Stops what is under way, and waits until the best code is in the history. */
  public void close() {
    crcs.pursuit.stop();
    best.pursuit.close();
  }

  private void build(PursuitPage first, PursuitPage second) {
    StackPane frame = Widgets.styled(new StackPane(), "design");
    frame
        .getStylesheets()
        .add(Objects.requireNonNull(DesignTab.class.getResource("design.css")).toExternalForm());
    ToggleGroup group = new ToggleGroup();
    ToggleButton code = toggle("Best code", "design-page-code", Styles.LEFT_PILL, group);
    HBox switcher = new HBox(code, toggle("CRC", "design-page-crc", Styles.RIGHT_PILL, group));
    switcher.setAlignment(Pos.CENTER_LEFT);
    switcher.setMinWidth(Region.USE_PREF_SIZE);
    group
        .selectedToggleProperty()
        .subscribe(
            (before, now) -> {
              if (now == null) {
                group.selectToggle(before);
                return;
              }
              PursuitPage page = now.equals(code) ? first : second;
              if (!page.fields.getChildren().contains(switcher)) {
                page.fields.getChildren().addFirst(switcher);
                frame.getChildren().setAll(page);
              }
            });
    code.setSelected(true);
    setContent(frame);
  }

  private static ToggleButton toggle(String text, String id, String shape, ToggleGroup group) {
    ToggleButton button = Widgets.styled(new ToggleButton(text), Styles.SMALL, shape);
    button.setId(id);
    button.setToggleGroup(group);
    return button;
  }
}
