package org.dmin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dmin.Dmin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class DesignCommandTest {
  @Test
  void aDesignComesWithItsSpecMatrixAndTable(@TempDir Path folder) throws IOException {
    Path matrix = folder.resolve("best.alist");
    Path table = folder.resolve("table.csv");
    JsonNode json =
        Cli.run("design", "22,11", "--format=json", "--out=" + matrix, "--candidates=" + table)
            .json();
    assertThat(json.get("lower").intValue()).isEqualTo(7);
    assertThat(json.get("optimal").booleanValue()).isTrue();
    String spec = json.get("code").stringValue();
    assertThat(Dmin.code(matrix.toString()).fingerprint()).isEqualTo(Dmin.code(spec).fingerprint());
    assertThat(Files.readAllLines(table).get(1)).startsWith("1,").contains(spec);
  }

  @Test
  void eachSizeGetsALine() {
    assertThat(Cli.run("design", "7,4", "8,4", "--format=csv").out().lines()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          design 8,4 8,9 | the dimension k must be from 1 to the length n
          design 8,4 24,12 --at-least 9 | no [8, 4] code has d ≥ 9
          design 64 | is no size
          design 8,4 --family turbo | the families are dcc
          design 8,4 9,4 --out g.txt | one size
          crc 0x82608EDA | Koopman
          crc crc-8 --chart d.gif | .png, .svg or .pdf
          """)
  void badRequestsAreRefusedBeforeAnyWork(String line, String message) {
    Cli result = Cli.run(line.split(" "));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aCrcIsChartedAndTabulated(@TempDir Path folder) {
    Path chart = folder.resolve("crc.svg");
    Cli result = Cli.run("crc", "crc-8", "--up-to=200", "--format=csv", "--chart=" + chart);
    assertThat(result.out()).contains("crc:crc-8,1,119,4,", "crc:crc-8,120,200,2,");
    assertThat(chart).content().contains("data bits");
  }

  @Test
  void infoSaysWhatIsPossible() {
    assertThat(Cli.run("info", "hamming:4").out()).contains("Optimal: no [15, 11] code has d > 3");
  }
}
