package org.dmin.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DialectTest {
  /** For each dialect. Raise it with -Ddmin.dialects=N for a long hunt. */
  private static final int MATRICES = Integer.getInteger("dmin.dialects", 40);

  @ParameterizedTest
  @EnumSource
  void aRandomMatrixComesBackWithItsRole(Dialect dialect) {
    for (int seed = 0; seed < MATRICES; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      BitMatrix matrix =
          Matrices.random(
              random, 2 + random.nextInt(5), 5 + random.nextInt(seed % 4 == 0 ? 70 : 8));
      // Where zeros are left blank, a row or an outer column of them cannot be seen.
      for (int i = 0; i < matrix.rows() + matrix.columns(); i++) {
        matrix.set(i % matrix.rows(), i % matrix.columns());
      }
      Role role = random.nextBoolean() ? Role.GENERATOR : Role.PARITY_CHECK;
      String text = dialect.write(role.letter(), matrix.toString().lines().toList(), random);
      assertThatCode(
              () -> {
                Reading reading = Matrices.read(text);
                assertThat(reading.matrix()).isEqualTo(matrix);
                assertThat(reading.role()).isEqualTo(role);
              })
          .as("seed %d:%n%s", seed, text)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void anUnpaddedAlistMayHaveEmptyRowsAndColumns() {
    for (int seed = 0; seed < 5 * MATRICES; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      BitMatrix matrix = new BitMatrix(3 + random.nextInt(3), 5 + random.nextInt(4));
      matrix.set(1, 2);
      for (int i = random.nextInt(12); i >= 0; i--) {
        matrix.set(random.nextInt(matrix.rows()), random.nextInt(matrix.columns()));
      }
      List<String> lines =
          new String(Matrices.bytes(OutputFormat.ALIST, matrix, Role.PARITY_CHECK), UTF_8)
              .lines()
              .toList();
      String text =
          Stream.concat(
                  lines.stream().limit(4),
                  lines.stream().skip(4).map(line -> line.replaceAll(" ?\\b0\\b", "")))
              .filter(line -> !line.isBlank() || random.nextBoolean())
              .collect(Collectors.joining("\n"));
      assertThatCode(() -> assertThat(Matrices.read(text).matrix()).isEqualTo(matrix))
          .as(text)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void whatWasLeftOutOrFilledInIsSaid() {
    assertThat(Matrices.read("1,,1,first\n,1,1,second").open().notes())
        .anyMatch(note -> note.contains("blank cells were read as 0"))
        .anyMatch(note -> note.contains("column 4 holds notes"));
    assertThat(Matrices.read("\\pmatrix{1&&1\\cr &1&1}").open().notes())
        .anyMatch(note -> note.contains("blank cells were read as 0"));
  }

  @Test
  void aPartOfAnUnknownMatrixCanStillBeChosen() {
    assertThat(
            Matrices.read("P = [1 1; 0 1];\nG = foo(P);", ReadOptions.DEFAULT.withEntry(1))
                .matrix())
        .isEqualTo(Matrices.of("11", "01"));
  }
}
