package org.dmin.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.dmin.code.BadInputException;
import org.dmin.gf2.BitMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaseGraphTest {
  private static final String HEADINGS =
      "Row index;Column index;Set index;;;;;;;\n;;0;1;2;3;4;5;6;7\n";
  private static final String ROWS =
      """
      0;0;10;11;12;13;14;15;16;17
      ;1;20;21;22;23;24;25;26;27
      ;2;0;0;0;0;0;0;0;0
      1;1;30;31;32;33;34;35;36;37
      ;3;0;0;0;0;0;0;0;0
      """;
  private static final String TABLE = HEADINGS + ROWS;

  private static ReadOptions lifting(int z) {
    return ReadOptions.DEFAULT.withLifting(z);
  }

  private static BitMatrix expanded(int z, int set) {
    String shifts = "%d %d 0 -1\n-1 %d -1 0\n".formatted(10 + set, 20 + set, 30 + set);
    return Matrices.read(shifts, lifting(z)).matrix();
  }

  @ParameterizedTest
  @CsvSource({"2,0", "256,0", "3,1", "384,1", "40,2", "14,3", "9,4", "44,5", "52,6", "240,7"})
  void theLiftingSizePicksTheSet(int z, int set) {
    assertThat(Matrices.read(TABLE, lifting(z)).matrix()).isEqualTo(expanded(z, set));
  }

  @Test
  void readsEachWayThatTheTableIsSaved() {
    List<String> rows = ROWS.lines().toList();
    String sideBySide =
        "H_BG;;V_i,j;;;;;;;;H_BG;;V_i,j\n"
            + "Row index i;Column index j;Set index i_LS;;;;;;;;Row index i;Column index j;Set"
            + " index i_LS\n"
            + ";;0;1;2;3;4;5;6;7;;;0;1;2;3;4;5;6;7\n"
            + "%s;%s\n%s;%s\n%s\n"
                .formatted(rows.get(0), rows.get(3), rows.get(1), rows.get(4), rows.get(2));
    for (String text :
        List.of(
            ROWS,
            "Table 3: LDPC base graph 2\n" + TABLE.replace(";13;", ";13.0;"),
            TABLE.replace(';', ','),
            TABLE.replace(';', '\t'),
            TABLE.replace(';', ' '),
            TABLE.replace("\n;1;", "\n0;1;").replace("\n", "\r\n"),
            sideBySide,
            sideBySide.replace(';', '\t'))) {
      assertThat(Matrices.read(text, lifting(7)).matrix()).as(text).isEqualTo(expanded(7, 3));
    }
  }

  @Test
  void blockRowsKeepTheColumnsThatTheyUse() {
    ReadOptions options = lifting(5).withBlockRows(1);
    BitMatrix first = Matrices.read("12 22 0", lifting(5)).matrix();
    assertThat(Matrices.read(TABLE, options).matrix()).isEqualTo(first);
    assertThat(Matrices.read("12 -1 22 0\n0 0 0 0", options).matrix()).isEqualTo(first);
    assertThat(
            Matrices.read(TABLE, options.withSending(Sending.parse("file", ""))).open().code().n())
        .isEqualTo(5);
  }

  @Test
  void refusesWithTheCause() {
    refused(TABLE, ReadOptions.DEFAULT, "needs its lifting size");
    refused(TABLE, lifting(17), "no lifting size 17; the nearest are 16 and 18");
    refused(TABLE, lifting(512), "the nearest are 352 and 384");
    refused(TABLE, lifting(4).withBlockRows(3), "it has 2 block rows, not 3");
    refused("101\n011", ReadOptions.DEFAULT.withBlockRows(1), "no shift table");
    refused(TABLE.replace("22", "x"), lifting(4), "line 4: entry 5 is 'x'");
    refused(TABLE.replace(";27", ""), lifting(4), "line 4: this row has 9 entries");
    refused(TABLE.replace("\n1;1", "\n;1"), lifting(4), "line 6: column index 1 follows 2");
    refused(TABLE.replace("\n1;1", "\n2;1"), lifting(4), "line 6: row index 2 stands where 1");
    refused(HEADINGS, lifting(4), "cut short");
  }

  private static void refused(String text, ReadOptions options, String cause) {
    assertThatThrownBy(() -> Matrices.read(text, options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
