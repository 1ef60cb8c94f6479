package org.dmin.run.study;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.format.Sending;

/** A code in a study file: a spec, a file with its read options, or the matrix itself. */
final class CodeJson {
  private CodeJson() {}

  static StudyCode read(Placed entry, Path folder) {
    if (!entry.isObject()) {
      return entry.as(source -> StudyCode.open(source, ReadOptions.DEFAULT, folder));
    }
    if (entry.find("file").isPresent()) {
      return file(entry, folder);
    }
    if (StoredCode.KINDS.stream().filter(entry.fields()::containsKey).count() != 1) {
      throw entry.refusal(
          "a code needs just one of \"file\", \"" + String.join("\", \"", StoredCode.KINDS) + "\"");
    }
    return StudyCode.of(StoredCode.read(entry));
  }

  /** Whether a written code has fields that came with version 2. */
  static boolean needsVersionTwo(Object written) {
    return written instanceof Map<?, ?> fields
        && Stream.of("columns", "blockRows", "puncture", "shorten").anyMatch(fields::containsKey);
  }

  static Object write(StudyCode code, Path folder) {
    StudyCode.Source source = code.file();
    if (source == null) {
      return isNamedByItsSpec(code.code()) ? code.name() : StoredCode.fields(code.code());
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", code.name());
    putFile(fields, source, folder.toAbsolutePath().normalize());
    return fields;
  }

  private static StudyCode file(Placed entry, Path folder) {
    entry.allowOnly(
        "name", "file", "as", "lifting", "entry", "transpose", "blockRows", "puncture", "shorten");
    ReadOptions options =
        new ReadOptions(
            entry.find("as").map(v -> v.as(Role::parse)).orElse(null),
            entry.find("lifting").map(v -> (int) v.whole(1, LinearCode.MAX_LENGTH)).orElse(null),
            entry.find("entry").map(v -> (int) v.whole(1, Integer.MAX_VALUE)).orElse(null),
            entry.find("transpose").map(Placed::flag).orElse(false),
            entry.find("blockRows").map(v -> (int) v.whole(1, LinearCode.MAX_LENGTH)).orElse(null),
            sending(entry));
    StudyCode code = entry.get("file").as(source -> StudyCode.open(source, options, folder));
    return entry.find("name").map(name -> code.named(name.text())).orElse(code);
  }

  private static Sending sending(Placed entry) {
    String puncture = entry.find("puncture").map(Placed::text).orElse("");
    String shorten = entry.find("shorten").map(Placed::text).orElse("");
    return entry.checked(() -> Sending.parse(puncture, shorten));
  }

  private static boolean isNamedByItsSpec(LinearCode code) {
    try {
      return CodeSpec.isSpec(code.name())
          && CodeSpec.parse(code.name()).digest().equals(code.digest());
    } catch (BadInputException e) {
      return false;
    }
  }

  private static void putFile(Map<String, Object> fields, StudyCode.Source source, Path folder) {
    ReadOptions options = source.options();
    Path path = source.path().startsWith(folder) ? folder.relativize(source.path()) : source.path();
    fields.put("file", path.toString().replace(File.separatorChar, '/'));
    Optional.ofNullable(options.role()).ifPresent(role -> fields.put("as", role.word()));
    Optional.ofNullable(options.lifting()).ifPresent(size -> fields.put("lifting", size));
    Optional.ofNullable(options.entry()).ifPresent(number -> fields.put("entry", number));
    if (options.transpose()) {
      fields.put("transpose", true);
    }
    Optional.ofNullable(options.blockRows()).ifPresent(count -> fields.put("blockRows", count));
    if (!options.sending().punctureText().isEmpty()) {
      fields.put("puncture", options.sending().punctureText());
    }
    if (!options.sending().shortened().isEmpty()) {
      fields.put("shorten", options.sending().shortened().toString());
    }
  }
}
