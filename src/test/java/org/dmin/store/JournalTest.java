package org.dmin.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
  @ParameterizedTest
  @CsvSource({"xfs,wal", "nfs4,truncate", "autofs,truncate", "panfs,truncate", "unknown,truncate"})
  void aFileKeepsItsLogOnlyWhereItIsKnownToBeLocal(String type, String mode, @TempDir Path folder)
      throws SQLException {
    Path file = folder.resolve(History.FILE_NAME);
    Sql local = Connections.toFile(file, Schema.CURRENT, _ -> "ext4");
    local.update("INSERT INTO preference VALUES ('a', 'b')");
    local.connection().close();
    Sql moved = Connections.toFile(file, Schema.CURRENT, _ -> type);
    try (var _ = moved.connection()) {
      moved.update("INSERT INTO preference VALUES ('c', 'd')");
      assertThat(moved.list("PRAGMA journal_mode", row -> row.getString(1))).containsExactly(mode);
      assertThat(moved.number("SELECT count(*) FROM preference")).isEqualTo(2);
    }
  }
}
