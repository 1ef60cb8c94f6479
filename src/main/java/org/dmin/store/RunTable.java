package org.dmin.store;

import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.LowerBound;
import org.dmin.run.Curves;
import org.dmin.run.Json;
import org.dmin.run.StoredJson;
import org.dmin.search.Limits;
import org.dmin.search.Request;
import org.dmin.search.Result;
import org.dmin.search.StopReason;
import org.dmin.search.parameter.Settings;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/** Runs to rows and back. */
final class RunTable {
  private static final String COLUMNS =
      """
      id, saved, label, fingerprint, name, n, k, method, parameters, seed, time_limit_ms, target,
      threads, lower, lower_reason, upper, evaluations, seconds, seconds_to_best, stop_reason, lease
      """;

  private final CodeTable codes;

  RunTable(CodeTable codes) {
    this.codes = codes;
  }

  /**
   * What to save of a run.
   *
   * @param lease names the row of a run that saves its improvements
   */
  record Entry(
      Request request,
      Result result,
      Curves curves,
      String label,
      @Nullable String lease,
      boolean ended) {}

  /** Adds the run, or replaces what was saved of it under the same lease. */
  RunRow save(Sql sql, Entry entry) throws SQLException {
    Request request = entry.request();
    Result result = entry.result();
    Duration time = request.limits().time();
    String digest = codes.store(sql, request.code());
    long id =
        sql.number(
            "INSERT OR REPLACE INTO run ("
                + COLUMNS
                + ", digest) VALUES ((SELECT id FROM run WHERE lease = ?)"
                + ", ?".repeat(21)
                + ") RETURNING id",
            entry.lease(),
            System.currentTimeMillis(),
            entry.label(),
            request.code().fingerprint(),
            result.code(),
            result.n(),
            result.k(),
            result.method(),
            Json.line(result.parameters().values()),
            result.seed(),
            time == null ? 0 : Math.max(1, time.toMillis()),
            request.limits().target(),
            request.threads(),
            result.lower().value(),
            result.lower().reason(),
            result.upper(),
            result.evaluations(),
            result.seconds(),
            result.secondsToBest(),
            result.stopReason().name(),
            entry.ended() ? null : entry.lease(),
            digest);
    sql.update(
        "INSERT OR REPLACE INTO run_data VALUES (?, ?, ?, ?, ?)",
        id,
        Blobs.pack(List.of(result.codeword())),
        Json.line(StoredJson.fields(result.details())),
        Blobs.pack(entry.curves()),
        Blobs.pack(result.details().lightest()));
    return rows(sql, "id = ?", id).getFirst();
  }

  /** The rows that meet a fixed condition, oldest first. */
  static List<RunRow> rows(Sql sql, String condition, Object... values) throws SQLException {
    return sql.list(
        "SELECT " + COLUMNS + ", study FROM run WHERE " + condition + " ORDER BY id",
        new RowReader(),
        values);
  }

  /** The run with its words checked; without {@code all}, it has no curves and just one word. */
  SavedRun load(Sql sql, long id, boolean all) throws SQLException {
    RunRow row =
        rows(sql, "id = ?", id).stream()
            .findFirst()
            .orElseThrow(() -> new BadInputException("the history has no run " + id));
    String digest =
        sql.first(
                "SELECT digest FROM run WHERE id = ? AND digest IS NOT NULL",
                r -> r.getString(1),
                id)
            .orElse(null);
    LinearCode code = codes.load(sql, row.fingerprint(), digest, row.code());
    String damaged = "run " + id + " of the history is damaged: ";
    try {
      SavedRun run =
          sql.first(
                  "SELECT codeword, details"
                      + (all ? ", curves, lightest" : "")
                      + " FROM run_data WHERE id = ?",
                  data ->
                      new SavedRun(
                          row,
                          code,
                          row.result(
                              Blobs.words(data.getBytes(1), code.n()).getFirst(),
                              StoredJson.details(
                                  StoredJson.parse(data.getString(2)),
                                  all ? Blobs.words(data.getBytes(4), code.n()) : List.of())),
                          all ? Blobs.curves(data.getBytes(3)) : Curves.NONE),
                  id)
              .orElseThrow();
      if (holds(run)) {
        return run;
      }
    } catch (UncheckedIOException | JacksonException | NoSuchElementException e) {
      throw new BadInputException(damaged + "its data cannot be read", e);
    }
    throw new BadInputException(damaged + "its words do not fit its code and bounds");
  }

  private static boolean holds(SavedRun run) {
    Result result = run.result();
    return result.upper() == run.row().upper()
        && result.lower().value() <= result.upper()
        && Stream.concat(Stream.of(result.codeword()), result.details().lightest().stream())
            .allMatch(run.code()::counts)
        && result.sidesFit(run.code());
  }

  /** Shares equal texts and settings between rows, as a study's thousands of runs have few. */
  private static final class RowReader implements Sql.Row<RunRow> {
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Settings> settings = new HashMap<>();

    @Override
    public RunRow read(ResultSet row) throws SQLException {
      long millis = row.getLong(11);
      try {
        return new RunRow(
            row.getLong(1),
            Instant.ofEpochMilli(row.getLong(2)),
            text(row, 3),
            text(row, 4),
            text(row, 5),
            row.getInt(6),
            row.getInt(7),
            text(row, 8),
            settings.computeIfAbsent(
                row.getString(9), json -> StoredJson.settings(StoredJson.parse(json))),
            row.getLong(10),
            new Limits(millis == 0 ? null : Duration.ofMillis(millis), row.getInt(12)),
            row.getInt(13),
            new LowerBound(row.getInt(14), text(row, 15)),
            row.getInt(16),
            row.getLong(17),
            row.getDouble(18),
            row.getDouble(19),
            StopReason.valueOf(row.getString(20)),
            row.getString(21) != null,
            row.getLong("study"));
      } catch (JacksonException | IllegalArgumentException | BadInputException e) {
        throw new Schema.Refusal(
            "is damaged at run "
                + row.getLong(1)
                + ", so it is left as it is; move it away to start a new history",
            e);
      }
    }

    private String text(ResultSet row, int column) throws SQLException {
      return texts.computeIfAbsent(row.getString(column), Function.identity());
    }
  }
}
