package org.dmin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitMatrix;
import org.dmin.run.AtomicFile;
import org.dmin.run.SealedJson;
import org.dmin.run.StoredJson;
import org.dmin.run.study.StoredCode;
import org.dmin.search.exact.VersionOne;
import tools.jackson.databind.JsonNode;

/**
 * A checkpoint file: the state of a proof, and its code, so that a proof outlives its matrix file.
 *
 * @param code builds the code, which a list of unfinished proofs does not need
 */
record CheckpointFormat(
    String name, int n, int k, Supplier<LinearCode> code, Map<String, Object> state) {
  private static final String FORMAT = "dmin checkpoint";
  private static final int VERSION = 2;

  /** Version 1 had three lines: this, a SHA-256 of the last line, and JSON. */
  private static final String VERSION_ONE = FORMAT + " 1";

  /** Refuses a file that is no checkpoint, is damaged or is newer. */
  static CheckpointFormat read(Path path) {
    try {
      return isVersionOne(path) ? readVersionOne(path) : readSealed(path);
    } catch (BadInputException e) {
      throw new BadInputException(
          path
              + " is damaged, newer or no dmin checkpoint ("
              + e.getMessage()
              + "); delete it to start again, or name another file",
          e);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot read the checkpoint " + path + ": " + AtomicFile.cause(e), e);
    }
  }

  /** Writes a state, with a code and its {@link StoredCode#text}. */
  static void write(Path path, LinearCode code, String codeText, Map<String, Object> state) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", code.name());
    fields.put("n", code.n());
    fields.put("k", code.k());
    fields.put("code", codeText);
    fields.put("state", state);
    SealedJson.of(FORMAT, VERSION, fields).write(path);
  }

  private static CheckpointFormat readSealed(Path path) throws IOException {
    SealedJson file = SealedJson.read(path, FORMAT, VERSION);
    JsonNode json = file.json();
    return SealedJson.interpret(
        () -> of(json, () -> StoredCode.parse(json.path("code").asString()), file.object("state")));
  }

  private static boolean isVersionOne(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return VERSION_ONE.equals(new String(in.readNBytes(VERSION_ONE.length()), UTF_8));
    }
  }

  private static CheckpointFormat readVersionOne(Path path) throws IOException {
    List<String> lines = new String(Files.readAllBytes(path), UTF_8).lines().toList();
    if (lines.size() != 3
        || !lines.getFirst().equals(VERSION_ONE)
        || !lines.get(1).equals("sha256 " + SealedJson.sha256(lines.get(2)))) {
      throw new BadInputException("its checksum does not match its content");
    }
    JsonNode json = StoredJson.parse(lines.get(2));
    int n = json.path("n").asInt();
    Supplier<LinearCode> code =
        () -> {
          byte[] rows = Base64.getDecoder().decode(json.path("generator").asString());
          return LinearCode.ofGenerator(
              json.path("name").asString(), BitMatrix.wrap(Blobs.rows(rows, n), n));
        };
    return of(json, code, VersionOne.checkpoint(json.path("state").asString()));
  }

  private static CheckpointFormat of(
      JsonNode json, Supplier<LinearCode> code, Map<String, Object> state) {
    return new CheckpointFormat(
        json.path("name").asString(), json.path("n").asInt(), json.path("k").asInt(), code, state);
  }
}
