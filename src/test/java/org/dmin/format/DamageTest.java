package org.dmin.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged files give a refusal of one line or a valid code, and nothing else. */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest {
  /** For each file. Raise it with -Ddmin.damages=N for a long hunt. */
  private static final int DAMAGES = Integer.getInteger("dmin.damages", 30);

  private static final List<String> INSERTS =
      List.of(
          "0",
          "1",
          "2",
          "-1",
          " ",
          "\n",
          "\n\n",
          ",",
          ";",
          "[",
          "]",
          "(",
          ")",
          "#",
          "\"",
          ".",
          "...",
          "\\",
          "e",
          "\0",
          "\377\377\377\177",
          "99",
          "1000000000",
          "99999999999999999999",
          "1e999",
          "NaN",
          "'",
          "=",
          ":",
          "{",
          "}",
          "&",
          "%",
          "*",
          "^",
          "G",
          "-",
          "|",
          "_",
          "\t",
          "eye(",
          "end",
          "0x",
          "<",
          ".T",
          "for ");

  static Stream<Named<byte[]>> files() {
    return Stream.of(
            Cases.notations().stream()
                .map(text -> Named.of(text.getName(), text.getPayload().getBytes(UTF_8))),
            Cases.binaries().stream(),
            SampleFiles.generate().entrySet().stream()
                .map(file -> Named.of(file.getKey(), file.getValue())))
        .flatMap(files -> files);
  }

  @ParameterizedTest
  @MethodSource("files")
  void randomDamage(byte[] file) {
    readDamaged(file, DAMAGES);
  }

  @ParameterizedTest
  @MethodSource("org.dmin.format.Cases#spellings")
  void randomDamageToAProgram(String text) {
    readDamaged(text.getBytes(UTF_8), DAMAGES / 10);
  }

  private static void readDamaged(byte[] file, int times) {
    for (int seed = 0; seed < times; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L + file.length);
      StringBuilder text = new StringBuilder(new String(file, ISO_8859_1));
      for (int i = random.nextInt(3); i >= 0 && !text.isEmpty(); i--) {
        damage(text, random);
      }
      ReadOptions options =
          random.nextInt(4) > 0
              ? ReadOptions.DEFAULT
              : new ReadOptions(
                  random.nextInt(2) == 0 ? Role.GENERATOR : Role.PARITY_CHECK,
                  random.nextBoolean() ? 3 : null,
                  1 + random.nextInt(2),
                  random.nextBoolean());
      try {
        assertValid(MatrixFile.ofBytes("m", text.toString().getBytes(ISO_8859_1)).read(options));
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .as("seed %d", seed)
            .matches("m[: ]\\P{Cc}{8,400}")
            .doesNotContain("Exception");
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + ", " + options + ":\n" + text, e);
      }
    }
  }

  /** Rows of bits are left out: cut at a line's end, they are a smaller matrix that is whole. */
  @ParameterizedTest
  @EnumSource(names = {"ALIST", "MTX", "NPY", "GAP", "MAGMA"})
  void aFileCutAnywhereNeverGivesAnotherCode(OutputFormat format) {
    BitMatrix matrix = CodeSpec.parse("bch:15,7").parityCheck();
    byte[] file = Matrices.bytes(format, matrix, Role.PARITY_CHECK);
    // The first two digits of an alist, alone, could be a row of bits.
    for (int length = 3; length < file.length; length++) {
      try {
        assertThat(Matrices.read(Arrays.copyOf(file, length)).matrix())
            .as("%d bytes", length)
            .isEqualTo(matrix);
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("m: ");
      }
    }
  }

  private static void damage(StringBuilder text, Random random) {
    int at = random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 200));
    int end = Math.min(text.length(), at + 1 + random.nextInt(20));
    String insert = INSERTS.get(random.nextInt(INSERTS.size()));
    switch (random.nextInt(6)) {
      case 0 -> text.setLength(at);
      case 1 -> text.delete(at, end);
      case 2 -> text.insert(at, text.substring(at, end));
      case 3 -> text.insert(at, insert);
      case 4 -> text.replace(at, at + insert.length(), insert);
      default -> text.setCharAt(at, (char) random.nextInt(256));
    }
  }

  private static void assertValid(Reading reading) {
    LinearCode code = reading.open().code();
    BitMatrix matrix = reading.matrix();
    assertThat(code.n()).isEqualTo(matrix.columns());
    BitVector word = code.lightestRow();
    assertThat(
            IntStream.range(0, matrix.rows())
                .allMatch(
                    r ->
                        reading.role() == Role.GENERATOR
                            ? code.contains(matrix.vector(r))
                            : Matrices.satisfies(matrix, r, word)))
        .isTrue();
  }
}
