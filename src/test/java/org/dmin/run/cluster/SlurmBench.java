package org.dmin.run.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dmin.run.Shell;
import org.dmin.run.StoredJson;
import org.dmin.run.study.Preset;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.dmin.search.exact.Exact;
import tools.jackson.databind.JsonNode;

/**
 * A proof and a study on a real Slurm, each with a task cancelled and resubmitted, beside local
 * runs: {@code ./check bench Slurm}. It needs Debian's slurmctld, slurmd, slurm-client and munge.
 */
public final class SlurmBench {
  private static final String DMIN = Shell.quote(Path.of("dmin").toAbsolutePath().toString());
  private static final int CANCELLED = 3;

  private final LocalSlurm slurm;
  private final Path scratch;

  private SlurmBench(LocalSlurm slurm, Path scratch) {
    this.slurm = slurm;
    this.scratch = scratch;
  }

  public static void main(String[] args) throws Exception {
    Path scratch = Files.createTempDirectory("dmin-slurm");
    try (LocalSlurm slurm = new LocalSlurm(scratch)) {
      Runtime.getRuntime().addShutdownHook(new Thread(slurm::close));
      slurm.start();
      System.out.println(slurm.shell("sinfo --version") + " runs from " + scratch);
      SlurmBench bench = new SlurmBench(slurm, scratch);
      bench.proof();
      bench.study();
    }
  }

  private void proof() throws Exception {
    ClusterFolder folder = run("qr:137 --method exact --count", "a proof; $(it's) `odd`");
    JsonNode merged = json("cluster merge " + Shell.quote(folder.path().toString()));
    JsonNode local = json("estimate qr:137 --method exact --count");
    for (String field : List.of("lower", "upper", "exact", Exact.COUNT_FIGURE)) {
      assertThat(merged.required(field)).as(field).isEqualTo(local.required(field));
    }
    System.out.println(
        "as in a local run: d = "
            + merged.get("upper")
            + ", with "
            + merged.get(Exact.COUNT_FIGURE)
            + " words");
  }

  private void study() throws Exception {
    ClusterFolder folder = run("--study table-6", "a study");
    StudyRunner local =
        new StudyRunner(new StudyPlan(Preset.named("table-6").orElseThrow().study()));
    local.run(2, new Control(), (_, _, _, _) -> {});
    assertThat(Folders.facts(((Outcome.OfStudy) folder.merge().outcome()).results()))
        .isEqualTo(Folders.facts(local.results()));
    System.out.println("as in a local study: all " + local.plan().size() + " runs");
  }

  /** Submits by the very lines that dmin prints, and cancels one task while it runs. */
  private ClusterFolder run(String subject, String name) throws Exception {
    System.out.println(
        slurm.shell(DMIN + " cluster plan " + subject + " --tasks 8 --out " + Shell.quote(name)));
    ClusterFolder folder = ClusterFolder.open(scratch.resolve(name));
    String job = slurm.shell(folder.submitAll().getFirst()).replaceAll("\\D", "");
    Path log = folder.path().resolve("logs/task-" + CANCELLED + ".log");
    slurm.await("the task to cancel", () -> Files.exists(log));
    Thread.sleep(600);
    slurm.shell("scancel " + job + "_" + CANCELLED);

    Merged first = mergeWhenIdle(folder);
    assertThat(first.missing()).containsExactly(CANCELLED);
    slurm.shell(first.rerun().getFirst());
    Merged second = mergeWhenIdle(folder);
    assertThat(second.missing()).isEmpty();
    assertThat(second.problems()).isEmpty();
    return folder;
  }

  private Merged mergeWhenIdle(ClusterFolder folder) throws Exception {
    slurm.await("the queue to empty", () -> slurm.shell("squeue -h").isEmpty());
    Merged merged = folder.merge();
    System.out.println(merged.progress() + merged.gaps().map("; "::concat).orElse(""));
    return merged;
  }

  private JsonNode json(String arguments) throws Exception {
    return StoredJson.parse(slurm.shell(DMIN + " " + arguments + " --format json"));
  }
}
