package org.dmin.cli.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.dmin.cli.common.Console;
import org.dmin.cli.common.Interrupt;
import org.dmin.run.cluster.ClusterFolder;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "task",
    description = "Run one task of a plan, from where it last stopped.",
    sortOptions = false)
final class ClusterTaskCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the plan.")
  private Path folder = Path.of("");

  @Parameters(index = "1", paramLabel = "INDEX", description = "The task, counted from 0.")
  private int index;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Request.allCores();

  @Option(
      names = "--save-every",
      paramLabel = "TIME",
      description = "The time between checkpoints (default: 60s).")
  private @Nullable String saveEvery;

  ClusterTaskCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    Duration interval = saveEvery == null ? ClusterFolder.SAVE_EVERY : Times.parse(saveEvery);
    ClusterFolder opened = ClusterFolder.open(folder);
    Control control = new Control();
    return Interrupt.guard(
        control, () -> opened.runTask(index, threads, interval, control, console::note) ? 0 : 1);
  }
}
