package org.dmin.ui.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.search.CssAnswer;
import org.dmin.ui.code.ChosenCode;
import org.dmin.ui.code.OptimumNote;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.common.Wording;
import org.dmin.ui.running.Knowledge;
import org.dmin.ui.running.RunModel;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The answer so far, with the grounds for both bounds, and the buttons that improve it. */
final class Header extends VBox {
  private static final PseudoClass PROVEN = PseudoClass.getPseudoClass("proven");

  Header(Workbench bench, RunActions actions) {
    super(2);
    getStyleClass().add("header");
    Label code = Widgets.styled(new Label(), "code-title");
    code.setId("code-title");
    code.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    code.textProperty()
        .bind(
            bench
                .codes
                .chosen()
                .map(chosen -> chosen.map(ChosenCode::title).orElse("Choose a code")));
    Label interval = Widgets.styled(new Label(), "interval");
    interval.setId("interval");
    interval.setMinWidth(USE_PREF_SIZE);
    interval.setTooltip(
        Widgets.tooltip("The best that theory and all saved runs on this code have shown"));
    Label lower = ground("lower-ground");
    Label upper = ground("upper-ground");
    // A long theorem gives way, so that both grounds show.
    upper.setMinWidth(USE_PREF_SIZE);
    bench
        .knowledge
        .known()
        .subscribe(
            known -> {
              interval.setText(known.map(Knowledge.Known::interval).orElse(""));
              interval.setVisible(known.isPresent());
              interval.pseudoClassStateChanged(
                  PROVEN, known.filter(Knowledge.Known::exact).isPresent());
              lower.setText(known.map(Header::lowerGround).orElse(""));
              upper.setText(
                  known.map(k -> "·  d ≤ " + k.upper() + ": " + k.upperReason()).orElse(""));
            });
    Label optimum =
        new OptimumNote(
            bench.ui,
            bench.codes,
            bench.knowledge.known().map(known -> known.map(k -> k.lower().value()).orElse(0)));
    HBox top = Widgets.row(code, interval, optimum, Widgets.spacer());
    top.getChildren().addAll(buttons(bench.runs, actions));
    HBox.setMargin(interval, new Insets(0, 0, 0, 8));
    Label sides = ground("sides");
    sides
        .textProperty()
        .bind(bench.knowledge.sides().map(known -> known.map(CssAnswer::summary).orElse("")));
    getChildren()
        .addAll(
            top,
            Widgets.row(lower, upper),
            Widgets.shownWhen(sides, sides.textProperty().isNotEmpty()));
  }

  private static Label ground(String id) {
    Label label = Widgets.styled(new Label(), "hint");
    label.setId(id);
    label.setOnMouseEntered(
        _ -> label.setTooltip(label.isTextTruncated() ? Widgets.tooltip(label.getText()) : null));
    return label;
  }

  private static String lowerGround(Knowledge.Known known) {
    return (known.exact() ? "Proven.  " : "")
        + "d ≥ "
        + known.lower().value()
        + ": "
        + known.lower().reason();
  }

  private static List<Node> buttons(RunModel runs, RunActions actions) {
    Button find =
        Widgets.styled(
            actions
                .find()
                .button(
                    Feather.ZAP,
                    "Get the best interval without tuning: theory, the fastest searches, and a"
                        + " proof if it fits in the time"),
            Styles.ACCENT,
            "primary");
    Button run =
        Widgets.styled(
            actions
                .run()
                .button(
                    Feather.PLAY,
                    "Run the method on the left, or queue it behind the run under way"),
            "primary");
    Button pause = Widgets.styled(actions.pause().iconButton(Feather.PAUSE), "primary");
    runs.paused()
        .subscribe(
            paused -> {
              ((FontIcon) pause.getGraphic())
                  .setIconCode(paused ? Feather.PLAY_CIRCLE : Feather.PAUSE);
              pause.setAccessibleText(paused ? "Resume" : "Pause");
              pause.pseudoClassStateChanged(Styles.STATE_WARNING, paused);
            });
    Button stop = Widgets.styled(actions.stop().iconButton(Feather.SQUARE), "primary");
    CheckBox live = Widgets.named(new CheckBox("Live"), "live", "Live: run again on every change");
    live.selectedProperty().bindBidirectional(runs.live());
    live.setMinWidth(USE_PREF_SIZE);
    live.setTooltip(
        Widgets.tooltip(
            "Run again on every change of the settings, and lay the new curve over the last few"));
    HBox.setMargin(live, new Insets(0, 6, 0, 6));
    HBox.setMargin(find, new Insets(0, 8, 0, 0));
    find.setId("find");
    run.setId("run");
    pause.setId("pause");
    stop.setId("stop");
    return List.of(find, run, pause, stop, live, liveSeeds(runs));
  }

  private static Node liveSeeds(RunModel runs) {
    MenuButton menu =
        Widgets.named(
            Widgets.styled(new MenuButton(), Styles.FLAT, Styles.SMALL),
            "live-seeds",
            "Seeds for each setting");
    menu.setMinWidth(USE_PREF_SIZE);
    menu.setTooltip(
        Widgets.tooltip(
            "One seed mostly shows luck. With several, a curve is their median, in a band between"
                + " the quartiles."));
    menu.textProperty()
        .bind(runs.liveSeeds().map(count -> Wording.count(count.intValue(), "seed")));
    for (int count : List.of(1, 5, 9, 21)) {
      menu.getItems()
          .add(Widgets.item(Wording.count(count, "seed"), () -> runs.liveSeeds().set(count)));
    }
    return Widgets.shownWhen(menu, runs.live());
  }
}
