package org.dmin.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.dmin.Oracle;
import org.dmin.code.LinearCode;
import org.dmin.format.write.OutputFormat;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Echelon;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void anyMatrixComesBackAsItWasWritten(OutputFormat format) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int columns = 1 + random.nextInt(seed % 4 == 0 ? 140 : 7);
      BitMatrix matrix = new BitMatrix(1 + random.nextInt(Math.min(columns, 12)), columns);
      double density = random.nextDouble();
      for (int i = 0; i < matrix.rows() * columns; i++) {
        if (i == seed % columns || random.nextDouble() < density) {
          matrix.set(i / columns, i % columns);
        }
      }
      Role role = random.nextBoolean() ? Role.GENERATOR : Role.PARITY_CHECK;
      BitMatrix basis = Echelon.of(matrix).basis();
      for (BitMatrix written :
          basis.rows() == matrix.rows() ? List.of(matrix, basis) : List.of(basis)) {
        byte[] file = Matrices.bytes(format, written, role);
        assertThat(Matrices.read(file).matrix())
            .as("seed %d:%n%s", seed, new String(file, UTF_8))
            .isEqualTo(written);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void aCodeComesBackFromEitherMatrix(OutputFormat format) {
    for (int seed = 0; seed < 40; seed++) {
      LinearCode code = Oracle.smallCode(seed);
      for (Role role : code.k() < code.n() ? List.of(Role.values()) : List.of(Role.GENERATOR)) {
        String name = "code-" + role.letter() + "." + format.extension();
        Reading back =
            MatrixFile.ofBytes(name, Matrices.bytes(format, role.matrixOf(code), role))
                .read(ReadOptions.DEFAULT);
        assertThat(back.open().code().generator())
            .as("%s, %s", code, name)
            .isEqualTo(code.generator());
        assertThat(back.open().notes()).hasSize(1);
      }
    }
  }
}
