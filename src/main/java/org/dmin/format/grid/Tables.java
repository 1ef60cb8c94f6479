package org.dmin.format.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.sparse.ShiftTable;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.dmin.gf2.Cancellation;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stretch of rows, blank lines and comments into tables. A table runs on across blank lines
 * until sizes, a label or a heading begin the next, or rows of another width after a gap.
 */
public final class Tables {
  /** How MATLAB and R head each part of a wide matrix. */
  private static final Pattern COLUMNS =
      Pattern.compile(
          "(?:Columns? (\\d{1,6})(?: (?:through|to|and) (\\d{1,6}))?:?|\\[,(\\d{1,6})].*)");

  /** Labels of single rows that are no part of a matrix. */
  private static final Pattern VECTOR =
      Pattern.compile(
          "(?i).*\\b(code"
              + " ?word|message|received|syndrome|error|example|polynomial|distribution|input"
              + "|output|data|word|weights?|ans|g\\(x\\)|[cemrsuvwxy])\\b\\W*");

  /** A table, its standing, and its groups of rows where blank lines part it. */
  public record Found(Table table, Entry.Standing standing, List<Table> groups) {}

  /** A row with what comes between it and the row before. */
  private record Spaced(RowLine row, boolean gap, List<Line> between) {}

  private final List<Spaced> stretch = new ArrayList<>();
  private final List<Line> between = new ArrayList<>();
  private final List<Found> found = new ArrayList<>();
  private final List<Spaced> current = new ArrayList<>();
  private boolean gap;
  private @Nullable RowLine following;
  private Remarks remarks = new Remarks();
  private @Nullable SizeLine sizes;
  private @Nullable Row heads;
  private String label = "";
  private @Nullable BadInputException fault;

  public static boolean headsColumns(Line line) {
    return COLUMNS.matcher(line.text()).matches();
  }

  /** What has been said since the last matrix. */
  public Remarks remarks() {
    return remarks;
  }

  /** Leaves what has been said to a matrix that is no table. */
  public void spendRemarks() {
    remarks = new Remarks();
    sizes = null;
    heads = null;
  }

  public void add(RowLine row) {
    stretch.add(new Spaced(row, gap, List.copyOf(between)));
    between.clear();
    gap = false;
  }

  public boolean hasRows() {
    return !stretch.isEmpty();
  }

  public void addGap() {
    gap = true;
  }

  /** Adds a comment, or the head of a part of a wide matrix. */
  public void addBetween(Line line) {
    between.add(line);
    gap = true;
  }

  /** Adds words that follow a {@link #finish}. */
  public void addProse(Line line) {
    remarks.add(line);
    heads = line.raw().length() > 1 << 20 ? null : Cells.heads(line);
  }

  /** Ends the stretch, and returns its tables. {@code below} is the row that soon follows it. */
  public List<Found> finish(@Nullable RowLine below) {
    following = below;
    for (int i = 0; i < stretch.size(); i++) {
      Cancellation.check();
      i = take(i);
    }
    close();
    between.forEach(remarks::add);
    between.clear();
    stretch.clear();
    gap = false;
    List<Found> tables = List.copyOf(found);
    found.clear();
    return tables;
  }

  /** Takes the row at i, and returns the index of the last row used. */
  private int take(int i) {
    Spaced next = stretch.get(i);
    if (!current.isEmpty()
        && next.between.stream()
            .anyMatch(line -> !headsColumns(line) && remarks.isHeading(line.raw()))) {
      close();
    }
    // Sizes may have a line each.
    int end = i + 1;
    while (current.isEmpty()
        && end < Math.min(i + 3, stretch.size())
        && cells(end - 1).width() == 1
        && isLoneSize(cells(end))) {
      end++;
    }
    Row joined =
        end == i + 1 ? cells(i) : Row.join(IntStream.range(i, end).mapToObj(this::cells).toList());
    boolean sized =
        (sizes == null || !current.isEmpty())
            && next.row.label().isEmpty()
            && isSizes(joined, next, end);
    if (sized || (!current.isEmpty() && begins(i))) {
      close();
    }
    if (current.isEmpty()) {
      next.between.stream().filter(line -> !headsColumns(line)).forEach(remarks::add);
    }
    if (sized) {
      sizes = new SizeLine(joined);
      heads = null;
      return end - 1;
    }
    if (isMatrixLabel(next.row.label())) {
      label = next.row.label();
    }
    current.add(next);
    return i;
  }

  private Row cells(int i) {
    return stretch.get(i).row.first().squeezed();
  }

  private static boolean isLoneSize(Row row) {
    return row.width() == 1 && row.cell(0).matches("[1-9]\\d?|(?![01]+$)[1-9]\\d{2,4}");
  }

  private boolean isSizes(Row row, Spaced line, int after) {
    if (!SizeLine.resembles(row)) {
      return false;
    }
    if (after == stretch.size()) {
      // A label may stand between the sizes and their rows.
      return following != null
          && (current.isEmpty() || line.gap)
          && !row.bitsOnly()
          && new SizeLine(row).fits(following.first().squeezed());
    }
    RowLine below = stretch.get(after).row;
    boolean likeBelow =
        after > 0
            && stretch.get(after - 1).row.isLike(below)
            && row.width() == cells(after).width();
    if (row.width() == 1 && likeBelow) {
      return false;
    }
    if (!current.isEmpty()
        && last().isLike(line.row)
        && last().first().squeezed().width() == row.width()
        && !(sizes != null && last().first().binary() && below.first().binary())) {
      return false;
    }
    boolean fits = new SizeLine(row).fits(cells(after));
    return row.bitsOnly()
        ? row.width() > 1 && !likeBelow && fits
        : fits || ((current.isEmpty() || line.gap) && row.width() > 1 && !likeBelow);
  }

  /** Whether the row at i begins another table than the current one. */
  private boolean begins(int i) {
    Spaced next = stretch.get(i);
    RowLine row = next.row;
    if (next.between.stream().anyMatch(Tables::headsColumns)) {
      return next.between.stream().anyMatch(line -> headsColumns(line) && firstColumn(line) == 1);
    }
    boolean single = current.size() == 1 && last().rows().size() == 1;
    boolean sameKind = kind(row.label()).equals(kind(last().label()));
    boolean named = !label.isEmpty() || !remarks.name().isEmpty();
    if (isMatrixLabel(row.label())) {
      boolean below = i + 1 < stretch.size() && !stretch.get(i + 1).gap;
      if (named
          && !label.isEmpty()
          && !next.gap
          && below
          && !isMatrixLabel(current.getFirst().row.label())) {
        fault =
            row.line()
                .fault(
                    Line.quote(row.label())
                        + " leaves open where the matrix before it ends; put a blank line there");
      }
      return named
          || (next.gap && groupAbove())
          || (single && !row.isLike(last()))
          || !last().label().isEmpty();
    }
    if (!sameKind && !isMatrixLabel(last().label())) {
      if (!row.label().isEmpty()) {
        boolean within =
            !next.gap
                && i + 1 < stretch.size()
                && !stretch.get(i + 1).gap
                && stretch.get(i + 1).row.isLike(last());
        if (next.gap || VECTOR.matcher(row.label()).matches() || (!within && !row.isLike(last()))) {
          return true;
        }
        // Rows may each have a name of their own, but one name among bare rows is in doubt.
        if (last().label().isEmpty()) {
          fault =
              row.line()
                  .fault(
                      "the label "
                          + Line.quote(row.label())
                          + " leaves open whether this row belongs to the matrix");
        }
        return row.rows().size() > 1;
      }
      if (single && (!row.isLike(last()) || VECTOR.matcher(last().label()).matches())) {
        return true;
      }
    }
    if (!next.gap || (single && last().first().squeezed().countsUp() && last().size() > 2)) {
      return !row.label().isEmpty() && isMatrixLabel(last().label());
    }
    boolean paragraph = i + 1 < stretch.size() && !stretch.get(i + 1).gap;
    for (int j = i + 1; j < stretch.size() && !stretch.get(j).gap; j++) {
      if (isMatrixLabel(stretch.get(j).row.label())) {
        return true;
      }
    }
    return !row.isLike(last())
        && (paragraph ? row.isLike(stretch.get(i + 1).row) : groupAbove() || row.rows().size() > 1);
  }

  private boolean groupAbove() {
    return last().rows().size() > 1 || (current.size() > 1 && !current.getLast().gap);
  }

  private RowLine last() {
    return current.getLast().row;
  }

  /** What r1:, r2: or a), b) have in common. */
  private static String kind(String label) {
    return label.replaceAll("[\\d\\s]|^\\(?[a-z](?=[:)]$)", "").replaceAll("^[:.)]$", "#");
  }

  private static boolean isMatrixLabel(String label) {
    if (label.isEmpty()
        || label.length() > 400
        || (label.matches("(?i)[a-z]_?[({\\[]?\\d++\\W*+") && !label.matches("[A-Z].*"))
        || label.matches("[a-z]\\W*+|[gh]\\(x\\).*")) {
      return false;
    }
    return !label.matches("[A-Z]_?[({\\[]?\\d++\\W*+")
        && (RoleWords.inText(label).isPresent() || label.matches("[A-Z](\\^T)? *:?="));
  }

  private void close() {
    if (current.isEmpty()) {
      return;
    }
    RowLine first = current.getFirst().row;
    String own = label.isEmpty() ? first.label() : label;
    remarks.add(first.line().number(), own);
    List<String> notes = new ArrayList<>();
    List<Row> rows = rows(notes);
    String name =
        label.isEmpty() && current.size() > 1 && !last().label().isEmpty() ? "" : remarks.name();
    Table table = new Table(rows, sizes, heads, remarks, name, notes, fault);
    Entry.Standing standing = Entry.Standing.MATRIX;
    if (rows.size() == 1 && sizes == null && !(table.role().isPresent() && !name.matches("[gh]"))) {
      standing =
          !own.isEmpty() || !cellsAreBits(rows.getFirst()) || first.size() < 2
              ? Entry.Standing.ASIDE
              : VECTOR.matcher(remarks.nearest()).matches() ? Entry.Standing.PART : standing;
    }
    found.add(new Found(table, standing, groups(table)));
    spendRemarks();
    current.clear();
    label = "";
    fault = null;
  }

  private static boolean cellsAreBits(Row row) {
    return row.bitsOnly() || Numeral.recognises(row.cell(0));
  }

  /** The rows of the current table, with the parts of a wide matrix side by side. */
  private List<Row> rows(List<String> notes) {
    List<List<Row>> parts = new ArrayList<>();
    int promised = 0;
    for (Spaced line : current) {
      Optional<Line> head = line.between.stream().filter(Tables::headsColumns).findFirst();
      if (parts.isEmpty() || head.isPresent()) {
        parts.add(new ArrayList<>());
      }
      if (head.isPresent() && firstColumn(head.get()) != promised + 1) {
        fault =
            head.get()
                .fault("the columns before column " + firstColumn(head.get()) + " are missing");
      }
      promised += parts.getLast().isEmpty() ? line.row.size() : 0;
      parts.getLast().addAll(rowsOf(line.row, notes));
    }
    List<Row> rows = aligned(parts.getFirst());
    for (List<Row> part : parts.subList(1, parts.size())) {
      if (part.size() != rows.size()) {
        fault =
            Line.fault(
                part.getFirst().line(),
                "these columns have "
                    + Sizes.count(part.size(), "row")
                    + " where the earlier ones have "
                    + rows.size());
        break;
      }
      List<Row> left = rows;
      rows =
          IntStream.range(0, part.size())
              .mapToObj(r -> Row.join(List.of(left.get(r), part.get(r))).squeezed())
              .toList();
    }
    return rows;
  }

  private static int firstColumn(Line head) {
    Matcher columns = COLUMNS.matcher(head.text());
    return columns.matches()
        ? Integer.parseInt(columns.group(columns.group(1) != null ? 1 : 3))
        : 0;
  }

  /** Groups on a line are rows, unless the lines line them up as the blocks of one row each. */
  private List<Row> rowsOf(RowLine line, List<String> notes) {
    List<Row> groups = line.rows();
    Row only = groups.getFirst();
    boolean alone = current.size() == 1;
    if (groups.size() > 1) {
      boolean even = groups.stream().allMatch(row -> row.characters() == only.characters());
      RowLine first = current.getFirst().row;
      boolean blocks =
          !alone
              && !first.line().text().matches(".*[,;/]")
              && (!even
                  || (first.rows().size() == last().rows().size()
                      && !line.line().text().contains(";")
                      && !(line.bracketed() && line.line().text().matches(".*[\\])],.*"))));
      if (blocks && even && notes.isEmpty()) {
        notes.add("the groups of bits on each line were read as one row");
      }
      return blocks ? List.of(Row.join(groups)) : groups;
    }
    if (alone
        && only.width() > 1
        && only.bits() == 0
        && only.blanks().isEmpty()
        && only.hasClearRun()
        && only.bitsOnly()
        && only.characters() == only.width() * only.cell(0).length()) {
      if (only.width() > only.cell(0).length() || only.cell(0).length() < 5) {
        fault =
            line.line()
                .fault(
                    "groups such as "
                        + Line.quote(only.cell(0))
                        + " may be rows, or one row; part rows by commas, or take out the blanks");
      }
      notes.add("each group of bits on line " + only.line() + " was read as a row");
      return only.cut(1);
    }
    return groups;
  }

  /** Where zeros are written and rows differ in their tabs, the tabs only align the entries. */
  private List<Row> aligned(List<Row> rows) {
    RowLine first = current.getFirst().row;
    if (rows.size() > 1
        && rows.stream()
            .allMatch(row -> row.binary() && row.zeros() == 0 && row.squeezed().width() > 1)
        && current.stream().allMatch(line -> Cells.delimiter(line.row.line().raw()) == '\n')
        && current.stream().anyMatch(line -> !line.row.line().raw().equals(first.line().raw()))) {
      fault =
          first
              .line()
              .fault(
                  "the rows hold only ones, and blanks do not say how many zeros they stand for;"
                      + " write the zeros");
    }
    if (rows.stream().allMatch(row -> row.width() == rows.getFirst().width())
        || rows.stream()
            .allMatch(
                row ->
                    row.zeros() <= (row.cell(0).equals("0") ? 1 : 0)
                        && Cell.RUN.in(row) + Cell.NUMBER.in(row) < 2
                        && !row.hasClearRun())) {
      return rows;
    }
    boolean tabs =
        current.stream()
            .noneMatch(
                line ->
                    ",;|&".indexOf(Cells.delimiter(line.row.line().raw())) >= 0
                        && !line.row.line().text().matches("[^,;|&]*+[,;]"));
    return rows.stream()
        .map(
            row ->
                tabs
                    ? row.squeezed()
                    : row.slice(0, row.blanks().previousClearBit(row.width() - 1) + 1))
        .toList();
  }

  private List<Table> groups(Table table) {
    List<Integer> starts =
        new ArrayList<>(
            IntStream.range(0, current.size())
                .filter(i -> i == 0 || current.get(i).gap)
                .boxed()
                .toList());
    if (sizes != null
        || starts.size() == current.size()
        || table.rows().size() != current.size()
        || ShiftTable.endsInPuncturing(table.rows())) {
      return List.of();
    }
    starts.add(current.size());
    return IntStream.range(1, starts.size())
        .mapToObj(g -> table.withRows(table.rows().subList(starts.get(g - 1), starts.get(g))))
        .toList();
  }
}
