package org.dmin.store;

import java.sql.SQLException;
import java.util.List;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.jspecify.annotations.Nullable;

/** The codes that the user keeps, whether or not their files still exist. */
public final class OwnCodes {
  private final Database database;
  private final CodeTable codes;

  /** A kept code, without its matrix. */
  public record Entry(String name, String fingerprint, int n, int k) {
    public String size() {
      return LinearCode.size(n, k, CssCode.isFingerprint(fingerprint));
    }
  }

  OwnCodes(Database database, CodeTable codes) {
    this.database = database;
    this.codes = codes;
  }

  /** The latest first. */
  public List<Entry> list() {
    return database.read(
        sql ->
            sql.list(
                "SELECT name, fingerprint, n, k FROM own_code ORDER BY rowid DESC",
                row ->
                    new Entry(row.getString(1), row.getString(2), row.getInt(3), row.getInt(4))));
  }

  /** Keeps the code under its name; the same code again takes the new name and checks. */
  public Entry add(LinearCode code) {
    Entry entry = new Entry(code.name(), code.fingerprint(), code.n(), code.k());
    return database.write(
        sql -> {
          String digest = codes.store(sql, code);
          sql.update(
              "INSERT OR REPLACE INTO own_code VALUES (?, ?, ?, ?, ?)",
              entry.fingerprint(),
              entry.name(),
              entry.n(),
              entry.k(),
              digest);
          return entry;
        });
  }

  public LinearCode load(Entry entry) {
    return database.read(
        sql -> codes.load(sql, entry.fingerprint(), digestOf(sql, entry), entry.name()));
  }

  private static @Nullable String digestOf(Sql sql, Entry entry) throws SQLException {
    return sql.first(
            "SELECT digest FROM own_code WHERE fingerprint = ? AND digest IS NOT NULL",
            row -> row.getString(1),
            entry.fingerprint())
        .orElse(null);
  }

  /** Its runs stay. */
  public void remove(Entry entry) {
    database.update("DELETE FROM own_code WHERE fingerprint = ?", entry.fingerprint());
  }
}
