package org.dmin.ui.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.ReadOptions;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyCode;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.Sweep;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;
import org.dmin.ui.common.Wording;
import org.jspecify.annotations.Nullable;

/** The study being built. */
final class DesignModel {
  private static final int DEFAULT_SEEDS = 20;
  private static final Parameter SEEDS =
      Parameter.whole("the number of seeds", "", 1, Study.MAX_RUNS, 1, "");
  private static final Parameter FIRST_SEED =
      Parameter.whole("the first seed", "", Long.MIN_VALUE, Long.MAX_VALUE, 1, "");
  private static final Parameter TARGET =
      Parameter.whole("the target", "", 1, LinearCode.MAX_LENGTH, 1, "");

  final StringProperty title = new SimpleStringProperty("");
  final StringProperty seeds = new SimpleStringProperty(Integer.toString(DEFAULT_SEEDS));
  final StringProperty firstSeed = new SimpleStringProperty("");
  final StringProperty time = new SimpleStringProperty("");
  final StringProperty target = new SimpleStringProperty("");
  final ObservableList<StudyCode> codes = FXCollections.observableArrayList();
  final ObservableList<SweepModel> methods = FXCollections.observableArrayList();

  /** The plan of the form as it stands; null while it is invalid or being checked. */
  final ObjectProperty<@Nullable StudyPlan> plan = new SimpleObjectProperty<>();

  /** Why there is no plan, or empty. */
  final StringProperty problem = new SimpleStringProperty("");

  /** Why the text last given to {@link #addCodes} is no code, or empty. */
  final StringProperty codeProblem = new SimpleStringProperty("");

  private final LatestTask planning;
  private final LatestTask opening;
  private final InvalidationListener onChange = _ -> changed();
  private int table;
  private boolean loading;
  private boolean followsWindow = true;

  DesignModel(Ui ui) {
    planning = new LatestTask(ui);
    opening = new LatestTask(ui);
    Stream.of(title, seeds, firstSeed, time, target)
        .forEach(field -> field.subscribe(_ -> changed()));
    codes.addListener(onChange);
    methods.addListener(onChange);
    followsWindow = true;
  }

  /** The study as it stands, or a refusal that says what to mend. */
  Study study() {
    List<Sweep> sweeps = methods.stream().map(SweepModel::sweep).toList();
    Study.Seeds range =
        new Study.Seeds(
            firstSeed.get().isBlank()
                ? Request.DEFAULT_SEED
                : (Long) FIRST_SEED.parse(firstSeed.get()),
            Math.toIntExact((Long) SEEDS.parse(seeds.get())));
    Limits limits =
        new Limits(
            time.get().isBlank() ? null : Times.parse(time.get()),
            target.get().isBlank() ? 0 : Math.toIntExact((Long) TARGET.parse(target.get())));
    return new Study(
        title.get().isBlank() ? "Study" : title.get().strip(), codes, sweeps, range, limits, table);
  }

  void load(Study study) {
    loading = true;
    table = study.table();
    title.set(study.title());
    seeds.set(Integer.toString(study.seeds().count()));
    firstSeed.set(Long.toString(study.seeds().first()));
    time.set(Optional.ofNullable(study.limits().time()).map(Times::text).orElse(""));
    target.set(study.limits().target() == 0 ? "" : Integer.toString(study.limits().target()));
    codes.setAll(study.codes());
    methods.setAll(study.methods().stream().map(this::watched).toList());
    loading = false;
    changed();
  }

  /** Starts anew from one run's code and settings. */
  void startFrom(Request request) {
    sweep(request, "", List.of(Sweep.of(request)));
    followsWindow = true;
  }

  void sweep(Request request, String name, List<Sweep> sweeps) {
    load(
        new Study(
            name,
            List.of(StudyCode.of(request.code())),
            sweeps,
            new Study.Seeds(request.seed(), DEFAULT_SEEDS),
            request.limits(),
            0));
  }

  /** Whether the form holds nothing of the user's own, so that it may be replaced unasked. */
  boolean followsWindow() {
    return followsWindow;
  }

  /** Notes that the user has made use of the form. */
  void keep() {
    followsWindow = false;
  }

  void addMethod(Method method) {
    methods.add(watched(new Sweep(method, Map.of())));
  }

  /**
   * Opens a file, or specs set apart by blanks, in the background; {@code then} runs if all are
   * good.
   */
  void addCodes(String text, Runnable then) {
    List<String> sources =
        CodeSpec.isSpec(text)
            ? List.of(text.strip().split("[;,\\s]+(?=\\p{Alpha}+:)"))
            : List.of(text.strip());
    opening.start(
        () ->
            sources.stream()
                .map(source -> StudyCode.open(source, ReadOptions.DEFAULT, Path.of("")))
                .toList(),
        opened -> {
          opened.forEach(this::addCode);
          then.run();
        },
        failure -> codeProblem.set(Wording.sentence(failure)));
  }

  /** Adds a code unless it is there already; another one of the same name gets a number. */
  void addCode(StudyCode code) {
    codeProblem.set("");
    StudyCode added = code;
    for (int number = 2; named(added.name()).isPresent(); number++) {
      if (named(added.name())
          .orElseThrow()
          .code()
          .fingerprint()
          .equals(code.code().fingerprint())) {
        codeProblem.set(Wording.codeName(added.name()) + " is in the list already.");
        return;
      }
      added = code.named(code.name() + " (" + number + ")");
    }
    codes.add(added);
  }

  private Optional<StudyCode> named(String name) {
    return codes.stream().filter(code -> code.name().equals(name)).findFirst();
  }

  private SweepModel watched(Sweep sweep) {
    SweepModel model = new SweepModel(sweep);
    model.fields.forEach(field -> field.text.subscribe((_, _) -> changed()));
    return model;
  }

  private void changed() {
    if (loading) {
      return;
    }
    followsWindow = false;
    plan.set(null);
    try {
      Study study = study();
      // Checking settings against a code may take the code's bounds, and so time.
      planning.start(
          () -> new StudyPlan(study),
          made -> {
            problem.set("");
            plan.set(made);
          },
          failure -> problem.set(Wording.sentence(failure)));
    } catch (BadInputException e) {
      planning.cancel();
      problem.set(Wording.sentence(String.valueOf(e.getMessage())));
    }
  }
}
