package org.dmin.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"x;=1+1;y", "=1", " @a", "-1+1", "x\t+1", "x\n=1", "x; \"=1\"", "\"=1"})
  void noCellIsAFormulaWhateverASpreadsheetSplitsOn(String label) throws IOException {
    for (String line : List.of(row("a", label), Csv.tabbed(List.of("a", label)))) {
      assertThat(line.split("[,;\t\n]")).noneMatch(cell -> cell.matches("[ \"]*[=+@-].*"));
    }
  }

  @Test
  void harmlessTextAndNumbersStayAsTheyAre() throws IOException {
    assertThat(row("a-b=c", -1, "-1", "a; b")).isEqualTo("a-b=c,-1,-1,\"a; b\"\n");
  }

  private static String row(Object... cells) throws IOException {
    StringWriter out = new StringWriter();
    Csv.writeRow(out, List.of(cells));
    return out.toString();
  }
}
