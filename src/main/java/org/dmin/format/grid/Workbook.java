package org.dmin.format.grid;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dmin.code.BadInputException;
import org.dmin.format.Contents;
import org.dmin.format.Entry;
import org.dmin.format.MatrixFile;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.text.Document;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/** An .xlsx workbook. Each sheet is read as its cells would be if they were pasted. */
public final class Workbook {
  private Workbook() {}

  /** The folder at the end of a zip archive lists its members by name. */
  public static boolean recognises(byte[] bytes) {
    int tail = Math.min(bytes.length, 1 << 16);
    return MatrixFile.startsWith(bytes, "PK\3\4")
        && new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1)
            .contains("xl/workbook.xml");
  }

  public static Contents read(byte[] bytes) {
    Map<String, List<Line>> sheets = new LinkedHashMap<>();
    try {
      checkSize(bytes);
      try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        for (Sheet sheet : book.getSheets().toList()) {
          sheets.put(Line.shorten(sheet.getName(), 40), lines(sheet));
        }
      }
    } catch (BadInputException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      Cancellation.check();
      // The library throws many kinds for damaged XML.
      throw new BadInputException("the workbook is damaged or cut short", e);
    }
    List<Contents> found = new ArrayList<>();
    sheets.forEach(
        (name, lines) ->
            Document.read(lines).map(contents -> ofSheet(name, contents)).ifPresent(found::add));
    return found.size() == 1
        ? found.getFirst()
        : new Contents(
            found.stream()
                .flatMap(sheet -> sheet.whole().map(Stream::of).orElseGet(sheet.entries()::stream))
                .toList());
  }

  /** A small archive may unpack to any size. */
  private static void checkSize(byte[] bytes) throws IOException {
    int room = Sizes.MAX_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry member = zip.getNextEntry(); member != null; member = zip.getNextEntry()) {
        room -= Sizes.readAll(zip, room).length;
      }
    }
  }

  private static List<Line> lines(Sheet sheet) throws IOException {
    List<Line> lines = new ArrayList<>();
    long cells = 0;
    try (var rows = sheet.openStream()) {
      for (var each = rows.iterator(); each.hasNext(); ) {
        Cancellation.check();
        var row = each.next();
        cells += row.getCellCount();
        if (cells > Sizes.MAX_BYTES / 2) {
          throw Sizes.tooLarge();
        }
        if (!lines.isEmpty() && lines.getLast().number() < row.getRowNum() - 1) {
          lines.add(Line.of(row.getRowNum() - 1, ""));
        }
        String text =
            IntStream.range(0, row.getCellCount())
                .mapToObj(c -> text(row.getCell(c)))
                .collect(Collectors.joining("\t"));
        lines.add(Line.of(row.getRowNum(), text));
      }
    }
    // A sheet stores no empty cells at the end of a row.
    int width = lines.stream().mapToInt(Workbook::tabs).max().orElse(0);
    if ((long) width * lines.size() > Sizes.MAX_BYTES / 2) {
      throw Sizes.tooLarge();
    }
    return lines.stream()
        .map(line -> Line.of(line.number(), line.raw() + "\t".repeat(width - tabs(line))))
        .toList();
  }

  private static int tabs(Line line) {
    return (int) line.raw().chars().filter(c -> c == '\t').count();
  }

  private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    String value = cell == null || cell.getRawValue() == null ? "" : cell.getRawValue();
    if (cell != null
        && value.isEmpty()
        && cell.getFormula() != null
        && cell.getType() != CellType.STRING
        && cell.getValue() == null) {
      throw Line.fault(
          cell.getAddress().getRow() + 1,
          "the formula in cell "
              + cell.getAddress()
              + " has no saved value; open the workbook and save it again");
    }
    return value.isEmpty() || value.equals("0") || value.equals("1")
        ? value
        : Text.clean(value).replaceAll("\\s", " ").strip();
  }

  /** A sheet's name is a label, where the sheet has no other. */
  private static Contents ofSheet(String name, Contents contents) {
    UnaryOperator<Entry> named =
        entry ->
            new Entry(
                entry.title() + " in sheet " + name,
                entry.label().or(() -> RoleWords.inName(name)),
                entry.holds(),
                entry.standing(),
                entry.transposed(),
                (lifting, role) -> {
                  try {
                    return entry.loader().load(lifting, role);
                  } catch (BadInputException e) {
                    throw new BadInputException("sheet " + name + ", " + e.getMessage(), e);
                  }
                });
    return new Contents(
        contents.entries().stream().map(named).toList(), contents.whole().map(named));
  }
}
