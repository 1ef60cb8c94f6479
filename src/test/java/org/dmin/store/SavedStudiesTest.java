package org.dmin.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.dmin.chart.StudyChart;
import org.dmin.chart.StudyView;
import org.dmin.run.study.Comparisons;
import org.dmin.run.study.Measure;
import org.dmin.run.study.RunListener;
import org.dmin.run.study.Studies;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.run.study.StudyRunner;
import org.dmin.run.study.table.StudyCsv;
import org.dmin.search.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedStudiesTest {

  private static final StudyPlan PLAN =
      Studies.plan(
          "'codes': ['golay:23', {'name': 'mine', 'generator': ['10110', '01011']}], 'seeds': 3,"
              + " 'methods': [{'method': 'ga-b', 'parameters': {'population': 10, 'generations': 3,"
              + " 'elite': [0, 0.5]}}, {'method': 'mim', 'parameters': { 'trials':"
              + " 1}}]");

  @TempDir Path folder;

  @Test
  void aStudyReopensWithTheSameTableCurvesAndTests() throws IOException {
    StudyRun.Failed failure = new StudyRun.Failed(0, "out of memory");
    StudyRunner runner = new StudyRunner(StudyResults.of(PLAN, List.of(failure)));
    try (History history = History.open(folder)) {
      RunListener saver = history.studies().saver(7, PLAN.study(), _ -> {});
      saver.failed(failure);
      runner.run(2, new Control(), saver);
    }
    try (History history = History.open(folder)) {
      assertThat(history.rows()).extracting(RunRow::study).containsOnly(7L);
      assertThat(history.studies().list())
          .extracting(SavedStudies.Summary::runs)
          .containsExactly(history.rows().size());
      StudyResults reopened = history.studies().load(7);
      assertThat(reopened.runs()).hasSize(PLAN.size()).startsWith(failure);
      assertThat(reports(reopened)).isEqualTo(reports(runner.results()));
    }
  }

  @Test
  void aStudyGoesWithItsRunsAndComesBackWithThem() {
    try (History history = History.inMemory()) {
      new StudyRunner(PLAN)
          .run(
              IntStream.range(0, 2),
              1,
              new Control(),
              history.studies().saver(7, PLAN.study(), _ -> {}));
      List<Long> ids = history.rows().stream().map(RunRow::id).toList();
      history.delete(ids);
      assertThat(history.studies().list()).isEmpty();
      history.restore(ids.subList(1, 2));
      assertThat(history.studies().load(7).runs()).extracting(StudyRun::number).containsExactly(1);
    }
  }

  private static List<Object> reports(StudyResults results) throws IOException {
    return List.of(
        Studies.text(out -> StudyCsv.writeRuns(out, results)),
        Studies.text(
            StudyChart.CONVERGENCE.figure(
                    new StudyView(results, OptionalInt.empty(), Measure.WEIGHT))
                ::writeCsv),
        Comparisons.of(results, Measure.WEIGHT).sentences());
  }
}
