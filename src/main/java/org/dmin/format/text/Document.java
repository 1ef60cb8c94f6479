package org.dmin.format.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Contents;
import org.dmin.format.Entry;
import org.dmin.format.Sizes;
import org.dmin.format.grid.LatexCells;
import org.dmin.format.grid.RowLine;
import org.dmin.format.grid.Table;
import org.dmin.format.grid.Tables;
import org.dmin.format.source.Program;
import org.dmin.format.source.Workspace;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * A text with no fixed layout: tables, statements and prose in any mixture, as in a script, a
 * console's log or a page of notes. Each line goes to the one reader that it belongs to.
 */
public final class Document {
  private static final int LOOKAHEAD = 8;
  private static final Pattern RULE = Pattern.compile("[-+=|:_*~`\\[\\] \\t,;\"]*+|```\\w*+");

  /** A caption after a table, unlike "Find the parity-check matrix". */
  private static final Pattern CAPTION =
      Pattern.compile("(?i)(=|is (the|an?|its)\\b|(table|fig(ure|\\.))[ \\d.]*+[:.]).*");

  private static final Pattern TRANSPOSE = Pattern.compile("[\\])]? *(\\^?[Tt]|'|\\^\\{T})");

  private final List<Line> lines;
  private final @Nullable RowLine[] rows;
  private final Tables tables = new Tables();
  private final Workspace workspace;
  private final Program program;
  private final List<Tables.Found> found = new ArrayList<>();
  private @Nullable BadInputException interruption;
  private long numbers;

  private Document(List<Line> lines, Set<Integer> blanks) {
    this.lines = lines;
    this.rows = new RowLine[lines.size()];
    this.workspace = new Workspace();
    this.program =
        new Program(
            lines,
            i -> (isRow(i) && !Objects.requireNonNull(row(i)).assignment()) || wrappedEnd(i) > i,
            blanks,
            workspace);
  }

  public static Contents read(Text text) {
    List<Line> lines = Listing.lines(text);
    LatexCells.Typed typed =
        LatexCells.recognises(lines)
            ? LatexCells.typed(lines)
            : new LatexCells.Typed(lines, Set.of());
    return new Document(typed.lines(), typed.blanks())
        .contents()
        .orElseGet(() -> new Contents(List.of()));
  }

  /** Reads the lines of a sheet, which may hold no matrix. */
  public static Optional<Contents> read(List<Line> lines) {
    return new Document(lines, Set.of()).contents();
  }

  private Optional<Contents> contents() {
    for (int i = 0; i < lines.size(); ) {
      Cancellation.check();
      i = take(i);
    }
    finish(lines.size());
    List<Entry> entries = program.entries();
    return entries.isEmpty() ? Optional.empty() : Optional.of(contents(entries));
  }

  private Contents contents(List<Entry> entries) {
    if (interruption != null) {
      BadInputException fault = interruption;
      return new Contents(
          entries,
          Optional.of(
              new Entry(
                  "",
                  Optional.empty(),
                  (_, _) -> {
                    throw fault;
                  })));
    }
    List<Tables.Found> matrices =
        found.stream().filter(table -> table.standing() != Entry.Standing.ASIDE).toList();
    return entries.size() == 1
            && matrices.size() == 1
            && matrices.getFirst().groups().size() > 1
            && entries.getFirst().title().equals(matrices.getFirst().table().title())
        ? new Contents(
            matrices.getFirst().groups().stream()
                .map(group -> group.entry(Entry.Standing.MATRIX))
                .toList(),
            Optional.of(entries.getFirst()))
        : new Contents(entries);
  }

  /** Takes the line at i, and returns the index of the next line to take. */
  private int take(int i) {
    Line line = lines.get(i);
    if ((line.text().isEmpty() && !line.comment().isEmpty()) || Tables.headsColumns(line)) {
      tables.addBetween(line);
    } else if (isRule(i)) {
      tables.addGap();
    } else if (isRow(i)) {
      RowLine row = Objects.requireNonNull(row(i));
      numbers += row.rows().stream().mapToInt(cells -> cells.others().size()).sum();
      if (numbers > 2L * Sizes.MAX_NUMBERS) {
        throw line.fault("too many entries are not 0 or 1");
      }
      tables.add(row);
    } else if (isLabelAmongRows(i)) {
      rows[i + 1] = Objects.requireNonNull(row(i + 1)).withLabel(line.text());
    } else {
      int end = wrappedEnd(i);
      if (end > i) {
        rows[end - 1] = joined(i, end);
        tables.add(Objects.requireNonNull(rows[end - 1]));
        return end;
      }
      finish(i);
      return takeStatement(i);
    }
    return i + 1;
  }

  /** Beside an even number of rows, a label stands on a line between the middle two. */
  private boolean isLabelAmongRows(int i) {
    Remarks said = tables.remarks();
    if (!lines.get(i).text().matches("[A-Z] *=")
        || !isBare(i - 1)
        || !isBare(i + 1)
        || said.role().isPresent()
        || !said.name().isEmpty()) {
      return false;
    }
    long above = IntStream.iterate(i - 1, this::isBare, j -> j - 1).count();
    long below = IntStream.iterate(i + 1, this::isBare, j -> j + 1).count();
    if (isRow(i - 1 - (int) above)
        || !Objects.requireNonNull(row(i - 1)).isLike(Objects.requireNonNull(row(i + 1)))) {
      return false;
    }
    if (above != below && said.isEmpty() && found.isEmpty()) {
      interruption = between(lines.get(i));
    }
    return above == below;
  }

  private boolean isBare(int i) {
    return isRow(i) && Objects.requireNonNull(row(i)).label().isEmpty();
  }

  private static BadInputException between(Line line) {
    return line.fault(
        Line.quote(line.text())
            + " stands between rows; take it out, or choose the rows before or after it (--entry"
            + " N)");
  }

  private int takeStatement(int i) {
    Program.Step step = program.run(i, tables.remarks());
    if (step.madeMatrix()) {
      tables.spendRemarks();
    } else {
      lines.subList(i, Math.min(step.next(), i + LOOKAHEAD)).forEach(tables::addProse);
    }
    return step.next();
  }

  /** A lone bracket rules off a table, unless it opens a list. */
  private boolean isRule(int i) {
    String text = lines.get(i).text();
    return RULE.matcher(text).matches()
        && (text.contains("--")
            || text.contains("==")
            || !text.matches(".*[-\\[].*|\"\"\"")
            || text.matches("\\[ *]"))
        && !text.matches(":[ \\t:]*+|=");
  }

  private @Nullable RowLine row(int i) {
    if (i < 0 || i >= lines.size() || lines.get(i).text().isEmpty()) {
      return null;
    }
    if (rows[i] == null && !isRule(i) && !Tables.headsColumns(lines.get(i))) {
      RowLine above = i == 0 ? null : rows[i - 1];
      rows[i] = RowLine.parse(lines.get(i), above != null && above.writesZeros());
    }
    return rows[i];
  }

  private boolean isRow(int i) {
    RowLine row = row(i);
    if (row == null) {
      return false;
    }
    RowLine above = row(neighbour(i, -1));
    RowLine below = row(neighbour(i, 1));
    return (row.sure() && !row.assignment())
        || (above != null && row.isRowBeside(above, true))
        || (below != null && row.isRowBeside(below, false));
  }

  /** The next line that is not blank, a rule or a comment; an assignment must touch its rows. */
  private int neighbour(int i, int step) {
    RowLine row = rows[i];
    int reach = row != null && row.assignment() ? 1 : 3;
    int j = i + step;
    while (j >= 0 && j < lines.size() && Math.abs(j - i) < reach && isRule(j)) {
      j += step;
    }
    return j;
  }

  /** The index after a row that Magma wrapped in its brackets; else i. */
  private int wrappedEnd(int i) {
    if (!lines.get(i).text().matches("[\\[(][01 ]++")) {
      return i;
    }
    int last = i + 1;
    while (last < lines.size() && lines.get(last).text().matches("[01 ]++")) {
      last++;
    }
    if (last == lines.size() || !lines.get(last).text().matches("[01 ]++[\\])]")) {
      return i;
    }
    RowLine row = joined(i, last + 1);
    RowLine above = i > 0 ? rows[i - 1] : null;
    if (row == null
        || !((last + 1 < lines.size() && lines.get(last + 1).text().matches("[\\[(][01 ]++"))
            || (above != null && above.bracketed())
            || tables.remarks().statesLength(row.size()))) {
      return i;
    }
    return last + 1;
  }

  private @Nullable RowLine joined(int from, int to) {
    String text = lines.subList(from, to).stream().map(Line::text).collect(Collectors.joining(" "));
    return RowLine.parse(Line.of(lines.get(from).number(), text), false);
  }

  /** Ends the tables before the line at i. */
  private void finish(int i) {
    RowLine below =
        IntStream.range(i, Math.min(i + LOOKAHEAD, lines.size()))
            .filter(j -> tables.hasRows() && isRow(j))
            .mapToObj(this::row)
            .findFirst()
            .orElse(null);
    List<Tables.Found> ended = tables.finish(below);
    for (Tables.Found each : ended) {
      Table table = each.table();
      if (i < lines.size() && each.equals(ended.getLast())) {
        table = followedBy(table, i, below);
      }
      found.add(each);
      workspace.define(table, each.standing());
    }
  }

  /** What the line after a table means for it. */
  private Table followedBy(Table table, int i, @Nullable RowLine below) {
    Line line = lines.get(i);
    String text = line.text();
    if (TRANSPOSE.matcher(text).matches()) {
      return table.withFault(
          line.fault(
              Line.quote(text)
                  + " may transpose the table; take it out, and ask for that (--transpose)"));
    }
    if (text.matches(":[ \\t:]*+")) {
      return table.withFault(line.fault(Table.ELIDED));
    }
    if (below == null && table.role().isEmpty() && CAPTION.matcher(text).matches()) {
      table.remarks().add(line);
    }
    RowLine above = row(i - 1);
    boolean touches = above != null && below != null && below.isLike(above);
    boolean page = text.matches("(?i)\\W*(page \\d+.*|continued|cont\\.)\\W*") && below != null;
    if (found.isEmpty()
        && (page
            || (touches
                && table.sizes() == null
                && (table.remarks().isEmpty() || table.role().isPresent())
                && !table.remarks().isHeading(text)
                && !text.matches("(?i).*([:=]|matrix.*|code.*)")))) {
      interruption = between(line);
    }
    return table;
  }
}
