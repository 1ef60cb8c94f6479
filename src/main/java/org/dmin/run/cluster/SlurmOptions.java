package org.dmin.run.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.jspecify.annotations.Nullable;

/**
 * What the job script asks of Slurm for each task. Null leaves a choice to the cluster.
 *
 * @param memory as sbatch takes it, such as 2G
 * @param command the dmin command on the cluster; null for the one that is running
 */
public record SlurmOptions(
    @Nullable String partition,
    @Nullable String account,
    @Nullable Duration time,
    int cores,
    @Nullable String memory,
    @Nullable String command) {
  /** The time of a task that Slurm never ends. */
  public static final Duration UNLIMITED = Duration.ofDays(1_000_000);

  /** Slurm's default for the jobs that it holds at once, each task of an array being one. */
  private static final int MAX_JOB_COUNT = 10_000;

  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,4})-)?(\\d{1,5})(?::(\\d\\d))?(?::(\\d\\d))?");
  private static final Duration MOST_RESERVE = Duration.ofMinutes(5);

  private static final int FEW_TASKS = 16;
  private static final double SHORT_SECONDS = 10;

  public SlurmOptions {
    checkName("partition", partition);
    checkName("account", account);
    if (cores < 1 || cores > Request.MAX_THREADS) {
      throw new BadInputException(
          "the cores of a task must be from 1 to " + Request.MAX_THREADS + ", not " + cores);
    }
    if (memory != null && !memory.matches("(?i)\\d{1,9}([KMGT]B?)?")) {
      throw new BadInputException(
          "'" + memory + "' is no amount of memory; write it like 800M or 2G");
    }
  }

  /** Reads a task's limit: a time, or UNLIMITED or INFINITE as in Slurm. */
  public static Duration parseLimit(String text) {
    return text.strip().matches("(?i)unlimited|infinite") ? UNLIMITED : parseTime(text);
  }

  /** What a user of Slurm would not expect of this limit, as typed, and this many tasks. */
  public static List<String> warnings(String limit, int tasks) {
    List<String> warnings = new ArrayList<>();
    if (limit.strip().matches("[\\d.]+")) {
      warnings.add(
          "the time limit %1$s means %1$s seconds here, not minutes as in sbatch; write %1$sm for minutes, or %1$ss for seconds"
              .formatted(limit.strip()));
    }
    if (tasks > MAX_JOB_COUNT) {
      warnings.add(
          "%d tasks are more than Slurm's default MaxJobCount of %d, so sbatch may refuse some; submit the arrays a few at a time, or plan fewer tasks"
              .formatted(tasks, MAX_JOB_COUNT));
    }
    return warnings;
  }

  /**
   * Reads a time as dmin writes it, or as Slurm does: M:S, H:M:S, D-H, D-H:M or D-H:M:S. A bare
   * number is seconds.
   */
  public static Duration parseTime(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    if (!clock.matches() || (clock.group(1) == null && clock.group(3) == null)) {
      return Times.parse(text);
    }
    long[] parts =
        IntStream.rangeClosed(1, 4)
            .mapToLong(i -> clock.group(i) == null ? 0 : Long.parseLong(clock.group(i)))
            .toArray();
    boolean minutesFirst = clock.group(1) == null && clock.group(4) == null;
    long seconds =
        minutesFirst
            ? 60 * parts[1] + parts[2]
            : ((24 * parts[0] + parts[1]) * 60 + parts[2]) * 60 + parts[3];
    return Times.parse(seconds + "s");
  }

  /**
   * A search that has neither an end nor a time of its own gets the task's, less a little to start
   * and to save.
   */
  public Request fill(Request request) {
    if (time == null
        || time.equals(UNLIMITED)
        || request.limits().time() != null
        || request.method().endsByItself(request.settings())) {
      return request;
    }
    Duration reserve =
        Collections.min(List.of(MOST_RESERVE, Duration.ofMillis(time.toMillis() / 20)));
    return request.withLimits(new Limits(time.minus(reserve), request.limits().target()));
  }

  /** The same, with a time limit from the forecast where none is set. */
  public SlurmOptions timedFor(ClusterPlan plan, Cost cost) {
    return time != null
        ? this
        : new SlurmOptions(
            partition,
            account,
            cost.timeLimit(plan.tasks(), cores).orElse(null),
            cores,
            memory,
            command);
  }

  /** The forecast and what the tasks ask for, in a few lines. */
  public List<String> describe(ClusterPlan plan, Cost cost) {
    double each = cost.secondsPerTask(plan.tasks(), cores);
    List<String> lines = new ArrayList<>();
    lines.add(
        "forecast: "
            + (cost.open() ? "more than " : "")
            + cost.inCoreHours(cores)
            + " on cores like this machine's");
    lines.add(
        Cost.count(plan.tasks(), "task")
            + " of "
            + Cost.count(cores, "core")
            + ", "
            + (cost.open() ? "more than " : "about ")
            + Times.describe(each)
            + " each; "
            + (time == null ? "the partition's own time limit" : "time limit " + clockText(time)));
    lines.addAll(cost.details());
    if (time != null && each > time.toMillis() / 1e3) {
      lines.add(
          "a task needs more than its time limit: plan more tasks, or submit them again after each"
              + " stop");
    } else if (plan.tasks() > FEW_TASKS && each < SHORT_SECONDS && !cost.open()) {
      lines.add("tasks this short spend most of their time starting; fewer would do");
    }
    return lines;
  }

  /** As sbatch takes it, rounded up to a minute. */
  static String clockText(Duration time) {
    if (time.equals(UNLIMITED)) {
      return "UNLIMITED";
    }
    long minutes = Math.ceilDiv(time.toMillis(), 60_000);
    return (minutes >= 1440 ? minutes / 1440 + "-" : "")
        + String.format(Locale.ROOT, "%02d:%02d:00", minutes / 60 % 24, minutes % 60);
  }

  /** No quoting carries these through an #SBATCH line. */
  private static void checkName(String what, @Nullable String name) {
    if (name != null
        && (name.isBlank()
            || name.chars().anyMatch(c -> Character.isISOControl(c) || c == '"' || c == '\\'))) {
      throw new BadInputException(
          "the name of the "
              + what
              + " must not be empty or hold a double quote, a backslash or a line break");
    }
  }
}
