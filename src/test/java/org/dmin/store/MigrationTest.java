package org.dmin.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.study.Studies;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyRunner;
import org.dmin.search.Control;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fixture is a database as release 1.0 wrote it. It never changes, and must always open. */
class MigrationTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void restoreTheFixture() throws Exception {
    file = folder.resolve(History.FILE_NAME);
    try (InputStream in = MigrationTest.class.getResourceAsStream("history-format-1.sql")) {
      TroubleTest.execute(file, new String(in.readAllBytes(), UTF_8));
    }
  }

  @Test
  void formatOneOpens() {
    try (History history = History.open(folder)) {
      assertHoldsTheFixture(history);
    }
  }

  @Test
  void formatOneTakesAStudy() {
    StudyPlan plan = Studies.plan("'codes': 'golay:23', 'methods': 'exact', 'seeds': 1");
    try (History history = History.open(folder)) {
      new StudyRunner(plan)
          .run(1, new Control(), history.studies().saver(7, plan.study(), _ -> {}));
      assertThat(history.rows()).extracting(RunRow::study).containsExactly(0L, 0L, 7L);
      assertThat(history.studies().load(7).runs()).hasSize(1);
    }
  }

  @Test
  void aLaterStepRunsOnceAndKeepsABackup() {
    Schema later = withStep("ALTER TABLE run ADD COLUMN stars INTEGER NOT NULL DEFAULT 3");
    for (int start = 0; start < 2; start++) {
      Database database = new Database(file, later);
      try (History history = new History(database, null)) {
        assertHoldsTheFixture(history);
        assertThat(database.<Long>read(sql -> sql.number("SELECT sum(stars) FROM run")))
            .isEqualTo(6);
      }
    }
    try (History history = History.open(folder)) {
      assertThat(history.problem().orElseThrow()).contains("newer");
    }
    try (History backup =
        new History(new Database(folder.resolve("history-format-1.db"), Schema.CURRENT), null)) {
      assertHoldsTheFixture(backup);
    }
  }

  @Test
  void aFailedStepChangesNothing() {
    try (Database database =
        new Database(
            file, withStep("DELETE FROM preset; CREATE UNIQUE INDEX clashes ON run (method)"))) {
      assertThat(database.problem()).isDone();
    }
    try (History history = History.open(folder)) {
      assertHoldsTheFixture(history);
    }
  }

  private static Schema withStep(String step) {
    return new Schema(Stream.concat(Schema.CURRENT.steps().stream(), Stream.of(step)).toList());
  }

  private static void assertHoldsTheFixture(History history) {
    assertThat(history.problem()).isEmpty();
    assertThat(history.rows())
        .extracting(RunRow::ending)
        .containsExactly("finished", "interrupted");
    SavedRun run = history.load(1);
    assertThat(run.row().label()).isEqualTo("first");
    assertThat(run.request().settings().whole("population")).isEqualTo(20);
    assertThat(run.curves().generations()).hasSize(4);
    assertThat(history.best(CodeSpec.parse("bch:31,16")).orElseThrow().interval())
        .isEqualTo("d = 7");
    assertThat(history.ownCodes().load(history.ownCodes().list().getFirst()).generator())
        .isEqualTo(CodeSpec.parse("golay:24").generator());
    assertThat(history.presets().list("ga-b").getFirst().parameters())
        .containsEntry("population", "20");
    assertThat(history.preferences().get("theme")).contains("dark");
  }
}
