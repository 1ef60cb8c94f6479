package org.dmin.run.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.family.CodeSpec;
import org.dmin.gf2.BitVector;
import org.dmin.run.Csv;
import org.dmin.run.Methods;
import org.dmin.run.study.table.Pivot;
import org.dmin.run.study.table.PivotColumn;
import org.dmin.run.study.table.StudyCsv;
import org.dmin.search.Control;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class StudyRunnerTest {
  private static final String SMALL =
      "'codes': ['random:60,30,1', 'random:70,30,2'], 'methods': {'method': 'tabu', 'parameters':"
          + " {'budget': 100, 'steps': [1, 2]}}, 'seeds': ";

  @Test
  void tenThousandRunsGiveTheSameTableOnOneAndTwoThreads() {
    StudyPlan plan = Studies.plan(SMALL + 2500);
    StudyResults one = Studies.run(plan, 1);
    StudyResults two = Studies.run(plan, 2);
    assertThat(words(two)).hasSize(10_000).isEqualTo(words(one));
    assertThat(tableWithoutTimes(two)).isEqualTo(tableWithoutTimes(one));
  }

  @Test
  void runsMadeAloneInAnyOrderGiveTheSameTable() {
    StudyPlan plan = Studies.plan(SMALL + 5);
    List<StudyRun> alone =
        IntStream.range(0, plan.size())
            .mapToObj(run -> plan.run(run, 2, new Control(), Studies.NOBODY).orElseThrow())
            .toList()
            .reversed();
    assertThat(tableWithoutTimes(StudyResults.of(plan, alone)))
        .isEqualTo(tableWithoutTimes(Studies.run(plan, 1)));
    Result direct =
        Request.of(
                CodeSpec.parse("random:70,30,2"),
                Methods.named("tabu"),
                Map.of("budget", "100", "steps", "2"))
            .withSeed(5)
            .run();
    assertThat(((StudyRun.Finished) alone.getFirst()).result().codeword())
        .isEqualTo(direct.codeword());
  }

  @Test
  void aStoppedStudyKeepsItsRunsAndGoesOnWithMoreSeeds() {
    StudyPlan plan = Studies.plan(SMALL + 5);
    StudyRunner runner = new StudyRunner(plan);
    Control control = new Control();
    AtomicInteger heard = new AtomicInteger();
    runner.run(
        1,
        control,
        (_, _, _, _) -> {
          if (heard.incrementAndGet() == 7) {
            control.stop();
          }
        });
    assertThat(runner.results().runs()).hasSize(7);
    assertThat(runner.progress().describe()).matches("7 of 20 runs · about .* left");

    StudyPlan longer = new StudyPlan(plan.study().withSeeds(new Study.Seeds(1, 8)));
    assertThat(longer.continues(plan)).isTrue();
    assertThat(plan.continues(longer)).isFalse();
    StudyRunner next = runner.continuedAs(longer);
    next.run(2, new Control(), (_, _, _, _) -> heard.incrementAndGet());
    assertThat(heard).hasValue(32);
    assertThat(words(next.results())).isEqualTo(words(Studies.run(longer, 1)));
  }

  @Test
  void aRunCutShortByTheUserIsNotCounted() {
    Control stopped = new Control();
    stopped.stop();
    assertThat(Studies.plan(SMALL + 1).run(0, 1, stopped, Studies.NOBODY)).isEmpty();
  }

  @Test
  void aFailedRunIsARowThatSaysWhy() throws IOException {
    StudyResults results =
        Studies.run(
            Studies.plan("'codes': ['random:400,200,1', 'golay:23'], 'methods': 'exhaustive'"), 2);
    String reason = results.failed(0, 0).getFirst().reason();
    assertThat(results.values(1, 0, Measure.WEIGHT)).containsExactly(7);
    assertThat(Pivot.of(results).notes())
        .contains("1 run of exhaustive on random:400,200,1 failed: " + reason);
    assertThat(Studies.text(out -> StudyCsv.writeRuns(out, results)).lines())
        .hasSize(3)
        .element(1)
        .asString()
        .startsWith("\"random:400,200,1\",400,200,exhaustive,")
        .contains(",failed,", Csv.ascii(reason));
  }

  @Test
  void aFailingListenerStopsTheStudy() {
    StudyRunner runner = new StudyRunner(Studies.plan(SMALL + 50));
    assertThatThrownBy(
            () ->
                runner.run(
                    2,
                    new Control(),
                    (_, _, _, _) -> {
                      throw new BadInputException("disk full");
                    }))
        .isInstanceOf(BadInputException.class)
        .hasMessage("disk full");
  }

  @Test
  void aParameterWithoutEffectMakesNoExtraSetting() {
    StudyPlan plan =
        Studies.plan(
            "'codes': 'golay:23', 'methods': {'method': 'ga-b', 'parameters': {'selection':"
                + " ['random', 'tournament'], 'tournament-size': [2, 3], 'population': 10}}");
    assertThat(plan.settings())
        .extracting(Setting::label)
        .containsExactly(
            "selection=random",
            "selection=tournament tournament-size=2",
            "selection=tournament tournament-size=3");
  }

  private static List<BitVector> words(StudyResults results) {
    return results.runs().stream()
        .map(run -> ((StudyRun.Finished) run).result().codeword())
        .toList();
  }

  private static List<String> tableWithoutTimes(StudyResults results) {
    Pivot pivot = Pivot.of(results);
    return PivotColumn.of(pivot).stream()
        .filter(column -> column.kind() != PivotColumn.Kind.SECONDS)
        .flatMap(column -> pivot.rows().stream().map(column::text))
        .toList();
  }
}
