package org.dmin.run.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.dmin.run.Latex;
import org.dmin.run.Published;
import org.dmin.run.study.table.Pivot;
import org.dmin.run.study.table.PivotLatex;
import org.dmin.run.study.table.PivotText;
import org.dmin.run.study.table.StudyCsv;
import org.junit.jupiter.api.Test;

class PivotTest {
  private static final int[] WEIGHTS = {57, 52, 60, 52, 55, 54, 58, 52};

  private static Pivot crossovers() {
    return Pivot.of(
        Studies.madeUp(
            Studies.plan(
                "'codes': 'bch:255,99', 'methods': {'method': 'ga-b', 'parameters': {'crossover':"
                    + " ['uniform', 'two-point']}}, 'seeds': 4, 'table': 2"),
            run -> WEIGHTS[run]));
  }

  @Test
  void summarisesEachCellBesideThePublishedValue() throws IOException {
    assertThat(Studies.text(out -> StudyCsv.writePivot(out, crossovers())).lines().toList())
        .satisfiesExactly(
            header ->
                assertThat(header)
                    .startsWith(
                        "code,n,k,proven,crossover=uniform: best,crossover=uniform:"
                            + " paper,crossover=uniform: median,crossover=uniform: at"
                            + " best,crossover=uniform: time (s),"),
            row ->
                assertThat(row)
                    .isEqualTo(
                        "\"bch:255,99\",255,99,1 <= d <= 52,55,57,57.5,0.25,4,52,52,52,0.75,5"));
    assertThat(crossovers().notes())
        .contains(
            "crossover=uniform: the best word is lighter than this paper's on 1 code, equal on 0,"
                + " heavier on 0.");
  }

  @Test
  void latexMarksTheLightestAndKeepsTextAsText() throws IOException {
    assertThat(Studies.text(out -> PivotLatex.write(out, crossovers())))
        .contains("$1 \\le d \\le 52$ & 55 & 57 & 57.5 & 25\\%", "\\textbf{52}");
    assertThat(Latex.escape("\\input{a_b}")).isEqualTo("\\textbackslash{}input\\{a\\_b\\}");
    assertThat(Latex.escape("5% & #1 $")).isEqualTo("5\\% \\& \\#1 \\$");
    assertThat(Latex.escape("^~")).isEqualTo("\\textasciicircum{}\\textasciitilde{}");
  }

  @Test
  void everyPublishedCellShowsInItsPreset() {
    for (Preset preset : Preset.ALL) {
      StudyPlan plan =
          new StudyPlan(
              StudyFile.parse(StudyFile.text(preset.study(), Path.of("")), Path.of(""), ""));
      List<Published.Entry> printed = Published.table(plan.study().table());
      if (!printed.isEmpty()) {
        assertThat(
                Pivot.of(StudyResults.of(plan, List.of())).rows().stream()
                    .flatMap(row -> row.cells().stream())
                    .map(cell -> cell.published().orElseThrow()))
            .as(preset.name())
            .containsExactlyElementsOf(printed);
      }
      assertThat(plan.study().limits().target()).as("no published weight steers a search").isZero();
    }
  }

  @Test
  void showsTheMisprintAndThePapersOwnColumns() {
    assertThat(emptyTable("table-9"))
        .containsPattern("dcc:00011100110011010101011 +46 +23 .* 9\\*")
        .contains("misprint: the header");
    assertThat(emptyTable("table-14")).contains("√n (lower bound)", "15.26");
    assertThat(emptyTable("table-15"))
        .contains("0.166315·n (asymptotic)", "73.01", "bounds no code of finite length");
    assertThat(emptyTable("table-5"))
        .contains("ga-a: population 1000 and 10000, generations 75", "crossover-rate 0.93");
  }

  private static String emptyTable(String preset) {
    Pivot pivot =
        Pivot.of(
            StudyResults.of(new StudyPlan(Preset.named(preset).orElseThrow().study()), List.of()));
    return PivotText.of(pivot) + String.join("\n", pivot.notes());
  }
}
