package org.dmin.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dmin.code.BadInputException;
import org.junit.jupiter.api.Test;

/** Workbooks and NumPy's archives. */
class ArchiveTest {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";

  @Test
  void aSheetIsReadLikeItsCellsAndNamedLikeAMatrix() throws IOException {
    Reading reading =
        Matrices.read(workbook("H", ",b1,b2,b3,b4,note", "s1,1,1,,,first", "s2,,1,1,1"));
    assertThat(reading.matrix()).isEqualTo(Matrices.of("1100", "0111"));
    assertThat(reading.role()).isEqualTo(Role.PARITY_CHECK);
  }

  @Test
  void aBrokenCellIsNamed() {
    assertThatThrownBy(() -> Matrices.read(workbook("Sheet1", "1,0,1", "0,#REF!,1")))
        .hasMessageContaining("sheet Sheet1, line 2: cell B2");
    assertThatThrownBy(() -> Matrices.read(workbook("Sheet1", "1,0,1", "0,1,=A1")))
        .hasMessageContaining("the formula in cell C2 has no saved value");
  }

  @Test
  void aDamagedWorkbookIsRefused() throws IOException {
    byte[] file = workbook("Sheet1", "1,0,1", "0,1,1");
    for (int at = 40; at < file.length; at += 37) {
      byte[] damaged = file.clone();
      damaged[at] ^= 0x55;
      try {
        assertThat(Matrices.read(damaged).matrix()).isEqualTo(Matrices.of("101", "011"));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith("m: ");
      }
    }
  }

  @Test
  void otherArraysBesideAMatrixDoNoHarm() throws IOException {
    byte[] matrix = Cases.binary("bool.npy");
    String text = new String(matrix, ISO_8859_1);
    Map<String, byte[]> members = new LinkedHashMap<>();
    members.put("made.npy", text.replace("'|b1'", "'<M8[s]'").getBytes(ISO_8859_1));
    members.put("names.npy", text.replace("'|b1'", "'<U1'").getBytes(ISO_8859_1));
    members.put("empty.npy", text.replace("(4, 7)", "(0, 7)").getBytes(ISO_8859_1));
    members.put("counts.npy", text.replace("\1\1", "\7\7").getBytes(ISO_8859_1));
    members.put("readme.txt", new byte[3]);
    members.put("arr_0.npy", matrix);
    assertThat(Matrices.read(zip(members)).matrix()).hasToString(Cases.HAMMING);
  }

  private static byte[] workbook(String sheet, String... rows) throws IOException {
    StringBuilder cells = new StringBuilder();
    for (int r = 1; r <= rows.length; r++) {
      cells.append("<row r='").append(r).append("'>");
      char column = 'A';
      for (String cell : rows[r - 1].split(",", -1)) {
        String form =
            cell.isEmpty()
                ? ""
                : cell.matches("\\d")
                    ? "<c r='%s'><v>%s</v></c>"
                    : cell.startsWith("#")
                        ? "<c r='%s' t='e'><v>%s</v></c>"
                        : cell.startsWith("=")
                            ? "<c r='%s'><f>%s</f><v/></c>"
                            : "<c r='%s' t='inlineStr'><is><t>%s</t></is></c>";
        cells.append(form.formatted("" + column++ + r, cell));
      }
      cells.append("</row>");
    }
    String main = "xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
    String relations = SCHEMAS + "officeDocument/2006/relationships";
    Map<String, byte[]> members = new TreeMap<>();
    Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml'"
                + " ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook %s xmlns:r='%s'><sheets><sheet name='%s' sheetId='1' r:id='s'/></sheets></workbook>"
                .formatted(main, relations, sheet),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='s' Type='%s/worksheet' Target='worksheets/sheet1.xml'/></Relationships>"
                .formatted(relations),
            "xl/worksheets/sheet1.xml",
            "<worksheet %s><sheetData>%s</sheetData></worksheet>".formatted(main, cells))
        .forEach((name, xml) -> members.put(name, xml.getBytes(UTF_8)));
    return zip(members);
  }

  private static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
