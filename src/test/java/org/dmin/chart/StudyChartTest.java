package org.dmin.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.run.study.Measure;
import org.dmin.run.study.Quartiles;
import org.dmin.run.study.Studies;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.search.Result;
import org.dmin.search.parameter.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyChartTest {
  private static final String GRID =
      "'codes': ['random:90,40,1', 'qr:199'], 'methods': {'method': 'ga-b', 'parameters':"
          + " {'population': [10, 20], 'elite': [0, 0.5], 'generations': 4}}, 'seeds': 3";

  @Test
  void boxesCountFromEachCodesLightestWord() throws IOException {
    StudyPlan plan = Studies.plan(GRID);
    StudyResults results =
        Studies.madeUp(
            plan, run -> 20 + 30 * plan.codeOf(run) + plan.settingOf(run) * (int) plan.seedOf(run));
    assertThat(rows(StudyChart.BOX, results, OptionalInt.empty()))
        .contains("population=10 elite=0.5,6,1,1.25,2,2.75,3,2,");
    assertThat(rows(StudyChart.BOX, results, OptionalInt.of(1)))
        .contains("population=10 elite=0.5,3,51,51.5,52,52.5,53,52,");
    assertThat(rows(StudyChart.HEAT_MAP, results, OptionalInt.empty()))
        .containsExactly(
            "population,elite,runs,mean", "10,0,6,0", "10,0.5,6,2", "20,0,6,4", "20,0.5,6,6");
  }

  @Test
  void aBoxIsFilledBetweenItsQuartiles() {
    StudyResults results =
        Studies.madeUp(
            Studies.plan("'codes': 'qr:199', 'methods': 'mim', 'seeds': 5"), run -> 31 + run);
    BufferedImage image =
        StudyChart.BOX
            .figure(new StudyView(results, OptionalInt.empty(), Measure.WEIGHT))
            .draw(ChartStyle.LIGHT)
            .createBufferedImage(400, 240);
    assertThat(
            Arrays.stream(image.getRGB(0, 0, 400, 240, null, 0, 400))
                .mapToObj(Color::new)
                .filter(pixel -> pixel.getBlue() > pixel.getRed() + 20)
                .count())
        .as("tinted pixels")
        .isGreaterThan(400 * 240 / 10);
  }

  @Test
  void aConvergenceCurveEndsAtTheMedianOfTheTable() throws IOException {
    StudyResults results = Studies.run(Studies.plan(GRID), 2);
    Quartiles weights = Quartiles.of(results.values(1, 3, Measure.WEIGHT));
    assertThat(rows(StudyChart.CONVERGENCE, results, OptionalInt.of(1)).getLast())
        .isEqualTo(
            "population=20 elite=0.5,4,"
                + Stream.of(weights.lower(), weights.median(), weights.upper())
                    .map(Parameter::text)
                    .collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @EnumSource
  void drawsBeforeAnyRunAndWithMixedMethods(StudyChart kind) {
    StudyPlan plan =
        Studies.plan(
            "'codes': 'qr:199', 'methods': [{'method': 'tabu', 'parameters': {'budget': [1,"
                + " 500], 'tenure': [1, 2]}}, {'method': 'mim', 'parameters': {'trials': 1,"
                + " 'order': 0}}]");
    List<byte[]> pictures =
        Stream.of(StudyResults.of(plan, List.of()), Studies.run(plan, 1))
            .map(
                results ->
                    ChartFileTest.bytes(
                        ChartFile.PNG,
                        kind.figure(new StudyView(results, OptionalInt.empty(), Measure.WEIGHT))
                            .draw(ChartStyle.DARK),
                        "400x240"))
            .toList();
    assertThat(pictures.getFirst()).isNotEqualTo(pictures.getLast());
  }

  @Test
  void byEvaluationsACurveEndsAtItsRunsWork() throws IOException {
    StudyResults results =
        Studies.run(
            Studies.plan(
                "'codes': 'qr:47', 'seeds': 1, 'methods': [{'method': 'ga-b', 'parameters':"
                    + " {'population': 40, 'generations': 5}}]"),
            1);
    Result run = results.finished(0, 0).getFirst().result();
    Figure figure =
        StudyChart.CONVERGENCE.figure(
            new StudyView(results, OptionalInt.empty(), Measure.WEIGHT), StudyChart.By.EVALUATIONS);
    assertThat(Studies.text(figure::writeCsv).lines().toList())
        .startsWith("setting,evaluations,lowerQuartile,median,upperQuartile")
        .endsWith("ga-b," + run.evaluations() + ("," + run.upper()).repeat(3));
  }

  private static List<String> rows(StudyChart kind, StudyResults results, OptionalInt code)
      throws IOException {
    return Studies.text(kind.figure(new StudyView(results, code, Measure.WEIGHT))::writeCsv)
        .lines()
        .toList();
  }
}
