package org.dmin.store;

import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;

/** Each code once, under its fingerprint. */
final class CodeTable {
  private static final int CACHED = 16;

  private final LinkedHashMap<String, LinearCode> recent = new LinkedHashMap<>(CACHED, 1, true);

  /** Stores the smaller of the code's two matrices unless it is there; returns the fingerprint. */
  String store(Sql sql, LinearCode code) throws SQLException {
    String fingerprint = code.fingerprint();
    if (sql.number("SELECT count(*) FROM code WHERE fingerprint = ?", fingerprint) == 0) {
      boolean generator = code.k() == code.n() || 2 * code.k() <= code.n();
      BitMatrix matrix = generator ? code.generator() : code.parityCheck();
      sql.update(
          "INSERT INTO code VALUES (?, ?, ?, ?, ?)",
          fingerprint,
          code.n(),
          code.k(),
          generator,
          Blobs.packRows(matrix.rows(), matrix::row));
    }
    return fingerprint;
  }

  /** The code, checked against its fingerprint. */
  LinearCode load(Sql sql, String fingerprint, String name) throws SQLException {
    LinearCode code = recent.get(fingerprint);
    if (code == null) {
      code = read(sql, fingerprint, name);
      recent.put(fingerprint, code);
      if (recent.size() > CACHED) {
        recent.pollFirstEntry();
      }
    }
    return code.name().equals(name) ? code : code.named(name);
  }

  private static LinearCode read(Sql sql, String fingerprint, String name) throws SQLException {
    String damaged = "the stored matrix of " + name + " is damaged";
    try {
      return sql.first(
              "SELECT n, is_generator, matrix FROM code WHERE fingerprint = ?",
              row -> {
                BitMatrix matrix =
                    BitMatrix.wrap(Blobs.rows(row.getBytes(3), row.getInt(1)), row.getInt(1));
                return row.getBoolean(2)
                    ? LinearCode.ofGenerator(name, matrix)
                    : LinearCode.ofNullSpace(name, matrix);
              },
              fingerprint)
          .filter(code -> code.fingerprint().equals(fingerprint))
          .orElseThrow(() -> new BadInputException(damaged));
    } catch (UncheckedIOException e) {
      throw new BadInputException(damaged, e);
    }
  }
}
