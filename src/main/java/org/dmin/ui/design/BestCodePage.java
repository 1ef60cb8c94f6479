package org.dmin.ui.design;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.dmin.code.LinearCode;
import org.dmin.design.Candidate;
import org.dmin.design.Design;
import org.dmin.design.DesignMethod;
import org.dmin.design.hunt.DesignFamily;
import org.dmin.design.hunt.Hunt;
import org.dmin.search.Limits;
import org.dmin.search.Times;
import org.dmin.search.parameter.Domain;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;
import org.dmin.search.replay.Terms;
import org.dmin.ui.common.ChartPane;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Widgets;
import org.dmin.ui.replay.ReplayView;
import org.dmin.ui.replay.Replayable;
import org.dmin.ui.tuning.FixedForm;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Asks for a size, and shows the distance climb and the best candidates. */
final class BestCodePage extends PursuitPage {
  private static final PseudoClass PROVEN = PseudoClass.getPseudoClass("proven");

  private final Ui ui;
  private final BestCodeModel model;
  private final ObservableValue<Boolean> visible;
  private final Label size = Widgets.styled(new Label(), "code-title");
  private final Label interval = Widgets.styled(new Label(), "interval");
  private final Label bounds = Widgets.styled(new Label(), "hint");
  private final ChartPane climb;
  private final ChartPane generations;
  private final BooleanProperty bred = new SimpleBooleanProperty();
  private final ToggleButton settings = new ToggleButton("Settings", new FontIcon(Feather.SLIDERS));
  private final CandidateTable table;
  private final VBox results;
  private final Label empty =
      Widgets.emptyState(
          Feather.TRENDING_UP,
          "Give a length and a dimension, and press Design.\n"
              + "It searches families and constructions, and proves every code that it keeps.");
  private Hunt.@Nullable Breeding breeding;
  private @Nullable ReplayView replay;

  BestCodePage(Ui ui, BestCodeModel model, ObservableValue<Boolean> visible) {
    super("design", model.pursuit, model::run);
    this.ui = ui;
    this.model = model;
    this.visible = visible;
    climb = new ChartPane(ui, "");
    climb.setTitle("Best distance");
    generations = new ChartPane(ui, "");
    generations.addTools(
        button(
            "replay",
            Widgets.flatButton(
                "Replay", Feather.FILM, "Watch this run generation by generation", this::replay)));
    table = new CandidateTable(ui, model);
    table.selected().subscribe((_, _) -> showBreeding());
    model.pursuit.running.subscribe((_, _) -> showBreeding());
    results = new VBox(4, headline(), Widgets.growing(charts()), table);
    results.setMinSize(0, 0);
    addFields();
    Label status = Widgets.styled(new Label(), "hint");
    status.setId("design-status");
    status
        .textProperty()
        .bind(Bindings.createStringBinding(model::status, model.design, model.pursuit.running));
    setRunBar(
        "Design",
        "Search for the best code of this size",
        field(
            "time",
            "Time",
            model.time,
            Times.text(Limits.DEFAULT_TIME),
            60,
            "Stop after this long: 500ms, 10s, 2m."),
        field("seed", "Seed", model.seed, "", 60, "The same seed and work give the same design."),
        Widgets.spacer(),
        status);
    Widgets.whileVisible(visible, model.design, this::show);
  }

  private void addFields() {
    Node form = settingsForm();
    settings.setId("design-settings");
    settings.setMinWidth(USE_PREF_SIZE);
    settings.selectedProperty().subscribe(open -> setRight(open ? form : null));
    fields
        .getChildren()
        .addAll(
            field("n", "n", model.length, "", 52, "The length."),
            field("k", "k", model.dimension, "", 52, "The dimension."),
            field(
                "at-least", "d ≥", model.atLeast, "any", 52, "Stop once this distance is proven."),
            choice(DesignMethod.FAMILY, 190),
            choice(DesignMethod.SEARCH, 110),
            Widgets.spacer(),
            Widgets.styled(settings, Styles.SMALL));
  }

  private Node choice(String name, double width) {
    Parameter parameter = Settings.parameter(DesignMethod.INSTANCE, name);
    ComboBox<String> box =
        new ComboBox<>(
            FXCollections.observableArrayList(((Domain.Choice) parameter.domain()).options()));
    box.setConverter(Widgets.shownAs(BestCodePage::title));
    box.setValue(parameter.defaultText());
    box.valueProperty().subscribe((_, value) -> model.parameters.put(name, value));
    box.setVisibleRowCount(box.getItems().size());
    box.setPrefWidth(width);
    box.setMinWidth(80);
    return labelled(name, parameter.label(), box, parameter.help());
  }

  private static String title(String option) {
    return switch (option) {
      case "ga" -> "GA";
      case "all", "auto", "random" -> option;
      default -> DesignFamily.named(option).title();
    };
  }

  private Node settingsForm() {
    ScrollPane scroll =
        new ScrollPane(
            new FixedForm(
                DesignMethod.INSTANCE,
                DesignMethod.anyCode(),
                model.parameters,
                p ->
                    !p.name().equals(DesignMethod.FAMILY)
                        && !p.name().equals(DesignMethod.SEARCH)));
    scroll.setFitToWidth(true);
    scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    return Widgets.styled(scroll, "design-settings");
  }

  private Node headline() {
    size.setMinWidth(USE_PREF_SIZE);
    interval.setMinWidth(USE_PREF_SIZE);
    interval.setId("design-interval");
    bounds.setId("design-bounds");
    bounds.setWrapText(true);
    HBox row = Widgets.row(size, interval, bounds);
    row.setMinHeight(USE_PREF_SIZE);
    row.setSpacing(10);
    return row;
  }

  private HBox charts() {
    for (ChartPane chart : new ChartPane[] {climb, generations}) {
      Widgets.growing(chart).setPrefSize(0, 0);
      chart.setMinSize(0, 0);
    }
    return new HBox(climb, Widgets.shownWhen(generations, bred));
  }

  private void show(Optional<Design> design) {
    if (design.isEmpty()) {
      setCenter(empty);
      empty.visibleProperty().bind(model.pursuit.running.not());
      return;
    }
    if (empty.equals(getCenter()) || getCenter() == null) {
      setCenter(results);
    }
    Design now = design.get();
    size.setText("Best " + LinearCode.size(now.request().n(), now.request().k(), false));
    interval.setText(now.best().interval());
    interval.pseudoClassStateChanged(PROVEN, now.best().exact());
    bounds.setText(now.standing().bounds().describe(now.best().lower().value()));
    climb.show(DesignCharts.climb(BestCodeModel.stem(now), now.standing()));
    table.show(now.standing().candidates());
    showBreeding();
  }

  /**
   * While it runs, the latest run of the GA; then the one that bred the chosen candidate, if any.
   */
  private void showBreeding() {
    Design now = model.design.get().orElse(null);
    if (now == null) {
      return;
    }
    Optional<Hunt.Breeding> own =
        table
            .selected()
            .getValue()
            .filter(_ -> !model.pursuit.running.get())
            .map(Candidate::breeding);
    breeding = own.orElse(now.standing().breeding());
    bred.set(breeding != null);
    if (breeding != null) {
      generations.setTitle((own.isPresent() ? "Its GA: " : "Latest GA: ") + breeding.goal());
      generations.show(DesignCharts.generations(BestCodeModel.stem(now), breeding));
    }
  }

  private void replay() {
    Hunt.Breeding run = breeding;
    if (run == null) {
      return;
    }
    if (replay == null) {
      replay =
          new ReplayView(
              ui,
              Bindings.createBooleanBinding(
                  () -> visible.getValue() && getCenter() instanceof ReplayView,
                  visible,
                  centerProperty()));
      replay.addTools(
          button(
              "back",
              Widgets.button(
                  "Back", Feather.X, "Back to the candidates", () -> setCenter(results))));
    }
    settings.setSelected(false);
    setCenter(replay);
    replay.show(
        new Replayable(
            "design-replay",
            run.goal(),
            run::evolution,
            run.generations().getLast().generation(),
            new Terms("free bit", "light-word count", words -> words)),
        true);
  }
}
