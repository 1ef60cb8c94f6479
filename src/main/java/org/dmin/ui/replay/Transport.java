package org.dmin.ui.replay;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, step, the generation slider and the speed. */
final class Transport extends HBox {
  private static final List<Double> SPEEDS = List.of(0.125, 0.25, 0.5, 1.0, 2.0, 4.0);

  private final Playback playback;
  private final Slider slider = new Slider();
  private final Label generation = new Label();

  /** Unseen, it keeps the room of the longest text, or the slider would move under the pointer. */
  private final Label widest = new Label();

  private boolean following;
  private boolean wantsFocus;

  Transport(Playback playback) {
    super(4);
    this.playback = playback;
    setAlignment(Pos.CENTER_LEFT);
    Widgets.named(Widgets.growing(slider), "replay-slider", "Generation");
    Widgets.styled(slider, Styles.SMALL);
    slider.setTooltip(
        Widgets.tooltip("The generation on show. Space plays, and the arrow keys step."));
    slider
        .valueProperty()
        .subscribe(
            (_, value) -> {
              if (!following) {
                playback.seek(value.doubleValue());
              }
            });
    slider.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    generation.setId("replay-generation");
    widest.setVisible(false);
    StackPane counter = Widgets.styled(new StackPane(widest, generation), "replay-generation");
    counter.setMinWidth(USE_PREF_SIZE);
    getChildren()
        .addAll(
            button("replay-start", "To the start", Feather.SKIP_BACK, () -> playback.seek(0)),
            button("replay-back", "Step back", Feather.CHEVRON_LEFT, () -> playback.step(-1)),
            playButton(),
            button("replay-step", "Step on", Feather.CHEVRON_RIGHT, () -> playback.step(1)),
            slider,
            counter,
            speeds());
    disableProperty().bind(playback.place().map(Optional::isEmpty));
    slider
        .disabledProperty()
        .subscribe(
            (_, disabled) -> {
              if (!disabled && wantsFocus) {
                focusSlider();
              }
            });
    playback.place().subscribe(place -> place.ifPresentOrElse(this::show, this::clear));
  }

  /** Hands the keys to the slider, as soon as there is a replay. */
  void focusSlider() {
    wantsFocus = isDisabled();
    slider.requestFocus();
  }

  private void show(Playback.Place place) {
    int last = place.replay().last();
    following = true;
    slider.setMax(last);
    if (!slider.isValueChanging()) {
      slider.setValue(place.frame().generation());
    }
    following = false;
    generation.setText(text(place.frame().generation(), last));
    widest.setText(text(last, last));
  }

  private void clear() {
    generation.setText("");
  }

  private static String text(int generation, int last) {
    return "Generation " + Wording.grouped(generation) + " of " + Wording.grouped(last);
  }

  private void press(KeyEvent key) {
    switch (key.getCode()) {
      case SPACE -> playback.togglePlay();
      case LEFT -> playback.step(-1);
      case RIGHT -> playback.step(1);
      case PAGE_DOWN -> playback.step(10);
      case PAGE_UP -> playback.step(-10);
      default -> {
        return;
      }
    }
    key.consume();
  }

  private Button playButton() {
    Button play = Widgets.iconButton("Play or pause", Feather.PLAY, playback::togglePlay);
    play.setId("replay-play");
    playback
        .playing()
        .subscribe(
            on -> ((FontIcon) play.getGraphic()).setIconCode(on ? Feather.PAUSE : Feather.PLAY));
    return play;
  }

  private static Button button(String id, String name, Ikon icon, Runnable action) {
    return Widgets.named(
        Widgets.styled(Widgets.iconButton(name, icon, action), Styles.FLAT), id, name);
  }

  private ComboBox<Double> speeds() {
    ComboBox<Double> speeds =
        Widgets.named(
            new ComboBox<>(FXCollections.observableArrayList(SPEEDS)), "replay-speed", "Speed");
    speeds.setConverter(
        Widgets.shownAs(
            speed -> (speed < 1 ? "1/" + Math.round(1 / speed) : Math.round(speed)) + "×"));
    speeds.setTooltip(Widgets.tooltip("The speed of play"));
    speeds.setMinWidth(USE_PREF_SIZE);
    speeds.valueProperty().bindBidirectional(playback.speed());
    return speeds;
  }
}
