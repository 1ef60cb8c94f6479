package org.dmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Unfinished work that release 9c82852 stored must go on where it stopped. Never edit the files in
 * {@code release-1}. That release's history and study file are in {@code MigrationTest} and {@code
 * StudyFileTest}.
 */
class ReleasedFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void copyTheFiles() throws Exception {
    Path source = Path.of(ReleasedFilesTest.class.getResource("release-1").toURI());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  @Test
  void aProofGoesOn() {
    JsonNode result = resume("distance", "qr:137", "--method=exact");
    assertThat(result.path("lower").asInt()).isEqualTo(21);
    assertThat(result.path("upper").asInt()).isEqualTo(21);
  }

  @Test
  void aCountGoesOnInMidLevel() {
    JsonNode result = resume("count", "qr:103", "--count");
    assertThat(result.path("minimumWeightWords").asLong()).isEqualTo(218_875);
  }

  @Test
  void aCensusGoesOn() {
    JsonNode result = resume("census", "bch:511,484", "--count");
    assertThat(result.path("minimumWeightWords").asLong()).isEqualTo(13_297_315);
    assertThat(result.path("evaluations").asLong()).isLessThan(1L << 27);
  }

  @Test
  void aCountOnManySetsGoesOn() {
    JsonNode result = resume("low-rate", "random:400,27,1", "--count");
    assertThat(result.path("exact").asBoolean()).isTrue();
    assertThat(result.path("evaluations").asLong()).isLessThan(1L << 27);
  }

  @Test
  void aClusterProofNeedsOnlyItsMissingShare() {
    String plan = folder.resolve("proof").toString();
    assertThat(Cli.run("cluster", "merge", plan).err()).contains("3 of 4 tasks done", "task 2");
    assertThat(Cli.run("cluster", "task", plan, "2").status()).isZero();
    JsonNode result = Cli.run("cluster", "merge", plan, "--format=json").json();
    assertThat(result.path("lower").asInt()).isEqualTo(19);
    assertThat(result.path("minimumWeightWords").asLong()).isEqualTo(218_875);
  }

  @Test
  void aClusterSearchNeedsOnlyItsMissingShare() {
    String plan = folder.resolve("search").toString();
    assertThat(Cli.run("cluster", "task", plan, "1").status()).isZero();
    assertThat(Cli.run("cluster", "merge", plan).err()).doesNotContain("missing", "damaged");
  }

  private JsonNode resume(String name, String code, String question) {
    Path checkpoint = folder.resolve(name + ".checkpoint");
    Cli run = Cli.run("estimate", code, question, "--checkpoint=" + checkpoint, "--format=json");
    assertThat(run.status()).as(run.err()).isZero();
    return run.json();
  }
}
