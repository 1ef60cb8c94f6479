package org.dmin.cli.cluster;

import java.util.concurrent.Callable;
import org.dmin.cli.common.Console;
import org.dmin.code.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
    name = "cluster",
    description = "Share a proof, a long search or a study among the tasks of a Slurm job array.")
public final class ClusterCommand implements Callable<Integer> {
  /** The command with its three steps. */
  public static CommandLine of(Console console) {
    return new CommandLine(new ClusterCommand())
        .addSubcommand(new ClusterPlanCommand(console))
        .addSubcommand(new ClusterTaskCommand(console))
        .addSubcommand(new ClusterMergeCommand(console));
  }

  @Override
  public Integer call() {
    throw new BadInputException("name a step: plan, task or merge (see dmin cluster --help)");
  }
}
