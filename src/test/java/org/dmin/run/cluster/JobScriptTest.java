package org.dmin.run.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.dmin.code.family.CodeSpec;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.exact.Exact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobScriptTest {
  private static final String ODD = "it's a \"b\" $(touch x) `touch x`;*\\ %a\t#SBATCH\n-!x $HOME";

  @TempDir Path scratch;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void pathsAndNamesStayText() throws Exception {
    Path dmin = echo(ODD + " dmin");
    Request request =
        Request.of(CodeSpec.parse("qr:47").named(ODD), new Exact(), Map.of("scout", "false"));
    ClusterFolder folder =
        ClusterFolder.create(
            scratch.resolve(ODD),
            ClusterPlan.of(request, 1200, new Control()),
            new SlurmOptions(
                "long $(touch x)", "a'b", Duration.ofHours(30), 4, "2G", dmin.toString()));
    Path spooled = Files.copy(folder.path().resolve("job.sbatch"), scratch.resolve("spooled"));
    assertThat(Files.readAllLines(spooled).stream().filter(line -> line.startsWith("#SBATCH")))
        .contains(
            "#SBATCH --partition=\"long $(touch x)\"",
            "#SBATCH --time=1-06:00:00",
            "#SBATCH --array=0-999")
        .allMatch(line -> line.matches("#SBATCH --[a-z-]+(=([\\w%.:-]+|\"[^\"]*\"))?"));

    assertThat(bash(scratch, "SLURM_ARRAY_TASK_ID=7 bash ./spooled 1000")).isEmpty();
    assertThat(arguments(Files.readString(folder.path().resolve("logs/task-1007.log"))))
        .containsExactly(
            "cluster", "task", "--threads", "4", "--", folder.path().toString(), "1007");

    echo("sbatch");
    String line = folder.submit(List.of(1002, 1003, 1004, 1009)).getFirst();
    assertThat(line).hasLineCount(1);
    assertThat(arguments(bash(scratch, "./" + line)))
        .containsExactly(
            "--array=2-4,9", "--chdir=" + folder.path(), folder.path() + "/job.sbatch", "1000");
    assertThat(scratch.resolve("x")).doesNotExist();
    assertThat(Folders.result(ClusterFolder.open(folder.path()).merge()).code()).isEqualTo(ODD);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void findsAMovedFolderAndNoOtherPlan() throws Exception {
    Path first = scratch.resolve("first");
    Folders.proof(first, "qr:47", 2);
    Path moved = Files.move(first, scratch.resolve("moved"));
    Folders.proof(first, "qr:47", 3);
    Files.copy(moved.resolve("job.sbatch"), scratch.resolve("spooled"));
    echo("dmin");
    String run = "DMIN=../dmin SLURM_ARRAY_TASK_ID=1 bash ../spooled";
    assertThat(bash(first, run)).contains("cannot find the plan");
    assertThat(bash(moved, run)).isEmpty();
    assertThat(moved.resolve("logs/task-1.log")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "2h, 7200",
    "30:00, 1800",
    "12:00:30, 43230",
    "1-2, 93600",
    "1-02:30, 95400",
    "2-00:00:01, 172801"
  })
  void readsTimesAsSlurmWritesThem(String text, long seconds) {
    assertThat(SlurmOptions.parseTime(text)).hasSeconds(seconds);
  }

  @Test
  void refusesWhatWouldLeaveItsLine() {
    assertThatThrownBy(() -> new SlurmOptions("a\ntouch x", null, null, 1, null, null))
        .hasMessageContaining("partition");
    assertThatThrownBy(() -> new SlurmOptions(null, "a\" --wrap=\"b", null, 1, null, null))
        .hasMessageContaining("account");
    assertThatThrownBy(() -> new SlurmOptions(null, null, null, 1, "2G; x", null))
        .hasMessageContaining("memory");
  }

  /** A command that prints its arguments. */
  private Path echo(String name) throws IOException {
    Path file = Files.writeString(scratch.resolve(name), "#!/bin/sh\nprintf '%s\\0' \"$@\"\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  private static String[] arguments(String echoed) {
    return echoed.split("\0");
  }

  private static String bash(Path folder, String command) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.startsWith("SLURM_") || name.equals("DMIN"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }
}
