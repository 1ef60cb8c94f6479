package org.dmin.store;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.gf2.BitVector;
import org.dmin.run.Curves;
import org.dmin.run.Json;
import org.dmin.run.Recorder;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.jspecify.annotations.Nullable;

/**
 * The saved runs, codes, presets and preferences, in an SQLite file that several instances may
 * share. Any thread may call it; calls wait for the disk, so keep them off a window's thread.
 *
 * <p>Trouble with the file throws nothing. The history reports it once, as its {@link #problem},
 * leaves the file alone and goes on in memory, with the stored runs if they can be read.
 */
public final class History implements AutoCloseable {
  /** How long a deleted run can be restored. */
  public static final Duration UNDO_TIME = Duration.ofDays(7);

  static final String FILE_NAME = "history.db";

  private final Database database;
  private final @Nullable Path leases;
  private final CodeTable codes = new CodeTable();
  private final RunTable runs = new RunTable(codes);
  private boolean closed;

  History(Database database, @Nullable Path leases) {
    this.database = database;
    this.leases = leases;
  }

  /** The user's history, in the {@link DataFolder}. */
  public static History open() {
    return open(DataFolder.path());
  }

  public static History open(Path folder) {
    History history =
        new History(
            new Database(folder.toAbsolutePath().resolve(FILE_NAME), Schema.CURRENT),
            folder.resolve("running"));
    history.purge(Instant.now().minus(UNDO_TIME));
    return history;
  }

  /** A history that saves nothing. */
  public static History inMemory() {
    return new History(new Database(null, Schema.CURRENT), null);
  }

  /** Why nothing more is saved to disk, as one line in lower case without a full stop. */
  public Optional<String> problem() {
    return database.problem().isDone() ? Optional.of(database.problem().join()) : Optional.empty();
  }

  /** Tells the listener of the {@link #problem} once: now, or on whichever thread meets it. */
  public void onProblem(Consumer<String> listener) {
    var _ = database.problem().thenAccept(listener);
  }

  /** False where a {@link #problem} hides the stored runs. */
  public boolean isComplete() {
    return database.complete();
  }

  /** The folder of the unfinished proofs, which need not exist. */
  public Path checkpoints() {
    return leases == null
        ? DataFolder.path().resolve(CheckpointFile.FOLDER)
        : leases.resolveSibling(CheckpointFile.FOLDER);
  }

  /** Saves a run that has ended. */
  public RunRow save(Request request, Result result, Curves curves) {
    return save(request, result, curves, "");
  }

  /** The same with a label, such as the name of its study. */
  public RunRow save(Request request, Result result, Curves curves, String label) {
    return save(new RunTable.Entry(request, result, curves, label, null, true));
  }

  /** Follows a run that starts now, so that a crash keeps its best word. Touches no disk. */
  public LiveRun begin(Request request, Recorder recorder) {
    return new LiveRun(this, request, recorder, new Lease(leases));
  }

  /** All runs, oldest first, but for those deleted or still under way in any instance. */
  public List<RunRow> rows() {
    return rowsAfter(0);
  }

  /** Those of {@link #rows} with a greater id. */
  public List<RunRow> rowsAfter(long id) {
    return database.read(
        sql -> {
          // Leases first: a run that ends in between must not be taken for a crashed one.
          List<String> lapsed =
              sql
                  .list("SELECT lease FROM run WHERE lease IS NOT NULL", row -> row.getString(1))
                  .stream()
                  .filter(lease -> !Lease.isHeld(leases, lease))
                  .toList();
          return RunTable.rows(
              sql,
              "id > ? AND deleted IS NULL AND (lease IS NULL OR lease IN (SELECT value FROM"
                  + " json_each(?)))",
              id,
              Json.line(lapsed));
        });
  }

  /**
   * The id up to which no run is under way. A run gets its id at its first improvement, so one that
   * ends later may have a smaller id than those listed already.
   */
  public long lastSettledId() {
    return database.read(
        sql -> {
          long last = sql.number("SELECT coalesce(max(id), 0) FROM run");
          return sql
              .list(
                  "SELECT id, lease FROM run WHERE lease IS NOT NULL",
                  row -> Map.entry(row.getLong(1), row.getString(2)))
              .stream()
              .filter(run -> Lease.isHeld(leases, run.getValue()))
              .mapToLong(run -> run.getKey() - 1)
              .reduce(last, Math::min);
        });
  }

  /** A run in full; refused if a stored word is not in its code. */
  public SavedRun load(long id) {
    return database.read(sql -> runs.load(sql, id, true));
  }

  /** A run's result with its checked codeword but no further words: cheap enough for an export. */
  public Result result(long id) {
    return database.read(sql -> runs.load(sql, id, false)).result();
  }

  /** The best interval from all runs on the code, under any name; empty if there are none. */
  public Optional<BestInterval> best(LinearCode code) {
    return best(code.fingerprint());
  }

  /** The same by {@link LinearCode#fingerprint}. */
  public Optional<BestInterval> best(String fingerprint) {
    return database.read(
        sql -> {
          String all = " FROM run WHERE fingerprint = ? AND deleted IS NULL";
          long lightest = sql.number("SELECT id" + all + " ORDER BY upper LIMIT 1", fingerprint);
          if (lightest == 0) {
            return Optional.empty();
          }
          BitVector word = runs.load(sql, lightest, false).result().codeword();
          long count = sql.number("SELECT count(*)" + all, fingerprint);
          BestInterval best =
              sql.first(
                      "SELECT lower, lower_reason" + all + " ORDER BY lower DESC LIMIT 1",
                      row ->
                          new BestInterval(
                              new LowerBound(row.getInt(1), row.getString(2)), word, count),
                      fingerprint)
                  .orElseThrow();
          if (best.lower().value() > best.upper()) {
            throw new BadInputException(
                "the history is damaged: a lower bound in it contradicts the codeword of run "
                    + lightest);
          }
          return Optional.of(best);
        });
  }

  public void label(Collection<Long> ids, String label) {
    setColumn("label", label, ids);
  }

  /** Hides runs; {@link #restore} undoes that for {@link #UNDO_TIME}. */
  public void delete(Collection<Long> ids) {
    setColumn("deleted", System.currentTimeMillis(), ids);
  }

  public void restore(Collection<Long> ids) {
    setColumn("deleted", null, ids);
  }

  /** The ids of the latest deletion that has not been undone. */
  public List<Long> lastDeleted() {
    return database.read(
        sql ->
            sql.list(
                "SELECT id FROM run WHERE deleted = (SELECT max(deleted) FROM run WHERE deleted IS"
                    + " NOT NULL)",
                row -> row.getLong(1)));
  }

  public OwnCodes ownCodes() {
    return new OwnCodes(database, codes);
  }

  public SavedStudies studies() {
    return new SavedStudies(database, runs);
  }

  public Presets presets() {
    return new Presets(database);
  }

  public Preferences preferences() {
    return new Preferences(database);
  }

  @Override
  public synchronized void close() {
    closed = true;
    database.close();
  }

  RunRow save(RunTable.Entry entry) {
    // On a long code this takes seconds, for which the file must not be locked.
    var _ = entry.request().code().fingerprint();
    return database.write(sql -> runs.save(sql, entry));
  }

  /** For a write that was put off, and may come too late. */
  synchronized void saveIfOpen(RunTable.Entry entry) {
    if (!closed) {
      save(entry);
    }
  }

  /** Drops runs deleted before then, and the studies and codes that nothing needs any more. */
  void purge(Instant before) {
    long millis = before.toEpochMilli();
    if (database.read(sql -> sql.number("SELECT count(*) FROM run WHERE deleted < ?", millis))
        > 0) {
      database.write(
          sql -> {
            sql.update("DELETE FROM run WHERE deleted < ?", millis);
            SavedStudies.purge(sql, millis);
            return sql.update(
                "DELETE FROM code WHERE fingerprint NOT IN (SELECT fingerprint FROM run UNION"
                    + " SELECT fingerprint FROM own_code)");
          });
    }
  }

  private void setColumn(String column, @Nullable Object value, Collection<Long> ids) {
    database.update(
        "UPDATE run SET " + column + " = ? WHERE id IN (SELECT value FROM json_each(?))",
        value,
        Json.line(ids));
  }
}
