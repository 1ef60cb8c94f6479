package org.dmin.cli.cluster;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dmin.cli.common.CodeOptions;
import org.dmin.cli.common.Console;
import org.dmin.cli.study.StudyCommand;
import org.dmin.code.BadInputException;
import org.dmin.run.Methods;
import org.dmin.run.cluster.ClusterFolder;
import org.dmin.run.cluster.ClusterPlan;
import org.dmin.run.cluster.Cost;
import org.dmin.run.cluster.SlurmOptions;
import org.dmin.run.study.Study;
import org.dmin.search.Control;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.exact.Exact;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = "Write a folder with the plan and its sbatch script, and print the forecast.",
    sortOptions = false)
final class ClusterPlanCommand implements Callable<Integer> {
  private static final List<String> FOR_A_CODE =
      List.of(
          "--method",
          "--parameter",
          "--at-least",
          "--count",
          "--target",
          "--seed",
          "--as",
          "--lifting",
          "--entry",
          "--transpose");

  private final Console console;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "CODE", arity = "0..1", description = "A spec or a matrix file.")
  private @Nullable String code;

  @Option(
      names = "--study",
      paramLabel = "FILE|PRESET",
      description = "Plan this study, in place of a CODE.")
  private @Nullable String study;

  @Option(
      names = "--tasks",
      paramLabel = "N",
      required = true,
      description = "The number of tasks.")
  private int tasks;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder.")
  private Path out = Path.of("");

  @Option(
      names = {"-m", "--method"},
      paramLabel = "NAME",
      description = "exact for a proof (the default), or a method to search with, one seed a task.")
  private String method = Exact.NAME;

  @Option(
      names = {"-p", "--parameter"},
      paramLabel = "NAME=VALUE",
      description = "Set a parameter of the method.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--at-least", paramLabel = "W", description = "Proof: only decide whether d ≥ W.")
  private @Nullable Integer atLeast;

  @Option(names = "--count", description = "Proof: also count the words of weight d.")
  private boolean count;

  @Option(
      names = "--target",
      paramLabel = "W",
      description = "Search: a task stops at a word of weight W or less.")
  private int target;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: 1).")
  private long seed = Request.DEFAULT_SEED;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Study: use this many seeds, not its own number.")
  private @Nullable Integer seeds;

  @Option(
      names = "--run-time",
      paramLabel = "TIME",
      description = "Limit each task's search, or each run of a study, to this time.")
  private @Nullable String runTime;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "Slurm's time limit for a task: 90m, 12h, 1-12:00:00, UNLIMITED (default: from the"
              + " forecast). A bare number is seconds. A search without an end of its own fills"
              + " it.")
  private @Nullable String time;

  @Option(
      names = {"--cores", "--cpus-per-task"},
      paramLabel = "N",
      description = "The cores of a task (default: 1).")
  private int cores = 1;

  @Option(names = "--partition", paramLabel = "NAME", description = "The Slurm partition.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "The Slurm account.")
  private @Nullable String account;

  @Option(names = "--mem", paramLabel = "SIZE", description = "The memory of a task, such as 2G.")
  private @Nullable String memory;

  @Option(
      names = "--dmin",
      paramLabel = "PATH",
      description = "The dmin command on the cluster (default: this one, else dmin on the PATH).")
  private @Nullable String command;

  @Mixin private CodeOptions codeOptions = new CodeOptions();

  ClusterPlanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if ((code == null) == (study == null)) {
      throw new BadInputException("name either a CODE or a --study");
    }
    SlurmOptions asked =
        new SlurmOptions(
            partition,
            account,
            time == null ? null : SlurmOptions.parseLimit(time),
            cores,
            memory,
            command);
    ClusterFolder.checkFree(out);
    Control control = new Control();
    console.progress("planning…");
    ClusterPlan plan =
        code != null
            ? ClusterPlan.of(asked.fill(request(code)), tasks, control)
            : ClusterPlan.of(study(Objects.requireNonNull(study)), tasks);
    Cost cost = plan.cost(control);
    SlurmOptions options = asked.timedFor(plan, cost);
    ClusterFolder folder = ClusterFolder.create(out, plan, options);
    console.progress("");
    SlurmOptions.warnings(time == null ? "" : time, tasks)
        .forEach(warning -> console.note("warning: " + warning));
    PrintWriter text = console.out();
    text.println(plan.title());
    options.describe(plan, cost).forEach(line -> text.println("  " + line));
    text.println("Submit with:");
    folder.submitAll().forEach(line -> text.println("  " + line));
    text.println("See the progress and the result with:");
    text.println("  " + folder.mergeCommand());
    return 0;
  }

  private Request request(String source) {
    Method chosen = Methods.named(method);
    refuse(List.of("--seeds"), "needs a --study");
    if (chosen instanceof Exact) {
      refuse(
          List.of("--target", "--run-time"),
          "does not go with a proof; ask for less with --at-least");
    } else {
      refuse(List.of("--at-least", "--count"), "needs the method exact, not " + chosen.name());
    }
    Map<String, String> given = new LinkedHashMap<>(parameters);
    if (atLeast != null) {
      given.put(Exact.AT_LEAST, atLeast.toString());
    }
    if (count) {
      given.put(Exact.COUNT, "true");
    }
    Limits limits = new Limits(runTime == null ? null : SlurmOptions.parseTime(runTime), target);
    console.progress("");
    return Request.of(codeOptions.open(source, console), chosen, given)
        .withSeed(seed)
        .withLimits(limits);
  }

  private Study study(String source) {
    refuse(FOR_A_CODE, "does not go with --study: the study sets that itself");
    Study read = StudyCommand.open(source);
    Study seeded =
        seeds == null ? read : read.withSeeds(new Study.Seeds(read.seeds().first(), seeds));
    return runTime == null
        ? seeded
        : seeded.withLimits(new Limits(SlurmOptions.parseTime(runTime), read.limits().target()));
  }

  private void refuse(List<String> options, String why) {
    for (String option : options) {
      if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption(option)) {
        throw new BadInputException(option + " " + why);
      }
    }
  }
}
