package org.dmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.dmin.Dmin;
import org.dmin.code.LinearCode;
import org.dmin.run.Curves;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.store.History;
import org.dmin.store.RunRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class CssCommandTest {
  /** [[18, 1, 3]], with d_X = 4. */
  private static final String UNEVEN = "hgp:hamming:2,rm:0,2";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3,confirmed", "4,refuted", "2,refuted"})
  void aClaimIsJudgedAndFeedsNothing(int claimed, String verdict) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("shor.json"),
            """
            {"n": 9, "distance": {"d": %d}, "checks": {"X": [[0,1,2,3,4,5], [3,4,5,6,7,8]],
             "Z": [[0,1], [1,2], [3,4], [4,5], [6,7], [7,8]]}}
            """
                .formatted(claimed));
    JsonNode json = Cli.run("estimate", file.toString(), "--format", "json").json();
    for (String field : "/lower /upper /x/lower /x/upper /z/lower /z/upper".split(" ", -1)) {
      assertThat(json.at(field).intValue()).as(field).isEqualTo(3);
    }
    assertThat(json.at("/k").intValue()).isEqualTo(1);
    assertThat(json.at("/claim/verdict").stringValue()).isEqualTo(verdict);
    Cli verified = Cli.run("verify", file.toString(), json.at("/codeword").stringValue());
    assertThat(verified.out()).contains("as " + json.at("/pauli").stringValue() + ", a logical");
    assertThat(verified.status()).isZero();
    Cli stabiliser = Cli.run("verify", file.toString(), "110000000");
    assertThat(stabiliser.out()).contains("as Z, a stabiliser");
    assertThat(stabiliser.status()).isEqualTo(1);
  }

  @Test
  void onlyACsvWithACssCodeHasColumnsForSides() {
    assertThat(Cli.run("estimate", "hamming:3", "--format", "csv").out()).doesNotContain("pauli");
    assertThat(Cli.run("estimate", "hamming:3", UNEVEN, "--format", "csv").out().lines())
        .satisfiesExactly(
            header -> assertThat(header).endsWith(",pauli,xLower,xUpper,zLower,zUpper,claim"),
            classical -> assertThat(classical).endsWith(",,,,,,"),
            quantum -> assertThat(quantum).endsWith(",Z,4,4,3,3,"));
  }

  @ParameterizedTest
  @CsvSource({"golay:24,759", "hamming:5,155", "toric:4,16", "'css:hamming:3,hamming:3',14"})
  void everyWordThatIsCountedIsWritten(String code, int count) throws IOException {
    Path words = folder.resolve("words.csv");
    Cli cli =
        Cli.run(
            "estimate",
            code,
            "--count",
            "--format",
            "json",
            "--words",
            words.toString(),
            "--checkpoint",
            folder.resolve("proof").toString());
    assertThat(cli.json().at("/minimumWeightWords").intValue()).isEqualTo(count);
    assertThat(Files.readAllLines(words)).hasSize(1 + count).doesNotHaveDuplicates();
  }

  @Test
  void convertedChecksReadBackAsTheSameCode() {
    String x = folder.resolve("hx.mtx").toString();
    String z = folder.resolve("other.alist").toString();
    assertThat(Cli.run("convert", UNEVEN, x).status()).isZero();
    assertThat(Cli.run("convert", UNEVEN, z).err()).contains("--checks");
    assertThat(Cli.run("convert", UNEVEN, z, "--checks", "z").status()).isZero();
    assertThat(Dmin.code("css:" + x + "," + z).digest()).isEqualTo(Dmin.code(UNEVEN).digest());
  }

  @Test
  void theHistoryKeepsTheCodeAndBothSides() {
    LinearCode code = Dmin.code(UNEVEN);
    Request request = Dmin.request(code, "isd", Map.of("effort", "0.001"));
    Result result = request.run();
    RunRow row;
    try (History history = History.open(folder)) {
      row = history.save(request, result, Curves.NONE);
    }
    try (History history = History.open(folder)) {
      assertThat(row.quantum()).isTrue();
      assertThat(history.load(row.id()).code().digest()).isEqualTo(code.digest());
      assertThat(history.result(row.id()).css()).isPresent().isEqualTo(result.css());
    }
  }

  @ParameterizedTest
  @CsvSource({"exact,scout=false", "exact,count=true", "isd,effort=0.001"})
  void aClusterMergesBothSides(String method, String parameter) {
    String out = folder.resolve("plan").toString();
    Cli plan =
        Cli.run(
            "cluster", "plan", UNEVEN, "-m", method, "-p", parameter, "--tasks", "2", "--out", out);
    assertThat(plan.status()).as(plan.err()).isZero();
    for (String task : new String[] {"0", "1"}) {
      assertThat(Cli.run("cluster", "task", out, task).status()).isZero();
    }
    JsonNode json = Cli.run("cluster", "merge", out, "--format", "json").json();
    assertThat(json.at("/upper").intValue()).isEqualTo(3);
    assertThat(json.at("/pauli").stringValue()).isEqualTo("Z");
    assertThat(json.at("/x/upper").intValue()).isGreaterThanOrEqualTo(4);
    if (method.equals("exact")) {
      assertThat(json.at("/lower").intValue()).isEqualTo(3);
    }
  }
}
