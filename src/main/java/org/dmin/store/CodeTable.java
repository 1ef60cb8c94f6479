package org.dmin.store;

import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.run.study.StoredCode;
import org.jspecify.annotations.Nullable;

/** Each code once under its fingerprint, and each set of checks for it once under its digest. */
final class CodeTable {
  private static final int CACHED = 16;

  private final LinkedHashMap<String, LinearCode> recent = new LinkedHashMap<>(CACHED, 1, true);

  /** Stores the code unless it is there. Returns the digest of its checks, if it keeps them. */
  @Nullable String store(Sql sql, LinearCode code) throws SQLException {
    String fingerprint = code.fingerprint();
    sql.update(
        "INSERT OR IGNORE INTO code VALUES (?, ?, ?, 0, x'')", fingerprint, code.n(), code.k());
    if (StoredCode.keepsChecks(code)) {
      String digest = code.digest();
      if (sql.number("SELECT count(*) FROM code_checks WHERE digest = ?", digest) == 0) {
        sql.update(
            "INSERT INTO code_checks VALUES (?, ?, ?)",
            digest,
            fingerprint,
            Blobs.pack(StoredCode.text(code)));
      }
      return digest;
    }
    if (sql.number("SELECT length(matrix) FROM code WHERE fingerprint = ?", fingerprint) == 0) {
      boolean generator = code.k() == code.n() || 2 * code.k() <= code.n();
      BitMatrix matrix = generator ? code.generator() : code.parityCheck();
      sql.update(
          "UPDATE code SET is_generator = ?, matrix = ? WHERE fingerprint = ?",
          generator,
          Blobs.packRows(matrix.rows(), matrix::row),
          fingerprint);
    }
    return null;
  }

  /** The code as it was given, checked against its digest or else its fingerprint. */
  LinearCode load(Sql sql, String fingerprint, @Nullable String digest, String name)
      throws SQLException {
    String key = digest == null ? fingerprint : digest;
    LinearCode code = recent.get(key);
    if (code == null) {
      code = digest == null ? readDense(sql, fingerprint, name) : readChecks(sql, digest, name);
      recent.put(key, code);
      if (recent.size() > CACHED) {
        recent.pollFirstEntry();
      }
    }
    return code.name().equals(name) ? code : code.named(name);
  }

  private static LinearCode readChecks(Sql sql, String digest, String name) throws SQLException {
    try {
      return sql.first(
              "SELECT json FROM code_checks WHERE digest = ?",
              row -> StoredCode.parse(Blobs.text(row.getBytes(1))),
              digest)
          .filter(code -> code.digest().equals(digest))
          .orElseThrow(() -> new BadInputException(damaged(name)));
    } catch (UncheckedIOException e) {
      throw new BadInputException(damaged(name), e);
    }
  }

  private static String damaged(String name) {
    return "the stored matrix of " + name + " is damaged";
  }

  private static LinearCode readDense(Sql sql, String fingerprint, String name)
      throws SQLException {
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
          .orElseThrow(() -> new BadInputException(damaged(name)));
    } catch (UncheckedIOException e) {
      throw new BadInputException(damaged(name), e);
    }
  }
}
