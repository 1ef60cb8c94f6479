package org.dmin.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dmin.code.family.CodeSpec;
import org.dmin.format.write.OutputFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapTest {
  @Test
  void guavaReadsOurOutputAsTheSameCodeAndWeReadItsPrintout(@TempDir Path folder) throws Exception {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(":", -1))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "gap"))),
        "GAP is absent");
    List<String> specs = List.of("golay:23", "bch:63,36", "random:90,5,1", "rm:0,3");
    StringBuilder script =
        new StringBuilder("if LoadPackage(\"guava\") = fail then QuitGap(77); fi;\n");
    for (int i = 0; i < 2 * specs.size(); i++) {
      Role role = i % 2 == 0 ? Role.GENERATOR : Role.PARITY_CHECK;
      Files.write(
          folder.resolve(i + ".g"),
          Matrices.bytes(OutputFormat.GAP, role.matrixOf(CodeSpec.parse(specs.get(i / 2))), role));
      script.append("Read(\"%d.g\"); PrintTo(\"%<d.out\", GeneratorMat(C));\n".formatted(i));
    }
    script.append("Read(\"0.g\"); PrintTo(\"d.out\", MinimumDistance(C)); QuitGap(0);\n");
    Process gap =
        new ProcessBuilder("gap", "-q", "-A", "--quitonbreak")
            .directory(folder.toFile())
            .redirectInput(Files.writeString(folder.resolve("script"), script).toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(gap.getInputStream().readAllBytes(), UTF_8);
    assumeTrue(gap.waitFor() != 77, "GUAVA is absent");

    assertThat(gap.exitValue()).as(printed).isZero();
    assertThat(folder.resolve("d.out")).hasContent("7");
    for (int i = 0; i < 2 * specs.size(); i++) {
      assertThat(CodeSource.open(i + ".out", ReadOptions.DEFAULT, folder).code().generator())
          .as("%d.out", i)
          .isEqualTo(CodeSpec.parse(specs.get(i / 2)).generator());
    }
  }
}
