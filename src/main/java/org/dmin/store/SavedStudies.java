package org.dmin.store;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.dmin.code.BadInputException;
import org.dmin.gf2.Cancellation;
import org.dmin.run.Curves;
import org.dmin.run.study.RunListener;
import org.dmin.run.study.Study;
import org.dmin.run.study.StudyFile;
import org.dmin.run.study.StudyPlan;
import org.dmin.run.study.StudyResults;
import org.dmin.run.study.StudyRun;
import org.dmin.search.Request;
import org.dmin.search.Result;

/** The history's studies: each one's design, and which of the saved runs are its own. */
public final class SavedStudies {
  private final Database database;
  private final RunTable runs;

  /** A study as a list shows it, with the number of its runs that are not deleted. */
  public record Summary(long id, Instant saved, String title, int runs) {}

  SavedStudies(Database database, RunTable runs) {
    this.database = database;
    this.runs = runs;
  }

  /** An id for a study that is about to start. Touches no disk. */
  public static long newId() {
    return ThreadLocalRandom.current().nextLong(1, Long.MAX_VALUE);
  }

  /**
   * Saves a design, in place of any under that id, and gives the listener that saves each of its
   * runs before the worker goes on, so that a crash loses none.
   */
  public RunListener saver(long id, Study study, Consumer<RunRow> onSaved) {
    database.update(
        "INSERT OR REPLACE INTO study VALUES (?, ?, ?, ?)",
        id,
        System.currentTimeMillis(),
        study.title(),
        StudyFile.text(study.selfContained(), Path.of("")));
    return new RunListener() {
      @Override
      public void finished(int number, Request request, Result result, Curves curves) {
        // On a long code this takes seconds, for which the file must not be locked.
        var _ = request.code().fingerprint();
        onSaved.accept(
            database.write(
                sql -> {
                  long run =
                      runs.save(
                              sql,
                              new RunTable.Entry(
                                  request, result, curves, study.title(), null, true))
                          .id();
                  sql.update(
                      "UPDATE run SET study = ?, study_number = ? WHERE id = ?", id, number, run);
                  return RunTable.rows(sql, "id = ?", run).getFirst();
                }));
      }

      @Override
      public void failed(StudyRun.Failed run) {
        database.update(
            "INSERT OR REPLACE INTO study_failure VALUES (?, ?, ?)",
            id,
            run.number(),
            run.reason());
      }
    };
  }

  /** Those that have a run, the latest first. */
  public List<Summary> list() {
    return database.read(
        sql ->
            sql.list(
                """
                SELECT study.id, study.saved, title, count(*) FROM study JOIN run ON run.study = study.id
                WHERE deleted IS NULL GROUP BY study.id ORDER BY study.saved DESC
                """,
                row ->
                    new Summary(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getInt(4))));
  }

  /** A study with its runs, their words checked. A deleted run counts as not yet made. */
  public StudyResults load(long id) {
    String design =
        database
            .read(
                sql ->
                    sql.first("SELECT design FROM study WHERE id = ?", row -> row.getString(1), id))
            .orElseThrow(
                () -> new BadInputException("the history does not hold this study's design"));
    StudyPlan plan = new StudyPlan(StudyFile.parse(design, Path.of(""), ""));
    List<StudyRun> ended = new ArrayList<>();
    for (Map.Entry<Integer, Long> run :
        database.read(
            sql ->
                sql.list(
                    "SELECT study_number, id FROM run WHERE study = ? AND deleted IS NULL ORDER BY"
                        + " id",
                    row -> Map.entry(row.getInt(1), row.getLong(2)),
                    id))) {
      // One at a time, so that other users of the history need not wait for all.
      Cancellation.check();
      SavedRun saved = database.read(sql -> runs.load(sql, run.getValue(), true));
      if (!isPlanned(saved.row(), run.getKey(), plan)) {
        throw new BadInputException(
            "run " + run.getValue() + " of the history does not fit the design of its study");
      }
      ended.add(StudyRun.Finished.of(run.getKey(), saved.result(), saved.curves()));
    }
    ended.addAll(
        database.read(
            sql ->
                sql.list(
                    "SELECT number, reason FROM study_failure WHERE study = ? AND number BETWEEN 0"
                        + " AND ?",
                    row -> new StudyRun.Failed(row.getInt(1), row.getString(2)),
                    id,
                    plan.size() - 1)));
    return StudyResults.of(plan, ended);
  }

  /** Drops the studies from before then that have no run left. */
  static void purge(Sql sql, long millis) throws SQLException {
    sql.update("DELETE FROM study WHERE saved < ? AND id NOT IN (SELECT study FROM run)", millis);
    sql.update("DELETE FROM study_failure WHERE study NOT IN (SELECT id FROM study)");
  }

  private static boolean isPlanned(RunRow row, int number, StudyPlan plan) {
    return number >= 0
        && number < plan.size()
        && row.seed() == plan.seedOf(number)
        && row.method().equals(plan.settings().get(plan.settingOf(number)).method().name());
  }
}
