package org.dmin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import org.dmin.store.History;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class StudyCommandTest {
  @TempDir Path folder;
  private Process child;

  @AfterEach
  void endChild() throws InterruptedException {
    if (child != null) {
      child.destroyForcibly().waitFor();
    }
  }

  @Test
  void runsAFileAndWritesEveryOutput() throws IOException {
    Cli cli =
        Cli.run(
            "study",
            study("[100, 2000]"),
            "--seeds",
            "6",
            "--out",
            file("runs.csv"),
            "--pivot",
            file("pivot.csv"),
            "--latex",
            file("t.tex"),
            "--chart",
            file("c.png"),
            "--chart-kind",
            "convergence");
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out())
        .contains(
            "12 runs: 1 code × 2 settings × 6 seeds",
            "budget=2000 finds lighter words than budget=100");
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(13);
    assertThat(Files.readAllLines(folder.resolve("pivot.csv"))).hasSize(2);
    assertThat(folder.resolve("t.tex")).content(UTF_8).contains("\\begin{tabular}");
    assertThat(ImageIO.read(folder.resolve("c.png").toFile()).getWidth()).isEqualTo(1800);
  }

  @Test
  void refusesBadOptionsBeforeAnyRun() throws IOException {
    String endless = study("1e12");
    Map.of(
            List.of("--out", endless),
            "uses that file",
            List.of("--out", file("no/runs.csv")),
            "there is no folder",
            List.of("--chart-kind", "heat-map"),
            "two parameters",
            List.of("--chart-code", "qr:7"),
            "has no code",
            List.of("--chart", file("plot.eps")),
            ".png, .svg or .pdf",
            List.of("--threads", "0"),
            "--threads",
            List.of("--seeds", "0"),
            "seeds must be")
        .forEach(
            (option, message) -> {
              Cli cli = Cli.run("study", endless, option.getFirst(), option.getLast());
              assertThat(cli.status()).isEqualTo(2);
              assertThat(cli.err().lines()).singleElement().asString().contains(message);
            });
    assertThat(Cli.run("study", "table-17").err())
        .contains("the presets are table-1 to table-16 and records");
  }

  @Test
  void listsAndPrintsPresets() {
    assertThat(Cli.run("study").out().lines()).hasSize(18);
    assertThat(Cli.run("study", "table-2", "--print").out())
        .contains("\"crossover\": [\"one-point\", \"two-point\", \"uniform\"]");
  }

  @Test
  void aKillLosesNoFinishedRun() throws Exception {
    Files.writeString(folder.resolve("runs.csv"), "an earlier study");
    startAndAwaitThreeRuns();
    child.destroyForcibly().waitFor();
    try (History history = History.open(folder)) {
      assertThat(history.problem()).isEmpty();
      assertThat(history.rows())
          .extracting(row -> history.result(row.id()).evaluations())
          .containsExactly(100L, 200L, 300L);
    }
    assertThat(folder.resolve("runs.csv")).hasContent("an earlier study");
    List<String> left = words("runs.csv.partial");

    assertThat(Cli.run("study", study("[100, 200, 300]"), "--out", file("runs.csv")).status())
        .isZero();
    assertThat(words("runs.csv")).hasSize(3).isEqualTo(left);
    assertThat(words("runs.csv.partial")).as("a later study leaves it alone").isEqualTo(left);
    assertThat(folder.resolve("runs.csv.partial-2")).doesNotExist();
  }

  @Test
  void aSignalToEndKeepsTheFinishedRuns() throws Exception {
    startAndAwaitThreeRuns();
    assumeTrue(child.supportsNormalTermination());
    child.destroy();
    child.waitFor();
    assertThat(Files.readAllLines(folder.resolve("runs.csv"))).hasSize(4);
    assertThat(folder.resolve("log")).content(UTF_8).contains("stopped after 3 of 4 runs");
    assertThat(folder.resolve("runs.csv.partial")).doesNotExist();
  }

  /**
   * Starts a study in a JVM of its own, and waits until it is in its fourth run, which never ends.
   */
  private void startAndAwaitThreeRuns() throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "study",
            study("[100, 200, 300, 1e12]"),
            "--time",
            "3m",
            "--threads",
            "1",
            "--save",
            "--out",
            file("runs.csv"));
    builder.environment().put("DMIN_HOME", folder.toString());
    child =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
    Path journal = folder.resolve("runs.csv.partial");
    while (!Files.exists(journal) || Files.readAllLines(journal).size() < 4) {
      assertThat(child.waitFor(20, TimeUnit.MILLISECONDS)).as("the study ended early").isFalse();
    }
  }

  private List<String> words(String name) throws IOException {
    try (var rows = CsvReader.builder().ofNamedCsvRecord(folder.resolve(name))) {
      return rows.stream().map(row -> row.getField("codeword")).toList();
    }
  }

  private String study(String evaluations) throws IOException {
    String text =
        "{'version': 1, 'codes': 'random:400,200,1', 'methods': {'method': 'hill-climb',"
            + " 'parameters': {'budget': "
            + evaluations
            + "}}}";
    return Files.writeString(folder.resolve("study.json"), text.replace('\'', '"')).toString();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
