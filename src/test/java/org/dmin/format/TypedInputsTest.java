package org.dmin.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dmin.Oracle;
import org.dmin.Shared;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.junit.jupiter.api.Test;

/** The reference inputs of the kinds that people type, from a file and pasted. */
class TypedInputsTest {
  @Test
  void eachGivesItsCodeOrARefusal() throws IOException {
    Path folder = Shared.path("inputs");
    for (NamedCsvRecord expected : Shared.table("inputs/expected.csv")) {
      String input = expected.getField("input");
      ReadOptions options =
          ReadOptions.DEFAULT.withRole(
              expected.getField("options").isEmpty() ? null : Role.PARITY_CHECK);
      if (expected.getField("outcome").equals("refuse")) {
        assertThatThrownBy(() -> CodeSource.open(input, options, folder))
            .as(input)
            .isInstanceOf(BadInputException.class)
            .hasMessageMatching(".*line \\d.*(#REF!|not binary).*");
        continue;
      }
      LinearCode code = CodeSource.open(input, options, folder).code();
      assertThat(List.of(code.n(), code.k(), Oracle.distance(code)))
          .as(input)
          .isEqualTo(
              Stream.of("n", "k", "d").map(expected::getField).map(Integer::valueOf).toList());
      if (!CodeSpec.isSpec(input) && !input.matches(".*\\.(xlsx|npz)")) {
        ReadOptions named =
            MatrixFile.roleInName(Path.of(input)).map(options::withRole).orElse(options);
        assertThat(
                Matrices.read(Files.readString(folder.resolve(input)), named)
                    .open()
                    .code()
                    .fingerprint())
            .as(input)
            .isEqualTo(code.fingerprint());
      }
    }
  }
}
