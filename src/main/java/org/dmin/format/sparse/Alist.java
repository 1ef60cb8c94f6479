package org.dmin.format.sparse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dmin.code.LinearCode;
import org.dmin.format.Entry;
import org.dmin.format.Role;
import org.dmin.format.Sizes;
import org.dmin.format.text.Line;
import org.dmin.format.text.Remarks;
import org.dmin.format.text.Text;
import org.dmin.gf2.BitVector;
import org.dmin.gf2.Cancellation;
import org.dmin.gf2.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * MacKay's alist: "columns rows", the largest degrees, the degrees of the columns and of the rows,
 * then the ones of each column and of each row, counted from 1 and perhaps padded with zeros.
 */
public final class Alist {
  private static final int MAX_LINES = 4 * LinearCode.MAX_LENGTH;

  private final Remarks remarks = new Remarks();
  private final Deque<Numbers> lines = new ArrayDeque<>();
  private final List<String> notes = new ArrayList<>();
  private final BitSet blanks = new BitSet();
  private int lastLine;

  /** The numbers of a line. */
  private static final class Numbers {
    final int line;
    final int[] values;

    Numbers(int line, int[] values) {
      this.line = line;
      this.values = values;
    }
  }

  private Alist() {}

  /** Whether the text opens with two sizes, and goes on unlike a table of those sizes. */
  public static boolean recognises(Text text) {
    // The rows of a narrow matrix in open brackets can look like sizes.
    if (text.opening().stream()
        .takeWhile(line -> line.text().isEmpty() || line.wholeNumbers() == null)
        .anyMatch(line -> line.text().lastIndexOf('[') > line.text().lastIndexOf(']'))) {
      return false;
    }
    List<long[]> start =
        text.lines()
            .filter(line -> !line.text().isEmpty())
            .limit(24)
            .map(Line::wholeNumbers)
            .filter(numbers -> numbers == null || numbers.length > 0)
            .dropWhile(Objects::isNull)
            .toList();
    if (start.size() < 2
        || start.get(1) == null
        || start.getFirst().length < 2
        || start.getFirst().length > 3) {
      return false;
    }
    long[] sizes = start.getFirst();
    long[] second = start.get(1);
    long largest = Math.max(sizes[0], sizes[1]);
    if (Arrays.stream(second).anyMatch(value -> value < 0 || value > largest)
        || Math.min(sizes[0], sizes[1]) < 1) {
      return false;
    }
    if (sizes.length == 3) {
      return second.length == 2
          && start.size() > 2
          && start.get(2) != null
          && start.get(2).length == sizes[0]
          && sizes[0] > 2;
    }
    List<long[]> rest = start.stream().skip(1).filter(Objects::nonNull).toList();
    boolean bits = rest.stream().flatMapToLong(Arrays::stream).allMatch(value -> value <= 1);
    if (second.length == 2) {
      return !bits || (largest > 2 || rest.stream().anyMatch(numbers -> numbers.length != 2));
    }
    return !bits
        && second.length != sizes[0]
        && second.length != sizes[1]
        && rest.stream()
            .flatMapToLong(Arrays::stream)
            .allMatch(value -> value >= 0 && value <= largest);
  }

  public static Entry read(Text text) {
    Alist alist = new Alist();
    text.lines().forEach(alist::take);
    SparseMatrix matrix = alist.matrix();
    return Entry.only(
        alist.remarks.role(),
        new Entry.Loaded(
            matrix,
            "alist",
            Role.PARITY_CHECK,
            alist.remarks.dimension(matrix.columns()),
            alist.notes));
  }

  private void take(Line line) {
    long[] numbers = line.wholeNumbers();
    if (numbers == null || numbers.length == 0) {
      if (lines.isEmpty()) {
        remarks.add(line);
      } else if (numbers == null
          && (line.text().matches("(?s)\"?[-\\d].*")
              || Line.ERROR_CELL.matcher(line.text()).find())) {
        throw line.fault(Line.quote(line.text()) + " is not a list of whole numbers");
      } else if (line.isBlank() || (numbers != null && line.comment().isEmpty())) {
        blanks.set(line.number());
      }
      return;
    }
    if (lines.isEmpty()) {
      Sizes.check(line.number(), numbers[1], numbers[0]);
      if (numbers.length == 3 && numbers[2] != 2) {
        throw Remarks.notBinary(line.number(), String.valueOf(numbers[2]));
      }
    }
    if (lines.size() == MAX_LINES) {
      throw line.fault("there are more lines than any alist within the limits has");
    }
    lastLine = line.number();
    lines.add(
        new Numbers(
            lastLine,
            Arrays.stream(numbers)
                .mapToInt(value -> Math.clamp(value, Integer.MIN_VALUE, Integer.MAX_VALUE))
                .toArray()));
  }

  private SparseMatrix matrix() {
    Numbers sizes = lines.remove();
    int n = sizes.values[0];
    int m = sizes.values[1];
    boolean degrees = reflow(n, m) || opensWithDegrees(n, m);
    if (!degrees) {
      restoreEmptyLists(sizes.line, n, m);
    }
    boolean listsOnly = (lines.size() == n || lines.size() == n + m) && !degrees;
    int largestDegree =
        listsOnly || lines.element().values.length != 2 ? m : lines.remove().values[0];
    int first = lines.isEmpty() ? 0 : lines.element().values.length;
    boolean abridged =
        !degrees
            && first <= largestDegree
            && (first != n || lines.size() == n || lines.size() == n + m);
    int[] columnDegrees = abridged ? null : degrees(n, "column");
    int[] rowDegrees = abridged ? null : degrees(m, "row");
    if (countsFromZero(n, m, columnDegrees)) {
      notes.add("the alist counts its rows and columns from 0");
      lines.forEach(list -> Arrays.setAll(list.values, i -> list.values[i] + 1));
    }
    List<Numbers> columns = lists(n, m, columnDegrees, "column", "row");
    List<Numbers> rows = lines.isEmpty() ? List.of() : lists(m, n, rowDegrees, "row", "column");
    if (!lines.isEmpty()) {
      throw Line.fault(
          lines.element().line,
          "numbers follow the last list of a " + Sizes.shape(m, n) + " alist");
    }
    SparseMatrix.Builder ones = new SparseMatrix.Builder(m, n);
    for (int c = 0; c < n; c++) {
      for (int r : columns.get(c).values) {
        ones.flip(r - 1, c);
      }
    }
    SparseMatrix matrix = ones.build();
    if (rows.isEmpty()) {
      notes.add("the alist is abridged: it has no row lists to check its column lists against");
      checkRowDegrees(matrix, rowDegrees);
    }
    for (int r = 0; r < rows.size(); r++) {
      checkRow(matrix, r, rows.get(r), columns);
    }
    return matrix;
  }

  /** A 0 is padding, which follows the positions and evens the lists out; or else a position. */
  private boolean countsFromZero(int n, int m, int @Nullable [] degrees) {
    List<int[]> lists = lines.stream().limit(n).map(list -> list.values).toList();
    Optional<Numbers> zero =
        lines.stream()
            .limit(n)
            .filter(list -> Arrays.stream(list.values).anyMatch(value -> value == 0))
            .findFirst();
    if (zero.isEmpty()
        || lists.stream().flatMapToInt(Arrays::stream).anyMatch(value -> value >= m || value < 0)) {
      return false;
    }
    if (degrees != null) {
      return lists.size() == n
          && IntStream.range(0, n).allMatch(c -> lists.get(c).length == degrees[c]);
    }
    if (lists.stream()
        .anyMatch(
            list ->
                IntStream.range(1, list.length).anyMatch(i -> list[i - 1] == 0 && list[i] > 0))) {
      return true;
    }
    if (lists.stream()
        .anyMatch(list -> Arrays.stream(list).filter(value -> value == 0).count() > 1)) {
      return false;
    }
    if (lines.size() == n + m) {
      return Arrays.stream(lines.getLast().values).anyMatch(value -> value > 0)
          || (lines.getLast().values.length == 1
              && lines.stream()
                  .skip(n)
                  .flatMapToInt(list -> Arrays.stream(list.values))
                  .allMatch(value -> value < n));
    }
    throw Line.fault(
        zero.get().line,
        "'0' may be padding or the first row, as no column lists row "
            + m
            + "; count the rows from 1, or give the degrees");
  }

  /** Without degrees, only a blank line shows an empty list. */
  private void restoreEmptyLists(int start, int n, int m) {
    Set<Integer> whole = new HashSet<>(List.of(n, n + 1, n + m, n + m + 1));
    BitSet inner = blanks.get(start, Math.max(start, lastLine));
    int count = lines.size() + inner.cardinality();
    if (!inner.isEmpty()
        && inner.cardinality() < lines.size() - 1
        && whole.contains(count)
        && (!whole.contains(lines.size())
            || (lines.size() == n
                && count == n + 1
                && lines.element().values.length == 2
                && inner.nextSetBit(0) + start > lines.element().line
                && statesLargestDegrees()))) {
      List<Numbers> all = new ArrayList<>(lines);
      inner.stream().forEach(offset -> all.add(new Numbers(start + offset, new int[0])));
      all.sort(Comparator.comparingInt(list -> list.line));
      lines.clear();
      lines.addAll(all);
    }
  }

  /** Whether the first line gives the length of the longest list, and how often a row is listed. */
  private boolean statesLargestDegrees() {
    Map<Integer, Long> rowDegrees =
        lines.stream()
            .skip(1)
            .flatMap(list -> Arrays.stream(list.values).boxed())
            .filter(row -> row > 0)
            .collect(Collectors.groupingBy(row -> row, Collectors.counting()));
    int[] stated = lines.element().values;
    return stated[0] == lines.stream().skip(1).mapToInt(list -> list.values.length).max().orElse(0)
        && stated[1] == rowDegrees.values().stream().mapToLong(Long::longValue).max().orElse(0);
  }

  /**
   * Programs in C read an alist as a stream of numbers, so its lines may break anywhere, and an
   * empty list needs none. Returns whether the numbers fit that reading.
   */
  private boolean reflow(int n, int m) {
    if (lines.size() == 3 + n + m) {
      return false;
    }
    int[] all = lines.stream().flatMapToInt(numbers -> Arrays.stream(numbers.values)).toArray();
    int head = 2 + n + m;
    if (all.length <= head
        || Arrays.stream(all, 0, head).anyMatch(degree -> degree < 0)
        || Arrays.stream(all, 2, 2 + n).asLongStream().sum()
            != Arrays.stream(all, 2 + n, head).asLongStream().sum()) {
      return false;
    }
    boolean padded = all.length - head == (long) n * all[0] + (long) m * all[1];
    if (!padded && all.length - head != Arrays.stream(all, 2, head).asLongStream().sum()) {
      return false;
    }
    int[] lineOf =
        lines.stream()
            .flatMapToInt(numbers -> Arrays.stream(numbers.values).map(_ -> numbers.line))
            .toArray();
    int[] lengths =
        IntStream.concat(
                IntStream.of(2, n, m),
                IntStream.range(0, n + m).map(i -> all[!padded ? 2 + i : i < n ? 0 : 1]))
            .toArray();
    lines.clear();
    int at = 0;
    for (int length : lengths) {
      lines.add(
          new Numbers(
              lineOf[Math.min(at, all.length - 1)], Arrays.copyOfRange(all, at, at + length)));
      at += length;
    }
    return true;
  }

  /** Unpadded files have no line for an empty list, so the number of lines alone may mislead. */
  private boolean opensWithDegrees(int n, int m) {
    return lines.stream()
            .limit(3)
            .map(numbers -> numbers.values.length)
            .toList()
            .equals(List.of(2, n, m))
        && (n > m
            || (lines.stream()
                        .skip(1)
                        .limit(2)
                        .mapToLong(degrees -> Arrays.stream(degrees.values).asLongStream().sum())
                        .distinct()
                        .count()
                    == 1
                && n > 2));
  }

  /** Degrees may flow over several lines. */
  private int[] degrees(int count, String kind) {
    int[] degrees = new int[count];
    for (int filled = 0; filled < count; ) {
      Numbers next = next("the " + kind + " degrees");
      boolean wraps =
          lines.isEmpty()
              || next.values.length * 2 <= count
              || filled > 0
              || lines.element().values.length + next.values.length == count;
      if (filled + next.values.length > count || (next.values.length < count && !wraps)) {
        throw Line.fault(
            next.line,
            "there are "
                + (filled + next.values.length)
                + " "
                + kind
                + " degrees for "
                + Sizes.count(count, kind));
      }
      System.arraycopy(next.values, 0, degrees, filled, next.values.length);
      filled += next.values.length;
    }
    return degrees;
  }

  /** The sorted lists of one half, without padding. */
  private List<Numbers> lists(
      int count, int bound, int @Nullable [] degrees, String kind, String other) {
    List<Numbers> lists = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Cancellation.check();
      String name = kind + " " + (i + 1);
      if (degrees != null
          && degrees[i] == 0
          && (lines.isEmpty()
              || Arrays.stream(lines.element().values).anyMatch(value -> value != 0))) {
        lists.add(new Numbers(lines.isEmpty() ? lastLine : lines.element().line, new int[0]));
        continue;
      }
      Numbers next = next("the list of " + name + " of " + count);
      int[] ones = Arrays.stream(next.values).filter(value -> value != 0).sorted().toArray();
      for (int j = 0; j < ones.length; j++) {
        if (ones[j] < 0 || ones[j] > bound) {
          throw Line.fault(
              next.line, name + " lists " + other + " " + ones[j] + ", outside 1 to " + bound);
        }
        if (j > 0 && ones[j] == ones[j - 1]) {
          throw Line.fault(next.line, name + " lists " + other + " " + ones[j] + " twice");
        }
      }
      if (degrees != null && degrees[i] != ones.length) {
        throw Line.fault(
            next.line,
            name
                + " lists "
                + Sizes.count(ones.length, other)
                + ", but its degree is given as "
                + degrees[i]
                + (lines.isEmpty() && ones.length < degrees[i]
                    ? "; the file seems cut short"
                    : ""));
      }
      lists.add(new Numbers(next.line, ones));
    }
    return lists;
  }

  private Numbers next(String what) {
    if (lines.isEmpty()) {
      throw Line.fault(lastLine, "the file ends before " + what + "; it seems cut short");
    }
    return lines.remove();
  }

  private void checkRowDegrees(SparseMatrix matrix, int @Nullable [] degrees) {
    for (int r = 0; degrees != null && r < degrees.length; r++) {
      int weight = matrix.weight(r);
      if (weight != degrees[r]) {
        throw Line.fault(
            lastLine,
            "the column lists give row "
                + (r + 1)
                + " degree "
                + weight
                + ", but its degree is given as "
                + degrees[r]);
      }
    }
  }

  private static void checkRow(SparseMatrix matrix, int r, Numbers list, List<Numbers> columns) {
    int[] listed = Arrays.stream(list.values).map(c -> c - 1).toArray();
    if (!Arrays.equals(listed, matrix.ones(r))) {
      int n = matrix.columns();
      int c =
          BitVector.ofPositions(n, listed)
              .plus(BitVector.ofPositions(n, matrix.ones(r)))
              .positions()[0];
      String row = "row " + (r + 1);
      String column = "column " + (c + 1);
      throw Line.fault(
          list.line,
          "the two halves of the alist disagree: "
              + row
              + (matrix.get(r, c) ? " does not list " : " lists ")
              + column
              + ", but "
              + column
              + " (line "
              + columns.get(c).line
              + ")"
              + (matrix.get(r, c) ? " lists " : " does not list ")
              + row);
    }
  }
}
