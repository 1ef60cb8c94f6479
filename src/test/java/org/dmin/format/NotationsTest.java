package org.dmin.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationsTest {
  @ParameterizedTest
  @MethodSource("org.dmin.format.Cases#notations")
  void everyNotationGivesTheCodeHoweverItIsSaved(String text) {
    assertHamming(Matrices.read(text));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      assertHamming(Matrices.read(text.getBytes(Charset.forName(charset))));
      assertHamming(Matrices.read(("\uFEFF" + text).getBytes(Charset.forName(charset))));
    }
    for (String changed :
        List.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.stripTrailing(),
            "\n\n" + text + "\n\n",
            text.replace("\n", " \n"),
            "My code, second try\n" + text)) {
      assertHamming(Matrices.read(changed));
    }
    assertHamming(
        Matrices.read(("% Grüße – café\n" + text).getBytes(Charset.forName("windows-1252"))));
  }

  @ParameterizedTest
  @MethodSource("org.dmin.format.Cases#spellings")
  void everySpellingGivesTheCode(String text) {
    assertHamming(Matrices.read(text));
    assertHamming(Matrices.read("My code, second try\r\n" + text.replace("\n", " \r\n")));
  }

  @ParameterizedTest
  @MethodSource("org.dmin.format.Cases#binaries")
  void everyBinaryFileGivesTheCodeAlsoCompressed(byte[] file) throws IOException {
    assertHamming(Matrices.read(file));
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(file);
    }
    assertHamming(Matrices.read(packed.toByteArray()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Hamming 7 4",
        "Hamming (7,4) code",
        "Code 1",
        "n=7 k=4 d=3",
        "7 x 4",
        "4x7",
        "Exported 2024-01-02 10:11:01",
        "Version 1.0",
        "[7,4,3]",
        "2024-01-02"
      })
  void aTitleWithNumbersIsNoRow(String title) {
    assertHamming(Matrices.read(title + "\n" + Cases.HAMMING));
    assertHamming(Matrices.read(title + "\n" + Cases.HAMMING.replaceAll("\\d", "$0 ")));
  }

  @Test
  void aChallengeListsTheColumnsAfterTheIdentity() {
    Reading reading =
        Matrices.read("# n\n5\n# seed\n0\n# H^transpose (identity omitted)\n10\n11\n01\n");
    assertThat(reading.matrix()).isEqualTo(Matrices.of("10110", "01011"));
    assertThat(reading.role()).isEqualTo(Role.PARITY_CHECK);
  }

  @Test
  void oneOfSeveralMatricesIsChosenByNumber() {
    MatrixFile file = MatrixFile.ofText("m", "2,1,2\n11\n\n3,2,2\n101\n011\n\n4,1,4\n1111\n");
    assertThat(file.titles()).hasSize(3);
    assertThat(file.read(ReadOptions.DEFAULT).open().notes())
        .anyMatch(note -> note.contains("3 matrices"));
    assertThat(file.read(ReadOptions.DEFAULT.withEntry(2)).matrix())
        .isEqualTo(Matrices.of("101", "011"));
    assertThatThrownBy(() -> file.read(ReadOptions.DEFAULT.withEntry(4)))
        .hasMessage("m: it holds 3 matrices, so there is no entry 4");
  }

  private static void assertHamming(Reading reading) {
    assertThat(reading.open().code().generator()).hasToString(Cases.HAMMING);
  }
}
