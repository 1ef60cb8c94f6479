package org.dmin.run.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.node.ObjectNode;

class StudyWorkTest {
  @TempDir Path scratch;

  @Test
  void givesTheRunsOfALocalStudyAlsoFromACheckpoint() throws IOException {
    StudyRunner local = new StudyRunner(new StudyPlan(StudyFile.parse(Folders.STUDY, scratch, "")));
    local.run(2, new Control(), (_, _, _, _) -> {});
    ClusterFolder folder = Folders.study(scratch, 5);
    assertThat(facts(Folders.runAll(folder))).hasSize(36).isEqualTo(Folders.facts(local.results()));

    Files.move(folder.result(2), folder.checkpoint(2));
    Folders.reseal(folder.checkpoint(2), json -> json.withArrayProperty("runs").remove(3));
    Merged part = folder.merge();
    assertThat(facts(part)).hasSize(35);
    assertThat(part.begun()).containsExactly(2);
    assertThat(Folders.run(folder, 2)).contains("resumes at 85%");
    assertThat(facts(folder.merge())).isEqualTo(Folders.facts(local.results()));
    assertThat(folder.checkpoint(2)).doesNotExist();
  }

  @Test
  void dealsEveryRunOnceAndEveryCellEvenly() {
    StudyPlan plan =
        new StudyPlan(
            StudyFile.parse(Folders.STUDY, scratch, "").withSeeds(new Study.Seeds(1, 18)));
    for (int tasks : new int[] {1, 3, 7, 9, 162}) {
      StudyWork work = new StudyWork(plan, tasks);
      assertThat(IntStream.range(0, tasks).flatMap(work::share).sorted().toArray())
          .isEqualTo(IntStream.range(0, 162).toArray());
    }
    assertThat(
            new StudyWork(plan, 9)
                .share(4)
                .boxed()
                .collect(Collectors.groupingBy(run -> run % 9, Collectors.counting()))
                .values())
        .hasSize(9)
        .containsOnly(2L);
  }

  @Test
  void checksTheWordAndPlaceOfEveryRun() throws IOException {
    ClusterFolder folder = Folders.study(scratch, 3);
    Folders.runAll(folder);
    Folders.reseal(
        folder.result(0),
        json -> ((ObjectNode) json.get("runs").get(7)).withArrayProperty("word").remove(0));
    Folders.reseal(folder.result(1), json -> json.put("task", 2));
    Merged merged = folder.merge();
    assertThat(merged.missing()).containsExactly(0, 1);
    assertThat(merged.problems())
        .extracting(Merged.Problem::fault)
        .containsExactly(Merged.Fault.DAMAGED, Merged.Fault.DAMAGED);
    assertThat(facts(merged)).hasSize(12);
  }

  private static List<List<Object>> facts(Merged merged) {
    return Folders.facts(((Outcome.OfStudy) merged.outcome()).results());
  }
}
