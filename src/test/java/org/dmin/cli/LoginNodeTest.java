package org.dmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.dmin.Subprocess;
import org.dmin.run.cluster.SlurmOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a user meets on a cluster's login node. */
class LoginNodeTest {
  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLaunchersFlagsFitALimitedAddressSpace() throws Exception {
    ProcessBuilder java = Subprocess.of(Main.class, folder, "estimate", "hamming:3");
    List<String> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-euc",
                "ulimit -v 4000000; . installer/address-space.sh;"
                    + " exec \"$0\" @installer/jvm.options $fit \"$@\""));
    command.addAll(java.command());
    Process process = java.command(command).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("d = 3");
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aPlanTakesUnlimitedAndWarnsOfABareNumber() throws Exception {
    assertThat(plan("UNLIMITED").err()).doesNotContain("warning");
    assertThat(Files.readString(folder.resolve("UNLIMITED/job.sbatch")))
        .contains("#SBATCH --time=UNLIMITED\n");
    assertThat(plan("60").err()).contains("60 seconds", "60m for minutes");
    assertThat(SlurmOptions.parseLimit("60")).isEqualTo(Duration.ofMinutes(1));
  }

  @Test
  void moreTasksThanSlurmHoldsDrawAWarning() {
    assertThat(SlurmOptions.warnings("1h", 10_000)).isEmpty();
    assertThat(SlurmOptions.warnings("1h", 10_001))
        .singleElement()
        .asString()
        .contains("MaxJobCount");
  }

  private Cli plan(String time) {
    String out = folder.resolve(time).toString();
    Cli cli = Cli.run("cluster", "plan", "golay:24", "--tasks", "2", "--time", time, "--out", out);
    assertThat(cli.status()).as(cli.err()).isZero();
    return cli;
  }
}
