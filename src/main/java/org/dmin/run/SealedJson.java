package org.dmin.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dmin.code.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A JSON file with a format name, a version and a checksum. The checksum covers the values and not
 * their layout, so a copy with other line ends is still good.
 */
public record SealedJson(JsonNode json, String checksum) {
  private static final String CHECKSUM = "checksum";
  private static final long MAX_BYTES = 1 << 30;

  public static SealedJson of(String format, int version, Map<String, Object> fields) {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put("format", format);
    all.put("version", version);
    all.putAll(fields);
    ObjectNode json = (ObjectNode) StoredJson.parse(Json.line(all));
    String checksum = checksum(json);
    return new SealedJson(json.put(CHECKSUM, checksum), checksum);
  }

  /** Reads a file up to a version; a refusal gives the cause without the file's name. */
  public static SealedJson read(Path file, String format, int newest) throws IOException {
    JsonNode parsed;
    try {
      parsed =
          Files.size(file) > MAX_BYTES
              ? null
              : JsonMapper.shared().readTree(Files.readAllBytes(file));
    } catch (JacksonException e) {
      throw new BadInputException("it is cut short or is not JSON", e);
    }
    if (!(parsed instanceof ObjectNode json) || !json.path("format").asString("").equals(format)) {
      throw new BadInputException("it is no " + format);
    }
    long version = json.path("version").asLong(0);
    if (version > newest) {
      throw new BadInputException(
          "it has version " + version + ", from a newer dmin; this one reads version " + newest);
    }
    String stated = json.path(CHECKSUM).asString("");
    json.remove(CHECKSUM);
    if (!stated.equals(checksum(json))) {
      throw new BadInputException("its checksum does not match its content");
    }
    return new SealedJson(json.put(CHECKSUM, stated), stated);
  }

  /**
   * Runs a reader of checked content. What it trips over was written wrongly, not damaged later.
   */
  public static <T> T interpret(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new BadInputException("a field is missing or impossible", e);
    }
  }

  public int version() {
    return json.path("version").asInt(0);
  }

  /** A field that holds an object, as plain maps, lists and values. */
  public Map<String, Object> object(String name) {
    return JsonMapper.shared().treeToValue(json.required(name), new TypeReference<>() {});
  }

  /** Writes one field a line. */
  public void write(Path file) {
    AtomicFile.writeText(
        file,
        out ->
            out.write(
                json.propertyStream()
                    .map(field -> "  " + Json.line(field.getKey()) + ": " + field.getValue())
                    .collect(Collectors.joining(",\n", "{\n", "\n}\n"))));
  }

  private static String checksum(JsonNode json) {
    return sha256(Json.line(JsonMapper.shared().treeToValue(json, Object.class)));
  }

  /** In hex. */
  public static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java has SHA-256", e);
    }
  }
}
