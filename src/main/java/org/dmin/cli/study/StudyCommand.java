package org.dmin.cli.study;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Interrupt;
import org.dmin.code.BadInputException;
import org.dmin.run.study.Preset;
import org.dmin.run.study.RunListener;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyCode;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.store.History;
import org.dmin.store.SavedStudies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "study",
    description = "Run codes × methods × parameter values × seeds, and compare the settings.",
    sortOptions = false)
public final class StudyCommand implements Callable<Integer> {
  private static final int PROGRESS_MILLIS = 200;

  private final Console console;

  @Parameters(
      paramLabel = "FILE|PRESET",
      arity = "0..1",
      description =
          "A study file, or table-1 to table-16, or records. Without one, lists the presets.")
  private @Nullable String source;

  @Mixin private StudyOutputs outputs = new StudyOutputs();

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Use this many seeds, not the study's own number.")
  private @Nullable Integer seeds;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Limit each run to this time, not the study's own.")
  private @Nullable String time;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Request.allCores();

  @Option(
      names = "--save",
      description = "Add each run to the history as it ends, labelled with the study's title.")
  private boolean save;

  @Option(
      names = "--print",
      description = "Check the study and print it as a study file; run nothing.")
  private boolean print;

  public StudyCommand(Console console) {
    this.console = console;
  }

  /** The study that a preset's name or a file's path stands for. */
  public static Study open(String source) {
    return Preset.named(source)
        .map(Preset::study)
        .orElseGet(
            () -> {
              if (!new File(source).exists()) {
                throw new BadInputException(
                    "there is no file or preset '"
                        + source
                        + "'; the presets are table-1 to table-"
                        + Study.LAST_TABLE
                        + " and records");
              }
              return StudyFile.read(Path.of(source));
            });
  }

  @Override
  public Integer call() throws Exception {
    if (source == null) {
      Preset.ALL.forEach(
          preset -> console.out().printf("%-9s %s%n", preset.name(), preset.title()));
      return 0;
    }
    if (threads < 1 || threads > Request.MAX_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + Request.MAX_THREADS + ", not " + threads);
    }
    Study study = adjusted(open(source));
    StudyRunner runner = new StudyRunner(new StudyPlan(study));
    outputs.check(
        study,
        Stream.concat(
                Stream.of(Path.of(source)),
                study.codes().stream()
                    .flatMap(code -> Stream.ofNullable(code.file()))
                    .map(StudyCode.Source::path))
            .toList());
    if (print) {
      console.out().print(StudyFile.text(study, Path.of("")));
      console.note(runner.plan().describe());
      return 0;
    }
    Control control = new Control();
    return Interrupt.guard(control, () -> run(runner, control));
  }

  private Study adjusted(Study study) {
    Study seeded =
        seeds == null ? study : study.withSeeds(new Study.Seeds(study.seeds().first(), seeds));
    return time == null
        ? seeded
        : seeded.withLimits(new Limits(Times.parse(time), study.limits().target()));
  }

  private int run(StudyRunner runner, Control control) throws IOException {
    boolean saved = true;
    outputs.keepJournal(runner, console);
    if (save) {
      try (History history = History.open()) {
        history.onProblem(problem -> console.note("not saved: " + problem));
        watch(
            runner,
            control,
            history.studies().saver(SavedStudies.newId(), runner.plan().study(), _ -> {}));
        saved = history.problem().isEmpty();
      }
    } else {
      watch(runner, control, (_, _, _, _) -> {});
    }
    StudyResults results = runner.results();
    long failed = results.runs().stream().filter(StudyRun.Failed.class::isInstance).count();
    if (results.runs().size() < runner.plan().size()) {
      console.note(
          "stopped after "
              + results.runs().size()
              + " of "
              + runner.plan().size()
              + " runs; the results are of those");
    }
    if (failed > 0) {
      console.note(failed + " of " + results.runs().size() + " runs failed; their rows say why");
    }
    return outputs.write(results, console) && saved ? 0 : 2;
  }

  private void watch(StudyRunner runner, Control control, RunListener listener) {
    try (ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor()) {
      var _ =
          clock.scheduleAtFixedRate(
              () -> console.progress(runner.progress().describe()),
              0,
              PROGRESS_MILLIS,
              TimeUnit.MILLISECONDS);
      runner.run(threads, control, listener);
    } finally {
      console.progress("");
    }
  }
}
