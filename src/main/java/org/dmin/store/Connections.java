package org.dmin.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** Opens the history's file, or a stand-in for it in memory, and puts failures into words. */
final class Connections {
  private static final int BUSY_MILLIS = 20_000;

  /** A larger file would delay the start; damage in it shows when the page is read. */
  private static final long CHECKED_UP_TO_PAGES = 16_384;

  /**
   * A write-ahead log needs shared memory, which machines that share a folder do not have. So it is
   * used only on these file systems. Windows calls a network drive NTFS too.
   */
  private static final Pattern LOCAL =
      Pattern.compile("ext[234]|xfs|btrfs|zfs|f2fs|bcachefs|jfs|tmpfs|overlay|apfs|hfs");

  private Connections() {}

  /** Checks the file before anything is written to it, then brings it up to date. */
  static Sql toFile(Path file, Schema schema) throws SQLException {
    return toFile(file, schema, Connections::fileSystem);
  }

  static Sql toFile(Path file, Schema schema, Function<Path, String> fileSystem)
      throws SQLException {
    Path folder = DataFolder.create(Objects.requireNonNull(file.getParent()));
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new SQLException("read-only", "", SQLiteErrorCode.SQLITE_READONLY.code);
    }
    return prepared(
        file.toUri().toString(),
        sql -> {
          int version = verify(sql, schema);
          chooseJournal(sql, fileSystem.apply(folder));
          if (version < schema.steps().size()) {
            Path backup = folder.resolve("history-format-" + version + ".db");
            if (version > 0 && !Files.exists(backup)) {
              sql.update("VACUUM INTO ?", backup.toString());
            }
            schema.migrate(sql);
          }
          return sql;
        });
  }

  /** What the file holds, copied to memory; empty if it cannot be read or trusted. */
  static Optional<Sql> toCopy(Path file, Schema schema) {
    // Where no helper files can be made beside it, SQLite reads a file only as "immutable".
    for (String mode : List.of("?mode=ro", "?immutable=1")) {
      try {
        return Optional.of(
            prepared(
                ":memory:",
                sql -> {
                  int status =
                      sql.connection()
                          .unwrap(SQLiteConnection.class)
                          .getDatabase()
                          .restore("main", file.toUri() + mode, null);
                  if (status != 0 || verify(sql, schema) == 0) {
                    throw new SQLException("nothing was copied");
                  }
                  schema.migrate(sql);
                  return sql;
                }));
      } catch (SQLException _) {
        // The caller has already put the file's fault into words.
      }
    }
    return Optional.empty();
  }

  static Sql toEmptyMemory(Schema schema) throws SQLException {
    return prepared(
        ":memory:",
        sql -> {
          schema.migrate(sql);
          return sql;
        });
  }

  /** What is wrong, to follow the file's name. */
  static String describe(SQLException e) {
    if (e instanceof Schema.Refusal) {
      return String.valueOf(e.getMessage());
    }
    return switch (code(e)) {
      case SQLITE_CORRUPT, SQLITE_NOTADB, SQLITE_ERROR ->
          "is damaged, so it is left as it is; move it away to start a new history";
      case SQLITE_FULL -> "cannot be written: the disk is full";
      case SQLITE_IOERR -> "cannot be written: the disk is full or failing";
      case SQLITE_READONLY, SQLITE_PERM -> "cannot be written: it or its folder is read-only";
      case SQLITE_CANTOPEN -> "cannot be opened: check its permissions and the free space";
      case SQLITE_BUSY, SQLITE_LOCKED -> "is kept locked by another program";
      default -> "cannot be used: " + e.getMessage();
    };
  }

  private static SQLiteErrorCode code(SQLException e) {
    return e.getErrorCode() == 0
        ? SQLiteErrorCode.UNKNOWN_ERROR
        : SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF);
  }

  private static Sql prepared(String address, Sql.Work<Sql> preparation) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(BUSY_MILLIS);
    config.enforceForeignKeys(true);
    config.setGetGeneratedKeys(false);
    Sql sql = new Sql(config.createConnection("jdbc:sqlite:" + address));
    try {
      return preparation.on(sql);
    } catch (SQLException e) {
      sql.connection().close();
      throw e;
    }
  }

  private static int verify(Sql sql, Schema schema) throws SQLException {
    int version = schema.versionOf(sql);
    if (sql.number("PRAGMA page_count") <= CHECKED_UP_TO_PAGES
        && !sql.list("PRAGMA quick_check(1)", row -> row.getString(1)).equals(List.of("ok"))) {
      throw new SQLException("failed its check", "", SQLiteErrorCode.SQLITE_CORRUPT.code);
    }
    return version;
  }

  private static void chooseJournal(Sql sql, String fileSystem) throws SQLException {
    String pragmas =
        LOCAL.matcher(fileSystem).matches()
            ? "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL"
            : "PRAGMA journal_mode = TRUNCATE";
    // SQLite does not wait for the lock that a change of journal needs.
    for (int waited = 0; ; waited += 20) {
      try {
        sql.script(pragmas);
        return;
      } catch (SQLException e) {
        if (code(e) != SQLiteErrorCode.SQLITE_BUSY || waited >= BUSY_MILLIS / 10) {
          throw e;
        }
        LockSupport.parkNanos(20_000_000);
      }
    }
  }

  private static String fileSystem(Path folder) {
    try {
      return Files.getFileStore(folder).type();
    } catch (IOException e) {
      return "unknown";
    }
  }
}
