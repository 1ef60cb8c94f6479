package org.dmin.run.study;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;

/** A code in a study file: a spec, a file with its read options, or the matrix itself. */
final class CodeJson {
  /** Longer rows are written in hex, at a quarter of the size. */
  private static final int LONGEST_IN_BITS = 256;

  private static final String HEX = "0x";

  private CodeJson() {}

  static StudyCode read(Placed entry, Path folder) {
    if (!entry.isObject()) {
      return entry.as(source -> StudyCode.open(source, ReadOptions.DEFAULT, folder));
    }
    entry.allowOnly(
        "name", "file", "as", "lifting", "entry", "transpose", "n", "generator", "parityCheck");
    if (Stream.of("file", "generator", "parityCheck").filter(entry.fields()::containsKey).count()
        != 1) {
      throw entry.refusal("a code needs just one of \"file\", \"generator\" and \"parityCheck\"");
    }
    return entry.find("file").isPresent() ? file(entry, folder) : StudyCode.of(matrix(entry));
  }

  static Object write(StudyCode code, Path folder) {
    StudyCode.Source source = code.file();
    if (source == null && isNamedByItsSpec(code.code())) {
      return code.name();
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", code.name());
    if (source == null) {
      putMatrix(fields, code.code());
    } else {
      putFile(fields, source, folder.toAbsolutePath().normalize());
    }
    return fields;
  }

  private static StudyCode file(Placed entry, Path folder) {
    entry.allowOnly("name", "file", "as", "lifting", "entry", "transpose");
    ReadOptions options =
        new ReadOptions(
            entry.find("as").map(v -> v.as(Role::parse)).orElse(null),
            entry.find("lifting").map(v -> (int) v.whole(1, LinearCode.MAX_LENGTH)).orElse(null),
            entry.find("entry").map(v -> (int) v.whole(1, Integer.MAX_VALUE)).orElse(null),
            entry.find("transpose").map(Placed::flag).orElse(false));
    StudyCode code = entry.get("file").as(source -> StudyCode.open(source, options, folder));
    return entry.find("name").map(name -> code.named(name.text())).orElse(code);
  }

  private static LinearCode matrix(Placed entry) {
    boolean generator = entry.find("generator").isPresent();
    String field = generator ? "generator" : "parityCheck";
    entry.allowOnly("name", "n", field);
    String name = entry.get("name").text();
    List<Placed> rows = entry.get(field).list();
    String first = rows.getFirst().text();
    int n =
        first.startsWith(HEX) || entry.find("n").isPresent()
            ? (int) entry.get("n").whole(1, LinearCode.MAX_LENGTH)
            : entry.checked(() -> LinearCode.checkLength(first.length()));
    BitMatrix matrix =
        BitMatrix.of(n, rows.stream().map(row -> row.as(text -> row(text, n))).toList());
    return entry.checked(
        () ->
            generator
                ? LinearCode.ofGenerator(name, matrix)
                : LinearCode.ofNullSpace(name, matrix));
  }

  private static BitVector row(String text, int n) {
    boolean hex = text.startsWith(HEX);
    int length = hex ? 2 * Math.ceilDiv(n, 8) : n;
    String digits = text.substring(hex ? HEX.length() : 0);
    if (digits.length() != length || !digits.matches(hex ? "\\p{XDigit}*+" : "[01]*+")) {
      throw new BadInputException(
          "a row must have " + length + (hex ? " hex digits" : " characters 0 or 1"));
    }
    return hex
        ? BitVector.ofWords(n, BitSet.valueOf(HexFormat.of().parseHex(digits)).toLongArray())
        : BitVector.parse(digits);
  }

  private static boolean isNamedByItsSpec(LinearCode code) {
    try {
      return CodeSpec.isSpec(code.name())
          && CodeSpec.parse(code.name()).fingerprint().equals(code.fingerprint());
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
  }

  /** The generator or the parity-check matrix, whichever has fewer rows. */
  private static void putMatrix(Map<String, Object> fields, LinearCode code) {
    boolean generator = 2 * code.k() <= code.n() || code.k() == code.n();
    BitMatrix matrix = generator ? code.generator() : code.parityCheck();
    IntFunction<String> row =
        code.n() <= LONGEST_IN_BITS
            ? r -> matrix.vector(r).toString()
            : r ->
                HEX
                    + HexFormat.of()
                        .formatHex(
                            Arrays.copyOf(
                                BitSet.valueOf(matrix.row(r)).toByteArray(),
                                Math.ceilDiv(code.n(), 8)));
    fields.put("n", code.n());
    fields.put(
        generator ? "generator" : "parityCheck",
        IntStream.range(0, matrix.rows()).mapToObj(row).toList());
  }
}
