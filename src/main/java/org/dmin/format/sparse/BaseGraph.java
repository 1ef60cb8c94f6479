package org.dmin.format.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dmin.code.BadInputException;
import org.dmin.code.PositionList;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.format.text.Text;
import org.dmin.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A 5G base graph as 3GPP tabulates it: for each circulant its block row, its block column, and its
 * shift in each of eight sets. The row may be left blank after its first circulant, and two halves
 * of the table may stand side by side.
 */
public final class BaseGraph {
  private static final int SETS = 8;
  private static final int WIDTH = 2 + SETS;
  private static final int LARGEST_LIFTING = 384;

  /** The standard never sends these block columns. */
  private static final int UNSENT = 2;

  /** Block rows, block columns and circulants of base graphs 1 and 2. */
  private static final List<List<Integer>> STANDARD =
      List.of(List.of(46, 68, 316), List.of(42, 52, 197));

  private static final Pattern HEADING =
      Pattern.compile("(?i)(row|column|col|set|index|ls|bg|[hvij\\s_,()])++");
  private static final Pattern STATED_LIFTING = Pattern.compile("\\bZc? ?= ?(\\d{1,5})\\b");
  private static final List<String> SET_NUMBERS = List.of("0", "1", "2", "3", "4", "5", "6", "7");

  private record Block(int row, int column, List<Integer> shifts) {}

  private record Cells(Line line, List<String> texts) {}

  private final List<Block> blocks = new ArrayList<>();
  private @Nullable Integer statedLifting;

  private BaseGraph() {}

  /** By its headings, or by a first row "0, 0, eight shifts" with blank row indices below it. */
  public static boolean recognises(List<Line> opening) {
    List<Line> lines = opening.stream().filter(line -> !line.text().isEmpty()).toList();
    String top =
        String.join(" ", lines.stream().limit(6).map(Line::text).toList()).toLowerCase(Locale.ROOT);
    if (top.contains("row") && top.contains("col") && top.contains("set index")) {
      return true;
    }
    if (lines.size() < 2 || !lines.get(1).text().matches("(?s)[;,].*")) {
      return false;
    }
    List<String> first = cells(lines.getFirst());
    return first.size() == WIDTH
        && cells(lines.get(1)).size() == WIDTH
        && first.subList(0, 2).equals(List.of("0", "0"))
        && first.stream().allMatch(BaseGraph::isNumber)
        && first.stream().anyMatch(cell -> Integer.parseInt(cell) > 1);
  }

  public static Entry read(Text text) {
    BaseGraph table = new BaseGraph();
    List<Cells> rightHalf = new ArrayList<>();
    text.lines().forEach(line -> table.take(line, rightHalf));
    rightHalf.forEach(table::add);
    if (table.blocks.isEmpty()) {
      throw new BadInputException("no shifts follow the headings; the file seems cut short");
    }
    return new Entry(
        table.title(), Optional.empty(), Entry.Holds.WHOLE_NUMBERS, (z, _) -> table.lifted(z));
  }

  private void take(Line line, List<Cells> rightHalf) {
    Matcher stated = STATED_LIFTING.matcher(line.comment());
    if (blocks.isEmpty() && stated.find()) {
      statedLifting = Integer.valueOf(stated.group(1));
    }
    List<String> cells = cells(line);
    if (isHeading(cells) || line.text().startsWith("```") || (blocks.isEmpty() && isTitle(cells))) {
      return;
    }
    // A blank row index at the start of a line is lost where blanks part the cells.
    if (cells.size() % WIDTH == WIDTH - 1 && !line.text().matches("(?s).*[;,].*")) {
      cells.addFirst("");
    }
    if (cells.size() != WIDTH && cells.size() != 2 * WIDTH) {
      throw line.fault(
          "this row has "
              + Sizes.count(cells.size(), "entry")
              + ", but a 5G base graph has a row index, a column index and 8 shifts");
    }
    if (cells.stream().limit(WIDTH).anyMatch(cell -> !cell.isEmpty())) {
      add(new Cells(line, cells.subList(0, WIDTH)));
    }
    if (cells.size() > WIDTH) {
      rightHalf.add(new Cells(line, cells.subList(WIDTH, 2 * WIDTH)));
    }
  }

  /** The cells up to the last that is filled. */
  private static List<String> cells(Line line) {
    String text = line.text().replace("\"", "");
    String separator = Stream.of(";", "\t", ",").filter(text::contains).findFirst().orElse(" +");
    List<String> cells =
        new ArrayList<>(Arrays.stream(text.split(separator, -1)).map(BaseGraph::plain).toList());
    while (!cells.isEmpty() && cells.getLast().isEmpty()) {
      cells.removeLast();
    }
    return cells;
  }

  /** A spreadsheet may write 117 as 117.0 or 1.17E+02. */
  private static String plain(String cell) {
    double value = Line.value(cell.strip());
    return value == (int) value ? String.valueOf((int) value) : cell.strip();
  }

  /** Words, with too few numbers among them to be a damaged row. */
  private static boolean isTitle(List<String> cells) {
    return cells.stream().filter(BaseGraph::isNumber).count() <= 2
        && String.join("", cells).chars().anyMatch(Character::isLetter);
  }

  private static boolean isHeading(List<String> cells) {
    List<String> rest =
        cells.stream().filter(cell -> !cell.isEmpty() && !HEADING.matcher(cell).matches()).toList();
    return rest.isEmpty()
        || rest.equals(SET_NUMBERS)
        || (rest.size() == 2 * SETS
            && rest.subList(0, SETS).equals(SET_NUMBERS)
            && rest.subList(SETS, 2 * SETS).equals(SET_NUMBERS));
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[0-9]{1,5}");
  }

  private void add(Cells cells) {
    Line line = cells.line();
    Block last = blocks.isEmpty() ? new Block(-1, -1, List.of()) : blocks.getLast();
    List<Integer> numbers = new ArrayList<>();
    for (String cell : cells.texts()) {
      if (cell.isEmpty() && numbers.isEmpty() && !blocks.isEmpty()) {
        numbers.add(last.row());
      } else if (isNumber(cell)) {
        numbers.add(Integer.valueOf(cell));
      } else {
        throw line.fault(
            "entry %d is %s, not a whole number from 0"
                .formatted(numbers.size() + 1, cell.isEmpty() ? "empty" : Line.quote(cell)));
      }
    }
    Block block = new Block(numbers.get(0), numbers.get(1), numbers.subList(2, WIDTH));
    if (block.row() != last.row() && block.row() != last.row() + 1) {
      throw line.fault(
          "row index %d stands where %d is due".formatted(block.row(), last.row() + 1));
    }
    if (block.row() == last.row() && block.column() <= last.column()) {
      throw line.fault(
          "column index %d follows %d in block row %d; a row index may be missing"
              .formatted(block.column(), last.column(), block.row()));
    }
    blocks.add(block);
  }

  private int rows() {
    return blocks.getLast().row() + 1;
  }

  private int columns() {
    return blocks.stream().mapToInt(Block::column).max().orElseThrow() + 1;
  }

  private String title() {
    return Sizes.shape(rows(), columns()) + " base graph";
  }

  private Entry.Loaded lifted(@Nullable Integer asked) {
    Integer z = asked != null ? asked : statedLifting;
    if (z == null) {
      throw new BadInputException(
          "a 5G base graph needs its lifting size, which also picks the set of shifts"
              + " (--lifting Z)");
    }
    int set = setOf(z).orElseThrow(() -> noSuchLifting(z));
    Sizes.check(0, (long) rows() * z, (long) columns() * z);
    SparseMatrix.Builder matrix = new SparseMatrix.Builder(rows() * z, columns() * z);
    for (Block block : blocks) {
      ShiftTable.addCirculant(matrix, block.row(), block.column(), block.shifts().get(set), z);
    }
    List<String> notes = new ArrayList<>();
    if (!STANDARD.contains(List.of(rows(), columns(), blocks.size()))) {
      notes.add(
          "it has "
              + Sizes.count(blocks.size(), "circulant")
              + ", so it is neither all of base graph 1 (46 × 68, 316) nor of 2 (42 × 52, 197)");
    }
    int unsent = Math.min(UNSENT, columns()) * z;
    return new Entry.Loaded(
        matrix.build(),
        title() + " with Z = " + z + " (set " + set + ")",
        Role.PARITY_CHECK,
        OptionalInt.empty(),
        OptionalInt.of(z),
        Optional.of(
            new Entry.Puncturing(
                PositionList.of(IntStream.range(0, unsent).toArray()),
                "the standard's puncturing of the first " + unsent + " positions was not applied")),
        notes);
  }

  /** The sizes are a power of two times 2, 3, 5, 7, 9, 11, 13 or 15, for sets 0 to 7. */
  private static OptionalInt setOf(int z) {
    int odd = z >> Integer.numberOfTrailingZeros(z);
    return z < 2 || z > LARGEST_LIFTING || odd > 2 * SETS
        ? OptionalInt.empty()
        : OptionalInt.of(odd / 2);
  }

  private static BadInputException noSuchLifting(int z) {
    int[] sizes =
        IntStream.rangeClosed(2, LARGEST_LIFTING).filter(s -> setOf(s).isPresent()).toArray();
    int next = Math.clamp(-Arrays.binarySearch(sizes, z) - 1L, 1, sizes.length - 1);
    return new BadInputException(
        "5G has no lifting size %d; the nearest are %d and %d"
            .formatted(z, sizes[next - 1], sizes[next]));
  }
}
