package org.dmin.code.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.dmin.Oracle;
import org.dmin.code.BadInputException;
import org.dmin.code.LinearCode;
import org.dmin.gf2.BitVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bdc:11011100010 | 24 | 12 | 8
          qc:7x3,17-1d-39 | 21 | 6 | 4
          qc:7+1,b-1 | 8 | 4 | 4
          goppa:4,x^2+x+1 | 14 | 6 | 5
          goppa:6,x^9+1 | 55 | 16 | 19
          uuv:(rm:1,3),(rm:0,3) | 16 | 5 | 8
          join:(rm:1,3),(hamming:3) | 15 | 4 | 7
          x:(bch:15,7),(bch:15,5),(cyclic:3,x+1) | 18 | 7 | 7
          golay:24:shortened=0:punctured=22 | 22 | 11 | 7
          golay:24:subcode=5 | 24 | 5 | 8
          hamming:3:padded=7 | 14 | 4 | 6
          hamming:3:appended=7f | 8 | 4 | 4
          cyclic:3,x^2+x+1:augmented=19 | 5 | 2 | 3
          crc:crc-8,12 | 20 | 12 | 4
          """)
  void specsGiveTheirCodes(String spec, int n, int k, int d) {
    LinearCode code = CodeSpec.parse(spec);
    assertThat(new int[] {code.n(), code.k(), Oracle.distance(code)}).containsExactly(n, k, d);
    assertThat(CodeSpec.parse(code.name()).fingerprint()).isEqualTo(code.fingerprint());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          qc:7x2,17 | has 1 blocks, not 2
          qc:7+3,1-1 | must divide the longest
          qc:3x2,f-1 | does not fit a block of 3 bits
          uuv:(rm:1,3),(rm:1,4) | differ in length
          uuv:(rm:1,3),(rm:0,3 | brackets do not match
          uuv:(toric:2),(toric:2) | is a CSS code
          x:(bch:15,5),(bch:15,7),(cyclic:3,x+1) | is no subcode
          x:(bch:15,7),(bch:15,5),(hamming:3) | needs dimension 2
          hamming:3:appended=80 | more bits than
          hamming:3:augmented=7f | depend on the code
          hamming:3:subcode=5 | from 1 to 4
          crc:0x8F6E37A0,64 | koopman:0x8F6E37A0, which is crc:0x11EDC6F41
          crc:0x04C11DB7,64 | write crc:0x104C11DB7
          crc:crc-33,64 | crc-32c
          crc:crc-32,0 | data bits must be from 1
          """)
  void slipsAreNamed(String spec, String message) {
    assertThatThrownBy(() -> CodeSpec.parse(spec))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void crcSpellingsAgree() {
    assertThat(CodeSpec.parse("koopman:0x82608EDB,40").fingerprint())
        .isEqualTo(CodeSpec.parse("crc:0x104C11DB7,40").fingerprint())
        .isEqualTo(CodeSpec.parse("CRC:CRC32,40").fingerprint());
  }

  @Test
  void framesOfTheLibraryAreCodewords() {
    assertThat(CodeSpec.parse("crc:crc-32,72").contains(frame(new CRC32()))).isTrue();
    assertThat(CodeSpec.parse("crc:crc-32c,72").contains(frame(new CRC32C()))).isTrue();
  }

  /** A frame as sent, less the frame of zeros, which takes out the initial value and final XOR. */
  private static BitVector frame(Checksum crc) {
    byte[] data = "123456789".getBytes(StandardCharsets.US_ASCII);
    crc.update(new byte[data.length]);
    long ofZeros = crc.getValue();
    crc.reset();
    crc.update(data);
    long[] words = new long[2];
    for (int i = 0; i < data.length; i++) {
      words[i / 8] |= (long) data[i] << (8 * i);
    }
    words[1] |= (crc.getValue() ^ ofZeros) << 8;
    return BitVector.ofWords(104, words);
  }
}
