package org.dmin.ui.study;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.run.study.Preset;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRunner;
import org.dmin.run.study.table.Pivot;
import org.dmin.run.study.table.PivotLatex;
import org.dmin.run.study.table.StudyCsv;
import org.dmin.ui.common.LatestTask;
import org.dmin.ui.common.Ui;

/** What the Study tab's buttons and menus do. */
final class StudyActions {
  private final Ui ui;
  private final DesignModel design;
  private final Session session;
  private final LatestTask loading;

  StudyActions(Ui ui, DesignModel design, Session session) {
    this.ui = ui;
    this.design = design;
    this.session = session;
    loading = new LatestTask(ui);
  }

  /** Runs the study of the form. */
  void run() {
    valid("The study cannot run")
        .ifPresent(
            study -> {
              design.keep();
              start(() -> study, _ -> {});
            });
  }

  void runPreset(Preset preset) {
    if (mayReplace("run", preset.title())) {
      start(preset::study, design::load);
    }
  }

  /** Brings back a study from the history, unless it is the one under way. */
  void reopen(long id, Supplier<StudyResults> load) {
    if (!session.isRunning(id)) {
      loading.start(
          load,
          results -> show(results, id),
          failure -> ui.dialogs().error("The study was not opened", failure));
    }
  }

  void show(StudyResults results, long id) {
    Study study = results.plan().study();
    if (mayReplace("show", study.title())) {
      loading.cancel();
      design.load(study);
      session.show(results, id);
    }
  }

  void open(Path file, Runnable then) {
    loading.start(
        () -> StudyFile.read(file),
        study -> {
          design.load(study);
          then.run();
        },
        failure -> ui.dialogs().error("The study was not opened", failure));
  }

  void save() {
    valid("The study was not saved")
        .ifPresent(
            study ->
                ui.dialogs()
                    .saveFile("Save study", stem(study) + ".json")
                    .ifPresent(
                        file ->
                            ui.compute(
                                "The study was not saved",
                                () -> {
                                  StudyFile.write(file, new StudyPlan(study).study());
                                  return file;
                                },
                                _ -> ui.dialogs().inform("Saved " + file))));
  }

  void exportRuns() {
    export("runs.csv", StudyCsv::writeRuns);
  }

  void exportPivot(Pivot.Layout layout) {
    export("table.csv", (out, results) -> StudyCsv.writePivot(out, Pivot.of(results, layout)));
  }

  void exportLatex(Pivot.Layout layout) {
    export("table.tex", (out, results) -> PivotLatex.write(out, Pivot.of(results, layout)));
  }

  private interface Report {
    void write(Writer out, StudyResults results) throws IOException;
  }

  private void export(String ending, Report report) {
    StudyRunner runner = session.runner.get();
    if (runner != null) {
      ui.exportText(
          "Export study",
          stem(runner.plan().study()) + "-" + ending,
          out -> report.write(out, runner.results()));
    }
  }

  private void start(Supplier<Study> study, Consumer<Study> before) {
    loading.start(
        () -> new StudyPlan(study.get()),
        plan -> {
          before.accept(plan.study());
          session.start(plan);
        },
        failure -> ui.dialogs().error("The study cannot run", failure));
  }

  private boolean mayReplace(String verb, String title) {
    return session.state.get() == Session.State.IDLE
        || ui.dialogs()
            .confirm(
                "A study is running",
                "Stop it and " + verb + " \"" + title + "\"?",
                "Stop and " + verb);
  }

  private Optional<Study> valid(String failureTitle) {
    try {
      return Optional.of(design.study());
    } catch (BadInputException e) {
      ui.dialogs().error(failureTitle, Ui.describe(e));
      return Optional.empty();
    }
  }

  private static String stem(Study study) {
    return study.title().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-");
  }
}
