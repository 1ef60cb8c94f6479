package org.dmin.run.cluster;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.run.AtomicFile;
import org.dmin.run.Shell;
import org.dmin.search.Control;
import org.dmin.search.Request;

/**
 * A plan with its job script, and the files that its tasks write. It may be moved or copied as a
 * whole.
 */
public final class ClusterFolder {
  public static final Duration SAVE_EVERY = Duration.ofSeconds(60);
  static final String PLAN = "plan.json";
  static final String SCRIPT = "job.sbatch";

  private final Path path;
  private final ClusterPlan plan;

  private ClusterFolder(Path path, ClusterPlan plan) {
    this.path = path.toAbsolutePath();
    this.plan = plan;
  }

  /** Refuses a place that holds anything, so that no earlier work is lost or mixed in. */
  public static void checkFree(Path path) {
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; name a new or empty folder");
    }
    try (Stream<Path> entries = Files.list(path)) {
      if (entries.findAny().isPresent()) {
        throw new BadInputException(
            path
                + (holdsPlan(path) ? " holds a plan already" : " is not empty")
                + "; name a new or empty folder");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + path + ": " + AtomicFile.cause(e), e);
    }
  }

  /** Writes the plan and its script into a new or empty folder. */
  public static ClusterFolder create(Path path, ClusterPlan plan, SlurmOptions options) {
    checkFree(path);
    makeFolder(path);
    ClusterFolder folder = new ClusterFolder(real(path), plan);
    Path script = folder.path.resolve(SCRIPT);
    AtomicFile.writeText(script, out -> out.write(JobScript.text(folder.path, plan, options)));
    // For running it by hand; sbatch does without.
    boolean _ = script.toFile().setExecutable(true);
    plan.write(folder.path.resolve(PLAN));
    return folder;
  }

  public static boolean holdsPlan(Path path) {
    return Files.isRegularFile(path.resolve(PLAN));
  }

  public static ClusterFolder open(Path path) {
    if (!holdsPlan(path)) {
      throw new BadInputException(
          Files.isDirectory(path)
              ? path + " is no cluster folder: it has no " + PLAN
              : Files.exists(path)
                  ? path + " is a file; name the folder that holds " + PLAN
                  : "there is no folder " + path);
    }
    Path file = path.resolve(PLAN);
    try {
      return new ClusterFolder(real(path), ClusterPlan.read(file));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFile.cause(e), e);
    } catch (BadInputException e) {
      throw new BadInputException("cannot use " + file + ": " + e.getMessage(), e);
    }
  }

  public Path path() {
    return path;
  }

  public ClusterPlan plan() {
    return plan;
  }

  /** Runs a task from where it last stopped, and says whether its share is done. */
  public boolean runTask(
      int task, int threads, Duration saveEvery, Control control, Consumer<String> notes) {
    if (task < 0 || task >= plan.tasks()) {
      throw new BadInputException(
          "there is no task " + task + "; this plan has tasks 0 to " + (plan.tasks() - 1));
    }
    if (threads < 1 || threads > Request.MAX_THREADS) {
      throw new BadInputException(
          "threads must be from 1 to " + Request.MAX_THREADS + ", not " + threads);
    }
    return new TaskRun<>(this, plan.work(), task, notes).run(threads, saveEvery, control);
  }

  /**
   * Checks and adds up what the tasks have written so far. It changes no file, so it may run at any
   * time.
   */
  public Merged merge() {
    return new Merger<>(this, plan.work()).merge();
  }

  /** The commands that submit all tasks. */
  public List<String> submitAll() {
    return submit(IntStream.range(0, plan.tasks()).boxed().toList());
  }

  /** The command that merges this folder. */
  public String mergeCommand() {
    return "dmin cluster merge " + Shell.quote(path.toString());
  }

  /** The files that no output may replace. */
  public List<Path> ownFiles() {
    return Stream.concat(
            Stream.of(path.resolve(PLAN), path.resolve(SCRIPT)),
            IntStream.range(0, plan.tasks())
                .boxed()
                .flatMap(task -> Stream.of(result(task), checkpoint(task))))
        .toList();
  }

  List<String> submit(List<Integer> tasks) {
    return JobScript.submit(path, tasks);
  }

  Path results() {
    return path.resolve("results");
  }

  Path checkpoints() {
    return path.resolve("checkpoints");
  }

  Path result(int task) {
    return results().resolve("task-" + task + ".json");
  }

  Path checkpoint(int task) {
    return checkpoints().resolve("task-" + task + ".json");
  }

  /** Moves a file to where nothing reads it, and returns its new place. */
  Path setAside(Path file) {
    Path aside = path.resolve("set-aside");
    makeFolder(aside);
    for (int number = 1; ; number++) {
      try {
        return Files.move(file, aside.resolve(file.getFileName() + "." + number));
      } catch (FileAlreadyExistsException e) {
        // Try the next number.
      } catch (IOException e) {
        throw new BadInputException("cannot move " + file + ": " + AtomicFile.cause(e), e);
      }
    }
  }

  static void makeFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot make the folder "
              + folder
              + ": "
              + (e instanceof FileAlreadyExistsException
                  ? "a file is in the way"
                  : AtomicFile.cause(e)),
          e);
    }
  }

  /** Without "..", but with links as the user named them: a cluster's nodes may know only those. */
  private static Path real(Path path) {
    Path plain = path.toAbsolutePath().normalize();
    try {
      return Files.isSameFile(plain, path) ? plain : path;
    } catch (IOException e) {
      return path;
    }
  }
}
