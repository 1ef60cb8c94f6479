package org.dmin.run.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.family.CodeSpec;
import org.dmin.run.Methods;
import org.dmin.search.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyFileTest {
  @TempDir Path folder;

  @Test
  void writesWhatItReads() throws IOException {
    String text =
        """
        {
          "version": 1,
          "title": "A \\"quoted\\" title",
          "codes": ["bch:63,24", "qr:47:extended"],
          "methods": [
            {
              "method": "ga-b",
              "parameters": {"mutation-rate": [0.0001, 0.02], "crossover": "uniform"}
            },
            "tabu"
          ],
          "seeds": 3,
          "firstSeed": -4,
          "time": "500ms",
          "target": 9
        }
        """;
    Study study = StudyFile.read(Files.writeString(folder.resolve("a.json"), text));
    assertThat(new StudyPlan(study).describe())
        .isEqualTo("18 runs: 2 codes × 3 settings × 3 seeds");
    assertThat(StudyFile.text(study, folder)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'methods': {'method': 'ga-b', 'parameters': {'crosover': 1}} | line 3, methods.parameters.crosover: ga-b has no parameter 'crosover'; it has population,
          'methods': [{'method': 'ga-b', 'parameters': {'crossover': ['uniform', 'x']}}] | line 3, methods[0].parameters.crossover[1]: crossover must be one of one-point, two-point, uniform, not 'x'
          'methods': [{'method': 'ga-b', 'parameters': {'elite': 2}}] | elite must be a number from 0 to
          'methods': [{'method': 'ga-b', 'parameters': {'elite': []}}] | methods[0].parameters.elite: the list is empty
          'methods': [{'method': 'ga-b', 'parameters': {'elite': null}}] | expected one number or text
          'methods': [{'method': 'annealing', 'parameters': {'temperature': [0.1, 2]}}] | setting temperature=0.1: final-temperature must be at most
          'methods': ['tabu', 'gab'] | methods[1]: there is no method 'gab'; the methods are auto,
          'methods': 'tabu', 'seed': 3 | line 3, seed: there is no such field; the fields here are version, title,
          'methods': 'tabu', 'seeds': 0 | seeds: must be a whole number from 1 to
          'methods': 'tabu', 'methods': 'mim' | methods: this is given twice
          'methods': 'tabu', 'time': 'soon' | time: 'soon' is no time
          'methods': ['tabu', 'mim'], 'seeds': 1000000 | the study has 2,000,000 runs; the most is 1,000,000
          'methods': 'tabu' 'seeds': 2 | line 3, column 19: this is not valid JSON
          'seeds': 2 | "methods" is missing
          """)
  void refusesWithThePlaceAndTheChoices(String fields, String message) throws IOException {
    assertRefused("{'version': 1,\n'codes': ['golay:23'],\n" + fields + "}", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'version': 3, 'future': true} | version 3, from a newer dmin
          {'codes': []} | "version": 2 is missing
          [1, 2] | this is no study file
          {'version': 1, 'codes': [ | the text ends too soon
          {'version': 1, 'methods': 'tabu', 'codes': ['qr:47', 'qr:48']} | codes[1]: qr:48
          {'version': 1, 'methods': 'tabu', 'codes': ['qr:47', 'QR:47']} | qr:47 is listed twice
          {'version': 1, 'methods': 'tabu', 'codes': [{'name': 'x', 'generator': ['101', '11']}]} | codes[0].generator[1]: a row must have 3 characters 0 or 1
          """)
  void refusesOtherFaults(String text, String message) throws IOException {
    assertRefused(text, message);
  }

  @Test
  void opensAFileOfVersion1() throws Exception {
    Study study =
        StudyFile.read(Path.of(StudyFileTest.class.getResource("version-1.json").toURI()));
    assertThat(new StudyPlan(study).describe())
        .isEqualTo("60 runs: 4 codes × 5 settings × 3 seeds");
    assertThat(study.codes().subList(1, 4))
        .extracting(code -> code.code().fingerprint())
        .containsOnly(study.codes().get(1).code().fingerprint());
    assertThat(study.seeds()).isEqualTo(new Study.Seeds(7, 3));
    assertThat(study.limits()).isEqualTo(new Limits(Duration.ofSeconds(2), 3));
    assertThat(study.table()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTextWithAByteOrderMark(String charset) throws IOException {
    String text = "\uFEFF{'version': 1, 'title': 'Élite', 'codes': 'qr:47', 'methods': 'tabu'}";
    Path file =
        Files.writeString(
            folder.resolve("a.json"), text.replace('\'', '"'), Charset.forName(charset));
    assertThat(StudyFile.read(file).title()).isEqualTo("Élite");
  }

  @Test
  void embedsAnyCodeThatHasNoSpec() {
    List<LinearCode> codes =
        Stream.concat(
                LongStream.range(0, 40).mapToObj(Oracle::smallCode),
                Stream.of(
                    CodeSpec.parse("random:301,20,1").named("long"),
                    CodeSpec.parse("bch:511,493").named("high rate"),
                    CodeSpec.parse("golay:23").named("qr:47")))
            .toList();
    Study study =
        new Study(
            "",
            codes.stream().map(StudyCode::of).toList(),
            List.of(new Sweep(Methods.named("tabu"), Map.of())),
            new Study.Seeds(1, 1),
            Limits.NONE,
            0);
    Study back = StudyFile.parse(StudyFile.text(study, folder), folder, "");
    assertThat(back.codes())
        .extracting(code -> code.name() + code.code().fingerprint())
        .isEqualTo(codes.stream().map(code -> code.name() + code.fingerprint()).toList());
  }

  @Test
  void keepsAFileByItsPathUntilAskedToEmbedIt() throws IOException {
    Path matrix = Files.writeString(folder.resolve("h.txt"), "1010101\n0110011\n0001111\n");
    Path file =
        Files.writeString(
            folder.resolve("s.json"),
            "{'version': 1, 'methods': 'tabu', 'codes': {'file': 'h.txt', 'as': 'parity-check'}}"
                .replace('\'', '"'));
    Study study = StudyFile.read(file);
    assertThat(StudyFile.text(study, folder))
        .contains("\"file\": \"h.txt\"", "\"as\": \"parity-check\"");
    StudyFile.write(file, study.selfContained());
    Files.delete(matrix);
    assertThat(StudyFile.read(file).codes().getFirst().code().fingerprint())
        .isEqualTo(study.codes().getFirst().code().fingerprint());
    assertThat(study.codes().getFirst().code().k()).isEqualTo(4);
  }

  private void assertRefused(String text, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.json"), text.replace('\'', '"'));
    assertThatThrownBy(() -> StudyFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(message);
  }
}
