package org.dmin.format.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dmin.code.BadInputException;
import org.dmin.format.Entry;
import org.dmin.format.Entry.Standing;
import org.dmin.format.RoleWords;
import org.dmin.format.Sizes;
import org.dmin.format.grid.Row;
import org.dmin.format.grid.Table;
import org.dmin.format.grid.Tables;
import org.dmin.format.source.Definition.Origin;
import org.dmin.format.text.Line;

/**
 * The definitions of a text that may be its code, as entries with their standing. One whose value
 * is not known is an entry too, which refuses, so that a part of it never passes for the whole.
 */
final class Candidates {
  /** Names of what is computed from a matrix and is none itself. */
  private static final Pattern RESULT =
      Pattern.compile(
          "(?i)[dijknmrstw]|ans|(d_?min|min_?d|dist|rank|rate|weight|syndrome|result|count|num|len|size)\\w*");

  private final Algebra algebra;
  private final Map<Definition, List<Row>> matrices = new LinkedHashMap<>();
  private final Set<Definition> parts = new HashSet<>();

  private Candidates(Algebra algebra) {
    this.algebra = algebra;
  }

  static List<Entry> of(List<Definition> definitions, Algebra algebra) {
    Candidates candidates = new Candidates(algebra);
    definitions.forEach(candidates::consider);
    List.copyOf(candidates.matrices.keySet()).forEach(candidates::markParts);
    candidates.stackNamedRows(definitions);
    return candidates.entries();
  }

  private void consider(Definition definition) {
    List<Row> rows = List.of();
    Tables.Found table = definition.table();
    try {
      rows = table != null ? table.table().rows() : definition.rows(algebra);
    } catch (BadInputException e) {
      definition.spoil(e);
    }
    boolean unknown = definition.fault() != null && !definition.replaced;
    boolean wanted =
        definition.origin != Origin.NONE || definition.code || definition.isPlainlyNamed();
    boolean filled =
        !rows.isEmpty()
            && rows.getFirst().width()
                > (table != null || definition.isPlainlyNamed() || definition.code ? 0 : 1);
    if (!definition.query && ((unknown && wanted) || filled) && !isResult(definition)) {
      matrices.put(definition, rows);
    }
  }

  /** Whether its name says that it is a codeword, a rank or the like, computed from a matrix. */
  private static boolean isResult(Definition definition) {
    String name = definition.name;
    if (definition.sources.isEmpty()
        || definition.code
        || definition.asked
        || definition.joined
        || definition.label.isPresent()) {
      return false;
    }
    boolean small = name.matches("[a-z].*") && !name.matches("(?i).*(mat|code(?!word)).*");
    return definition.sources.stream()
        .anyMatch(
            source ->
                source.origin == Origin.MATRIX
                    && ((RESULT.matcher(name).matches() && !name.equals("M"))
                        || (small && source.name.matches("[A-Z].*"))));
  }

  private void markParts(Definition whole) {
    List<Row> rows = rowsOf(whole);
    for (Definition source : whole.sources) {
      if (!matrices.containsKey(source)) {
        continue;
      }
      if (whole.code && whole.fault() == null && !source.code && rows.equals(rowsOf(source))) {
        // The code and its matrix are one entry.
        whole.asked |= source.asked;
        matrices.remove(source);
      } else if (whole.fault() != null
          && holds(source) == Entry.Holds.WHOLE_NUMBERS
          && source.origin == Origin.MATRIX) {
        // The text expands a table of shifts, as --lifting does.
        matrices.remove(whole);
      } else if ((rows.size() > 1 || whole.fault() != null) && isPart(source, whole)) {
        parts.add(source);
        whole.label =
            whole.label.or(
                () ->
                    RoleWords.inName(source.name).filter(_ -> rows.size() > rowsOf(source).size()));
      }
    }
  }

  private boolean isPart(Definition source, Definition whole) {
    if (source.code) {
      return false;
    }
    if (rowsOf(source).size() == 1 || source.label.isEmpty()) {
      return true;
    }
    boolean wider = width(whole) > width(source) && rowsOf(whole).size() >= rowsOf(source).size();
    boolean larger =
        wider || (width(whole) == width(source) && rowsOf(whole).size() > rowsOf(source).size());
    boolean opposite = whole.label.isPresent() && !whole.label.equals(source.label);
    if (source.isPlainlyNamed()) {
      return opposite && wider && whole.isPlainlyNamed();
    }
    if (whole.label.isEmpty()) {
      return larger;
    }
    // A matrix computed from the other one of its code leaves that as good as itself.
    boolean named =
        RoleWords.inName(source.name).isPresent() && !source.name.equalsIgnoreCase("parity");
    return opposite
        ? !named || width(whole) > width(source)
        : whole.isPlainlyNamed() || larger || source.name.matches(".*\\d|.*[tT]");
  }

  private List<Row> rowsOf(Definition definition) {
    return matrices.getOrDefault(definition, List.of());
  }

  private int width(Definition definition) {
    return rowsOf(definition).isEmpty() ? 0 : rowsOf(definition).getFirst().width();
  }

  private Entry.Holds holds(Definition definition) {
    return definition.fault() != null
        ? Entry.Holds.UNKNOWN
        : definition.table() != null || rowsOf(definition).stream().allMatch(Row::binary)
            ? Entry.Holds.BITS
            : Entry.Holds.WHOLE_NUMBERS;
  }

  private Standing standing(Definition definition) {
    Tables.Found table = definition.table();
    boolean labelled =
        definition.role().isPresent() && !definition.name.matches("[gh]|[A-Za-z]+_?\\d+");
    if (table != null
        ? table.standing() == Standing.ASIDE
        : rowsOf(definition).size() == 1 && !labelled && !definition.code) {
      return Standing.ASIDE;
    }
    if (definition.replaced || (parts.contains(definition) && !definition.asked)) {
      return Standing.PART;
    }
    if (definition.origin == Origin.NONE && (definition.code || !definition.isPlainlyNamed())) {
      return definition.fault() != null ? Standing.ASIDE : Standing.PART;
    }
    if (definition.asked || definition.code) {
      return definition.asked ? Standing.ASKED : Standing.CODE;
    }
    boolean ofRows =
        definition.fault() != null && definition.origin == Origin.ROW && definition.label.isEmpty();
    return ofRows
        ? (definition.sources.isEmpty() && definition.name.isEmpty()
            ? Standing.ASIDE
            : Standing.PART)
        : table != null ? table.standing() : Standing.MATRIX;
  }

  private List<Entry> entries() {
    List<Definition> all =
        matrices.keySet().stream()
            .sorted(Comparator.comparingInt(definition -> definition.line))
            .toList();
    boolean known =
        all.stream()
            .anyMatch(
                each ->
                    each.fault() == null
                        && each.role().isPresent()
                        && standing(each).compareTo(Standing.PART) < 0);
    boolean typed = all.stream().anyMatch(each -> each.origin == Origin.MATRIX);
    List<Definition> listed =
        all.stream()
            .filter(each -> standing(each) != Standing.ASIDE)
            .filter(
                each ->
                    each.origin != Origin.NONE
                        || (each.fault() != null ? !known : each.label.isPresent() || !typed))
            .toList();
    if (listed.isEmpty()) {
      listed = all;
      List<Definition> rows =
          all.stream()
              .filter(
                  each ->
                      each.origin == Origin.ROW
                          && width(each) > 2
                          && holds(each) == Entry.Holds.BITS)
              .toList();
      if (rows.size() > 1
          && rows.stream()
              .noneMatch(
                  each -> each.table() != null && each.name.isEmpty() && each.remarks.isEmpty())) {
        throw Line.fault(
            rows.get(1).line,
            "this row and that of line "
                + rows.getFirst().line
                + " are not joined into a matrix; name them alike (r1, r2), or stack them");
      }
    }
    return listed.stream().map(this::entry).toList();
  }

  /**
   * Rows that are named alike, as g1, g2, g3 or a, b, c are, and that nothing uses, are a matrix.
   */
  private void stackNamedRows(List<Definition> definitions) {
    Map<String, List<Definition>> stems = new LinkedHashMap<>();
    char letter = 0;
    String letters = "";
    for (Definition each : matrices.keySet()) {
      if (each.table() == null
          && each.sources.isEmpty()
          && !each.code
          && !parts.contains(each)
          && !each.replaced
          && each.origin == Origin.ROW
          && rowsOf(each).size() <= 1) {
        String stem = stem(each);
        if (each.name.length() == 1 && !each.isPlainlyNamed() && !each.name.matches("[gh]")) {
          letters = each.name.charAt(0) == letter + 1 ? letters : each.name + "…";
          letter = each.name.charAt(0);
          stem = letters;
        }
        if (each.fault() == null || !stem.isEmpty()) {
          stems.computeIfAbsent(stem, _ -> new ArrayList<>()).add(each);
        }
      }
    }
    for (Definition each : definitions) {
      List<Definition> rows = stems.get(stem(each));
      // A row that came out as something else must not be missed.
      if (rows != null
          && stem(each).endsWith("#")
          && !matrices.containsKey(each)
          && each.sources.isEmpty()
          && !each.replaced) {
        each.spoil(Line.fault(each.line, Line.quote(each.name) + " is no row of bits"));
        rows.add(each);
      }
    }
    stems.values().stream().filter(rows -> rows.size() > 1).forEach(this::stack);
  }

  private static String stem(Definition row) {
    return row.name.replaceFirst("_?\\d+$|_[a-zA-Z]$", "#").toLowerCase(Locale.ROOT);
  }

  private void stack(List<Definition> named) {
    Definition first = named.getFirst();
    Definition stack =
        new Definition(
            first.name.isEmpty() ? "" : first.name + " to " + named.getLast().name,
            first.line,
            first.remarks);
    stack.origin = Origin.MATRIX;
    stack.label = first.label;
    named.forEach(row -> stack.notes.addAll(row.notes));
    stack.notes.add(
        "the rows of lines "
            + first.line
            + " to "
            + named.getLast().line
            + " were read as one matrix");
    named.stream()
        .map(Definition::fault)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(stack::spoil);
    matrices.put(stack, named.stream().flatMap(row -> rowsOf(row).stream()).toList());
    named.forEach(matrices::remove);
    parts.add(stack);
  }

  private Entry entry(Definition definition) {
    Tables.Found table = definition.table();
    if (table != null) {
      return table.table().entry(standing(definition));
    }
    List<Row> rows = rowsOf(definition);
    BadInputException fault = definition.fault();
    String name =
        definition.name.isEmpty() ? definition.remarks.title() : Line.shorten(definition.name, 60);
    return new Entry(
        (fault != null ? "unknown" : Sizes.shape(rows.size(), width(definition)))
            + " at line "
            + definition.line
            + (name.isEmpty() ? "" : ": " + name),
        definition.role(),
        holds(definition),
        standing(definition),
        definition.transposed
            || (rows.size() > width(definition) && RoleWords.saysTransposed(definition.name)),
        (lifting, role) -> {
          if (fault != null) {
            throw fault;
          }
          if (role == null) {
            definition.remarks.requireClearRole();
          }
          return Table.load(
              rows, lifting, definition.remarks, "dense text", List.copyOf(definition.notes));
        });
  }
}
