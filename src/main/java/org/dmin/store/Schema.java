package org.dmin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;

/**
 * The steps from an empty database to today's. A database's version counts the steps it has had.
 */
record Schema(List<String> steps) {
  static final Schema CURRENT =
      new Schema(List.of(resource("schema-1.sql"), resource("schema-2.sql")));

  /** "dmin" in ASCII. */
  private static final int APPLICATION_ID = 0x646D696E;

  /** A database that must be left alone; the message goes after its name. */
  static final class Refusal extends SQLException {
    private static final long serialVersionUID = 1;

    Refusal(String why) {
      super(why);
    }

    Refusal(String why, Throwable cause) {
      super(why, cause);
    }
  }

  /** The version of a database that is ours or empty. Changes nothing. */
  int versionOf(Sql sql) throws SQLException {
    // One statement, so that another instance cannot migrate between the questions.
    return sql.first(
            "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_schema) FROM"
                + " pragma_user_version, pragma_application_id",
            row -> checked(row.getInt(1), row.getInt(2), row.getInt(3)))
        .orElseThrow();
  }

  /** Takes all the missing steps or none. */
  void migrate(Sql sql) throws SQLException {
    sql.transaction(
        _ -> {
          for (String step : steps.subList(versionOf(sql), steps.size())) {
            sql.script(step);
          }
          sql.script(
              "PRAGMA application_id = "
                  + APPLICATION_ID
                  + "; PRAGMA user_version = "
                  + steps.size());
          return steps.size();
        });
  }

  private int checked(int version, int application, int tables) throws Refusal {
    if (version > steps.size()) {
      throw new Refusal(
          "is from a newer dmin (format "
              + version
              + "; this one reads up to "
              + steps.size()
              + "), so it is left as it is; update dmin to use it");
    }
    if (version == 0 ? tables > 0 : version < 0 || application != APPLICATION_ID) {
      throw new Refusal(
          "is not a dmin database, so it is left as it is; move it away to start a new history");
    }
    return version;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
