package org.dmin.format.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dmin.CssOracle;
import org.dmin.code.BadInputException;
import org.dmin.code.Claim;
import org.dmin.code.CssCode;
import org.dmin.code.LinearCode;
import org.dmin.code.Pauli;
import org.dmin.code.TannerGraph;
import org.dmin.format.CodeSource;
import org.dmin.format.MatrixFile;
import org.dmin.format.ReadOptions;
import org.dmin.format.Role;
import org.dmin.format.write.OutputFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CssInputTest {
  /** Shor's code, whose sides differ, so that a mix-up shows. */
  private static final String SHOR =
      """
      {"code_type": "CSS", "n": 9, "k": 1, "distance": {"d": 3, "X": {"value": 4}},
       "checks": {"X": [[0,1,2,3,4,5], [3,4,5,6,7,8]],
                  "Z": [[0,1], [1,2], [3,4], [4,5], [6,7], [7,8]]}}
      """;

  private final LinearCode shor = pasted(SHOR);
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toric:2                     |  8 | 2 | 2 | 2
          toric:4                     | 32 | 2 | 4 | 4
          surface:2                   |  4 | 1 | 2 | 2
          surface:4                   | 16 | 1 | 4 | 4
          surface:5                   | 25 | 1 | 5 | 5
          bb:3,3,1+x+y,1+x**2+y^{-1}  | 18 | 4 | 4 | 4
          bb:4,4,xy+x^2*y,1+y         | 32 | 2 | 4 | 4
          hgp:rm:0,2                  | 25 | 1 | 4 | 4
          hgp:hamming:2,rm:0,2        | 18 | 1 | 4 | 3
          css:hamming:3,hamming:3     |  7 | 1 | 3 | 3
          """)
  void familiesHaveTheirKnownParameters(String source, int n, int k, int x, int z) {
    LinearCode code = open(source);
    CssCode css = code.css().orElseThrow();
    assertThat(new int[] {code.n(), code.k()}).containsExactly(n, k);
    assertThat(CssOracle.distance(css, Pauli.X)).isEqualTo(x);
    assertThat(CssOracle.distance(css, Pauli.Z)).isEqualTo(z);
    assertThat(open(code.name()).fingerprint()).isEqualTo(code.fingerprint());
  }

  @Test
  void twoFilesOfAnyFormatAndOneThatHoldsBothGiveTheSameCode() throws IOException {
    for (OutputFormat format : OutputFormat.values()) {
      for (Pauli type : Pauli.values()) {
        try (var out = Files.newOutputStream(folder.resolve("a," + type))) {
          format.write(checks(type).matrix(), Role.PARITY_CHECK, out);
        }
      }
      assertThat(open("css:a,X,a,Z").fingerprint()).as("%s", format).isEqualTo(shor.fingerprint());
    }
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("both.npz")))) {
      for (Pauli type : new Pauli[] {Pauli.Z, Pauli.X}) {
        zip.putNextEntry(new ZipEntry("h_" + type + ".npy"));
        OutputFormat.NPY.write(checks(type).matrix(), Role.PARITY_CHECK, zip);
      }
    }
    for (String source : new String[] {"both.npz", "css:both.npz", "css:both.npz,both.npz"}) {
      assertThat(open(source).fingerprint()).as(source).isEqualTo(shor.fingerprint());
    }
    LinearCode one = CodeSource.open("both.npz", ReadOptions.DEFAULT.withEntry(1), folder).code();
    assertThat(one.size()).isEqualTo("[9, 3]");
  }

  @Test
  void aProductKeepsAFilesRedundantChecks() throws IOException {
    Files.writeString(folder.resolve("cycle-H.txt"), "110\n011\n101\n");
    assertThat(open("hgp:cycle-H.txt").fingerprint()).isEqualTo(open("toric:3").fingerprint());
    assertThat(open("hgp:cycle-H.txt,hamming:3").size()).isEqualTo("[[30, 4]]");
  }

  @Test
  void textIsReadWithItsClaim() {
    assertThat(shor.css().orElseThrow().claim()).isEqualTo(new Claim(3, 4, 0));
    assertThat(
            pasted("```json\n// Shor\n" + SHOR.replace("9,", "9.0, \"p\": NaN,") + "```").digest())
        .isEqualTo(shor.digest());
    String plain = pasted("Hx = [1 1 1 1];\nHz = [1 1 0 0; 0 0 1 1];").fingerprint();
    assertThat(pasted("XXXX\nZZII\nIIZZ").fingerprint()).isEqualTo(plain);
    assertThat(pasted("['-YYXX', '+ZZ__', '+ZZZZ']").fingerprint()).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "CSS"  | "stabilizer" | not CSS
          "Z": [ | "Y": [       | not CSS
          [0,1], | [0,3],       | X check 1 and Z check 0
          [7,8]] | [7,9]]       | checks.Z: check 5 lists position 9
          [7,8]] | [7,8.5]]     | not '8.5'
          [7,8]] | [7,8],[0,3,6]] | k = 0
          "n": 9 | "m": 9       | n must be
          "k": 1 | "n": 10      | Duplicate
          ]]}}   | ]]}          | damaged
          ]]}}   | ]]}} {}      | more follows
          """)
  void aBoardFileIsRefusedWithTheCause(String right, String wrong, String cause) {
    assertThatThrownBy(() -> pasted(SHOR.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theFiveQubitCodeIsToldThatItIsNotCss() {
    assertThatThrownBy(() -> pasted("XZZXI\nIXZZX\nXIXZZ\nZXIXZ")).hasMessageContaining("not CSS");
    assertThatThrownBy(
            () ->
                pasted(
                    """
                    hx = [1 0 0 1 0; 0 1 0 0 1; 1 0 1 0 0; 0 1 0 1 0]
                    hz = [0 1 1 0 0; 0 0 1 1 0; 0 0 0 1 1; 1 0 0 0 1]
                    """))
        .hasMessageContaining("not CSS");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bb:3,3,1+z,1+y       | is no term
          bb:3,3,1+x^3,1+y     | twice
          bb:3,3,1,1+y         | k = 0
          toric:1              | 2 or more
          surface:999999999    | length
          hgp:toric:3          | classical
          css:hamming:3        | two matrices
          css:none.mtx,qr:7    | none.mtx' is neither
          css:hamming:3,qr:17  | columns
          """)
  void aSourceIsRefusedWithTheCause(String source, String cause) {
    assertThatThrownBy(() -> open(source))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private TannerGraph checks(Pauli type) {
    return shor.css().orElseThrow().checks(type);
  }

  private LinearCode open(String source) {
    return CodeSource.open(source, ReadOptions.DEFAULT, folder).code();
  }

  private static LinearCode pasted(String text) {
    return MatrixFile.ofText("text", text).open(ReadOptions.DEFAULT).code();
  }
}
