package org.dmin.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dmin.code.LinearCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
  @Test
  void theFolderHoldsJustWhatIsGeneratedAndListed() throws IOException {
    Map<String, byte[]> generated = SampleFiles.generate();
    try (Stream<Path> files = Files.list(SampleFiles.FOLDER)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(generated.keySet());
    }
    assertThat(Samples.list())
        .map(Samples.Sample::file)
        .containsExactlyInAnyOrderElementsOf(generated.keySet());
    generated.forEach(
        (name, bytes) ->
            assertThat(SampleFiles.FOLDER.resolve(name))
                .as("run ./check bench Samples")
                .hasBinaryContent(bytes));
  }

  @ParameterizedTest
  @CsvSource({
    "hamming-7-4.txt,7,4",
    "hamming-15-11-H.csv,15,11",
    "golay-24-12.g,24,12",
    "reed-muller-32-16.m,32,16",
    "bch-31-family.txt,31,26",
    "qr-47-24.magma,47,24",
    "bch-63-36.npy,63,36",
    "double-circulant-60-30.gen,60,30",
    "gallager-96.alist,96,50",
    "tanner-155-64.qc,155,64",
    "protograph-155-62.qc,155,62",
    "base-graph-224-96.csv,224,96",
    "product-64-16.mtx,64,16",
    "low-weight-200.txt,200,100"
  })
  void eachOpensWithoutOptionsFromAnyFolder(String file, int n, int k, @TempDir Path folder) {
    LinearCode code = CodeSource.open("sample:" + file, ReadOptions.DEFAULT, folder).code();
    assertThat(List.of(code.n(), code.k())).containsExactly(n, k);
  }
}
