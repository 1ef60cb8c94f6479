package org.dmin.cli.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Format;
import org.dmin.cli.estimate.ResultPrinter;
import org.dmin.cli.study.StudyOutputs;
import org.dmin.code.BadInputException;
import org.dmin.run.Json;
import org.dmin.run.ResultJson;
import org.dmin.run.cluster.ClusterFolder;
import org.dmin.run.cluster.Merged;
import org.dmin.run.cluster.Outcome;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.search.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    description =
        "Check and add up what the tasks have done so far, and name what is missing. A proof or a"
            + " search prints as with estimate, a study as with study; all options but --format are"
            + " for studies.",
    sortOptions = false)
final class ClusterMergeCommand implements Callable<Integer> {
  private static final String FORMAT = "--format";
  private static final int PROBLEMS_SHOWN = 50;

  private final Console console;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder of the plan.")
  private Path path = Path.of("");

  @Mixin private StudyOutputs outputs = new StudyOutputs();

  ClusterMergeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    ClusterFolder folder = ClusterFolder.open(path);
    Merged merged = folder.merge();
    boolean written = true;
    switch (merged.outcome()) {
      case Outcome.OfCode code -> print(code.result(), merged);
      case Outcome.OfStudy(StudyResults results) -> {
        outputs.check(results.plan().study(), folder.ownFiles());
        written = outputs.write(results, console);
        long failed = results.runs().stream().filter(StudyRun.Failed.class::isInstance).count();
        if (failed > 0) {
          console.note(
              failed + " of " + results.runs().size() + " runs failed; their rows say why");
        }
      }
    }
    report(merged);
    return written ? 0 : 2;
  }

  private void print(Result result, Merged merged) throws IOException {
    ParseResult given = Objects.requireNonNull(spec).commandLine().getParseResult();
    for (OptionSpec option : given.matchedOptions()) {
      if (!option.longestName().equals(FORMAT)) {
        throw new BadInputException(
            option.longestName() + " is for studies, and " + path + " holds none");
      }
    }
    Format format = given.matchedOptionValue(FORMAT, Format.TEXT);
    if (format == Format.JSON) {
      Map<String, Object> fields = ResultJson.fields(result);
      fields.put("cluster", merged.fields());
      console.out().println(Json.line(fields));
      console.out().flush();
    } else {
      new ResultPrinter(console, format, result.method()).print(result);
    }
  }

  private void report(Merged merged) {
    console.note(merged.progress());
    merged.problems().stream()
        .limit(PROBLEMS_SHOWN)
        .forEach(problem -> console.note(problem.describe()));
    if (merged.problems().size() > PROBLEMS_SHOWN) {
      console.note((merged.problems().size() - PROBLEMS_SHOWN) + " more files do not count");
    }
    merged.gaps().ifPresent(console::note);
    if (!merged.rerun().isEmpty()) {
      console.note("unless they are still queued or running, submit them with:");
      merged.rerun().forEach(console.err()::println);
    }
  }
}
