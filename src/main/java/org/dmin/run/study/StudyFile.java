package org.dmin.run.study;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.run.AtomicFile;
import org.dmin.run.Json;
import org.dmin.run.Methods;
import org.dmin.search.Limits;
import org.dmin.search.Method;
import org.dmin.search.Request;
import org.dmin.search.Times;
import org.dmin.search.parameter.Parameter;
import org.dmin.search.parameter.Settings;

/** A study as a small JSON file. docs/studies.md describes the fields. */
public final class StudyFile {
  public static final int VERSION = 2;
  private static final int WIDTH = 100;
  private static final long MAX_BYTES = 1 << 30;

  private StudyFile() {}

  /**
   * Reads and checks a study with all its codes. A refusal names the file, the line and the field.
   */
  public static Study read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new BadInputException("this is too large for a study file");
      }
      return parse(
          decode(Files.readAllBytes(file)),
          folderOf(file),
          String.valueOf(file.getFileName()).replaceFirst("\\.json$", ""));
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + ": this is not UTF-8 text; save a study file as UTF-8", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + AtomicFile.cause(e), e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The same for a file's text, whose relative paths count from {@code folder}. */
  public static Study parse(String text, Path folder, String defaultTitle) {
    Placed root = Placed.parse(text.replaceFirst("^\uFEFF", ""));
    long version =
        root.find("version")
            .orElseThrow(() -> root.refusal("\"version\": " + VERSION + " is missing"))
            .whole(1, Integer.MAX_VALUE);
    if (version > VERSION) {
      throw new BadInputException(
          "this study has version "
              + version
              + ", from a newer dmin; this one reads up to version "
              + VERSION);
    }
    root.allowOnly(
        "version", "title", "codes", "methods", "seeds", "firstSeed", "time", "target", "table");
    List<Sweep> methods = root.get("methods").list().stream().map(StudyFile::sweep).toList();
    Study.Seeds seeds =
        new Study.Seeds(
            root.find("firstSeed")
                .map(v -> v.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(Request.DEFAULT_SEED),
            whole(root, "seeds", Study.MAX_RUNS, 1));
    Limits limits =
        new Limits(
            root.find("time").map(v -> v.as(Times::parse)).orElse(null),
            whole(root, "target", LinearCode.MAX_LENGTH, 0));
    Study study =
        new Study(
            root.find("title").map(Placed::text).orElse(defaultTitle),
            root.get("codes").list().stream().map(code -> CodeJson.read(code, folder)).toList(),
            methods,
            seeds,
            limits,
            whole(root, "table", Study.LAST_TABLE, 0));
    return new StudyPlan(study).study();
  }

  /** Saves a study; code files in or under the file's folder are named relative to it. */
  public static void write(Path file, Study study) {
    AtomicFile.writeText(file, out -> out.write(text(study, folderOf(file))));
  }

  /** The text of a study file that is to lie in {@code folder}. */
  public static String text(Study study, Path folder) {
    Map<String, Object> fields = new LinkedHashMap<>();
    List<Object> codes = study.codes().stream().map(code -> CodeJson.write(code, folder)).toList();
    // The lowest version that holds it, so that an older dmin reads what it can.
    fields.put("version", codes.stream().anyMatch(CodeJson::needsVersionTwo) ? VERSION : 1);
    fields.put("title", study.title());
    fields.put("codes", codes);
    fields.put("methods", study.methods().stream().map(StudyFile::fields).toList());
    fields.put("seeds", study.seeds().count());
    if (study.seeds().first() != Request.DEFAULT_SEED) {
      fields.put("firstSeed", study.seeds().first());
    }
    Optional.ofNullable(study.limits().time())
        .ifPresent(time -> fields.put("time", Times.text(time)));
    if (study.limits().target() > 0) {
      fields.put("target", study.limits().target());
    }
    if (study.table() > 0) {
      fields.put("table", study.table());
    }
    return layOut(fields, "") + "\n";
  }

  /** UTF-8, or the marked UTF-16 that Windows PowerShell writes on a redirection. */
  private static String decode(byte[] bytes) throws CharacterCodingException {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    return (mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes))
        .toString();
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), Path.of(""));
  }

  private static int whole(Placed object, String name, int max, int otherwise) {
    return object.find(name).map(value -> (int) value.whole(1, max)).orElse(otherwise);
  }

  private static Sweep sweep(Placed entry) {
    if (!entry.isObject()) {
      return new Sweep(entry.as(Methods::named), Map.of());
    }
    entry.allowOnly("method", "parameters");
    Method method = entry.get("method").as(Methods::named);
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    entry
        .find("parameters")
        .map(Placed::fields)
        .orElse(Map.of())
        .forEach(
            (name, values) -> {
              Parameter parameter = values.checked(() -> Settings.parameter(method, name));
              parameters.put(
                  name,
                  values.list().stream()
                      .map(value -> Parameter.text(value.as(parameter::parse)))
                      .toList());
            });
    return new Sweep(method, parameters);
  }

  private static Object fields(Sweep sweep) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    sweep
        .parameters()
        .forEach(
            (name, texts) -> {
              List<Object> values =
                  texts.stream()
                      .map(Settings.parameter(sweep.method(), name)::parse)
                      .map(v -> v instanceof Double ? new BigDecimal(Parameter.text(v)) : v)
                      .toList();
              parameters.put(name, values.size() == 1 ? values.getFirst() : values);
            });
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("method", sweep.method().name());
    fields.put("parameters", parameters);
    return parameters.isEmpty() ? sweep.method().name() : fields;
  }

  /** JSON with each object or list on one line where it fits. */
  private static String layOut(Object value, String indent) {
    String deeper = indent + "  ";
    return switch (value) {
      case Map<?, ?> map ->
          enclose(
              "{",
              map.entrySet().stream()
                  .map(e -> Json.line(e.getKey()) + ": " + layOut(e.getValue(), deeper))
                  .toList(),
              "}",
              indent);
      case List<?> list ->
          enclose("[", list.stream().map(item -> layOut(item, deeper)).toList(), "]", indent);
      default -> Json.line(value);
    };
  }

  private static String enclose(String open, List<String> parts, String close, String indent) {
    boolean fits =
        !indent.isEmpty()
            && parts.stream().mapToLong(part -> part.length() + 2).sum()
                < WIDTH - 20 - indent.length();
    return fits
        ? open + String.join(", ", parts) + close
        : open
            + "\n"
            + indent
            + "  "
            + String.join(",\n" + indent + "  ", parts)
            + "\n"
            + indent
            + close;
  }
}
