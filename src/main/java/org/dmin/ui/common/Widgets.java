package org.dmin.ui.common;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls in the workbench's style, each with an accessible name. */
public final class Widgets {
  private Widgets() {}

  public static Button button(String text, Ikon icon, String help, Runnable action) {
    Button button = new Button(text, new FontIcon(icon));
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(_ -> action.run());
    button.setTooltip(tooltip(help));
    button.setAccessibleHelp(help);
    return button;
  }

  /** A small borderless button for a toolbar. */
  public static Button flatButton(String text, Ikon icon, String help, Runnable action) {
    return styled(button(text, icon, help, action), Styles.FLAT, Styles.SMALL);
  }

  /** A button that shows only its icon; the name is its tooltip. */
  public static Button iconButton(String name, Ikon icon, Runnable action) {
    Button button = styled(button("", icon, name, action), Styles.BUTTON_ICON);
    button.setAccessibleText(name);
    return button;
  }

  /** A switch that the space bar throws, which AtlantaFX's own does not heed. */
  public static ToggleSwitch toggleSwitch() {
    ToggleSwitch toggle = new ToggleSwitch();
    toggle.setOnMousePressed(_ -> toggle.requestFocus());
    toggle.setOnKeyPressed(
        key -> {
          if (key.getCode() == KeyCode.SPACE || key.getCode() == KeyCode.ENTER) {
            toggle.fire();
            key.consume();
          }
        });
    return toggle;
  }

  public static Tooltip tooltip(String text) {
    Tooltip tooltip = new Tooltip(text);
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(380);
    tooltip.setShowDelay(javafx.util.Duration.millis(450));
    tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
    return tooltip;
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(_ -> action.run());
    return item;
  }

  /** The item holds the property only weakly, so the caller must keep it. */
  public static CheckMenuItem checkItem(String text, BooleanProperty checked) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(checked);
    return item;
  }

  /** A section's heading in small capitals. */
  public static Label heading(String text) {
    Label label = styled(new Label(text.toUpperCase(Locale.ROOT)), "section-heading");
    label.setMinWidth(Region.USE_PREF_SIZE);
    return label;
  }

  /** Wrapping text that takes no room while empty; style it "hint" or "problem". */
  public static Label note(ObservableValue<String> text, String styleClass) {
    Label label = styled(new Label(), styleClass);
    label.textProperty().bind(text);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return shownWhen(label, label.textProperty().isNotEmpty());
  }

  /** What an empty pane shows: what to do next. */
  public static Label emptyState(Ikon icon, String text) {
    Label label = styled(new Label(text, new FontIcon(icon)), "empty-state");
    label.setWrapText(true);
    return label;
  }

  /** Nodes side by side, centred on one line. */
  public static HBox row(Node... children) {
    HBox row = new HBox(6, children);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  public static Region spacer() {
    return growing(new Region());
  }

  /** Lets the node take the spare room of a row or column. */
  public static <T extends Region> T growing(T node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    node.setMaxWidth(Double.MAX_VALUE);
    return node;
  }

  public static <T extends Node> T styled(T node, String... styleClasses) {
    node.getStyleClass().addAll(styleClasses);
    return node;
  }

  /** Gives the node an id for tests and a name for screen readers. */
  public static <T extends Node> T named(T node, String id, String accessibleName) {
    node.setId(id);
    node.setAccessibleText(accessibleName);
    return node;
  }

  /** Shows the node, and gives it room, only while the condition holds. */
  public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
    node.visibleProperty().bind(condition);
    node.managedProperty().bind(node.visibleProperty());
    return node;
  }

  /** Shows a choice box's items by the given text. */
  public static <T> StringConverter<T> shownAs(Function<T, String> text) {
    return new StringConverter<>() {
      @Override
      public String toString(@Nullable T item) {
        return item == null ? "" : text.apply(item);
      }

      @Override
      public T fromString(String ignored) {
        throw new UnsupportedOperationException("not editable");
      }
    };
  }

  /** Hands over each new value while a view is visible, and what it missed when it comes back. */
  public static <T> void whileVisible(
      ObservableValue<Boolean> visible, ObservableValue<T> source, Consumer<T> show) {
    AtomicBoolean missed = new AtomicBoolean(true);
    Runnable catchUp =
        () -> {
          if (visible.getValue() && missed.getAndSet(false)) {
            show.accept(source.getValue());
          }
        };
    source.subscribe(
        (_, _) -> {
          missed.set(true);
          catchUp.run();
        });
    visible.subscribe(_ -> catchUp.run());
  }

  /** Lets a dialog grow, but not shrink: on GTK, one that follows an alert opens at its minimum. */
  public static void enlargeable(Dialog<?> dialog) {
    dialog.setResizable(true);
    dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
  }
}
