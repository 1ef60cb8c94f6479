package org.dmin.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.code.PositionList;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SendingTest {
  private static final int N = 10;

  @Test
  void leavesJustTheWordsThatAreSent() {
    Random random = new Random(1);
    int losses = 0;
    for (int trial = 0; trial < 120; trial++) {
      BitMatrix matrix = Matrices.random(random, 3 + random.nextInt(5), N);
      Role role = trial % 2 == 0 ? Role.GENERATOR : Role.PARITY_CHECK;
      int[] fate = random.ints(N, 0, 5).toArray();
      int[] sent = IntStream.range(0, N).filter(c -> fate[c] > 1).toArray();
      PositionList punctured =
          PositionList.of(IntStream.range(0, N).filter(c -> fate[c] == 0).toArray());
      PositionList shortened =
          PositionList.of(IntStream.range(0, N).filter(c -> fate[c] == 1).toArray());
      Set<BitVector> zeroed =
          words(role.codeOf("m", matrix)).stream()
              .filter(word -> IntStream.of(word.positions()).noneMatch(shortened::contains))
              .collect(Collectors.toSet());
      Set<BitVector> expected = new HashSet<>();
      for (BitVector word : zeroed) {
        int[] ones = IntStream.range(0, sent.length).filter(c -> word.get(sent[c])).toArray();
        expected.add(BitVector.ofPositions(sent.length, ones));
      }
      Sending sending = Sending.parse(punctured.toString(), shortened.toString());
      Reading reading =
          Matrices.read(matrix.toString(), ReadOptions.DEFAULT.withRole(role).withSending(sending));
      if (expected.size() == 1) {
        assertThatThrownBy(reading::open).isInstanceOf(BadInputException.class);
        continue;
      }
      CodeSource.Opened opened = reading.open();
      assertThat(words(opened.code())).isEqualTo(expected);
      assertThat(1 << opened.code().k()).isEqualTo(expected.size());
      assertThat(opened.code().tannerGraph().isPresent()).isEqualTo(role == Role.PARITY_CHECK);
      boolean lost = expected.size() < zeroed.size();
      assertThat(opened.notes().toString().contains("loses dimension")).isEqualTo(lost);
      losses += lost ? 1 : 0;
      for (Role written : Role.values()) {
        assertThat(words(written.codeOf("w", reading.matrixOf(opened.code(), written))))
            .isEqualTo(expected);
      }
    }
    assertThat(losses).isGreaterThan(5);
  }

  private static Set<BitVector> words(LinearCode code) {
    return IntStream.range(0, 1 << code.n())
        .mapToObj(bits -> BitVector.ofWords(code.n(), new long[] {bits}))
        .filter(code::contains)
        .collect(Collectors.toSet());
  }

  @Test
  void appliesTheFilesOwnPatternOnlyWhenAsked() {
    String table = "4 2 3\n0 1 -1 2\n1 -1 0 0\n\n1 0 1 1\n";
    assertThat(Matrices.read(table).open().code().n()).isEqualTo(12);
    LinearCode code =
        Matrices.read(table, ReadOptions.DEFAULT.withSending(Sending.parse("file", "11")))
            .open()
            .code();
    assertThat(code.n()).isEqualTo(8);
    assertThat(code.tannerGraph().orElseThrow().puncturedPositions()).containsExactly(3, 4, 5);
  }

  @Test
  void aSpecGetsANameThatDoesNotRebuildTheWholeCode() {
    assertThat(open("golay:24", "23", "").code()).hasToString("punctured golay:24 [23, 12]");
    assertThat(open("golay:24", "23", "").code().fingerprint())
        .isEqualTo(open("golay:23", "", "").code().fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hamming:3 | 7     | ''  | cannot puncture: there is no position 7: they go from 0 to 6
          hamming:3 | ''    | 3-1 | cannot shorten: the range 3-1 ends before it starts
          hamming:3 | 1,0-2 | ''  | position 1 is listed twice
          hamming:3 | 1,    | ''  | is no position or range
          hamming:3 | -1    | ''  | is no position or range
          hamming:3 | 1 2   | ''  | is no position or range
          hamming:3 | 99999999999 | '' | beyond the greatest length
          hamming:3 | 2     | 2   | position 2 is both punctured and shortened
          hamming:3 | 0-6   | ''  | no position is left to send
          hamming:3 | ''    | 0-4 | once shortened, it has dimension k = 0
          hamming:3 | file  | ''  | no puncturing pattern of its own
          toric:3   | 0     | ''  | a CSS code cannot be punctured
          """)
  void refusesWithTheCause(String source, String puncture, String shorten, String cause) {
    assertThatThrownBy(() -> open(source, puncture, shorten))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static CodeSource.Opened open(String source, String puncture, String shorten) {
    return CodeSource.open(
        source, ReadOptions.DEFAULT.withSending(Sending.parse(puncture, shorten)), Path.of(""));
  }
}
