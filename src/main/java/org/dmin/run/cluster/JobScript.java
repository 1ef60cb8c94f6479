package org.dmin.run.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.run.Shell;
import org.jspecify.annotations.Nullable;

/**
 * The sbatch script of a folder and the commands that submit it. The user's text gets in only
 * through a quote.
 */
final class JobScript {
  /**
   * Slurm refuses higher array indices unless a site allows them, so further tasks go in arrays of
   * their own.
   */
  private static final int ARRAY = 1000;

  private static final int NAME_LENGTH = 40;

  private JobScript() {}

  static String text(Path folder, ClusterPlan plan, SlurmOptions options) {
    StringBuilder head = new StringBuilder();
    String name = ("dmin-" + plan.title()).replaceAll("[^A-Za-z0-9.]+", "-");
    directive(head, "job-name", name.substring(0, Math.min(name.length(), NAME_LENGTH)));
    directive(
        head, "array", ranges(IntStream.range(0, Math.min(ARRAY, plan.tasks())).boxed().toList()));
    directive(head, "cpus-per-task", String.valueOf(options.cores()));
    directive(head, "time", options.time() == null ? null : SlurmOptions.clockText(options.time()));
    directive(head, "partition", options.partition());
    directive(head, "account", options.account());
    directive(head, "mem", options.memory());
    return """
    #!/bin/bash
    %s#SBATCH --ntasks=1
    #SBATCH --requeue
    #SBATCH --output=slurm-%%A.out
    #SBATCH --open-mode=append

    # Runs one task of a dmin plan: the array index, plus the script's argument if it has one.
    # Add what your site needs here, such as "module load".

    set -eu
    plan=%s
    planned_in=%s
    planned_with=%s
    task=$((${SLURM_ARRAY_TASK_ID:?submit this script with sbatch} + ${1:-0}))

    # Slurm runs a copy of this script, and the folder may have moved since it was planned.
    for folder in "$PWD" "${0%%/*}" "$planned_in" ''; do
      if grep -qs "$plan" -- "$folder/%s"; then break; fi
    done
    if [ -z "$folder" ]; then
      echo "dmin: cannot find the plan; submit this script from inside its folder" >&2
      exit 2
    fi

    dmin=${DMIN:-$(command -v -- "$planned_with" || command -v dmin || true)}
    if [ -z "$dmin" ]; then
      echo "dmin: cannot find the dmin command; put it on the PATH, or its path in DMIN" >&2
      exit 2
    fi

    # With exec, Slurm's signal reaches dmin, which then saves a checkpoint.
    mkdir -p -- "$folder/logs"
    exec "$dmin" cluster task --threads "${SLURM_CPUS_PER_TASK:-%d}" -- "$folder" "$task" \\
      >>"$folder/logs/task-$task.log" 2>&1
    """
        .formatted(
            head,
            plan.id(),
            Shell.quote(folder.toString()),
            Shell.quote(
                Objects.requireNonNullElse(
                    options.command(), System.getProperty("dmin.launcher", "dmin"))),
            ClusterFolder.PLAN,
            options.cores());
  }

  /** The sbatch commands for these tasks, which ascend. */
  static List<String> submit(Path folder, List<Integer> tasks) {
    List<String> lines = new ArrayList<>();
    tasks.stream()
        .collect(
            Collectors.groupingBy(
                task -> task / ARRAY * ARRAY,
                TreeMap::new,
                Collectors.mapping(task -> task % ARRAY, Collectors.toList())))
        .forEach(
            (offset, indices) ->
                lines.add(
                    "sbatch --array="
                        + ranges(indices)
                        + " --chdir="
                        + Shell.quote(folder.toString())
                        + " "
                        + Shell.quote(folder.resolve(ClusterFolder.SCRIPT).toString())
                        + (offset == 0 ? "" : " " + offset)));
    return lines;
  }

  /** "0-2,5" for ascending numbers. */
  static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(",");
    int first = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        text.add(numbers.get(first) + (i == first ? "" : "-" + numbers.get(i)));
        first = i + 1;
      }
    }
    return text.toString();
  }

  private static void directive(StringBuilder head, String name, @Nullable String value) {
    if (value != null) {
      head.append("#SBATCH --")
          .append(name)
          .append('=')
          .append(Shell.isPlain(value) ? value : '"' + value + '"')
          .append('\n');
    }
  }
}
