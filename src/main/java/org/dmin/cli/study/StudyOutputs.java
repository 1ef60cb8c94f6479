package org.dmin.cli.study;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.chart.ChartFile;
import org.dmin.chart.ChartSize;
import org.dmin.chart.ChartStyle;
import org.dmin.chart.StudyChart;
import org.dmin.chart.StudyView;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.code.BadInputException;
import org.dmin.run.AtomicFile;
import org.dmin.run.Json;
import org.dmin.run.ResultJson;
import org.dmin.run.study.Comparisons;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyCode;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.run.study.StudyRunner;
import org.dmin.run.study.table.Pivot;
import org.dmin.run.study.table.PivotLatex;
import org.dmin.run.study.table.PivotText;
import org.dmin.run.study.table.RunJournal;
import org.dmin.run.study.table.StudyCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a study prints and which files it writes. */
public final class StudyOutputs {

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the runs as CSV, one a row. Until the study ends, they gather in FILE.partial.")
  private @Nullable Path runs;

  @Option(names = "--pivot", paramLabel = "FILE", description = "Write the pivot table as CSV.")
  private @Nullable Path pivot;

  @Option(names = "--latex", paramLabel = "FILE", description = "Write the pivot table as LaTeX.")
  private @Nullable Path latex;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Write a chart as PNG, or as SVG or PDF where FILE ends so.")
  private @Nullable Path chart;

  @Option(
      names = "--chart-size",
      paramLabel = "WxH",
      description = "Such as 900x520 (the default), 8.5x6cm or 3.5x2.5in.")
  private String chartSize = ChartSize.DEFAULT.text();

  @Option(
      names = "--chart-kind",
      paramLabel = "KIND",
      description = "box, convergence or heat-map (default: box).")
  private String chartKind = "box";

  @Option(
      names = "--chart-by",
      paramLabel = "AXIS",
      description = "Chart convergence by steps, evaluations or time (default: steps).")
  private String chartBy = "steps";

  @Option(
      names = "--chart-code",
      paramLabel = "CODE",
      description = "Chart this one of the study's codes (default: all together).")
  private @Nullable String chartCode;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      description =
          "What tests and charts compare: weight, seconds or seconds-to-best (default: weight).")
  private String measure = "weight";

  @Option(
      names = "--format",
      paramLabel = "text|json|csv",
      description = "Print the pivot table as text (the default), or the runs as JSON or CSV.")
  private Format format = Format.TEXT;

  private @Nullable RunJournal journal;

  /**
   * Refuses now what would fail after the runs, and an output that would replace an input or
   * another output.
   */
  public void check(Study study, List<Path> inputs) {
    Measure.named(measure);
    ChartSize.parse(chartSize);
    StudyChart.By.named(chartBy);
    codeIndex(study);
    if (!StudyChart.named(chartKind).suits(study)) {
      throw new BadInputException(StudyChart.NEEDS_TWO);
    }
    if (chart != null && chart.toString().matches("(?i).*\\.(eps|jpe?g)")) {
      throw new BadInputException("cannot write " + chart + ": name a chart .png, .svg or .pdf");
    }
    Set<Path> taken =
        inputs.stream()
            .map(path -> path.toAbsolutePath().normalize())
            .collect(Collectors.toCollection(HashSet::new));
    for (Path file : Stream.of(runs, pivot, latex, chart).filter(Objects::nonNull).toList()) {
      AtomicFile.checkWritable(file);
      if (!taken.add(file.toAbsolutePath().normalize())) {
        throw new BadInputException(
            "cannot write " + file + ": the study uses that file for something else");
      }
    }
  }

  /** Keeps the rows of {@code --out} on disk from now until {@link #write}. */
  public void keepJournal(StudyRunner runner, Console console) {
    if (runs != null
        && !runs.startsWith("/dev")
        && (!Files.exists(runs) || Files.isRegularFile(runs))) {
      journal = new RunJournal(runs, runner.plan(), console::note);
      runner.onEnded(journal::add);
    }
  }

  /** Prints the results and writes each file; false if one of them failed. */
  public boolean write(StudyResults results, Console console) throws IOException {
    Pivot table = Pivot.of(results);
    print(results, table, console.out());
    boolean written =
        attempt(
            runs,
            file -> AtomicFile.writeText(file, out -> StudyCsv.writeRuns(out, results)),
            console);
    if (journal != null) {
      journal.finish(written);
    }
    written &=
        attempt(
            pivot,
            file -> AtomicFile.writeText(file, out -> StudyCsv.writePivot(out, table)),
            console);
    written &=
        attempt(
            latex,
            file -> AtomicFile.writeText(file, out -> PivotLatex.write(out, table)),
            console);
    written &=
        attempt(chart, file -> AtomicFile.write(file, out -> draw(results, file, out)), console);
    return written;
  }

  private void print(StudyResults results, Pivot table, PrintWriter out) throws IOException {
    switch (format) {
      case CSV -> StudyCsv.writeRuns(out, results);
      case JSON ->
          results.runs().forEach(run -> out.println(Json.line(fields(results.plan(), run))));
      case TEXT -> {
        out.println(
            results.plan().study().title()
                + "\n"
                + results.plan().describe()
                + "\n\n"
                + PivotText.of(table));
        table.notes().forEach(out::println);
        if (results.plan().settings().size() > 1) {
          out.println();
          Comparisons.of(results, Measure.named(measure)).sentences().forEach(out::println);
        }
      }
    }
    out.flush();
  }

  private static Map<String, Object> fields(StudyPlan plan, StudyRun run) {
    Map<String, Object> fields =
        switch (run) {
          case StudyRun.Finished finished -> ResultJson.fields(finished.result());
          case StudyRun.Failed failed ->
              new TreeMap<>(
                  Map.of(
                      "code",
                      plan.study().codes().get(plan.codeOf(run.number())).name(),
                      "seed",
                      plan.seedOf(run.number()),
                      "error",
                      failed.reason()));
        };
    fields.put("run", run.number());
    fields.put("setting", plan.settings().get(plan.settingOf(run.number())).label());
    return fields;
  }

  private void draw(StudyResults results, Path file, OutputStream out) throws IOException {
    StudyView view =
        new StudyView(results, codeIndex(results.plan().study()), Measure.named(measure));
    ChartFile.of(file)
        .orElse(ChartFile.PNG)
        .write(
            StudyChart.named(chartKind)
                .figure(view, StudyChart.By.named(chartBy))
                .draw(ChartStyle.LIGHT),
            ChartSize.parse(chartSize),
            out);
  }

  private OptionalInt codeIndex(Study study) {
    List<String> names = study.codes().stream().map(StudyCode::name).toList();
    OptionalInt index =
        IntStream.range(0, names.size())
            .filter(i -> names.get(i).equalsIgnoreCase(chartCode))
            .findFirst();
    if (chartCode != null && index.isEmpty()) {
      throw new BadInputException(
          "the study has no code '" + chartCode + "'; it has " + String.join("  ", names));
    }
    return index;
  }

  private static boolean attempt(@Nullable Path file, Consumer<Path> write, Console console) {
    try {
      Optional.ofNullable(file).ifPresent(write);
      return true;
    } catch (BadInputException e) {
      console.note(String.valueOf(e.getMessage()));
      return false;
    }
  }
}
