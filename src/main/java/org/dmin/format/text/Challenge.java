package org.dmin.format.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.gf2.BitMatrix;
import org.dmin.gf2.Bits;

/**
 * An instance from decodingchallenge.org: values under "# name" lines, then the columns of A, one a
 * line, where H = [I | A].
 */
public final class Challenge {
  private Challenge() {}

  public static boolean recognises(List<Line> opening) {
    return opening.stream()
        .anyMatch(
            line -> line.comment().contains("H^transpose") && line.comment().contains("identity"));
  }

  public static Entry read(Text text) {
    Map<String, List<Row>> sections = sections(text);
    List<Row> columns = sections.getOrDefault("H^transpose", List.of());
    Row length =
        sections.getOrDefault("n", List.of()).stream()
            .findFirst()
            .orElseThrow(() -> new BadInputException("the challenge has no '# n' with its length"));
    double n = length.value(0);
    if (n != Math.rint(n)) {
      throw Table.badCell(length, 0, 0, "a length");
    }
    Sizes.check(length.line(), 1, (long) n);
    if (columns.isEmpty()) {
      throw Line.fault(length.line(), "no matrix follows; the file seems cut short");
    }
    int checks = columns.getFirst().characters();
    for (Row column : columns) {
      if (column.characters() != checks) {
        throw Line.fault(
            column.line(),
            "this line has "
                + Sizes.count(column.characters(), "bit")
                + " where the first has "
                + checks);
      }
    }
    if (checks + columns.size() != n) {
      throw Line.fault(
          columns.getLast().line(),
          "n = "
              + (int) n
              + " needs "
              + ((int) n - checks)
              + " lines of "
              + checks
              + " bits, and there are "
              + columns.size()
              + (checks + columns.size() < n ? "; the file seems cut short" : ""));
    }
    BitMatrix transposed = new BitMatrix((int) n, checks);
    for (int c = 0; c < checks; c++) {
      transposed.set(c, c);
    }
    for (int c = 0; c < columns.size(); c++) {
      Row bits = columns.get(c).spelledOut();
      if (!bits.binary()) {
        throw Table.badCell(bits, c, bits.others().firstKey(), "0 or 1");
      }
      Bits.xor(transposed.row(checks + c), bits.words());
    }
    List<String> notes =
        new ArrayList<>(
            List.of(
                "the file lists the columns of A; the identity was put before them, H = [I | A]"));
    if (sections.containsKey("s^transpose")) {
      notes.add("the syndrome in the file is not used");
    }
    return Entry.only(
        Optional.of(Role.PARITY_CHECK),
        new Entry.Loaded(
            transposed.transpose(),
            "decoding challenge",
            Role.PARITY_CHECK,
            OptionalInt.empty(),
            notes));
  }

  private static Map<String, List<Row>> sections(Text text) {
    Map<String, List<Row>> sections = new HashMap<>();
    List<Row> section = new ArrayList<>();
    for (Iterator<Line> lines = text.lines().iterator(); lines.hasNext(); ) {
      Line line = lines.next();
      String name = line.comment().replaceFirst("^#\\s*+([\\w^]*+).*", "$1");
      if (name.matches("[nkwq]|seed|[Hs]\\^transpose")) {
        section = sections.computeIfAbsent(name, _ -> new ArrayList<>());
      }
      Row row = Row.parse(line.number(), line.text());
      if (row.width() > 0) {
        section.add(row);
        Sizes.check(line.number(), section.size(), row.width());
      }
    }
    return sections;
  }
}
